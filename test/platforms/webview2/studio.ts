// The Windows test host under Wine, with the stand-in installed as its WebView2.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Driver } from '../../../harness/plugin/driver';
import { PluginSession, TimerSource, type Format, type Report } from '../../../harness/plugin/plugin-session';
import { until } from '../../../harness/window/desktop';
import { WINDOWS_BUILD } from '../../../scripts/package/archives';
import { askWindows, HostWindow } from '../../windows/host-window';
import type { Wine } from '../../windows/wine';
import { readInterfaces } from './bindings';
import { StandInRuntime, type View } from './runtime';

const RUNTIME_KEY = 'Software\\Microsoft\\EdgeUpdate\\ClientState\\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}';
const INTERFACES = 'C:\\interfaces.json';
const BINARIES = { clap: 'Foldline.clap', vst3: 'Foldline.vst3/Contents/x86_64-win/Foldline.vst3' };

/** `HKCU` is for the user alone. Returns the way to uninstall it. */
export function installStandIn(wine: Wine, root: 'HKLM' | 'HKCU'): () => void {
  const key = `${root}\\${RUNTIME_KEY}`;
  const folder = `Z:${join(WINDOWS_BUILD, 'webview2')}`.replaceAll('/', '\\');
  writeFileSync(wine.unixPath(INTERFACES), JSON.stringify(readInterfaces()));
  wine.run('reg', ['add', key, '/v', 'EBWebView', '/d', folder, '/f', '/reg:32']);
  return () => void wine.run('reg', ['delete', key, '/f', '/reg:32']);
}

export async function standInVariables(runtime: StandInRuntime) {
  return { FOLDLINE_STAND_IN_PORT: String(await runtime.listen()), FOLDLINE_STAND_IN_INTERFACES: INTERFACES };
}

export class WindowsStudio {
  readonly runtime = new StandInRuntime();
  readonly reports = new Map<PluginSession, Report[]>();
  driver: Driver;
  home: string;
  uninstallRuntime: () => void;
  private timer: NodeJS.Timeout;

  constructor(private readonly wine: Wine) {}

  /** The host has a user of its own, whose name no code page can hold. */
  async start(): Promise<void> {
    this.home = `C:\\${mkdtempSync(this.wine.unixPath('C:\\Zoë 日本 ')).split('/').at(-1)}`;
    this.wine.run('reg', ['add', 'HKCU\\Volatile Environment', '/v', 'LOCALAPPDATA', '/d', this.home, '/f']);
    this.driver = this.wine.startDriver(
      join(WINDOWS_BUILD, 'foldline-driver.exe'),
      await standInVariables(this.runtime),
    );
    this.uninstallRuntime = installStandIn(this.wine, 'HKLM');
    this.timer = setInterval(() => this.tick(), 20);
  }

  /** Where a path in the user's folder lies in our own file system. */
  file(...names: string[]): string {
    return join(this.wine.unixPath(this.home), ...names);
  }

  load(format: Format): PluginSession {
    const path = `Z:${join(WINDOWS_BUILD, BINARIES[format])}`;
    const plugin = new PluginSession(format, { driver: this.driver, path }).activate();
    this.reports.set(plugin, []);
    return plugin;
  }

  unload(plugin: PluginSession): void {
    this.reports.delete(plugin);
    plugin.close();
  }

  /** Does not wait for the page. Without `scale` the host gives none. */
  attach(plugin: PluginSession, { scale = 0, isDpiAware = false } = {}): HostWindow {
    const window = new HostWindow(this.driver, { isDpiAware });
    plugin.editor('create', TimerSource.None);
    if (scale) plugin.editor('scale', scale);
    plugin.editor('attach', window.handle);
    return window;
  }

  /** The view that `cause` makes, once it has been told to load the page. */
  async viewAfter(cause: () => unknown): Promise<View> {
    const before = this.runtime.newest;
    cause();
    await until('a new view', () => this.runtime.newest !== before && 'Navigate' in this.runtime.newest.calls);
    return this.runtime.newest;
  }

  async pageOf(view: View): Promise<Page> {
    const page = await until('the page', () => view.page);
    await page.getByRole('main').waitFor();
    return page;
  }

  async open(plugin: PluginSession, options = {}) {
    let window: HostWindow;
    const view = await this.viewAfter(() => (window = this.attach(plugin, options)));
    return { window, view, page: await this.pageOf(view) };
  }

  /** 0 if it is not open. */
  dialog(title: string): number {
    return askWindows(this.driver, 'dialog', title).number();
  }

  /** An empty name cancels. */
  async answerDialog(title: string, name: string): Promise<void> {
    askWindows(this.driver, 'answer', await until(title, () => this.dialog(title)), name && `${this.home}\\${name}`);
    await until('the dialog to close', () => !this.dialog(title));
  }

  /** Every view must have been given back whole. */
  async untilAllFreed(): Promise<void> {
    await until('the views to be freed', () => [...this.runtime.views.values()].every((view) => view.objects === 0));
    for (const { calls } of this.runtime.views.values()) assert(!('SetBounds' in calls) || 'Close' in calls);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    for (const plugin of this.reports.keys()) this.unload(plugin);
    await this.runtime.stop();
    assert.deepEqual(this.runtime.faults, []);
  }

  private tick(): void {
    for (const [plugin, reports] of this.reports) reports.push(...plugin.idle(), ...plugin.run(64).reports);
  }
}

// The test host with one plugin, a window for its editor and a home folder of its own.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Driver } from '../plugin/driver';
import type { PluginEvent } from '../plugin/plugin-events';
import { PluginSession, TimerSource, type Format, type Report } from '../plugin/plugin-session';
import { childrenOf, groupOf } from '../processes';
import { type Desktop, until } from './desktop';
import { freeInspectorAddress, Page } from './inspector';

const TICK_MS = 16;
const TICK_FRAMES = 768;

export interface Options {
  /** Another binary than the built plugin's. */
  path?: string;
  /** More for the host's environment. */
  env?: Record<string, string>;
  /** False for a host that activates the plugin and never calls `process`. */
  processes?: boolean;
}

export class Studio {
  readonly home = mkdtempSync(join(tmpdir(), 'foldline-window-'));
  readonly library = join(this.home, 'data', 'foldline', 'library');
  /** All that the plugin has told the host. */
  reports: Report[] = [];
  isSounding = false;
  plugin!: PluginSession;
  driver!: Driver;
  frame!: Awaited<ReturnType<Desktop['openWindow']>>;
  private inspector = '';
  private events: PluginEvent[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    readonly desktop: Desktop,
    public processes = true,
  ) {}

  static async start(desktop: Desktop, format: Format, { path, env, processes }: Options = {}): Promise<Studio> {
    const studio = new Studio(desktop, processes);
    studio.inspector = await freeInspectorAddress();
    studio.frame = await desktop.openWindow({ x: 0, y: 0 });
    studio.driver = new Driver(undefined, {
      ...desktop.env,
      HOME: studio.home,
      XDG_DATA_HOME: join(studio.home, 'data'),
      WEBKIT_INSPECTOR_HTTP_SERVER: studio.inspector,
      ...env,
    });
    studio.plugin = new PluginSession(format, { driver: studio.driver, path }).activate();
    studio.timer = setInterval(() => studio.tick(), TICK_MS);
    return studio;
  }

  tick(): void {
    this.reports.push(...this.plugin.idle());
    if (!this.processes) return;
    const { reports, silentFrames } = this.plugin.run(TICK_FRAMES, this.events.splice(0));
    this.reports.push(...reports);
    this.isSounding = silentFrames < TICK_FRAMES;
  }

  play(...events: PluginEvent[]): void {
    this.events.push(...events);
    this.tick();
  }

  told(kind: Report['kind']): Report[] {
    return this.reports.filter((report) => report.kind === kind);
  }

  /** Does not wait for the page. Returns the size. */
  async attach({ scale = 1, timers = TimerSource.Usual } = {}): Promise<[number, number]> {
    this.plugin.editor('create', timers);
    const size = this.plugin.editor('scale', scale);
    await this.desktop.xdotool('windowsize', this.frame.id, ...size);
    return this.plugin.editor('attach', this.frame.id);
  }

  page(): Promise<Page> {
    return Page.connect(this.desktop, this.inspector);
  }

  async open(options = {}): Promise<Page> {
    await this.attach(options);
    return this.page();
  }

  async resize(width: number, height: number): Promise<[number, number]> {
    const size = this.plugin.editor('resize', width, height);
    await this.desktop.xdotool('windowsize', this.frame.id, ...size);
    return size;
  }

  /** The process that the plugin has started. */
  get helper(): number {
    return childrenOf(this.driver.pid!)[0].pid;
  }

  async untilGone(helper: number): Promise<void> {
    await until(
      'all processes of the editor to end',
      () => groupOf(helper).length + childrenOf(this.driver.pid!).length === 0,
    );
  }

  /** The host's main loop stops, so that the plugin can be deleted or the host killed. */
  stopTicking(): void {
    clearInterval(this.timer);
  }

  async stop(): Promise<void> {
    this.stopTicking();
    const helpers = childrenOf(this.driver.pid!);
    this.driver.stop();
    await until('the editor to end', () => helpers.every(({ pid }) => groupOf(pid).length === 0));
    this.frame.close();
    rmSync(this.home, { recursive: true });
  }
}

// The test host on a stand-in Mac, with one plugin and a home folder of its own.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { findChromium } from '../../harness/browser/session';
import { MacDesktop } from '../../harness/macos/desktop';
import { Driver } from '../../harness/plugin/driver';
import { PluginSession } from '../../harness/plugin/plugin';
import { TimerSource } from '../../harness/plugin/plugin-session';
import { until } from '../../harness/window/desktop';
import { newFolder } from '../install/support';

/** The stand-ins take it for the host's NSView. */
const HOST_VIEW = 1;

let browser;
beforeAll(
  async () => void (browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })),
);
afterAll(() => browser.close());

export async function withDesktop(system, use) {
  const HOME = newFolder('Zoë');
  const desktop = new MacDesktop(browser);
  await desktop.listen(join(HOME, 'desktop'));
  try {
    await use(desktop, { ...system.env, HOME, FOLDLINE_DESKTOP: join(HOME, 'desktop') });
    assert.deepEqual(desktop.faults, []);
  } finally {
    await desktop.close();
  }
}

class MacStudio {
  readonly reports = [];
  readonly plugins = [];
  readonly plugin;
  readonly library;

  constructor(
    readonly desktop,
    readonly home,
    readonly addPlugin,
    format,
  ) {
    this.library = join(home, 'Library/Application Support/foldline/library');
    this.plugin = this.add(format);
  }

  add(format) {
    this.plugins.push(this.addPlugin(format));
    return this.plugins.at(-1);
  }

  tick() {
    for (const plugin of this.plugins) this.reports.push(...plugin.idle(), ...plugin.run(64).reports);
  }

  attach(plugin = this.plugin) {
    plugin.editor('create', TimerSource.None);
    return plugin.editor('attach', HOST_VIEW);
  }

  async pageOf(view) {
    const page = await until('the page', () => this.desktop.views.get(view)?.page);
    page.setDefaultTimeout(300_000);
    await page.getByRole('main').waitFor();
    return page;
  }

  open() {
    this.attach();
    return this.pageOf(0);
  }

  /** Takes the first line of the stand-ins' that starts so. */
  async hear(start) {
    const { heard } = this.desktop;
    const line = await until(`"${start}"`, () => heard.find((said) => said.startsWith(start)));
    heard.splice(heard.indexOf(line), 1);
    return line.slice(start.length).trim();
  }

  /** The Objective-C objects that have not been freed. */
  census() {
    this.desktop.order('census');
    return this.hear('census');
  }
}

export function withMacStudio(system, format, use) {
  return withDesktop(system, async (desktop, env) => {
    const driver = new Driver(system.driver, env);
    const addPlugin = (kind) => new PluginSession(kind, { driver, path: system[kind] }).activate();
    const studio = new MacStudio(desktop, env.HOME, addPlugin, format);
    const timer = setInterval(() => studio.tick(), 30);
    try {
      await use(studio);
      for (const plugin of studio.plugins) plugin.close();
    } finally {
      clearInterval(timer);
      driver.stop();
    }
  });
}

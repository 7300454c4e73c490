// Opening, sizing, closing and losing the window.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { SINE } from '../plugin/fixtures';
import { FORMATS, PluginSession } from '../../harness/plugin/plugin';
import { BINARIES } from '../../harness/plugin/plugin-session';
import { groupOf } from '../../harness/processes';
import { until } from '../../harness/window/desktop';
import { EDITOR_WINDOW } from '../../harness/window/inspector';
import { useStudio } from './use-studio';

const withStudio = useStudio();
const scratch = mkdtempSync(join(tmpdir(), 'foldline with spaces '));
afterAll(() => rmSync(scratch, { recursive: true }));

const webProcessOf = (helper) => groupOf(helper).find(({ name }) => name.startsWith('WebKitWeb'));

async function assertAudioGoesOn(studio) {
  studio.play({ sysex: SINE }, { midi: [0x90, 60, 100] });
  await until('sound', () => studio.isSounding);
}

async function readNotice(studio, text) {
  const notice = await studio.desktop.window(text);
  await until(
    'the notice to be drawn',
    async () => notice.width === 1 || (await studio.desktop.colourCount(notice)) === 2,
  );
  return { x: notice.x + 20, y: notice.y + 20 };
}

for (const format of FORMATS) {
  test(`${format}: a lone copy in a folder with spaces opens in a host that has GTK 2, and leaves no process`, () => {
    const path = join(scratch, `Foldline copy.${format}`);
    cpSync(BINARIES[format], path);
    return withStudio(format, { path, env: { LD_PRELOAD: 'libgtk-x11-2.0.so.0' } }, async (studio) => {
      await studio.open();
      const window = await studio.desktop.window(EDITOR_WINDOW);
      await until('the page to be drawn', async () => (await studio.desktop.colourCount(window)) > 200);
      const libraries = readFileSync(`/proc/${studio.driver.pid}/maps`, 'utf8');
      assert.match(libraries, /libgtk-x11-2/);
      assert.doesNotMatch(libraries, /libgtk-3|libwebkit/);
      const { helper } = studio;
      assert(webProcessOf(helper));
      studio.plugin.editor('destroy');
      await studio.untilGone(helper);
      studio.tick();
      assert.deepEqual(studio.told('dirty'), []);
    });
  });

  test(`${format}: the editor is closed, and the plugin deleted, while the page is starting`, () =>
    withStudio(format, {}, async (studio) => {
      studio.stopTicking();
      for (const deletesPlugin of [false, true]) {
        for (const waitsForWebKit of [false, true]) {
          await studio.attach();
          const { helper } = studio;
          if (waitsForWebKit) await until('WebKit to start', () => webProcessOf(helper));
          if (deletesPlugin) {
            studio.plugin.close();
            studio.plugin = new PluginSession(format, { driver: studio.driver }).activate();
          } else {
            studio.plugin.editor('destroy');
          }
          await studio.untilGone(helper);
        }
      }
      await assertAudioGoesOn(studio);
    }));

  test(`${format}: when a process of the editor dies, audio goes on and a click starts it again`, () =>
    withStudio(format, {}, async (studio) => {
      await studio.open();
      for (const [victim, value] of [
        [() => studio.helper, 10],
        [() => webProcessOf(studio.helper).pid, 20],
      ] as const) {
        process.kill(victim(), 'SIGKILL');
        const notice = await readNotice(studio, /has stopped.*Click here/s);
        await assertAudioGoesOn(studio);
        studio.play({ param: 'attack', value });
        await studio.desktop.click(notice);
        await (await studio.page()).showsValue('attack', value);
      }
    }));

  test(`${format}: without WebKitGTK the window says what to install`, () => {
    // The dynamic linker gives up on an empty library just as on a missing one.
    writeFileSync(join(scratch, 'libwebkit2gtk-4.1.so.0'), '');
    return withStudio(format, { env: { FOLDLINE_WEBVIEW_LIBRARY_PATH: scratch } }, async (studio) => {
      await studio.attach();
      await readNotice(studio, /needs WebKitGTK.*apt install libwebkit2gtk-4.1-0/s);
      await assertAudioGoesOn(studio);
      const { helper } = studio;
      studio.plugin.editor('destroy');
      await studio.untilGone(helper);
    });
  });

  test(`${format}: the size is saved, and stays put at 100, 150 and 200 %`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      await page.hasSize(1280, 800);
      assert.deepEqual(await studio.resize(9000, 9000), [2560, 1600]);
      assert.deepEqual(await studio.resize(10, 10), [960, 600]);
      await page.hasSize(960, 600);
      studio.plugin.editor('scale', 1.5);
      assert.deepEqual(studio.plugin.editor('requested'), [1440, 900]);
      await studio.resize(1501, 952);
      await page.hasSize(1001, 635);
      await until('the project to be marked as changed', () => studio.told('dirty').length > 0);
      studio.plugin.editor('destroy');

      const state = studio.plugin.save();
      studio.plugin.close();
      studio.plugin = new PluginSession(format, { driver: studio.driver }).activate();
      studio.plugin.load(state);
      for (const scale of [1, 1.5, 2, 1.5, 1]) {
        const size = await studio.attach({ scale });
        assert.deepEqual(size, [Math.round(1001 * scale), Math.round(635 * scale)]);
        studio.plugin.editor('resize', ...size);
        await until('the window to have that size', async () =>
          (await studio.desktop.windows(EDITOR_WINDOW)).some(
            ({ width, height }) => width === size[0] && height === size[1],
          ),
        );
        studio.plugin.editor('destroy');
        assert.deepEqual(studio.plugin.save(), state);
      }
    }));
}

test('a stuck editor holds up nothing, catches up afterwards, and can be closed', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    const { helper } = studio;
    process.kill(helper, 'SIGSTOP');
    // Far more than a socket holds.
    for (let step = 0; step < 3000; step++) {
      studio.plugin.editor('resize', 1000 + (step % 200), 700);
      if (step % 10 === 0) studio.play({ param: 'attack', value: step / 100 });
    }
    process.kill(helper, 'SIGCONT');
    await page.showsValue('attack', 29.9);
    await page.hasSize(1199, 700);
    process.kill(helper, 'SIGSTOP');
    studio.plugin.editor('destroy');
    await studio.untilGone(helper);
  }));

test('the editor ends with a host that crashes', () =>
  withStudio('clap', {}, async (studio) => {
    await studio.open();
    const { helper } = studio;
    studio.stopTicking();
    process.kill(studio.driver.pid, 'SIGKILL');
    await studio.untilGone(helper);
  }));

test("the desktop's font resolution does not scale the page a second time", () =>
  withStudio('clap', { env: { GDK_DPI_SCALE: '2' } }, async (studio) => {
    await (await studio.open()).hasSize(1280, 800);
  }));

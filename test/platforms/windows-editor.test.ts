// The editor of the Windows plugins, under Wine, with a stand-in for WebView2 that shows the page in Chromium.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dropPaths, manyBanks, writeTree } from '../../harness/browser/collections';
import { FORMATS } from '../../harness/plugin/plugin';
import { until } from '../../harness/window/desktop';
import { fileRequest } from '../../harness/window/file-request';
import { button, chooseFromMenu, notice, openLibrary, shelf } from '../browser/library-page';
import { fileOf, madeUpBank } from '../browser/made-up-bank';
import { slider, typeValue, untilValue } from '../editor/editor-page';
import { screenshot } from '../support/browser';
import { askWindows } from '../windows/host-window';
import { installStandIn } from './webview2/studio';
import { useWindowsStudio } from './webview2/use-studio';

const withStudio = useWindowsStudio();
const eventually = (read) => expect.poll(read, { timeout: 120_000 });
const bright = (page) => slider(page, 'BRIGHTNESS');
const ask = (page, request) => page.evaluate(fileRequest(request));
const library = (studio, ...names) => studio.file('foldline', 'library', ...names);
const bankBytes = (prefix) => fileOf('bank.syx', madeUpBank(prefix)).bytes;

describe.each(FORMATS)('%s', (format) => {
  test('a host value comes in, an edit goes out, a file is loaded and a preset saved', () =>
    withStudio(async (studio) => {
      const plugin = studio.load(format);
      plugin.run(64, [{ param: 'brightness', value: 12 }]);
      const { page, view } = await studio.open(plugin);
      await untilValue(bright(page), 12);
      plugin.run(64, [{ param: 'brightness', value: -7 }]);
      await untilValue(bright(page), -7);
      await typeValue(bright(page), '40');
      const edits = () => studio.reports.get(plugin).filter(({ kind }) => /gesture|recordedParam/.test(kind));
      await eventually(() => edits().map(({ kind }) => kind)).toEqual(['gesture', 'recordedParam', 'gesture']);
      assert.equal(plugin.get('brightness'), 40);

      await page.keyboard.press('Control+s');
      await page.getByRole('dialog').waitFor();
      await page.keyboard.type('Glas ü 音\n');
      await notice(page, /Saved Glas ü 音/);
      assert.match(readFileSync(library(studio, 'Glas ü 音.foldline'), 'utf8'), /"brightness": 40/);

      writeFileSync(studio.file('Bänk 音.syx'), bankBytes('MINE'));
      await openLibrary(page);
      await button(page, 'Open…').click();
      await studio.answerDialog('Open in Foldline', 'Bänk 音.syx');
      await eventually(() => plugin.text('part1.voice', 9)).toContain('MINE 9');
      await chooseFromMenu(page, 'Export bank', /Whole bank.*\.syx/);
      await studio.answerDialog('Save from Foldline', 'Kopie ß');
      await until('the exported file', () => existsSync(studio.file('Kopie ß.syx')));
      assert.deepEqual(readFileSync(studio.file('Kopie ß.syx')), readFileSync(studio.file('Bänk 音.syx')));
      await screenshot(page, `windows-${format}`);

      assert.equal(
        view.calls['CreateCoreWebView2Environment'],
        `${studio.home}\\foldline\\webview2\\foldline-driver-0`,
      );
      plugin.editor('destroy');
      await studio.untilAllFreed();
    }));

  test("the view follows the host's size and scale, or else the screen's, and nothing is scaled twice", () =>
    withStudio(async (studio) => {
      studio.runtime.browser = undefined;
      const plugin = studio.load(format);
      for (const [host, scale] of [
        [{}, 1],
        [{ isDpiAware: true }, 1.5],
        [{ isDpiAware: true, scale: 1.5 }, 1.5],
        [{ isDpiAware: true, scale: 1 }, 1],
      ]) {
        let window;
        const { calls } = await studio.viewAfter(() => (window = studio.attach(plugin, host)));
        const isAt = async (size, factor) => {
          await eventually(() => [calls.SetBounds, calls.SetRasterizationScale]).toEqual([[[0, 0, ...size]], [factor]]);
          assert.deepEqual(window.look().size, size);
        };
        await isAt([1280 * scale, 800 * scale], scale);
        assert.deepEqual(calls.SetShouldDetectMonitorScaleChanges, [0]);
        if (!host.scale && scale !== 1) assert.deepEqual(plugin.editor('requested'), [1920, 1200]);
        await isAt(plugin.editor('resize', 1000 * scale, 10), scale);
        plugin.editor('scale', 2);
        await isAt([2000, 1200], 2);
        plugin.editor('resize', 2560, 1600);
        plugin.editor('destroy');
      }
    }));

  test('a hundred openings and closings, at every step of the start, leave nothing behind', () =>
    withStudio(async (studio) => {
      const { runtime } = studio;
      const { browser } = runtime;
      runtime.browser = undefined;
      const plugin = studio.load(format);
      const steps = [
        'CreateCoreWebView2Environment',
        'CreateCoreWebView2Controller',
        'AddScriptToExecuteOnDocumentCreated',
      ];
      for (let round = 0; round < 100; round++) {
        const step = steps[round % 4];
        // Every fifth time the plugin goes too, and every third the host's window goes first.
        const owner = round % 5 === 0 ? studio.load(format) : plugin;
        let finish, window;
        runtime.outcome = (call) => (call === step ? new Promise((resolve) => (finish = resolve)) : 0);
        const attach = () => (window = studio.attach(owner));
        await (step ? attach() && until(step, () => finish) : studio.viewAfter(attach));
        if (round % 3 === 0) window.close();
        if (owner === plugin) plugin.editor('destroy');
        else studio.unload(owner);
        assert.deepEqual(window.look().size, [0, 0]);
        window.close();
        finish?.(0);
      }
      const made = () => [...runtime.views.values()].filter(({ calls }) => steps[1] in calls);
      await eventually(() => made().filter(({ calls }) => 'Close' in calls).length).toBe(75);
      await studio.untilAllFreed();
      assert.deepEqual([runtime.views.size, made().length], [100, 75]);

      Object.assign(runtime, { browser, outcome: () => 0 });
      await typeValue(bright((await studio.open(plugin)).page), '3');
      await eventually(() => plugin.get('brightness')).toBe(3);
    }));
});

test('instances of both formats keep their edits apart, and share the library and what is dropped', () =>
  withStudio(async (studio) => {
    const plugins = ['clap', 'clap', 'vst3'].map((format) => studio.load(format));
    const pages = [];
    for (const plugin of plugins) pages.push((await studio.open(plugin)).page);
    for (const [index, page] of pages.entries()) await typeValue(bright(page), `${index + 1}`);
    await eventually(() => plugins.map((plugin) => plugin.get('brightness'))).toEqual([1, 2, 3]);
    plugins[1].editor('destroy');

    await openLibrary(pages[2]);
    await dropPaths(pages[0], writeTree(studio.file('My banks'), manyBanks(2)));
    await notice(pages[0], /Added 2 files with 256 sounds/);
    assert.deepEqual(readdirSync(library(studio)).sort(), ['Bank 1.syx', 'Bank 2.syx']);
    await shelf(pages[2], 'Bank 2').waitFor();
  }));

test("the host's frame gets the space bar and other unused keys, but none that are typed into a field", () =>
  withStudio(async (studio) => {
    const { page, view } = await studio.open(studio.load('vst3'));
    const [DOWN, UP, SYSTEM_DOWN, SYSTEM_UP] = [0x100, 0x101, 0x104, 0x105];
    const got = [];
    const hostGets = async (...keys) => {
      const look = () => {
        const lines = askWindows(studio.driver, 'keys').text().split('\n').slice(0, -1);
        // Without the scan code, which goes by the keyboard's layout.
        got.push(...lines.map((line) => line.split(' ').map((word, at) => (at === 2 ? word & 0xff00 : Number(word)))));
        return got;
      };
      await eventually(look).toEqual(keys);
      got.length = 0;
    };
    await page.keyboard.press('Space');
    await hostGets([DOWN, 32, 0], [UP, 32, 0xc000]);
    await page.keyboard.press('Alt');
    await page.keyboard.press('NumpadDivide');
    await hostGets([DOWN, 111, 0x100], [UP, 111, 0xc100]);
    await page.locator('.program').click();
    await page.getByRole('searchbox').pressSequentially('a b');

    // The second pair is a host's echo of the first.
    const key = (isUp) => JSON.stringify({ msg: 'SKPFUI', keyCode: 82, code: 'KeyR', A: true, isUp });
    await Promise.all([false, true, false, true].map((isUp) => view.raise('WebMessageReceived', key(isUp))));
    await hostGets([SYSTEM_DOWN, 82, 0x2000], [SYSTEM_UP, 82, 0xe000]);
  }));

test('the page can go nowhere, and the library takes no name that Windows would misread', () =>
  withStudio(async (studio) => {
    const plugin = studio.load('clap');
    const { page, view, window } = await studio.open(plugin);
    const write = (name, text, more = {}) => ask(page, { action: 'write', name, data: btoa(text), ...more });
    assert.deepEqual([await write('Ünï 音.syx', 'first'), await write('ünï 音.SYX', 'second')], [true, false]);
    assert.equal(await write('Ünï 音.syx', '\r\n\x1a\0\xff', { replace: true }), true);
    assert.equal(atob(await ask(page, { action: 'read', name: 'Ünï 音.syx' })), '\r\n\x1a\0\xff');
    const [listed] = await ask(page, { action: 'list' });
    assert.deepEqual([listed.name, listed.size], ['Ünï 音.syx', 5]);
    assert(Math.abs(listed.modifiedMs - Date.now()) < 600_000);
    for (const name of ['a\\b', 'C:x', 'x.syx:y', 'x.', 'x ', 'a?', 'nul', 'Aux.foldline', 'com1 .syx'])
      await assert.rejects(write(name, 'lost'), /Windows/, name);
    await assert.rejects(ask(page, { action: 'read', name: 'ä' }), /日本.*ä could not be read: No such file/);
    await ask(page, { action: 'remove', name: 'Ünï 音.syx' });
    assert.deepEqual(readdirSync(library(studio)), []);

    const saving = ask(page, { action: 'save', name: 'x.syx', data: '' });
    await studio.answerDialog('Save from Foldline', '');
    assert.equal(await saving, false);

    const refused = page.waitForEvent('requestfailed');
    await page.evaluate('globalThis.isFirst = true; location.reload()');
    await refused;
    assert.equal(await page.evaluate('globalThis.isFirst'), true);
    assert.equal(await view.raise('NewWindowRequested'), true);
    assert.equal((await view.raise('WebResourceRequested', 3)).status, 404);
    assert.deepEqual(view.calls.AddWebResourceRequestedFilter, ['*', 0]);
    assert.deepEqual(view.calls.SetAreBrowserAcceleratorKeysEnabled, [0]);

    // A dialog goes with its editor, and gives the host's window back.
    await page.evaluate('IPlugSendMsg({ msg: "FILE", id: 0, action: "open" })');
    await until('the dialog', () => studio.dialog('Open in Foldline') && !window.look().takesInput);
    plugin.editor('destroy');
    await until('the dialog to close', () => !studio.dialog('Open in Foldline') && window.look().takesInput);
  }));

test('the window says why there is no page, and a click tries again', () =>
  withStudio(async (studio, wine) => {
    const says = (window, text) => eventually(() => window.look().text).toMatch(text);
    const plugin = studio.load('clap');
    studio.uninstallRuntime();
    const window = studio.attach(plugin);
    await says(window, /needs the Microsoft Edge WebView2 Runtime/);

    const uninstall = installStandIn(wine, 'HKCU');
    studio.runtime.outcome = (call) => (call === 'CreateCoreWebView2Controller' ? 0x8007139f | 0 : 0);
    window.click();
    await says(window, /could not start WebView2 \(error 8007139F\)/);

    studio.runtime.outcome = () => 0;
    const view = await studio.viewAfter(() => window.click());
    const page = await studio.pageOf(view);
    const [RENDERER, GPU] = [1, 6];
    await view.raise('ProcessFailed', GPU);
    await bright(page).hover();
    await page.mouse.down();
    await page.mouse.move(0, 0);
    const gestures = () => studio.reports.get(plugin).filter(({ kind }) => kind === 'gesture').length;
    await eventually(gestures).toBe(1);
    await view.raise('ProcessFailed', RENDERER);
    await says(window, /has stopped/);
    await eventually(gestures).toBe(2);
    await untilValue(
      bright(await studio.pageOf(await studio.viewAfter(() => window.click()))),
      plugin.get('brightness'),
    );
    uninstall();
  }));

test('in a host with multithreaded COM the window says so', () =>
  withStudio(async (studio) => {
    askWindows(studio.driver, 'multithreaded');
    const window = studio.attach(studio.load('vst3'));
    await eventually(() => window.look().text).toMatch(/multithreaded COM[^]*separate process/);
  }));

// The macOS editor's own code, against stand-ins for AppKit and WebKit that show the real page in Chromium.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { paramId } from '../../harness/plugin/plugin';
import { until } from '../../harness/window/desktop';
import { createEngine, engineModule } from '../../lib/engine/node';
import { loadPreset, readPreset } from '../../lib/preset';
import { fileOf, madeUpBank } from '../browser/made-up-bank';
import { withMacStudio } from './mac-studio';
import { ARM_MAC, INTEL_MAC } from './systems';

const control = (page, key) => page.locator(`[data-param="${key}"]`).first();
const showsValue = (page, key, value) =>
  page.locator(`[data-param="${key}"][aria-valuenow="${value}"]`).first().waitFor();
const shows = (page, text) => page.getByText(text).first().waitFor();

function bankFile(folder, name, prefix) {
  writeFileSync(join(folder, name), fileOf(name, madeUpBank(prefix)).bytes);
  return join(folder, name);
}

async function followsAndEdits(studio, page) {
  studio.plugin.run(64, [{ param: 'brightness', value: 25 }]);
  await showsValue(page, 'brightness', 25);
  await control(page, 'volume').hover();
  await page.mouse.down();
  const { x, y, width, height } = await control(page, 'volume').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2 + 40, { steps: 4 });
  await page.mouse.up();
  const edits = () => studio.reports.filter(({ kind }) => kind === 'gesture' || kind === 'recordedParam');
  await until('the gesture to end', () => edits().filter(({ kind }) => kind === 'gesture').length === 2);
  assert.match(
    edits()
      .map(({ kind }) => kind)
      .join(' '),
    /^gesture( recordedParam)+ gesture$/,
  );
  assert(edits().every(({ id }) => id === paramId('volume')));
  assert(studio.plugin.get('volume') < -1);
}

async function savesPreset(studio, page) {
  rmSync(studio.library, { recursive: true });
  writeFileSync(studio.library, 'in the way');
  studio.desktop.order('press', 0, 'Meta+s');
  await shows(page, 'Save preset');
  await page.keyboard.type('Café pad\n');
  await shows(page, 'Nothing was saved.');
  rmSync(studio.library);
  mkdirSync(studio.library);
  await page.keyboard.press('Enter');
  await shows(page, 'Saved Café pad');
  assert.deepEqual(readdirSync(studio.library), ['Café pad.foldline']);
  const engine = createEngine();
  loadPreset(engine, readPreset(readFileSync(join(studio.library, 'Café pad.foldline')), engineModule));
  assert.equal(engine.getParam('brightness'), 25);
}

async function opensAndExports(studio, page) {
  await page.click('#tab-library');
  bankFile(studio.library, 'From next door.syx', 'NEXT');
  await shows(page, 'From next door');
  await page.getByRole('button', { name: 'Open…' }).click();
  await studio.hear('panel NSOpenPanel');
  const bank = bankFile(studio.home, 'My bank.syx', 'MINE');
  studio.desktop.order('choose', 0, bank);
  await until('the bank to load', () => studio.plugin.text('part1.voice', 9).includes('MINE 9'));

  await page.click('[aria-label="Export bank"]');
  await page.getByRole('menuitem', { name: 'syx' }).first().click();
  assert.match(await studio.hear('panel NSSavePanel'), /\.syx$/);
  const exported = join(studio.home, 'out.syx');
  studio.desktop.order('choose', 0, exported);
  await until('the exported file', () => existsSync(exported));
  assert.deepEqual(readFileSync(exported), readFileSync(bank));
}

describe.each([
  { system: INTEL_MAC, format: 'clap' },
  { system: INTEL_MAC, format: 'vst3' },
  { system: ARM_MAC, format: 'clap' },
  { system: ARM_MAC, format: 'vst3' },
])('$system.name, $format', ({ system, format }) => {
  test('a host value comes in, an edit goes out, a preset is saved, and a file is loaded and exported', () =>
    withMacStudio(system, format, async (studio) => {
      const page = await studio.open();
      await followsAndEdits(studio, page);
      await savesPreset(studio, page);
      await opensAndExports(studio, page);
    }));

  test('a hundred editors that are closed while they start leave no object behind', () =>
    withMacStudio(system, format, async (studio) => {
      studio.desktop.showsPages = false;
      const openAndClose = async (count) => {
        for (let done = 0; done < count; done++) {
          studio.attach();
          studio.plugin.editor('destroy');
        }
        return studio.census();
      };
      const afterOne = await openAndClose(1);
      assert.doesNotMatch(afterOne, /WK|Foldline|NSString/);
      assert.equal(await openAndClose(100), afterOne);
      studio.desktop.showsPages = true;
      studio.attach();
      await studio.pageOf(101);
    }));
});

describe.each([INTEL_MAC, ARM_MAC])('$name', (system) => {
  test('the host gets the space bar and its shortcuts, and a text field its own keys', () =>
    withMacStudio(system, 'vst3', async (studio) => {
      const page = await studio.open();
      await control(page, 'volume').click();
      for (const key of [' ', 'Meta+q']) studio.desktop.order('press', 0, key);
      await studio.hear('host menu q');
      assert.deepEqual(studio.desktop.heard.splice(0), ['host down  ', 'host up  ']);

      await page.keyboard.press('Enter');
      await page.waitForFunction('document.activeElement.matches("input")');
      for (const key of [' ', 'Meta+v']) studio.desktop.order('press', 0, key);
      assert.equal(await studio.hear('perform'), 'paste:');
      assert.deepEqual(studio.desktop.heard, []);
    }));

  test('sizes are in points, the page goes nowhere else, and a click brings it back after a crash', () =>
    withMacStudio(system, 'clap', async (studio) => {
      const page = await studio.open();
      assert.throws(() => studio.plugin.editor('scale', 2), /the scale was refused/);
      assert.deepEqual(studio.plugin.editor('resize', 1500, 900), [1500, 900]);
      await page.waitForFunction('innerWidth === 1500 && innerHeight === 900');
      studio.desktop.order('navigate');
      assert.equal(await studio.hear('policy'), 'cancel');

      studio.plugin.run(64, [{ param: 'brightness', value: 25 }]);
      studio.desktop.order('crash');
      assert.match(await studio.hear('notice'), /has stopped/);
      studio.desktop.order('click');
      const next = await studio.pageOf(1);
      await showsValue(next, 'brightness', 25);
      assert.deepEqual(next.viewportSize(), { width: 1500, height: 900 });
    }));

  test('a CLAP and a VST3 have an editor each, and one can be closed under its file panel', () =>
    withMacStudio(system, 'clap', async (studio) => {
      const [first, other] = [await studio.open(), studio.add('vst3')];
      studio.attach(other);
      const second = await studio.pageOf(1);
      await first.click('#tab-library');
      await first.getByRole('button', { name: 'Open…' }).click();
      await studio.hear('panel NSOpenPanel');
      studio.plugin.editor('destroy');
      other.run(64, [{ param: 'brightness', value: 50 }]);
      await showsValue(second, 'brightness', 50);
      other.editor('destroy');
      assert.doesNotMatch(await studio.census(), /WK|Foldline|Panel|NSString/);
    }));
});

// The browser of sounds in Chromium, from the header and on the Library page.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { openTab, reload } from '../../harness/browser/session';
import { writeCalibration } from '../../lib/calibration/file';
import { FIRST_RELEASE } from '../../lib/calibration/record';
import { createEngine, engineModule } from '../../lib/engine/node';
import { playStored, singleItem, withName } from '../../lib/files';
import { readPreset, writePreset } from '../../lib/preset';
import { writeVstPreset } from '../../lib/preset/vstpreset';
import { FINISHED_SOUNDS, OPERATIONS, VOICES } from '../../presets';
import { slider, typeValue, untilValue, valueOf } from '../editor/editor-page';
import { axeFindings, dropFiles, midiIn, peakOf, screenshot, useBrowser } from '../support/browser';
import {
  button,
  chooseFilter,
  expectNames,
  expectPlaying,
  exportBank,
  hearAudition,
  notice,
  openLibrary,
  shelf,
  tile,
} from './library-page';
import { fileOf, madeUpBank } from './made-up-bank';

const withEditor = useBrowser();
const openBrowser = (page) => button(page, /^Program:/).click();
const search = (page, text) => page.getByRole('searchbox').last().fill(text);
const expectCount = (page, count) => page.getByRole('status').getByText(count, { exact: true }).waitFor();

function presetFile(name, brightness) {
  const engine = createEngine();
  playStored(engine, 'operation', 0, 3);
  engine.setParam('brightness', brightness);
  return {
    name: `${name}.foldline`,
    bytes: writePreset(engine, { name, author: 'Ann', tags: ['warm'], category: 'Pad' }),
  };
}

/** Six banks do not fit into the memory, so they only go to the user folder. */
async function dropCollection(page) {
  await dropFiles(
    page,
    ...['ONE', 'TWO', 'THREE', 'FOUR', 'FIVE', 'SIX'].map((name) => fileOf(`${name}.syx`, madeUpBank(name))),
  );
  await notice(page, /Added 6 files/);
}

test('the header finds, plays and names the sounds of every source, and hearing them changes no memory', () =>
  withEditor(async (page) => {
    await openBrowser(page);
    await expectCount(page, `${VOICES.length + OPERATIONS.length + FINISHED_SOUNDS.length} sounds`);
    await page.keyboard.press('Escape');
    await openLibrary(page);
    const before = await exportBank(page);
    await dropFiles(page, presetFile('Dawn <i>', 0.5), presetFile('Dusk', -0.5));
    await notice(page, /Added 2 files with 2 sounds/);
    await dropCollection(page);
    await page.getByRole('tab', { name: 'Voice' }).click();

    await openBrowser(page);
    await button(page, 'Clear the search').click();
    await search(page, 'two op 1');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await expectPlaying(page, 'Operation TWO B-3 TWO OP 10');
    assert.ok(peakOf((await hearAudition(page, tile(page, 'TWO OP 10'))).samples) > 0.01);
    await page.getByRole('searchbox').press('Enter');
    assert.equal(await page.getByRole('textbox', { name: 'Voice name' }).inputValue(), 'TWO 10');
    await button(page, 'Next program').click();
    await expectPlaying(page, 'Operation TWO B-4 TWO OP 11');
    await button(page, 'Undo').click();
    await expectPlaying(page, 'Operation TWO B-3 TWO OP 10');
    await reload(page);
    await expectPlaying(page, 'Operation TWO B-3 TWO OP 10');

    await openBrowser(page);
    await page.keyboard.type('ann warm');
    await expectNames(page, 'Dawn <i>', 'Dusk');
    await page.keyboard.press('Enter');
    await expectPlaying(page, 'Preset User folder Dawn <i>');
    await page.locator('header [data-param=brightness][role=slider]').press('ArrowUp');
    await expectPlaying(page, 'Preset User folder Dawn <i> Edited');

    await openBrowser(page);
    await button(page, 'Clear the search').click();
    await chooseFilter(page, 'All sources', 'Built-in');
    await tile(page, VOICES[2].name).dblclick();
    await expectPlaying(page, `Voice Built-in A-3 ${VOICES[2].name}`);
    await openLibrary(page);
    assert.deepEqual(await exportBank(page), before);
  }));

test('Compare goes back to the preset or the file that a sound came from, and not to the slot beside it', () =>
  withEditor(async (page) => {
    await dropFiles(page, presetFile('Dawn', 0.5), presetFile('Dusk', -0.5));
    await notice(page, /Added 2 files/);
    await dropCollection(page);
    const [compare, depth] = [button(page, 'Compare'), slider(page, 'P1 M1 ENV DEPTH')];
    for (const words of ['two 12', 'two op 12', 'finished pad', 'dusk']) {
      await openBrowser(page);
      await button(page, 'Clear the search').click();
      await search(page, words);
      await page.keyboard.press('Enter');
      await page.getByRole('button', { name: 'Compare', disabled: true }).waitFor();
      const voiceName = page.getByRole('textbox', { name: 'Voice name' });
      const [name, original] = [await voiceName.inputValue(), await valueOf(depth)];
      assert.notEqual(name, VOICES[0].name);
      await typeValue(depth, '7');
      await compare.click();
      await untilValue(depth, original);
      assert.equal(await voiceName.inputValue(), name);
      await compare.click();
      await untilValue(depth, 7);
    }
  }));

test('a voice by MIDI is stored nowhere, and a dropped preset and calibration apply at once', () =>
  withEditor(
    async (page) => {
      await midiIn(page, [fileOf('x.syx', singleItem('voice', madeUpBank('WIRE').voice[0])).bytes]);
      await expectPlaying(page, 'Voice Not stored WIRE 0');
      const wrapped = writeVstPreset(readPreset(presetFile('Noon', 0.2).bytes, engineModule));
      await dropFiles(page, { name: 'From a host.vstpreset', bytes: wrapped });
      await expectPlaying(page, 'Preset User folder Noon');
      assert.match(await page.locator('.program').getAttribute('data-hint'), /^From From a host.foldline/);
      await dropFiles(page, presetFile('Dawn', 0.5));
      await expectPlaying(page, 'Preset User folder Dawn');
      await dropFiles(page, { name: 'mine.json', bytes: writeCalibration({ ...FIRST_RELEASE, name: 'My VZ' }) });
      await notice(page, /now playing by the calibration My VZ/);
      await expectPlaying(page, 'Preset User folder Dawn Edited');
    },
    { midi: { permission: 'granted' } },
  ));

test('favourites, tags and categories reach another tab, filter the list and outlast a reload', () =>
  withEditor(async (page) => {
    const other = await openTab(page.context(), page.url());
    await openBrowser(other);
    await page.bringToFront();
    const bank = madeUpBank();
    bank.voice[0] = withName('voice', bank.voice[0], 'FAT BASS');
    await dropFiles(page, fileOf('test.syx', bank));
    await notice(page, /test.syx: loaded/);
    await openBrowser(page);
    await tile(page, 'FAT BASS').getByText('Bass? (suggested)').waitFor();
    await tile(page, 'TEST 1').getByText('(suggested)').waitFor();
    await tile(page, 'TEST 1').click();
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('Control+d');
    await button(page, 'Tag…').click();
    await page.keyboard.type('live set, <b>');
    await button(page, 'Wind').click();
    await button(page, 'Apply').click();

    await search(other, VOICES[0].name);
    await tile(other, VOICES[0].name).locator('.star').click();
    await search(other, '');
    await button(other, 'Favourites').click();
    await expectNames(other, VOICES[0].name, 'TEST 1', 'TEST 2');

    await reload(page);
    await openBrowser(page);
    await tile(page, 'TEST 1').getByText('live set, <b>').waitFor();
    await button(page, 'Favourites').click();
    await expectNames(page, 'TEST 1', 'TEST 2', VOICES[0].name);
    await chooseFilter(page, 'All categories', 'Wind');
    await expectCount(page, '2 sounds');
    await button(page, 'Clear the search').click();
    await chooseFilter(page, 'All tags', 'live set');
    await expectCount(page, '2 sounds');
  }));

test('the built-in sounds stay within reach after a bank has replaced them', () =>
  withEditor(async (page) => {
    await dropFiles(page, fileOf('test.syx', madeUpBank()));
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
    await button(page, 'All sounds').click();
    await chooseFilter(page, 'All sources', 'Built-in');
    await chooseFilter(page, 'All categories', 'Mallet');
    await expectNames(page, ...VOICES.filter(({ category }) => category === 'Mallet').map(({ name }) => name));
    await shelf(page, 'Built-in').click();
    await button(page, 'Load into').click();
    await page.getByRole('menuitem', { name: /^Internal/ }).click();
    await notice(page, /Built-in: loaded/);
    await expectNames(page, ...VOICES.map(({ name }) => name));
  }));

for (const viewport of [
  { width: 960, height: 600 },
  { width: 1280, height: 800 },
]) {
  test(`at ${viewport.width} pixels no text is under 11 pixels, nothing is clipped, and axe finds nothing serious`, () =>
    withEditor(
      async (page) => {
        const check = async (name, selector) => {
          await screenshot(page, `${name}-${viewport.width}`);
          const faults = await page.locator(`:is(${selector}, .program-browser) *`).evaluateAll((all) =>
            all.flatMap((box) => {
              const hasText = [...box.childNodes].some((node) => node instanceof Text && node.data.trim());
              const isSmall = hasText && parseFloat(getComputedStyle(box).fontSize) < 11;
              const isClipped =
                box.matches('.library-bar, .selection-bar, .library-filter span, .sound-row .sound-name, .category') &&
                box.scrollWidth > box.clientWidth + 1;
              return isSmall || isClipped ? `${box.className}: ${box.textContent}` : [];
            }),
          );
          assert.deepEqual([...faults, ...(await axeFindings(page, selector))], []);
        };
        await dropFiles(page, presetFile('Dawn over the long valley', 0.5));
        await dropCollection(page);
        await openBrowser(page);
        await button(page, 'Clear the search').click();
        await check('browser', 'dialog');
        await button(page, 'Tag…').click();
        await check('tags', 'dialog:has(.library-question)');
        await page.keyboard.press('Escape');
        await page.keyboard.press('Escape');
        await openLibrary(page);
        await button(page, 'Duplicates').click();
        await check('duplicates', '.library');
        await shelf(page, 'Internal').click();
        await check('bank', '.library');
      },
      { viewport },
    ));
}

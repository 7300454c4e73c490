// The Library page in Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { OPERATION_PARTS_AT } from '../../dsp/state/layout';
import { asciiBytes } from '../../lib/bytes';
import { engineModule } from '../../lib/engine/node';
import { readSounds, singleItem, withName } from '../../lib/files';
import {
  axeFindings,
  downloaded,
  dropFiles,
  hear,
  midiIn,
  peakOf,
  reload,
  untilSilent,
  useBrowser,
} from '../support/browser';
import { FACTORY_BANK, needs } from '../../harness/paths';
import {
  bankOf,
  button,
  chooseFromMenu,
  expectNames,
  exportBank,
  hearAudition,
  namesOf,
  notice,
  openLibrary,
  renameTo,
  shelf,
  tile,
} from './library-page';
import { fileOf, madeUpBank } from './made-up-bank';

const withEditor = useBrowser();
const BANK = madeUpBank();

function withBank(use, options?) {
  return withEditor(async (page) => {
    await dropFiles(page, fileOf('test.syx', BANK));
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
    await use(page);
  }, options);
}

/** Of a sine, from the median time between its rising zero crossings. */
function frequencyOf({ samples, sampleRate }) {
  const rises = [...samples.keys()].filter((i) => samples[i - 1] < 0 && samples[i] >= 0);
  const times = rises.map((i) => i - samples[i] / (samples[i] - samples[i - 1]));
  const periods = times
    .slice(1)
    .map((time, i) => time - times[i])
    .sort((a, b) => a - b);
  return sampleRate / periods[periods.length >> 1];
}

test('the factory bank loads, is heard, and exports as it came', needs(FACTORY_BANK), () =>
  withEditor(async (page) => {
    await openLibrary(page);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open…').click()]);
    await chooser.setFiles(FACTORY_BANK);
    await expectNames(page, 'VZ EP', 'VZ PIANO');
    const heard = await hearAudition(page, tile(page, 'WARM ORGAN'));
    assert.ok(peakOf(heard.samples) > 0.02);
    await untilSilent(page);

    const original = new Uint8Array(readFileSync(FACTORY_BANK));
    assert.deepEqual((await exportBank(page)).bytes, original);
    for (const format of ['mid', 'json'])
      assert.deepEqual(bankOf((await exportBank(page, format)).bytes), bankOf(original));
  }),
);

test('renames, moves and loads are undone and redone byte for byte', () =>
  withBank(async (page) => {
    await tile(page, 'TEST 1').click();
    await page.keyboard.press('F2');
    await page.keyboard.type('<b>x</b>');
    await page.keyboard.press('Enter');
    await expectNames(page, 'TEST 0', '<B>X</B>', 'TEST 2');
    await page.keyboard.press('Alt+ArrowDown');
    await expectNames(page, 'TEST 0', 'TEST 2', '<B>X</B>');
    await tile(page, 'TEST 0').dragTo(tile(page, 'TEST 3'));
    await expectNames(page, 'TEST 3', 'TEST 2', '<B>X</B>', 'TEST 0');
    await page.keyboard.down('Shift');
    await tile(page, 'TEST 4').dragTo(tile(page, 'TEST 3'));
    await page.keyboard.up('Shift');
    await expectNames(page, 'TEST 4', 'TEST 3', 'TEST 2', '<B>X</B>', 'TEST 0');

    const edited = (await exportBank(page)).bytes;
    const { operation } = bankOf(edited);
    assert.deepEqual(
      operation.slice(0, 5).map((record) => record[OPERATION_PARTS_AT]),
      [4, 3, 2, 1, 0],
    );
    for (let step = 0; step < 4; step++) await button(page, 'Undo').click();
    assert.deepEqual((await exportBank(page)).bytes, fileOf('x.syx', BANK).bytes);
    for (let step = 0; step < 4; step++) await button(page, 'Redo').click();
    assert.deepEqual((await exportBank(page)).bytes, edited);
    for (let step = 0; step < 6; step++) await button(page, 'Undo').click();
    assert.ok(!namesOf(bankOf((await exportBank(page)).bytes)).includes('TEST 0'));
  }));

test('writing honours memory protect, and names what it replaces', () =>
  withBank(async (page) => {
    await tile(page, 'TEST 5').click();
    await page.getByRole('switch', { name: /protect/i }).click();
    await page.getByRole('listbox').press('Delete');
    await notice(page, /Internal memory is protected/);
    await dropFiles(page, fileOf('other.syx', madeUpBank('OTHER')));
    await notice(page, /bank was not loaded/);
    await expectNames(page, 'OTHER 0');

    await chooseFromMenu(page, 'Write', /Voice TEST 5/);
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Internal' }).click();
    await dialog.getByRole('option', { name: 'A-1 TEST 0' }).click();
    assert.ok(await button(page, 'Replace TEST 0').isDisabled());
    await dialog.getByRole('switch').click();
    await dialog.getByRole('textbox').fill('mine');
    assert.deepEqual(await axeFindings(page, 'dialog'), []);
    await button(page, 'Replace TEST 0').click();
    await expectNames(page, 'MINE', 'TEST 1', 'TEST 2', 'TEST 3', 'TEST 4', 'TEST 5');
    assert.deepEqual(bankOf((await exportBank(page)).bytes).voice[0], withName('voice', BANK.voice[5], 'MINE'));

    await tile(page, 'TEST 2').dragTo(shelf(page, 'Card 3'));
    await dialog.getByRole('listbox').press('Enter');
    await notice(page, /TEST 2 is now in Card 3 A-1/);
    await expectNames(page, 'TEST 2', 'Empty');
    await chooseFromMenu(page, 'More for this bank', 'Clear this bank');
    await expectNames(page, 'Empty');
    await shelf(page, 'Card 3 before clearing').click();
    await expectNames(page, 'TEST 2', 'Empty');
  }));

test('files are kept once each, searched, played, loaded and deleted', () =>
  withBank(async (page) => {
    await dropFiles(page, fileOf('same.mid', BANK));
    await notice(page, /same.mid: loaded 64 voices and 64 operations into Internal/);
    await renameTo(page, 'PRECIOUS');
    await dropFiles(page, fileOf('test.syx', madeUpBank('NEW')));
    await notice(page, /kept in the user folder as Internal before test.syx/);
    await shelf(page, 'test (2)').waitFor();
    await reload(page);
    await openLibrary(page);
    await shelf(page, 'test').waitFor();
    assert.deepEqual(await page.locator('.folder-panel .shelf-title').allTextContents(), [
      'Internal before test',
      'test (2)',
      'test',
    ]);

    await page.getByRole('searchbox').fill('prec');
    await expectNames(page, 'PRECIOUS');
    const heard = await hearAudition(page, tile(page, 'PRECIOUS'));
    assert.ok(Math.abs(frequencyOf(heard) - 261.6) < 1, `${frequencyOf(heard)} Hz`);
    assert.deepEqual(await axeFindings(page, '.library'), []);
    const exported = await downloaded(page, () => chooseFromMenu(page, 'Export selection', /SysEx/));
    assert.equal(exported.name, 'PRECIOUS.syx');
    assert.deepEqual(readSounds(exported.bytes, engineModule).items, [
      singleItem('voice', withName('voice', BANK.voice[0], 'PRECIOUS')),
    ]);

    await shelf(page, 'test').click();
    await chooseFromMenu(page, 'Load into', 'Card 2 (empty)');
    assert.equal((await exportBank(page)).name, 'Card 2.syx');
    await expectNames(page, 'TEST 0');
    await shelf(page, 'test').click();
    await button(page, 'Delete…').click();
    await button(page, 'Delete').click();
    await shelf(page, 'test').waitFor({ state: 'detached' });
  }));

test('bad files are named and change nothing, and a damaged one shows its warnings', () =>
  withBank(async (page) => {
    await dropFiles(
      page,
      { name: '<i>notes</i>.txt', bytes: asciiBytes('no sounds') },
      { name: 'bad.scl', bytes: asciiBytes('x\n2\n') },
    );
    await notice(page, /<i>notes<\/i>\.txt: No VZ data found/);
    await notice(page, /bad\.scl: /);
    assert.deepEqual(bankOf((await exportBank(page)).bytes), BANK);

    await dropFiles(page, { name: 'cut.syx', bytes: fileOf('x.syx', madeUpBank('CUT')).bytes.subarray(0, 1400) });
    await page.locator('.notice.warning', { hasText: 'cut.syx: ' }).waitFor();
    await expectNames(page, 'CUT 0', 'CUT 1', 'TEST 2');
    await shelf(page, 'cut').getByText('with warnings').waitFor();
  }));

test('a dropped scale and mapping retune the sound', () =>
  withBank(
    async (page) => {
      const mapping = ['0', '0', '127', '60', '60', '300', '0'].join('\n');
      await dropFiles(page, { name: 'fifths.scl', bytes: asciiBytes('Fifths\n1\n3/2\n') });
      await notice(page, /Tuned to fifths.scl/);
      await dropFiles(page, { name: 'at 300.KBM', bytes: asciiBytes(mapping) });
      await notice(page, /Tuned to at 300.KBM/);
      await midiIn(page, [[0x90, 61, 100]]);
      const hertz = frequencyOf(await hear(page));
      assert.ok(Math.abs(hertz - 450) < 1, `${hertz} Hz`);
    },
    { midi: { permission: 'granted' } },
  ));

test('at the smallest size nothing is clipped, and axe finds nothing serious', () =>
  withBank(
    async (page) => {
      await shelf(page, 'test').waitFor();
      for (const kind of ['Voices', 'Operations']) {
        await page.getByRole('radio', { name: kind }).click();
        const clipped = await page
          .locator('.library, .library .sheet, .library-bar, .button-row, .sound-name')
          .evaluateAll((all) =>
            all
              .filter((box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1)
              .map((box) => box.className),
          );
        assert.deepEqual(clipped, []);
      }
      await button(page, 'MIDI').click();
      assert.deepEqual(await axeFindings(page, '.library, .midi-menu'), []);
    },
    { viewport: { width: 960, height: 600 }, midi: { permission: 'granted' } },
  ));

// Folders and archives of many banks, and working on many sounds at once, in Chromium.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { onTestFinished, test } from 'vitest';
import { dropPaths, manyBanks, writeTree } from '../../harness/browser/collections';
import { reload } from '../../harness/browser/session';
import { asciiBytes } from '../../lib/bytes';
import { emptyBank, singleItem, withName } from '../../lib/files';
import { VOICES } from '../../presets';
import { downloaded, dropFiles, screenshot, useBrowser } from '../support/browser';
import {
  bankOf,
  button,
  chooseFilter,
  chooseFromMenu,
  expectNames,
  expectPlaying,
  exportBank,
  namesOf,
  notice,
  openLibrary,
  shelf,
  tile,
} from './library-page';
import { fileOf, madeUpBank } from './made-up-bank';

const withEditor = useBrowser();
const fileTitles = (page) => page.locator('.folder-panel .shelf-title').allTextContents();

test('a folder is taken whole, with one summary, and leaves the memory alone', () =>
  withEditor(async (page) => {
    const folder = mkdtempSync(join(tmpdir(), 'foldline-drop-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const halves = madeUpBank('HALF');
    const half = (kind) => fileOf('x.syx', { ...emptyBank(), [kind]: halves[kind] }).bytes;
    const banks = manyBanks(3);
    writeTree(join(folder, 'VZ'), {
      ...banks,
      'old/again.syx': banks['Disk 1/Bank 1.syx'],
      'old/inner.zip': zipSync({
        'a/Deep.syx': fileOf('x.syx', madeUpBank('DEEP')).bytes,
        'read me': asciiBytes('Hello'),
      }),
      'old/cut.syx': fileOf('x.syx', madeUpBank('CUT')).bytes.subarray(0, 1400),
      'pair/Live voices.syx': half('voice'),
      'pair/Live ops.syx': half('operation'),
      'scales/fifths.scl': asciiBytes('Fifths\n1\n3/2\n'),
      'broken.foldline': asciiBytes('{"format": "foldline-preset", "version": 1, "na'),
    });
    await openLibrary(page);
    await dropPaths(page, join(folder, 'VZ'));
    await notice(page, /Added 6 files with 642 sounds to the user folder. Left out as duplicates: 1 file/);
    assert.equal(await page.locator('.notice').count(), 1);
    assert.deepEqual(await fileTitles(page), ['Bank 1', 'Bank 2', 'Bank 3', 'cut', 'Deep', 'Live voices']);
    await expectPlaying(page, `Voice Internal A-1 ${VOICES[0].name}`);
    await screenshot(page, 'folder-summary');
    await button(page, 'Details').click();
    for (const line of [/VZ\/broken.foldline: /, /inner.zip\/read me: No VZ data/, /fifths.scl: Drop it by itself/])
      await page.getByRole('dialog').getByText(line).waitFor();

    await reload(page);
    await openLibrary(page);
    await shelf(page, 'Live voices').click();
    await page.getByRole('radio', { name: 'Operations' }).click();
    await page.locator('.sound-ties').getByText('HALF 1').waitFor();
  }));

test('an archive shows its progress and can be cancelled', () =>
  withEditor(async (page) => {
    const [bytes] = Object.values(manyBanks(1));
    const archive = {
      name: 'all.zip',
      bytes: zipSync(Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`${i}.syx`, bytes])), { level: 1 }),
    };
    await openLibrary(page);
    // From within the page, so that the click cannot come too late.
    const shown = page.evaluate(
      () =>
        new Promise((resolve) =>
          new MutationObserver(() => {
            const task = document.querySelector('.task:has([role=progressbar][aria-valuenow])');
            task?.querySelector('button').click();
            if (task) resolve(task.textContent);
          }).observe(document.querySelector('.task-list'), { childList: true, subtree: true, attributes: true }),
        ),
    );
    await dropFiles(page, archive);
    assert.match(await shown, /^Reading \d+ of \d+/);
    await notice(page, /Cancelled. Nothing was added/);
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    assert.deepEqual(await fileTitles(page), []);
  }));

test('several sounds are copied, exported and deleted at once, and the search stays', () =>
  withEditor(async (page) => {
    await dropFiles(page, fileOf('test.syx', madeUpBank()));
    await openLibrary(page);
    await expectNames(page, 'TEST 0');
    await page.getByRole('searchbox').fill('test op 6');
    await chooseFilter(page, 'All sources', 'Files');
    await tile(page, 'TEST OP 60').click();
    await tile(page, 'TEST OP 62').click({ modifiers: ['Shift'] });
    await tile(page, 'TEST OP 61').click({ modifiers: ['Control'] });
    const exported = await downloaded(page, () => chooseFromMenu(page, 'Export selection', /SysEx/));
    await button(page, 'Copy to…').click();
    await button(page, 'Internal').click();
    await page.getByText('Internal has empty slots for none of the 2 sounds').waitFor();
    await button(page, 'Card 2').click();
    await button(page, 'Copy').click();
    await notice(page, /Copied 2 sounds into Card 2/);

    await tile(page, 'TEST OP 6').click();
    await button(page, 'Copy to…').click();
    await button(page, 'Card 3').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Write' }).click();
    await notice(page, /TEST OP 6 is now in Card 3/);
    assert.equal(await page.getByRole('searchbox').inputValue(), 'test op 6');
    await expectNames(page, 'TEST OP 6', 'TEST OP 16');

    await shelf(page, 'Card 2').click();
    const copied = (await exportBank(page)).bytes;
    assert.deepEqual(namesOf(bankOf(copied)).slice(0, 4), ['TEST 60', 'TEST 61', 'TEST 62', 'TEST 63']);
    assert.deepEqual(namesOf(bankOf(copied), 'operation').slice(0, 2), ['TEST OP 60', 'TEST OP 62']);
    assert.deepEqual(exported, { name: '2 sounds.syx', bytes: copied });

    await page.getByRole('radio', { name: 'Voices' }).click();
    await tile(page, 'TEST 61').click();
    await tile(page, 'TEST 63').click({ modifiers: ['Shift'] });
    await page.keyboard.press('Delete');
    await button(page, 'Delete').click();
    await expectNames(page, 'TEST 60', 'Empty', 'Empty', 'Empty');
    await button(page, 'Undo').click();
    await expectNames(page, 'TEST 60', 'TEST 61', 'TEST 62', 'TEST 63');

    await button(page, 'All sounds').click();
    await button(page, 'Clear the search').click();
    await chooseFilter(page, 'All kinds', 'Voices');
    await page.getByRole('listbox').press('Control+a');
    const all = await downloaded(page, () => chooseFromMenu(page, 'Export selection', /SysEx/));
    const names = Object.values(unzipSync(all.bytes)).flatMap((bytes) => namesOf(bankOf(bytes)));
    assert.deepEqual(names, [...namesOf(madeUpBank()), ...VOICES.map(({ name }) => name)]);
  }));

test('duplicates are shown whatever their names, and the spare ones can go', () =>
  withEditor(async (page) => {
    const { voice } = madeUpBank();
    const single = (name, slot) => singleItem('voice', withName('voice', voice[slot], name));
    const files = {
      'a/a.syx': [single('FIRST', 1)],
      'a/b.syx': [single('RENAMED', 1)],
      'a/c.syx': [single('FIRST', 1), single('ALONE', 2)],
    };
    await dropFiles(page, ...Object.entries(files).map(([name, items]) => fileOf(name, ...items)));
    await openLibrary(page);
    await expectNames(page, 'FIRST', 'RENAMED', 'ALONE');
    await tile(page, 'RENAMED').getByText('3 copies').waitFor();
    await button(page, 'Duplicates').click();
    await expectNames(page, 'FIRST', 'RENAMED', 'FIRST');
    await button(page, 'Select spares').click();
    await button(page, 'Delete…').click();
    await button(page, 'Delete').click();
    await page.getByText('No sounds').waitFor();
    assert.deepEqual(await fileTitles(page), ['a', 'c']);
    await shelf(page, 'c').click();
    await button(page, 'Restore 1').click();
    await button(page, 'All sounds').click();
    await expectNames(page, 'FIRST', 'FIRST');
  }));

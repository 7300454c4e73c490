// The ways in which work used to get lost, each taken as a user would.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { createEngine, engineModule } from '../../lib/engine/node';
import { loadPreset, readPreset } from '../../lib/preset';
import { readVstPreset } from '../../lib/preset/vstpreset';
import { slider, typeValue, untilValue } from '../editor/editor-page';
import { axeFindings, downloaded, midiIn, openTab, reload, screenshot, useBrowser } from '../support/browser';
import { bankMessages } from '../support/dumps';
import { button, chooseFromMenu, notice } from './library-page';
import { madeUpBank } from './made-up-bank';

const withEditor = useBrowser();
const GRANTED = { midi: { permission: 'granted' } };
const MORE = 'Write, export or recover';
const BANK = madeUpBank();

const depth = (page) => slider(page, 'P1 M1 ENV DEPTH');
const bright = (page) => slider(page, 'BRIGHTNESS');
const dialog = (page) => page.getByRole('dialog');
const says = (page, text) => dialog(page).getByText(text).waitFor();

function userFolder(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('foldline'));
    const files = await done(database.transaction('files').objectStore('files').getAll());
    database.close();
    return Object.fromEntries(files.map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)]));
  });
}

function engineWith(preset) {
  const engine = createEngine();
  loadPreset(engine, preset);
  return engine;
}

const savedValue = (text, key) => engineWith(readPreset(Buffer.from(text), engineModule)).getParam(key);

async function saveAs(page, name) {
  await page.keyboard.press('Control+s');
  await dialog(page).waitFor();
  await page.keyboard.type(`${name}\n`);
}

async function choose(page, name) {
  await page.locator('.program').click();
  await page.getByRole('searchbox').fill(name);
  await page.getByRole('option', { name }).first().click();
  await page.keyboard.press('Escape');
}

async function writeVoice(page, name) {
  await chooseFromMenu(page, MORE, /Write the voice/);
  await dialog(page).getByRole('textbox').fill(name);
}

test('Save keeps the macros and the patchboard, replaces no other preset unasked, and every tab sees it', () =>
  withEditor(async (page) => {
    const second = await openTab(page.context(), page.url());
    const board = (tab) => tab.locator('[role=switch][data-param="patchboard.on"]');
    for (const tab of [second, page]) await tab.getByRole('tab', { name: 'Patchboard' }).click();
    await typeValue(bright(page), '40');
    await board(page).click();
    await button(page, 'Save').click();
    await page.keyboard.type('Glass <b>ü');
    await dialog(page).getByLabel('Author').fill('Ada');
    await dialog(page).getByLabel('Tags').fill('warm, slow');
    assert.deepEqual(await axeFindings(page, 'dialog'), []);
    await screenshot(page, 'save');
    await page.keyboard.press('Enter');
    await notice(page, /Saved Glass <b>ü/);
    await midiIn(page, [[0xc0, 7]]);
    await untilValue(bright(page), 0);
    for (const tab of [page, second]) {
      await choose(tab, 'Glass <b>ü');
      await untilValue(bright(tab), 40);
      assert.equal(await board(tab).isChecked(), true);
    }

    await typeValue(bright(second), '-5');
    await second.keyboard.press('Control+s');
    await says(second, /has a preset named Glass <b>ü already/);
    await screenshot(second, 'save-taken');
    await second.keyboard.press('Enter');
    await notice(second, /Saved Glass <b>ü 2/);
    const files = await userFolder(page);
    const [first, other] = [files['Glass _b_ü.foldline'], files['Glass _b_ü 2.foldline']];
    assert.deepEqual([savedValue(first, 'brightness'), savedValue(other, 'brightness')], [40, -5]);
    assert.deepEqual([JSON.parse(first).author, JSON.parse(first).tags], ['Ada', ['warm', 'slow']]);

    for (const [extension, read] of [
      ['.foldline', (bytes) => readPreset(bytes, engineModule)],
      ['.vstpreset', (bytes) => readVstPreset(bytes, engineModule).preset],
    ]) {
      await chooseFromMenu(page, MORE, `Export preset as ${extension}`);
      const { name, bytes } = await downloaded(page, () => button(page, 'Export').click());
      assert.deepEqual([name, engineWith(read(bytes)).getParam('brightness')], [`Glass _b_ü${extension}`, 40]);
    }
  }, GRANTED));

test('when storage is full, Save says so, stays open and writes nothing', () =>
  withEditor(async (page) => {
    await page.evaluate(() => {
      IDBObjectStore.prototype.add = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await saveAs(page, 'Pad');
    await says(page, "Nothing was saved. The browser's storage is full.");
    assert.deepEqual(await userFolder(page), {});
  }));

test('an edit outlives a program change, by Undo and after a reload', () =>
  withEditor(async (page) => {
    await typeValue(depth(page), '33');
    await midiIn(page, [[0xc0, 7]]);
    await button(page, 'Recover 1').waitFor();
    await button(page, 'Undo').click();
    await untilValue(depth(page), 33);
    await button(page, 'Redo').click();
    await reload(page);
    await button(page, 'Recover 1').click();
    await says(page, 'Edited sound, replaced by a program change');
    assert.deepEqual(await axeFindings(page, 'dialog'), []);
    await screenshot(page, 'recover');
    await button(page, 'Bring back').click();
    await untilValue(depth(page), 33);
    await button(page, 'Recover 1').waitFor({ state: 'detached' });
  }, GRANTED));

test('a voice goes into no slot that others play, and outlives a MIDI bank', () =>
  withEditor(async (page) => {
    await typeValue(depth(page), '33');
    await typeValue(bright(page), '40');
    await writeVoice(page, 'mine');
    await says(page, 'Card 1 A-1 is empty');
    await says(page, 'A VZ slot cannot keep BRIGHTNESS');
    await screenshot(page, 'write');
    await button(page, 'Internal').click();
    await says(page, 'Internal has no free slot');
    await dialog(page).getByRole('option', { name: /^A-1/ }).click();
    await says(page, /It changes what plays that slot: \w/);
    await button(page, /^Replace/).click();

    await midiIn(page, bankMessages(BANK.voice, BANK.operation));
    await notice(page, /MINE, replaced by MIDI SysEx, is kept in the user folder/);
    assert.match((await userFolder(page))['Recovered from Internal.json'], /"MINE"/);
    await button(page, 'Undo').click();
    await untilValue(depth(page), 33);
    await midiIn(page, [[0xc0, 1]]);
    await midiIn(page, [[0xc0, 0]]);
    await page.locator('.program', { hasText: 'MINE' }).waitFor();
  }, GRANTED));

test("a voice that was edited inside an operation is saved and written with the dialogs' defaults", () =>
  withEditor(async (page) => {
    await midiIn(page, [[0xf0, 0x44, 3, 0, 0x70, 0x50, 2, 0xf7]]);
    await page.locator('[data-param="settings.mode"]', { hasText: /operation/i }).waitFor();
    await typeValue(depth(page), '33');
    await chooseFromMenu(page, MORE, /Write the operation/);
    await page.keyboard.press('Enter');
    await notice(page, /is now in Card 1 A-1/);
    await midiIn(page, [[0xc0, 5]]);
    await depth(page).and(page.locator(':not([aria-valuenow="33"])')).waitFor();
    await midiIn(page, [[0xc0, 64]]);
    await untilValue(depth(page), 33);

    await typeValue(depth(page), '34');
    await saveAs(page, 'Layers');
    await notice(page, /Saved Layers/);
    assert.equal(savedValue((await userFolder(page))['Layers.foldline'], 'voice1.m1.depth'), 34);
  }, GRANTED));

test('what another tab writes into a slot, or leaves unsaved when it closes, is offered', () =>
  withEditor(async (page) => {
    const second = await openTab(page.context(), page.url());
    await typeValue(depth(second), '33');
    await writeVoice(second, 'next door');
    await second.keyboard.press('Enter');
    await button(page, 'Recover 1').waitFor();
    await typeValue(depth(second), '34');
    await reload(second);
    await second.close();
    await reload(page);
    await button(page, 'Recover 2').click();
    await says(page, '1 voice of Card 1, from another tab');
    await button(page, 'Put back').click();
    await button(page, 'Recover 1').click();
    await button(page, 'Bring back').click();
    await untilValue(depth(page), 34);
    await midiIn(page, [[0xc0, 64]]);
    await untilValue(depth(page), 33);
  }, GRANTED));

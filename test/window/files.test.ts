// The library folder, the dialogs and drops.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { pathToFileURL } from 'node:url';
import { fileOf, madeUpBank } from '../browser/made-up-bank';
import { manyBanks, writeTree } from '../../harness/browser/collections';
import { FORMATS } from '../../harness/plugin/plugin';
import { until } from '../../harness/window/desktop';
import { fileRequest } from '../../harness/window/file-request';
import { useStudio } from './use-studio';

const withStudio = useStudio();
const ask = (page, request) => page.settle(fileRequest(request));

function bankFile(folder, name, prefix) {
  writeFileSync(join(folder, name), fileOf(name, madeUpBank(prefix)).bytes);
  return join(folder, name);
}

async function answerDialog({ desktop }, title, path, key) {
  const { id } = await desktop.window(title);
  await desktop.xdotool('windowactivate', '--sync', id, 'key', 'ctrl+a');
  await desktop.xdotool('type', path);
  // The dialog takes no answer until it has looked the name up.
  await until('the dialog to take the name', async () => {
    if ((await desktop.windows(title)).length === 0) return true;
    await desktop.xdotool('key', key);
    return false;
  });
}

test('the library keeps files, replaces none unasked, and stays inside its folder', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    const name = 'Pads "ü" <b>.syx';
    const write = (text, more = {}) => ask(page, { action: 'write', name, data: btoa(text), ...more });
    assert.equal(await write('first'), true);
    assert.equal(await write('second'), false);
    assert.equal(atob(await ask(page, { action: 'read', name })), 'first');
    assert.equal(await write('\0\xff', { replace: true }), true);
    assert.deepEqual([...readFileSync(join(studio.library, name))], [0, 255]);

    mkdirSync(join(studio.library, 'folder'));
    const [listed, ...others] = await ask(page, { action: 'list' });
    assert.deepEqual([listed.name, listed.size, others], [name, 2, []]);
    assert(Math.abs(listed.modifiedMs - Date.now()) < 600_000);

    const outside = join(studio.library, '..', 'outside');
    writeFileSync(outside, 'kept');
    for (const bad of [
      '../outside',
      outside,
      'folder/x',
      '',
      '.',
      '..',
      '.hidden',
      'a\0b',
      'a\nb',
      'x'.repeat(256),
      7,
    ]) {
      for (const action of ['write', 'read', 'remove'])
        await assert.rejects(write('lost', { action, name: bad, replace: true }), /A name in the library/);
    }
    symlinkSync(outside, join(studio.library, 'link'));
    await write('new', { name: 'link', replace: true });
    assert.equal(readFileSync(outside, 'utf8'), 'kept');

    await assert.rejects(write('', { data: '???', replace: true }), /did not arrive whole/);
    await assert.rejects(write('x', { name: 'folder', replace: true }), /folder could not be written/);
    await assert.rejects(ask(page, { action: 'read', name: 'absent' }), /absent could not be read: No such file/);
    truncateSync(join(studio.library, 'link'), 17 << 20);
    await assert.rejects(ask(page, { action: 'read', name: 'link' }), /larger than 16 MB/);
    await ask(page, { action: 'remove', name });
    assert.deepEqual(readdirSync(studio.library).sort(), ['folder', 'link']);
  }));

test('the Library page shows what another instance adds, and opens and exports through dialogs', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    await page.click('#tab-library');
    await page.find('button', 'Open…');
    bankFile(studio.library, 'From next door.syx', 'NEXT');
    await page.shows('From next door');

    await page.click('button', 'Open…');
    await answerDialog(studio, /^Open in Foldline/, bankFile(studio.home, 'My bank.syx', 'MINE'), 'alt+o');
    await until('the bank to load', () => studio.plugin.text('part1.voice', 9).includes('MINE 9'));
    await until('the bank to be kept', () => existsSync(join(studio.library, 'My bank.syx')));

    await page.click('[aria-label="Export bank"]');
    await page.click('[role=menuitem]', 'syx');
    const exported = join(studio.home, 'out.syx');
    await answerDialog(studio, /^Save from Foldline/, exported, 'alt+s');
    await until('the exported file', () => existsSync(exported));
    assert.deepEqual(readFileSync(exported), readFileSync(join(studio.home, 'My bank.syx')));

    const saving = ask(page, { action: 'save', name: 'x.syx', data: '' });
    await studio.desktop.xdotool(
      'windowactivate',
      '--sync',
      (await studio.desktop.window(/^Save from Foldline/)).id,
      'key',
      'alt+c',
    );
    assert.equal(await saving, false);
  }));

async function dropOn({ desktop }, page, path) {
  const source = { x: 1500, y: 100 };
  const manager = await desktop.openWindow(source, pathToFileURL(path).href);
  await desktop.startDrag({ x: source.x + 50, y: source.y + 50 }, -900, 300);
  let wiggle = 0;
  await until('the page to notice the drag', async () => {
    await desktop.xdotool('mousemove', 600 + (wiggle++ % 2), 400);
    return page.evaluate('Boolean(document.querySelector(".file-drop"))');
  });
  await desktop.release();
  await page.find('.notice');
  await page.until('!document.querySelector(".file-drop")');
  manager.close();
}

for (const format of FORMATS) {
  test(`${format}: a dropped bank loads, marks the project as changed and updates the host's values`, () =>
    withStudio(format, {}, async (studio) => {
      const page = await studio.open();
      await dropOn(studio, page, bankFile(studio.home, 'Drop me.syx', 'DROP'));
      await until('the bank to load', () => studio.plugin.text('part1.voice', 9).includes('DROP 9'));
      await until('the host to hear', () => studio.told('dirty').length > 0 && studio.told('rescanValues').length > 0);
    }));
}

test('a dropped folder goes to the user folder, whose sounds the header then finds, plays and marks', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    const folder = writeTree(join(studio.home, 'My banks'), { ...manyBanks(2), 'read me': new Uint8Array(1) });
    symlinkSync(folder, join(folder, 'circle'));
    await dropOn(studio, page, folder);
    await page.shows('Added 2 files with 256 sounds');
    assert.deepEqual(readdirSync(studio.library).sort(), ['Bank 1.syx', 'Bank 2.syx']);
    await assert.rejects(ask(page, { action: 'readDropped', name: '1' }), /No such file was dropped/);

    await page.click('.program');
    await page.find('.sound-row');
    await studio.desktop.xdotool('type', 'bank2');
    await page.shows('128 sounds');
    await studio.desktop.xdotool('key', 'Down', 'Down');
    await page.until('/Bank 2A-2/.test(document.querySelector(".program").textContent)');
    await page.click('[aria-label=Favourite]');
    await until('the favourite', () => readdirSync(studio.library).some((name) => name.endsWith('.foldline-marks')));
  }));

test('the page outlasts a dropped folder of two hundred banks', () =>
  withStudio('clap', {}, async (studio) => {
    const page = await studio.open();
    await dropOn(studio, page, writeTree(join(studio.home, 'Archive'), manyBanks(200)));
    await page.shows('Added 200 files');
    assert.equal(readdirSync(studio.library).length, 200);
  }));

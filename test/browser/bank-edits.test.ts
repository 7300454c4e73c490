// The Library's edits, on an engine alone.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { editBufferAt, SETUP_AT, SETUP_BYTES } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { bankFromImage, playStored, readSounds, recordName, storeBank } from '../../lib/files';
import {
  draftItems,
  draftOf,
  initialise,
  planWrite,
  playingDraft,
  rename,
  selectSound,
  writeSound,
} from '../../ui/library/edits';
import { loadItems } from '../../ui/library/load';
import { inserted, reorder, swapped } from '../../ui/library/reorder';
import { fileShelves, memoryShelves, soundsOf, voicesOf } from '../../ui/library/sounds';
import { safeFileName, UserFolder } from '../../ui/library/user-folder';
import { fileOf, madeUpBank } from './made-up-bank';

function loadedEngine() {
  const engine = createEngine();
  storeBank(engine, madeUpBank('INT'), 0);
  storeBank(engine, madeUpBank('ONE'), 1);
  storeBank(engine, madeUpBank('TWO'), 2);
  return engine;
}

function sound(engine) {
  engine.exports.reset();
  const { left } = renderEvents(engine, noteEvents(60, 0, 2000), { frames: 2000 });
  assert.ok(left.some((sample) => sample !== 0));
  return left;
}

/** The names of the voices that every stored operation plays. */
function operationVoices(engine) {
  return memoryShelves(engine)
    .slice(0, 3)
    .map((shelf) =>
      shelf.records.operation.map((record) =>
        voicesOf(engine, shelf, record).map(({ voice }) => recordName('voice', voice)),
      ),
    );
}

const names = (engine, bank, kind = 'voice') =>
  bankFromImage(engine.image, bank)[kind].map((record) => recordName(kind, record));
const playingName = (engine, part = 0) => recordName('voice', engine.image.subarray(editBufferAt(part)));
const shelfOfFile = (...items) => fileShelves({ name: 'x.syx', items })[0];

test('a swap moves two voices, and an insert shifts those between', () => {
  const engine = loadedEngine();
  reorder(engine, 'voice', 0, swapped(0, 2));
  assert.deepEqual(names(engine, 0).slice(0, 4), ['INT 2', 'INT 1', 'INT 0', 'INT 3']);
  reorder(engine, 'voice', 0, inserted(0, 2));
  assert.deepEqual(names(engine, 0).slice(0, 4), ['INT 1', 'INT 0', 'INT 2', 'INT 3']);
});

test('operations, parts and areas follow moved voices, in every bank', () => {
  for (const bank of [0, 1, 2]) {
    const engine = loadedEngine();
    engine.setParam('part1.voice', 3);
    engine.setParam('part2.voice', 64 + 5);
    writeSound(engine, { ...playingDraft(engine), voices: [], record: engine.readImage(SETUP_AT, 100) }, 'MIXED', {
      bank: 0,
      slot: 9,
    });
    engine.setParam('area1.voice', 4);
    engine.setParam('area2.voice', 64 + 4);
    playStored(engine, 'operation', 1, 6);
    const pointers = () =>
      ['part1', 'part2', 'area1', 'area2'].map(
        (player) => /[A-Z]{3} \d+/.exec(engine.formatParam(`${player}.voice`))[0],
      );
    const before = {
      operations: operationVoices(engine),
      pointers: pointers(),
      sound: sound(engine),
      empty: bankFromImage(engine.image, 3),
    };

    reorder(engine, 'voice', bank, inserted(60, 0));
    assert.match(names(engine, bank)[0], / 60$/);
    assert.deepEqual(
      {
        operations: operationVoices(engine),
        pointers: pointers(),
        sound: sound(engine),
        empty: bankFromImage(engine.image, 3),
      },
      before,
    );
    engine.setParam('settings.mode', Mode.Combination);
    assert.deepEqual(pointers().slice(0, 2), ['INT 3', 'ONE 5']);
  }
});

test('the playing operation follows its move and keeps its edits', () => {
  const engine = loadedEngine();
  playStored(engine, 'operation', 0, 6);
  engine.setParam('part1.level', 50);
  const setup = engine.readImage(SETUP_AT, SETUP_BYTES);
  reorder(engine, 'operation', 0, swapped(6, 20));
  assert.equal(engine.getParam('settings.operation'), 20);
  assert.equal(names(engine, 0, 'operation')[20], 'INT OP 6');
  assert.deepEqual(engine.readImage(SETUP_AT, SETUP_BYTES), setup);
});

test('protected memory refuses every edit and stays as it is', () => {
  const engine = loadedEngine();
  engine.setParam('settings.protectInternal', 1);
  const before = engine.image.slice();
  const place = { bank: 0, slot: 1 };
  assert.throws(() => rename(engine, 'voice', place, 'X'), /Internal memory is protected/);
  assert.throws(() => initialise(engine, 'voice', place), /protected/);
  assert.throws(() => writeSound(engine, playingDraft(engine), 'X', place), /protected/);
  assert.throws(() => reorder(engine, 'voice', 0, swapped(0, 1)), /protected/);
  assert.match(loadItems(engine, [madeUpBank()]).warnings[0], /not loaded.*protected/);
  assert.deepEqual(engine.image, before);
});

test('a rename reaches the edit buffer without dropping its edits', () => {
  const engine = loadedEngine();
  playStored(engine, 'voice', 2, 7);
  engine.setParam('voice1.m1.depth', 11);
  rename(engine, 'voice', { bank: 2, slot: 7 }, 'NEW NAME');
  assert.deepEqual(
    [names(engine, 2)[7], playingName(engine), engine.getParam('voice1.m1.depth')],
    ['NEW NAME', 'NEW NAME', 11],
  );
});

test('an operation sounds the same from its file, copied to another bank, and exported', () => {
  const bank = madeUpBank('FILE');
  const reference = createEngine();
  storeBank(reference, bank, 0);
  playStored(reference, 'operation', 0, 10);
  const expected = sound(reference);

  const engine = loadedEngine();
  const operation = soundsOf(engine, shelfOfFile(bank), 'operation')[10];
  selectSound(engine, operation);
  assert.deepEqual(sound(engine), expected);

  const other = createEngine();
  loadItems(other, readSounds(fileOf('x.syx', ...draftItems(playingDraft(engine))).bytes, engineModule).items);
  assert.deepEqual(sound(other), expected);

  const single = soundsOf(other, shelfOfFile(...draftItems(playingDraft(engine))), 'operation')[0];
  selectSound(other, single);
  assert.deepEqual(sound(other), expected);

  const draft = draftOf(engine, operation, operation.record);
  assert.equal(planWrite(engine, draft, 1).left.length, 2);
  writeSound(engine, draft, 'COPY', { bank: 3, slot: 0 });
  playStored(engine, 'operation', 3, 0);
  assert.deepEqual(names(engine, 3).slice(0, 2), ['FILE 10', 'FILE 11']);
  assert.deepEqual(sound(engine), expected);
});

test('further banks take only unused banks of the card, and settings arrive on any channel', () => {
  const engine = loadedEngine();
  engine.setParam('settings.channel', 5);
  engine.setParam('settings.exclusive', 0);
  const { warnings } = loadItems(engine, [
    ...['A', 'B', 'C', 'D'].map(madeUpBank),
    { type: 'setting', name: 'transpose', code: 3 },
  ]);
  assert.deepEqual(
    [0, 1, 2, 3, 4].map((bank) => names(engine, bank)[0]),
    ['A 0', 'ONE 0', 'TWO 0', 'B 0', 'C 0'],
  );
  assert.match(warnings[0], /no room for 1 more bank/);
  assert.deepEqual(
    [playingName(engine), engine.getParam('settings.transpose'), engine.getParam('settings.exclusive')],
    ['A 0', 3, 0],
  );
});

test('the user folder replaces no file and keeps the same sounds once, even from two instances at a time', async () => {
  const files = new Map([['junk.txt', Uint8Array.of(1)]]);
  const store = {
    list: async () => [...files].map(([name, bytes]) => ({ name, size: bytes.length, modifiedMs: 0 })),
    read: async (name) => files.get(name),
    write: async (name, bytes) => !files.has(name) && Boolean(files.set(name, bytes)),
  };
  const [first, second] = [0, 1].map(() => new UserFolder(store, engineModule, () => {}));
  const keep = (folder, name, bank) => folder.keep(fileOf(name, bank), [bank]);
  await Promise.all([keep(first, 'bank.syx', madeUpBank('A')), keep(second, 'bank.syx', madeUpBank('A'))]);
  assert.deepEqual(await keep(first, 'again.mid', madeUpBank('A')), { name: 'bank.syx', isNew: false });
  assert.deepEqual(await keep(second, 'bank.syx', madeUpBank('B')), { name: 'bank (2).syx', isNew: true });
  assert.deepEqual([...files.keys()], ['junk.txt', 'bank.syx', 'bank (2).syx']);
  assert.match(second.files.find(({ name }) => name === 'junk.txt').warnings[0], /No VZ data/);
  assert.deepEqual(
    ['../a/b.syx', '.syx', 'x\n', 'Aux.syx', 'com1.a.syx', 'Auxin'].map((name) => safeFileName(name)),
    ['_a_b.syx', 'Sounds.syx', 'x_', 'Aux_.syx', 'com1_.a.syx', 'Auxin'],
  );
});

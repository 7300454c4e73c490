import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { editBufferAt, MULTI_AT, SETUP_AT } from '../../dsp/state/layout';
import { createEngine } from '../../lib/engine/node';
import { bankFromImage, loadSounds, singleItem } from '../../lib/files';
import { only, panelBank } from './support';

const bank = panelBank();
const other = panelBank(2);
const playing = (engine, part = 0) => engine.readImage(editBufferAt(part), 336);

test('banks fill internal memory and then the card, and the first voice plays', () => {
  const engine = createEngine();
  const { banks, warnings } = loadSounds(engine, [bank, other, bank, bank, other, bank]);
  assert.deepEqual(banks, [0, 1, 2, 3, 4]);
  assert.deepEqual(
    [0, 1, 4].map((index) => bankFromImage(engine.image, index)),
    [bank, other, other],
  );
  assert.deepEqual(
    [0, 3].map((part) => playing(engine, part)),
    [bank.voice[0], bank.voice[0]],
  );
  assert.match(warnings[0], /no room for the last 1 bank/);
});

test('a bank can go to a chosen card bank, leaving all else alone', () => {
  const engine = createEngine();
  const before = [playing(engine), bankFromImage(engine.image, 0)];
  loadSounds(engine, [bank], { firstBank: 3, selectsFirstSound: false });
  assert.deepEqual(bankFromImage(engine.image, 3), bank);
  assert.deepEqual([playing(engine), bankFromImage(engine.image, 0)], before);
});

test('a partial bank keeps its slots', () => {
  const engine = createEngine();
  loadSounds(engine, [other]);
  loadSounds(engine, [only(bank, (_, slot) => slot === 9)]);
  assert.deepEqual(bankFromImage(engine.image, 0).voice, other.voice.with(9, bank.voice[9]));
  assert.deepEqual(playing(engine), bank.voice[9]);
});

test('a single operation or voice plays at once, in any mode', () => {
  const engine = createEngine();
  const record = other.operation[4].map((byte, at) => ([28, 46, 64, 82].includes(at) ? at - 20 : byte));
  loadSounds(engine, [singleItem('operation', record), bank]);
  assert.equal(engine.getParam('settings.mode'), Mode.Operation);
  assert.deepEqual(engine.readImage(SETUP_AT, 100), record);
  assert.deepEqual(
    [0, 3].map((part) => playing(engine, part)),
    [bank.voice[8], bank.voice[62]],
  );

  loadSounds(engine, [singleItem('voice', other.voice[7])]);
  assert.equal(engine.getParam('settings.mode'), Mode.Normal);
  assert.deepEqual(playing(engine), other.voice[7]);
  assert.deepEqual(bankFromImage(engine.image, 0), bank);
});

test('several single voices are stored in order', () => {
  const engine = createEngine();
  loadSounds(
    engine,
    bank.voice.slice(0, 3).map((record) => singleItem('voice', record)),
  );
  assert.deepEqual(bankFromImage(engine.image, 0).voice.slice(0, 3), bank.voice.slice(0, 3));
});

test('settings and a Multi Channel set-up take effect', () => {
  const engine = createEngine();
  const record = Uint8Array.from({ length: 144 }, (_, at) => at % 9);
  loadSounds(engine, [{ type: 'multi', record }]);
  loadSounds(engine, [{ type: 'setting', name: 'transpose', code: 0x83 }]);
  assert.deepEqual(engine.readImage(MULTI_AT, 144), record);
  assert.deepEqual([engine.getParam('settings.mode'), engine.getParam('settings.transpose')], [Mode.Multi, -3]);
});

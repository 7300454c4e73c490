// What MIDI and the host replace stays in the state, with no editor open.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { Command, Mode, Refusal } from '../../dsp/protocol';
import { Worth } from '../../dsp/state/kept-format';
import { editBufferAt, KEPT_AT, KEPT_BYTES, storedOperationAt, storedVoiceAt } from '../../dsp/state/layout';
import { seeded } from '../../harness/seeded';
import { forgetCommand, touchedCommand, writeImageCommand } from '../../lib/engine/commands';
import { createEngine } from '../../lib/engine/node';
import { loadPreset, readPreset, writePreset } from '../../lib/preset';
import { readKept } from '../../ui/recovery/kept';
import { bankMessages, join, message, multiDump, multiRecord, operationDump } from '../support/dumps';
import { operationRecord, sixtyFour, voiceDump, voiceRecord } from '../support/dumps';

const voicesNamed = (prefix) => sixtyFour((slot) => voiceRecord({ name: `${prefix} ${slot}` }));
const operationsNamed = (prefix) => sixtyFour((slot) => operationRecord({ name: `${prefix} ${slot}` }));
const bankNamed = (prefix) => join(...bankMessages(voicesNamed(prefix), operationsNamed(prefix)));
const playing = (engine, part = 0) => engine.readImage(editBufferAt(part), 336);
const load = (engine, ...ranges) => engine.command(writeImageCommand(ranges, Command.Load));
const presetOf = (engine) => readPreset(writePreset(engine, { name: 'P', author: '', tags: [] }), () => engine.module);
const worths = (engine) => readKept(engine.image).map(({ worth }) => worth);

function reopened(engine) {
  const next = createEngine();
  assert.equal(next.loadState(engine.saveState()), Refusal.None);
  return next;
}

const isKept = (engine, record) => Buffer.from(reopened(engine).image.subarray(KEPT_AT)).includes(Buffer.from(record));

function editByHand(engine, depth = 41) {
  engine.setParam('voice1.m3.depth', depth);
  engine.setParam('voice1.m5.wave', 4);
  engine.command(touchedCommand());
  return playing(engine);
}

const REPLACEMENTS = {
  'a program change': (engine) => engine.midi([0xc0, 5]),
  'a program change to the same voice': (engine) => engine.midi([0xc0, 0]),
  'the voice selector': (engine) => engine.setParam('part1.voice', 9),
  'a voice dump': (engine) => engine.sysex(voiceDump(voiceRecord({ name: 'SENT' }))),
  'a bank': (engine) => engine.sysex(bankNamed('A')),
  'a bank while the voice is parked': (engine) => {
    engine.setParam('settings.mode', Mode.Operation);
    engine.sysex(bankNamed('A'));
  },
  'a load': (engine) => load(engine, { offset: editBufferAt(0), bytes: voiceRecord({ name: 'FILE' }) }),
  'a preset': (engine) => loadPreset(engine, presetOf(createEngine())),
  "a host's state": (engine) => engine.loadState(createEngine().saveState()),
};

for (const [name, replace] of Object.entries(REPLACEMENTS)) {
  test(`${name} keeps an edited voice, and not a built-in one`, () => {
    const [engine, untouched] = [createEngine(), createEngine()];
    const edited = editByHand(engine);
    replace(engine);
    assert(isKept(engine, edited));
    assert.deepEqual(worths(engine), [Worth.Work]);
    replace(untouched);
    assert.deepEqual(worths(untouched), []);
  });
}

const LEAVING_AN_OPERATION = {
  'a program change': (engine) => engine.midi([0xc0, 5]),
  'the operation selector': (engine) => engine.setParam('settings.operation', 9),
  'the mode selector': (engine) => engine.setParam('settings.mode', Mode.Normal),
  'a mode message': (engine) => engine.sysex(message([0x50, 0])),
  'an operation dump': (engine) => engine.sysex(operationDump(operationRecord({ name: 'SENT' }))),
};

for (const [name, replace] of Object.entries(LEAVING_AN_OPERATION)) {
  test(`${name} keeps a voice that the host edited inside an operation`, () => {
    const engine = createEngine();
    engine.setParam('settings.mode', Mode.Operation);
    engine.setParam('voice2.m3.depth', 41);
    const edited = playing(engine, 1);
    replace(engine);
    assert(isKept(engine, edited));
  });
}

test('areas, macros and the patchboard are kept when they are replaced, and only then', () => {
  const engine = createEngine();
  engine.setParam('brightness', 30);
  engine.setParam('patchboard.on', 1);
  engine.midi([0xc0, 3]);
  assert.deepEqual(worths(engine), []);
  load(engine, { offset: 0, bytes: new Uint8Array(16) });
  engine.setParam('area2.level', 12);
  engine.sysex(multiDump(multiRecord([{ notes: 3 }])));
  const values = readKept(engine.image).map(({ ranges }) => {
    const restored = createEngine();
    load(restored, ...ranges);
    return ['brightness', 'patchboard.on', 'area2.level'].map((key) => restored.getParam(key));
  });
  assert.deepEqual(values, [
    [30, 1, createEngine().getParam('area2.level')],
    [0, 1, 12],
  ]);
});

test("a preset's macros end with it, and are kept only if they were moved", () => {
  const engine = createEngine();
  engine.setParam('brightness', 30);
  const preset = presetOf(engine);
  loadPreset(engine, preset);
  engine.setParam('volume', -9);
  engine.midi([0xc0, 3]);
  assert.deepEqual([engine.getParam('brightness'), worths(engine)], [0, []]);
  loadPreset(engine, preset);
  engine.setParam('brightness', 31);
  engine.midi([0xc0, 3]);
  load(engine, ...readKept(engine.image)[0].ranges);
  assert.equal(engine.getParam('brightness'), 31);
});

test('what a bank, a file or the store has already is not kept', () => {
  const engine = createEngine();
  load(engine, { offset: storedVoiceAt(2, 7), bytes: editByHand(engine) });
  engine.midi([0xc0, 1]);
  editByHand(engine);
  loadPreset(engine, presetOf(engine));
  engine.midi([0xc0, 2]);
  for (const voice of voicesNamed('HEARD')) load(engine, { offset: editBufferAt(0), bytes: voice });
  load(engine, { offset: storedVoiceAt(0, 0), bytes: join(...voicesNamed('FILE')) });
  engine.midi([0xc0, 2]);
  engine.sysex(bankNamed('A'));
  engine.sysex(bankNamed('A'));
  assert.deepEqual(worths(engine), []);

  for (let round = 0; round < 3; round++) {
    editByHand(engine);
    engine.midi([0xc0, 2]);
  }
  assert.deepEqual(worths(engine), [Worth.Work]);
  engine.command(forgetCommand(readKept(engine.image)[0].id));
  assert(engine.image.subarray(KEPT_AT).every((byte) => byte === 0));
});

test('a written operation is kept with the voices that it played', () => {
  const engine = createEngine();
  const builtIn = engine.readImage(storedVoiceAt(0, 12), 336);
  const operation = operationRecord({ name: 'MINE', parts: [{ voice: 12 }] });
  load(engine, { offset: storedOperationAt(0, 3), bytes: operation });
  engine.sysex(bankNamed('A'));
  const [{ records }] = readKept(engine.image);
  assert.deepEqual([records.operation[3], records.voice[12]], [Uint8Array.from(operation), builtIn]);
});

test("floods of program changes, automation, dumps and banks push out neither the editor's work nor the host's first edit", () => {
  const engine = createEngine();
  const written = voicesNamed('MINE');
  written.forEach((bytes, slot) => load(engine, { offset: storedVoiceAt(0, slot), bytes }));
  const edited = editByHand(engine);
  engine.midi([0xc0, 1]);
  engine.setParam('voice1.m2.depth', 7);
  const hostEdited = playing(engine);
  engine.midi([0xc0, 2]);
  const dice = seeded(1);
  let last;
  for (let round = 0; round < 600; round++) {
    if (round % 100 === 50) engine.sysex(bankNamed(`B${round}`));
    if (round % 7 === 0) engine.sysex(voiceDump(voiceRecord({ name: `D${round}` })));
    engine.setParam('voice1.m4.depth', 1 + dice(98));
    last = playing(engine);
    engine.midi([0xc0, dice(64)]);
  }
  const store = Buffer.from(reopened(engine).image.subarray(KEPT_AT));
  for (const record of [...written, edited, hostEdited, last]) assert(store.includes(Buffer.from(record)));
});

test('a received bank is kept when the next one comes', () => {
  const engine = createEngine();
  engine.sysex(bankNamed('A'));
  engine.sysex(bankNamed('B'));
  const [{ records }, ...others] = readKept(engine.image);
  assert.deepEqual([join(...records.voice), others], [join(...voicesNamed('A')), []]);
});

test("browsing a host's states keeps the editor's work once, and nothing of theirs", () => {
  const [engine, other] = [createEngine(), createEngine()];
  const edited = editByHand(engine);
  for (let depth = 0; depth < 40; depth++) {
    editByHand(other, 50 + depth);
    engine.loadState(other.saveState());
  }
  assert(isKept(engine, edited));
  assert.deepEqual(worths(engine), [Worth.Work]);
});

test("the first release's state starts with nothing kept, and its sounds count as work", () => {
  const engine = createEngine();
  engine.loadState(gunzipSync(readFileSync(new URL('../compatibility/state-1.gz', import.meta.url))));
  assert.deepEqual(worths(engine), []);
  engine.sysex(bankNamed('A'));
  assert.deepEqual([...new Set(worths(engine))], [Worth.Work]);
});

test('any bytes in the store are safe, and the fullest state fits the buffer', () => {
  const dice = seeded(2);
  const engine = createEngine();
  for (let round = 0; round < 50; round++) {
    const noise = new Uint8Array(KEPT_BYTES).map((_, at) => (at % 2 ? dice(8) : dice(256)));
    engine.writeImage(KEPT_AT, noise);
    const edited = editByHand(engine, round);
    engine.midi([0xc0, 0]);
    assert(readKept(engine.image).some(({ ranges }) => ranges && Buffer.from(ranges[0].bytes).includes(edited)));
  }
  engine.replaceImage(engine.image.map(() => 1));
  assert(engine.saveState().length < engine.exports.inputCapacity() - 8192);
});

// What only an editor asks of the engine. No host can send a command, so those tests play the same Wasm directly.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Refusal } from '../../dsp/protocol';
import { IMAGE_BYTES, LEARN_AT, editBufferAt, storedVoiceAt } from '../../dsp/state/layout';
import {
  compareCommand,
  editorClosedCommand,
  panicCommand,
  soloModuleCommand,
  writeImageCommand,
} from '../../lib/engine/commands';
import { createEngine } from '../../lib/engine/node';
import { renderEvents } from '../../lib/engine/render';
import { voiceDump, voiceRecord } from '../support/dumps';
import { Sound, assertBelow, assertNear, range } from '../support/measure';
import { paramId } from '../../harness/plugin/plugin';
import { levelDb } from '../support/vz-laws';
import { RATE, control, errorFromReferenceDb, note, numberedVoice, program, stateAfter, take, withVoice } from './rig';

const listen = (engine, ...events) => new Sound(renderEvents(engine, events.flat(), { frames: 0.4 * RATE }).left);

function engineWith(voice) {
  const engine = createEngine(RATE);
  engine.sysex(voiceDump(voiceRecord(voice)));
  return engine;
}

const learnt = (number, key, params = {}) => ({
  ...withVoice({}, params),
  state: stateAfter((engine) =>
    engine.writeImage(LEARN_AT + 4 * number, new Uint8Array(Int32Array.of(paramId(key) + 1).buffer)),
  ),
});

test('a learnt controller sweeps its parameter, tells the host, and loses its usual job', () => {
  for (const [value, depth] of [
    [127, 99],
    [100, 78],
    [30, 23],
  ]) {
    const { left, params } = take(learnt(1, 'voice1.m1.depth'), 0.4, note(81), control(0.05, 1, value));
    assertNear(left.db(81, 0.2, 0.4), levelDb(depth), 0.05);
    assert.equal(params['voice1.m1.depth'], depth);
  }
});

test('a learnt controller centres a signed parameter at 64, and keeps to the receive channel', () => {
  assert.deepEqual(
    [0, 64, 127].map(
      (value) => take(learnt(20, 'brightness'), 0.01, control(0, 20, 1), control(0, 20, value)).params.brightness,
    ),
    [-100, 0, 100],
  );
  assert.equal(take(learnt(20, 'brightness', { 'settings.channel': 2 }), 0.01, control(0, 20, 0)).params.brightness, 0);
});

test('a controller learnt for an unknown parameter keeps its usual job', () => {
  assert.equal(take(learnt(7, 999999), 0.1, control(0, 7, 0), note(60)).left.peak(), 0);
});

test('WriteImage edits held notes, unless it brings a voice of another name', () => {
  const engine = engineWith({});
  const write = (voice) => engine.command(writeImageCommand([{ offset: editBufferAt(0), bytes: voiceRecord(voice) }]));
  assert.deepEqual(listen(engine, note(60)).keys(0.1), [60]);
  write({ octave: 1 });
  assert.deepEqual(listen(engine).keys(0.1), [72]);
  write({ octave: 2, name: 'ANOTHER' });
  assert.deepEqual(listen(engine, note(62)).keys(0.1), [72, 86]);
});

test('WriteImage stores a voice, and writes all its ranges or none', () => {
  const engine = engineWith({});
  const stored = { offset: storedVoiceAt(0, 9), bytes: numberedVoice(5) };
  const before = engine.saveState();
  const bad = [IMAGE_BYTES - 1, 2 ** 32 - 1].map((offset) =>
    writeImageCommand([stored, { offset, bytes: new Uint8Array(2) }]),
  );
  for (const command of [...bad, writeImageCommand([stored, stored]).subarray(0, -1)])
    assert.equal(engine.command(command), Refusal.BadCommand);
  assert.deepEqual(engine.saveState(), before);
  assert.equal(engine.command(writeImageCommand([stored])), Refusal.None);
  assert.deepEqual(listen(engine, program(0, 9), note(60)).keys(0.1), [65]);
});

test('SoloModule picks each module out of a held note, is never saved, and ends with the editor', () => {
  const engine = engineWith({ modules: range(0, 7).map((module) => ({ detune: 2 * module })) });
  const before = engine.saveState();
  listen(engine, note(60));
  for (const module of range(0, 7)) {
    engine.command(soloModuleCommand(0, module));
    assert.deepEqual(listen(engine).keys(0.1), [60 + 2 * module]);
  }
  assert.deepEqual(engine.saveState(), before);
  engine.command(editorClosedCommand());
  assert.deepEqual(listen(engine).keys(0.1), range(60, 74, 2));
});

test('a soloed shaper keeps what feeds it, and a soloed exciter is heard as an oscillator', () => {
  const modules = [{ depth: 29, wave: 'saw1' }, { depth: 19 }, { detune: 7, depth: 89 }, {}, { detune: 3 }];
  const voice = { lines: ['phase'], external: [false, true], modules };
  for (const [module, expected] of [
    [0, { modules: [modules[0]] }],
    [1, { lines: ['phase'], modules: modules.slice(0, 2) }],
    [3, { ...voice, modules: [...modules.slice(0, 2), undefined, {}] }],
  ]) {
    const engine = engineWith(voice);
    engine.command(soloModuleCommand(0, module));
    assertBelow(
      errorFromReferenceDb(listen(engine, note(50)).samples, expected, 50),
      -45,
      `the error with M${module + 1} alone`,
    );
  }
});

test('Panic ends held and pedalled notes and resets the controllers', () => {
  const engine = engineWith({});
  listen(engine, control(0, 64, 127), control(0, 1, 127), note(60), note(64, 0, 0.1));
  engine.command(panicCommand());
  assert.deepEqual(listen(engine, note(70, 0, 0.05), note(72)).keys(0.1), [72]);
});

test('Compare plays the stored voice on held notes, and leaves the edits as they are', () => {
  const engine = engineWith({ octave: 1 });
  engine.writeImage(storedVoiceAt(0, 0), numberedVoice(5));
  const before = engine.saveState();
  assert.deepEqual(listen(engine, note(60)).keys(0.1), [72]);
  engine.command(compareCommand(true));
  assert.deepEqual(listen(engine).keys(0.1), [65]);
  assert.deepEqual(engine.saveState(), before);
  engine.command(editorClosedCommand());
  assert.deepEqual(listen(engine).keys(0.1), [72]);
});

test('Compare plays an original that it is given in place of the slot, and refuses a damaged one', () => {
  const engine = engineWith({ octave: 1 });
  engine.writeImage(storedVoiceAt(0, 0), numberedVoice(5));
  const command = compareCommand(true, new Map([[0, numberedVoice(7)]]));
  engine.command(command);
  assert.deepEqual(listen(engine, note(60)).keys(0.1), [67]);
  for (const damaged of [command.subarray(0, 1), command.subarray(0, -1), command.with(2, 4)])
    assert.equal(engine.command(damaged), Refusal.BadCommand);
  assert.deepEqual(listen(engine).keys(0.1), [67]);
  engine.command(compareCommand(true));
  assert.deepEqual(listen(engine).keys(0.1), [65]);
});

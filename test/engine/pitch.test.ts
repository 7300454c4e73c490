// Detune, fixed pitch, octave, master tune, bend, and tunings beyond the hardware.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { loadTuning } from '../../lib/tuning/tuning';
import { assertNear, range } from '../support/measure';
import { A4_HZ, fixedHz } from '../support/vz-laws';
import { bend, note, ringing, stateAfter, take, withOperation, withVoice } from './rig';

const pitchOf = (setup, key, ...events) => take(setup, 0.4, note(key), events).left.pitch(0.2, 0.4);
const CENT = 0.01;

test('a new instance is tuned to 440 Hz, alike on both sides', () => {
  const { left, right } = take(withVoice(), 0.4, note(69));
  assertNear(left.hz(0.1, 0.4), 440, 0.02);
  assert.deepEqual(left.samples, right.samples);
  for (const key of [21, 36, 60, 96, 120]) assertNear(pitchOf(withVoice(), key), key, CENT / 5);
});

test("each module's detune has fine steps of 1/64 semitone, under its sign", () => {
  const DETUNES = [1 / 64, -1 / 64, 19 + 1 / 64, -11 - 61 / 64, 27 + 55 / 64, -24, 71 + 47 / 64, -40.5];
  DETUNES.forEach((detune, module) => {
    const key = detune > 60 ? 36 : 72;
    assertNear(
      pitchOf(withVoice({ modules: [...Array(module), { detune }] }), key),
      key + detune,
      CENT / 5,
      `M${module + 1}`,
    );
  });
});

test('octave moves the whole voice', () => {
  for (const octave of range(-2, 2)) assertNear(pitchOf(withVoice({ octave }), 60), 60 + 12 * octave, CENT / 5);
});

test('a fixed pitch ignores key, octave, tune, transpose, bend, vibrato and the pitch envelope', () => {
  const moving = { octave: 1, vibrato: { depth: 60 }, pitch: { envelope: { steps: [[50, 30]] } } };
  for (const [detune, fixed] of [
    [24 + 9 / 64, 'x1'],
    [63, 'x1'],
    [110, 'x1'],
    [75.5, 'x1/16'],
    [127, 'x1/16'],
  ]) {
    const setup = withVoice(
      { ...moving, modules: [{ detune, fixed }] },
      { 'settings.tune': 40, 'settings.transpose': 3 },
    );
    const { left } = take(setup, 0.5, note(90), bend(0.1, 0));
    assertNear(left.hz(0.2, 0.5) / fixedHz(detune), fixed === 'x1' ? 1 : 1 / 16, 1e-4, `${detune} ${fixed}`);
  }
});

test('master tune runs from 417.2 to 468.3 Hz, and transpose from G to F#', () => {
  for (const [steps, hz] of [
    [-64, 417.2],
    [0, 442],
    [64, 468.3],
  ]) {
    assertNear(take(withVoice({}, { 'settings.tune': steps }), 0.4, note(69)).left.hz(0.1, 0.4), hz, 0.05);
  }
  for (const shift of [-5, 1, 6])
    assertNear(pitchOf(withVoice({}, { 'settings.transpose': shift }), 60), 60 + shift, CENT);
});

test('bend covers its range, from 0 to 48 semitones, and is 2 in a new instance', () => {
  assertNear(pitchOf(withVoice(), 69, bend(0.1, 16383)), 71, CENT);
  for (const bendRange of [0, 7, 48]) {
    for (const [value, share] of [
      [0, -1],
      [4096, -0.5],
      [8192, 0],
      [16383, 1],
    ]) {
      assertNear(
        pitchOf(withOperation({ parts: [{ bendRange }] }, {}), 69, bend(0.1, value)),
        69 + share * bendRange,
        CENT,
      );
    }
  }
});

const TAIL = { modules: [{ envelope: ringing(10) }] };
const tailPitch = (setup) => take(setup, 0.4, note(69, 0, 0.05), bend(0.1, 16383)).left.pitch(0.2, 0.4);

test('bend reaches a release tail only with RELEASE at ENA', () => {
  assertNear(tailPitch(withOperation({}, TAIL)), 71, CENT);
  assertNear(tailPitch(withOperation({ parts: [{ bendsHeldOnly: true }] }, TAIL)), 69, CENT);
  assertNear(pitchOf(withOperation({ parts: [{ bendsHeldOnly: true }] }, TAIL), 69, bend(0.1, 16383)), 71, CENT);
});

test("total bend replaces the part's range and release", () => {
  const total = { 'settings.totalBend.on': 1 };
  assertNear(tailPitch(withOperation({ parts: [{ bendsHeldOnly: true }] }, TAIL, total)), 81, CENT);
  assertNear(tailPitch(withVoice(TAIL, { ...total, 'settings.totalBend.range': 5 })), 74, CENT);
  assertNear(tailPitch(withVoice(TAIL, { ...total, 'settings.totalBend.release': 0 })), 69, CENT);
});

test('a Scala tuning plays, survives saved state in both formats, and can be switched off', () => {
  const scl = { name: 'just.scl', text: '! just\nFour just notes\n4\n5/4\n3/2\n7/4\n2/1\n' };
  const kbm = {
    name: 'gap.kbm',
    text: ['5', '0', '127', '60', '60', '300.0', '4', '0', '1', 'x', '2', '3', ''].join('\n'),
  };
  const tuned = stateAfter((engine) => loadTuning(engine, { scl, kbm }));
  for (const format of ['clap', 'vst3']) {
    const { state } = take({ ...withVoice(), format, state: tuned }, 0.01);
    for (const [key, hz] of [
      [60, 300],
      [61, 375],
      [63, 450],
      [64, 525],
      [65, 600],
      [55, 150],
    ]) {
      assertNear(take({ format, state }, 0.4, note(key)).left.hz(0.2, 0.4) / hz, A4_HZ / 440, 1e-4, `key ${key}`);
    }
    assert.equal(take({ format, state }, 0.1, note(62)).left.peak(), 0);
    assertNear(pitchOf({ format, state, params: { 'settings.customTuning': 0 } }, 62), 62, CENT);
  }
});

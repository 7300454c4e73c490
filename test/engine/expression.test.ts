// MPE and CLAP's note expressions, in the VZ style of MIDI.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Expression } from '../../dsp/protocol';
import { assertBelow, assertNear, decibels } from '../support/measure';
import {
  RATE,
  VZ_MIDI,
  bend,
  control,
  errorFromReferenceDb,
  midi,
  note,
  ringing,
  take,
  withOperation,
  withVoice,
} from './rig';

const MPE = { ...VZ_MIDI, 'settings.mpe.on': 1 };
const SHAPED = { lines: ['phase'], modules: [{ depth: 29 }, {}] };
const PRESSURE_BENDS = { parts: [{ aftertouch: { sensitivity: 99, targets: ['pitchUp'] } }] };
const on = (channel, key, from = 0, to = Infinity) => note(key, from, to, { channel });
const heard = (setup, ...events) => take(setup, 0.45, events).left.keys(0.15);
const registered = (channel, number, value) => [
  control(0, 101, 0, channel),
  control(0, 100, number, channel),
  control(0, 6, value, channel),
];
const QUARTER_UP = 8192 + 2048;

test("a member channel bends its own note over 48 semitones, on top of the master channel's bend", () => {
  const notes = [on(1, 60), on(2, 65)];
  assert.deepEqual(heard(withVoice({}, MPE), notes, bend(0.05, QUARTER_UP, 1)), [65, 72]);
  assert.deepEqual(heard(withVoice({}, MPE), bend(0, QUARTER_UP, 1), notes, bend(0.05, 0, 0)), [63, 70]);
  assert.deepEqual(
    heard(withVoice({}, VZ_MIDI), notes, bend(0.05, 16383, 1)),
    [62, 67],
    'without MPE all channels act as one',
  );
});

test('the bend range and the zone follow their registered parameters', () => {
  assert.deepEqual(heard(withVoice({}, MPE), registered(1, 0, 24), on(1, 60), bend(0.05, QUARTER_UP, 1)), [66]);
  assert.deepEqual(
    heard(
      withVoice({}, MPE),
      registered(15, 6, 15),
      on(0, 60),
      on(14, 80),
      bend(0.05, QUARTER_UP, 0),
      bend(0.05, 0, 15),
    ),
    [70, 78],
  );
});

test('a tail keeps its bend when its channel goes to another note', () => {
  const setup = withVoice({ modules: [{ envelope: ringing(5) }] }, MPE);
  assert.deepEqual(
    heard(setup, bend(0, QUARTER_UP, 1), on(1, 60, 0, 0.05), bend(0.1, 8192, 1), on(1, 64, 0.1)),
    [64, 72],
  );
});

test('pressure on a member channel or on a key is aftertouch for that note alone', () => {
  const setup = withOperation(PRESSURE_BENDS, {}, MPE);
  assert.deepEqual(heard(setup, on(1, 60), on(2, 65), midi(0.05, 0xd1, 127)), [65, 72]);
  assert.deepEqual(heard(setup, on(0, 60), on(0, 65), midi(0.05, 0xa0, 65, 127)), [60, 77]);
});

test("controller 74 is its own note's brightness", () => {
  for (const [channel, brightness] of [
    [1, 2 ** 1.5],
    [2, 1],
  ]) {
    const { samples } = take(withVoice(SHAPED, MPE), 0.03, control(0, 74, 127, channel), on(1, 50)).left;
    assertBelow(errorFromReferenceDb(samples, SHAPED, 50, { brightness }), -50);
  }
});

const start = (key, noteId) => ({ noteOn: { key, noteId }, velocity: 1 });
const express = (expression, noteId, value, seconds = 0.05) => ({
  frame: seconds * RATE,
  expression,
  note: { noteId },
  value,
});
const PAIR = [start(60, 1), start(72, 2)];

test('tuning, volume and pressure expressions reach one note, and only with the switch on', () => {
  const events = [PAIR, express(Expression.Tuning, 1, 3.5), express(Expression.Volume, 2, 0.25)];
  const { left } = take(withVoice({}, MPE), 0.5, events);
  assertNear(left.db(63.5, 0.2, 0.5), 0, 0.05);
  assertNear(left.db(72, 0.2, 0.5), decibels(0.25), 0.05);
  assertBelow(left.clickDb(0.02, 0.5), -30, 'the click');
  assert.deepEqual(heard(withOperation(PRESSURE_BENDS, {}, MPE), PAIR, express(Expression.Pressure, 2, 1)), [60, 84]);
  assert.deepEqual(heard(withVoice({}, VZ_MIDI), events), [60, 72]);
});

test('pan moves one note at constant power', () => {
  for (const pan of [0, 0.25, 0.5, 1]) {
    const { left, right } = take(withVoice({}, MPE), 0.5, PAIR, express(Expression.Pan, 1, pan));
    const gain = (side, key) => 10 ** (side.db(key, 0.2, 0.5) / 20);
    assertNear(gain(left, 60), Math.SQRT2 * Math.cos((pan * Math.PI) / 2), 0.005);
    assertNear(gain(right, 60), Math.SQRT2 * Math.sin((pan * Math.PI) / 2), 0.005);
    for (const side of [left, right]) assertNear(gain(side, 72), 1, 0.005);
  }
});

test('a brightness expression drives the shapers of its note', () => {
  for (const [value, brightness] of [
    [0, 2 ** -1.5],
    [0.5, 1],
    [0.75, 2 ** 0.75],
  ]) {
    const { samples } = take(
      withVoice(SHAPED, { ...MPE, 'settings.brightensAll': 0 }),
      0.03,
      start(50, 1),
      express(Expression.Brightness, 1, value, 0),
    ).left;
    assertBelow(errorFromReferenceDb(samples, SHAPED, 50, { brightness }), -50);
  }
});

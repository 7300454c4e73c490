// Feedback: modules in a loop take turns sample by sample, while all others work through a block at a time.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertNear, decibels } from '../support/measure';
import { amplitude, boardParams, hear, key } from './support';

const GREEN_PIN_GAIN = 10 ** (-12 / 20);

test('a loop is one sample of the board long', () => {
  for (const [rate, boardRate] of [
    [48000, 96000],
    [192000, 192000],
  ]) {
    const knobs = { 'osc1.frequency': '10000 Hz', 'osc1.sineLevel': 5 };
    const level = (green) =>
      amplitude(hear(boardParams(['osc1Sine > output1'], knobs, green), 0.2, { rate }), 10000, 0.1, 0.2);
    const angle = (2 * Math.PI * 10000) / boardRate;
    const onePole = 1 / Math.hypot(1 - GREEN_PIN_GAIN * Math.cos(angle), GREEN_PIN_GAIN * Math.sin(angle));
    assertNear(decibels(level(['output1 > output1']) / level([])), decibels(onePole), 0.03, `at ${rate} Hz`);
  }
});

test('closing a loop that carries nothing changes no sample, whichever modules it goes through', () => {
  const chain = [
    'osc3Triangle > osc2Frequency',
    'osc2Pulse > ringA',
    'osc1Sine > ringB',
    'trapezoid > filterFrequency',
    'ring > reverb',
    'input1 > reverb',
    // Against the order of the modules, and so a sample late.
    'reverb > filter',
    'filter > envelope',
    'envelope > output1',
    'output1 > output2',
    // A board that can sound by itself fades in, as one with a loop does. This silent pin makes both start alike.
    'noise > output1',
  ];
  const knobs = {
    'output2.level': 0,
    'noise.level': 0,
    'osc3.triangleLevel': 3,
    'envelope.trapezoidLevel': 4,
    'filter.tracking': 100,
  };
  const events = [
    ...key(57, 0.0013, 0.1),
    ...key(64, 0.1507, 0.2),
    { at: 0.05, param: 'patchboard.filter.response', value: 6 },
    { at: 0.06, param: 'patchboard.ring.level', value: 4 },
  ];
  const samplesWith = (pins) => hear(boardParams([...chain, ...pins], knobs), 0.3, { events }).samples;
  const open = samplesWith([]);
  assert(open.some((sample) => Math.abs(sample) > 0.05));
  for (const destination of ['output2', 'envelope', 'reverb', 'osc1Frequency', 'osc3Frequency', 'decay'])
    assert.deepEqual(samplesWith([`output2 > ${destination}`]), open, destination);
});

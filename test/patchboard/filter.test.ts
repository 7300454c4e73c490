import { test } from 'vitest';
import { tunedKeyHz } from '../../harness/aliasing';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { MODULE_PEAK } from '../support/vz-laws';
import { amplitude, boardParams, hear, key, RATES } from './support';

const THROUGH = ['input1 > filter', 'filter > output1'];

function gainDb(knobs, number, rate = 48000) {
  const sound = hear(boardParams(THROUGH, knobs), 0.6, { events: key(number, 0), rate });
  return decibels(amplitude(sound, tunedKeyHz(number), 0.3, 0.6) / MODULE_PEAK);
}

function oscillation(knobs, rate = 48000, events = []) {
  return hear(boardParams(['filter > output1'], { 'filter.response': 10, 'output1.level': 4, ...knobs }), 1.5, {
    rate,
    events,
  });
}

for (const rate of RATES) {
  test(`at ${rate} Hz the filter has four poles at its cut-off, and so falls 24 dB an octave`, () => {
    const knobs = { 'filter.frequency': '221 Hz' };
    for (const number of [45, 57, 69, 81, 93]) {
      assertNear(
        gainDb(knobs, number, rate),
        -40 * Math.log10(1 + (tunedKeyHz(number) / 221) ** 2),
        0.3,
        `the gain at key ${number}`,
      );
    }
    assertNear(gainDb(knobs, 93, rate) - gainDb(knobs, 105, rate), 24, 0.5, 'the slope');
  });

  test(`at ${rate} Hz the filter oscillates at its cut-off, as a near sine of 5 V`, () => {
    for (const hz of [220, 1000, 5000, 9000]) {
      const sound = oscillation({ 'filter.frequency': `${hz} Hz` }, rate);
      const heard = sound.hz(1, 1.5);
      assertNear(1200 * Math.log2(heard / hz), 0, 10, `the error in cents at ${hz} Hz`);
      assertNear(2 * 2 * 3 * amplitude(sound, heard, 1, 1.5), 5, 0.25, 'the volts from peak to peak');
      if (hz < 6000)
        assertBelow(
          decibels(amplitude(sound, 3 * heard, 1, 1.5) / amplitude(sound, heard, 1, 1.5)),
          -40,
          'the third harmonic',
        );
    }
  });
}

test('resonance thins the bass by one plus the feedback, and raises a peak at the cut-off', () => {
  for (const [response, feedback] of [
    [0, 0],
    [2, 1],
    [6, 3],
  ]) {
    assertNear(
      gainDb({ 'filter.frequency': 10, 'filter.response': response }, 57),
      -decibels(1 + feedback),
      0.2,
      `the bass at ${response}`,
    );
  }
  // A small signal, which the peak does not lift into saturation.
  const at = (response) => gainDb({ 'input1.level': 2, 'filter.frequency': '884 Hz', 'filter.response': response }, 81);
  assertNear(at(7) - at(0), decibels(4 / (4 - 3.5)), 0.5, 'the peak');
});

test('below the threshold the filter stays silent', () => {
  assertBelow(oscillation({ 'filter.response': 8 }).peak(), 1e-9);
});

test('the oscillating filter follows 0.2 V an octave, and the keys', () => {
  const knobs = { 'filter.frequency': '500 Hz', 'joystickX.range': '0.4 V' };
  const plain = oscillation(knobs).hz(1, 1.5);
  assertNear(oscillation({ ...knobs, 'joystickX.position': 100 }).hz(1, 1.5) / plain, 4, 0.01);
  assertNear(
    oscillation({ ...knobs, 'filter.tracking': 100 }, 48000, key(67, 0)).hz(1, 1.5) / plain,
    2 ** (7 / 12),
    0.002,
  );
});

test('a hot input saturates the ladder', () => {
  const third = (level) => {
    const params = boardParams(['osc1Sine > output2', 'output2 > filter', 'filter > output1'], {
      'osc1.frequency': '200 Hz',
      'filter.frequency': 10,
      'output2.level': level,
      'output2.pan': 100,
      'output1.level': 2,
    });
    const sound = hear(params, 0.6);
    return decibels(amplitude(sound, 600, 0.3, 0.6) / amplitude(sound, 200, 0.3, 0.6));
  };
  assertNear(third(10) - third(6), 24, 2, 'the rise of the third harmonic over 12 dB');
});

// Vibrato, tremolo and amp sensitivity.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { LFO_WAVES } from '../support/dumps';
import { assertBelow, assertNear, range, swing } from '../support/measure';
import { cutStepsOf, lfoHz, unitsOf, vibratoSemitones } from '../support/vz-laws';
import { note, take, withVoice } from './rig';

const KEY = 100;
const voiceWith = (kind, lfo, ampSensitivity = 7) => withVoice({ modules: [{ ampSensitivity }], [kind]: lfo });
const READERS = {
  vibrato: (sound) => (t) => sound.pitchAt(t) - KEY,
  tremolo: (sound) => (t) => -cutStepsOf(sound.dbAt(KEY, t)),
};
const measure = (kind, lfo, seconds, ampSensitivity?) =>
  swing(READERS[kind](take(voiceWith(kind, lfo, ampSensitivity), seconds + 0.01, note(KEY)).left), 0.01, seconds);

for (const wave of LFO_WAVES) {
  test(`${wave} vibrato has its shape, rate and limits`, () => {
    const { low, high, hz, shape } = measure('vibrato', { wave, depth: 60, rate: 52 }, 1.5);
    assert.equal(shape, wave);
    assertNear(hz, lfoHz(52), 0.02, 'the rate');
    assertNear(high, 1.86, 0.04, 'the top');
    assertNear(low, wave === 'triangle' ? -1.86 : 0, 0.04, 'the bottom');
  });

  test(`${wave} tremolo has its shape and rate, only lowers the level, and does not click`, () => {
    const { low, high, hz, shape } = measure('tremolo', { wave, depth: 20, rate: 52 }, 1.5);
    assert.equal(shape, wave);
    assertNear(hz, lfoHz(52), 0.02, 'the rate');
    assertNear(high, 0, 0.4, 'the top');
    assertNear(low, -20, 0.4, 'the bottom');
    assertBelow(take(voiceWith('tremolo', { wave, depth: 20 }), 1, note(57)).left.clickDb(0.01, 1), -30, 'the click');
  });
}

test('vibrato depth follows its curve, and 0 is none', () => {
  for (const depth of [0, 1, 7, 31, 32, 47, 48, 79, 80, 96, 99]) {
    const { high } = measure('vibrato', { wave: 'square', depth }, 0.2);
    assertNear(high, depth === 0 ? 0 : vibratoSemitones(depth), 0.005 + 0.002 * high, `depth ${depth}`);
  }
});

test('tremolo reaches a module by sevenths of its amp sensitivity', () => {
  for (const sensitivity of range(0, 7)) {
    const { low } = measure('tremolo', { wave: 'square', depth: 35 }, 0.2, sensitivity);
    assertNear(low, -5 * sensitivity, 0.16, `sensitivity ${sensitivity}`);
  }
});

test('tremolo on an exciter changes the timbre', () => {
  const voice = {
    lines: ['phase'],
    modules: [{ depth: 39, ampSensitivity: 7 }, {}],
    tremolo: { wave: 'square', depth: 10, rate: 40 },
  };
  const { left } = take(withVoice(voice), 0.75, note(81));
  const steady = (depth) =>
    take(withVoice({ lines: ['phase'], modules: [{ depth }, {}] }), 0.2, note(81)).left.db(100, 0.1, 0.13);
  const thirdHarmonics = [left.db(100, 0.2, 0.23), left.db(100, 0.6, 0.63)].sort((a, b) => a - b);
  // A step of tremolo is worth two of ENV DEPTH.
  assertNear(thirdHarmonics[0], steady(19), 0.1);
  assertNear(thirdHarmonics[1], steady(39), 0.1);
});

for (const kind of ['vibrato', 'tremolo']) {
  test(`${kind} rate follows its curve`, () => {
    for (const rate of [20, 40, 65, 75, 90, 99]) {
      assertNear(measure(kind, { depth: 30, rate }, 2.6 / lfoHz(rate) + 0.2).hz / lfoHz(rate), 1, 0.01, `rate ${rate}`);
    }
  });

  test(`${kind} waits for its delay and then comes in`, () => {
    for (const delay of [15, 60]) {
      const seconds = 0.01 * unitsOf(delay);
      const read = READERS[kind](take(voiceWith(kind, { depth: 40, rate: 90, delay }), seconds + 0.5, note(KEY)).left);
      const width = (from, to) => swing(read, from, to).high - swing(read, from, to).low;
      const full = kind === 'vibrato' ? 2 * vibratoSemitones(40) : 40;
      assertBelow(width(0.01, seconds - 0.005), full / 100, `the movement before delay ${delay}`);
      assertBelow(full / 20, width(seconds, seconds + 0.06), 'the threshold of movement');
      assertNear(width(seconds + 0.2, seconds + 0.49) / full, 1, 0.07, 'the full movement');
    }
  });

  test(`${kind} starts with each key when MULTI is on, and keeps one time for all keys when it is off`, () => {
    const late = 0.11;
    for (const multi of [true, false]) {
      const setup = voiceWith(kind, { depth: 30, rate: 65, multi });
      const first = READERS[kind](take(setup, 0.6, note(KEY)).left);
      // A very low note is held first, and is cancelled by playing it alone too.
      const { left } = take(setup, 0.6, note(30), note(KEY, late));
      take(setup, 0.6, note(30)).left.samples.forEach((sample, i) => {
        left.samples[i] -= sample;
      });
      const second = READERS[kind](left);
      for (const t of range(0.15, 0.55, 0.02)) {
        assertNear(
          second(t),
          first(multi ? t - late : t),
          kind === 'vibrato' ? 0.02 : 0.15,
          `MULTI ${multi} at ${t} s`,
        );
      }
    }
  });
}

// What levels, envelopes, key follow and velocity do to a module in each role, against support/reference-voice.ts.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { flooredModules, referenceNote } from '../support/reference-voice';
import { RATE, errorFromReferenceDb, note, take, withVoice } from './rig';

const KEY = 48;
const FED = [false, true];
const OFF = { off: true };
const QUIET = { depth: 59, detune: 7 };

/** Each puts the given module into a voice. */
const ROLES = {
  'a heard module': (it) => ({ modules: [it] }),
  'a heard shaper': (it) => ({ lines: ['phase'], modules: [QUIET, it] }),
  "RING's first module": (it) => ({ lines: ['ring'], modules: [it, { detune: 19, depth: 90 }] }),
  "RING's second module": (it) => ({ lines: ['ring'], modules: [{ detune: 19, depth: 90 }, it] }),
  "a PHASE line's exciter": (it) => ({ lines: ['phase'], modules: [it, {}] }),
  'the exciter before an EXT PHASE': (it) => ({ external: FED, modules: [OFF, it, OFF, {}] }),
  'the exciter in a RING': (it) => ({ lines: ['ring'], external: FED, modules: [QUIET, it, OFF, {}] }),
  'the exciter of a PHASE line with EXT PHASE': (it) => ({
    lines: ['mix', 'phase'],
    external: FED,
    modules: [OFF, QUIET, it, {}],
  }),
  'a conduit': (it) => ({ lines: ['phase'], external: FED, modules: [{ depth: 9 }, it, OFF, {}] }),
  'a modulator beside an exciter': (it) => ({ external: FED, modules: [it, { ...OFF, detune: 7 }, OFF, {}] }),
  'a modulator before a PHASE line': (it) => ({
    lines: ['mix', 'phase'],
    external: FED,
    modules: [OFF, it, { ...OFF, detune: 7 }, {}],
  }),
  'a shaper before a PHASE line': (it) => ({
    lines: ['phase', 'phase'],
    external: FED,
    modules: [{ depth: 9 }, it, { ...OFF, detune: 7 }, {}],
  }),
};

const heldAt = (level) => ({ steps: [[99, level]], sustain: 1 });
const SLOPING = [24, 36, 48, 60, 72, 84].map((key, point) => [key, 99 - 6 * point]);
const SETTINGS = [
  OFF,
  ...[0, 9, 39, 69, 99].map((depth) => ({ depth })),
  ...[1, 43, 60, 73, 90].map((level) => ({ envelope: heldAt(level) })),
  { depth: 79, envelope: heldAt(80) },
  { depth: 89, keyFollow: SLOPING },
  { depth: 89, velocity: { sensitivity: 12, curve: 1 } },
];

for (const [role, voiceWith] of Object.entries(ROLES)) {
  test(`${role} follows its depth, level, key follow and velocity, at each OCTAVE`, () => {
    SETTINGS.forEach((setting, index) => {
      const voice = { ...voiceWith(setting), octave: setting.keyFollow ? -1 : (index % 3) - 1 };
      const { samples } = take(withVoice(voice), 0.03, note(KEY, 0, Infinity, { velocity: 80 })).left;
      assertBelow(errorFromReferenceDb(samples, voice, KEY, { velocity: 80 }), -48, JSON.stringify(voice));
    });
  });

  test(`${role} rises from its own lowest level, and moves at the common speed`, () => {
    const steps = [
      [48, 95],
      [52, 20],
      [55, 80],
    ];
    const voice = voiceWith({ depth: 89, envelope: { steps, sustain: 3 } });
    const expected = referenceNote(voice, KEY, RATE, 0.7 * RATE);
    const { samples } = take(withVoice(voice), 0.7, note(KEY)).left;
    const power = (values) => values.subarray(256).reduce((sum, value) => sum + value ** 2, 0);
    const error = power(expected.map((value, frame) => value - samples[frame])) / power(expected);
    assertBelow(decibels(Math.sqrt(error)), -45, 'the error');
  });
}

test('the reference has the floors where owners found them', () => {
  const floors = (...lines) => flooredModules({ lines, external: lines.map((_, line) => line > 0) }).map((m) => m + 1);
  assert.deepEqual(floors('phase'), [1]);
  assert.deepEqual(floors('ring', 'mix'), [2]);
  assert.deepEqual(floors('mix', 'phase'), [3]);
  assert.deepEqual(floors('phase', 'ring'), [1, 2]);
  assert.deepEqual(floors('phase', 'phase'), [1, 3]);
  assert.deepEqual(floors('mix', 'mix', 'phase', 'ring'), [2, 5, 6]);
});

test('levels 89, 73, 50 and 1 lie 2.8, 10.0, 21.4 and 46.1 dB below level 99', () => {
  for (const [level, db] of Object.entries({ 89: -2.8, 73: -10, 50: -21.4, 1: -46.1 })) {
    const { left } = take(withVoice({ modules: [{ envelope: heldAt(Number(level)) }] }), 0.1, note(81));
    assertNear(left.db(81, 0.02, 0.1), db, 0.06, `level ${level}`);
  }
});

test('RING gives its first module a third harmonic of about a fortieth', () => {
  const { left } = take(withVoice({ lines: ['ring'], modules: [{}, { ...OFF, detune: 48 }] }), 0.5, note(57));
  const sideband = (harmonic) => left.db(57 + 12 * Math.log2(16 + harmonic), 0.1, 0.5);
  // Bessel functions of pi / 4 times the gain: J3 / J1.
  assertNear(sideband(3) - sideband(1), decibels(0.00946 / 0.3604), 0.1);
});

// Amplitude and pitch envelopes, read from the level and pitch of a high sine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ampLevel } from '../support/dumps';
import { assertBelow, assertNear, range } from '../support/measure';
import { STEP_DB, levelDb, rateCode, semitonesPerSecond, stepsPerSecond } from '../support/vz-laws';
import { errorFromReferenceDb, note, ringing, take, withVoice } from './rig';

const KEY = 105;

/** The value after so long on a way from `value` through [rate, target] steps. */
function walk(value, steps, seconds, slopeOf) {
  for (const [rate, target] of steps) {
    const slope = slopeOf(rateCode(rate));
    const needed = Math.abs(target - value) / slope;
    if (seconds < needed) return value + Math.sign(target - value) * slope * seconds;
    [value, seconds] = [target, seconds - needed];
  }
  return value;
}

/** `held` and `released` name the steps that must run before and after the key-off. */
function expectedAt(steps, { held, keyOff = Infinity, released = [] }, slopeOf) {
  const pick = (numbers) => numbers.map((number) => steps[number - 1]);
  return (t) =>
    walk(walk(0, pick(held), Math.min(t, keyOff), slopeOf), pick(released), Math.max(t - keyOff, 0), slopeOf);
}

function assertLevels(envelope, course, seconds, module = 0) {
  const { left } = take(
    withVoice({ modules: [...Array(module), { envelope }] }),
    seconds + 0.01,
    note(KEY, 0, course.keyOff),
  );
  const stepsAt = expectedAt(
    envelope.steps.map(([rate, level]) => [rate, ampLevel(level)]),
    course,
    stepsPerSecond,
  );
  for (const t of range(0.01, seconds, 0.007)) {
    if (stepsAt(t) > 20) assertNear(left.dbAt(KEY, t), STEP_DB * (stepsAt(t) - 127), 0.3, `the level at ${t} s`);
    else assertBelow(left.dbAt(KEY, t), -64, `the level at ${t} s`);
  }
}

const EIGHT = [
  [66, 99],
  [55, 60],
  [60, 90],
  [50, 70],
  [62, 40],
  [58, 85],
  [45, 75],
  [60, 0],
];

test('in each module, eight steps run through when there is no sustain step', () => {
  for (const module of range(0, 7)) assertLevels({ steps: EIGHT }, { held: range(1, 8) }, 0.9, module);
});

test('each step can be the sustain step, which holds until the key-off', () => {
  for (const sustain of range(1, 7)) {
    assertLevels(
      { steps: EIGHT, sustain },
      { held: range(1, sustain), keyOff: 0.7, released: range(sustain + 1, 8) },
      1.4,
    );
  }
});

test('a key-off before the sustain step goes to the step after it, from the present level', () => {
  assertLevels({ steps: EIGHT, sustain: 5 }, { held: range(1, 5), keyOff: 0.1, released: [6, 7, 8] }, 0.5);
});

test('a key-off with no sustain step goes to the end step', () => {
  assertLevels(
    {
      steps: [
        [99, 99],
        [20, 0],
        [50, 0],
      ],
    },
    { held: [1, 2], keyOff: 0.2, released: [3] },
    0.7,
  );
});

test('steps after the end step do not exist', () => {
  assertLevels(
    {
      steps: [
        [70, 99],
        [60, 0],
        [99, 99],
        [10, 0],
      ],
      end: 2,
    },
    { held: [1, 2] },
    0.4,
  );
});

test('a step to the present level takes no time, however slow', () => {
  assertLevels(
    {
      steps: [
        [99, 99],
        [0, 99],
        [0, 99],
        [50, 0],
      ],
    },
    { held: [1, 4] },
    0.5,
  );
});

test('an end level above 0 is held, and fades after the key-off', () => {
  const { left } = take(
    withVoice({
      modules: [
        {
          envelope: {
            steps: [
              [99, 99],
              [70, 80],
            ],
          },
        },
      ],
    }),
    1.5,
    note(KEY, 0, 0.5),
  );
  assertNear(left.db(KEY, 0.3, 0.5), levelDb(80), 0.05);
  assert.equal(left.peak(1.2, 1.5), 0);
});

test('rates give the tabulated slopes, down and up', () => {
  const DB_PER_SECOND = { 0: 0.75, 10: 2.2, 20: 6.7, 30: 21, 40: 66, 50: 192, 60: 574, 70: 1720, 80: 5360 };
  for (const [rate, slope] of Object.entries(DB_PER_SECOND)) {
    const span = Math.min(30 / slope, 0.5);
    const measure = (steps) => {
      const { left } = take(withVoice({ modules: [{ envelope: { steps } }] }), span + 0.01, note(117));
      return (left.dbAt(117, 0.003 + span) - left.dbAt(117, 0.003)) / span;
    };
    assertNear(
      measure([
        [99, 99],
        [Number(rate), 0],
      ]) / slope,
      -1,
      0.03,
      `the fall at rate ${rate}`,
    );
    assertNear(
      measure([
        [99, 20],
        [Number(rate), 99],
      ]) / slope,
      1,
      0.03,
      `the rise at rate ${rate}`,
    );
  }
});

test('the fastest attacks take 4.6 and 1.7 ms', () => {
  for (const [rate, seconds] of [
    [90, 0.0046],
    [99, 0.0017],
  ]) {
    const { left } = take(withVoice({ modules: [{ envelope: ringing(99, rate) }] }), 0.01, note(120));
    // A ramp that is straight in decibels holds as much energy as the last 4.34 dB of it would at full level.
    const missing = 0.01 - left.fullLevelSeconds(0, 0.01);
    assertNear(missing / (1 - 4.34 / (127 * STEP_DB)), seconds, 0.00008, `the attack at rate ${rate}`);
  }
});

test('step level, depth and total level each go down 0.613 dB a step, and 0 is silent', () => {
  const VOICES = {
    level: (value) => ({
      modules: [
        {
          envelope: {
            steps: [
              [99, value],
              [99, 0],
            ],
            sustain: 1,
          },
        },
      ],
    }),
    depth: (value) => ({ modules: [{ depth: value }] }),
    totalLevel: (value) => ({ totalLevel: value }),
  };
  for (const [name, voice] of Object.entries(VOICES)) {
    const play = (value) => take(withVoice(voice(value)), 0.05, note(KEY)).left;
    for (const value of [99, 98, 89, 50, 1])
      assertNear(play(value).db(KEY, 0.01, 0.05), levelDb(value), 0.02, `${name} ${value}`);
    assert.equal(play(0).peak(), 0, name);
  }
});

test('depth moves a whole envelope down and keeps its slopes', () => {
  const { left } = take(
    withVoice({
      modules: [
        {
          depth: 79,
          envelope: {
            steps: [
              [99, 99],
              [50, 70],
              [99, 0],
            ],
            sustain: 2,
          },
        },
      ],
    }),
    0.3,
    note(KEY),
  );
  assertNear(left.dbAt(KEY, 0.05), levelDb(79) - 192 * (0.05 - 0.0014), 0.1);
  assertNear(left.dbAt(KEY, 0.25), levelDb(50), 0.05);
});

test("an exciter's step level moves along the depth curve, and total level leaves the timbre alone", () => {
  const voice = {
    lines: ['phase'],
    modules: [
      {
        depth: 89,
        envelope: {
          steps: [
            [99, 69],
            [99, 0],
          ],
          sustain: 1,
        },
      },
      {},
    ],
    totalLevel: 79,
  };
  const restored = take(withVoice(voice), 0.03, note(55)).left.samples.map(
    (sample) => sample * 10 ** (-levelDb(79) / 20),
  );
  assertBelow(errorFromReferenceDb(restored, { lines: ['phase'], modules: [{ depth: 59 }, {}] }, 55), -50);
});

test('a note ends with its heard modules, whatever an exciter still does', () => {
  const { left } = take(
    withVoice({ lines: ['phase'], modules: [{ envelope: ringing(0) }, {}] }),
    0.7,
    note(60, 0, 0.1),
  );
  assert.ok(left.peak(0, 0.1) > 0.1);
  assert.equal(left.peak(0.6, 0.7), 0);
});

function assertPitches(pitch, semitonesPerLevel, course) {
  const { left } = take(withVoice({ modules: [{ envelope: ringing(0) }], pitch }), 1.01, note(93, 0, course.keyOff));
  const offsetAt = expectedAt(
    pitch.envelope.steps.map(([rate, level]) => [rate, level * semitonesPerLevel]),
    course,
    semitonesPerSecond,
  );
  for (const t of range(0.01, 1, 0.007)) assertNear(left.pitchAt(t), 93 + offsetAt(t), 0.15, `the pitch at ${t} s`);
}

const CONTOUR = [
  [52, 12],
  [50, 4],
  [45, 7],
  [54, -8],
  [48, -3],
  [40, -5],
  [50, 3],
  [42, 0],
];

test('the pitch envelope runs its eight steps in both ranges, scaled by its depth', () => {
  assertPitches({ envelope: { steps: CONTOUR }, wide: true }, 1, { held: range(1, 8) });
  assertPitches({ envelope: { steps: CONTOUR } }, 0.25, { held: range(1, 8) });
  assertPitches({ envelope: { steps: CONTOUR }, wide: true, depth: 21 }, 1 / 3, { held: range(1, 8) });
  assertPitches({ envelope: { steps: CONTOUR }, wide: true, depth: 0 }, 0, { held: [] });
});

test('the pitch envelope sustains and releases, and keeps its end level', () => {
  assertPitches({ envelope: { steps: CONTOUR, sustain: 3, end: 6 }, wide: true }, 1, {
    held: [1, 2, 3],
    keyOff: 0.5,
    released: [4, 5, 6],
  });
  assertPitches({ envelope: { steps: CONTOUR, end: 7 }, wide: true }, 1, { held: [1, 2], keyOff: 0.15, released: [7] });
});

test('the pitch envelope reaches 63 semitones each way, at the fastest rate within 4 ms', () => {
  for (const [key, level] of [
    [45, 63],
    [127, -63],
  ]) {
    const pitch = {
      envelope: {
        steps: [
          [99, level],
          [99, 0],
        ],
        sustain: 1,
      },
      wide: true,
    };
    assertNear(take(withVoice({ pitch }), 0.02, note(key)).left.pitch(0.004, 0.014), key + level, 0.05);
  }
});

// Amplitude envelopes, read from the level of a high sine.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { ampLevel } from '../support/dumps';
import { assertBelow, assertNear, range } from '../support/measure';
import { STEP_DB, cutDb, cutStepsOf, gainOf, levelDb, outputDb, stepsPerSecond } from '../support/vz-laws';
import { expectedAt } from '../support/envelope-course';
import { errorFromReferenceDb, note, ringing, take, withVoice } from './rig';

const KEY = 105;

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
    if (stepsAt(t) > 20) assertNear(left.dbAt(KEY, t), cutDb(127 - stepsAt(t)), 0.3, `the level at ${t} s`);
    else assertBelow(left.dbAt(KEY, t), cutDb(105.5), `the level at ${t} s`);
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
  const DB_PER_SECOND = { 0: 0.805, 10: 2.41, 20: 7.24, 30: 22.5, 40: 70.8, 50: 206, 60: 618, 70: 1850, 80: 5770 };
  for (const [rate, slope] of Object.entries(DB_PER_SECOND)) {
    const span = Math.min(20 / slope, 0.5);
    const measure = (steps) => {
      const { left } = take(withVoice({ modules: [{ envelope: { steps } }] }), span + 0.01, note(117));
      const [from, to] = [0.003, 0.003 + span].map((seconds) => cutStepsOf(left.dbAt(117, seconds)));
      return (STEP_DB * (from - to)) / span;
    };
    assertNear(
      measure([
        [99, 90],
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

test('the fastest attacks take 3.5 and 1.3 ms', () => {
  for (const [rate, seconds] of [
    [90, 0.00352],
    [99, 0.00129],
  ]) {
    const { left } = take(withVoice({ modules: [{ envelope: ringing(99, rate) }] }), 0.01, note(120));
    const energyShare = range(0.5, 127).reduce((sum, steps) => sum + (gainOf(steps) / gainOf(127)) ** 2, 0) / 127;
    const missing = 0.01 - left.fullLevelSeconds(0, 0.01);
    assertNear(missing / (1 - energyShare), seconds, 0.00008, `the attack at rate ${rate}`);
  }
});

test('step level and depth follow the sine law, total level goes down 0.503 dB a step, and 0 is silent', () => {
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
      assertNear(
        play(value).db(KEY, 0.01, 0.05),
        (name === 'totalLevel' ? outputDb : levelDb)(value),
        0.02,
        `${name} ${value}`,
      );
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
  assertNear(left.dbAt(KEY, 0.05), cutDb(20 + (206 / STEP_DB) * (0.05 - 0.0011)), 0.1);
  assertNear(left.dbAt(KEY, 0.25), levelDb(50), 0.05);
});

test('total level leaves the timbre alone', () => {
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
    (sample) => sample * 10 ** (-outputDb(79) / 20),
  );
  assertBelow(errorFromReferenceDb(restored, voice, 55), -50);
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

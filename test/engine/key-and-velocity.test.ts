// The ten key-follow curves and the eight velocity curves.
import { test } from 'vitest';
import { assertNear, range } from '../support/measure';
import {
  along,
  cutDb,
  cutStepsOf,
  levelDb,
  rateCode,
  semitonesPerSecond,
  stepsPerSecond,
  velocityCurve,
} from '../support/vz-laws';
import { note, take, withVoice } from './rig';

const POINT_KEYS = [62, 70, 82, 90, 100, 108];
const PLAYED_KEYS = [56, 62, 66, 70, 76, 82, 86, 90, 95, 100, 104, 108, 115];
const curveOf = (values) => POINT_KEYS.map((key, point) => [key, values[point]]);
const HELD_OCTAVE = {
  envelope: {
    steps: [
      [99, 12],
      [99, 0],
    ],
    sustain: 1,
  },
  wide: true,
};

/** Plays one [key, velocity] after another, and gives the sound with each one's start. */
function inTurn(voice, presses, seconds, check) {
  const gap = seconds + 0.02;
  const events = presses.map(([key, velocity], i) => note(key, i * gap, i * gap + seconds, { velocity }));
  const { left } = take(withVoice(voice), presses.length * gap, events);
  presses.forEach(([key, velocity], i) => check(left, i * gap, key, velocity));
}

const ACROSS_KEYS = PLAYED_KEYS.map((key) => [key, 127]);
const ACROSS_VELOCITIES = [1, 20, 63, 64, 100, 127].map((velocity) => [93, velocity]);

test('each module follows its own level curve', () => {
  for (const module of range(0, 7)) {
    const keyFollow = curveOf(range(0, 5).map((point) => 99 - ((point * 23 + module * 7) % 50)));
    inTurn({ modules: [...Array(module), { keyFollow }] }, ACROSS_KEYS, 0.08, (sound, start, key) => {
      assertNear(
        sound.db(key, start + 0.02, start + 0.08),
        levelDb(along(keyFollow, key)),
        0.05,
        `M${module + 1} on key ${key}`,
      );
    });
  }
});

test("the pitch envelope's depth follows its curve", () => {
  const keyFollow = curveOf([63, 10, 40, 0, 55, 20]);
  inTurn({ pitch: { ...HELD_OCTAVE, keyFollow } }, ACROSS_KEYS, 0.15, (sound, start, key) => {
    assertNear(sound.pitch(start + 0.05, start + 0.15), key + (12 * along(keyFollow, key)) / 63, 0.02, `key ${key}`);
  });
});

/** The decay is step 2; step 3 silences the note at the key-off. */
const decay = (velocitySteps = []) => ({
  steps: [
    [99, 79],
    [20, 0],
    [99, 0],
  ],
  velocitySteps,
});
const fallPerSecond = (sound, key, start) =>
  (cutStepsOf(sound.dbAt(key, start + 0.13)) - cutStepsOf(sound.dbAt(key, start + 0.03))) / 0.1;

test('the rate curve speeds up amplitude and pitch envelopes', () => {
  const keyFollow = curveOf([0, 10, 22, 5, 16, 30]);
  const codeAt = (key) =>
    rateCode(20) +
    Math.round(
      along(
        keyFollow.map(([at, rate]) => [at, rateCode(rate)]),
        key,
      ),
    );
  inTurn({ modules: [{ envelope: decay() }], rates: { keyFollow } }, ACROSS_KEYS, 0.15, (sound, start, key) => {
    assertNear(fallPerSecond(sound, key, start) / stepsPerSecond(codeAt(key)), 1, 0.02, `the decay on key ${key}`);
  });
  const pitch = { envelope: { steps: [[20, -63]] }, wide: true };
  inTurn({ pitch, rates: { keyFollow } }, ACROSS_KEYS.slice(4), 0.15, (sound, start, key) => {
    assertNear(
      (key - sound.pitchAt(start + 0.1)) / (0.1 * semitonesPerSecond(codeAt(key))),
      1,
      0.03,
      `the fall on key ${key}`,
    );
  });
});

test('rate and rate curve together stop at the fastest rate', () => {
  const attack = (rate, keyFollow) => {
    const voice = { modules: [{ envelope: { steps: [[rate, 99]] } }], rates: { keyFollow } };
    return take(withVoice(voice), 0.01, note(110)).left.onset(0.1);
  };
  assertNear(attack(90, curveOf(Array(6).fill(99))), attack(99, undefined), 0);
});

for (const curve of range(1, 8)) {
  test(`velocity curve ${curve} acts on level, pitch envelope and flagged rates`, () => {
    const sensitivity = 8 + curve;
    const velocity = { sensitivity, curve };
    const loss = (played) => (sensitivity / 31) * (1 - velocityCurve(curve, played));
    inTurn({ modules: [...Array(curve - 1), { velocity }] }, ACROSS_VELOCITIES, 0.05, (sound, start, key, played) => {
      assertNear(sound.db(key, start + 0.01, start + 0.05), cutDb(99 * loss(played)), 0.05, `the level at ${played}`);
    });
    inTurn({ pitch: { ...HELD_OCTAVE, velocity } }, ACROSS_VELOCITIES, 0.05, (sound, start, key, played) => {
      assertNear(
        sound.pitch(start + 0.01, start + 0.05),
        key + 12 * (1 - loss(played)),
        0.02,
        `the pitch at ${played}`,
      );
    });
    inTurn(
      { modules: [{ envelope: decay([2]) }], rates: { velocity } },
      ACROSS_VELOCITIES,
      0.15,
      (sound, start, key, played) => {
        const code = rateCode(20) + Math.round(2 * sensitivity * velocityCurve(curve, played));
        assertNear(fallPerSecond(sound, key, start) / stepsPerSecond(code), 1, 0.02, `the decay at ${played}`);
      },
    );
  });
}

test('velocity leaves alone what has no sensitivity or no flag, and reaches flagged pitch steps', () => {
  const rates = { velocity: { sensitivity: 12, curve: 3 } };
  inTurn({ modules: [{ envelope: decay([1, 3]) }], rates }, ACROSS_VELOCITIES, 0.15, (sound, start, key) => {
    assertNear(sound.dbAt(key, start + 0.1), cutDb(20 + 0.1 * stepsPerSecond(rateCode(20))), 0.05);
  });
  const pitch = { envelope: { steps: [[20, 63]], velocitySteps: [1] }, wide: true };
  const { left } = take(withVoice({ pitch, rates }), 0.21, note(93));
  assertNear(left.pitchAt(0.2), 93 + 0.2 * semitonesPerSecond(rateCode(20) + 24), 0.05);
});

test('depth, key follow and velocity add up as level steps', () => {
  const module = { depth: 90, keyFollow: curveOf(Array(6).fill(85)), velocity: { sensitivity: 10, curve: 4 } };
  assertNear(
    take(withVoice({ modules: [module] }), 0.05, note(93)).left.db(93, 0.01, 0.05),
    cutDb(9 + 14 + 990 / 31),
    0.05,
  );
});

// The pitch envelope, read from the pitch of a sine.
import { test } from 'vitest';
import { assertNear, range } from '../support/measure';
import { semitonesPerSecond } from '../support/vz-laws';
import { expectedAt } from '../support/envelope-course';
import { note, ringing, take, withVoice } from './rig';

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

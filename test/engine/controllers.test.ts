// The four assignable controllers with each of their targets, portamento and solo.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { CONTROLLERS } from '../support/dumps';
import { assertNear, range, swing } from '../support/measure';
import { rateCode, stepsPerSecond, cutDb, lfoHz, unitsOf, vibratoSemitones } from '../support/vz-laws';
import { control, midi, note, take, withOperation, withVoice } from './rig';

const KEY = 100;
const WHEEL_2 = { 'settings.wheel2Controller': 20 };
const SENSITIVE = { modules: [{ ampSensitivity: 7 }] };
const MOVES = {
  aftertouch: (value) => midi(0, 0xd0, value),
  wheel1: (value) => control(0, 1, value),
  wheel2: (value) => control(0, 20, value),
  foot: (value) => control(0, 4, value),
};

function playAssigned(controller, target, sensitivity, value, voice = {}, events = note(KEY)) {
  const parts = [{ [controller]: { sensitivity, targets: [target] } }];
  // The other three go to the far end, and must do nothing.
  const moves = CONTROLLERS.map((each) => MOVES[each](each === controller ? value : 127 - value));
  return take(withOperation({ layout: '1+2', parts }, { ...SENSITIVE, ...voice }, WHEEL_2), 0.8, moves, events).left;
}

const pitchSwing = (sound) => swing((t) => sound.pitchAt(t) - KEY, 0.02, 0.79);
const levelSwing = (sound) => swing((t) => sound.dbAt(KEY, t), 0.02, 0.79);

for (const controller of CONTROLLERS) {
  describe(controller, () => {
    const play = playAssigned.bind(undefined, controller);

    test('adds to vibrato depth and rate', () => {
      const voice = { vibrato: { wave: 'square', depth: 10, rate: 65 } };
      assertNear(pitchSwing(play('vibratoDepth', 40, 127, voice)).high, vibratoSemitones(50), 0.01);
      assertNear(pitchSwing(play('vibratoDepth', 40, 0, voice)).high, vibratoSemitones(10), 0.01);
      assertNear(pitchSwing(play('vibratoRate', 20, 127, voice)).hz, lfoHz(85), 0.1);
    });

    test('adds to tremolo depth and rate', () => {
      const voice = { tremolo: { wave: 'square', depth: 10, rate: 65 } };
      assertNear(levelSwing(play('tremoloDepth', 30, 64, voice)).low, cutDb(10 + (30 * 64) / 127), 0.15);
      assertNear(levelSwing(play('tremoloRate', 20, 127, voice)).hz, lfoHz(85), 0.1);
    });

    test('bends up or down, by an octave at most', () => {
      assertNear(play('pitchUp', 99, 127).pitch(0.1, 0.3), KEY + 12, 0.01);
      assertNear(play('pitchDown', 33, 64).pitch(0.1, 0.3), KEY - (4 * 64) / 127, 0.01);
    });

    test('lengthens the glide', () => {
      const sound = play('portamentoTime', 40, 127, {}, [note(88, 0, 0.05), note(KEY, 0.1)]);
      assertNear(sound.pitchAt(0.1 + (0.01 * unitsOf(40)) / 2), 94, 0.1);
    });

    test('opens the envelope bias', () => {
      for (const value of [0, 64, 127])
        assertNear(play('bias', 40, value).db(KEY, 0.1, 0.2), cutDb(40 * (1 - value / 127)), 0.05);
    });

    test('works the other way with a negative sensitivity', () => {
      assertNear(play('pitchUp', -99, 127).pitch(0.1, 0.3), KEY - 12, 0.01);
      assertNear(
        pitchSwing(play('vibratoDepth', -30, 127, { vibrato: { wave: 'square', depth: 50 } })).high,
        vibratoSemitones(20),
        0.01,
      );
      for (const value of [0, 127])
        assertNear(play('bias', -40, value).db(KEY, 0.1, 0.2), cutDb((40 * value) / 127), 0.05);
    });
  });
}

test('bias goes by amp sensitivity, and a foot control that has never moved is open', () => {
  for (const ampSensitivity of [0, 3]) {
    assertNear(
      playAssigned('wheel1', 'bias', 70, 0, { modules: [{ ampSensitivity }] }).db(KEY, 0.1, 0.2),
      cutDb(10 * ampSensitivity),
      0.05,
    );
  }
  const setup = withOperation({ parts: [{ foot: { sensitivity: 99, targets: ['bias'] } }] }, SENSITIVE);
  assertNear(take(setup, 0.2, note(KEY)).left.db(KEY, 0.1, 0.2), 0, 0.05);
});

test('controllers on one target add up, and each part has its own assignments', () => {
  const up = { sensitivity: 33, targets: ['pitchUp'] };
  const setup = withOperation(
    { layout: '1+2', parts: [{ wheel1: up, aftertouch: up }, { wheel1: { ...up, targets: ['pitchDown'] } }] },
    {},
  );
  const { left, right } = take(setup, 0.3, note(72), control(0.05, 1, 127), midi(0.05, 0xd0, 127));
  assertNear(left.pitch(0.1, 0.3), 80, 0.01);
  assertNear(right.pitch(0.1, 0.3), 68, 0.01);
});

test('wheel 2 answers only to its number, and to none at first', () => {
  const parts = [{ wheel2: { sensitivity: 99, targets: ['pitchUp'] } }];
  const pitchAfter = (params, numbers) =>
    take(
      withOperation({ parts }, {}, params),
      0.2,
      numbers.map((n) => control(0, n, 127)),
      note(60),
    ).left.pitch(0.1, 0.2);
  assertNear(pitchAfter({}, range(11, 31)), 60, 0.01);
  assertNear(pitchAfter({ 'settings.wheel2Controller': 31 }, range(11, 30)), 60, 0.01);
  assertNear(pitchAfter({ 'settings.wheel2Controller': 31 }, [31]), 72, 0.01);
});

test('in a new instance the modulation wheel brings vibrato', () => {
  assertNear(
    pitchSwing(take(withVoice({ vibrato: { wave: 'square' } }), 0.8, control(0, 1, 127), note(KEY)).left).high,
    vibratoSemitones(50),
    0.01,
  );
});

const playPart = (part, ...events) => take(withOperation({ parts: [part] }, {}), 1, events).left;

test('portamento takes a constant time, or that time for each octave', () => {
  const seconds = 0.01 * unitsOf(29);
  for (const interval of [6, -24]) {
    for (const constantRate of [false, true]) {
      const sound = playPart({ portamento: 29, constantRate }, note(KEY - interval, 0, 0.1), note(KEY, 0.2));
      const duration = constantRate ? (seconds * Math.abs(interval)) / 12 : seconds;
      assertNear(sound.pitchAt(0.01), KEY - interval, 0.05, 'the first note');
      for (const share of [0.1, 0.5, 0.9, 1.1])
        assertNear(sound.pitchAt(0.2 + share * duration), KEY - interval * Math.max(1 - share, 0), 0.06);
    }
  }
});

test('controller 5 sets the portamento time, and 65 switches it', () => {
  const jump = [note(88, 0, 0.1), note(KEY, 0.2)];
  assertNear(playPart({}, control(0, 5, 50), jump).pitchAt(0.2 + (0.01 * unitsOf(39)) / 2), 94, 0.06);
  assertNear(playPart({ portamento: 50 }, control(0, 65, 0), jump).pitchAt(0.21), KEY, 0.02);
  assertNear(playPart({ portamento: 29 }, control(0, 65, 0), control(0.15, 65, 127), jump).pitchAt(0.35), 94, 0.06);
});

test('solo plays the last key, and goes back through those still down', () => {
  const sound = playPart(
    { solo: true },
    note(88, 0, 0.7),
    note(92, 0.1, 0.3),
    note(95, 0.15, 0.5),
    note(KEY, 0.2, 0.4),
  );
  for (const [seconds, key] of [
    [0.05, 88],
    [0.12, 92],
    [0.17, 95],
    [0.25, KEY],
    [0.35, KEY],
    [0.45, 95],
    [0.6, 88],
  ]) {
    assertNear(sound.pitchAt(seconds), key, 0.02, `the pitch at ${seconds} s`);
    assertNear(sound.dbAt(key, seconds), 0, 0.05);
  }
  assert.ok(sound.peak(0.9, 1) < 1e-5);
});

test('in solo only overlapping keys glide, and only separate ones restart the envelopes', () => {
  const voice = {
    modules: [
      {
        envelope: {
          steps: [
            [99, 99],
            [30, 0],
            [99, 0],
          ],
        },
      },
    ],
  };
  const play = (keyOff) =>
    take(withOperation({ parts: [{ solo: true, portamento: 19 }] }, voice), 0.7, note(88, 0, keyOff), note(KEY, 0.3))
      .left;
  assertNear(play(0.35).pitchAt(0.4), 94, 0.06);
  assertNear(play(0.35).dbAt(KEY, 0.6), cutDb(0.6 * stepsPerSecond(rateCode(30))), 0.1);
  assertNear(play(0.25).pitchAt(0.31), KEY, 0.02);
  assertNear(play(0.25).dbAt(KEY, 0.6), cutDb(0.3 * stepsPerSecond(rateCode(30))), 0.1);
});

test('Mono and Poly switch solo', () => {
  const { left } = take(
    withVoice(),
    0.8,
    control(0, 126, 1),
    note(60),
    note(64),
    control(0.4, 127, 0),
    note(67, 0.4),
    note(72, 0.4),
  );
  assert.deepEqual([left.keys(0.05), left.keys(0.45)], [[64], [67, 72]]);
});

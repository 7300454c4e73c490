// Keys, polyphony, stealing, pedals and the messages that end notes.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertBelow, assertNear, range } from '../support/measure';
import { A4_HZ, MODULE_PEAK, rateCode, stepsPerSecond, cutDb, fixedHz, volumeDb } from '../support/vz-laws';
import {
  NUMBERED_BANK,
  RATE,
  VZ_MIDI,
  bend,
  control,
  midi,
  note,
  program,
  ringing,
  set,
  take,
  withAreas,
  withVoice,
} from './rig';

const chord = (keys, from = 0, to = Infinity) => keys.map((key, i) => note(key, from + i / 2000, to));
const LONG_TAIL = { modules: [{ envelope: ringing(5) }] };
const SOFT_ATTACK = { modules: [{ envelope: ringing(5, 70) }] };

test('16 notes sound, and the 17th takes the oldest', () => {
  const { left } = take(withVoice(), 0.8, chord(range(60, 75)), note(90, 0.4));
  assert.deepEqual(left.keys(0.05), range(60, 75));
  assert.deepEqual(left.keys(0.45), [...range(61, 75), 90]);
});

test('a released note is taken before any held one', () => {
  const { left } = take(withVoice(LONG_TAIL), 0.5, chord(range(60, 75)), midi(0.05, 0x80, 70, 0), note(90, 0.1));
  assert.deepEqual(left.keys(0.15), [...range(60, 69), ...range(71, 75), 90]);
});

test('polyphony can be raised to 64', () => {
  const { left } = take(withVoice({}, { 'settings.polyphony': 64 }), 0.8, chord(range(56, 119)), note(120, 0.4));
  assert.deepEqual(left.keys(0.05), range(56, 119));
  assert.deepEqual(left.keys(0.45), range(57, 120));
});

test('stolen and repeated notes make no click, and do not pile up', () => {
  const stolen = take(
    withVoice(SOFT_ATTACK),
    0.6,
    chord(range(36, 51)),
    range(0, 15).map((i) => note(52 + (i % 8), 0.1 + i * 0.0237)),
  );
  assertBelow(stolen.left.clickDb(0.08, 0.6), -40, 'the click of stealing');
  const repeated = take(
    withVoice(SOFT_ATTACK),
    0.8,
    range(0, 7).map((i) => note(57, i * 0.0613, i * 0.0613 + 0.05)),
    note(57, 0.5),
  );
  assertBelow(repeated.left.clickDb(0.01, 0.8), -40, 'the click of repeating');
  assertNear(repeated.left.db(57, 0.6, 0.8), 0, 0.05);
});

test('attack and release are timed to the sample, wherever that is in a block', () => {
  const voice = withVoice({ modules: [{ envelope: ringing(80) }] });
  const playAt = (frame) =>
    take(voice, 0.06, note(81, frame / RATE, (frame + 1001) / RATE)).left.samples.subarray(frame - 50, frame + 2000);
  const first = playAt(128);
  for (const frame of [129, 130, 131, 191, 511, 513]) {
    assertBelow(
      Math.max(...playAt(frame).map((sample, i) => Math.abs(sample - first[i]))),
      MODULE_PEAK / 100,
      `the difference at ${frame}`,
    );
  }
  const endOf = (offFrame) => take(voice, 0.03, note(120, 0, offFrame / RATE)).left.fullLevelSeconds() * RATE;
  for (const later of [1, 2, 3, 4, 37, 64])
    assertNear(endOf(600 + later) - endOf(600), later, 0.5, 'the added length in samples');
});

test('a note-on with velocity 0 is a note-off', () => {
  assert.deepEqual(take(withVoice(), 0.4, chord([60, 64]), midi(0.05, 0x90, 60, 0)).left.keys(0.1), [64]);
});

test('the pedal holds released keys, and lets go of only those', () => {
  const { left } = take(
    withVoice(),
    0.9,
    note(60, 0, 0.1),
    control(0.05, 64, 64),
    note(64, 0.1, 0.11),
    note(67),
    control(0.5, 64, 63),
  );
  assert.deepEqual(left.keys(0.15), [60, 64, 67]);
  assert.deepEqual(left.keys(0.55), [67]);
});

test('one key on two channels is two notes', () => {
  const { left } = take(withVoice(), 1.3, note(60, 0, 0.1), note(60, 0.02, 0.6, { channel: 1 }));
  assertNear(left.db(60, 0.2, 0.5), 0, 0.05);
  assert.equal(left.peak(1.2, 1.3), 0);
});

test('nothing hangs when pedals overlap on several channels, or the channel or mode changes under them', () => {
  const held = [0, 1, 2].map((channel) => [control(0, 64, 127, channel), note(60 + channel, 0.01, 0.05, { channel })]);
  for (const setup of [withVoice(), withAreas([]), withVoice({}, { 'settings.mpe.on': 1 })]) {
    for (const change of [
      [],
      set(0.1, 'settings.channel', 9),
      set(0.1, 'settings.mode', 1),
      set(0.1, 'settings.mode', 3),
      set(0.1, 'settings.mpe.on', 0),
    ]) {
      const { left } = take(
        setup,
        0.8,
        held,
        change,
        [1, 2, 0].map((channel, i) => control(0.15 + i / 100, 64, 0, channel)),
      );
      assert.ok(left.peak(0.11, 0.15) > MODULE_PEAK);
      assert.equal(left.peak(0.7, 0.8), 0, JSON.stringify(change));
    }
  }
});

test('All Notes Off releases, pedal or not, and All Sound Off cuts the tails too, without a click', () => {
  const play = (number) =>
    take(
      withVoice({ modules: [{ envelope: ringing(40) }] }, VZ_MIDI),
      0.8,
      control(0, 64, 127),
      note(57),
      control(0.1, number, 0),
    ).left;
  for (const number of [123, 124, 125])
    assertNear(
      play(number).dbAt(57, 0.3),
      cutDb(0.2 * stepsPerSecond(rateCode(40))),
      0.3,
      `the level after controller ${number}`,
    );
  const cut = play(120);
  assertBelow(cut.db(57, 0.11, 0.2), -60);
  assertBelow(cut.clickDb(0.05, 0.2), -40, 'the click');
  assert.equal(cut.peak(0.7, 0.8), 0);
});

test('both end notes from before a change of voice, mode or channel, in every mode', () => {
  const CHANGES = [
    program(0.03, 5),
    set(0.03, 'settings.channel', 5),
    ...range(0, 3).map((mode) => set(0.03, 'settings.mode', mode)),
  ];
  for (const mode of range(0, 3)) {
    for (const change of CHANGES) {
      for (const number of [120, 123]) {
        const { left } = take(
          { sysex: NUMBERED_BANK, params: { 'settings.mode': mode } },
          0.6,
          note(40),
          change,
          control(0.06, number, 0),
        );
        assert.ok(left.peak(0.04, 0.06) > MODULE_PEAK / 2);
        assert.equal(left.peak(0.55, 0.6), 0, `mode ${mode}, ${JSON.stringify(change)}, controller ${number}`);
      }
    }
  }
});

test('Reset All Controllers centres the bend, closes the wheel and lifts the pedal, but keeps the volume', () => {
  const moved = [bend(0, 0), control(0, 1, 127), control(0, 64, 127), control(0, 7, 117)];
  const { left } = take(withVoice({}, VZ_MIDI), 0.5, moved, note(60, 0, 0.05), note(72), control(0.1, 121, 0));
  assert.deepEqual(left.keys(0.2), [72]);
  assertNear(left.db(72, 0.2, 0.5), volumeDb(117), 0.05);
});

test('only the receive channel is heard', () => {
  const { left } = take(
    withVoice({}, { 'settings.channel': 3 }),
    0.4,
    range(0, 15).map((channel) => note(60 + channel, 0, 1, { channel })),
    bend(0.01, 0, 0),
    control(0.01, 120, 0, 5),
    control(0.01, 7, 0, 1),
    program(0.01, 9, 3),
  );
  assert.deepEqual(left.keys(0.1), [62]);
});

test('a slow tail reaches exact zero', () => {
  const { left } = take(withVoice({ modules: [{ wave: 'noise1', envelope: ringing(30) }] }), 3.6, note(60, 0, 0.1));
  assert.ok(left.peak(2.8, 2.9) > 0);
  assert.equal(left.peak(3.4, 3.6), 0);
});

for (const sampleRate of [22050, 44100, 96000, 192000]) {
  test(`pitch, level, times and noise density are the same at ${sampleRate} Hz`, () => {
    const play = (voice, seconds) => take({ ...withVoice(voice), sampleRate }, seconds, note(81)).left;
    const decay = play(
      {
        modules: [
          {
            envelope: {
              steps: [
                [99, 99],
                [40, 0],
              ],
            },
          },
        ],
      },
      0.4,
    );
    assertNear(decay.hz(0.1, 0.3), 2 * A4_HZ, 0.05);
    assertNear(decay.dbAt(81, 0.3), cutDb(0.2987 * stepsPerSecond(rateCode(40))), 0.1);
    assertNear(play({ modules: [{ fixed: 'x1', detune: 60 }] }, 0.3).hz(0.1, 0.3), fixedHz(60), 0.05);
    const tremolo = play(
      { modules: [{ ampSensitivity: 7 }], tremolo: { depth: 30, wave: 'sawDown', rate: 40, multi: true } },
      0.4,
    );
    assertNear(tremolo.dbAt(81, 0.3), cutDb(30 * 0.3 * 0.026 * 51), 0.1);
    assertNear(
      play({ modules: [{ wave: 'noise1' }] }, 1.5).densityDb([800, 4000], 0.1, 1.5),
      -48.9,
      0.5,
      'the density',
    );
  });
}

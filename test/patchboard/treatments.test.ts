// The ring modulator, the envelope shaper and the spring.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { MidiStyle } from '../../dsp/protocol';
import { tunedKeyHz } from '../../harness/aliasing';
import { assertBelow, assertNear, decibels, range } from '../support/measure';
import { MODULE_PEAK } from '../support/vz-laws';
import { amplitude, boardParams, hear, key, RATES } from './support';

/** The trapezoid's level at any time, from the tone that it shapes. */
function trapezoid(knobs, seconds, events, rate = 48000, pins = []) {
  const params = boardParams(['osc1Sine > envelope', 'envelope > output1', ...pins], {
    'osc1.frequency': '4000 Hz',
    ...knobs,
  });
  const sound = hear(params, seconds, { events, rate });
  return (at) => amplitude(sound, 4000, at - 0.002, at + 0.002) / 0.5;
}

function assertLevels(levelAt, expected) {
  for (const [at, level] of expected) assertNear(levelAt(at), level, 0.012, `the level at ${at} s`);
}

const TIMES = {
  'envelope.attack': '100 ms',
  'envelope.onTime': '200 ms',
  'envelope.decay': '400 ms',
  'envelope.offTime': '150 ms',
};

/** The spring's answer to a blip of about a millisecond at 0.1 s, as the level at a frequency and a time after it. */
function springEchoes(rate) {
  const knobs = { 'reverb.mix': 10 };
  const blip = { 'voice1.m1.wave': 6, 'voice1.m1.env.rate2': 99, 'voice1.m1.env.sustain': 0, 'voice1.m1.env.end': 2 };
  const events = key(60, 0.1, 0.2);
  const wet = hear({ ...boardParams(['input1 > reverb', 'reverb > output1'], knobs), ...blip }, 0.5, { events, rate });
  const dry = hear({ ...boardParams(['input1 > output1']), ...blip }, 0.5, { events, rate });
  const loudest = (sound, hz, from, to) =>
    range(from, to, 0.0002)
      .map((at) => ({ at, level: amplitude(sound, hz, at - 0.003, at + 0.003) }))
      .reduce((best, each) => (each.level > best.level ? each : best));
  return (hz, echo) => {
    const source = loudest(dry, hz, 0.095, 0.11);
    const { at, level } = loudest(wet, hz, source.at + 0.059 * echo - 0.005, source.at + 0.059 * echo + 0.025);
    return { ms: 1000 * (at - source.at), db: decibels(level / source.level) };
  };
}

for (const rate of RATES) {
  test(`at ${rate} Hz the ring modulator gives sum and difference, and leaks a little of each input`, () => {
    const knobs = { 'osc1.frequency': '1000 Hz' };
    const sound = hear(boardParams(['input1 > ringA', 'osc1Sine > ringB', 'ring > output1'], knobs), 0.6, {
      events: key(64, 0),
      rate,
    });
    const level = (hz) => amplitude(sound, hz, 0.3, 0.6);
    // The first and third harmonics of tanh(0.5 sin).
    const [carrier, third] = [0.47117, 0.00925];
    for (const side of [-1, 1]) {
      assertNear(decibels(level(1000 + side * tunedKeyHz(64)) / ((MODULE_PEAK * carrier) / 2)), 0, 0.1, 'a sideband');
      assertNear(
        decibels(level(3000 + side * tunedKeyHz(64)) / ((MODULE_PEAK * third) / 2)),
        0,
        0.3,
        'a sideband of the third harmonic',
      );
    }
    assertNear(decibels(level(tunedKeyHz(64)) / MODULE_PEAK), -60, 0.3, 'the leakage of the modulator');
    assertNear(decibels(level(1000) / carrier), -60, 0.3, 'the leakage of the carrier');
  });

  test(`at ${rate} Hz a held key keeps the trapezoid up, and its release runs on, decay and off`, () => {
    assertLevels(trapezoid(TIMES, 2, key(60, 0.1, 0.8), rate), [
      [0.09, 0],
      [0.125, 0.25],
      [0.175, 0.75],
      [0.21, 1],
      [0.79, 1],
      [0.99, 1],
      [1.1, 0.75],
      [1.3, 0.25],
      [1.41, 0],
      [1.9, 0],
    ]);
  });

  test(`at ${rate} Hz the spring echoes every 59 ms in rising chirps, with its upper band later and weaker`, () => {
    const echo = springEchoes(rate);
    for (const n of [1, 2, 3]) assertNear(echo(500, n).ms, 59 * n, 1, `echo ${n}`);
    const chirpMs = (n) => echo(3800, n).ms - echo(500, n).ms;
    assertNear(chirpMs(1), 6, 1.5, 'the first chirp');
    assertNear(chirpMs(2) / chirpMs(1), 2, 0.4, 'the growth of the chirp');
    assertNear(echo(500, 2).db - echo(500, 1).db, -1.9, 0.5, 'the loss in a round');
    assertNear(echo(8000, 1).ms - echo(500, 1).ms, 2, 1, "the upper band's delay");
    assertNear(echo(8000, 1).db - echo(500, 1).db, -10, 2, "the upper band's level");
  });
}

test('a short key runs the whole trapezoid, and a new key starts the attack from where the level is', () => {
  const levelAt = trapezoid(TIMES, 1.5, [...key(60, 0.1, 0.11), ...key(62, 0.6, 0.61)]);
  assertLevels(levelAt, [
    [0.15, 0.5],
    [0.39, 1],
    [0.597, 0.51],
    [0.625, 0.75],
    [0.66, 1],
    [0.84, 1],
    [1.05, 0.5],
    [1.3, 0],
  ]);
});

test('the pedal holds the trapezoid, and the VZ style’s All Notes Off lets it go', () => {
  const pedal = [{ param: 'settings.midiStyle', value: MidiStyle.Vz }, { midi: [0xb0, 64, 127] }, ...key(60, 0.1, 0.2)];
  for (const end of [
    [0xb0, 64, 0],
    [0xb0, 123, 0],
  ]) {
    assertLevels(trapezoid(TIMES, 1.7, [...pedal, { at: 1, midi: end }]), [
      [0.9, 1],
      [1.19, 1],
      [1.4, 0.5],
      [1.65, 0],
    ]);
  }
});

test('set to trigger itself, it repeats after the off time', () => {
  const levelAt = trapezoid({ ...TIMES, 'envelope.trigger': 'SELF' }, 2.2, []);
  for (const start of [0, 0.85])
    assertLevels(levelAt, [
      [start + 0.05, 0.5],
      [start + 0.2, 1],
      [start + 0.5, 0.5],
      [start + 0.8, 0],
    ]);
  assertLevels(levelAt, [[1.75, 0.5]]);
  const underHeldKey = trapezoid({ ...TIMES, 'envelope.trigger': 'SELF' }, 1, key(60, 0));
  assertLevels(underHeldKey, [
    [0.5, 0.5],
    [0.8, 0],
    [0.9, 0.5],
  ]);
});

test('the decay knob follows its eleven points with straight lines between, and a voltage stretches it', () => {
  const knobs = { 'envelope.attack': 0, 'envelope.onTime': 0 };
  for (const [position, seconds, stick] of [
    [3, 0.116],
    [4, 0.425],
    [4.5, 1.0125],
    [5, 1.6],
    [6, 4.4],
    [10, 15],
    [4, 0.85, 100],
  ]) {
    const joystick = { 'joystickX.target': 'DECAY', 'joystickX.range': '0.4 V', 'joystickX.position': stick ?? 0 };
    const levelAt = trapezoid(
      { ...knobs, ...joystick, 'envelope.decay': position },
      0.2 + seconds / 4,
      key(60, 0.05, 0.1),
    );
    assertNear(levelAt(0.1 + seconds / 4), 0.75, 0.005, `the level at ${position}`);
  }
});

test("the trapezoid's voltage goes negative, and so raises a frequency", () => {
  const knobs = { 'osc1.frequency': '300 Hz', 'envelope.trapezoidLevel': 4 };
  const sound = hear(boardParams(['osc1Sine > output1', 'trapezoid > osc1Frequency'], knobs), 0.6, {
    events: key(60, 0.3),
  });
  assertNear(Math.log2(sound.hz(0.4, 0.6) / sound.hz(0.1, 0.3)), (0.11 * 3) / 0.32, 0.002);
});

test('the reverb mix runs from the dry sound alone to the spring alone', () => {
  const sound = (mix) =>
    hear(
      { ...boardParams(['input1 > reverb', 'reverb > output1'], { 'reverb.mix': mix }), 'voice1.m1.env.rate2': 90 },
      0.6,
      { events: key(69, 0, 0.04) },
    );
  assertNear(sound(0).peak(0.01, 0.03), MODULE_PEAK, 0.005);
  assertBelow(sound(0).peak(0.3, 0.6), 1e-6);
  assertBelow(sound(10).peak(0, 0.05), 1e-6);
  assert(sound(10).peak(0.3, 0.6) > 0.01);
});

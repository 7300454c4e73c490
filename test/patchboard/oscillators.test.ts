import assert from 'node:assert/strict';
import { test } from 'vitest';
import { harmonicPowers, tunedKeyHz } from '../../harness/aliasing';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { amplitude, boardParams, hear, key, RATES } from './support';

/** By oscillator: its smooth waveform and its volts per octave. */
const OSCILLATORS = [
  [1, 'osc1Sine', 0.32],
  [2, 'osc2Triangle', 0.32],
  [3, 'osc3Triangle', 0.26],
];
const HALF = { 'output1.level': 4 };

for (const rate of RATES) {
  test(`at ${rate} Hz each oscillator has its knob's frequency and its volts per octave`, () => {
    for (const [n, source, voltsPerOctave] of OSCILLATORS) {
      for (const position of [-50, 0, 100]) {
        const knobs = {
          [`osc${n}.frequency`]: '200 Hz',
          'joystickY.target': `OSC ${n} FREQ`,
          'joystickY.range': '0.64 V',
          'joystickY.position': position,
        };
        const hz = hear(boardParams([`${source} > output1`], { ...HALF, ...knobs }), 0.6, { rate }).hz(0.2, 0.6);
        assertNear(
          Math.log2(hz / 200),
          (0.0064 * position) / voltsPerOctave,
          0.001,
          `oscillator ${n} at ${position} %`,
        );
      }
    }
  });

  test(`at ${rate} Hz every waveform has aliases under -70 dB at 2 kHz, at any shape`, () => {
    let worst = -Infinity;
    for (const source of ['osc1Sine', 'osc1Ramp', 'osc2Pulse', 'osc2Triangle', 'osc3Pulse', 'osc3Triangle']) {
      for (const shape of [0, 5, 8.3]) {
        // Oscillator 3's knob ends at 500 Hz; key tracking takes all three from there.
        const n = source[3];
        const knobs = {
          ...HALF,
          [`osc${n}.frequency`]: `${tunedKeyHz(60)} Hz`,
          [`osc${n}.tracking`]: 100,
          [`osc${n}.shape`]: shape,
        };
        const { aliasDb } = harmonicPowers(boardParams([`${source} > output1`], knobs), 95, rate);
        assertBelow(aliasDb, -70, `${source} at shape ${shape}`);
        worst = Math.max(worst, aliasDb);
      }
    }
    console.info(`worst ${worst.toFixed(1)} dB`);
  });

  test(`at ${rate} Hz the noise has the same density, and its colour tilts it`, () => {
    const density = (colour, band) =>
      hear(boardParams(['noise > output1'], { 'output1.level': 2, 'noise.colour': colour }), 2, { rate }).densityDb(
        band,
        0.1,
        2,
        0.14 * 0.8,
      );
    const [low, high] = [
      [200, 600],
      [6000, 12000],
    ];
    // Evenly spread between -1 and 1 at 96 kHz.
    const expected = 10 * Math.log10(1 / 3 / 48000);
    assertNear(density(5, high), expected, 0.3);
    assertNear(density(5, low), expected, 1);
    assert(density(0, low) - density(0, high) > 15);
    assert(density(10, high) - density(10, low) > 5);
  });
}

test("each waveform has the original's voltage and its own harmonics, up to 16 kHz", () => {
  const harmonics = {
    osc1Sine: [3, (h) => (h === 1 ? 1 : 0)],
    osc1Ramp: [4, (h) => 2 / (Math.PI * h)],
    osc2Pulse: [4, (h) => ((h % 2) * 4) / (Math.PI * h)],
    osc2Triangle: [6, (h) => ((h % 2) * 8) / (Math.PI * h) ** 2],
  };
  for (const [source, [volts, share]] of Object.entries(harmonics)) {
    const sound = hear(
      boardParams([`${source} > output1`], { ...HALF, [`osc${source[3]}.frequency`]: '1000 Hz' }),
      0.4,
    );
    for (let h = 1; h <= 15; h++) {
      const expected = (0.5 * share(h) * volts) / 6;
      assertNear(amplitude(sound, 1000 * h, 0.2, 0.4), expected, 0.06 * expected + 1e-5, `harmonic ${h} of ${source}`);
    }
  }
});

test("shape sets the pulse's width, leans the triangle, and gives the sine a second harmonic", () => {
  const second = (source, shape) => {
    const sound = hear(
      boardParams([`${source} > output1`], {
        ...HALF,
        [`osc${source[3]}.frequency`]: '300 Hz',
        [`osc${source[3]}.shape`]: shape,
      }),
      0.4,
    );
    return amplitude(sound, 600, 0.2, 0.4) / amplitude(sound, 300, 0.2, 0.4);
  };
  const width = 0.03 + 0.94 * 0.2;
  assertNear(second('osc2Pulse', 2), Math.cos(Math.PI * width), 0.01);
  assertNear(second('osc2Triangle', 2), Math.cos(Math.PI * width) / 2, 0.01);
  assertNear(second('osc1Sine', 10), 0.5, 0.01);
});

test('a very slow triangle and pulse keep their shapes', () => {
  // The wave is heard as the level of a tone, since the output passes no DC.
  const levels = (source) => {
    const knobs = { 'output1.level': 3, 'osc1.frequency': '1000 Hz', 'osc3.frequency': '0.125 Hz' };
    const sound = hear(boardParams(['osc1Sine > output1', `${source} > output1Level`], knobs), 8);
    return [1, 2, 3, 5, 6, 7].map((at) => 1 - amplitude(sound, 1000, at - 0.02, at + 0.02) / (0.5 * 0.3));
  };
  levels('osc3Triangle').forEach((level, i) => assertNear(level, [-0.5, 0, 0.5, 0.5, 0, -0.5][i], 0.005));
  levels('osc3Pulse').forEach((level, i) => assertNear(level, i < 3 ? 2 / 3 : -2 / 3, 0.005));
});

test('a green pin is 12 dB weaker than a white one, and tracking follows the newest key', () => {
  const knobs = { 'osc1.tracking': 100 };
  const events = [...key(48, 0), ...key(72, 0.3)];
  const white = hear(boardParams(['osc1Sine > output1'], knobs), 0.6, { events });
  const green = hear(boardParams([], knobs, ['osc1Sine > output1']), 0.6, { events });
  assertNear(decibels(green.peak(0.4, 0.6) / white.peak(0.4, 0.6)), -12.04, 0.02);
  assertNear(white.hz(0.1, 0.3), 130.81, 0.1);
  assertNear(white.hz(0.4, 0.6), 523.25, 0.1);
});

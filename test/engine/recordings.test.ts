// The plugin against Matthias Wolff's recordings of a VZ-1.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import wavefile from 'wavefile';
import { Sound, assertBelow, assertNear, range } from '../support/measure';
import { RECORDINGS, needs } from '../support/paths';
import { DC_BLOCKER_HZ, fixedHz } from '../support/vz-laws';
import { note, take, withVoice } from './rig';

const PITCH = { fixed: 'x1', detune: 24 + 9 / 64 } as const;
const HZ = fixedHz(PITCH.detune);
const RECORDED_POLES_HZ = [12.17, 12.17];
/** Of a full sine in the wave-*.wav files, before the high-pass. */
const RECORDED_PEAK = 0.441;
const SAWS = ['saw1', 'saw2', 'saw3', 'saw4', 'saw5'];

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const power = (harmonics) => harmonics.reduce((sum, [re, im]) => sum + re * re + im * im, 0);

function readRecording(name) {
  const samples = new wavefile.WaveFile(readFileSync(join(RECORDINGS, `${name}.wav`)))
    .getSamples()
    .map((value) => value / 32768);
  const sound = new Sound(samples);
  const threshold = sound.peak() / 2;
  const last = samples.findLastIndex((value) => Math.abs(value) > threshold);
  return { sound, from: sound.onset(threshold) / sound.rate + 0.15, to: last / sound.rate - 0.1 };
}

/** The recorder's clock is not ours, so the pitch is read from the drift of the strongest harmonic. */
function exactHz({ sound, from, to }) {
  const strengths = range(1, 16).map((n) => power([sound.phasor(n * HZ, from, to)]));
  const n = 1 + strengths.indexOf(Math.max(...strengths));
  const gap = Math.round(((to - from) / 3) * sound.rate) / sound.rate;
  const [re, im] = sound.phasor(n * HZ, from, to - gap);
  const turn = -2 * Math.PI * n * HZ * gap;
  const drift = times(times(sound.phasor(n * HZ, from + gap, to), [re, -im]), [Math.cos(turn), Math.sin(turn)]);
  return HZ + Math.atan2(drift[1], drift[0]) / (2 * Math.PI * n * gap);
}

/** The first 200, as they were before the high-pass. */
function harmonicsOf(steady, polesHz) {
  const hz = exactHz(steady);
  return range(1, 200).map((n) =>
    polesHz.reduce(
      (value, pole) => times(value, [1, -pole / (n * hz)]),
      steady.sound.phasor(n * hz, steady.from, steady.to),
    ),
  );
}

/** What is left of the recording after the best delay and signed gain. */
function residueDb(recorded, rendered) {
  const products = recorded.map((value, i) => times(value, [rendered[i][0], -rendered[i][1]]));
  const fit = (cycles) =>
    products.reduce((sum, [re, im], i) => {
      const angle = 2 * Math.PI * (i + 1) * cycles;
      return sum + re * Math.cos(angle) - im * Math.sin(angle);
    }, 0) ** 2;
  let best = 0.5;
  for (const [reach, points] of [
    [0.5, 1000],
    [5e-4, 50],
    [1e-5, 50],
  ]) {
    const delays = range(-points, points).map((i) => best + (reach * i) / points);
    const fits = delays.map(fit);
    best = delays[fits.indexOf(Math.max(...fits))];
  }
  return 10 * Math.log10(1 - fit(best) / (power(recorded) * power(rendered)));
}

const PITCHED = [
  ...['sine', ...SAWS].map((wave) => [`wave-${wave}`, { modules: [{ ...PITCH, wave }] }]),
  ...[['saw1', 29], ['saw5', 29], ...[0, 9, 19, 29, 39, 59, 69, 89, 99].map((depth) => ['sine', depth])].map(
    ([wave, depth]) => [
      `phase-${wave}-depth${String(depth).padStart(2, '0')}`,
      { lines: ['phase'], modules: [{ ...PITCH, wave, depth }, PITCH] },
    ],
  ),
];

describe('recordings of a VZ-1', needs(RECORDINGS), () => {
  for (const [name, voice] of PITCHED) {
    test(`${name} is matched to -40 dB`, (context) => {
      const recording = readRecording(name);
      const render = { sound: take(withVoice(voice), 1, note(60)).left, from: 0.25, to: 1 };
      const error = residueDb(harmonicsOf(recording, RECORDED_POLES_HZ), harmonicsOf(render, [DC_BLOCKER_HZ]));
      context.diagnostic(`${name}: ${error.toFixed(1)} dB`);
      assertBelow(error, -40, 'the error');
      assertNear(1200 * Math.log2(exactHz(render) / exactHz(recording)), 0, 1, 'the pitch difference in cents');
    });
  }

  for (const wave of ['noise1', 'noise2'] as const) {
    test(`${wave} has the recorded density within 1 dB`, (context) => {
      const { sound, from, to } = readRecording(`wave-${wave}`);
      const { left } = take(withVoice({ modules: [{ ...PITCH, wave }] }), 3, note(60));
      for (const band of [
        [400, 2000],
        [2000, 5000],
        [5000, 10000],
        [10000, 15000],
      ]) {
        const difference = left.densityDb(band, 0.2, 3) - sound.densityDb(band, from, to, RECORDED_PEAK);
        context.diagnostic(`${wave}, ${band.join(' to ')} Hz: ${difference.toFixed(2)} dB`);
        assertNear(difference, 0, 1, 'the difference');
      }
    });
  }
});

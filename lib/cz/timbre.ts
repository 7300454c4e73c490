// A wave's tone colour as a short list of loudnesses, so that a CZ wave and a VZ wave can be compared.
import FFT from 'fft.js';
import { indices } from '../analysis/numbers';

export interface Timbre {
  /** The share of the power in each band, tilted toward the top by 3 dB an octave and compressed, as the ear has it. */
  bands: Float64Array;
  /** The mean frequency of the harmonics' amplitudes, in octaves. */
  brightness: number;
  /** Without the mean, which no output passes. */
  rms: number;
  mean: number;
  /** Whether it repeats only after two cycles, which is heard as the octave below. */
  hasSubOctave: boolean;
}

/** Two cycles, since two CZ waves in turn repeat only after that. */
const CYCLES = 2;
const SIZE = 512;
const HIGHEST_HARMONIC = 48;
const LOUDNESS_EXPONENT = 0.3;
/** What an octave of brightness counts for, beside the bands. */
const BRIGHTNESS_WEIGHT = 0.2;
/** Harmonics 50 dB below a full sine's power add nothing to it. */
const FAINT_POWER = (SIZE / 2) ** 2 / 1e5;
/** Odd, even and in-between harmonics sound unlike, so each kind has its own bands, half an octave wide. */
const BAND_NAMES = indices(CYCLES * HIGHEST_HARMONIC).map((i) => {
  const bin = i + 1;
  return `${bin % 2 ? 1 : bin % 4} ${Math.round(2 * Math.log2(bin))}`;
});
const BANDS = [...new Set(BAND_NAMES)];
const BAND_OF_BIN = BAND_NAMES.map((name) => BANDS.indexOf(name));

const fft = new FFT(SIZE);
const samples = new Float64Array(SIZE);
const bins = new Float64Array(2 * SIZE);

export function timbreOf(wave: (cycles: number) => number): Timbre {
  for (let i = 0; i < SIZE; i++) samples[i] = wave((CYCLES * i) / SIZE);
  fft.realTransform(bins, samples);
  const powers = new Float64Array(BANDS.length);
  let total = 1e-6;
  let tilted = 1e-6;
  let inBetween = 0;
  let amplitudes = 1e-6;
  let moment = 1e-6;
  BAND_OF_BIN.forEach((band, i) => {
    const power = bins[2 * i + 2] ** 2 + bins[2 * i + 3] ** 2;
    powers[band] += power * (i + 1);
    tilted += power * (i + 1);
    total += power;
    const amplitude = Math.sqrt(Math.max(0, power - FAINT_POWER));
    amplitudes += amplitude;
    moment += amplitude * (i + 1);
    if (i % 2 === 0) inBetween += power;
  });
  const bands = powers.map((power) => (power / tilted) ** LOUDNESS_EXPONENT);
  return {
    bands,
    brightness: Math.log2(moment / amplitudes),
    rms: Math.sqrt(2 * total) / SIZE,
    mean: bins[0] / SIZE,
    hasSubOctave: inBetween > total / 1e4,
  };
}

export function timbreDistance(a: Timbre, b: Timbre): number {
  let distance = BRIGHTNESS_WEIGHT * (a.brightness - b.brightness) ** 2;
  for (let band = 0; band < a.bands.length; band++) distance += (a.bands[band] - b.bands[band]) ** 2;
  return distance;
}

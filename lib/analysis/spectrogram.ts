// Compares whole notes by their spectrograms, whatever their gain and phase.
import { indices } from './numbers';
import { fftOf } from './signal';

/** The sizes below suit this rate. */
export const SPECTROGRAM_RATE = 44100;
export const WINDOW_FRAMES = 4096;
export const HOP_FRAMES = 1024;
/** The bands cover 54 Hz to 4 kHz. */
export const FIRST_BIN = 5;
export const BINS_PER_BAND = 3;
export const BAND_COUNT = 122;

export const FLOOR_DB = -60;
export const COMPARED_DB = -50;
const HANN = Float64Array.from(indices(WINDOW_FRAMES), (i) => 0.5 - 0.5 * Math.cos((2 * Math.PI * i) / WINDOW_FRAMES));

/** `BAND_COUNT` powers for each hop. */
export function bandPowers(samples: Float32Array): Float64Array {
  const hops = Math.max(0, Math.floor((samples.length - WINDOW_FRAMES) / HOP_FRAMES) + 1);
  const powers = new Float64Array(hops * BAND_COUNT);
  const frame = new Float64Array(WINDOW_FRAMES);
  const bins = new Float64Array(2 * WINDOW_FRAMES);
  for (let hop = 0; hop < hops; hop++) {
    for (let i = 0; i < WINDOW_FRAMES; i++) frame[i] = HANN[i] * samples[hop * HOP_FRAMES + i];
    fftOf(WINDOW_FRAMES).realTransform(bins, frame);
    for (let i = 0; i < BAND_COUNT * BINS_PER_BAND; i++) {
      const at = 2 * (FIRST_BIN + i);
      powers[hop * BAND_COUNT + Math.floor(i / BINS_PER_BAND)] += bins[at] ** 2 + bins[at + 1] ** 2;
    }
  }
  return powers;
}

const highest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** In decibels of the total, with a floor under the peak. */
export function spectrogramDb(powers: Float64Array): Float64Array {
  const total = powers.reduce((sum, power) => sum + power, 0);
  const floor = highest(powers) * 10 ** (FLOOR_DB / 10);
  return powers.map((power) => 10 * Math.log10((power + floor) / total));
}

/** The standard deviation of the difference, over the cells where either is near its peak. */
export function spectrogramErrorDb(firstDb: Float64Array, secondDb: Float64Array): number {
  const [firstLeast, secondLeast] = [firstDb, secondDb].map((cells) => highest(cells) + COMPARED_DB);
  let [count, sum, squares] = [0, 0, 0];
  firstDb.forEach((level, cell) => {
    if (level <= firstLeast && secondDb[cell] <= secondLeast) return;
    count++;
    sum += level - secondDb[cell];
    squares += (level - secondDb[cell]) ** 2;
  });
  return Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2));
}

// Measures sound. Times are in seconds, and decibels count from the peak of one module at full level.
import assert from 'node:assert/strict';
import FFT from 'fft.js';
import { decibels } from '../../lib/analysis/numbers';
import { phasor, windowOf } from '../../lib/analysis/signal';
import { A4_HZ, MODULE_PEAK, keyHz } from './vz-laws';

export { decibels };
export const range = (from, to, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, i) => from + i * step);

export function assertNear(actual, expected, tolerance, what = 'the value') {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not ${expected} within ${tolerance}`);
}

export function assertBelow(actual, limit, what = 'the value') {
  assert.ok(actual < limit, `${what} is ${actual}, not below ${limit}`);
}

/** Interleaved real and imaginary parts. The length is a power of two. */
export function spectrum(samples) {
  const fft = new FFT(samples.length);
  const bins = new Float64Array(2 * samples.length);
  fft.realTransform(
    bins,
    windowOf(samples.length).map((weight, i) => weight * samples[i]),
  );
  return bins;
}

export class Sound {
  constructor(
    readonly samples: Float32Array | Float64Array,
    readonly rate = 48000,
  ) {}

  between(from = 0, to = this.samples.length / this.rate) {
    const [start, length] = [Math.round(from * this.rate), Math.round((to - from) * this.rate)];
    assert.ok(
      start >= 0 && length > 0 && start + length <= this.samples.length,
      `${from} to ${to} s is outside the sound`,
    );
    return this.samples.subarray(start, start + length);
  }

  /** [real, imaginary], with the phase counted from `from`. */
  phasor(hz, from, to) {
    return phasor({ samples: this.between(from, to), rate: this.rate }, hz);
  }

  /** The level of one key's pitch. */
  db(key, from, to) {
    return decibels(Math.hypot(...this.phasor(keyHz(key), from, to)) / MODULE_PEAK);
  }

  /** `db` over six cycles about an instant. */
  dbAt(key, seconds) {
    return this.db(key, seconds - 3 / keyHz(key), seconds + 3 / keyHz(key));
  }

  /** The keys from 56 up whose pitch sounds in the 0.3 s after `from`. */
  keys(from) {
    return range(56, 120).filter((key) => this.db(key, from, from + 0.3) > -30);
  }

  /** Of a lone tone, from its zero crossings. */
  hz(from, to) {
    const crossings = upwardCrossings(this.between(from, to), 0);
    return ((crossings.length - 1) * this.rate) / (crossings.at(-1) - crossings[0]);
  }

  /** `hz` as a key number. */
  pitch(from, to) {
    return 69 + 12 * Math.log2(this.hz(from, to) / A4_HZ);
  }

  pitchAt(seconds) {
    return this.pitch(seconds - 0.002, seconds + 0.002);
  }

  /** NaN if any sample is. */
  peak(from?, to?) {
    let peak = 0;
    for (const sample of this.between(from, to)) peak = Math.max(peak, Math.abs(sample));
    return peak;
  }

  /** How long a full-level sine would have to last to hold the same energy. */
  fullLevelSeconds(from?, to?) {
    return (
      this.between(from, to).reduce((energy, sample) => energy + (2 * sample ** 2) / MODULE_PEAK ** 2, 0) / this.rate
    );
  }

  /** The first frame whose size exceeds `threshold`. */
  onset(threshold = MODULE_PEAK / 100) {
    return this.samples.findIndex((sample) => Math.abs(sample) > threshold);
  }

  /** The peak of the fourth difference, which removes low tones: a cut gives about 10 dB, a jump of one level step -13. */
  clickDb(from, to) {
    const s = this.between(from, to);
    let peak = 0;
    for (let i = 4; i < s.length; i++)
      peak = Math.max(peak, Math.abs(s[i] - 4 * s[i - 1] + 6 * s[i - 2] - 4 * s[i - 3] + s[i - 4]));
    return decibels(peak / MODULE_PEAK);
  }

  /** One-sided power density in dB/Hz, relative to the square of `peak`. */
  densityDb([lowHz, highHz], from, to, peak = MODULE_PEAK) {
    const size = 1024;
    const samples = this.between(from, to);
    const powers = range(0, samples.length - size, size / 4).flatMap((start) => {
      const bins = spectrum(samples.subarray(start, start + size));
      return range(Math.ceil((lowHz * size) / this.rate), (highHz * size) / this.rate).map(
        (k) => bins[2 * k] ** 2 + bins[2 * k + 1] ** 2,
      );
    });
    const windowPower = windowOf(size).reduce((sum, weight) => sum + weight ** 2, 0);
    return (
      10 * Math.log10((2 * powers.reduce((a, b) => a + b)) / powers.length / (windowPower * this.rate * peak ** 2))
    );
  }
}

function upwardCrossings(values, level) {
  const crossings = [];
  for (let i = 1; i < values.length; i++) {
    if (values[i - 1] < level && values[i] >= level)
      crossings.push(i - (values[i] - level) / (values[i] - values[i - 1]));
  }
  return crossings;
}

/** Describes a slow wave, such as the pitch under vibrato: its limits, its rate and its shape. */
export function swing(valueAt, from, to) {
  const step = 0.002;
  const values = range(from, to, step).map((seconds) => valueAt(seconds));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const crossings = upwardCrossings(values, (low + high) / 2);
  const cycles = values.slice(Math.ceil(crossings[0]), Math.ceil(crossings.at(-1)));
  const share = (holds) => cycles.filter(holds).length / cycles.length;
  const rising = share((value, i) => value > cycles.at(i - 1));
  const inMiddle = share((value) => Math.abs(value - (low + high) / 2) < (high - low) / 4);
  const shape =
    inMiddle < 0.1
      ? 'square'
      : Math.abs(inMiddle - 0.5) > 0.05
        ? 'curved'
        : rising > 0.9
          ? 'sawUp'
          : rising < 0.1
            ? 'sawDown'
            : Math.abs(rising - 0.5) < 0.05
              ? 'triangle'
              : 'lopsided';
  return { low, high, shape, hz: (crossings.length - 1) / ((crossings.at(-1) - crossings[0]) * step) };
}

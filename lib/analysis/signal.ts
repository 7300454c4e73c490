// Measures one channel of sound: tones, spectra and levels. Times are in seconds.
import FFT from 'fft.js';
import { clamp, indices } from './numbers';

export interface Signal {
  samples: Float32Array;
  rate: number;
}

export interface Span {
  from: number;
  to: number;
}

/** Values at even times from 0. */
export interface Track {
  values: number[];
  hopSeconds: number;
}

export type Complex = readonly [real: number, imaginary: number];

export const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
export const squared = ([real, imaginary]: Complex): number => real * real + imaginary * imaginary;
export const powerDb = (power: number): number => 10 * Math.log10(Math.max(power, 1e-20));
export const secondsOf = ({ samples, rate }: Signal): number => samples.length / rate;

export function slice({ samples, rate }: Signal, { from, to }: Span): Signal {
  return { samples: samples.subarray(Math.max(0, Math.round(from * rate)), Math.max(0, Math.round(to * rate))), rate };
}

const [SINC_REACH, SINC_PHASES] = [16, 256];

/** Through a windowed sinc, which passes up to nine tenths of the lower of the two Nyquist frequencies. */
export function resampled({ samples, rate }: Signal, newRate: number): Signal {
  if (rate === newRate) return { samples, rate };
  const narrowing = Math.min(1, newRate / rate);
  const kernel = Float64Array.from(indices(SINC_REACH * SINC_PHASES + 1), (i) => {
    const x = (Math.PI * i) / SINC_PHASES;
    return narrowing * (i === 0 ? 1 : Math.sin(x) / x) * Math.cos(x / SINC_REACH / 2) ** 2;
  });
  const result = new Float32Array(Math.floor((samples.length * newRate) / rate));
  for (let i = 0; i < result.length; i++) {
    const centre = (i * rate) / newRate;
    const last = Math.min(samples.length - 1, centre + SINC_REACH / narrowing);
    let total = 0;
    for (let at = Math.max(0, Math.ceil(centre - SINC_REACH / narrowing)); at <= last; at++)
      total += samples[at] * kernel[Math.round(Math.abs(at - centre) * narrowing * SINC_PHASES)];
    result[i] = total;
  }
  return { samples: result, rate: newRate };
}

const windows = new Map<number, Float64Array>();

/** Blackman-Harris, scaled so that a sine's amplitude comes out. A tone leaks four bins to either side. */
export function windowOf(length: number): Float64Array {
  let window = windows.get(length);
  if (!window) {
    window = new Float64Array(length).map((_, i) => {
      const x = (2 * Math.PI * i) / length;
      const height = 0.35875 - 0.48829 * Math.cos(x) + 0.14128 * Math.cos(2 * x) - 0.01168 * Math.cos(3 * x);
      return (2 * height) / (0.35875 * length);
    });
    windows.set(length, window);
  }
  return window;
}

/** The amplitude of a tone, and its phase at the first sample. */
export function phasor({ samples, rate }: Signal, hz: number): Complex {
  const window = windowOf(samples.length);
  const stepReal = Math.cos((2 * Math.PI * hz) / rate);
  const stepImaginary = -Math.sin((2 * Math.PI * hz) / rate);
  let [real, imaginary, turnReal, turnImaginary] = [0, 0, 1, 0];
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i] * window[i];
    real += sample * turnReal;
    imaginary += sample * turnImaginary;
    const next = turnReal * stepReal - turnImaginary * stepImaginary;
    turnImaginary = turnReal * stepImaginary + turnImaginary * stepReal;
    turnReal = next;
  }
  return [real, imaginary];
}

const transforms = new Map<number, FFT>();

export function fftOf(leastSize: number): FFT {
  const size = 2 ** Math.ceil(Math.log2(Math.max(leastSize, 4)));
  if (!transforms.has(size)) transforms.set(size, new FFT(size));
  return transforms.get(size)!;
}

/** Windowed, and padded to a power of two. */
export function powerSpectrum({ samples, rate }: Signal): { powers: Float64Array; binHz: number } {
  const fft = fftOf(samples.length);
  const padded = new Float64Array(fft.size);
  const bins = new Float64Array(2 * fft.size);
  windowOf(samples.length).forEach((weight, i) => (padded[i] = weight * samples[i]));
  fft.realTransform(bins, padded);
  return {
    powers: new Float64Array(fft.size / 2).map((_, i) => bins[2 * i] ** 2 + bins[2 * i + 1] ** 2),
    binHz: rate / fft.size,
  };
}

/** The frequency of the strongest tone in a range. */
export function strongestHz(signal: Signal, lowHz: number, highHz: number): number {
  const { powers, binHz } = powerSpectrum(signal);
  const [first, last] = [lowHz, highHz].map((hz) => clamp(Math.round(hz / binHz), 1, powers.length - 2));
  let peak = first;
  for (let bin = first; bin <= last; bin++) if (powers[bin] > powers[peak]) peak = bin;
  const [below, at, above] = [-1, 0, 1].map((step) => powerDb(powers[peak + step]));
  return (peak + clamp((above - below) / (2 * (2 * at - above - below)) || 0, -1, 1)) * binHz;
}

/** Measures a window about each time. Windows at the ends are moved inward. */
export function trackOf(
  signal: Signal,
  windowSeconds: number,
  hopSeconds: number,
  measure: (frame: Signal) => number,
): Track {
  const { samples, rate } = signal;
  const length = Math.min(samples.length, Math.round(windowSeconds * rate));
  const values = indices(Math.ceil(secondsOf(signal) / hopSeconds)).map((i) => {
    const start = clamp(Math.round(i * hopSeconds * rate - length / 2), 0, samples.length - length);
    return measure({ samples: samples.subarray(start, start + length), rate });
  });
  return { values, hopSeconds };
}

/** Straight between the values, and level outside them. */
export function trackAt({ values, hopSeconds }: Track, seconds: number): number {
  const position = clamp(seconds / hopSeconds, 0, values.length - 1);
  const before = Math.floor(position);
  return values[before] + (position - before) * (values[Math.ceil(position)] - values[before]);
}

export function meanSquare({ samples }: Signal): number {
  let total = 0;
  for (let i = 0; i < samples.length; i++) total += samples[i] * samples[i];
  return total / samples.length;
}

/** The stretches above a threshold, joined across gaps up to `gapSeconds`. */
export function spansAbove({ values, hopSeconds }: Track, threshold: number, gapSeconds: number): Span[] {
  const spans: Span[] = [];
  values.forEach((value, i) => {
    if (value <= threshold) return;
    const last = spans.at(-1);
    if (last && i * hopSeconds - last.to <= gapSeconds + hopSeconds) last.to = i * hopSeconds;
    else spans.push({ from: i * hopSeconds, to: i * hopSeconds });
  });
  return spans;
}

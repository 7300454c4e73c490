// The monitor's newest samples as a waveform and as a spectrum.
import FFT from 'fft.js';
import { MONITOR_SCOPE_FRAMES } from '../../../dsp/protocol';
import { sampled, type Point } from './plot';

const SCOPE_POINTS = 240;
/** Quieter signals are not magnified any further, so that a note is seen to die away. */
const QUIETEST_FULL_SCALE = 0.02;

/** `frames` samples, at most half of all, from the rising zero crossing before a peak, so that a steady tone stands still. */
export function scopeLine(samples: Float32Array, frames: number): Point[] {
  let start = samples.length - 2 * frames;
  for (let at = start; at < samples.length - frames; at++) if (samples[at] > samples[start]) start = at;
  while (start > 0 && samples[start] > 0) start--;
  const shown = samples.subarray(start, start + frames);
  const peak = shown.reduce((most, sample) => Math.max(most, Math.abs(sample)), QUIETEST_FULL_SCALE);
  return sampled(Math.min(SCOPE_POINTS, frames - 1), (x) => 0.5 + (0.5 * shown[Math.round(x * (frames - 1))]) / peak);
}

const SPECTRUM_POINTS = 160;
const LOWEST_HZ = 50;
const HIGHEST_HZ = 20000;
const TOP_DB = -12;
const RANGE_DB = 78;

const fft = new FFT(MONITOR_SCOPE_FRAMES);
const windowed = new Float64Array(MONITOR_SCOPE_FRAMES);
const bins = new Float64Array(2 * MONITOR_SCOPE_FRAMES);
/** A Hann window, scaled so that a full-scale sine reads 0 dB. */
const WINDOW = windowed.map(
  (_, i) => (2 * (1 - Math.cos((2 * Math.PI * i) / MONITOR_SCOPE_FRAMES))) / MONITOR_SCOPE_FRAMES,
);

export function frequencyX(hz: number): number {
  return Math.log(hz / LOWEST_HZ) / Math.log(HIGHEST_HZ / LOWEST_HZ);
}

export function spectrumLine(samples: Float32Array, sampleRate: number): Point[] {
  for (let i = 0; i < windowed.length; i++) windowed[i] = samples[i] * WINDOW[i];
  fft.realTransform(bins, windowed);
  const magnitude = (bin: number): number =>
    bin < MONITOR_SCOPE_FRAMES / 2 ? Math.hypot(bins[2 * bin], bins[2 * bin + 1]) : 0;
  const binAt = (x: number): number => (LOWEST_HZ * (HIGHEST_HZ / LOWEST_HZ) ** x * MONITOR_SCOPE_FRAMES) / sampleRate;
  return sampled(SPECTRUM_POINTS, (x) => {
    // Low down a point lies between two bins; higher up it stands for the strongest of several.
    const bin = binAt(x);
    let peak = magnitude(Math.floor(bin)) * (1 - (bin % 1)) + magnitude(Math.floor(bin) + 1) * (bin % 1);
    const end = binAt(x + 0.5 / SPECTRUM_POINTS);
    for (let near = Math.ceil(binAt(x - 0.5 / SPECTRUM_POINTS)); near < end; near++)
      peak = Math.max(peak, magnitude(near));
    return Math.min(Math.max(1 + (20 * Math.log10(peak) - TOP_DB) / RANGE_DB, 0), 1);
  });
}

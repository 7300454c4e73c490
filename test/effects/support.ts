// Plays the effects in the built plugin, and measures decays and echoes.
import { createEngine } from '../../lib/engine/node';
import { note, take, withVoice } from '../engine/rig';
import { range, spectrum } from '../support/measure';

export const RATES = [44100, 48000, 96000, 192000];
export const engine = createEngine();
export const EFFECTS = ['chorus', 'delay', 'reverb'];
export const ALL_ON = Object.fromEntries(EFFECTS.map((effect) => [`effects.${effect}.on`, 1]));
export const NOISE = { modules: [{ wave: 'noise1' as const }] };
/** Short enough to pass for an impulse. */
export const BURST = note(60, 0, 0.005);

/** Values may be display texts. */
export const parsed = (params) =>
  Object.fromEntries(
    Object.entries<number | string>(params).map(([key, value]) => [
      key,
      typeof value === 'string' ? engine.parseParam(key, value) : value,
    ]),
  );

/** One effect, switched on. */
export const effect = (name, settings = {}) =>
  parsed(Object.fromEntries(Object.entries({ on: 1, ...settings }).map(([key, v]) => [`effects.${name}.${key}`, v])));

/** The voice is one sine, unless `voice` says otherwise. */
export const hear = (params, seconds, events, { voice = {}, ...setup } = {}) =>
  take({ ...withVoice(voice, parsed(params)), ...setup }, seconds, events);

export const powerDb = (samples) => 10 * Math.log10(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

export function midAndSide({ left, right }, from?, to?) {
  const [l, r] = [left.between(from, to), right.between(from, to)];
  return { mid: l.map((x, i) => (x + r[i]) / 2), side: l.map((x, i) => (x - r[i]) / 2) };
}

/** The side's level against the middle's. */
export function widthDb(sound, from?, to?) {
  const { mid, side } = midAndSide(sound, from, to);
  return powerDb(side) - powerDb(mid);
}

/** About half an octave around `hz`, by two band-pass biquads. */
function band(samples, hz, rate) {
  const w = (2 * Math.PI * hz) / rate;
  const alpha = Math.sin(w) / 4;
  const pass = (x) => {
    const y = new Float64Array(x.length);
    for (let i = 2; i < x.length; i++)
      y[i] = (alpha * (x[i] - x[i - 2]) + 2 * Math.cos(w) * y[i - 1] - (1 - alpha) * y[i - 2]) / (1 + alpha);
    return y;
  };
  return pass(pass(samples));
}

/** The time for 60 dB, from the fall of Schroeder's backward integral from -5 to -25 dB. */
export function decaySeconds({ left, right }, hz) {
  const [l, r] = [left, right].map(({ samples, rate }) => band(samples, hz, rate));
  const rest = new Float64Array(l.length + 1);
  for (let i = l.length - 1; i >= 0; i--) rest[i] = rest[i + 1] + l[i] ** 2 + r[i] ** 2;
  const frameAt = (db) => {
    const threshold = rest[0] * 10 ** (db / 10);
    return rest.findIndex((energy) => energy < threshold);
  };
  return (3 * (frameAt(-25) - frameAt(-5))) / left.rate;
}

/** The power of each bin, averaged over half-overlapping windows. */
export function meanSpectrum(samples, size) {
  const spectra = range(0, samples.length - size, size / 2).map((at) => spectrum(samples.subarray(at, at + size)));
  return range(0, size / 2).map(
    (k) => spectra.reduce((sum, b) => sum + b[2 * k] ** 2 + b[2 * k + 1] ** 2, 0) / spectra.length,
  );
}

/** When each short burst rises through a third of its peak. They must be 120 ms apart. */
export function onsets({ left, right }) {
  const sizes = left.samples.map((x, i) => Math.abs(x) + Math.abs(right.samples[i]));
  const span = Math.round(0.06 * left.rate);
  const times = [];
  for (let at = 0; at < sizes.length; at++) {
    if (sizes[at] < 4e-3) continue;
    const burst = sizes.subarray(at, at + span);
    const peak = burst.reduce((a, b) => Math.max(a, b));
    times.push((at + burst.findIndex((x) => x > peak / 3)) / left.rate);
    at += 2 * span;
  }
  return times;
}

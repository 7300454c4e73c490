// Finds the pitch of a steady sound, even when its first harmonic is weak.
import { cheapest, indices, minimise } from './numbers';
import { fftOf, phasor, powerSpectrum, secondsOf, slice, squared, type Signal } from './signal';

export interface Pitch {
  hz: number;
  /** The share of the power that repeats: 1 for a steady tone, near 0 for noise. */
  periodicity: number;
}

const [LOWEST_HZ, HIGHEST_HZ] = [15, 9000];
const LONGEST_SECONDS = 0.6;
const LEAST_CYCLES = 5;
/** Lags are this much finer than samples, since a high note's period falls between them. */
const FINENESS = 4;

/** The window's own autocorrelation, fitted for lags up to a fifth of its length. */
const windowCorrelation = (share: number): number => Math.exp(-(12.224 + 3.15 * share ** 2) * share ** 2);

/** 1 at lag 0. */
function autocorrelation(signal: Signal): Float64Array {
  const { powers } = powerSpectrum(signal);
  const fft = fftOf(2 * FINENESS * powers.length);
  const spectrum = new Float64Array(fft.size);
  const lags = new Float64Array(2 * fft.size);
  spectrum.set(powers);
  // Every other bin also stands for its negative frequency.
  spectrum[0] /= 2;
  fft.realTransform(lags, spectrum);
  return new Float64Array(fft.size / 2).map((_, lag) => lags[2 * lag] / lags[0]);
}

function middleOf(signal: Signal): Signal {
  const middle = secondsOf(signal) / 2;
  return slice(signal, { from: middle - LONGEST_SECONDS / 2, to: middle + LONGEST_SECONDS / 2 });
}

/** To about a cent, for a clean tone. */
export function roughPitch(whole: Signal): Pitch {
  const signal = middleOf(whole);
  const { samples, rate } = signal;
  const correlation = autocorrelation(signal);
  const at = (lag: number): number => correlation[lag] / windowCorrelation(lag / FINENESS / samples.length);
  const longest = FINENESS * Math.min(rate / LOWEST_HZ, samples.length / LEAST_CYCLES);
  const peaks: Pitch[] = [];
  let hasFallen = false;
  for (let lag = 1; lag < longest; lag++) {
    const [before, here, after] = [at(lag - 1), at(lag), at(lag + 1)];
    hasFallen ||= here < 0;
    if (!hasFallen || here <= before || here < after) continue;
    const shift = (after - before) / (2 * (2 * here - before - after));
    const hz = (FINENESS * rate) / (lag + shift);
    if (hz <= HIGHEST_HZ) peaks.push({ hz, periodicity: Math.min(1, here + ((after - before) * shift) / 4) });
  }
  const best = cheapest(peaks, ({ periodicity }) => -periodicity) ?? { hz: LOWEST_HZ, periodicity: 0 };
  // Every multiple of the period repeats as well, so the first that is nearly as good is taken.
  return peaks.find(({ periodicity }) => periodicity > 0.99 * best.periodicity - 0.1 * (1 - best.periodicity)) ?? best;
}

export function findPitch(signal: Signal): Pitch {
  const excerpt = middleOf(signal);
  const rough = roughPitch(signal);
  const harmonics = indices(16)
    .map((i) => i + 1)
    .filter((harmonic) => harmonic * rough.hz < signal.rate / 2);
  const strongest = cheapest(harmonics, (harmonic) => -squared(phasor(excerpt, harmonic * rough.hz))) ?? 1;
  const sharpened = (part: Signal, hz: number, reachHz: number): number =>
    minimise((tried) => -squared(phasor(part, strongest * tried)), hz - reachHz, hz + reachHz, 6, 16);
  const hz = sharpened(excerpt, rough.hz, Math.min(0.03 * rough.hz, 6 / secondsOf(excerpt) / strongest));
  return { hz: sharpened(signal, hz, 1 / secondsOf(signal) / strongest), periodicity: rough.periodicity };
}

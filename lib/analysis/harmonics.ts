// Compares two steady tones harmonic by harmonic, apart from gain, polarity, delay and the recording's coupling.
import { cheapest, indices, minimise, sum } from './numbers';
import { fftOf, phasor, powerDb, squared, times, type Complex, type Signal } from './signal';

export interface Harmonics {
  hz: number;
  /** From the first up. */
  values: Complex[];
}

export interface Alignment {
  /** What is left of the recording, relative to all of it. */
  errorDb: number;
  /** The render's harmonics, scaled and delayed to lie on the recording's. */
  aligned: Complex[];
}

const MOST_HARMONICS = 200;
/** A VZ's output filter, and a recorder's, set in above this. */
const HIGHEST_HZ = 12_000;
const DELAY_POINTS = 4096;
/** Of all sections together. A recorder's low-cut filter lies above this, and has to be switched off. */
const HIGHEST_COUPLING_HZ = 60;
/** A filter is believed if it lowers the error by this much. */
const TELLING_DB = 1;

export const totalPower = (values: readonly Complex[]): number => sum(values.map(squared));

export function harmonicCount(hz: number, rate: number): number {
  return Math.max(1, Math.min(MOST_HARMONICS, Math.floor(Math.min(HIGHEST_HZ, 0.45 * rate) / hz)));
}

export function harmonicsOf(signal: Signal, hz: number, count = harmonicCount(hz, signal.rate)): Harmonics {
  return { hz, values: indices(count).map((i) => phasor(signal, (i + 1) * hz)) };
}

/** The harmonics as they were before first-order high-pass sections with these corners. */
export function beforeCoupling({ hz, values }: Harmonics, cornersHz: readonly number[]): Complex[] {
  return values.map((value, i) =>
    cornersHz.reduce((undone, corner) => times(undone, [1, -corner / ((i + 1) * hz)]), value),
  );
}

export function delayed(values: readonly Complex[], cycles: number): Complex[] {
  return values.map((value, i) =>
    times(value, [Math.cos(2 * Math.PI * (i + 1) * cycles), -Math.sin(2 * Math.PI * (i + 1) * cycles)]),
  );
}

/** The wave's value at the start of its cycle. */
export const startValue = (values: readonly Complex[]): number => sum(values.map(([real]) => real));

export function align(recorded: readonly Complex[], rendered: readonly Complex[]): Alignment {
  const products = rendered.map((value, i) => times(value, [recorded[i][0], -recorded[i][1]]));
  const correlation = (cycles: number): number => startValue(delayed(products, cycles));
  const spectrum = new Float64Array(2 * DELAY_POINTS);
  const delays = new Float64Array(2 * DELAY_POINTS);
  spectrum.set(products.flat(), 2);
  fftOf(DELAY_POINTS).transform(delays, spectrum);
  // A wave that is nearly symmetrical fits nearly as well upside down, so both ways are followed up.
  const cycles = cheapest(
    [1, -1].map((sign) => {
      const rough = cheapest(indices(DELAY_POINTS), (point) => -sign * delays[2 * point]) / DELAY_POINTS;
      return minimise((tried) => -sign * correlation(tried), rough - 1 / DELAY_POINTS, rough + 1 / DELAY_POINTS, 1, 16);
    }),
    (tried) => -Math.abs(correlation(tried)),
  );
  const gain = correlation(cycles) / totalPower(rendered);
  return {
    errorDb: powerDb(1 - (gain * correlation(cycles)) / totalPower(recorded)),
    aligned: delayed(rendered, cycles).map((value) => times(value, [gain, 0])),
  };
}

/** The corners of one or two equal high-pass sections that best explain the recording. None if the wave cannot show them. */
export function fitCoupling(recorded: Harmonics, rendered: readonly Complex[]): number[] {
  // The render goes through the filter. Undoing it in the recording would reward it for raising the first harmonic.
  const errorDb = (corners: number[]): number => {
    const undone = beforeCoupling({ hz: recorded.hz, values: rendered.map(() => [1, 0]) }, corners);
    return align(
      recorded.values,
      undone.map(([real, imaginary], i) =>
        times(rendered[i], [real / squared(undone[i]), -imaginary / squared(undone[i])]),
      ),
    ).errorDb;
  };
  const fits = [1, 2].map((sections) => {
    const corners = (hz: number): number[] => new Array<number>(sections).fill(hz);
    return corners(minimise((hz) => errorDb(corners(hz)), 0, HIGHEST_COUPLING_HZ / sections, 6, 14));
  });
  return cheapest([[], ...fits], (corners) => errorDb(corners) + (corners.length > 0 ? TELLING_DB : 0));
}

// What one note of the kit shows: its level against the pilot tone, or its pitch, over time, and figures from those.
import { fitLine, indices, mean, median, minimise, sum } from '../numbers';
import { phasor, powerDb, secondsOf, slice, squared, strongestHz, trackOf, type Signal, type Span } from '../signal';
import { PILOT_SEMITONES } from './plan';

/** Seconds count from the key-on. */
export interface Trace {
  seconds: number[];
  values: number[];
}

export interface Swing {
  hz: number;
  /** From the middle to a peak, for a triangle. */
  amplitude: number;
}

const [WINDOW_SECONDS, HOP_SECONDS] = [0.012, 0.004];
/** Clear of the note's own start and end. */
const EDGE_SECONDS = 0.016;
const PILOT_RATIO = 2 ** (PILOT_SEMITONES / 12);
/** A pitch at which the kit never plays, for the level of the noise. */
const EMPTY_RATIO = 1.55;
const LEAST_POINTS = 8;
/** Above these the outputs of a VZ and of a recorder begin to fall. */
const [HIGHEST_HZ, HIGHEST_SHARE_OF_RATE] = [6000, 0.4];

function part({ seconds, values }: Trace, keeps: (value: number, time: number, index: number) => boolean): Trace {
  const kept = indices(values.length).filter((i) => keeps(values[i], seconds[i], i));
  return { seconds: kept.map((i) => seconds[i]), values: kept.map((i) => values[i]) };
}

export class NoteMeter {
  private readonly note: Signal;

  /** `toneHz` is by the recording's own clock, and `clockRatio` turns its seconds into true ones. */
  constructor(
    recording: Signal,
    span: Span,
    readonly toneHz: number,
    readonly clockRatio: number,
  ) {
    this.note = slice(recording, span);
  }

  /** In dB, at a multiple of the tone's pitch. */
  private steadyPowerDb(ratio: number): number {
    const middle = slice(this.note, { from: 0.1, to: secondsOf(this.note) - 0.05 });
    return median(trackOf(middle, 0.1, 0.05, (frame) => powerDb(squared(phasor(frame, ratio * this.toneHz)))).values);
  }

  /** As it was recorded. NaN if the tone is lost in the noise. */
  recordedDb(): number {
    const tone = this.steadyPowerDb(1);
    return tone > this.steadyPowerDb(EMPTY_RATIO) + 20 ? tone : NaN;
  }

  /** In dB from the pilot tone. */
  steadyDb(): number {
    return this.recordedDb() - this.steadyPowerDb(PILOT_RATIO);
  }

  /** The sizes of the pilot tone and then of the harmonics. */
  partials(): number[] {
    const count = Math.floor(Math.min(HIGHEST_HZ, HIGHEST_SHARE_OF_RATE * this.note.rate) / this.toneHz);
    const ratios = count < PILOT_RATIO ? [] : [PILOT_RATIO, ...indices(count).map((i) => i + 1)];
    return ratios.map((ratio) => 10 ** (this.steadyPowerDb(ratio) / 20));
  }

  /** The tone in dB from the pilot tone, and the same for the noise. */
  levels(): Trace & { noiseDb: number } {
    const against =
      (ratio: number) =>
      (frame: Signal): number =>
        powerDb(squared(phasor(frame, ratio * this.toneHz)) / squared(phasor(frame, PILOT_RATIO * this.toneHz)));
    const noiseDb = median(trackOf(this.note, WINDOW_SECONDS, 10 * HOP_SECONDS, against(EMPTY_RATIO)).values);
    return { ...this.trace(against(1)), noiseDb };
  }

  semitones(): Trace {
    return this.trace((frame) => 12 * Math.log2(strongestHz(frame, this.toneHz / 2, this.toneHz * 4) / this.toneHz));
  }

  private trace(measure: (frame: Signal) => number): Trace {
    const { values } = trackOf(this.note, WINDOW_SECONDS, HOP_SECONDS, measure);
    const whole = { seconds: values.map((_, i) => (i * HOP_SECONDS) / this.clockRatio), values };
    return part(whole, (_, time) => time > EDGE_SECONDS && time < whole.seconds.at(-1)! - EDGE_SECONDS);
  }
}

/** The size of the slope, a second, where a ramp lies between two values. NaN if too little of it does. */
export function slopeBetween(trace: Trace, low: number, high: number): number {
  const isRising = trace.values.at(-1)! > trace.values[0];
  // Cutting by time leaves out the stray values that the noise puts into the range.
  const first = trace.values.findLastIndex((value) => (isRising ? value < low : value > high));
  const beyond = trace.values.findIndex((value, i) => i > first && (isRising ? value > high : value < low));
  const ramp = part(trace, (_, __, i) => i > first && (beyond < 0 || i < beyond));
  return ramp.values.length < LEAST_POINTS ? NaN : Math.abs(fitLine(ramp.seconds, ramp.values).slope);
}

/** The value at which a ramp has come to rest. NaN if it is still moving. */
export function restingValue(trace: Trace): number {
  const end = part(trace, (_, time) => time > 0.85 * trace.seconds.at(-1)!);
  const value = median(end.values);
  return Math.abs(fitLine(end.seconds, end.values).slope) * trace.seconds.at(-1)! < 0.1 * Math.abs(value) ? value : NaN;
}

const triangle = (cycles: number): number => (2 / Math.PI) * Math.asin(Math.cos(2 * Math.PI * cycles));

/** The triangle that fits best. `peakSeconds` is the time of one of its peaks. */
function fitTriangle({ seconds, values }: Trace): Swing & { peakSeconds: number; middle: number } {
  const centre = mean(values);
  const rate = (seconds.length - 1) / (seconds.at(-1)! - seconds[0]);
  const signal = { samples: Float32Array.from(values, (value) => value - centre), rate };
  const roughHz = strongestHz(signal, 0.3, 50);
  const binHz = 1 / secondsOf(signal);
  const peakFor = (hz: number): number => {
    const [real, imaginary] = phasor(signal, hz);
    return seconds[0] - Math.atan2(imaginary, real) / (2 * Math.PI * hz);
  };
  const fitted = (hz: number): { slope: number; intercept: number; error: number } => {
    const peak = peakFor(hz);
    const wave = seconds.map((time) => triangle((time - peak) * hz));
    const { slope, intercept } = fitLine(wave, values);
    return { slope, intercept, error: sum(wave.map((height, i) => (intercept + slope * height - values[i]) ** 2)) };
  };
  const hz = minimise((tried) => fitted(tried).error, Math.max(0.2, roughHz - binHz / 2), roughHz + binHz / 2, 4, 16);
  const { slope, intercept, error } = fitted(hz);
  const isSwinging = error < sum(values.map((value) => (value - centre) ** 2)) / 2;
  return {
    hz: isSwinging ? hz : NaN,
    amplitude: isSwinging ? slope : NaN,
    peakSeconds: peakFor(hz),
    middle: intercept,
  };
}

/** Of a trace that swings throughout, once a fade-in is over. */
export function swingOf(trace: Trace): Swing {
  return fitTriangle(part(trace, (_, time) => time > 0.3));
}

/** When a delayed swing sets in, and how long it takes to grow. It must be at its full size in the last third. */
export function swingOnset(trace: Trace): { delaySeconds: number; fadeSeconds: number } {
  const length = trace.seconds.at(-1)!;
  const late = fitTriangle(part(trace, (_, time) => time > (2 * length) / 3));
  if (Number.isNaN(late.hz)) return { delaySeconds: NaN, fadeSeconds: NaN };
  const halfway = trace.seconds[trace.values.findIndex((value) => Math.abs(value - late.middle) > late.amplitude / 2)];
  // Fitted again over all the cycles, the triangle keeps its phase back to the onset.
  const { hz, amplitude, peakSeconds, middle } = fitTriangle(
    part(trace, (_, time) => time > Math.min(halfway + 0.3, (2 * length) / 3)),
  );
  const wave = trace.seconds.map((time) => amplitude * triangle((time - peakSeconds) * hz));
  const error = (centre: number, fade: number): number =>
    sum(
      wave.map(
        (height, i) =>
          (middle + height * Math.min(1, Math.max(0, 0.5 + (trace.seconds[i] - centre) / fade)) - trace.values[i]) ** 2,
      ),
    );
  const centreFor = (fade: number): number =>
    minimise((centre) => error(centre, fade), halfway - 0.4, halfway + 0.1, 8, 12);
  const fadeSeconds = minimise((fade) => error(centreFor(fade), fade), 0.001, 1.5, 6, 14);
  return { delaySeconds: centreFor(fadeSeconds) - fadeSeconds / 2, fadeSeconds };
}

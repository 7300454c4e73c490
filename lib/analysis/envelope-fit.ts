// Lays a rendered level over a recorded one, with the envelopes' speed and the size of their steps as unknowns.
import { cheapest, clamp, minimise, quantile } from './numbers';
import { trackAt, type Track } from './signal';

/** Levels in dB. */
export interface RenderedLevels {
  /** From the key-on, with the key held throughout. */
  held: Track;
  /** From a key-off at `keyOffSeconds`. */
  release: Track;
  keyOffSeconds: number;
}

export interface RecordedLevels {
  seconds: number[];
  db: number[];
  /** No level is below this, since the noise would hide it. */
  floorDb: number;
}

/** Key times are the recording's. */
export interface EnvelopeFit {
  /** How much faster the recording's envelopes move, in steps a second, and how many more decibels a step has. */
  speed: number;
  stepScale: number;
  keyOnSeconds: number;
  keyOffSeconds: number;
  gainDb: number;
  errorDb: number;
}

export const SPEED_RANGE = [0.4, 2.5];
export const STEP_SCALE_RANGE = [0.6, 1.6];
/** The attacks are first laid over each other this far below their peaks. */
const ANCHOR_DB = 12;
const SILENT_DB = 70;
/** The speed counts as known if a quarter more or less makes the error grow by this much. */
const TELLING_ERROR_DB = 0.15;
/** The bulk of the levels must spread by this much to show the size of a step. */
const TELLING_SPREAD_DB = 4;

function renderedAt({ held, release, keyOffSeconds }: RenderedLevels, fit: EnvelopeFit, seconds: number): number {
  if (seconds < fit.keyOnSeconds) return -Infinity;
  if (seconds < fit.keyOffSeconds) return trackAt(held, (seconds - fit.keyOnSeconds) * fit.speed);
  const atKeyOff = trackAt(held, (fit.keyOffSeconds - fit.keyOnSeconds) * fit.speed);
  return trackAt(release, (seconds - fit.keyOffSeconds) * fit.speed) + atKeyOff - trackAt(held, keyOffSeconds);
}

export function fittedDb(rendered: RenderedLevels, fit: EnvelopeFit, seconds: number): number {
  return fit.gainDb + fit.stepScale * renderedAt(rendered, fit, seconds);
}

export class EnvelopeFitter {
  private readonly anchors: { recorded: number; rendered: number };
  private readonly renderedPeakDb: number;
  private readonly heard: { count: number; isSpread: boolean };
  private readonly model: Float64Array;

  constructor(
    private readonly recorded: RecordedLevels,
    private readonly rendered: RenderedLevels,
  ) {
    const firstNearPeak = (levels: number[]): number => {
      const peak = levels.reduce((a, b) => Math.max(a, b));
      return levels.findIndex((db) => db >= peak - ANCHOR_DB);
    };
    this.renderedPeakDb = rendered.held.values.reduce((a, b) => Math.max(a, b));
    const heard = recorded.db.filter((db) => db > recorded.floorDb);
    this.heard = { count: heard.length, isSpread: quantile(heard, 0.93) - quantile(heard, 0.07) > TELLING_SPREAD_DB };
    this.model = new Float64Array(recorded.db.length);
    this.anchors = {
      recorded: recorded.seconds[firstNearPeak(recorded.db)],
      rendered: firstNearPeak(rendered.held.values) * rendered.held.hopSeconds,
    };
  }

  /** The best key times and gain for a speed. Without `stepScale`, that is fitted too. */
  at(speed: number, stepScale?: number): EnvelopeFit {
    const end = this.recorded.seconds.at(-1)!;
    let keyOn = this.anchors.recorded - this.anchors.rendered / speed;
    let keyOff = end;
    for (const reach of [1, 0.1]) {
      const [offReach, onReach] = [reach * (end - keyOn), reach * (0.1 + this.anchors.rendered / speed / 2)];
      keyOff = minimise(
        (off) => this.scored(speed, keyOn, off, stepScale).errorDb,
        Math.max(keyOn, keyOff - offReach),
        Math.min(end, keyOff + offReach),
        20,
        9,
      );
      keyOn = minimise(
        (on) => this.scored(speed, on, keyOff, stepScale).errorDb,
        keyOn - onReach,
        keyOn + onReach,
        6,
        9,
      );
    }
    return this.scored(speed, keyOn, keyOff, stepScale);
  }

  /** A steady fall shows only the product of the two unknowns, and a gate shows neither. Those not shown stay at 1. */
  best(): EnvelopeFit & { knowsSpeed: boolean; knowsStep: boolean } {
    for (const stepScale of [undefined, 1]) {
      const [slowest, fastest] = SPEED_RANGE.map(Math.log);
      const fit = this.at(
        Math.exp(minimise((log) => this.at(Math.exp(log), stepScale).errorDb, slowest, fastest, 8, 9)),
        stepScale,
      );
      const others = [0.8, 1.25]
        .map((factor) => fit.speed * factor)
        .filter((speed) => speed === clamp(speed, SPEED_RANGE[0], SPEED_RANGE[1]));
      const isTelling = others.every((speed) => this.at(speed, stepScale).errorDb > fit.errorDb + TELLING_ERROR_DB);
      if (isTelling) return { ...fit, knowsSpeed: true, knowsStep: fit.stepScale !== 1 };
    }
    const [free, plain] = [this.at(1), this.at(1, 1)];
    const fit = cheapest([plain, free], ({ errorDb, stepScale }) => errorDb + (stepScale === 1 ? 0 : TELLING_ERROR_DB));
    return { ...fit, knowsSpeed: false, knowsStep: fit.stepScale !== 1 };
  }

  private scored(speed: number, keyOnSeconds: number, keyOffSeconds: number, givenScale?: number): EnvelopeFit {
    const { seconds, db, floorDb } = this.recorded;
    const fit = { speed, keyOnSeconds, keyOffSeconds, stepScale: 1, gainDb: 0, errorDb: Infinity };
    const model = this.model;
    // The sums of a least-squares line, written out because this runs thousands of times.
    let [count, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
    for (let i = 0; i < db.length; i++) {
      const x = (model[i] = renderedAt(this.rendered, fit, seconds[i]));
      if (db[i] <= floorDb || x < this.renderedPeakDb - SILENT_DB) continue;
      count++;
      sumX += x;
      sumY += db[i];
      sumXX += x * x;
      sumXY += x * db[i];
    }
    if (count < 2) return fit;
    const slope = (count * sumXY - sumX * sumY) / (count * sumXX - sumX * sumX) || 0;
    fit.stepScale = givenScale ?? (this.heard.isSpread ? clamp(slope, STEP_SCALE_RANGE[0], STEP_SCALE_RANGE[1]) : 1);
    fit.gainDb = (sumY - fit.stepScale * sumX) / count;
    let squares = 0;
    for (let i = 0; i < db.length; i++)
      squares += (db[i] - Math.max(floorDb, fit.gainDb + fit.stepScale * model[i])) ** 2;
    fit.errorDb = Math.sqrt(squares / this.heard.count);
    return fit;
  }
}

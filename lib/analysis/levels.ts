// A note's level over time, in dB from a sine at full level.
import { MODULE_PEAK } from '../../dsp/laws/fixed';
import type { RecordedLevels } from './envelope-fit';
import { indices, quantile } from './numbers';
import type { Pitch } from './pitch';
import { meanSquare, powerDb, trackAt, trackOf, type Signal, type Track } from './signal';
import { PITCHED } from './take';

/** How far below its peak a recorded note is followed. */
export const RANGE_DB = 50;
const FULL_SINE_POWER = MODULE_PEAK ** 2 / 2;
const SHORTEST_WINDOW_SECONDS = 0.012;
/** A window cannot follow a level that moves more than this within its own length. */
const STEEPEST_DB = 5;
/** A real VZ thumps about 0.1 s after a note has ended, 25 dB below full level. */
const THUMP = { belowPeakDb: 15, riseDb: 6, withinSeconds: 0.6 };

/** Whole cycles, so that the level does not ripple. */
export function windowSeconds({ hz, periodicity }: Pitch): number {
  return periodicity > PITCHED ? Math.ceil(SHORTEST_WINDOW_SECONDS * hz) / hz : 2 * SHORTEST_WINDOW_SECONDS;
}

/** Each window's mean is left out: it is only the coupling's answer to the note's start and end. */
export function levelTrack(signal: Signal, window: number, hopSeconds: number, noisePower = 0): Track {
  return trackOf(signal, window, hopSeconds, (frame) => {
    let total = 0;
    for (let i = 0; i < frame.samples.length; i++) total += frame.samples[i];
    return powerDb((meanSquare(frame) - (total / frame.samples.length) ** 2 - noisePower) / FULL_SINE_POWER);
  });
}

/** The index from which the track holds only the thump, or its length. */
function thumpStart({ values, hopSeconds }: Track, peakDb: number, floorDb: number): number {
  const lastLoud = values.findLastIndex((db) => db > peakDb - THUMP.belowPeakDb);
  let dip = Math.max(lastLoud, values.length - Math.ceil(THUMP.withinSeconds / hopSeconds));
  for (let i = dip; i < values.length; i++) {
    if (values[i] > Math.max(floorDb, values[dip] + THUMP.riseDb)) return dip;
    if (values[i] < values[dip]) dip = i;
  }
  return values.length;
}

/** The points of a recording that can be trusted. */
export function recordedLevels(track: Track, window: number, noisePower: number): RecordedLevels {
  const { hopSeconds } = track;
  const peakDb = quantile(track.values, 1);
  const floorDb = Math.max(peakDb - RANGE_DB, powerDb((2 * noisePower) / FULL_SINE_POWER));
  const end = thumpStart(track, peakDb, floorDb);
  const values = track.values.map((db, i) => (i < end ? Math.max(floorDb, db) : floorDb));
  const reach = Math.max(1.5 * window, hopSeconds);
  const isClear = (i: number): boolean =>
    [-reach, reach].every(
      (shift) =>
        Math.abs(trackAt({ values, hopSeconds }, i * hopSeconds + shift) - values[i]) <= (STEEPEST_DB * reach) / window,
    );
  const clear = indices(values.length).filter(isClear);
  return { seconds: clear.map((i) => i * hopSeconds), db: clear.map((i) => values[i]), floorDb };
}

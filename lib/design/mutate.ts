// A musical variation of a voice: variations are tried until one sounds as a voice should.
import { DB_PER_OUTPUT_STEP } from '../../dsp/laws/calibration';
import { calibrationOf } from '../calibration/record';
import type { Engine } from '../engine/engine';
import { recordName, withName } from '../files/records';
import { audition, benchLike, LONGEST_TAIL_SECONDS, SILENCE_DB, type Audition } from './audition';
import { STARTING_POINTS, startingVoice } from './starting-points';
import { Variation, type Locks, type Random } from './variation';
import { valuesOf, withValues } from './voice-values';

export const STRENGTHS = { small: 0.3, large: 1 };
export type MutationSize = keyof typeof STRENGTHS;

/** Each try that fails makes the next a little milder. */
const TRIES = 40;
/** The first at which the voice sounds is used. */
const KEYS = [60, 36, 84];
const MOST_LEVEL_ERROR_DB = 2.5;
/** Generation after generation, a voice may grow this quiet and no quieter. */
const QUIET_DB = -32;
const ORDINARY_TAIL_SECONDS = 5;
/** Periodicities: below the first a sound has no pitch to keep, and above the second it is a clear tone. */
const [PITCHED, CLEAR] = [0.7, 0.92];
const MOST_CENTS = 8;

function firstSounding(bench: Engine, record: Uint8Array): { key: number; heard: Audition } | undefined {
  for (const key of KEYS) {
    const heard = audition(bench, record, key);
    if (heard.levelDb > SILENCE_DB) return { key, heard };
  }
  return undefined;
}

function keepsPitch({ pitch: parent }: Audition, { pitch }: Audition, keyHz: number): boolean {
  if (parent.periodicity < PITCHED) return true;
  const cents = (hz: number): number => 1200 * Math.log2(hz / keyHz);
  // Held against the key where the parent was in tune, so that errors do not add up.
  const octaveCents = 1200 * Math.round(cents(parent.hz) / 1200);
  const wanted = Math.abs(cents(parent.hz) - octaveCents) <= MOST_CENTS ? octaveCents : cents(parent.hz);
  const isClear = pitch.periodicity >= Math.min(parent.periodicity - 0.02, CLEAR);
  return isClear && Math.abs(cents(pitch.hz) - wanted) <= MOST_CENTS;
}

/**
 * As loud as `record`, at its pitch, and no longer in its release, under the laws that `source` uses. A silent voice
 * gives a variation of a starting point. Undefined if the locks leave nothing that will do.
 */
export function mutate(
  source: Engine,
  record: Uint8Array,
  size: MutationSize,
  locks: Locks,
  random: Random = Math.random,
): Uint8Array | undefined {
  const bench = benchLike(source);
  const sounding = firstSounding(bench, record);
  if (!sounding) {
    if (Object.values(locks).includes(true)) return undefined;
    const start = withName('voice', startingVoice(STARTING_POINTS[1], source.module), recordName('voice', record));
    return mutate(source, start, size, locks, random);
  }
  const { laws } = calibrationOf(source);
  const { key, heard } = sounding;
  const parent = valuesOf(bench, record);
  const keyHz = 440 * 2 ** ((key - 69) / 12);
  const leastDb = Math.max(heard.levelDb - MOST_LEVEL_ERROR_DB, Math.min(heard.levelDb - 0.5, QUIET_DB));
  const ownTail = locks.envelopes ? heard.tailSeconds : Math.min(heard.tailSeconds, LONGEST_TAIL_SECONDS - 1);

  for (let tried = 0; tried < TRIES; tried++) {
    const values = new Variation(parent, laws, STRENGTHS[size] * (1 - (0.8 * tried) / TRIES), locks, random).make();
    if (Object.keys(values).every((field) => values[field] === parent[field])) continue;
    const child = withValues(bench, record, values);
    const result = audition(bench, child, key);
    const stepDb = laws.of(DB_PER_OUTPUT_STEP);
    const totalLevel = Math.min(Math.round(parent.totalLevel + (heard.levelDb - result.levelDb) / stepDb), 99);
    const isLoudEnough = totalLevel > 0 && result.levelDb + (totalLevel - parent.totalLevel) * stepDb >= leastDb;
    const ends = result.tailSeconds <= Math.max(ownTail, ORDINARY_TAIL_SECONDS);
    if (isLoudEnough && ends && keepsPitch(heard, result, keyHz)) return withValues(bench, child, { totalLevel });
  }
  return undefined;
}

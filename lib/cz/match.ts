// How well a chain imitates a CZ waveform, and at which level for each depth of the wave envelope.
import { decibels, indices, interpolate } from '../analysis/numbers';
import { chainTimbre, type Chain } from './chain';
import { timbreDistance, timbreOf, type Timbre } from './timbre';
import { czSample, type CzWaveform } from './waveform';

/** Shares of the wave envelope's range. The tone changes fastest near the top. */
export const DEPTHS = [0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.78, 0.88, 0.95];
const LEVELS = [0, 1, 2, 4, 6, 9, 12, 16, 21, 27, 34, 42, 51, 61, 73, 86, 99];
/** Against `timbreDistance`: a loudness that strays 6 dB from that at depth 0, and a leap through all the levels. */
const LOUDNESS_COST = 0.05;
const LEAP_COST = 1.5;
const WRONG_OCTAVE_COST = 10;
/** A chain is this much too quiet if it needs 6 dB more than the headroom gives. */
const QUIETNESS_COST = 0.15;
/** A CZ line at full level comes out this far below a VZ module, which leaves room to make up for the shapers. */
export const HEADROOM_DB = 6;

/** Each list has a value for each of `DEPTHS`. */
export interface Match {
  chain: Chain;
  levels: number[];
  costs: number[];
  /** At any level. */
  rms(level: number): number;
}

export const czTimbres = (waveform: CzWaveform): Timbre[] =>
  DEPTHS.map((depth) => timbreOf((cycles) => czSample(waveform, cycles, depth)));
export const chainTimbres = (chain: Chain, levels = LEVELS): Timbre[] =>
  levels.map((level) => chainTimbre(chain, level));

/** The best path that starts from a sine and never falls, so that the wave envelope only ever brightens. */
export function matchChain(chain: Chain, offered: readonly Timbre[], wanted: readonly Timbre[]): Match {
  const gainDb = (depth: number, level: number): number => decibels(wanted[depth].rms / offered[level].rms);
  const cost = (depth: number, level: number): number =>
    timbreDistance(wanted[depth], offered[level]) +
    LOUDNESS_COST * ((gainDb(depth, level) - gainDb(0, 0)) / 6) ** 2 +
    QUIETNESS_COST * (Math.max(0, gainDb(depth, level) - HEADROOM_DB) / 6) ** 2 +
    (offered[level].hasSubOctave && !wanted[depth].hasSubOctave ? WRONG_OCTAVE_COST : 0);
  // A double sine in turn with another wave is no sine even at depth 0.
  let totals = indices(LEVELS.length).map((level) =>
    level === 0 || wanted[0].hasSubOctave ? cost(0, level) : Infinity,
  );
  const origins: number[][] = [];
  for (let depth = 1; depth < DEPTHS.length; depth++) {
    const before = totals;
    origins[depth] = [];
    totals = LEVELS.map((_, level) => {
      let lowest = Infinity;
      for (let from = 0; from <= level; from++) {
        const total = before[from] + LEAP_COST * ((level - from) / (LEVELS.length - 1)) ** 2;
        if (total < lowest) [lowest, origins[depth][level]] = [total, from];
      }
      return lowest + cost(depth, level);
    });
  }
  const path = [totals.indexOf(Math.min(...totals))];
  for (let depth = DEPTHS.length - 1; depth > 0; depth--) path.unshift(origins[depth][path[0]]);
  const sizes = offered.map(({ rms }) => rms);
  return {
    chain,
    levels: path.map((level) => LEVELS[level]),
    costs: path.map((level, depth) => cost(depth, level)),
    rms: (level) => interpolate(LEVELS, sizes, level),
  };
}

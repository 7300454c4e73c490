// How well a chain imitates a CZ waveform, and at which drive for each depth of the wave envelope.
import { LineMode } from '../../dsp/laws/routing';
import { decibels, indices, interpolate } from '../analysis/numbers';
import { RING_PRODUCT } from './amplifier';
import { chainTimbre, type Chain } from './chain';
import { timbreDistance, timbreOf, type Timbre } from './timbre';
import { czSample, type CzWaveform } from './waveform';

/** Shares of the wave envelope's range. The tone changes fastest near the top. */
export const DEPTHS = [0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.78, 0.88, 0.95, 0.975];
/** The gains of a chain's odd module that are tried. */
const DRIVES = [0, 0.005, 0.01, 0.02, 0.03, 0.045, 0.06, 0.08, 0.11, 0.15, 0.2, 0.26, 0.34, 0.45, 0.6, 0.78, 0.99];
/** Against `timbreDistance`: a loudness that strays 6 dB from that at depth 0, and a leap through all the drives. */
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
  drives: number[];
  costs: number[];
  /** At any drive. */
  rms(drive: number): number;
}

export const czTimbres = (waveform: CzWaveform): Timbre[] =>
  DEPTHS.map((depth) => timbreOf((cycles) => czSample(waveform, cycles, depth)));
export const chainTimbres = (chain: Chain, drives = DRIVES): Timbre[] =>
  drives.map((drive) => chainTimbre(chain, drive));

/** The best path that starts from a sine and never falls, so that the wave envelope only ever brightens. */
export function matchChain(chain: Chain, offered: readonly Timbre[], wanted: readonly Timbre[]): Match {
  const gainDb = (depth: number, drive: number): number => decibels(wanted[depth].rms / offered[drive].rms);
  const roomDb = HEADROOM_DB + (chain.partner?.mode === LineMode.Ring ? decibels(RING_PRODUCT.fullGain) : 0);
  const cost = (depth: number, drive: number): number =>
    timbreDistance(wanted[depth], offered[drive]) +
    LOUDNESS_COST * ((gainDb(depth, drive) - gainDb(0, 0)) / 6) ** 2 +
    QUIETNESS_COST * (Math.max(0, gainDb(depth, drive) - roomDb) / 6) ** 2 +
    (offered[drive].hasSubOctave && !wanted[depth].hasSubOctave ? WRONG_OCTAVE_COST : 0);
  // A double sine in turn with another wave is no sine even at depth 0.
  let totals = indices(DRIVES.length).map((drive) =>
    drive === 0 || wanted[0].hasSubOctave ? cost(0, drive) : Infinity,
  );
  const origins: number[][] = [];
  for (let depth = 1; depth < DEPTHS.length; depth++) {
    const before = totals;
    origins[depth] = [];
    totals = DRIVES.map((_, drive) => {
      let lowest = Infinity;
      for (let from = 0; from <= drive; from++) {
        const total = before[from] + LEAP_COST * ((drive - from) / (DRIVES.length - 1)) ** 2;
        if (total < lowest) [lowest, origins[depth][drive]] = [total, from];
      }
      return lowest + cost(depth, drive);
    });
  }
  const path = [totals.indexOf(Math.min(...totals))];
  for (let depth = DEPTHS.length - 1; depth > 0; depth--) path.unshift(origins[depth][path[0]]);
  const sizes = offered.map(({ rms }) => rms);
  return {
    chain,
    drives: path.map((drive) => DRIVES[drive]),
    costs: path.map((drive, depth) => cost(depth, drive)),
    rms: (drive) => interpolate(DRIVES, sizes, drive),
  };
}

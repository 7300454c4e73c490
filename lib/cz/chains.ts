// The chains from which a conversion chooses. scripts/measure/search-cz-chains.ts prints this list.
import { LineMode, Wave } from '../../dsp/laws/routing';
import type { Chain } from './chain';
import { chainTimbres, czTimbres, matchChain, type Match } from './match';
import type { Timbre } from './timbre';
import type { CzWaveform } from './waveform';

const { Mix, Ring } = LineMode;
const { Sine, Saw1, Saw2, Saw3, Saw5 } = Wave;

type Tone = [wave: Wave, ratio: number];
type Row = [
  driverMode: Chain['driverMode'],
  odd: Tone,
  even: [...Tone, floors: number, share: number],
  shaper: Wave,
  partnerMode?: LineMode.Mix | LineMode.Ring,
  partner?: Tone,
  partnerGain?: number,
];

const ROWS: Row[] = [
  [Mix, [Sine, 2], [Sine, 1, 1, 1], Saw1],
  [Mix, [Sine, 0.5], [Sine, 1, 1, 1], Sine],
  [Ring, [Saw2, 1], [Sine, 2, 1, 0], Saw1],
  [Mix, [Saw1, 1], [Sine, 1, 1, 1], Sine],
  [Ring, [Sine, 1], [Sine, 1, 2, 0], Sine],
  [Mix, [Sine, 0.5], [Sine, 1, 1, 1], Sine, Mix, [Sine, 1], 1],
  [Ring, [Saw1, 2], [Sine, 1, 1, 0], Saw2],
  [Mix, [Saw3, 0.5], [Sine, 1, 1, 0], Saw1],
  [Ring, [Saw5, 1], [Sine, 1, 1, 0], Saw1],
  [Ring, [Saw2, 0.5], [Sine, 0.5, 2, 0], Sine],
  [Mix, [Sine, 2], [Sine, 1, 1, 0], Sine, Mix, [Sine, 1], 0.5],
  [Ring, [Sine, 2], [Sine, 0.5, 3, 0], Sine, Ring, [Sine, 0.5], 1],
  [Mix, [Saw2, 0.5], [Sine, 1, 1, 0], Sine, Mix, [Sine, 1], 1],
  [Ring, [Sine, 1], [Sine, 1, 3, 0], Sine],
  [Ring, [Saw2, 0.5], [Sine, 1, 1, 0.8], Saw2, Mix, [Sine, 1], 1],
  [Ring, [Saw1, 1], [Sine, 1, 1, 0], Saw2],
  [Ring, [Saw2, 0.5], [Sine, 0.5, 1, 0.8], Saw2],
  [Mix, [Saw2, 0.5], [Sine, 1, 1, 0], Sine],
  [Ring, [Saw5, 1], [Sine, 1, 1, 0], Saw1, Mix, [Sine, 1], 1],
  [Ring, [Saw2, 1], [Sine, 2, 1, 0], Saw2],
  [Ring, [Saw1, 1], [Sine, 1, 1, 0], Sine, Mix, [Sine, 1], 0.5],
  [Mix, [Sine, 0.5], [Sine, 1, 1, 1], Sine, Mix, [Sine, 1], 0.5],
  [Ring, [Saw2, 0.5], [Sine, 1, 1, 0.8], Saw2],
  [Mix, [Sine, 2], [Sine, 1, 1, 0], Sine, Mix, [Sine, 1], 1],
  [Mix, [Saw3, 0.5], [Sine, 1, 1, 0], Sine],
  [Mix, [Saw1, 0.5], [Sine, 1, 1, 1], Sine, Mix, [Sine, 1], 1],
  [Ring, [Saw1, 1], [Sine, 1, 1, 0], Saw2, Mix, [Sine, 1], 0.5],
  [Ring, [Saw2, 0.5], [Sine, 1, 1, 0], Saw2],
  [Ring, [Saw1, 2], [Sine, 1, 1, 0.8], Sine, Mix, [Sine, 1], 0.5],
  [Mix, [Sine, 2], [Sine, 1, 1, 0], Sine],
  [Ring, [Sine, 1], [Sine, 0.5, 3, 0], Sine, Ring, [Sine, 0.5], 1],
  [Ring, [Saw3, 0.5], [Sine, 1, 1, 0], Saw1],
];

const CHAINS = ROWS.map(([driverMode, odd, even, shaper, mode = Mix, partner, gain = 1]): Chain => ({
  driverMode,
  drivers: [
    { wave: odd[0], ratio: odd[1] },
    { wave: even[0], ratio: even[1] },
  ],
  exciter: { floors: even[2], share: even[3] },
  shaper,
  partner: partner && { wave: partner[0], ratio: partner[1], mode, gain },
}));

interface Matches {
  /** Of the CZ waveform itself, at each of `DEPTHS`. */
  timbres: Timbre[];
  matches: Match[];
}

let offered: Timbre[][] | undefined;
const known = new Map<string, Matches>();

export function matchesFor(waveform: CzWaveform): Matches {
  const key = JSON.stringify(waveform);
  let found = known.get(key);
  if (!found) {
    const timbres = czTimbres(waveform);
    offered ??= CHAINS.map((chain) => chainTimbres(chain));
    found = { timbres, matches: offered.map((ofChain, i) => matchChain(CHAINS[i], ofChain, timbres)) };
    known.set(key, found);
  }
  return found;
}

// Four VZ modules that stand in for one CZ line: the first two drive the shaper of the second two, which are heard.
import { FULL_DEPTH_RADIANS } from '../../dsp/laws/calibration';
import { EDGE_SHARES } from '../../dsp/laws/fixed';
import { LineMode, Role, type Wave } from '../../dsp/laws/routing';
import { laws, PLAIN, ringFactor } from './amplifier';
import { timbreOf, type Timbre } from './timbre';

export interface Oscillator {
  wave: Wave;
  /** To the line's pitch. Only octaves, since a VZ's other harmonics are a little out of tune and would beat. */
  ratio: number;
}

export interface Chain {
  driverMode: LineMode.Mix | LineMode.Ring;
  /** The odd one's gain is the drive, which follows the wave envelope. The even one is the exciter. */
  drivers: readonly [Oscillator, Oscillator];
  /** The exciter's gain is `floors` times its floor, plus `share` of the drive. */
  exciter: { floors: number; share: number };
  shaper: Wave;
  /** The third module: added to the shaper at `gain`, or multiplied with it in place of the shaper's own level. */
  partner?: Oscillator & { mode: LineMode.Mix | LineMode.Ring; gain: number };
}

export const FLOOR_GAIN = laws.levelGain(Role.Exciter, laws.floorSteps(Role.Exciter));
const FULL_DEPTH_CYCLES = laws.of(FULL_DEPTH_RADIANS) / (2 * Math.PI);
const TABLE_SIZE = 4096;
const tables: Float64Array[] = [];

export function vzSample(wave: Wave, cycles: number): number {
  const table = (tables[wave] ??= Float64Array.from({ length: TABLE_SIZE }, (_, i) => {
    const edge = EDGE_SHARES[wave];
    const distance = Math.min(i, TABLE_SIZE - i) / TABLE_SIZE;
    const phase = distance <= edge / 2 ? distance / (2 * edge) : 0.25 + (distance - edge / 2) / (2 * (1 - edge));
    return (i < TABLE_SIZE / 2 ? 1 : -1) * Math.sin(2 * Math.PI * phase);
  }));
  return table[Math.round(cycles * TABLE_SIZE) & (TABLE_SIZE - 1)];
}

export function exciterGain({ exciter }: Chain, drive: number): number {
  return Math.min(PLAIN.fullGain, exciter.floors * FLOOR_GAIN + exciter.share * drive);
}

export function chainTimbre(chain: Chain, drive: number): Timbre {
  const { driverMode, drivers, shaper, partner } = chain;
  const [odd, even] = drivers;
  const evenGain = exciterGain(chain, drive);
  return timbreOf((cycles) => {
    const first = drive * vzSample(odd.wave, odd.ratio * cycles);
    const second = vzSample(even.wave, even.ratio * cycles);
    const input = driverMode === LineMode.Ring ? second * ringFactor(first, evenGain) : second * evenGain + first;
    const shaped = vzSample(shaper, FULL_DEPTH_CYCLES * input);
    if (!partner) return shaped;
    const third = partner.gain * vzSample(partner.wave, partner.ratio * cycles);
    return partner.mode === LineMode.Mix ? shaped + third : shaped * third;
  });
}

// Four VZ modules that stand in for one CZ line: the first two drive the shaper of the second two, which are heard.
import { SHAPER_DEPTH_LEVELS, SHAPER_DEPTH_RADIANS } from '../../dsp/laws/calibration';
import { EDGE_SHARES } from '../../dsp/laws/fixed';
import { LineMode, type Wave } from '../../dsp/laws/routing';
import { interpolate } from '../analysis/numbers';
import { timbreOf, type Timbre } from './timbre';

export interface Oscillator {
  wave: Wave;
  /** To the line's pitch. Only octaves, since a VZ's other harmonics are a little out of tune and would beat. */
  ratio: number;
}

export interface Chain {
  driverMode: LineMode;
  drivers: readonly [Oscillator, Oscillator];
  /** Which drivers follow the wave envelope. One that does not is switched off, and may then stay at its floor. */
  driven: readonly [boolean, boolean];
  shaper: Wave;
  /** The third module: added to the shaper at `gain`, or multiplied with it in place of the shaper's own level. */
  partner?: Oscillator & { mode: LineMode.Mix | LineMode.Ring; gain: number };
}

const FLOOR_RADIANS = SHAPER_DEPTH_RADIANS.measured[0];
const FULL_RADIANS = SHAPER_DEPTH_RADIANS.measured[SHAPER_DEPTH_RADIANS.measured.length - 1];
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

/** With the driven modules at a panel level of 0 to 99. */
export function chainTimbre(
  { driverMode, drivers: [odd, even], driven, shaper, partner }: Chain,
  level: number,
): Timbre {
  const [oddRadians, evenRadians] = driven.map((is) =>
    interpolate(SHAPER_DEPTH_LEVELS, SHAPER_DEPTH_RADIANS.measured, is ? level : 0),
  );
  // Outside a PHASE line the odd module has no floor.
  const oddDepth =
    driverMode === LineMode.Phase
      ? oddRadians
      : (FULL_RADIANS * (oddRadians - FLOOR_RADIANS)) / (FULL_RADIANS - FLOOR_RADIANS);
  return timbreOf((cycles) => {
    const first = oddDepth * vzSample(odd.wave, odd.ratio * cycles);
    const second = vzSample(even.wave, driverMode === LineMode.Phase ? first / (2 * Math.PI) : even.ratio * cycles);
    const radians =
      driverMode === LineMode.Ring
        ? second * (evenRadians + first)
        : second * evenRadians + (driverMode === LineMode.Mix ? first : 0);
    const shaped = vzSample(shaper, radians / (2 * Math.PI));
    if (!partner) return shaped;
    const third = partner.gain * vzSample(partner.wave, partner.ratio * cycles);
    return partner.mode === LineMode.Mix ? shaped + third : shaped * third;
  });
}

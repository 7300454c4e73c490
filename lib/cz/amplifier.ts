// A VZ module's level, in steps, for a gain that is wanted of it. Conversions are made for the measured calibration.
import { DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import { RING_SWING_RADIANS } from '../../dsp/laws/fixed';
import { Role } from '../../dsp/laws/routing';
import { FULL_LEVEL_STEPS } from '../../dsp/laws/units';
import { indices, interpolate } from '../analysis/numbers';
import { MEASURED } from '../calibration/record';

export const { laws } = MEASURED;
export const DB_PER_STEP = laws.of(DB_PER_LEVEL_STEP);
const STEPS = indices(FULL_LEVEL_STEPS + 1);

export interface Amplifier {
  fullGain: number;
  stepsFor(gain: number): number;
}

function amplifier(outputOf: (gain: number) => number): Amplifier {
  const gains = STEPS.map((steps) => outputOf(laws.levelGain(Role.Heard, steps)));
  return { fullGain: gains[FULL_LEVEL_STEPS], stepsFor: (gain) => interpolate(gains, STEPS, gain) };
}

/** What a RING line multiplies its even wave by. `oddSample` includes the odd module's gain. */
export function ringFactor(oddSample: number, evenGain: number): number {
  return Math.sin(Math.asin(evenGain) / 2 + RING_SWING_RADIANS * oddSample);
}

export const PLAIN = amplifier((gain) => gain);
/** The odd and the even module of a RING line, each without the other. */
export const RING_PRODUCT = amplifier((gain) => ringFactor(gain, 0));
export const RING_DRY = amplifier((gain) => ringFactor(0, gain));

// Conversions of panel and stored values that no calibration changes. Portable: TypeScript imports it too.
import { FIXED_PITCH_LOWEST_KEY, REFERENCE_A4_HZ } from './fixed';

/** Amplitude envelopes run from 0 to this many steps. */
export const FULL_LEVEL_STEPS = 127.0;
/** Panel levels 1 to 99 lie this many steps up; level 0 is step 0. */
export const PANEL_LEVEL_OFFSET = 28.0;
export const FASTEST_RATE_CODE = 127.0;
export const FINE_STEPS_PER_SEMITONE = 64.0;

/** The stored form of a panel rate: 50 is 64, 99 is 127. */
export function rateCode(panelRate: f64): f64 {
  return Math.floor((panelRate * FASTEST_RATE_CODE) / 99);
}

function powerOfTwo(exponent: i32): f64 {
  return <f64>(1 << exponent);
}

/** The speed doubles every eight codes, in straight pieces. */
export function rateFactor(code: f64): f64 {
  const octave = Math.floor(code / 8);
  return (8 + code - 8 * octave) * powerOfTwo(<i32>octave);
}

/** The curve behind LFO and time settings: 1 at 0, 32 at 31, then twice as steep every 16 steps, to 671 at 99. */
export function panelCurve(value: f64): f64 {
  const whole = Math.floor(value);
  return panelCurvePoint(whole) + (value - whole) * (panelCurvePoint(whole + 1) - panelCurvePoint(whole));
}

function panelCurvePoint(value: f64): f64 {
  if (value < 32) return value + 1;
  const segment = Math.floor(value / 16);
  return (value - 16 * segment + 18) * powerOfTwo(<i32>segment - 1) - 1;
}

/** `panelCurve` for the settings that are off at 0. */
export function panelCurveFromZero(value: f64): f64 {
  return panelCurve(value) * Math.min(value, 1);
}

/** Master tune counts in fine steps: -5 is 440 Hz. */
export function masterTuneHz(steps: f64): f64 {
  return REFERENCE_A4_HZ * Math.pow(2, steps / (12 * FINE_STEPS_PER_SEMITONE));
}

export function fixedPitchHz(semitones: f64, lowRange: bool): f64 {
  return REFERENCE_A4_HZ * Math.pow(2, (FIXED_PITCH_LOWEST_KEY + semitones - 69) / 12 - (lowRange ? 4 : 0));
}

/** The detune that the panel enters for a harmonic: 3 is 19 semitones and one fine step. */
export function harmonicFineSteps(harmonic: f64): f64 {
  return Math.round(12 * FINE_STEPS_PER_SEMITONE * Math.log2(harmonic));
}

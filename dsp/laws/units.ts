// Panel and stored values in physical units, as pure functions. Portable: TypeScript imports it too.
import {
  AMP_SLOPE_STEPS_PER_SECOND,
  DB_PER_LEVEL_STEP,
  FIXED_PITCH_LOWEST_KEY,
  LFO_DELAY_SECONDS_PER_UNIT,
  LFO_HZ_PER_UNIT,
  PITCH_SLOPE_SEMITONES_PER_SECOND,
  PORTAMENTO_SECONDS_PER_UNIT,
  REFERENCE_A4_HZ,
  TRIGGER_DELAY_SECONDS_PER_UNIT,
  VELOCITY_CURVE_1_EXPONENT,
  VELOCITY_CURVE_2_EXPONENT,
  VELOCITY_CURVE_5_EXPONENT,
  VELOCITY_RANGE_STEPS,
  VIBRATO_SEMITONES_PER_UNIT,
} from './fixed';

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
function rateFactor(code: f64): f64 {
  const octave = Math.floor(code / 8);
  return (8 + code - 8 * octave) * powerOfTwo(<i32>octave);
}

export function ampStepsPerSecond(code: f64): f64 {
  return rateFactor(code) * AMP_SLOPE_STEPS_PER_SECOND;
}

export function pitchSemitonesPerSecond(code: f64): f64 {
  return rateFactor(code) * PITCH_SLOPE_SEMITONES_PER_SECOND;
}

/** The gain that lies this many steps below full level. The whole range down is silence. */
export function attenuationGain(steps: f64): f64 {
  return steps >= FULL_LEVEL_STEPS ? 0 : Math.exp((-steps * DB_PER_LEVEL_STEP * Math.LN10) / 20);
}

/** 0 to 1, for curve 1 to 8 and a velocity of 0 to 1. */
export function velocityResponse(curve: i32, velocity: f64): f64 {
  switch (curve) {
    case 1:
      return Math.pow(velocity, VELOCITY_CURVE_1_EXPONENT);
    case 2:
      return Math.pow(velocity, VELOCITY_CURVE_2_EXPONENT);
    case 3:
      return velocity;
    case 4:
      return 1 - velocity;
    case 5:
      return Math.pow(velocity, VELOCITY_CURVE_5_EXPONENT);
    case 6:
      return (1 - Math.cos(Math.PI * velocity)) / 2;
    case 7:
      return velocity >= 0.5 ? 1 : 0;
    default:
      return velocity >= 0.5 ? 0 : 1;
  }
}

/** The share, 0 to 1, that a soft note takes away at a sensitivity of 0 to 31. */
export function velocityLoss(sensitivity: f64, curve: i32, velocity: f64): f64 {
  return sensitivity == 0 ? 0 : (sensitivity / 31) * (1 - velocityResponse(curve, velocity));
}

export function velocityAttenuationSteps(sensitivity: f64, curve: i32, velocity: f64): f64 {
  return VELOCITY_RANGE_STEPS * velocityLoss(sensitivity, curve, velocity);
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
function panelCurveFromZero(value: f64): f64 {
  return panelCurve(value) * Math.min(value, 1);
}

export function lfoHz(rate: f64): f64 {
  return LFO_HZ_PER_UNIT * panelCurve(rate);
}

export function vibratoSemitones(depth: f64): f64 {
  return VIBRATO_SEMITONES_PER_UNIT * panelCurveFromZero(depth);
}

export function lfoDelaySeconds(delay: f64): f64 {
  return LFO_DELAY_SECONDS_PER_UNIT * panelCurveFromZero(delay);
}

export function triggerDelaySeconds(delay: f64): f64 {
  return TRIGGER_DELAY_SECONDS_PER_UNIT * panelCurveFromZero(delay);
}

export function portamentoSeconds(time: f64): f64 {
  return PORTAMENTO_SECONDS_PER_UNIT * panelCurveFromZero(time);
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

// What panel values come to under one calibration. Only this file knows which form of a law is in use.
// Portable: TypeScript imports it too.
import {
  AMP_SLOPE_STEPS_PER_SECOND,
  BuiltInCalibration,
  CONDUIT_DEPTH_SHARE,
  CONDUIT_FLOOR_SHARE,
  CONSTANTS,
  Constant,
  DB_PER_LEVEL_STEP,
  DB_PER_OUTPUT_STEP,
  ENVELOPES_START_AT_FLOOR,
  EXCITER_KEY_FOLLOW_SHARE,
  EXCITER_VELOCITY_SHARE,
  FLOOR_IN_PHASE_LINE,
  FULL_DEPTH_RADIANS,
  FULL_LEVEL_RADIANS,
  KEY_FOLLOW_AFTER_OCTAVE,
  LEVELS_THROUGH_SINE,
  LFO_DELAY_SECONDS_PER_UNIT,
  LFO_HZ_PER_UNIT,
  NARROW_SEMITONES_PER_LEVEL,
  PITCH_SLOPE_SEMITONES_PER_SECOND,
  PORTAMENTO_SECONDS_PER_UNIT,
  RING_THROUGH_SINE,
  SHAPER_DEPTH_RADIANS,
  TRIGGER_DELAY_SECONDS_PER_UNIT,
  VELOCITY_CURVE_1_EXPONENT,
  VELOCITY_CURVE_2_EXPONENT,
  VELOCITY_CURVE_5_EXPONENT,
  VELOCITY_RANGE_STEPS,
  VIBRATO_SEMITONES_PER_UNIT,
  WIDE_SEMITONES_PER_LEVEL,
  valueCount,
} from './calibration';
import { depthRadians } from './depth-curve';
import { LineMode, Role, hasFloor, isShaper } from './routing';
import { FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET, panelCurve, panelCurveFromZero, rateFactor } from './units';

/** Keeps a table's points apart, whatever was stored. */
const LEAST_RISE = 0.001;

export class Laws {
  /** The record's numbers, in the order of `CONSTANTS`. After writing here, call `limitValues`. */
  values: Float64Array = new Float64Array(valueCount());

  constructor(record: BuiltInCalibration) {
    this.takeBuiltIn(record);
  }

  takeBuiltIn(record: BuiltInCalibration): void {
    for (let i = 0; i < CONSTANTS.length; i++) {
      const constant = CONSTANTS[i];
      for (let point = 0; point < constant.count; point++)
        this.values[constant.at + point] = constant.builtIn(record, point);
    }
  }

  /** Makes any numbers safe to play with. */
  limitValues(): void {
    for (let i = 0; i < CONSTANTS.length; i++) {
      const constant = CONSTANTS[i];
      let low = constant.low;
      for (let at = constant.at; at < constant.at + constant.count; at++) {
        const value = Math.min(this.values[at], constant.high);
        this.values[at] = value >= low ? value : low;
        low = this.values[at] + LEAST_RISE;
      }
    }
  }

  of(constant: Constant): f64 {
    return this.values[constant.at];
  }

  private uses(form: Constant): bool {
    return this.of(form) >= 0.5;
  }

  /** Whether every law has the form that it had in the first release. */
  get hasFirstForms(): bool {
    for (let i = 0; i < CONSTANTS.length; i++) if (CONSTANTS[i].isSwitch && this.uses(CONSTANTS[i])) return false;
    return true;
  }

  // Routing

  /** `feeding`: the next line has EXT PHASE on, and `nextMode` is that line's mode. */
  moduleRole(second: bool, mode: i32, fed: bool, feeding: bool, nextMode: i32): Role {
    const inPhaseLine = this.uses(FLOOR_IN_PHASE_LINE);
    if (!second && mode == LineMode.Phase) return fed && !inPhaseLine ? Role.Modulator : Role.Exciter;
    if (!feeding) return Role.Heard;
    if (!second || (inPhaseLine && nextMode == LineMode.Phase)) return Role.Modulator;
    return isShaper(second, mode, fed) ? Role.Conduit : Role.Exciter;
  }

  /** If so, RING is We * sin(asin(ae) / 2 + RING_SWING_RADIANS * ao * Wo); if not, We * (ae + ao * Wo). */
  get ringsThroughSine(): bool {
    return this.uses(RING_THROUGH_SINE);
  }

  /** The key that key-follow curves read. */
  followedKey(key: i32, octave: i32): i32 {
    return this.uses(KEY_FOLLOW_AFTER_OCTAVE) ? key + 12 * octave : key;
  }

  // Levels, in steps of 0 to 127

  /** The caller keeps `steps` at `floorSteps` or above. A gain of one drives a shaper by FULL_DEPTH_RADIANS. */
  levelGain(role: Role, steps: f64): f64 {
    const linear = steps > 0 ? decibelGain((steps - FULL_LEVEL_STEPS) * this.of(DB_PER_LEVEL_STEP)) : 0;
    if (this.uses(LEVELS_THROUGH_SINE)) return Math.sin(this.of(FULL_LEVEL_RADIANS) * linear);
    if (role == Role.Heard) return linear;
    const radians = depthRadians(this.values, Math.max(steps - PANEL_LEVEL_OFFSET, 0));
    const lost = role == Role.Modulator ? this.of(SHAPER_DEPTH_RADIANS) : 0;
    return (radians - lost) / Math.max(depthRadians(this.values, 99) - lost, LEAST_RISE);
  }

  /** The level that a module never falls below, even when it is switched off. */
  floorSteps(role: Role): f64 {
    if (!hasFloor(role)) return 0;
    if (!this.uses(LEVELS_THROUGH_SINE)) return PANEL_LEVEL_OFFSET;
    return this.stepsForDepth(
      this.of(SHAPER_DEPTH_RADIANS) * (role == Role.Conduit ? this.of(CONDUIT_FLOOR_SHARE) : 1),
    );
  }

  /** Where a module's envelope starts, and the least that it aims for. */
  lowestEnvelopeSteps(role: Role): f64 {
    return this.uses(ENVELOPES_START_AT_FLOOR) ? this.floorSteps(role) : 0;
  }

  /** What is taken off each level of an envelope, from what ENV DEPTH and KF LEVEL store and velocity comes to. */
  levelCutSteps(role: Role, depthSteps: f64, keyFollowSteps: f64, velocitySteps: f64): f64 {
    if (!hasFloor(role)) return depthSteps + keyFollowSteps + velocitySteps;
    const depthCut = this.uses(LEVELS_THROUGH_SINE)
      ? FULL_LEVEL_STEPS - this.stepsForDepth(depthRadians(this.values, Math.max(99 - depthSteps, 0)))
      : depthSteps;
    // ENV DEPTH 0 means the floor, wherever a calibration puts that.
    return (
      (depthSteps >= 99 ? FULL_LEVEL_STEPS : depthCut * (role == Role.Conduit ? this.of(CONDUIT_DEPTH_SHARE) : 1)) +
      keyFollowSteps * this.of(EXCITER_KEY_FOLLOW_SHARE) +
      velocitySteps * this.of(EXCITER_VELOCITY_SHARE)
    );
  }

  /** The level at which the sine law drives a shaper this far. */
  private stepsForDepth(radians: f64): f64 {
    const angle = Math.asin(Math.min(radians / this.of(FULL_DEPTH_RADIANS), 1));
    const decibels = 20 * Math.log10(angle / this.of(FULL_LEVEL_RADIANS));
    return Math.max(FULL_LEVEL_STEPS + Math.min(decibels, 0) / this.of(DB_PER_LEVEL_STEP), 0);
  }

  /** For what acts on the output alone, this many steps down. The whole range down is silence. */
  outputGain(steps: f64): f64 {
    return steps >= FULL_LEVEL_STEPS ? 0 : decibelGain(-steps * this.of(DB_PER_OUTPUT_STEP));
  }

  // Envelopes

  ampStepsPerSecond(code: f64): f64 {
    return rateFactor(code) * this.of(AMP_SLOPE_STEPS_PER_SECOND);
  }

  pitchSemitonesPerSecond(code: f64): f64 {
    return rateFactor(code) * this.of(PITCH_SLOPE_SEMITONES_PER_SECOND);
  }

  semitonesPerLevel(wide: bool): f64 {
    return this.of(wide ? WIDE_SEMITONES_PER_LEVEL : NARROW_SEMITONES_PER_LEVEL);
  }

  // Velocity, from 0 to 1

  /** 0 to 1, for curve 1 to 8. */
  velocityResponse(curve: i32, velocity: f64): f64 {
    switch (curve) {
      case 1:
        return Math.pow(velocity, this.of(VELOCITY_CURVE_1_EXPONENT));
      case 2:
        return Math.pow(velocity, this.of(VELOCITY_CURVE_2_EXPONENT));
      case 3:
        return velocity;
      case 4:
        return 1 - velocity;
      case 5:
        return Math.pow(velocity, this.of(VELOCITY_CURVE_5_EXPONENT));
      case 6:
        return (1 - Math.cos(Math.PI * velocity)) / 2;
      case 7:
        return velocity >= 0.5 ? 1 : 0;
      default:
        return velocity >= 0.5 ? 0 : 1;
    }
  }

  /** The share, 0 to 1, that a soft note takes away at a sensitivity of 0 to 31. */
  velocityLoss(sensitivity: f64, curve: i32, velocity: f64): f64 {
    return sensitivity == 0 ? 0 : (sensitivity / 31) * (1 - this.velocityResponse(curve, velocity));
  }

  velocityAttenuationSteps(sensitivity: f64, curve: i32, velocity: f64): f64 {
    return this.of(VELOCITY_RANGE_STEPS) * this.velocityLoss(sensitivity, curve, velocity);
  }

  // LFOs and times, from panel values

  lfoHz(rate: f64): f64 {
    return this.of(LFO_HZ_PER_UNIT) * panelCurve(rate);
  }

  vibratoSemitones(depth: f64): f64 {
    return this.of(VIBRATO_SEMITONES_PER_UNIT) * panelCurveFromZero(depth);
  }

  lfoDelaySeconds(delay: f64): f64 {
    return this.of(LFO_DELAY_SECONDS_PER_UNIT) * panelCurveFromZero(delay);
  }

  triggerDelaySeconds(delay: f64): f64 {
    return this.of(TRIGGER_DELAY_SECONDS_PER_UNIT) * panelCurveFromZero(delay);
  }

  portamentoSeconds(time: f64): f64 {
    return this.of(PORTAMENTO_SECONDS_PER_UNIT) * panelCurveFromZero(time);
  }
}

function decibelGain(decibels: f64): f64 {
  return Math.exp((decibels * Math.LN10) / 20);
}

// The calibration: every constant that a better measurement could change, with how well it is known, and the two
// records that are built in. Portable: TypeScript imports it too.
// Saved state holds the values in this order, so a new constant goes last. The first release's values never change.
//
// "Fitted" means fitted to Matthias Wolff's recordings of a VZ-1, and "notes" to a few whole notes of one VZ-10M.
// "CZ" means borrowed from the VZ's predecessor, whose sound chip is known from Devin Acker's emulation in MAME and
// whose vibrato tables are known from Edisyn.

export enum BuiltInCalibration {
  Measured,
  FirstRelease,
}
export const BUILT_IN_NAMES: string[] = ['Measured', 'First release'];

/** A number, a table of rising numbers, or a switch between two forms of a law. */
export class Constant {
  /** Of its first number among the record's. */
  at: i32 = 0;
  isSwitch: bool = false;

  constructor(
    public key: string,
    public low: f64,
    public high: f64,
    public measured: f64[],
    public firstRelease: f64[],
  ) {}

  get count(): i32 {
    return this.measured.length;
  }

  builtIn(record: BuiltInCalibration, index: i32): f64 {
    return record == BuiltInCalibration.Measured ? this.measured[index] : this.firstRelease[index];
  }
}

export const CONSTANTS: Constant[] = [];

export function valueCount(): i32 {
  const last = CONSTANTS.length - 1;
  return last < 0 ? 0 : CONSTANTS[last].at + CONSTANTS[last].count;
}

function table(key: string, low: f64, high: f64, measured: f64[], firstRelease: f64[]): Constant {
  const constant = new Constant(key, low, high, measured, firstRelease);
  constant.at = valueCount();
  CONSTANTS.push(constant);
  return constant;
}

function number(key: string, low: f64, high: f64, measured: f64, firstRelease: f64): Constant {
  return table(key, low, high, [measured], [firstRelease]);
}

function changeOfForm(key: string): Constant {
  const constant = number(key, 0, 1, 1, 0);
  constant.isSwitch = true;
  return constant;
}

// Only laws.ts reads the switches. Each is off in the first release.

/** Fitted; notes: one level law for all. Off: decibels for what is heard, and the depth table for the rest. */
export const LEVELS_THROUGH_SINE = changeOfForm('LEVELS_THROUGH_SINE');
/** Notes: an exciter's envelope never goes below the floor. Off: it runs from 0, unseen until it passes the floor. */
export const ENVELOPES_START_AT_FLOOR = changeOfForm('ENVELOPES_START_AT_FLOOR');
/** Notes: a PHASE line with EXT PHASE has its own first module as the exciter. Off: the line before has it. */
export const FLOOR_IN_PHASE_LINE = changeOfForm('FLOOR_IN_PHASE_LINE');
/** One note: RING adds to the second module's angle, inside the sine. Off: it adds to the gain. */
export const RING_THROUGH_SINE = changeOfForm('RING_THROUGH_SINE');
/** One note, weak: key follow reads the key after the voice's OCTAVE. */
export const KEY_FOLLOW_AFTER_OCTAVE = changeOfForm('KEY_FOLLOW_AFTER_OCTAVE');

// The numbers are the lowest and highest allowed, the measured value, and the first release's.

/** Notes: the size of one level step, below the bend of the sine. */
export const DB_PER_LEVEL_STEP = number('DB_PER_LEVEL_STEP', 0.25, 1, 0.503, 0.613);
/** Fitted: the angle whose sine is the gain at full level. */
export const FULL_LEVEL_RADIANS = number('FULL_LEVEL_RADIANS', 0.5, 1.57, 1.437, 1.437);
/** Fitted: a shaper's input from a gain of one, such that full level gives the deepest recorded depth. */
export const FULL_DEPTH_RADIANS = number('FULL_DEPTH_RADIANS', 6, 20, 12.554, 12.442);

export const SHAPER_DEPTH_LEVELS: f64[] = [0, 9, 19, 29, 39, 49, 59, 69, 79, 89, 99];
const RECORDED_DEPTHS: f64[] = [0.7337, 1.2525, 1.7718, 2.3679, 3.1443, 4.1672, 5.4779, 7.1167, 9.0461, 11.038, 12.442];
/** Fitted: a shaper's peak input with the exciter's ENV DEPTH at each of those levels. The first is the floor. */
export const SHAPER_DEPTH_RADIANS = table('SHAPER_DEPTH_RADIANS', 0.1, 20, RECORDED_DEPTHS, RECORDED_DEPTHS);

/** Weak estimates: the share of key follow and of velocity that acts on an exciter or a conduit. */
export const EXCITER_KEY_FOLLOW_SHARE = number('EXCITER_KEY_FOLLOW_SHARE', 0, 2, 0.5, 1);
export const EXCITER_VELOCITY_SHARE = number('EXCITER_VELOCITY_SHARE', 0, 2, 0.5, 1);
/** Estimates: a conduit's floor, and what ENV DEPTH takes from it, as multiples of an exciter's. */
export const CONDUIT_FLOOR_SHARE = number('CONDUIT_FLOOR_SHARE', 0, 4, 1, 1);
export const CONDUIT_DEPTH_SHARE = number('CONDUIT_DEPTH_SHARE', 0.25, 4, 1, 1);
/** Estimate: a RING line's output into a shaper, over the same line's when it is heard. */
export const RING_INTO_SHAPER_GAIN = number('RING_INTO_SHAPER_GAIN', 0.25, 4, 1, 1);
/** Estimate: one step of total level, part level and the VZ's MIDI volume, which act on the output alone. */
export const DB_PER_OUTPUT_STEP = number('DB_PER_OUTPUT_STEP', 0.2, 1.5, 0.503, 0.613);
/** Estimate (CZ): an oscillator's edge is never shorter than this, so saws soften toward the top. */
export const SHORTEST_EDGE_SECONDS = number('SHORTEST_EDGE_SECONDS', 0.00001, 0.0005, 0.0001, 0.0001);

/** Notes: envelope slopes are this times (8 + code mod 8) * 2^floor(code / 8). */
export const AMP_SLOPE_STEPS_PER_SECOND = number('AMP_SLOPE_STEPS_PER_SECOND', 0.05, 0.8, 0.2, 0.1526);
/** Estimate (CZ): the same for the pitch envelope. */
export const PITCH_SLOPE_SEMITONES_PER_SECOND = number(
  'PITCH_SLOPE_SEMITONES_PER_SECOND',
  0.009,
  0.16,
  0.03815,
  0.03815,
);

/** Manual: one unit of pitch envelope level in each range. */
export const NARROW_SEMITONES_PER_LEVEL = number('NARROW_SEMITONES_PER_LEVEL', 0.1, 0.6, 0.25, 0.25);
export const WIDE_SEMITONES_PER_LEVEL = number('WIDE_SEMITONES_PER_LEVEL', 0.5, 2, 1, 1);

/** Estimate: level steps between the softest and the hardest note at sensitivity 31. */
export const VELOCITY_RANGE_STEPS = number('VELOCITY_RANGE_STEPS', 20, 255, 99, 99);
/** Estimate from the manual's graphs: the exponents of velocity curves 1, 2 and 5. */
export const VELOCITY_CURVE_1_EXPONENT = number('VELOCITY_CURVE_1_EXPONENT', 0.1, 8, 2, 2);
export const VELOCITY_CURVE_2_EXPONENT = number('VELOCITY_CURVE_2_EXPONENT', 0.1, 8, 3, 3);
export const VELOCITY_CURVE_5_EXPONENT = number('VELOCITY_CURVE_5_EXPONENT', 0.1, 8, 0.45, 0.45);
/** Weak estimate: rate codes that the hardest note adds for each unit of sensitivity. */
export const VELOCITY_RATE_CODES_PER_SENSITIVITY = number('VELOCITY_RATE_CODES_PER_SENSITIVITY', 0, 8, 2, 2);

// Estimates (CZ, checked against Casio's sounds), each for one unit of `panelCurve` in units.ts.
export const LFO_HZ_PER_UNIT = number('LFO_HZ_PER_UNIT', 0.005, 0.1, 0.026, 0.026);
export const VIBRATO_SEMITONES_PER_UNIT = number('VIBRATO_SEMITONES_PER_UNIT', 0.003, 0.07, 0.015625, 0.015625);
export const LFO_DELAY_SECONDS_PER_UNIT = number('LFO_DELAY_SECONDS_PER_UNIT', 0.001, 0.05, 0.01, 0.01);
export const TRIGGER_DELAY_SECONDS_PER_UNIT = number('TRIGGER_DELAY_SECONDS_PER_UNIT', 0.0005, 0.025, 0.005, 0.005);
export const PORTAMENTO_SECONDS_PER_UNIT = number('PORTAMENTO_SECONDS_PER_UNIT', 0.001, 0.05, 0.01, 0.01);
/** Estimate: how long a delayed LFO takes to come in. */
export const LFO_FADE_IN_SECONDS = number('LFO_FADE_IN_SECONDS', 0.001, 5, 0.1, 0.1);
/** Estimate: level steps of tremolo for each unit of depth, at AMP SENS 7. */
export const TREMOLO_STEPS_PER_DEPTH = number('TREMOLO_STEPS_PER_DEPTH', 0.1, 4, 1, 1);

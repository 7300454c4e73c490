// Every hardware constant, with how well it is known. Portable: TypeScript imports it too.
// "Fitted" means fitted to Matthias Wolff's recordings of a VZ-1. "CZ" means borrowed from the VZ's predecessor, whose
// sound chip is known from Devin Acker's emulation in MAME and whose vibrato tables are known from Edisyn.

/** Manual. Master tune counts from here, and fixed pitches always use it (fitted). */
export const REFERENCE_A4_HZ = 442.0;
/** Fitted: the key number of fixed pitch OCT 0, NOTE 0. */
export const FIXED_PITCH_LOWEST_KEY = 6.0;

/** Fitted: the share of a cycle that the rising edge takes, for SINE and SAW1 to SAW5. */
export const EDGE_SHARES: f64[] = [1.0 / 2.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 9.0, 1.0 / 17.0, 1.0 / 33.0];
/** Estimate (CZ): an oscillator's edge is never shorter than this, so saws soften toward the top. */
export const SHORTEST_EDGE_SECONDS = 0.0001;

/** Fitted: a shaper's peak input with the exciter at each of these levels. */
export const SHAPER_DEPTH_LEVELS: f64[] = [0, 9, 19, 29, 39, 49, 59, 69, 79, 89, 99];
export const SHAPER_DEPTH_RADIANS: f64[] = [
  0.7337, 1.2525, 1.7718, 2.3679, 3.1443, 4.1672, 5.4779, 7.1167, 9.0461, 11.038, 12.442,
];

/** Estimate from the noise density and the grain of the recorded pitches: the hardware's sample rate. */
export const NOISE_BITS_PER_SECOND = 39062.5;
/** Fitted: the noise's density at the output relative to its low end, every 2 kHz from 0. */
export const NOISE_RESPONSE_DB: f64[] = [
  0, -0.05, -0.35, -0.9, -1.6, -2.4, -3.1, -4.0, -5.5, -9.0, -17.0, -32.0, -60.0,
];
export const NOISE_RESPONSE_SPACING_HZ = 2000.0;

/** Estimate (CZ): the size of one level step. It also serves total level, part level and MIDI volume. */
export const DB_PER_LEVEL_STEP = 0.613;
/** Estimate (CZ): envelope slopes are these times (8 + code mod 8) * 2^floor(code / 8). */
export const AMP_SLOPE_STEPS_PER_SECOND = 0.1526;
export const PITCH_SLOPE_SEMITONES_PER_SECOND = 0.03815;
/** Manual: one unit of pitch envelope level in each range. */
export const NARROW_SEMITONES_PER_LEVEL = 0.25;
export const WIDE_SEMITONES_PER_LEVEL = 1.0;
/** Our choice: the rate code at which a heard module fades if its envelope ends above zero (panel rate 60). */
export const SAFETY_FADE_RATE_CODE = 76;

/** Estimate: level steps between the softest and the hardest note at sensitivity 31. */
export const VELOCITY_RANGE_STEPS = 99.0;
/** Estimate from the manual's graphs: the exponents of velocity curves 1, 2 and 5. */
export const VELOCITY_CURVE_1_EXPONENT = 2.0;
export const VELOCITY_CURVE_2_EXPONENT = 3.0;
export const VELOCITY_CURVE_5_EXPONENT = 0.45;
/** Weak estimate: rate codes that the hardest note adds for each unit of sensitivity. */
export const VELOCITY_RATE_CODES_PER_SENSITIVITY = 2.0;

// Estimates (CZ, checked against the factory sounds), each for one unit of `panelCurve` in voice/units.ts.
export const LFO_HZ_PER_UNIT = 0.026;
export const VIBRATO_SEMITONES_PER_UNIT = 1.0 / 64.0;
export const LFO_DELAY_SECONDS_PER_UNIT = 0.01;
export const TRIGGER_DELAY_SECONDS_PER_UNIT = 0.005;
export const PORTAMENTO_SECONDS_PER_UNIT = 0.01;
/** Estimate: how long a delayed LFO takes to come in. */
export const LFO_FADE_IN_SECONDS = 0.1;
/** Estimate: level steps of tremolo for each unit of depth, at AMP SENS 7. */
export const TREMOLO_STEPS_PER_DEPTH = 1.0;

/** Manual: how far a controller at sensitivity 99 bends. */
export const CONTROLLER_BEND_SEMITONES = 12.0;
/** Estimate: how long a stolen or repeated note takes to fade. */
export const DAMP_SECONDS = 0.005;

/** Our choice; the hardware's output is coupled at 12 to 20 Hz. */
export const DC_BLOCKER_HZ = 10.0;
/** Our choice: one module at full level peaks at -18 dBFS, which leaves room for chords. */
export const MODULE_PEAK = 0.12589254;

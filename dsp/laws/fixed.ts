// The hardware's constants that are settled, and our own choices; calibration.ts has the rest. Changing one changes
// the sound of saved projects. "Fitted" means fitted to Matthias Wolff's recordings of a VZ-1.
// Portable: TypeScript imports it too.

/** Manual. Master tune counts from here, and fixed pitches always use it (fitted). */
export const REFERENCE_A4_HZ = 442.0;
/** Fitted: the key number of fixed pitch OCT 0, NOTE 0. */
export const FIXED_PITCH_LOWEST_KEY = 6.0;

/** Fitted: the share of a cycle that the rising edge takes, for SINE and SAW1 to SAW5. */
export const EDGE_SHARES: f64[] = [1.0 / 2.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 9.0, 1.0 / 17.0, 1.0 / 33.0];
/** One note of a VZ-10M: how far RING's first module swings the second one's angle, at a gain of one. */
export const RING_SWING_RADIANS = Math.PI / 4;

/** Estimate from the noise density and the grain of the recorded pitches: the hardware's sample rate. */
export const NOISE_BITS_PER_SECOND = 39062.5;
/** Fitted: the noise's density at the output relative to its low end, every 2 kHz from 0. */
export const NOISE_RESPONSE_DB: f64[] = [
  0, -0.05, -0.35, -0.9, -1.6, -2.4, -3.1, -4.0, -5.5, -9.0, -17.0, -32.0, -60.0,
];
export const NOISE_RESPONSE_SPACING_HZ = 2000.0;

/** Our choice: the rate code at which a heard module fades if its envelope ends above zero (panel rate 60). */
export const SAFETY_FADE_RATE_CODE = 76;

/** Manual: how far a controller at sensitivity 99 bends. */
export const CONTROLLER_BEND_SEMITONES = 12.0;
/** Estimate: how long a stolen or repeated note takes to fade. */
export const DAMP_SECONDS = 0.005;

/** Our choice; the hardware's output is coupled at 12 to 20 Hz. */
export const DC_BLOCKER_HZ = 10.0;
/** Our choice: one module at full level peaks at -18 dBFS, which leaves room for chords. */
export const MODULE_PEAK = 0.12589254;

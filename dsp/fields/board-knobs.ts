// What each knob means at 0, 1, ... 10; between those it runs straight. Portable: TypeScript imports it too.
// Decay was measured on a VCS3 by E. Giordani and A. Petrolati ("Csound Synthesis Approach for the iVCS3 iOS App"), who
// also give the frequency ranges and the voltages. The points of the other knobs are our own.

export const DECAY_SECONDS: f64[] = [0.007, 0.01, 0.028, 0.116, 0.425, 1.6, 4.4, 7.5, 9.5, 11, 15];
export const ATTACK_SECONDS: f64[] = [0.002, 0.004, 0.008, 0.016, 0.035, 0.075, 0.15, 0.3, 0.5, 0.75, 1];
export const ON_SECONDS: f64[] = [0, 0.01, 0.025, 0.05, 0.1, 0.2, 0.4, 0.7, 1.1, 1.7, 2.5];
export const OFF_SECONDS: f64[] = [0.01, 0.02, 0.04, 0.08, 0.15, 0.3, 0.6, 1.2, 2.2, 3.5, 5];

/** 6 is middle C, so that an oscillator which tracks the keys is in tune there. */
export const OSCILLATOR_HZ: f64[] = [1, 2.5, 6.5, 16.352, 41.203, 110, 261.63, 659.26, 1760, 4186, 10000];
export const SLOW_OSCILLATOR_HZ: f64[] = [0.025, 0.07, 0.2, 0.5, 1.3, 3.5, 9.5, 25, 65.406, 180, 500];
export const FILTER_HZ: f64[] = [5, 15, 40, 100, 261.63, 523.25, 1046.5, 2093, 3700, 6300, 10000];
/** The ladder oscillates from 4. */
export const FILTER_FEEDBACK: f64[] = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 3.9, 4.25, 4.5];

/** For what makes a signal: full at 10. */
export const SOURCE_GAIN: f64[] = [0, 0.01, 0.03, 0.06, 0.11, 0.18, 0.27, 0.4, 0.56, 0.76, 1];
/** For what passes one on: a half at 4 and unity at 6. */
export const THROUGH_GAIN: f64[] = [0, 0.05, 0.14, 0.3, 0.5, 0.72, 1, 1.4, 2, 2.8, 4];
export const SHARE: f64[] = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
export const JOYSTICK_VOLTS: f64[] = [0, 0.04, 0.08, 0.16, 0.32, 0.48, 0.64, 0.96, 1.28, 1.6, 2];

/** A signal of 1.0 is this many volts. */
export const FULL_SCALE_VOLTS = 3.0;
export const OSCILLATOR_VOLTS_PER_OCTAVE = 0.32;
export const SLOW_OSCILLATOR_VOLTS_PER_OCTAVE = 0.26;
export const FILTER_VOLTS_PER_OCTAVE = 0.2;
/** Our choice: the voltage that halves the decay time. */
export const DECAY_VOLTS_PER_OCTAVE = 0.4;
/** Our choice: a green pin is 12 dB weaker than a white one. */
export const GREEN_PIN_GAIN = 0.25;

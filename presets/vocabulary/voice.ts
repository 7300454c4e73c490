// The words in which voices are written; docs/development/sounds.md explains the technique.
import type { Envelope } from './envelopes';

export * from './envelopes';

export type Category =
  'Piano' | 'Clav' | 'Organ' | 'Brass' | 'Strings' | 'Wind' | 'Bass' | 'Pluck' | 'Lead' | 'Pad' | 'Mallet' | 'Effect';

export type Wave = 'SINE' | 'SAW1' | 'SAW2' | 'SAW3' | 'SAW4' | 'SAW5' | 'NOISE1' | 'NOISE2';

/** A multiple of the key's frequency, or a frequency that ignores the key. */
export type Pitch = number | { hz: number };

/** Up to six panel values by key number, with 60 for middle C. The voice's octave is added to the key first. */
export type KeyCurve = Readonly<Record<number, number>>;

export interface ModuleSettings {
  /** ENV DEPTH, 99 if left out. Below the top twenty, ten steps are 5 dB; an exciter or a conduit loses half that. */
  depth?: number;
  /** VEL LEVEL sensitivity, 0 to 31. */
  vel?: number;
  /** VEL LEVEL curve, 1 to 8; the straight curve 3 if left out. */
  curve?: number;
  /** AMP SENS, 0 to 7: how much the module follows tremolo and bias, which are not halved for an exciter. */
  sens?: number;
  /** Added to the pitch, in 64ths of a semitone. */
  fine?: number;
  /** KF LEVEL. */
  keys?: KeyCurve;
  env: Envelope;
}

export interface Module extends Partial<ModuleSettings> {
  wave: Wave;
  pitch: Pitch;
}

export interface Line {
  mode: 'MIX' | 'RING' | 'PHASE';
  modules: readonly [odd: Module, even: Module];
  isFed?: boolean;
}

export interface Lfo {
  hz: number;
  /** The panel's depth: for vibrato about 1.6 cents a step, and for tremolo 0.5 dB a step at AMP SENS 7. */
  depth?: number;
  delaySeconds?: number;
  wave?: 'TRIANGLE' | 'SAW UP' | 'SAW DOWN' | 'SQUARE';
  /** Each note has an LFO of its own. */
  multi?: boolean;
}

export type PitchStep = readonly [seconds: number, semitones: number];

export interface PitchEnvelope {
  path: readonly PitchStep[];
  release?: PitchStep;
  vel?: number;
}

export interface Voice {
  name: string;
  category: Category;
  /** TOTAL LEVEL. */
  level: number;
  octave?: number;
  /** Lines A to D. Those left out are off. */
  lines: readonly Line[];
  /** Needed even at depth 0, because the wheel and aftertouch bring it in. */
  vibrato: Lfo;
  tremolo?: Lfo;
  pitch?: PitchEnvelope;
  /** KF RATE: every six steps double the speed of all envelopes. */
  speedByKey?: KeyCurve;
  /** VEL RATE sensitivity, 0 to 31, for the steps on which envelopes rise to their peak. */
  attackVel?: number;
}

type Oscillator = (pitch: Pitch, settings: ModuleSettings) => Module;

function oscillator(wave: Wave): Oscillator {
  return (pitch, settings) => ({ wave, pitch, ...settings });
}

export const sine = oscillator('SINE');
export const saw1 = oscillator('SAW1');
export const saw2 = oscillator('SAW2');
export const saw3 = oscillator('SAW3');
export const saw4 = oscillator('SAW4');
export const saw5 = oscillator('SAW5');
/** White noise with an offset, which adds a thump to a fast attack. */
export const noise1 = oscillator('NOISE1');
/** Half a sine, and noise that pulses with it. */
export const noise2 = oscillator('NOISE2');

/** The even module of a PHASE line or of a fed one: a transfer curve, with no pitch of its own. */
export function shaper(wave: Wave, settings: ModuleSettings): Module {
  return { wave, pitch: 1, ...settings };
}

/** A module that is switched off. As the even module of a ring, its wave and pitch still make the product. */
export function off(wave: Wave = 'SINE', pitch: Pitch = 1): Module {
  return { wave, pitch };
}

export function hz(frequency: number): Pitch {
  return { hz: frequency };
}

export function mix(odd: Module, even: Module): Line {
  return { mode: 'MIX', modules: [odd, even] };
}

/** The odd module's level is that of the product, less 2 dB, and the even module's that of its own wave, less 6. */
export function ring(odd: Module, even: Module): Line {
  return { mode: 'RING', modules: [odd, even] };
}

/** The odd module drives the even one's curve: its level is the brightness, and the even one's the loudness. */
export function phase(exciter: Module, curve: Module): Line {
  return { mode: 'PHASE', modules: [exciter, curve] };
}

/** EXT PHASE: the line before this one is not heard, and drives this one's even module. */
export function fed(line: Line): Line {
  return { ...line, isFed: true };
}

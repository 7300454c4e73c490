// The words in which operations are written.
import type { Category } from './voice';

export type Layout = 'NORMAL' | '1+2' | '3+4' | '1+2+3+4' | '1/3' | '1/3+4' | '1+2/3' | '1+2/3+4' | '1/2/3/4';

export type Target =
  'vibratoDepth' | 'vibratoRate' | 'tremoloDepth' | 'tremoloRate' | 'envelopeBias' | 'bendUp' | 'bendDown';

export interface Routing {
  sensitivity: number;
  targets: readonly Target[];
}

/** What an operation can set for all its parts, and a part for itself. */
export interface Playing {
  wheel?: Routing;
  /** Aftertouch. */
  touch?: Routing;
  level?: number;
  solo?: boolean;
  glideSeconds?: number;
  bendRange?: number;
}

export interface Part extends Playing {
  /** The name of one of the built-in voices. */
  voice: string;
  semitones?: number;
  /** In 64ths of a semitone. */
  fine?: number;
  delaySeconds?: number;
  velocities?: readonly [from: number, to: number];
  inverts?: readonly ('velocity' | 'vibrato' | 'tremolo')[];
  ignoresPedal?: boolean;
}

export interface Operation extends Playing {
  name: string;
  category: Category | 'Split';
  layout: Layout;
  /** In the order of the layout's numbers. */
  parts: readonly Part[];
  /** The top key of each zone but the last. */
  splits?: readonly number[];
  /** The keys over which each part fades into the next. */
  fades?: readonly (readonly [from: number, to: number])[];
  wheel: Routing;
  touch: Routing;
}

export function part(voice: string, settings: Omit<Part, 'voice'> = {}): Part {
  return { voice, ...settings };
}

export function route(sensitivity: number, ...targets: Target[]): Routing {
  return { sensitivity, targets };
}

/** About 1.6 cents for each step. */
export const vibrato = (sensitivity: number): Routing => route(sensitivity, 'vibratoDepth');
export const tremolo = (sensitivity: number): Routing => route(sensitivity, 'tremoloDepth');
/** At rest the modules with AMP SENS are held back, and the controller lets them in. */
export const opens = (sensitivity: number): Routing => route(sensitivity, 'envelopeBias');
/** The reverse, which only a Combination has. */
export const closes = (sensitivity: number): Routing => route(-sensitivity, 'envelopeBias');
export const NOTHING = route(0);

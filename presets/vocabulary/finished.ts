// The words in which finished sounds are written: voices in layers, then the patchboard, the effects and the stereo field.
import type { Operation, Part } from './operation';

/** By the rest of a parameter's key, as numbers or as display texts. What is left out has its default. */
export type Settings = Readonly<Record<string, number | string>>;

export interface Layer extends Part {
  /** -100 for left to 100 for right. The middle if left out. */
  place?: number;
  /** A tremolo that keeps step with the song: its note value, its wave and its depth. */
  pulse?: readonly [note: string, wave: string, depth: number];
  /** The same for the vibrato. */
  trill?: readonly [note: string, wave: string, depth: number];
}

export interface FinishedSound extends Partial<Omit<Operation, 'name' | 'category' | 'parts'>> {
  name: string;
  category: Operation['category'];
  /** The gain that matches its loudness to the others'. test/presets/finished.test.ts names the right one. */
  db: number;
  /** Without a layout, these are all layered. */
  parts: readonly Layer[];
  /** A starting board, and what differs from it. */
  board?: readonly [name: string, knobs?: Settings];
  chorus?: Settings;
  delay?: Settings;
  reverb?: Settings;
  stereo?: Settings;
  /** BRIGHTNESS, ATTACK and RELEASE. */
  macros?: Settings;
}

export function layer(voice: string, settings: Omit<Layer, 'voice'> = {}): Layer {
  return { voice, ...settings };
}

export const ROOM: Settings = { mix: 16, decay: '0.8 s', size: 25, preDelay: 4, damping: '6 kHz' };
export const PLATE: Settings = { mix: 19, decay: '1.8 s', size: 35, preDelay: 15, lowCut: 200, damping: '11 kHz' };
export const HALL: Settings = { mix: 24, decay: '2.6 s', size: 75, preDelay: 20, damping: '5.5 kHz' };
export const CHURCH: Settings = { mix: 32, decay: '5 s', size: 95, preDelay: 30, lowCut: 90, damping: '4 kHz' };
export const SKY: Settings = { mix: 38, decay: '9 s', size: 100, preDelay: 40, lowCut: 220, damping: '8 kHz' };
/** For basses: only their overtones reach it. */
export const BOOTH: Settings = { mix: 12, decay: '0.5 s', size: 10, preDelay: 0, lowCut: 400 };

export const SLAP: Settings = { mix: 17, sync: 'OFF', time: 105, feedback: 8, pingPong: 'OFF', highCut: '3.5 kHz' };
/** Echoes that grow duller and thinner, as a tape's do. */
export const tape = (note: string, mix = 18, feedback = 45): Settings => ({
  note,
  mix,
  feedback,
  pingPong: 'OFF',
  lowCut: 220,
  highCut: '2.4 kHz',
});
export const bounce = (note: string, mix = 16, feedback = 42): Settings => ({ note, mix, feedback, lowCut: 200 });

export const SHEEN: Settings = { mix: 25, rate: 0.35, depth: 45 };
export const ENSEMBLE: Settings = { mode: 'ENSEMBLE', mix: 55, rate: 0.65, depth: 60 };

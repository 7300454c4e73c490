// Amplitude envelopes in seconds and panel levels. Times hold at middle C; the encoder finds the nearest rates.
// A level is about half a decibel, of loudness or of drive. Each path peaks at 99, and leaves the rest to ENV DEPTH.

/** Go to a level, 0 to 99, in so many seconds. 0 seconds is as fast as a VZ can. */
export type Step = readonly [seconds: number, level: number];

export interface Envelope {
  path: readonly Step[];
  /** After the path, the seconds that it takes to fall by 60 dB. Without it the last level is held. */
  decaySeconds?: number;
  /** The same from key-off. */
  releaseSeconds: number;
}

/** Follows the path and stays at its last level. */
export function holds(path: readonly Step[], releaseSeconds: number): Envelope {
  return { path, releaseSeconds };
}

/** Follows the path and dies away. Without a release time nothing damps it. */
export function fades(path: readonly Step[], decaySeconds: number, releaseSeconds = decaySeconds): Envelope {
  return { path, decaySeconds, releaseSeconds };
}

/** Full level at once, and a straight decay. */
export function hit(decaySeconds: number, releaseSeconds = decaySeconds): Envelope {
  return fades([[0, 99]], decaySeconds, releaseSeconds);
}

/** A path to full level. One ramp, being straight in decibels, would be heard as a pause and a sudden start. */
export function rise(seconds: number): Step[] {
  return [
    [0.08 * seconds, 55],
    [0.32 * seconds, 85],
    [0.6 * seconds, 99],
  ];
}

/** Rises to full level and stays there. */
export function gate(attackSeconds: number, releaseSeconds: number): Envelope {
  return holds(attackSeconds < 0.02 ? [[attackSeconds, 99]] : rise(attackSeconds), releaseSeconds);
}

/** For a module that is not heard itself, and is to stay as it is until the note has ended. */
export const STEADY = gate(0, Infinity);

// What each module does in a given routing. Portable: TypeScript imports it too.
// Modules count from 0, so the panel's "odd" modules M1, M3, M5 and M7 are the first of each line.

export const LINE_COUNT = 4;
export const MODULE_COUNT = 2 * LINE_COUNT;

/** In the panel's order, which is not the dump's. */
export enum LineMode {
  Mix,
  Ring,
  Phase,
}

export enum Wave {
  Sine,
  Saw1,
  Saw2,
  Saw3,
  Saw4,
  Saw5,
  Noise1,
  Noise2,
}

export enum Role {
  /** Its level is loudness. */
  Heard,
  /** It feeds a shaper, and falls to nothing. */
  Modulator,
  /** An oscillator that keeps a shaper alive: it never falls below a floor, even when switched off. */
  Exciter,
  /** A shaper that does the same for the next. */
  Conduit,
}
export const ROLE_COUNT = 4;

/** `fed`: the line has EXT PHASE on. The first module of a line is always an oscillator. */
export function isShaper(second: bool, mode: i32, fed: bool): bool {
  return second && (fed || mode == LineMode.Phase);
}

export function hasFloor(role: Role): bool {
  return role >= Role.Exciter;
}

// What each module does in a given routing. Portable: TypeScript imports it too.
// Modules count from 0, so the panel's "odd" modules M1, M3, M5 and M7 are the first of each line.

export const LINE_COUNT = 4;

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
  /** It starts the signal that a chain of shapers works on, and never falls below a floor, even when switched off. */
  Exciter,
  /** A shaper that feeds another, with the same floor. */
  Conduit,
}

/** `fed`: the line has EXT PHASE on. The first module of a line is always an oscillator. */
export function isShaper(second: bool, mode: i32, fed: bool): bool {
  return second && (fed || mode == LineMode.Phase);
}

/** `feeding`: the next line has EXT PHASE on. */
export function moduleRole(second: bool, mode: i32, fed: bool, feeding: bool): Role {
  if (second) {
    if (!feeding) return Role.Heard;
    return isShaper(second, mode, fed) ? Role.Conduit : Role.Exciter;
  }
  if (mode == LineMode.Phase) return fed ? Role.Modulator : Role.Exciter;
  return feeding ? Role.Modulator : Role.Heard;
}

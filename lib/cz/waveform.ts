// What a CZ oscillator plays. The shapes are facts from Devin Acker's emulation of the uPD933 in MAME.

/** The chip's codes. The panel's waves 1 to 5 are codes 0, 1, 2, 4 and 5; its 6 to 8 are `Resonance` with a window. */
export enum Shape {
  Saw,
  Square,
  Pulse,
  Flat,
  DoubleSine,
  SawPulse,
  Resonance,
  DoublePulse,
}

export interface CzWaveform {
  /** They take turns, a cycle each. */
  shapes: readonly [Shape, Shape];
  window: number;
}

/** At full depth the resonance lies this many harmonics above the first. */
const RESONANCE_SPAN = 16;

/** Where in a cosine's cycle the wave is, at `position` in its own. */
function bentPhase(shape: Shape, position: number, depth: number): number {
  const edge = (1 - depth) / 2;
  const inHalf = position % 0.5;
  const climb = (distance: number): number => Math.min(distance / edge, 1) / 2;
  switch (shape) {
    case Shape.Saw:
      return position < edge ? climb(position) : 0.5 + (position - edge) / (1 - edge) / 2;
    case Shape.Square:
      return position - inHalf + climb(inHalf);
    case Shape.Pulse:
      return 2 * climb(position / 2);
    case Shape.Flat:
      return 0;
    case Shape.DoubleSine:
      return position < edge ? position / edge : (position - edge) / (1 - edge);
    case Shape.SawPulse:
      return position < 0.5 ? position : 0.5 + climb(inHalf);
    case Shape.Resonance:
      return position * (1 + RESONANCE_SPAN * depth);
    case Shape.DoublePulse:
      return inHalf < edge ? climb(inHalf) : 0;
  }
}

function windowGain(window: number, position: number): number {
  switch (window) {
    case 0:
      return 1;
    case 1:
      return 1 - position;
    case 2:
      return 1 - Math.abs(2 * position - 1);
    case 3:
      return Math.min(1, 2 - 2 * position);
    case 4:
      return Math.max(0, 1 - 2 * position);
    default:
      return 2 * (position % 0.5);
  }
}

/** -1 to 1. `depth` is the wave envelope's share of its range, below 1. */
export function czSample({ shapes, window }: CzWaveform, cycles: number, depth: number): number {
  const position = cycles % 1;
  const phase = bentPhase(shapes[Math.floor(cycles) % 2], position, depth);
  return (1 - Math.cos(2 * Math.PI * phase)) * windowGain(window, position) - 1;
}

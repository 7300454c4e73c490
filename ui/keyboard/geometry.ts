// Where the keys of a piano keyboard lie, as shares of its width.

export interface KeyRange {
  low: number;
  high: number;
}

const NAMES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];
/** The left edge of each key of an octave, in white keys. */
const LEFT_EDGES = [0, 0.62, 1, 1.78, 2, 3, 3.58, 4, 4.7, 5, 5.82, 6];
const BLACK_WIDTH = 0.6;
/** The share of the keyboard's height that a black key covers. */
export const BLACK_HEIGHT = 0.6;

export function keyName(key: number): string {
  return `${NAMES[key % 12]}${Math.floor(key / 12) - 1}`;
}

export function isBlackKey(key: number): boolean {
  return NAMES[key % 12].length > 1;
}

export function keysOf({ low, high }: KeyRange): number[] {
  return Array.from({ length: high - low + 1 }, (_, i) => low + i);
}

function leftEdge(key: number): number {
  return 7 * Math.floor(key / 12) + LEFT_EDGES[key % 12];
}

/** The range starts and ends on white keys. */
export function keySpan(key: number, { low, high }: KeyRange): { left: number; width: number } {
  const whiteKeys = leftEdge(high) + 1 - leftEdge(low);
  return { left: (leftEdge(key) - leftEdge(low)) / whiteKeys, width: (isBlackKey(key) ? BLACK_WIDTH : 1) / whiteKeys };
}

/** The key under a point, both of whose coordinates run from 0 to 1. Beyond either end it is the last key. */
export function keyAt(x: number, y: number, range: KeyRange): number {
  const under = keysOf(range).filter((key) => {
    const { left, width } = keySpan(key, range);
    return x >= left && x <= left + width && (y < BLACK_HEIGHT || !isBlackKey(key));
  });
  return under.find(isBlackKey) ?? under[0] ?? (x < 0.5 ? range.low : range.high);
}

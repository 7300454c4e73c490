// The patchboard's parameter keys, and its rows and columns by name.
import { DESTINATION_KEYS, MATRIX_SIZE, SOURCE_KEYS } from '../../dsp/fields/board-matrix';

export const AXES = ['X', 'Y'] as const;
export type Axis = (typeof AXES)[number];

export function boardKey(key: string): string {
  return `patchboard.${key}`;
}

export function joystickKey(axis: Axis, field: 'position' | 'range' | 'target'): string {
  return boardKey(`joystick${axis}.${field}`);
}

/** Holes are numbered row by row. */
export const PIN_KEYS = SOURCE_KEYS.flatMap((source) =>
  DESTINATION_KEYS.map((destination) => boardKey(`pin.${source}.${destination}`)),
);

export function holeAt(source: number, destination: number): number {
  return source * MATRIX_SIZE + destination;
}

export function sourceOf(hole: number): number {
  return Math.floor(hole / MATRIX_SIZE);
}

export function destinationOf(hole: number): number {
  return hole % MATRIX_SIZE;
}

/** "RING A" becomes "Ring A". */
export function sentenceCase(name: string): string {
  return name[0] + name.slice(1).replace(/[A-Z]{2,}/g, (word) => word.toLowerCase());
}

// What the pointer and the keys do to pins.
import { MATRIX_SIZE, Pin } from '../../dsp/fields/board-matrix';
import type { Editor } from '../model/editor';
import { destinationOf, holeAt, PIN_KEYS, sourceOf } from './keys';

const CYCLE = [Pin.None, Pin.White, Pin.Green];
/** Rows down and columns to the right. */
const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const LAST = MATRIX_SIZE - 1;

export function pinIn(editor: Editor, hole: number): Pin {
  return editor.value(PIN_KEYS[hole]);
}

export function cyclePin(editor: Editor, hole: number, backward: boolean): void {
  const next = CYCLE.indexOf(pinIn(editor, hole)) + (backward ? CYCLE.length - 1 : 1);
  editor.set(PIN_KEYS[hole], CYCLE[next % CYCLE.length]);
}

/** It goes only into an empty hole, so that no other pin is lost. */
export function movePin(editor: Editor, from: number, to: number): void {
  if (pinIn(editor, to) !== Pin.None) return;
  editor.setAll('Move pin', { [PIN_KEYS[from]]: Pin.None, [PIN_KEYS[to]]: pinIn(editor, from) });
}

export function clearPins(editor: Editor): void {
  editor.setAll('Clear pins', Object.fromEntries(PIN_KEYS.map((key) => [key, Pin.None])));
}

/** The holes from this one to the edge, nearest first. */
function holesToward(hole: number, [down, right]: [number, number]): number[] {
  return Array.from({ length: LAST }, (_, i) => [
    sourceOf(hole) + (i + 1) * down,
    destinationOf(hole) + (i + 1) * right,
  ])
    .filter((place) => place.every((index) => index >= 0 && index <= LAST))
    .map(([source, destination]) => holeAt(source, destination));
}

/** Carries out a key that was pressed on a hole. Returns the hole to focus, or nothing if the key is not the matrix's. */
export function pressOnHole(editor: Editor, hole: number, event: KeyboardEvent): number | undefined {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return { Home: 0, End: holeAt(LAST, LAST) }[key];
  if (key in ARROWS) {
    const ahead = holesToward(hole, ARROWS[key]);
    if (!shiftKey || pinIn(editor, hole) === Pin.None) return ahead[0] ?? hole;
    const free = ahead.find((other) => pinIn(editor, other) === Pin.None) ?? hole;
    movePin(editor, hole, free);
    return free;
  }
  if (key === 'Enter' || key === ' ') cyclePin(editor, hole, shiftKey);
  else if (key === 'Delete' || key === 'Backspace') editor.set(PIN_KEYS[hole], Pin.None);
  else {
    const [source, destination] = [sourceOf(hole), destinationOf(hole)];
    return {
      Home: holeAt(source, 0),
      End: holeAt(source, LAST),
      PageUp: holeAt(0, destination),
      PageDown: holeAt(LAST, destination),
    }[key];
  }
  return hole;
}

// A and B of each part's voice, the morph between them, and Mutate. docs/development/sound-design.md says what is kept.
import { PART_COUNT } from '../../../dsp/state/layout';
import { morph } from '../../../lib/design/morph';
import { mutate, type MutationSize } from '../../../lib/design/mutate';
import type { Locks } from '../../../lib/design/variation';
import { recordName, withName } from '../../../lib/files/records';
import type { Editor, EditOptions } from '../../model/editor';
import { holdsBytes } from '../../model/image-diff';
import { editBufferOf } from '../../model/programs';

/** The position of B. A is at 0. */
export const FULL_MORPH = 100;

interface Pair {
  /** Until there has been a switch, both sides are what plays. */
  sides?: [Uint8Array, Uint8Array];
  position: number;
  /** What a morph or Mutate last made. While it is untouched, it is nobody's work. */
  made?: Uint8Array;
}

const isSide = (position: number): boolean => position % FULL_MORPH === 0;

const pairs = new WeakMap<Editor, Pair[]>();

function pairsOf(editor: Editor): Pair[] {
  const all = pairs.get(editor) ?? Array.from({ length: PART_COUNT }, () => ({ position: 0 }));
  pairs.set(editor, all);
  return all;
}

/** Whatever plays is a side: the one that was chosen, or the nearer one once a morph has been changed. */
function presentPair(editor: Editor): Pair & { sides: [Uint8Array, Uint8Array] } {
  const playing = editBufferOf(editor.mirror, editor.part);
  const { sides = [playing, playing], position, made } = pairsOf(editor)[editor.part];
  const isUntouched = made !== undefined && holdsBytes(playing, 0, made);
  if (isUntouched && !isSide(position)) return { sides, position, made };
  const isB = position >= FULL_MORPH / 2;
  return {
    sides: isB ? [sides[0], playing] : [playing, sides[1]],
    position: isB ? FULL_MORPH : 0,
    made: isUntouched ? made : undefined,
  };
}

export function morphPosition(editor: Editor): number {
  return presentPair(editor).position;
}

export function sideName(editor: Editor, side: number): string {
  return recordName('voice', presentPair(editor).sides[side]);
}

function beginRewrite(
  editor: Editor,
  label: string,
  options?: EditOptions,
): { write(voice: Uint8Array, pair: Pair): void; end(): void } {
  const [all, { part }] = [pairsOf(editor), editor];
  const rewrite = editor.beginRewrite(label, options);
  return {
    write(voice, pair) {
      const former = all[part];
      rewrite.write(voice, { before: () => (all[part] = former), after: () => (all[part] = pair) });
    },
    end: rewrite.end,
  };
}

export function beginMorph(editor: Editor, options?: EditOptions): { set(position: number): void; end(): void } {
  editor.compare(false);
  const { sides, position: start } = presentPair(editor);
  const name = recordName('voice', editBufferOf(editor.mirror, editor.part));
  const rewrite = beginRewrite(editor, 'Morph', options);
  let position = start;
  let hasMoved = false;
  return {
    set(wanted) {
      if (wanted === position) return;
      if (!hasMoved && isSide(start)) editor.keepVoice();
      [position, hasMoved] = [wanted, true];
      // Held notes follow a voice only while it keeps its name.
      const made = withName('voice', morph(editor.mirror, ...sides, position / FULL_MORPH), name);
      rewrite.write(made, { sides, position, made });
    },
    end() {
      if (hasMoved && isSide(position)) rewrite.write(sides[position / FULL_MORPH], { sides, position });
      rewrite.end();
    },
  };
}

export function chooseSide(editor: Editor, side: number): void {
  editor.compare(false);
  const { sides, position } = presentPair(editor);
  if (position === side * FULL_MORPH) return;
  // The side that is left lives only in this page, which may be closed.
  if (isSide(position)) editor.keepVoice();
  const rewrite = beginRewrite(editor, `Switch to ${'AB'[side]}`);
  rewrite.write(sides[side], { sides, position: side * FULL_MORPH });
  rewrite.end();
}

export function mutateVoice(editor: Editor, size: MutationSize, locks: Locks): void {
  editor.compare(false);
  const { sides, position, made } = presentPair(editor);
  const isPaired = pairsOf(editor)[editor.part].sides !== undefined;
  const voice = mutate(editor.mirror, editBufferOf(editor.mirror, editor.part), size, locks);
  if (!voice) return editor.notify('No variation was audible and in tune. Open a lock, or try again.');
  if (!made) editor.keepVoice();
  const rewrite = beginRewrite(editor, `Mutate (${size})`);
  rewrite.write(voice, {
    sides: isPaired ? sides : undefined,
    position: FULL_MORPH * Math.round(position / FULL_MORPH),
    made: voice,
  });
  rewrite.end();
}

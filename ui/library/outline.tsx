import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useEditor } from '../model/hooks';
import { draftOf } from './edits';
import { OUTLINE_HELD_POINTS, OUTLINE_POINTS, Outlines } from './outlines';
import type { Sound } from './sounds';

const HEIGHT = 100;

let outlines: Outlines | undefined;

/** A sound's level over a short note. `marksRelease` draws a line where the key is let go. */
export function Outline({ sound, marksRelease }: { sound: Sound; marksRelease?: boolean }): JSX.Element {
  const { mirror } = useEditor();
  const source = (outlines ??= new Outlines(mirror.module));
  const draft = sound.record && !sound.isEmpty ? draftOf(mirror, sound, sound.record) : undefined;
  const levels = draft && source.of(draft);
  const [, setArrived] = useState<number[]>();
  useLayoutEffect(() => (draft && !levels ? source.subscribe(() => setArrived(source.of(draft))) : undefined));
  const points = levels?.map((level, i) => `${i + 1},${(HEIGHT * (1 - level)).toFixed(1)}`).join(' ');
  return (
    <svg
      class="sound-outline"
      viewBox={`0 0 ${OUTLINE_POINTS} ${HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {points && <polygon points={`0,${HEIGHT} ${points} ${OUTLINE_POINTS},${HEIGHT}`} />}
      {points && <polyline points={`0,${HEIGHT} ${points}`} />}
      {points && marksRelease && <path d={`M${OUTLINE_HELD_POINTS} 0V${HEIGHT}`} />}
    </svg>
  );
}

import type { JSX } from 'preact';
import { HELD_POINTS, LEVEL_POINTS } from '../../lib/search/traits';
import { useEditor } from '../model/hooks';
import type { Entry } from './index/entries';
import { libraryOf } from './library';

const HEIGHT = 100;

/** A sound's level over a short note, for a parent that calls `useLibrary`. `marksRelease` draws a line where the key is let go. */
export function Outline({ entry, marksRelease }: { entry?: Entry; marksRelease?: boolean }): JSX.Element {
  const { measurements } = libraryOf(useEditor()).index;
  const levels = entry && measurements.of(entry)?.levels;
  const points = levels?.map((level, i) => `${i + 1},${(HEIGHT * (1 - level)).toFixed(1)}`).join(' ');
  return (
    <svg class="sound-outline" viewBox={`0 0 ${LEVEL_POINTS} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
      {points && <polygon points={`0,${HEIGHT} ${points} ${LEVEL_POINTS},${HEIGHT}`} />}
      {points && <polyline points={`0,${HEIGHT} ${points}`} />}
      {points && marksRelease && <path d={`M${HELD_POINTS} 0V${HEIGHT}`} />}
    </svg>
  );
}

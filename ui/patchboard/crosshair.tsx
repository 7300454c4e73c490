// Lights the row and the column of the hole that the pointer or the keys reached last. It follows events, as WebKit
// does not update :hover while a button is down.
import type { JSX, RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { destinationOf, sourceOf } from './keys';

export function holeOf({ target }: Event): number | undefined {
  const hole = (target as Element).closest<HTMLElement>('[data-hole]')?.dataset.hole;
  return hole === undefined ? undefined : Number(hole);
}

interface Props {
  grid: RefObject<HTMLElement | null>;
  /** The colour of a pin that is being dragged. */
  carried?: string;
}

export function Crosshair({ grid, carried }: Props): JSX.Element | null {
  const [hole, setHole] = useState<number>();
  useEffect(() => {
    const stop = new AbortController();
    const listen = (types: string[], find: (event: Event) => number | undefined): void => {
      for (const type of types) grid.current?.addEventListener(type, (event) => setHole(find(event)), stop);
    };
    listen(['pointermove', 'focusin'], holeOf);
    listen(['pointerleave', 'focusout'], () => undefined);
    return () => stop.abort();
  }, [grid]);
  if (hole === undefined) return null;
  return (
    <div class="board-crosshair" aria-hidden="true">
      <div style={{ gridArea: `${sourceOf(hole) + 2} / 1 / auto / -1` }} />
      <div style={{ gridArea: `1 / ${destinationOf(hole) + 2} / -1` }} />
      {carried && (
        <span
          class={`board-pin ${carried}`}
          style={{ gridArea: `${sourceOf(hole) + 2} / ${destinationOf(hole) + 2}` }}
        />
      )}
    </div>
  );
}

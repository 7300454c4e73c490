// A scrolling list of rows of one height, of which only those in sight are rendered.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../controls';

const SPARE_ROWS = 3;

export interface LongList {
  /** For the element that scrolls. */
  ref: RefObject<HTMLDivElement | null>;
  /** For the one inside it, which holds the rows. */
  style: Record<string, string>;
  /** The positions to render. */
  rows: number[];
  rowStyle(position: number): Record<string, string>;
  /** Where an arrow, a page key, Home or End leads, or undefined for any other key. */
  rowAfterKey(event: KeyboardEvent, from: number): number | undefined;
}

/** The row at `cursor`, unless that is -1, is always rendered, and is scrolled to when it changes. */
export function useLongList(count: number, rowRem: number, cursor: number): LongList {
  const ref = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [inSight, setInSight] = useState(0);
  const rowPixels = (): number => rowRem * parseFloat(getComputedStyle(document.documentElement).fontSize);
  useLayoutEffect(() => {
    const box = ref.current!;
    const follow = (): void => {
      setFirst(Math.floor(box.scrollTop / rowPixels()));
      setInSight(Math.ceil(box.clientHeight / rowPixels()));
    };
    const observer = new ResizeObserver(follow);
    observer.observe(box);
    box.addEventListener('scroll', follow);
    follow();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = ref.current!;
    const top = cursor * rowPixels();
    if (cursor >= 0 && inSight > 0) box.scrollTop = clamp(box.scrollTop, top + rowPixels() - box.clientHeight, top);
  }, [cursor, inSight]);

  const from = clamp(first - SPARE_ROWS, 0, Math.max(count - inSight - SPARE_ROWS, 0));
  const rows = Array.from({ length: Math.min(inSight + 2 * SPARE_ROWS, count - from) }, (_, i) => from + i);
  if (cursor >= 0 && cursor < count && !rows.includes(cursor)) rows.splice(cursor < from ? 0 : rows.length, 0, cursor);
  return {
    ref,
    style: { position: 'relative', height: `${count * rowRem}rem` },
    rows,
    rowStyle: (position) => ({ position: 'absolute', inset: `${position * rowRem}rem 0 auto`, height: `${rowRem}rem` }),
    rowAfterKey(event, at) {
      const page = Math.max(inSight - 1, 1);
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -count, End: count }[event.key];
      if (step === undefined || count === 0) return undefined;
      event.preventDefault();
      return clamp(at + step, 0, count - 1);
    },
  };
}

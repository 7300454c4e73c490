// What all graphs share. Coordinates run from 0 to 1, rightward and upward, whatever the graph's size.
import type { ComponentChildren, JSX } from 'preact';
import { startDrag, uiScale } from '../../controls';
import './plot.css';

export type Point = readonly [x: number, y: number];

const VIEW_SIZE = 1000;

export function linePath(points: readonly Point[]): string {
  return points
    .map(([x, y], i) => `${i ? 'L' : 'M'}${(x * VIEW_SIZE).toFixed(1)} ${((1 - y) * VIEW_SIZE).toFixed(1)}`)
    .join('');
}

export function areaPath(points: readonly Point[], baseline = 0): string {
  return linePath([[points[0][0], baseline], ...points, [points[points.length - 1][0], baseline]]);
}

export function gridPath(xs: readonly number[], ys: readonly number[]): string {
  return [
    ...xs.map((x) =>
      linePath([
        [x, 0],
        [x, 1],
      ]),
    ),
    ...ys.map((y) =>
      linePath([
        [0, y],
        [1, y],
      ]),
    ),
  ].join('');
}

export function sampled(count: number, height: (x: number) => number): Point[] {
  return Array.from({ length: count + 1 }, (_, i) => [i / count, height(i / count)]);
}

export function placedAt([x, y]: Point): { left: string; top: string } {
  return { left: `${100 * x}%`, top: `${100 * (1 - y)}%` };
}

export function Drawing({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg class="drawing" viewBox={`0 0 ${VIEW_SIZE} ${VIEW_SIZE}`} preserveAspectRatio="none" aria-hidden="true">
      {children}
    </svg>
  );
}

/** A drag on something inside a `.plot`, measured in the plot's coordinates. */
export function dragInPlot(down: PointerEvent, move: (dx: number, dy: number) => void, end: () => void): void {
  const { width, height } = ((down.currentTarget as Element).closest('.plot') as Element).getBoundingClientRect();
  const scale = uiScale();
  startDrag(down, { move: (dx, dy) => move((dx * scale) / width, (-dy * scale) / height), end });
}

/** How far an arrow key nudges a point. */
export const ARROW_MOVES: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

// The graphic pages. Each draws between the function's name and the bottom row.
import { clamp } from '../../controls/binding';
import { calibrationInUse } from '../../model/calibration';
import type { Editor } from '../../model/editor';
import { partGain, zonesOf } from '../../performance/players';
import { envelopeShape, readEnvelope } from '../../voice/graphs/envelope';
import { followValueAt, pointKeys, readFollowPoints, type FollowCurve } from '../../voice/graphs/key-follow';
import type { Dot, Screen } from './screen';

/** `row` is the one that holds the cursor. */
export type Graph = (screen: Screen, row: number, zoom: number) => void;

const [LEFT, RIGHT, TOP, BOTTOM] = [2, 93, 20, 51];
const [LOWEST_KEY, HIGHEST_KEY] = [12, 120];
const LFO_SHAPES: ((phase: number) => number)[] = [
  (phase) => 1 - Math.abs(((4 * phase + 1) % 4) - 2),
  (phase) => phase,
  (phase) => 1 - phase,
  (phase) => Number(phase < 0.5),
];

function place(x: number, y: number): Dot {
  return [Math.round(LEFT + x * (RIGHT - LEFT)), Math.round(BOTTOM - y * (BOTTOM - TOP))];
}

function curve(screen: Screen, heightAt: (x: number) => number): void {
  const width = RIGHT - LEFT;
  screen.line(Array.from({ length: width + 1 }, (_, i) => place(i / width, heightAt(i / width))));
}

function mark(screen: Screen, [x, y]: Dot, isCurrent: boolean): void {
  screen.frame([x - 1, y - 1, 3, 3]);
  if (isCurrent) screen.frame([x - 2, y - 2, 5, 5]);
}

function keyAt(x: number): number {
  return LOWEST_KEY + x * (HIGHEST_KEY - LOWEST_KEY);
}

function axis(screen: Screen, ticks: number): void {
  screen.line([
    [LEFT, BOTTOM + 2],
    [RIGHT, BOTTOM + 2],
  ]);
  for (let tick = 0; tick <= ticks; tick++) screen.dot(place(tick / ticks, 0)[0], BOTTOM + 3);
}

/** A zoomed envelope scrolls to keep the cursor's step in view. */
export function envelopeGraph(editor: Editor, voice: string, index: number): Graph {
  return (screen, row, zoom) => {
    const { programmed, segments, hold, baseline } = envelopeShape(readEnvelope(editor.mirror, voice, index));
    const scroll = clamp(segments[row].to[0] * zoom - 0.6, 0, Math.max(zoom - 1, 0));
    const zoomed = ([x, y]: readonly number[]): Dot => place(x * zoom - scroll, y);
    screen.line([place(0, baseline), place(1, baseline)], 3);
    screen.line(programmed.map(zoomed));
    if (hold) screen.line([zoomed([hold[1], 0]), zoomed([hold[1], 1])], 2);
    segments.forEach(({ to }, step) => mark(screen, zoomed(to), step === row));
    screen.lines.push(`Graph of the envelope’s ${segments.length} steps.`);
  };
}

export function keyFollowGraph(editor: Editor, follow: FollowCurve): Graph {
  return (screen, row) => {
    const points = readFollowPoints(editor.mirror, follow);
    const { max } = editor.param(pointKeys(follow, 0).value);
    axis(screen, 9);
    curve(screen, (x) => followValueAt(points, keyAt(x)) / max);
    points.forEach(({ key, value }, i) =>
      mark(screen, place((key - LOWEST_KEY) / (HIGHEST_KEY - LOWEST_KEY), value / max), i === row),
    );
    screen.lines.push('Graph of the six points across the keyboard.');
  };
}

export function velocityGraph(editor: Editor, prefix: string): Graph {
  return (screen) => {
    const [sensitivity, shape] = ['sensitivity', 'curve'].map((field) => editor.value(`${prefix}.${field}`));
    const { max } = editor.param(`${prefix}.sensitivity`);
    const { laws } = calibrationInUse(editor.mirror);
    axis(screen, 4);
    for (let x = 0; x <= 1; x += 1 / 32) screen.dot(...place(x, 1 - laws.velocityLoss(max, shape, x)));
    curve(screen, (x) => 1 - laws.velocityLoss(sensitivity, shape, x));
    screen.lines.push(`Graph of velocity curve ${shape}.`);
  };
}

/** A sketch rather than a time axis: each setting gets a visible share of the dots. */
export function lfoGraph(editor: Editor, prefix: string): Graph {
  return (screen) => {
    const [depth, rate, delay] = ['depth', 'rate', 'delay'].map(
      (field) => editor.value(`${prefix}.${field}`) / editor.param(`${prefix}.${field}`).max,
    );
    const shape = LFO_SHAPES[editor.value(`${prefix}.wave`)];
    screen.line([place(0, 0.5), place(1, 0.5)], 3);
    curve(
      screen,
      (x) => 0.5 + (x < delay / 2 ? 0 : (Math.sqrt(depth) / 2) * shape(((x - delay / 2) * (1 + 5 * rate)) % 1)),
    );
    screen.lines.push(`Graph of the ${editor.text(`${prefix}.wave`)} wave.`);
  };
}

export function crossfadeGraph({ mirror }: Editor): Graph {
  return (screen) => {
    axis(screen, 9);
    for (const part of zonesOf(mirror).flat()) curve(screen, (x) => partGain(mirror, part, keyAt(x)));
    screen.lines.push('Graph of the parts’ levels across the keyboard.');
  };
}

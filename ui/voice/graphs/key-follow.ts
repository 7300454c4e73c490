// The six points of a key-follow curve.
import type { Engine } from '../../../lib/engine/engine';
import { calibrationInUse } from '../../model/calibration';

export const FOLLOW_POINTS = [0, 1, 2, 3, 4, 5];

export interface FollowCurve {
  /** The start of its keys, such as `voice1.m1.keyFollow`. */
  prefix: string;
  field: 'level' | 'rate';
}

export interface FollowPoint {
  key: number;
  value: number;
}

export function pointKeys({ prefix, field }: FollowCurve, point: number): { key: string; value: string } {
  return { key: `${prefix}.key${point + 1}`, value: `${prefix}.${field}${point + 1}` };
}

export function readFollowPoints(engine: Engine, curve: FollowCurve): FollowPoint[] {
  return FOLLOW_POINTS.map((point) => {
    const { key, value } = pointKeys(curve, point);
    return { key: engine.getParam(key), value: engine.getParam(value) };
  });
}

/** Where the curves are read for a key that is played. */
export function followedKey(engine: Engine, voice: string, key: number): number {
  const transposed = key + engine.getParam('settings.transpose');
  return calibrationInUse(engine).laws.followedKey(transposed, engine.getParam(`${voice}.octave`));
}

/** The points that count: the engine passes over one whose key is out of order. */
export function risingPoints(points: readonly FollowPoint[]): FollowPoint[] {
  return points.filter(({ key }, i) => points.slice(0, i).every((earlier) => earlier.key < key));
}

export function followValueAt(points: readonly FollowPoint[], key: number): number {
  const rising = risingPoints(points);
  const high = rising.find((point) => point.key >= key);
  const low = rising.findLast((point) => point.key < key);
  if (!low || !high) return (low ?? rising[0]).value;
  return low.value + ((high.value - low.value) * (key - low.key)) / (high.key - low.key);
}

/** The nearest key that keeps a point between its neighbours, as a VZ requires. */
export function keyBetweenNeighbours(points: readonly FollowPoint[], point: number, key: number): number {
  return Math.max(Math.min(key, (points[point + 1]?.key ?? Infinity) - 1), (points[point - 1]?.key ?? -Infinity) + 1);
}

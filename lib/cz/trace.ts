// Draws a level that depends on several CZ envelopes as one VZ envelope of at most eight steps.
import {
  heldCourse,
  releaseCourse,
  releaseRamps,
  valueAt,
  type Contour,
  type Course,
  type Ramp,
} from '../analysis/contour';
import { indices, sum } from '../analysis/numbers';

export interface Tracing {
  /** The first decides whether the release has corners. */
  sources: readonly Contour[];
  /** The VZ level, in steps, for the sources' values. */
  level(values: number[]): number;
  /** 0 to 1: how much an error matters at those values. */
  weight(values: number[]): number;
  /** Levels up to this one all sound the same. */
  floor: number;
  /** Where the end step leads. */
  endLevel: number;
  /** The key-off for which the release is made exact. */
  keyOffSeconds: number;
  /** The lowest level above 0 that the panel can enter. */
  least: number;
  /** The nearest speed that the VZ has, in steps a second. It cannot pause. */
  nearestSpeed(perSecond: number): number;
}

interface Point {
  seconds: number;
  level: number;
  weight: number;
}

const MOST_STEPS = 8;
const MOST_RELEASE_CORNERS = 2;
const POINTS_PER_RAMP = 12;
/** Errors count by the logarithm of time, from about here on. */
const EAR_SECONDS = 0.03;
/** In steps times that logarithm. */
const NEGLIGIBLE_ERROR = 0.15;
/** The part of a release that is heard best, and that sets its slope. */
const RELEASE_FALL_STEPS = 40;
export const INSTANT = 1e6;

function sample({ level, weight, floor }: Tracing, courses: Course[]): Point[] {
  const corners = [...new Set(courses.flatMap((course) => course.seconds))].sort((a, b) => a - b);
  const times = corners.flatMap((corner, i) =>
    i === 0
      ? [corner]
      : indices(POINTS_PER_RAMP).map(
          (j) => corner - ((corner - corners[i - 1]) * (POINTS_PER_RAMP - 1 - j)) / POINTS_PER_RAMP,
        ),
  );
  return times.map((seconds) => {
    const values = courses.map((course) => valueAt(course, seconds));
    return { seconds, level: Math.max(floor, level(values)), weight: weight(values) };
  });
}

/** Drops, one by one, the corner whose loss changes the line least. The first stays, and a dropped end is held. */
function simplify(points: readonly Point[], most: number): Point[] {
  const earTimes = points.map(({ seconds }) => Math.log(seconds + EAR_SECONDS));
  const error = (from: number, to?: number): number => {
    const start = points[from];
    const slope = to === undefined ? 0 : (points[to].level - start.level) / (points[to].seconds - start.seconds || 1);
    let total = 0;
    for (let i = from + 1; i < (to ?? points.length); i++) {
      const span = (earTimes[i + 1] ?? earTimes[i] + 2) - earTimes[i - 1];
      total +=
        (Math.abs(start.level + slope * (points[i].seconds - start.seconds) - points[i].level) *
          points[i].weight *
          span) /
        2;
    }
    return total;
  };
  const kept = indices(points.length);
  const loss = (i: number): number => (i === 0 ? Infinity : error(kept[i - 1], kept[i + 1]));
  const losses = kept.map(loss);
  while (kept.length > 1) {
    const i = losses.indexOf(Math.min(...losses));
    if (kept.length <= most + 1 && losses[i] > NEGLIGIBLE_ERROR) break;
    kept.splice(i, 1);
    losses.splice(i, 1);
    for (const neighbour of [i - 1, i]) if (neighbour < kept.length) losses[neighbour] = loss(neighbour);
  }
  return kept.map((i) => points[i]);
}

/** Each ramp makes up for the time that the ones before it have gained or lost, since few speeds and no pause exist. */
function rampsThrough(points: readonly Point[], { least, nearestSpeed }: Tracing): Ramp[] {
  let { seconds, level } = points[0];
  return points.slice(1).map((point) => {
    const duration = Math.max(point.seconds - seconds, 1 / INSTANT);
    let target = point.level < least / 2 ? 0 : Math.max(least, Math.round(point.level));
    if (target > 0 && target === Math.round(level) && duration > EAR_SECONDS) target += target > least ? -1 : 1;
    const perSecond = nearestSpeed(Math.abs(target - level) / duration);
    seconds += Math.abs(target - level) / perSecond;
    level = target;
    return { perSecond, level };
  });
}

function traceRelease(tracing: Tracing): Ramp[] {
  const { sources, keyOffSeconds, floor } = tracing;
  const ramps = releaseRamps(sources[0]);
  const points = sample(
    tracing,
    sources.map((source) => releaseCourse(source, keyOffSeconds)),
  ).map((point) => ({ ...point, seconds: point.seconds - keyOffSeconds }));
  // A corner would make a note that has already died away swell again, so there are some only if the CZ has one.
  const corners = ramps.some(({ level }) => level > 0) ? simplify(points, MOST_RELEASE_CORNERS) : [points[0]];
  while (corners.length > 1 && corners.at(-1)!.level <= floor + 1) corners.pop();
  const last = corners.at(-1)!;
  const fallen = Math.max(floor + 1, last.level - RELEASE_FALL_STEPS);
  const end = points.find(({ seconds, level }) => seconds > last.seconds && level <= fallen) ?? last;
  // The straight fall that is nearest to the curve, by least squares.
  const fall = points.filter(({ seconds }) => seconds > last.seconds && seconds <= end.seconds);
  const drops = sum(fall.map(({ seconds, level }) => (seconds - last.seconds) * (last.level - level)));
  const squares = sum(fall.map(({ seconds }) => (seconds - last.seconds) ** 2));
  const perSecond = drops > 0 ? drops / squares : ramps.at(-1)!.perSecond;
  return [...rampsThrough(corners, tracing), { perSecond, level: tracing.endLevel }];
}

export function trace(tracing: Tracing): Contour {
  const release = traceRelease(tracing);
  const points = sample(tracing, tracing.sources.map(heldCourse));
  const opening = tracing.floor > 0 ? [{ perSecond: INSTANT, level: points[0].level }] : [];
  const held = [...opening, ...rampsThrough(simplify(points, MOST_STEPS - release.length - opening.length), tracing)];
  return { ramps: [...held, ...release], sustain: held.length > 0 ? held.length - 1 : undefined };
}

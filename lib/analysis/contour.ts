// An envelope as slopes and levels in physical units, and its course in time. The CZ and the VZ run theirs alike.
import { interpolate } from './numbers';

export interface Ramp {
  perSecond: number;
  level: number;
}

export interface Contour {
  /** The last is the end step. */
  ramps: Ramp[];
  sustain?: number;
}

/** Corners, joined by straight lines. The value stays after the last. */
export interface Course {
  seconds: number[];
  values: number[];
}

function run(ramps: readonly Ramp[], startSeconds: number, startValue: number): Course {
  const course = { seconds: [startSeconds], values: [startValue] };
  ramps.forEach(({ perSecond, level }, i) => {
    course.seconds.push(course.seconds[i] + Math.abs(level - course.values[i]) / perSecond);
    course.values.push(level);
  });
  return course;
}

export function valueAt({ seconds, values }: Course, time: number): number {
  return interpolate(seconds, values, time);
}

export function heldCourse({ ramps, sustain = ramps.length - 1 }: Contour): Course {
  return run(ramps.slice(0, sustain + 1), 0, 0);
}

/** Without a sustain step, a key-off goes to the end step. */
export function releaseRamps({ ramps, sustain = ramps.length - 2 }: Contour): Ramp[] {
  return ramps.slice(sustain + 1);
}

export function releaseCourse(contour: Contour, keyOffSeconds: number): Course {
  return run(releaseRamps(contour), keyOffSeconds, valueAt(heldCourse(contour), keyOffSeconds));
}

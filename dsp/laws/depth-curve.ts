// A monotone cubic through the table of shaper depths. Portable: TypeScript imports it too.
import { SHAPER_DEPTH_LEVELS, SHAPER_DEPTH_RADIANS } from './calibration';

const FIRST_AT = SHAPER_DEPTH_RADIANS.at;
const LAST_POINT = SHAPER_DEPTH_LEVELS.length - 1;

function secant(values: Float64Array, point: i32): f64 {
  return (
    (values[FIRST_AT + point + 1] - values[FIRST_AT + point]) /
    (SHAPER_DEPTH_LEVELS[point + 1] - SHAPER_DEPTH_LEVELS[point])
  );
}

/** The harmonic mean of the neighbouring slopes keeps the cubic monotone (Fritsch and Butland). */
function tangent(values: Float64Array, point: i32): f64 {
  if (point == 0) return Math.max((3 * secant(values, 0) - secant(values, 1)) / 2, 0);
  if (point == LAST_POINT) return Math.max((3 * secant(values, point - 1) - secant(values, point - 2)) / 2, 0);
  return 2 / (1 / secant(values, point - 1) + 1 / secant(values, point));
}

/** At a panel level of 0 to 99, from a calibration's values. */
export function depthRadians(values: Float64Array, level: f64): f64 {
  let point = 0;
  while (point < LAST_POINT - 1 && level > SHAPER_DEPTH_LEVELS[point + 1]) point++;
  const width = SHAPER_DEPTH_LEVELS[point + 1] - SHAPER_DEPTH_LEVELS[point];
  const t = (level - SHAPER_DEPTH_LEVELS[point]) / width;
  const chord = secant(values, point);
  const bulge = (1 - t) * (tangent(values, point) - chord) - t * (tangent(values, point + 1) - chord);
  return values[FIRST_AT + point] + width * t * (chord + (1 - t) * bulge);
}

// Limits and peaks of four samples at once.
import { greater } from '../base/fast-math';
import { tanh } from './curves';

/** Straight up to `knee`, then bending toward `ceiling`. */
export function bend(x: f32, knee: f32, ceiling: f32): f32 {
  if (abs(x) <= knee) return x;
  return copysign(knee + (ceiling - knee) * tanh((abs(x) - knee) / (ceiling - knee)), x);
}

function bendFour(x: v128, knee: f32, ceiling: f32): v128 {
  return f32x4(
    bend(f32x4.extract_lane(x, 0), knee, ceiling),
    bend(f32x4.extract_lane(x, 1), knee, ceiling),
    bend(f32x4.extract_lane(x, 2), knee, ceiling),
    bend(f32x4.extract_lane(x, 3), knee, ceiling),
  );
}

function softLimit(x: v128, knee: f32, ceiling: f32): v128 {
  return v128.any_true(f32x4.gt(f32x4.abs(x), f32x4.splat(knee))) ? bendFour(x, knee, ceiling) : x;
}

function clampFour(x: v128, low: f32, high: f32): v128 {
  return f32x4.pmin(f32x4.pmax(x, f32x4.splat(low)), f32x4.splat(high));
}

function greatestLane(x: v128): f32 {
  const pairs = f32x4.pmax(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1));
  return greater(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1));
}

// In a list, because the compiler takes an `export function` with vectors for one that JavaScript will call, and warns.
export { clampFour, greatestLane, softLimit };

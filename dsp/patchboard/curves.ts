// The board's non-linear curves, as ratios of polynomials.
import { clamp } from '../fast-math';

/** A Pade approximant, held where it reaches one: within 0.002 % up to 1, and 0.2 % everywhere. */
export function tanh(unlimited: f32): f32 {
  const x = clamp<f32>(unlimited, -3.646, 3.646);
  const square = x * x;
  return (x * (945 + square * (105 + square))) / (945 + square * (420 + square * 15));
}

/** Straight up to `knee`, then bending toward `ceiling`. */
export function softLimit(x: f32, knee: f32, ceiling: f32): f32 {
  if (abs(x) <= knee) return x;
  return copysign(knee + (ceiling - knee) * tanh((abs(x) - knee) / (ceiling - knee)), x);
}

/** tan(pi x) for x up to 0.4, within 0.05 %. */
export function tanPi(x: f32): f32 {
  const angle = Mathf.PI * x;
  const square = angle * angle;
  return (angle * (105 - 10 * square)) / (105 + square * (square - 45));
}

// The board's non-linear curves, as ratios of polynomials.
import { clamp } from '../fast-math';

/** Within 0.01 %: the Pade approximant, held where it reaches one. */
export function tanh(unlimited: f32): f32 {
  const x = clamp<f32>(unlimited, -4.97, 4.97);
  const square = x * x;
  return (
    (x * (135135 + square * (17325 + square * (378 + square)))) /
    (135135 + square * (62370 + square * (3150 + square * 28)))
  );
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

// The board's non-linear curves, as ratios of polynomials.

/** A Pade approximant, held where it reaches one: within 0.002 % up to 1, and 0.2 % everywhere. */
export function tanh(x: f32): f32 {
  if (abs(x) > 3.646) return copysign<f32>(1, x);
  // x (945 + 105 x^2 + x^4) / (945 + 420 x^2 + 15 x^4), in factors, so that fewer steps wait for one another.
  const square = x * x;
  const above = x * (1 / <f32>15) * (square + 9.941217) * (square + 95.058783);
  return above / ((square + 2.467437) * (square + 25.532563));
}

/** tan(pi x) for x up to 0.4, within 0.05 %. */
export function tanPi(x: f32): f32 {
  const angle = Mathf.PI * x;
  const square = angle * angle;
  return (angle * (105 - 10 * square)) / (105 + square * (square - 45));
}

// Arithmetic for the audio path. Wasm's own min, max and float-to-integer compile to slow, NaN-minding C.

/** Adding this leaves a fraction, times 2^32, in the low bits of an f64. */
const FRACTION_BITS_BIAS = 1572864.0;
/** Adding this leaves a rounded integer in the low bits of an f64. */
const INTEGER_BITS_BIAS = 6755399441055744.0;

export function lesser<T extends number>(a: T, b: T): T {
  return a < b ? a : b;
}

export function greater<T extends number>(a: T, b: T): T {
  return a > b ? a : b;
}

export function clamp<T extends number>(value: T, low: T, high: T): T {
  return lesser(greater(value, low), high);
}

export function nearestInteger(value: f64): i32 {
  return <i32>reinterpret<i64>(value + INTEGER_BITS_BIAS);
}

/** A phase in cycles, wrapped into the 32-bit form that the oscillators count in. */
export function phaseBits(cycles: f64): i32 {
  return <i32>reinterpret<i64>(cycles + FRACTION_BITS_BIAS);
}

/** Takes whole cycles off, leaving -0.5 to 0.5. */
export function wrapCycles(cycles: f64): f64 {
  return cycles - (cycles + INTEGER_BITS_BIAS - INTEGER_BITS_BIAS);
}

/** 2^x to nine digits, and exact for whole x, which keeps octaves locked in phase. For x within +-1000. */
export function exp2(x: f64): f64 {
  const whole = nearestInteger(x);
  const y = (x - whole) * Math.LN2;
  // Two halves, which the processor works on side by side.
  const square = y * y;
  const even = 1 + square * (1.0 / 2 + square * (1.0 / 24 + square * (1.0 / 720 + square * (1.0 / 40320))));
  const odd = 1 + square * (1.0 / 6 + square * (1.0 / 120 + square * (1.0 / 5040)));
  return (even + y * odd) * reinterpret<f64>((<i64>(whole + 1023)) << 52);
}

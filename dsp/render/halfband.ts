// A linear-phase filter that halves the sample rate.
import { BLOCK_FRAMES } from '../base/clock';

export const HIGHEST_RATE_SHIFT = 5;
const MOST_PAIRS = 24;
/** The samples at odd positions, the only ones that the filter's outer taps touch. */
const ODD_SAMPLES = memory.data(4 * ((BLOCK_FRAMES << (HIGHEST_RATE_SHIFT - 1)) + 2 * MOST_PAIRS + 4), 16);

function besselI0(x: f64): f64 {
  let sum = 1.0;
  let term = 1.0;
  for (let k = 1; k < 32; k++) {
    term *= x / (2 * k);
    sum += term * term;
  }
  return sum;
}

export class Halfband {
  /** Each four times over, ready for SIMD. */
  private taps: usize;

  /** A Kaiser-windowed sinc with this many pairs of taps beside the centre. */
  constructor(
    public pairs: i32,
    beta: f64,
  ) {
    const weights = new StaticArray<f64>(pairs);
    let sum = 0.0;
    for (let pair = 0; pair < pairs; pair++) {
      const offset = <f64>(2 * pair + 1);
      const along = offset / (2 * pairs);
      weights[pair] = ((pair & 1 ? -1 : 1) / offset) * besselI0(beta * Math.sqrt(1 - along * along));
      sum += weights[pair];
    }
    this.taps = heap.alloc(16 * pairs);
    for (let pair = 0; pair < pairs; pair++)
      v128.store(this.taps + 16 * pair, f32x4.splat(<f32>(weights[pair] / (4 * sum))));
  }

  /** How many samples it reads on either side of an output's centre. */
  get reach(): i32 {
    return 2 * this.pairs - 1;
  }

  /** Adds `count` outputs, a multiple of 16, the first of them centred on the sample at `input`. */
  decimateInto(out: usize, input: usize, count: i32): void {
    const pairs = this.pairs;
    const taps = this.taps;
    const firstOdd = input - 4 * (2 * pairs);
    for (let at = 0; at < 4 * (count + 2 * pairs - 1); at += 16) {
      const pair = firstOdd + 2 * at;
      v128.store(ODD_SAMPLES + at, v128.shuffle<f32>(v128.load(pair), v128.load(pair, 16), 1, 3, 5, 7));
    }
    for (let at = 0; at < 4 * count; at += 64) {
      const centre = input + 2 * at;
      let sum0 = halfOfEvens(v128.load(centre), v128.load(centre, 16));
      let sum1 = halfOfEvens(v128.load(centre, 32), v128.load(centre, 48));
      let sum2 = halfOfEvens(v128.load(centre, 64), v128.load(centre, 80));
      let sum3 = halfOfEvens(v128.load(centre, 96), v128.load(centre, 112));
      let after = ODD_SAMPLES + at + 4 * pairs;
      let before = after - 4;
      for (let tap = taps; tap < taps + 16 * pairs; tap += 16, after += 4, before -= 4) {
        const weight = v128.load(tap);
        sum3 = f32x4.add(sum3, f32x4.mul(weight, f32x4.add(v128.load(before, 48), v128.load(after, 48))));
        sum2 = f32x4.add(sum2, f32x4.mul(weight, f32x4.add(v128.load(before, 32), v128.load(after, 32))));
        sum1 = f32x4.add(sum1, f32x4.mul(weight, f32x4.add(v128.load(before, 16), v128.load(after, 16))));
        sum0 = f32x4.add(sum0, f32x4.mul(weight, f32x4.add(v128.load(before), v128.load(after))));
      }
      const to = out + at;
      v128.store(to, f32x4.add(v128.load(to, 48), sum3), 48);
      v128.store(to, f32x4.add(v128.load(to, 32), sum2), 32);
      v128.store(to, f32x4.add(v128.load(to, 16), sum1), 16);
      v128.store(to, f32x4.add(v128.load(to), sum0));
    }
  }
}

function halfOfEvens(first: v128, second: v128): v128 {
  return f32x4.mul(v128.shuffle<f32>(first, second, 0, 2, 4, 6), f32x4.splat(0.5));
}

// The hardware's noise: a random bit for each of its samples. Bits are a function of their position, so any stretch
// can be rendered again, at any rate, and the density is the same at all rates.
import { NOISE_RESPONSE_DB, NOISE_RESPONSE_SPACING_HZ, NOISE_BITS_PER_SECOND } from '../laws/fixed';

// The hardware's output filter is looked up for two runs of bits, at each of many positions between two bits.
const RUN_BITS = 6;
const PATTERNS = 1 << RUN_BITS;
const TAPS = 2 * RUN_BITS;
const POSITION_BITS = 6;
const POSITIONS = 1 << POSITION_BITS;
const TABLE = heap.alloc(POSITIONS * 2 * PATTERNS * 4);

/** The response is sampled twice as finely as it is given, so that its transform does not repeat within the taps. */
const RESPONSE_POINTS = 2 * (NOISE_RESPONSE_DB.length - 1);
const response = new StaticArray<f64>(RESPONSE_POINTS);
for (let point = 0; point < RESPONSE_POINTS; point++) {
  response[point] = Math.pow(10, (NOISE_RESPONSE_DB[point >> 1] + NOISE_RESPONSE_DB[(point + 1) >> 1]) / 40);
}

/** The filter's impulse response, so many bits from its centre. */
function impulse(bitsAway: f64): f64 {
  const twiceCosine = 2 * Math.cos((Math.PI * bitsAway * NOISE_RESPONSE_SPACING_HZ) / NOISE_BITS_PER_SECOND);
  let previous = 1.0;
  let cosine = twiceCosine / 2;
  let sum = response[0] / 2;
  for (let point = 1; point < RESPONSE_POINTS; point++) {
    sum += response[point] * cosine;
    const next = twiceCosine * cosine - previous;
    previous = cosine;
    cosine = next;
  }
  return (sum * NOISE_RESPONSE_SPACING_HZ) / NOISE_BITS_PER_SECOND;
}

// Bits count as -0.5 and 0.5 about a constant mean, which the filter's ripple therefore cannot turn into a tone.
for (let row = 0; row < POSITIONS * 2; row++) {
  const entries = TABLE + row * PATTERNS * 4;
  store<f32>(entries, 0.25);
  for (let bit = 0; bit < RUN_BITS; bit++) {
    const half =
      <f32>impulse(<f64>((row & 1) * RUN_BITS + bit - (TAPS / 2 - 1)) - (<f64>(row >> 1) + 0.5) / POSITIONS) / 2;
    for (let pattern = 0; pattern < 1 << bit; pattern++) {
      const lower = load<f32>(entries + 4 * pattern);
      store<f32>(entries + 4 * pattern, lower - half);
      store<f32>(entries + 4 * (pattern + (1 << bit)), lower + half);
    }
  }
}

/** The finaliser of SplitMix64 (Steele, Lea and Flood), used for 32 bits at a time. */
function randomWord(seed: i32, index: u32): u64 {
  let x = (((<u64>seed) << 32) | (<u64>index)) * 0x9e3779b97f4a7c15;
  x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9;
  return ((x ^ (x >>> 27)) * 0x94d049bb133111eb) >>> 32;
}

/** Of the filtered noise with itself one bit later. */
const NEXT_BIT_CORRELATION: f32 = 0.25;

/** Takes a share of the same noise one bit `later` away, which tilts it upward. Its mean and its power stay. */
export function sharpenNoise(out: usize, later: usize, samples: i32, share: f32): void {
  const scale: f32 = 1 / sqrt<f32>(1 + share * (share - 2 * NEXT_BIT_CORRELATION));
  for (let at = 0; at < 4 * samples; at += 4)
    store<f32>(out + at, 0.5 + scale * (load<f32>(out + at) - 0.5 - share * (load<f32>(later + at) - 0.5)));
}

/**
 * Writes values about 0 to 1. Noise that is heard is `filtered`; noise that goes into a shaper must stay two-valued.
 * Positions count bits, as 32.32 fixed point.
 */
export function renderNoise(out: usize, samples: i32, seed: i32, position: u64, perSample: u64, filtered: bool): void {
  let word: u32 = 0xffffffff;
  let window: u64 = 0;
  for (let sample = 0; sample < samples; sample++, position += perSample) {
    const bit = <u32>(position >>> 32);
    if (bit >>> 5 != word) {
      word = bit >>> 5;
      window = (randomWord(seed, word + 1) << 32) | randomWord(seed, word);
    }
    const bits = <i32>(window >>> (bit & 31));
    let value = <f32>(bits & 1);
    if (filtered) {
      const rows = TABLE + ((<u32>position) >>> (32 - POSITION_BITS)) * 2 * PATTERNS * 4;
      value =
        load<f32>(rows + 4 * (bits & (PATTERNS - 1))) +
        load<f32>(rows + 4 * (PATTERNS + ((bits >> RUN_BITS) & (PATTERNS - 1))));
    }
    store<f32>(out + 4 * sample, value);
  }
}

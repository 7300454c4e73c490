// Takes the aliases out of a strand whose edges are too sharp for any rate that all of it could run at. Only the few
// stretches that are rough are rendered again, far more finely. What the coarse samples missed there, which is the fine
// ones less the cubic through the coarse, is filtered by a triangle and added to them.
import { greater, lesser } from '../base/fast-math';
import { Module } from '../voice/module';
import { SCRATCH_BYTES, SCRATCH_SAMPLES } from './buses';

const LEAST_FINE_SHIFT = 2;
export const MOST_FINE_SHIFT = 5;
/** How many coarse samples are needed on either side of the segment. */
export const MARGIN_SAMPLES = 8;

/** Stretches as close as this are joined, which is cheaper than setting up twice. */
const JOINED_GAP = 2;
const LONGEST_STRETCH = SCRATCH_SAMPLES >> MOST_FINE_SHIFT;

/** Each is its first sample and the one after its last. */
const STRETCHES = memory.data(SCRATCH_BYTES, 16);
const UNCORRECTED = memory.data(SCRATCH_BYTES, 16);

/** By fine shift: what each of the four samples around an interval adds to the cubic's area in it, and to its moment. */
const CUBIC_WEIGHTS = memory.data(32 * (MOST_FINE_SHIFT + 1), 16);
for (let shift = LEAST_FINE_SHIFT; shift <= MOST_FINE_SHIFT; shift++) {
  const step: f32 = 1 / <f32>(1 << shift);
  const entry = CUBIC_WEIGHTS + 32 * shift;
  for (let t: f32 = 0; t < 1; t += step) {
    const lagrange = f32x4(
      (-t * (t - 1) * (t - 2)) / 6,
      ((t + 1) * (t - 1) * (t - 2)) / 2,
      (-(t + 1) * t * (t - 2)) / 2,
      ((t + 1) * t * (t - 1)) / 6,
    );
    v128.store(entry, f32x4.add(v128.load(entry), lagrange));
    v128.store(entry, f32x4.add(v128.load(entry, 16), f32x4.mul(lagrange, f32x4.splat(t))), 16);
  }
}

/** A bit for each of four samples from `at` on, set if the fourth difference there is beyond `limit`. */
function roughBits(at: usize, limit: v128): i32 {
  const before = at - 8;
  const outer = f32x4.add(v128.load(before), v128.load(before, 16));
  const inner = f32x4.mul(f32x4.add(v128.load(before, 4), v128.load(before, 12)), f32x4.splat(4));
  const difference = f32x4.add(f32x4.sub(outer, inner), f32x4.mul(v128.load(before, 8), f32x4.splat(6)));
  return i32x4.bitmask(f32x4.gt(f32x4.abs(difference), limit));
}

export function sumOfLanes(lanes: v128): f32 {
  const halves = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/**
 * Shares the mean of an interval's fine samples between the sample `at` its start and the next, by nearness. Their sum
 * and their moment in time are added to `areas` and `moments`.
 */
export function addByTriangle(at: usize, fine: usize, fineShift: i32, areas: v128, moments: v128): void {
  const step = reinterpret<f32>((127 - fineShift) << 23);
  let times = f32x4.mul(f32x4(0, 1, 2, 3), f32x4.splat(step));
  for (const end = fine + (4 << fineShift); fine < end; fine += 16) {
    const values = v128.load(fine);
    areas = f32x4.add(areas, values);
    moments = f32x4.add(moments, f32x4.mul(values, times));
    times = f32x4.add(times, f32x4.splat(4 * step));
  }
  store<f32>(at, load<f32>(at) + step * inline.always(sumOfLanes(f32x4.sub(areas, moments))));
  store<f32>(at, load<f32>(at, 4) + step * inline.always(sumOfLanes(moments)), 4);
}

class Refinement {
  /** Bounds the cost: beyond this many fine samples a frame, they are made less fine. */
  mostPerFrame: i32 = 0;
  count: i32 = 0;
  /** The power of two by which the stretches are to be rendered more finely. */
  fineShift: i32 = 0;
  private coarse: usize = 0;

  /** `coarse` is the address of the segment's first sample, and `module` ends the strand. */
  find(coarse: usize, frames: i32, module: Module): void {
    const samples = frames << module.rateShift;
    const limit = f32x4.splat(module.roughness);
    let count = 0;
    let first = -SCRATCH_SAMPLES;
    let end = first;
    let roughSamples = 0;
    for (let sample = -4; sample < samples + 4; sample += 4) {
      const bits = roughBits(coarse + 4 * sample, limit);
      if (bits == 0) continue;
      if (sample + ctz(bits) > end + JOINED_GAP) end = first = sample + ctz(bits);
      else if (end - first > LONGEST_STRETCH - 8) first = end;
      if (first == end) store<i32>(STRETCHES + 8 * count++, first);
      roughSamples += sample + 32 - clz(bits) - end;
      end = sample + 32 - clz(bits);
      store<i32>(STRETCHES + 8 * count - 4, end);
    }
    this.count = count;
    if (count == 0) return;
    const affordableShift = 31 - clz((this.mostPerFrame * frames) / roughSamples);
    this.fineShift = greater(lesser(module.fineShift, affordableShift), LEAST_FINE_SHIFT);
    this.coarse = coarse;
    memory.copy(UNCORRECTED, coarse - 4 * MARGIN_SAMPLES, 4 * (samples + 2 * MARGIN_SAMPLES));
  }

  first(stretch: i32): i32 {
    return load<i32>(STRETCHES + 8 * stretch);
  }

  length(stretch: i32): i32 {
    return load<i32>(STRETCHES + 8 * stretch, 4) - this.first(stretch);
  }

  /** Takes the fine samples of a stretch. */
  correct(stretch: i32, fine: usize): void {
    const shift = this.fineShift;
    const areaWeights = v128.load(CUBIC_WEIGHTS + 32 * shift);
    const momentWeights = v128.load(CUBIC_WEIGHTS + 32 * shift, 16);
    const first = this.first(stretch);
    for (let sample = first, end = first + this.length(stretch); sample < end; sample++, fine += 4 << shift) {
      const around = f32x4.neg(v128.load(UNCORRECTED + 4 * (MARGIN_SAMPLES + sample - 1)));
      const at = this.coarse + 4 * sample;
      inline.always(addByTriangle(at, fine, shift, f32x4.mul(around, areaWeights), f32x4.mul(around, momentWeights)));
    }
  }
}

export const refinement = new Refinement();

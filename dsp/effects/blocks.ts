// Arithmetic on whole blocks of samples, with gains that move in a straight line across a block.
import { BLOCK_FRAMES, approach } from '../base/clock';
import { greatestLane } from '../patchboard/quads';
import { Pace } from './pace';

/** A stereo block has its right side this far after its left. */
export const BLOCK_BYTES = 4 * BLOCK_FRAMES;

export function newBlocks(count: i32): usize {
  return heap.alloc(count * BLOCK_BYTES);
}

/** A value at the start and at the end of a block. */
export class Ramp {
  from: f32 = 0;
  to: f32 = 0;

  moveTo(value: f32): void {
    this.from = this.to;
    this.to = value;
  }

  valueAt(share: f32): f32 {
    return this.from + (this.to - this.from) * share;
  }

  staysAt(value: f32): bool {
    return this.from == value && this.to == value;
  }

  /** The first four values of a block of this length, and what is added for each four after them. */
  firstFour(bytes: i32): v128 {
    return f32x4.add(f32x4.splat(this.from), f32x4.mul(this.stride(bytes), f32x4(0.25, 0.5, 0.75, 1)));
  }

  stride(bytes: i32): v128 {
    return f32x4.splat(((this.to - this.from) * 16) / <f32>bytes);
  }
}

/** A setting that follows its target without a corner. */
export class Glide extends Ramp {
  target: f32 = 0;
  private halfway: f32 = 0;

  aim(target: f64, atOnce: bool): void {
    this.target = <f32>target;
    if (atOnce) this.from = this.to = this.halfway = this.target;
  }

  /** Call once for each block. */
  step(): void {
    this.from = this.to;
    if (this.to == this.target && this.halfway == this.target) return;
    const closeEnough: f32 = 1e-5 * (1 + abs(this.target));
    this.halfway = approach(this.halfway, this.target, Pace.glideShare, closeEnough);
    this.to = approach(this.to, this.halfway, Pace.glideShare, closeEnough);
  }

  restsAt(value: f32): bool {
    return this.target == value && this.staysAt(value);
  }
}

export function scale(to: usize, from: usize, gain: Ramp, bytes: i32 = Pace.bytes): void {
  const stride = gain.stride(bytes);
  for (let at = 0, gains = gain.firstFour(bytes); at < bytes; at += 16, gains = f32x4.add(gains, stride))
    v128.store(to + at, f32x4.mul(v128.load(from + at), gains));
}

export function addScaled(to: usize, from: usize, gain: Ramp, bytes: i32 = Pace.bytes): void {
  const stride = gain.stride(bytes);
  for (let at = 0, gains = gain.firstFour(bytes); at < bytes; at += 16, gains = f32x4.add(gains, stride))
    v128.store(to + at, f32x4.add(v128.load(to + at), f32x4.mul(v128.load(from + at), gains)));
}

export function add(to: usize, from: usize, bytes: i32 = Pace.bytes): void {
  for (let at = 0; at < bytes; at += 16) v128.store(to + at, f32x4.add(v128.load(to + at), v128.load(from + at)));
}

export function subtract(to: usize, from: usize): void {
  for (let at = 0, bytes = Pace.bytes; at < bytes; at += 16)
    v128.store(to + at, f32x4.sub(v128.load(to + at), v128.load(from + at)));
}

export function stereoPeak(block: usize, bytes: i32 = Pace.bytes): f32 {
  let peaks = f32x4.splat(0);
  for (let at = 0; at < bytes; at += 16) {
    const sides = f32x4.pmax(f32x4.abs(v128.load(block + at)), f32x4.abs(v128.load(block + at, BLOCK_BYTES)));
    peaks = f32x4.pmax(peaks, sides);
  }
  return greatestLane(peaks);
}

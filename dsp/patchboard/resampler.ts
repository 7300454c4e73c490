// Doubles or halves the rate of a stereo signal. It is the elliptic half-band filter made of two all-pass chains
// (Valenzuela and Constantinides), because that adds only a few samples, and the plugin's latency must not change.
import { BLOCK_FRAMES } from '../base/clock';
import { NOISE_FLOOR } from './signals';

const SECTIONS = 4;
/** The width of the transition, as a share of the higher rate. It leaves 99 dB of rejection. */
const TRANSITION = 0.04;
/** A vector for each section: the first chain's coefficient for left and right, then the second's. */
const COEFFICIENTS = memory.data(16 * SECTIONS, 16);

/** A vector for each frame of a block, with its lanes in the same order. */
const FRAMES = memory.data(16 * BLOCK_FRAMES, 16);

function fillCoefficients(): void {
  const selectivity = Math.pow(Math.tan(((1 - 2 * TRANSITION) * Math.PI) / 4), 2);
  const root = Math.pow(1 - selectivity * selectivity, 0.25);
  const e = (1 - root) / (1 + root) / 2;
  const nome = e + 2 * Math.pow(e, 5) + 15 * Math.pow(e, 9) + 150 * Math.pow(e, 13);
  for (let index = 0; index < 2 * SECTIONS; index++) {
    const angle = ((index + 1) * Math.PI) / (4 * SECTIONS + 1);
    let above = 0.0;
    let below = -1.0;
    for (let term = 0; term < 6; term++) {
      const sign = term & 1 ? -1.0 : 1.0;
      above += sign * Math.pow(nome, term * (term + 1)) * Math.sin((2 * term + 1) * angle);
      below += 2 * sign * Math.pow(nome, term * term) * Math.cos(2 * term * angle);
    }
    const square = Math.pow((2 * Math.pow(nome, 0.25) * above) / below, 2);
    const x = Math.sqrt((1 - square * selectivity) * (1 - square / selectivity)) / (1 + square);
    store<f32>(COEFFICIENTS + 8 * index, <f32>((1 - x) / (1 + x)));
    store<f32>(COEFFICIENTS + 8 * index, <f32>((1 - x) / (1 + x)), 4);
  }
}

fillCoefficients();

function sectionOutput(input: v128, state: v128, section: i32): v128 {
  return f32x4.add(f32x4.mul(input, v128.load(COEFFICIENTS + 16 * section)), state);
}

function sectionState(input: v128, output: v128, section: i32): v128 {
  return f32x4.sub(input, f32x4.mul(output, v128.load(COEFFICIENTS + 16 * section)));
}

/** Each works on a block, in one direction only. */
export class Resampler {
  private states: usize = heap.alloc(16 * SECTIONS);

  /** A block has this many frames at the lower rate. */
  constructor(private frames: i32 = BLOCK_FRAMES) {}

  clear(): void {
    memory.fill(this.states, 0, 16 * SECTIONS);
  }

  double(left: usize, right: usize, fastLeft: usize, fastRight: usize): void {
    for (let frame = 0; frame < this.frames; frame++) {
      const sides = v128.shuffle<f32>(
        v128.load32_splat(left + 4 * frame),
        v128.load32_splat(right + 4 * frame),
        0,
        4,
        1,
        5,
      );
      v128.store(FRAMES + 16 * frame, sides);
    }
    this.runChains();
    for (let frame = 0; frame < this.frames; frame += 2) {
      const earlier = v128.load(FRAMES + 16 * frame);
      const later = v128.load(FRAMES + 16 * frame, 16);
      v128.store(fastLeft + 8 * frame, v128.shuffle<f32>(earlier, later, 0, 2, 4, 6));
      v128.store(fastRight + 8 * frame, v128.shuffle<f32>(earlier, later, 1, 3, 5, 7));
    }
  }

  halve(fastLeft: usize, fastRight: usize, left: usize, right: usize): void {
    for (let frame = 0; frame < this.frames; frame += 2) {
      const lefts = v128.load(fastLeft + 8 * frame);
      const rights = v128.load(fastRight + 8 * frame);
      // The first chain takes the later sample of each pair.
      v128.store(FRAMES + 16 * frame, v128.shuffle<f32>(lefts, rights, 1, 5, 0, 4));
      v128.store(FRAMES + 16 * frame, v128.shuffle<f32>(lefts, rights, 3, 7, 2, 6), 16);
    }
    this.runChains();
    for (let frame = 0; frame < this.frames; frame++) {
      const at = FRAMES + 16 * frame;
      store<f32>(left + 4 * frame, (load<f32>(at) + load<f32>(at, 8)) * 0.5);
      store<f32>(right + 4 * frame, (load<f32>(at, 4) + load<f32>(at, 12)) * 0.5);
    }
  }

  /** The sections are written out, so that their states stay in registers. */
  private runChains(): void {
    let firstState = v128.load(this.states);
    let secondState = v128.load(this.states, 16);
    let thirdState = v128.load(this.states, 32);
    let fourthState = v128.load(this.states, 48);
    for (let at = 0, end = 16 * this.frames; at < end; at += 16) {
      const input = f32x4.add(v128.load(FRAMES + at), f32x4.splat(NOISE_FLOOR));
      const first = sectionOutput(input, firstState, 0);
      const second = sectionOutput(first, secondState, 1);
      const third = sectionOutput(second, thirdState, 2);
      const fourth = sectionOutput(third, fourthState, 3);
      firstState = sectionState(input, first, 0);
      secondState = sectionState(first, second, 1);
      thirdState = sectionState(second, third, 2);
      fourthState = sectionState(third, fourth, 3);
      v128.store(FRAMES + at, fourth);
    }
    v128.store(this.states, firstState);
    v128.store(this.states, secondState, 16);
    v128.store(this.states, thirdState, 32);
    v128.store(this.states, fourthState, 48);
  }
}

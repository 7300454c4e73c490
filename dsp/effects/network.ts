// The reverb's tail: sixteen delay lines that feed each other through a lossless matrix, each with the loss that its
// length calls for (J.-M. Jot and A. Chaigne, "Digital Delay Networks for Designing Artificial Reverberators", 1991).
// The matrix turns slowly, so that no mode stands still and rings, and yet no energy is lost and no delay wobbles
// (S. Schlecht and E. Habets, "Time-varying feedback matrices in feedback delay networks", JASA, 2015).
import { BLOCK_BYTES, Glide, newBlocks, scale } from './blocks';
import { Line, Tap } from './line';
import { OnePole } from './one-pole';
import { Pace } from './pace';
import { Phasor } from './phasor';

const LINE_COUNT = 16;
/** Each line's share of the longest. No two are near a simple ratio, and neighbours differ much. */
// prettier-ignore
const LENGTHS: f64[] = [
  0.2113, 0.6029, 0.8831, 0.3457, 0.7369, 0.2837, 0.4441, 1.0, 0.5227, 0.9397, 0.3163, 0.6673, 0.2447, 0.4019, 0.8093, 0.4831,
];
export const LONGEST_SECONDS = 0.16;
const SLOWEST_TURN_HZ = 0.11;
const FASTEST_TURN_HZ = 0.53;
/** The rows of the matrix that are heard. */
const LEFT_ROW = 7;
const RIGHT_ROW = 13;
/** Which of the INPUTS each line takes. */
const INPUT_OF_LINE: StaticArray<i32> = [0, 1, 2, 1, 2, 1, 0, 1, 2, 3, 2, 1, 0, 3, 0, 1];

const ROWS = newBlocks(LINE_COUNT);
/** Left and right, and both again upside down. */
const INPUTS = newBlocks(4);

class Branch {
  line: Line;
  tap: Tap = new Tap();
  damping: OnePole = new OnePole();
  gain: Glide = new Glide();

  constructor(seconds: f64) {
    this.line = new Line(seconds);
  }
}

/** A four-point Hadamard transform of the rows that lie `apart` bytes from each other. */
function mixFour(row: usize, apart: i32): void {
  for (let at = row, end = row + Pace.bytes; at < end; at += 16) {
    const a = v128.load(at);
    const b = v128.load(at + apart);
    const c = v128.load(at + 2 * apart);
    const d = v128.load(at + 3 * apart);
    v128.store(at, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
    v128.store(at + apart, f32x4.add(f32x4.sub(a, b), f32x4.sub(c, d)));
    v128.store(at + 2 * apart, f32x4.sub(f32x4.add(a, b), f32x4.add(c, d)));
    v128.store(at + 3 * apart, f32x4.sub(f32x4.sub(a, b), f32x4.sub(c, d)));
  }
}

/** Turns two rows into each other, and feeds them to their lines, each with one side of the input. */
function feedPair(pair: i32, angle: Phasor, first: Line, second: Line): void {
  const bytes = Pace.bytes;
  const firstRow = ROWS + pair * BLOCK_BYTES;
  const secondRow = ROWS + (LINE_COUNT - 1 - pair) * BLOCK_BYTES;
  const firstTo = first.nextBlock;
  const secondTo = second.nextBlock;
  const firstInput = INPUTS + INPUT_OF_LINE[pair] * BLOCK_BYTES;
  const secondInput = INPUTS + INPUT_OF_LINE[LINE_COUNT - 1 - pair] * BLOCK_BYTES;
  const cosineStride = angle.cosine.stride(bytes);
  const sineStride = angle.sine.stride(bytes);
  let cosine = angle.cosine.firstFour(bytes);
  let sine = angle.sine.firstFour(bytes);
  for (let at = 0; at < bytes; at += 16) {
    const x = v128.load(firstRow + at);
    const y = v128.load(secondRow + at);
    v128.store(
      firstTo + at,
      f32x4.add(f32x4.sub(f32x4.mul(x, cosine), f32x4.mul(y, sine)), v128.load(firstInput + at)),
    );
    v128.store(
      secondTo + at,
      f32x4.add(f32x4.add(f32x4.mul(x, sine), f32x4.mul(y, cosine)), v128.load(secondInput + at)),
    );
    cosine = f32x4.add(cosine, cosineStride);
    sine = f32x4.add(sine, sineStride);
  }
  first.advance();
  second.advance();
}

export class Network {
  private branches: Branch[] = [];
  private angles: Phasor[] = [];
  private inputGain: Glide = new Glide();

  constructor() {
    for (let index = 0; index < LINE_COUNT; index++) this.branches.push(new Branch(LONGEST_SECONDS * LENGTHS[index]));
    for (let pair = 0; pair < LINE_COUNT / 2; pair++) this.angles.push(new Phasor());
  }

  clear(): void {
    for (let index = 0; index < LINE_COUNT; index++) {
      this.branches[index].line.clear();
      this.branches[index].damping.clear();
    }
    for (let pair = 0; pair < this.angles.length; pair++) {
      const share = <f64>pair / (this.angles.length - 1);
      this.angles[pair].restart(2.4 * pair);
      this.angles[pair].tune((pair & 1 ? -1 : 1) * (SLOWEST_TURN_HZ + share * (FASTEST_TURN_HZ - SLOWEST_TURN_HZ)));
    }
  }

  /** At `dampingHz` it dies away about twice as fast. Whatever the decay, it gives out as much energy as it is given. */
  tune(longestSeconds: f64, decaySeconds: f64, dampingHz: f64, atOnce: bool): void {
    let keptPower = 0.0;
    for (let index = 0; index < LINE_COUNT; index++) {
      const branch = this.branches[index];
      const frames = max(Pace.framesOf(longestSeconds * LENGTHS[index]), Pace.frames);
      const lossNepers = (3 * Math.LN10 * frames) / (decaySeconds * Pace.hz);
      const gain = Math.exp(-lossNepers);
      branch.tap.aim(frames, atOnce);
      branch.damping.tune(dampingHz, atOnce, 2 * lossNepers);
      // A quarter makes the matrix lossless.
      branch.gain.aim(gain / 4, atOnce);
      keptPower += (gain * gain) / LINE_COUNT;
    }
    this.inputGain.aim(Math.sqrt(1 / keptPower - 1), atOnce);
  }

  /** Replaces a stereo block with the tail. */
  process(block: usize): void {
    this.inputGain.step();
    for (let side = 0; side <= BLOCK_BYTES; side += BLOCK_BYTES) scale(INPUTS + side, block + side, this.inputGain);
    for (let at = INPUTS; at < INPUTS + 2 * BLOCK_BYTES; at += 16)
      v128.store(at, f32x4.neg(v128.load(at)), 2 * BLOCK_BYTES);
    for (let index = 0; index < LINE_COUNT; index++) {
      const branch = this.branches[index];
      const row = ROWS + index * BLOCK_BYTES;
      branch.tap.step();
      branch.gain.step();
      branch.damping.lowPass(row, branch.tap.read(branch.line, row), branch.gain);
    }
    for (let index = 0; index < 4; index++) mixFour(ROWS + 4 * index * BLOCK_BYTES, BLOCK_BYTES);
    for (let index = 0; index < 4; index++) mixFour(ROWS + index * BLOCK_BYTES, 4 * BLOCK_BYTES);
    memory.copy(block, ROWS + LEFT_ROW * BLOCK_BYTES, BLOCK_BYTES);
    memory.copy(block + BLOCK_BYTES, ROWS + RIGHT_ROW * BLOCK_BYTES, BLOCK_BYTES);
    for (let pair = 0; pair < this.angles.length; pair++) {
      this.angles[pair].step();
      feedPair(pair, this.angles[pair], this.branches[pair].line, this.branches[LINE_COUNT - 1 - pair].line);
    }
  }
}

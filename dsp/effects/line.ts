// Delay lines that are written and read a block at a time.
import { BLOCK_FRAMES } from '../base/clock';
import { clamp, lesser } from '../base/fast-math';
import { BLOCK_BYTES, Ramp, addScaled, newBlocks, scale } from './blocks';
import { HIGHEST_HZ, Pace } from './pace';

export const CROSSFADE_SECONDS = 0.03;
const ZEROS = newBlocks(1);

export class Line {
  private frames: i32;
  /** Its first block is repeated after its end, so that any block can be read in one piece. */
  private samples: usize;
  private head: i32 = 0;
  /** How far back it holds what was written since `clear`, or zeros. */
  private knownFrames: i32 = 0;

  constructor(seconds: f64) {
    const blocks = <i32>(seconds * HIGHEST_HZ) / BLOCK_FRAMES + 3;
    this.frames = blocks * BLOCK_FRAMES;
    this.samples = newBlocks(blocks + 1);
  }

  /** Takes no time to speak of, however long the line is. */
  clear(): void {
    memory.fill(this.samples + 4 * this.frames - BLOCK_BYTES, 0, BLOCK_BYTES);
    this.head = 0;
    this.knownFrames = BLOCK_FRAMES;
  }

  /** Where the next block goes. Call `advance` when it is there. */
  get nextBlock(): usize {
    return this.samples + 4 * this.head;
  }

  write(block: usize): void {
    memory.copy(this.nextBlock, block, Pace.bytes);
    this.advance();
  }

  advance(): void {
    if (this.head < BLOCK_FRAMES) memory.copy(this.nextBlock + 4 * this.frames, this.nextBlock, Pace.bytes);
    this.head += Pace.frames;
    if (this.head == this.frames) this.head = 0;
    this.knownFrames = lesser(this.knownFrames + Pace.frames, this.frames);
  }

  /** The block that starts this far before the next to be written, which must be a block or more. */
  blockAt(delayFrames: i32): usize {
    if (delayFrames > this.knownFrames) return ZEROS;
    return this.samples + 4 * (this.head - delayFrames + (this.head < delayFrames ? this.frames : 0));
  }
}

/** Where a line is read. It moves by cross-fading, so that the pitch of what is in the line stays. */
export class Tap {
  private frames: i32 = 0;
  private nextFrames: i32 = 0;
  private targetFrames: i32 = 0;
  private progress: f32 = 0;
  private leaving: Ramp = new Ramp();
  private coming: Ramp = new Ramp();

  aim(frames: i32, atOnce: bool): void {
    this.targetFrames = max(frames, Pace.frames);
    if (atOnce) this.frames = this.nextFrames = this.targetFrames;
  }

  get reachFrames(): i32 {
    return max(this.frames, max(this.nextFrames, this.targetFrames));
  }

  /** Whether the next `step` would take up a new target. */
  get isFree(): bool {
    return this.frames == this.nextFrames || this.progress == 1;
  }

  /** Call once for each block, before reading. */
  step(): void {
    if (this.isFree) {
      this.frames = this.nextFrames;
      this.nextFrames = this.targetFrames;
      if (this.frames == this.nextFrames) return;
      this.progress = this.coming.to = 0;
      this.leaving.to = 1;
    }
    const x = (this.progress = clamp<f32>(this.progress + <f32>(Pace.seconds / CROSSFADE_SECONDS), 0, 1));
    this.coming.moveTo(x * x * (3 - 2 * x));
    this.leaving.moveTo(1 - this.coming.to);
  }

  /** Returns the address of the samples, which is `spare` during a cross-fade. */
  read(line: Line, spare: usize): usize {
    if (this.frames == this.nextFrames) return line.blockAt(this.frames);
    scale(spare, line.blockAt(this.frames), this.leaving);
    addScaled(spare, line.blockAt(this.nextFrames), this.coming);
    return spare;
  }
}

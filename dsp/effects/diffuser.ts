// Four of M. Schroeder's all-pass filters in a row, which turn a click into a short wash, as at the input of J. Dattorro's
// plate ("Effect Design, Part 1", JAES, 1997).
import { HIGHEST_HZ, Pace } from './pace';

const GAIN: f32 = 0.62;

class AllPass {
  /** What it has stored, oldest first, and room for the block that follows that. */
  private samples: usize;
  private bytes: i32 = 0;

  constructor(private seconds: f64) {
    this.samples = heap.alloc(4 * <i32>(seconds * HIGHEST_HZ) + 512);
  }

  clear(): void {
    // Four samples are worked out at once, so none may depend on a nearer one.
    this.bytes = 4 * max(Pace.framesOf(this.seconds), 4);
    memory.fill(this.samples, 0, this.bytes);
  }

  process(block: usize): void {
    const old = this.samples;
    const fresh = old + this.bytes;
    const gain = f32x4.splat(GAIN);
    for (let at = 0, bytes = Pace.bytes; at < bytes; at += 16) {
      const delayed = v128.load(old + at);
      const stored = f32x4.add(v128.load(block + at), f32x4.mul(delayed, gain));
      v128.store(fresh + at, stored);
      v128.store(block + at, f32x4.sub(delayed, f32x4.mul(stored, gain)));
    }
    memory.copy(old, old + Pace.bytes, this.bytes);
  }
}

export class Diffuser {
  private stages: AllPass[] = [];

  constructor(milliseconds: f64[]) {
    for (let index = 0; index < milliseconds.length; index++) this.stages.push(new AllPass(milliseconds[index] / 1000));
  }

  clear(): void {
    for (let index = 0; index < this.stages.length; index++) this.stages[index].clear();
  }

  process(block: usize): void {
    for (let index = 0; index < this.stages.length; index++) this.stages[index].process(block);
  }
}

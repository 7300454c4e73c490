// The effects as the mixer sees them: chorus, delay and reverb in a row, then the width and the sound's level.
// The dry sound never leaves the host's rate, so nothing is delayed.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { greater } from '../base/fast-math';
import { STEREO } from '../fields/effect-fields';
import { bend } from '../patchboard/quads';
import { Resampler } from '../patchboard/resampler';
import { BLOCK_BYTES, Glide, Ramp, add, newBlocks, scale, stereoPeak, subtract } from './blocks';
import { Chorus } from './chorus';
import { Delay } from './delay';
import { Effect, heard } from './effect';
import { MOST_HALVINGS, Pace } from './pace';
import { Reverb } from './reverb';

/** What the rack adds bends from here toward just under +6 dBFS. */
const KNEE: f32 = 1.2;
const CEILING: f32 = 1.95;

const INPUT = newBlocks(2);
const SLOW_INPUT = newBlocks(2);
const SLOW = newBlocks(2);

/** A dry sound that is louder still passes as it is, so that switching an effect on does not distort it. */
function keepUnderCeiling(block: usize): void {
  for (let at = 0; at < 2 * BLOCK_BYTES; at += 4) {
    const knee = greater(KNEE, abs(load<f32>(INPUT + at)));
    store<f32>(block + at, bend(load<f32>(block + at), knee, greater(CEILING, knee * 1.01)));
  }
}

export class Rack {
  private effects: Effect[] = [new Chorus(), new Delay(), new Reverb()];
  private width: Glide = new Glide();
  private level: Glide = new Glide();
  private dry: Ramp = new Ramp();
  private downs: Resampler[] = [];
  private ups: Resampler[] = [];
  private wasTreating: bool = false;

  constructor() {
    for (let stage = 0; stage < MOST_HALVINGS; stage++) {
      this.downs.push(new Resampler(BLOCK_FRAMES >> (stage + 1)));
      this.ups.push(new Resampler(BLOCK_FRAMES >> (stage + 1)));
    }
  }

  /** Call `followRecord` next. */
  reset(): void {
    Pace.set(clock.sampleRate);
  }

  /** Call when the record or the tempo may have changed. While the instrument is silent, it forgets its tails. */
  followRecord(silent: bool): void {
    for (let index = 0; index < this.effects.length; index++) this.effects[index].followRecord(silent);
    this.width.aim(heard(STEREO.width) / 100, silent);
    this.level.aim(Math.pow(10, heard(STEREO.levelDb) / 20), silent);
    if (silent) this.wasTreating = false;
  }

  hush(): void {
    for (let index = 0; index < this.effects.length; index++) this.effects[index].hush();
  }

  /** Whether it must be run even though its input is silent. */
  get isAwake(): bool {
    return this.effects[0].isAwake || this.effects[1].isAwake || this.effects[2].isAwake;
  }

  get tailSeconds(): f64 {
    return this.effects[0].tailSeconds + this.effects[1].tailSeconds + this.effects[2].tailSeconds;
  }

  /** Works on a stereo block in place. */
  process(block: usize): void {
    const isTreating = this.effects[0].isInCircuit || this.effects[1].isInCircuit || this.effects[2].isInCircuit;
    if (isTreating && !this.wasTreating) this.clearResamplers();
    this.wasTreating = isTreating;
    if (!isTreating && this.width.restsAt(1) && this.level.restsAt(1)) return;
    memory.copy(INPUT, block, 2 * BLOCK_BYTES);
    if (isTreating && Pace.halvings > 0) this.treatAtLowerRate(block);
    else if (isTreating) this.treat(block);
    if (!this.width.restsAt(1)) this.widen(block);
    this.level.step();
    for (let side = 0; side <= BLOCK_BYTES && !this.level.staysAt(1); side += BLOCK_BYTES)
      scale(block + side, block + side, this.level, BLOCK_BYTES);
    if (stereoPeak(block, BLOCK_BYTES) > KNEE) keepUnderCeiling(block);
  }

  private clearResamplers(): void {
    for (let stage = 0; stage < MOST_HALVINGS; stage++) {
      this.downs[stage].clear();
      this.ups[stage].clear();
    }
  }

  /** Leaves in `dry` how much of the input is in the result. */
  private treat(block: usize): void {
    this.dry.from = this.dry.to = 1;
    for (let index = 0; index < this.effects.length; index++) {
      const effect = this.effects[index];
      if (!effect.isInCircuit) continue;
      effect.process(block);
      this.dry.from *= effect.dry.from;
      this.dry.to *= effect.dry.to;
    }
  }

  private treatAtLowerRate(block: usize): void {
    memory.copy(SLOW, block, 2 * BLOCK_BYTES);
    for (let stage = 0; stage < Pace.halvings; stage++)
      this.downs[stage].halve(SLOW, SLOW + BLOCK_BYTES, SLOW, SLOW + BLOCK_BYTES);
    memory.copy(SLOW_INPUT, SLOW, 2 * BLOCK_BYTES);
    this.treat(SLOW);
    for (let side = 0; side <= BLOCK_BYTES; side += BLOCK_BYTES) {
      scale(block + side, block + side, this.dry, BLOCK_BYTES);
      scale(SLOW_INPUT + side, SLOW_INPUT + side, this.dry);
      subtract(SLOW + side, SLOW_INPUT + side);
    }
    for (let stage = Pace.halvings - 1; stage >= 0; stage--)
      this.ups[stage].double(SLOW, SLOW + BLOCK_BYTES, SLOW, SLOW + BLOCK_BYTES);
    if (this.isAwake) add(block, SLOW, 2 * BLOCK_BYTES);
  }

  /** Scales the difference of the sides, and keeps their sum. */
  private widen(block: usize): void {
    this.width.step();
    const stride = this.width.stride(BLOCK_BYTES);
    const half = f32x4.splat(0.5);
    for (let at = 0, widths = this.width.firstFour(BLOCK_BYTES); at < BLOCK_BYTES; at += 16) {
      const left = f32x4.mul(v128.load(block + at), half);
      const right = f32x4.mul(v128.load(block + at, BLOCK_BYTES), half);
      const side = f32x4.mul(f32x4.sub(left, right), widths);
      v128.store(block + at, f32x4.add(f32x4.add(left, right), side));
      v128.store(block + at, f32x4.sub(f32x4.add(left, right), side), BLOCK_BYTES);
      widths = f32x4.add(widths, stride);
    }
  }
}

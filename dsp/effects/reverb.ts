// The reverb: a low cut, the pre-delay and a diffuser for each side, and then the network that makes the tail.
import { REVERB } from '../fields/effect-fields';
import { BLOCK_BYTES } from './blocks';
import { Diffuser } from './diffuser';
import { Effect, TAIL_DECIBELS, heard } from './effect';
import { Line, Tap } from './line';
import { LONGEST_SECONDS, Network } from './network';
import { OnePole } from './one-pole';
import { Pace } from './pace';

/** The smallest room's share of the largest. */
const SMALLEST_SIZE = 0.3;
/** A short decay makes the room smaller, or it would be over after a few separate echoes. */
const FEWEST_ROUNDS = 8.0;

export class Reverb extends Effect {
  private lowCuts: OnePole[] = [new OnePole(), new OnePole()];
  private lines: Line[] = [new Line(REVERB.preDelayMs.max / 1000.0), new Line(REVERB.preDelayMs.max / 1000.0)];
  private preDelay: Tap = new Tap();
  private diffusers: Diffuser[] = [new Diffuser([1.73, 2.93, 5.11, 8.27]), new Diffuser([1.91, 3.37, 4.61, 7.69])];
  private network: Network = new Network();
  /** What the network was last tuned to. */
  private longestSeconds: f64 = 0;
  private decaySeconds: f64 = 0;
  private dampingHz: f64 = 0;

  constructor() {
    super(REVERB);
  }

  ringingSeconds(): f64 {
    const hiddenSeconds = heard(REVERB.preDelayMs) / 1000 + LONGEST_SECONDS + Pace.seconds;
    return (heard(REVERB.decayMs) / 1000) * (TAIL_DECIBELS / 60) + 2 * hiddenSeconds;
  }

  protected hiddenFrames(): i32 {
    return this.preDelay.reachFrames + Pace.framesOf(LONGEST_SECONDS);
  }

  protected readSettings(atOnce: bool): void {
    // A block is added, since the line is read after it is written.
    this.preDelay.aim(Pace.framesOf(heard(REVERB.preDelayMs) / 1000) + Pace.frames, atOnce);
    for (let side = 0; side < 2; side++) this.lowCuts[side].tune(heard(REVERB.lowCutHz), atOnce);
    const decaySeconds = heard(REVERB.decayMs) / 1000;
    const dampingHz = heard(REVERB.dampingHz);
    const size = Math.pow(SMALLEST_SIZE, 1 - heard(REVERB.size) / 100);
    const longestSeconds = min(LONGEST_SECONDS * size, decaySeconds / FEWEST_ROUNDS);
    const isSame =
      longestSeconds == this.longestSeconds && decaySeconds == this.decaySeconds && dampingHz == this.dampingHz;
    if (isSame && !atOnce) return;
    this.longestSeconds = longestSeconds;
    this.decaySeconds = decaySeconds;
    this.dampingHz = dampingHz;
    this.network.tune(longestSeconds, decaySeconds, dampingHz, atOnce);
  }

  protected clear(): void {
    this.network.clear();
    for (let side = 0; side < 2; side++) {
      this.lowCuts[side].clear();
      this.lines[side].clear();
      this.diffusers[side].clear();
    }
  }

  protected treat(block: usize): void {
    this.preDelay.step();
    for (let side = 0; side < 2; side++) {
      const samples = block + side * BLOCK_BYTES;
      this.lines[side].write(samples);
      memory.copy(samples, this.preDelay.read(this.lines[side], samples), Pace.bytes);
      this.lowCuts[side].highPass(samples);
      this.diffusers[side].process(samples);
    }
    this.network.process(block);
  }
}

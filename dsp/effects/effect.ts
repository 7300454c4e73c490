// What chorus, delay and reverb have in common: a switch, a mix, and sleep while there is nothing to hear.
import { greater } from '../base/fast-math';
import { EffectFields } from '../fields/effect-fields';
import { Field } from '../fields/field';
import { EFFECT_RECORD } from '../state/image';
import { BLOCK_BYTES, Glide, addScaled, newBlocks, scale, stereoPeak } from './blocks';
import { Pace } from './pace';

/** A tail is cut here, 120 dB under full scale. */
const QUIET_LEVEL: f32 = 1e-6;
/** From the most that an effect can hold down to the quiet level. */
export const TAIL_DECIBELS = 130.0;

const WET = newBlocks(2);

export function heard(field: Field): f64 {
  return field.heard(EFFECT_RECORD);
}

export abstract class Effect {
  dry: Glide = new Glide();
  /** Switched on, or still fading out. */
  isInCircuit: bool = false;
  isAwake: bool = false;
  /** The input fades too, or a sound that is cut into by the switch would click in its echo. */
  private send: Glide = new Glide();
  private wet: Glide = new Glide();
  private isHushed: bool = false;
  private quietFrames: i32 = 0;

  constructor(private fields: EffectFields) {}

  /** How long it may ring after its input has ended. */
  abstract ringingSeconds(): f64;
  /** The longest that a sound can be inside it without being heard. */
  protected abstract hiddenFrames(): i32;
  protected abstract readSettings(atOnce: bool): void;
  protected abstract clear(): void;
  /** Turns a stereo block into the effect's answer to it. */
  protected abstract treat(block: usize): void;

  /** The dry sound keeps its level up to an even mix. */
  protected dryGain(): f64 {
    return min(2 - 2 * this.mix, 1);
  }

  protected wetGain(): f64 {
    return min(2 * this.mix, 1);
  }

  protected get mix(): f64 {
    return heard(this.fields.mix) / 100;
  }

  private get isOn(): bool {
    return this.fields.on.isOn(EFFECT_RECORD);
  }

  get tailSeconds(): f64 {
    return this.isOn ? this.ringingSeconds() : 0;
  }

  /** While the instrument is silent, a change need not be gradual. */
  followRecord(silent: bool): void {
    const isOn = this.isOn;
    if (silent) this.isAwake = this.isHushed = false;
    if (!isOn && !this.isInCircuit && !silent) return;
    this.dry.aim(isOn ? this.dryGain() : 1, silent);
    this.wet.aim(isOn && !this.isHushed ? this.wetGain() : 0, silent);
    this.send.aim(isOn ? 1 : 0, silent);
    this.isInCircuit = isOn || !silent;
    if (this.isAwake) this.readSettings(false);
  }

  /** Fades out what it holds, and forgets it. */
  hush(): void {
    if (!this.isAwake) return;
    this.isHushed = true;
    this.followRecord(false);
  }

  /** Works on a stereo block in place. */
  process(block: usize): void {
    this.dry.step();
    this.wet.step();
    this.send.step();
    const inputPeak = stereoPeak(block);
    if (!this.isAwake && inputPeak > QUIET_LEVEL) this.wake();
    if (this.isAwake) {
      for (let side = 0; side <= BLOCK_BYTES; side += BLOCK_BYTES) scale(WET + side, block + side, this.send);
      this.treat(WET);
      this.quietFrames = greater(inputPeak, stereoPeak(WET)) > QUIET_LEVEL ? 0 : this.quietFrames + Pace.frames;
    }
    for (let side = 0; side <= BLOCK_BYTES; side += BLOCK_BYTES) {
      if (!this.dry.staysAt(1)) scale(block + side, block + side, this.dry);
      if (this.isAwake) addScaled(block + side, WET + side, this.wet);
    }
    if (this.quietFrames > 0 && this.quietFrames > this.hiddenFrames()) this.isAwake = false;
    if (this.wet.restsAt(0)) this.finishFading();
  }

  private wake(): void {
    this.isAwake = true;
    this.quietFrames = 0;
    this.clear();
    this.readSettings(true);
  }

  private finishFading(): void {
    if (this.send.restsAt(0) && this.dry.restsAt(1)) this.isInCircuit = this.isAwake = false;
    if (!this.isHushed) return;
    this.isAwake = this.isHushed = false;
    this.send.aim(0, true);
    this.followRecord(false);
  }
}

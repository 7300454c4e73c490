// The envelope shaper's trapezoid: attack, on, decay and off, in straight lines.
import { clamp, exp2 } from '../base/fast-math';
import { DECAY_VOLTS_PER_OCTAVE, FULL_SCALE_VOLTS } from '../fields/board-knobs';
import { Rate } from './rate';

/** How far a voltage can stretch or shorten the decay. */
export const DECAY_OCTAVES = 6;

enum Stage {
  Attack,
  On,
  Decay,
  Off,
}

export class Trapezoid {
  /** 0 to 1. */
  level: f64 = 0;
  attackSeconds: f64 = 1;
  onSeconds: f64 = 0;
  decaySeconds: f64 = 1;
  offSeconds: f64 = 0;
  selfTriggers: bool = false;
  private stage: Stage = Stage.Off;
  private secondsInStage: f64 = 0;

  /** One that triggers itself starts at once. */
  reset(): void {
    this.level = 0;
    this.stage = Stage.Off;
    this.secondsInStage = Infinity;
  }

  /** The attack starts from wherever the level is. */
  trigger(): void {
    this.stage = Stage.Attack;
  }

  get isAtRest(): bool {
    return this.stage == Stage.Off || this.selfTriggers;
  }

  /** A negative voltage lengthens the decay. */
  run(keyHeld: bool, decayVoltage: f32, samples: i32): void {
    const seconds = <f64>Rate.secondsPerSample * samples;
    this.secondsInStage += seconds;
    if (this.stage == Stage.Attack) {
      this.level += seconds / this.attackSeconds;
      if (this.level >= 1) this.enter(Stage.On, 1);
    } else if (this.stage == Stage.On) {
      // Keys are down whenever the voices sound, so they must not stall a trapezoid that runs by itself.
      if (keyHeld && !this.selfTriggers) this.secondsInStage = 0;
      else if (this.secondsInStage >= this.onSeconds) this.stage = Stage.Decay;
    } else if (this.stage == Stage.Decay) {
      const speed =
        decayVoltage == 0
          ? 1
          : exp2(clamp<f64>(decayVoltage * (FULL_SCALE_VOLTS / DECAY_VOLTS_PER_OCTAVE), -DECAY_OCTAVES, DECAY_OCTAVES));
      this.level -= (seconds * speed) / this.decaySeconds;
      if (this.level <= 0) this.enter(Stage.Off, 0);
    } else if (this.selfTriggers && this.secondsInStage >= this.offSeconds) this.trigger();
  }

  private enter(stage: Stage, level: f64): void {
    this.stage = stage;
    this.level = level;
    this.secondsInStage = 0;
  }
}

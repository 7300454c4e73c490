// The four-pole transistor ladder of A. Huovilainen (DAFx 2004), in which each stage moves by the difference of two
// tanh. It is kept as the tanh of each stage, where that is a plain pole which slows as it saturates. Integrating by
// trapezoids and solving the loop without a delay keeps the pitch and the threshold of oscillation right at every rate.
import { greater } from '../base/fast-math';
import { tanPi, tanh } from './curves';
import { Frequency } from './frequency';
import { FILTER_VOLTS_PER_OCTAVE } from '../fields/board-knobs';

/** The signal at which the transistors saturate. It makes the oscillation at full response 5 V from peak to peak. */
const HEADROOM: f32 = 5.2;
export const OSCILLATING_FEEDBACK: f32 = 4;
/** The oscillation's saturation slows the poles by this share for each unit of feedback; they are sped up to match. */
const SAG_PER_FEEDBACK: f32 = 0.05;
const DEEPEST_SATURATION: f32 = 0.95;

export class LadderFilter {
  private frequency: Frequency = new Frequency(FILTER_VOLTS_PER_OCTAVE);
  private feedback: f32 = 0;
  /** Each stage's share of its input, and the least that saturation leaves of it. */
  private share: f32 = 0;
  private leastShare: f32 = 0;
  /** The input's and the last stage's parts in the drive, once the feedback within the same sample is solved for. */
  private inputGain: f32 = 0;
  private loopGain: f32 = 0;
  /** What the new stages and the old states count for in `coming`. */
  private stageWeight: f32 = 0;
  private stateWeight: f32 = 0;
  private states: v128 = f32x4.splat(0);
  /**
   * The stages as they are about to be, scaled so that the square is what saturation takes from the share, to first
   * order. It is exact for a tone at the cut-off; with the last sample's stages, a high oscillation would swell and go flat.
   */
  private coming: v128 = f32x4.splat(0);

  reset(): void {
    this.states = this.coming = f32x4.splat(0);
    this.frequency.forget();
  }

  follow(knobOctaves: f32, voltage: f32, feedback: f32): void {
    if (this.frequency.follow(knobOctaves, voltage) || feedback != this.feedback) this.tune(feedback);
  }

  private tune(feedback: f32): void {
    const warped = tanPi(<f32>this.frequency.cyclesPerSample);
    const speed = warped * (greater<f32>(feedback - OSCILLATING_FEEDBACK, 0) * SAG_PER_FEEDBACK + 1);
    const share = speed / (speed + 1);
    const shareLost = share * (1 - share);
    const loopShare: f32 = 1 / (feedback * share * share * share * share + 1);
    const foresight: f32 = 2 / (warped * warped + 1);
    this.feedback = feedback;
    this.share = share;
    this.leastShare = share - shareLost * DEEPEST_SATURATION;
    this.inputGain = loopShare * (1 / HEADROOM);
    this.loopGain = loopShare * feedback;
    this.stageWeight = sqrt(shareLost) * (2 * foresight - 1);
    this.stateWeight = sqrt(shareLost) * foresight;
  }

  /** Each sample waits for the last, so the terms are grouped to keep that chain of arithmetic short. */
  run(input: f32): f32 {
    const zero = f32x4.splat(0);
    const one = f32x4.splat(1);
    const states = this.states;
    const lost = f32x4.mul(this.coming, this.coming);
    const shares = f32x4.pmax(f32x4.sub(f32x4.splat(this.share), lost), f32x4.splat(this.leastShare));

    // Every stage is gain * drive + rest. Two doublings carry each stage's two terms down the ladder.
    let rests = f32x4.mul(states, f32x4.sub(one, shares));
    rests = f32x4.add(rests, f32x4.mul(shares, v128.shuffle<f32>(zero, rests, 3, 4, 5, 6)));
    let gains = f32x4.mul(shares, v128.shuffle<f32>(one, shares, 3, 4, 5, 6));
    rests = f32x4.add(rests, f32x4.mul(gains, v128.shuffle<f32>(zero, rests, 2, 3, 4, 5)));
    gains = f32x4.mul(gains, v128.shuffle<f32>(one, gains, 2, 3, 4, 5));

    const drive = f32x4.splat(tanh(input * this.inputGain - this.loopGain * f32x4.extract_lane(rests, 3)));
    const weight = f32x4.splat(this.stageWeight);
    const undriven = f32x4.sub(f32x4.mul(rests, weight), f32x4.mul(states, f32x4.splat(this.stateWeight)));
    this.coming = f32x4.add(f32x4.mul(f32x4.mul(gains, weight), drive), undriven);
    const stages = f32x4.add(f32x4.mul(gains, drive), rests);
    this.states = f32x4.sub(f32x4.add(stages, stages), states);
    return f32x4.extract_lane(stages, 3) * HEADROOM;
  }
}

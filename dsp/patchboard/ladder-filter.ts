// The four-pole transistor ladder of A. Huovilainen (DAFx 2004), in which each stage moves by the difference of two
// tanh. It is kept as the tanh of each stage, where that is a plain pole which slows as it saturates. Integrating by
// trapezoids and solving the loop without a delay keeps the pitch and the threshold of oscillation right at every rate.
import { greater } from '../fast-math';
import { tanPi, tanh } from './curves';
import { Frequency } from './frequency';
import { FILTER_VOLTS_PER_OCTAVE } from './knobs';

/** The signal at which the transistors saturate. It makes the oscillation at full response 5 V from peak to peak. */
const HEADROOM: f32 = 5.2;
export const OSCILLATING_FEEDBACK: f32 = 4;
/** The oscillation's saturation slows the poles by this share for each unit of feedback; they are sped up to match. */
const SAG_PER_FEEDBACK: f32 = 0.05;
const DEEPEST_SATURATION: f32 = 0.95;

export class LadderFilter {
  frequency: Frequency = new Frequency(FILTER_VOLTS_PER_OCTAVE);
  private feedback: f32 = 0;
  /** Each stage's share of its input, and what full saturation takes from that, to first order. */
  private share: f32 = 0;
  private shareLost: f32 = 0;
  /** What is left of the drive once the feedback within the same sample is solved for. */
  private loopShare: f32 = 0;
  private foresight: f32 = 0;
  private states: v128 = f32x4.splat(0);
  private stages: v128 = f32x4.splat(0);

  reset(): void {
    this.states = this.stages = f32x4.splat(0);
    this.frequency.forget();
  }

  private tune(feedback: f32): void {
    const warped = tanPi(<f32>this.frequency.cyclesPerSample);
    const speed = warped * (greater<f32>(feedback - OSCILLATING_FEEDBACK, 0) * SAG_PER_FEEDBACK + 1);
    const share = speed / (speed + 1);
    this.feedback = feedback;
    this.foresight = 2 / (warped * warped + 1);
    this.share = share;
    this.shareLost = share * (1 - share);
    this.loopShare = 1 / (feedback * share * share * share * share + 1);
  }

  run(input: f32, knobOctaves: f32, voltage: f32, feedback: f32): f32 {
    if (this.frequency.follow(knobOctaves, voltage) || feedback != this.feedback) this.tune(feedback);
    const one = f32x4.splat(1);
    const states = this.states;
    // Saturation needs the stages as they are about to be, which this foresees exactly for a tone at the cut-off. With
    // the last sample's values, a high oscillation would swell and go flat.
    const coming = f32x4.sub(f32x4.mul(states, f32x4.splat(this.foresight)), this.stages);
    const saturation = f32x4.pmin(f32x4.mul(coming, coming), f32x4.splat(DEEPEST_SATURATION));
    const shares = f32x4.sub(f32x4.splat(this.share), f32x4.mul(saturation, f32x4.splat(this.shareLost)));

    // Every stage is gain * drive + rest. Two doublings carry each stage's two terms down the ladder.
    const zero = f32x4.splat(0);
    let rests = f32x4.mul(states, f32x4.sub(one, shares));
    rests = f32x4.add(rests, f32x4.mul(shares, v128.shuffle<f32>(zero, rests, 3, 4, 5, 6)));
    let gains = f32x4.mul(shares, v128.shuffle<f32>(one, shares, 3, 4, 5, 6));
    rests = f32x4.add(rests, f32x4.mul(gains, v128.shuffle<f32>(zero, rests, 2, 3, 4, 5)));
    gains = f32x4.mul(gains, v128.shuffle<f32>(one, gains, 2, 3, 4, 5));

    const drive = tanh((input * (1 / HEADROOM) - feedback * f32x4.extract_lane(rests, 3)) * this.loopShare);
    const stages = f32x4.add(f32x4.mul(gains, f32x4.splat(drive)), rests);
    this.stages = stages;
    this.states = f32x4.sub(f32x4.add(stages, stages), states);
    return f32x4.extract_lane(stages, 3) * HEADROOM;
  }
}

// The four-pole transistor ladder of A. Huovilainen (DAFx 2004), in which each stage moves by the difference of two
// tanh. It is kept as the tanh of each stage, where that is a plain pole which slows as it saturates. Integrating by
// trapezoids and solving the loop without a delay keeps the pitch and the threshold of oscillation right at every rate.
import { tanPi, tanh } from './curves';
import { Frequency } from './frequency';
import { FILTER_VOLTS_PER_OCTAVE } from './knobs';

/** The signal at which the transistors saturate. It makes the oscillation at full response 5 V from peak to peak. */
const HEADROOM: f32 = 5.2;
export const OSCILLATING_FEEDBACK: f32 = 4;
/** The oscillation's saturation slows the poles by this share for each unit of feedback; they are sped up to match. */
const SAG_PER_FEEDBACK: f32 = 0.05;

export class LadderFilter {
  frequency: Frequency = new Frequency(FILTER_VOLTS_PER_OCTAVE);
  private warped: f32 = 0;
  private foresight: f32 = 0;
  private states: v128 = f32x4.splat(0);
  private stages: v128 = f32x4.splat(0);

  reset(): void {
    this.states = this.stages = f32x4.splat(0);
    this.frequency.forget();
  }

  run(input: f32, knobOctaves: f32, voltage: f32, feedback: f32): f32 {
    if (this.frequency.follow(knobOctaves, voltage)) {
      this.warped = tanPi(<f32>this.frequency.cyclesPerSample);
      this.foresight = 2 / (this.warped * this.warped + 1);
    }
    const one = f32x4.splat(1);
    const states = this.states;
    const excess = feedback - OSCILLATING_FEEDBACK;
    const warped = excess > 0 ? this.warped * (excess * SAG_PER_FEEDBACK + 1) : this.warped;
    // Saturation needs the stages as they are about to be, which this foresees exactly for a tone at the cut-off. With
    // the last sample's values, a high oscillation would swell and go flat.
    const coming = f32x4.sub(f32x4.mul(states, f32x4.splat(this.foresight)), this.stages);
    const speeds = f32x4.mul(
      f32x4.splat(warped),
      f32x4.pmax(f32x4.sub(one, f32x4.mul(coming, coming)), f32x4.splat(0.05)),
    );
    const shares = f32x4.div(speeds, f32x4.add(one, speeds));

    // Every stage is gain * drive + rest. Two doublings carry each stage's two terms down the ladder.
    const zero = f32x4.splat(0);
    let rests = f32x4.mul(states, f32x4.sub(one, shares));
    rests = f32x4.add(rests, f32x4.mul(shares, v128.shuffle<f32>(zero, rests, 3, 4, 5, 6)));
    let gains = f32x4.mul(shares, v128.shuffle<f32>(one, shares, 3, 4, 5, 6));
    rests = f32x4.add(rests, f32x4.mul(gains, v128.shuffle<f32>(zero, rests, 2, 3, 4, 5)));
    gains = f32x4.mul(gains, v128.shuffle<f32>(one, gains, 2, 3, 4, 5));

    const loop: f32 = 1 / (feedback * f32x4.extract_lane(gains, 3) + 1);
    const drive = tanh((input * (1 / HEADROOM) - feedback * f32x4.extract_lane(rests, 3)) * loop);
    const stages = f32x4.add(f32x4.mul(gains, f32x4.splat(drive)), rests);
    this.stages = stages;
    this.states = f32x4.sub(f32x4.add(stages, stages), states);
    return f32x4.extract_lane(stages, 3) * HEADROOM;
  }
}

// The spring reverb. It runs at a rate of its own, so that it sounds the same at every rate of the host.
import { lesser } from '../fast-math';
import { Biquads } from './biquad';
import { tanPi } from './curves';
import { Rate } from './rate';
import { SpringLoop } from './spring-loop';

const SPRING_HZ = 40000.0;
const ECHO_SECONDS = 0.059;
const UPPER_LATER_SECONDS = 0.002;
/** 10 dB down, once the resampling has taken its 3 dB off that band. */
const UPPER_GAIN: f32 = 0.44;
const OUTPUT_GAIN: f32 = 0.6;

// The two bands meet at 5 kHz. The lower ends just short of it, where its chirps would turn back.
const LOWER_TOP_HZ = 4200.0;
const UPPER_BOTTOM_HZ = 5400.0;
const RUMBLE_HZ = 70.0;
const RESAMPLING_HZ = 12000.0;
/** One over Q for the two halves of a fourth-order Butterworth filter, and for a second-order one. */
const WIDE: f32 = 1.8478;
const NARROW: f32 = 0.7654;
const SINGLE: f32 = 1.4142;

function loopFor(seconds: f64, stages: i32, coefficient: f32, feedback: f32): SpringLoop {
  // The chain's least delay is part of the round.
  const chainSamples = (4.0 * stages * (1.0 - abs(coefficient))) / (1.0 + abs(coefficient));
  return new SpringLoop(<i32>(seconds * SPRING_HZ - chainSamples), stages, coefficient, feedback);
}

function warp(hz: f64, rateHz: f64): f32 {
  return tanPi(<f32>lesser(hz / rateHz, 0.4));
}

export class Spring {
  private lower: SpringLoop = loopFor(ECHO_SECONDS, 56, 0.6, -0.8);
  private upper: SpringLoop = loopFor(ECHO_SECONDS + UPPER_LATER_SECONDS, 8, -0.4, -0.62);
  /** A short loop after the upper band gives its little diffuse tail. */
  private scatter: SpringLoop = loopFor(0.0067, 4, 0.5, 0.7);
  /** Lanes: two halves of the filter on the way in, and two on the way out. Each feeds the next a sample later. */
  private resampling: Biquads = new Biquads();
  private resampled: v128 = f32x4.splat(0);
  /** Lanes: the two halves of the lower band's filter, and of the upper's. */
  private bands: Biquads = new Biquads();
  private banded: v128 = f32x4.splat(0);
  private rumble: f32 = 0;
  /** Four samples each: of the lower band, of the upper, and of the output. */
  private quads: usize = heap.alloc(48);
  private quadAt: i32 = 0;
  private position: f32 = 0;
  private step: f32 = 0;
  private samplesPerStep: f32 = 0;
  private lastInput: f32 = 0;
  private olderOutput: f32 = 0;
  private newerOutput: f32 = 0;

  reset(): void {
    this.lower.clear();
    this.upper.clear();
    this.scatter.clear();
    memory.fill(this.quads, 0, 48);
    this.resampling.tune(f32x4.splat(warp(RESAMPLING_HZ, Rate.hz)), f32x4(WIDE, NARROW, SINGLE, SINGLE));
    const top = warp(LOWER_TOP_HZ, SPRING_HZ);
    const bottom = warp(UPPER_BOTTOM_HZ, SPRING_HZ);
    this.bands.tune(f32x4(top, top, bottom, bottom), f32x4(WIDE, NARROW, WIDE, NARROW));
    this.resampled = this.banded = f32x4.splat(0);
    this.step = <f32>(SPRING_HZ / Rate.hz);
    this.samplesPerStep = 1 / this.step;
    this.position = this.rumble = this.lastInput = this.olderOutput = this.newerOutput = 0;
    this.quadAt = 0;
  }

  run(input: f32): f32 {
    const filtered = f32x4.extract_lane(this.resampled, 1);
    for (this.position += this.step; this.position >= 1;) {
      this.position -= 1;
      this.olderOutput = this.newerOutput;
      this.newerOutput = this.runSpringSample(
        filtered + (this.lastInput - filtered) * this.position * this.samplesPerStep,
      );
    }
    this.lastInput = filtered;
    const output = this.olderOutput + (this.newerOutput - this.olderOutput) * this.position;
    this.resampled = this.resampling.run(v128.shuffle<f32>(f32x4(input, 0, output, 0), this.resampled, 0, 4, 2, 6));
    return f32x4.extract_lane(this.resampled, 3);
  }

  private runSpringSample(input: f32): f32 {
    this.rumble += (input - this.rumble) * <f32>((2 * Math.PI * RUMBLE_HZ) / SPRING_HZ);
    const low = this.bands.run(v128.shuffle<f32>(f32x4.splat(input - this.rumble), this.banded, 0, 4, 2, 6));
    this.banded = v128.shuffle<f32>(low, this.bands.highPassed, 0, 1, 6, 7);
    const at = this.quads + this.quadAt;
    store<f32>(at, f32x4.extract_lane(this.banded, 1));
    store<f32>(at, f32x4.extract_lane(this.banded, 3), 16);
    const output = load<f32>(at, 32);
    this.quadAt = (this.quadAt + 4) & 15;
    if (this.quadAt == 0) this.runLoops();
    return output;
  }

  private runLoops(): void {
    const upper = f32x4.mul(this.upper.run(v128.load(this.quads, 16)), f32x4.splat(UPPER_GAIN));
    const scattered = this.scatter.run(f32x4.mul(upper, f32x4.splat(0.2)));
    const sum = f32x4.add(this.lower.run(v128.load(this.quads)), f32x4.add(upper, scattered));
    v128.store(this.quads, f32x4.mul(sum, f32x4.splat(OUTPUT_GAIN)), 32);
  }
}

// The spring reverb. It runs at a rate of its own, so that it sounds the same at every rate of the host.
import { lesser } from '../base/fast-math';
import { tanPi } from './curves';
import { FilterPair } from './filter-pair';
import { Rate } from './rate';
import { CHUNK_BYTES, SpringLoop } from './spring-loop';

const SPRING_HZ = 40000.0;
const ECHO_SECONDS = 0.059;
const UPPER_LATER_SECONDS = 0.002;
/** 10 dB down, once the resampling has taken its 3 dB off that band. */
const UPPER_GAIN: f32 = 0.44;
const SCATTER_GAIN: f32 = 0.2;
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

/** A chunk each: of what goes into the three loops, and of what comes out. */
const LOWER_BAND = memory.data(CHUNK_BYTES, 16);
const UPPER_BAND = memory.data(CHUNK_BYTES, 16);
const TO_SCATTER = memory.data(CHUNK_BYTES, 16);
const ECHOES = memory.data(CHUNK_BYTES, 16);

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
  /** The low-pass on the way in, and the one on the way out. */
  private resampling: FilterPair = new FilterPair();
  /** The lower band's filter, and the upper's. */
  private bands: FilterPair = new FilterPair();
  private rumble: f32 = 0;
  private chunkAt: i32 = 0;
  private position: f32 = 0;
  private step: f32 = 0;
  private samplesPerStep: f32 = 0;
  private olderInput: f32 = 0;
  private newerInput: f32 = 0;
  private olderOutput: f32 = 0;
  private newerOutput: f32 = 0;

  reset(): void {
    this.lower.clear();
    this.upper.clear();
    this.scatter.clear();
    memory.fill(TO_SCATTER, 0, CHUNK_BYTES);
    memory.fill(ECHOES, 0, CHUNK_BYTES);
    const resampling = f32x4.splat(warp(RESAMPLING_HZ, Rate.hz));
    this.resampling.tune(resampling, f32x4(WIDE, NARROW, SINGLE, SINGLE), i32x4.splat(0));
    const top = warp(LOWER_TOP_HZ, SPRING_HZ);
    const bottom = warp(UPPER_BOTTOM_HZ, SPRING_HZ);
    this.bands.tune(f32x4(top, top, bottom, bottom), f32x4(WIDE, NARROW, WIDE, NARROW), i32x4(0, 0, -1, -1));
    this.step = <f32>(SPRING_HZ / Rate.hz);
    this.samplesPerStep = 1 / this.step;
    this.position = this.rumble = this.olderInput = this.newerInput = this.olderOutput = this.newerOutput = 0;
    this.chunkAt = 0;
  }

  /** Writes the echoes of the samples from `from` up to `to`. */
  run(inputs: usize, outputs: usize, from: i32, to: i32): void {
    let position = this.position;
    for (let at = 4 * from; at < 4 * to; at += 4) {
      for (position += this.step; position >= 1;) {
        position -= 1;
        this.runSpringSample(this.newerInput + (this.olderInput - this.newerInput) * position * this.samplesPerStep);
      }
      const echo = this.olderOutput + (this.newerOutput - this.olderOutput) * position;
      const filtered = this.resampling.run(load<f32>(inputs + at), echo);
      this.olderInput = this.newerInput;
      this.newerInput = f32x4.extract_lane(filtered, 1);
      store<f32>(outputs + at, f32x4.extract_lane(filtered, 3));
    }
    this.position = position;
  }

  private runSpringSample(input: f32): void {
    this.rumble += (input - this.rumble) * <f32>((2 * Math.PI * RUMBLE_HZ) / SPRING_HZ);
    const banded = this.bands.run(input - this.rumble, input - this.rumble);
    // The mask changes nothing, but shows the native compiler that it needs no bounds check.
    const at = this.chunkAt & (CHUNK_BYTES - 1);
    store<f32>(LOWER_BAND + at, f32x4.extract_lane(banded, 1));
    store<f32>(UPPER_BAND + at, f32x4.extract_lane(banded, 3));
    this.olderOutput = this.newerOutput;
    this.newerOutput = load<f32>(ECHOES + at);
    this.chunkAt = (at + 4) & (CHUNK_BYTES - 1);
    if (this.chunkAt == 0) this.runLoops();
  }

  private runLoops(): void {
    this.lower.run(LOWER_BAND);
    this.upper.run(UPPER_BAND);
    this.scatter.run(TO_SCATTER);
    for (let at = 0; at < CHUNK_BYTES; at += 16) {
      const upper = f32x4.mul(v128.load(this.upper.output + at), f32x4.splat(UPPER_GAIN));
      v128.store(TO_SCATTER + at, f32x4.mul(upper, f32x4.splat(SCATTER_GAIN)));
      const sum = f32x4.add(v128.load(this.lower.output + at), f32x4.add(upper, v128.load(this.scatter.output + at)));
      v128.store(ECHOES + at, f32x4.mul(sum, f32x4.splat(OUTPUT_GAIN)));
    }
  }
}

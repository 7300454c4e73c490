// Sample rate and position. Sound is made in blocks on a fixed grid, each once its events have all arrived.

export const BLOCK_FRAMES = 64;
/** The most that one render hands out. */
export const MAX_FRAMES = 4096;
/** Notes are rendered in multiples of this, one SIMD vector at the lowest rate. */
export const GRAIN_FRAMES = 4;

const AUDIBLE_HZ = 20000.0;
const SMOOTHING_SECONDS = 0.008;
const BEND_SMOOTHING_SECONDS = 0.002;

class Clock {
  sampleRate: f64 = 0;
  secondsPerFrame: f64 = 0;
  /** Where in the block being gathered an event now falls. */
  frame: i32 = 0;
  blocksDone: f64 = 0;
  /** By a segment's length in grains: the share of its remaining way that a smoothed value goes. */
  private levelShares: StaticArray<f32> = new StaticArray<f32>(BLOCK_FRAMES / GRAIN_FRAMES + 1);
  private bendShares: StaticArray<f32> = new StaticArray<f32>(BLOCK_FRAMES / GRAIN_FRAMES + 1);

  setSampleRate(hz: f64): void {
    this.sampleRate = hz;
    this.secondsPerFrame = 1 / hz;
    for (let grains = 0; grains < this.levelShares.length; grains++) {
      const seconds = <f64>(grains * GRAIN_FRAMES) / hz;
      this.levelShares[grains] = <f32>(1 - Math.exp(-seconds / SMOOTHING_SECONDS));
      this.bendShares[grains] = <f32>(1 - Math.exp(-seconds / BEND_SMOOTHING_SECONDS));
    }
  }

  rewind(): void {
    this.frame = 0;
    this.blocksDone = 0;
  }

  get seconds(): f64 {
    return (this.blocksDone * BLOCK_FRAMES + this.frame) * this.secondsPerFrame;
  }

  /** The top of the band that is kept clean. */
  get audibleCyclesPerFrame(): f64 {
    return min(AUDIBLE_HZ * this.secondsPerFrame, 0.45);
  }

  levelShare(frames: i32): f32 {
    return this.levelShares[frames >> 2];
  }

  bendShare(frames: i32): f32 {
    return this.bendShares[frames >> 2];
  }
}

export const clock = new Clock();

/** One step of smoothing, which lands exactly on the target, so that no denormal is ever met. */
export function approach(value: f32, target: f32, share: f32, closeEnough: f32): f32 {
  const distance = target - value;
  return abs(distance) <= closeEnough ? target : value + distance * share;
}

export function wholeGrains(frames: i32): i32 {
  return (frames + GRAIN_FRAMES - 1) & -GRAIN_FRAMES;
}

// The last step before the host: DC blocker and master volume.
import { DC_BLOCKER_HZ } from '../laws/fixed';
import { BLOCK_FRAMES, approach, clock } from '../base/clock';
import { DECIMATION_FRAMES } from './buses';

/** Far below hearing; the blocker's tail is cut here, so that it ends in exact zeros and never meets denormals. */
const SILENCE = 1e-9;
/** How long the blocker takes from a full-scale offset to silence. */
export const BLOCKER_TAIL_SECONDS = -Math.log(SILENCE) / (2 * Math.PI * DC_BLOCKER_HZ);
/** Each of the two poles that smooth the volume. */
const VOLUME_SMOOTHING_SECONDS = 0.003;

class DcBlocker {
  mean: f64 = 0;

  /** Returns whether its memory is still audible. */
  settle(): bool {
    if (abs(this.mean) < SILENCE) this.mean = 0;
    return this.mean != 0;
  }
}

export class OutputStage {
  private left: DcBlocker = new DcBlocker();
  private right: DcBlocker = new DcBlocker();
  private meanShare: f64 = 0;
  private volumeShare: f32 = 0;
  private volumeHalfway: f32 = 1;
  private volume: f32 = 1;
  /** For each frame of the output, which runs behind the events by the decimators' delay. */
  private volumeTargets: StaticArray<f32> = new StaticArray<f32>(DECIMATION_FRAMES + BLOCK_FRAMES);
  private finalVolume: f32 = 1;
  private blocksWithOldTargets: i32 = 0;
  ringing: bool = false;

  reset(): void {
    const warped = Math.tan(Math.PI * DC_BLOCKER_HZ * clock.secondsPerFrame);
    this.meanShare = warped / (1 + warped);
    this.volumeShare = <f32>(1 - Math.exp(-clock.secondsPerFrame / VOLUME_SMOOTHING_SECONDS));
    this.left.mean = this.right.mean = 0;
    this.ringing = false;
    this.jumpToVolume(this.finalVolume);
  }

  jumpToVolume(gain: f32): void {
    this.volume = this.volumeHalfway = this.finalVolume = gain;
    this.volumeTargets.fill(gain);
    this.blocksWithOldTargets = 0;
  }

  glideToVolume(gain: f32): void {
    if (gain == this.finalVolume) return;
    this.finalVolume = gain;
    this.volumeTargets.fill(gain, DECIMATION_FRAMES + clock.frame);
    this.blocksWithOldTargets = 2;
  }

  /** Both of these work on a block in place. */
  applyVolume(left: usize, right: usize): void {
    if (this.blocksWithOldTargets > 0 || this.volume != this.finalVolume) this.applyMovingVolume(left, right);
    else if (this.volume != 1) this.applySteadyVolume(left, right);
  }

  /** A first-order high-pass by the bilinear transform, both sides at once. */
  blockDc(left: usize, right: usize): void {
    const share = f64x2.splat(this.meanShare);
    const keep = f64x2.splat(1 - 2 * this.meanShare);
    let mean = f64x2(this.left.mean, this.right.mean);
    for (let at = 0; at < 4 * BLOCK_FRAMES; at += 4) {
      const input = f64x2(load<f32>(left + at), load<f32>(right + at));
      const output = f64x2.mul(f64x2.sub(input, mean), f64x2.sub(f64x2.splat(1), share));
      mean = f64x2.add(f64x2.mul(mean, keep), f64x2.mul(input, f64x2.add(share, share)));
      store<f32>(left + at, <f32>f64x2.extract_lane(output, 0));
      store<f32>(right + at, <f32>f64x2.extract_lane(output, 1));
    }
    this.left.mean = f64x2.extract_lane(mean, 0);
    this.right.mean = f64x2.extract_lane(mean, 1);
    const leftRings = this.left.settle();
    this.ringing = this.right.settle() || leftRings;
  }

  private applySteadyVolume(left: usize, right: usize): void {
    const gain = f32x4.splat(this.volume);
    for (let at = 0; at < 4 * BLOCK_FRAMES; at += 16) {
      v128.store(left + at, f32x4.mul(v128.load(left + at), gain));
      v128.store(right + at, f32x4.mul(v128.load(right + at), gain));
    }
  }

  private applyMovingVolume(left: usize, right: usize): void {
    const targets = this.volumeTargets;
    // Close enough is before a step becomes too small for an f32 to take.
    const closeShare = max<f32>(2e-4, <f32>8e-8 / this.volumeShare);
    for (let frame = 0; frame < BLOCK_FRAMES; frame++) {
      const closeEnough = closeShare * targets[frame] + <f32>1e-7;
      this.volumeHalfway = approach(this.volumeHalfway, targets[frame], this.volumeShare, closeEnough);
      this.volume = approach(this.volume, this.volumeHalfway, this.volumeShare, closeEnough);
      store<f32>(left + 4 * frame, load<f32>(left + 4 * frame) * this.volume);
      store<f32>(right + 4 * frame, load<f32>(right + 4 * frame) * this.volume);
    }
    for (let frame = 0; frame < DECIMATION_FRAMES; frame++) targets[frame] = targets[BLOCK_FRAMES + frame];
    targets.fill(this.finalVolume, DECIMATION_FRAMES);
    if (this.blocksWithOldTargets > 0) this.blocksWithOldTargets--;
  }
}

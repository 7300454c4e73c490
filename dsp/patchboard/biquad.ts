// Four second-order filters in one vector, as state-variable filters, which stay exact at low frequencies.

export class Biquads {
  private warped: v128 = f32x4.splat(0);
  private damping: v128 = f32x4.splat(0);
  private scale: v128 = f32x4.splat(0);
  private band: v128 = f32x4.splat(0);
  private low: v128 = f32x4.splat(0);
  highPassed: v128 = f32x4.splat(0);

  /** `damping` is one over Q. This clears them, too. */
  tune(warped: v128, damping: v128): void {
    this.warped = warped;
    this.damping = f32x4.add(damping, warped);
    this.scale = f32x4.div(f32x4.splat(1), f32x4.add(f32x4.splat(1), f32x4.mul(warped, this.damping)));
    this.band = this.low = this.highPassed = f32x4.splat(0);
  }

  /** Returns the low-passed signals. */
  run(inputs: v128): v128 {
    const high = f32x4.mul(f32x4.sub(f32x4.sub(inputs, this.low), f32x4.mul(this.damping, this.band)), this.scale);
    const bandStep = f32x4.mul(high, this.warped);
    const band = f32x4.add(this.band, bandStep);
    const lowStep = f32x4.mul(band, this.warped);
    const low = f32x4.add(this.low, lowStep);
    this.band = f32x4.add(band, bandStep);
    this.low = f32x4.add(low, lowStep);
    this.highPassed = high;
    return low;
  }
}

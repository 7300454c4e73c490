// The noise generator, with the same density at every rate.
import { Rate } from './rate';

/** Where the colour knob tilts the spectrum. */
const PIVOT_HZ = 800.0;
/** White noise has a peak of one at this rate. */
const REFERENCE_HZ = 96000.0;
/** Make up for the power that each end of the colour knob takes away. */
const DARK_GAIN: f32 = 3;

export class NoiseGenerator {
  private seed: u32 = 0;
  private scale: f32 = 0;
  private share: f32 = 0;
  private low: f32 = 0;

  reset(): void {
    this.seed = 0x2545f491;
    this.scale = <f32>(Math.sqrt(Rate.hz / REFERENCE_HZ) / 2147483648.0);
    this.share = <f32>(1 - Math.exp((-2 * Math.PI * PIVOT_HZ) / Rate.hz));
    this.low = 0;
  }

  /** Marsaglia's xorshift. */
  white(): f32 {
    let x = this.seed;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.seed = x;
    return <f32>(<i32>x) * this.scale;
  }

  /** `colour` runs from dark at 0 through white at 0.5 to thin at 1. */
  coloured(colour: f32): f32 {
    const white = this.white();
    this.low += (white - this.low) * this.share;
    const tilt: f32 = 2 * colour - 1;
    return tilt < 0 ? white + (white - DARK_GAIN * this.low) * tilt : white - this.low * tilt;
  }
}

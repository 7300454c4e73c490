// Predicts how much of a signal lies above four frequencies at once, from the gains and pitches that make it.
// docs/development/performance.md explains the two terms. Frequencies are in cycles per frame.
import { greater, lesser } from '../base/fast-math';

/** The smooth term is found by continuing the signal into imaginary time, until a limit is damped by e^-16. */
const DAMPING_EXPONENT: f32 = 16;
const DAMPED_POWER: f32 = 1.266e-14 / 8;
/** Beyond this everything is far too loud, and f32 must not overflow. */
const LARGEST_ARGUMENT: f32 = 24;
const LARGEST_SIZE: f32 = 1e12;

/** A jump of (2 pi)^2 j in the second derivative, once a frame, puts this times j^2 / F^5 of power above F. */
const CORNER_POWER: f32 = 0.01013;
/** The mean of |cos|^5. */
const FIFTH_MOMENT: f32 = 0.3395;
const TWO_PI: f32 = 6.2831853;

/** The four frequencies: what lies above one folds into the audible band at the rate that it stands for. */
export class Limits {
  radiansPerCycle: v128 = f32x4.splat(0);
  cornerWeights: v128 = f32x4.splat(0);

  set(frequencies: v128): void {
    const square = f32x4.mul(frequencies, frequencies);
    this.radiansPerCycle = f32x4.div(f32x4.splat(DAMPING_EXPONENT), frequencies);
    this.cornerWeights = f32x4.div(f32x4.splat(CORNER_POWER), f32x4.mul(f32x4.mul(square, square), frequencies));
  }
}

let limits = new Limits();

export function predictFor(newLimits: Limits): void {
  limits = newLimits;
}

/** Within 3 %, by dividing the bits of the float. */
function fifthRoot(value: f32): f32 {
  return reinterpret<f32>(reinterpret<u32>(value) / 5 + 0x32c82fee);
}

export class SpectrumBound {
  /** In imaginary time: the largest magnitude and the largest imaginary part. */
  size: v128 = f32x4.splat(0);
  imaginary: v128 = f32x4.splat(0);
  peak: f32 = 0;
  /** Per frame, as the fifth-power mean that the corners of a following saw shaper depend on. */
  slope: f32 = 0;
  /** The sum of j^2 per frame. */
  corners: f32 = 0;

  setOscillator(frequency: f32, edgeShare: f32): void {
    const fast: f32 = frequency / (2 * edgeShare);
    const slow: f32 = frequency / (2 * (1 - edgeShare));
    const jump: f32 = fast * fast - slow * slow;
    this.setSineOf(f32x4.mul(limits.radiansPerCycle, f32x4.splat(fast)));
    this.slope = TWO_PI * fast * fifthRoot(FIFTH_MOMENT * lesser<f32>(1, edgeShare * (1 + 4 * edgeShare * edgeShare)));
    this.corners = 2 * frequency * jump * jump;
  }

  /** Becomes the output of a shaper whose input it was, in cycles. `frequency` is that of an added running phase. */
  shape(edgeShare: f32, frequency: f32): void {
    const fast: f32 = 1 / (2 * edgeShare);
    const slow: f32 = 1 / (2 * (1 - edgeShare));
    const slope = lesser<f32>(this.slope + frequency, 1000);
    const onEdge = frequency > 0 ? edgeShare : greater(edgeShare, lesser<f32>(1, edgeShare / (2 * this.peak)));
    const meanSquareGain: f32 = ((TWO_PI * TWO_PI) / 2) * (onEdge * fast * fast + (1 - onEdge) * slow * slow);
    const jump: f32 = slope * slope * (fast * fast - slow * slow);
    const radians = f32x4.add(
      f32x4.mul(this.imaginary, f32x4.splat(TWO_PI)),
      f32x4.mul(limits.radiansPerCycle, f32x4.splat(frequency)),
    );
    this.setSineOf(f32x4.mul(radians, f32x4.splat(fast)));
    this.corners = this.corners * meanSquareGain + 2 * slope * jump * jump;
    this.slope = slope * TWO_PI * fast * fifthRoot(FIFTH_MOMENT * lesser<f32>(1, onEdge * (1 + 4 * onEdge * onEdge)));
  }

  scale(gain: f32): void {
    this.size = f32x4.mul(this.size, f32x4.splat(gain));
    this.imaginary = f32x4.mul(this.imaginary, f32x4.splat(gain));
    this.peak *= gain;
    this.slope *= gain;
    this.corners *= gain * gain;
  }

  add(other: SpectrumBound): void {
    this.size = f32x4.add(this.size, other.size);
    this.imaginary = f32x4.add(this.imaginary, other.imaginary);
    this.peak += other.peak;
    this.slope = sqrt(this.slope * this.slope + this.slope * other.slope + other.slope * other.slope);
    this.corners += other.corners;
  }

  /** Becomes the sine of itself, in radians and less than a quarter turn: no steeper, but with harmonics of its own. */
  bendBySine(): void {
    const peak = this.peak;
    const rest = f32x4.sub(this.size, this.imaginary);
    this.setSineOf(this.imaginary);
    this.size = f32x4.add(this.imaginary, rest);
    this.peak = peak;
  }

  /** Multiplies a waveform of peak one by (`gain` + other). */
  ring(gain: f32, other: SpectrumBound): void {
    const otherSize = f32x4.add(other.size, f32x4.splat(gain));
    const largest = f32x4.splat(LARGEST_SIZE);
    this.imaginary = f32x4.pmin(
      f32x4.add(f32x4.mul(this.imaginary, otherSize), f32x4.mul(other.imaginary, this.size)),
      largest,
    );
    this.size = f32x4.pmin(f32x4.mul(this.size, otherSize), largest);
    this.peak = gain + other.peak;
    const own = this.slope * (gain + <f32>0.7 * other.peak);
    const theirs = <f32>0.8 * other.slope;
    this.slope = sqrt(own * own + own * theirs + theirs * theirs);
    this.corners = this.corners * (gain * gain + (other.peak * other.peak) / 2) + other.corners;
  }

  /** For each of the four limits. */
  powerAbove(): v128 {
    return f32x4.add(
      f32x4.mul(f32x4.mul(this.imaginary, this.imaginary), f32x4.splat(DAMPED_POWER)),
      f32x4.mul(limits.cornerWeights, f32x4.splat(this.corners)),
    );
  }

  /** A sine whose argument has this imaginary part has cosh of it as its size, and sinh as its own imaginary part. */
  private setSineOf(radians: v128): void {
    const one = f32x4.splat(1);
    const eighth = f32x4.mul(f32x4.pmin(radians, f32x4.splat(LARGEST_ARGUMENT)), f32x4.splat(0.125));
    const square = f32x4.mul(eighth, eighth);
    let sinh = f32x4.mul(
      eighth,
      f32x4.add(one, f32x4.mul(square, f32x4.add(f32x4.splat(1.0 / 6), f32x4.mul(square, f32x4.splat(1.0 / 100))))),
    );
    let cosh = f32x4.sqrt(f32x4.add(one, f32x4.mul(sinh, sinh)));
    for (let doubling = 0; doubling < 3; doubling++) {
      const twice = f32x4.add(sinh, sinh);
      const nextCosh = f32x4.add(one, f32x4.mul(twice, sinh));
      sinh = f32x4.mul(twice, cosh);
      cosh = nextCosh;
    }
    this.size = cosh;
    this.imaginary = sinh;
    this.peak = 1;
  }
}

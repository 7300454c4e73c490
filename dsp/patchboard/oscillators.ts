// The three oscillators. Each gives two waveforms, with a peak of one.
import { clamp } from '../base/fast-math';
import { BandLimiter } from './band-limiter';
import { Frequency } from './frequency';

/** The ends of the shape knob leave this much of a cycle to the pulse and to the triangle's steep side. */
const NARROWEST_SHARE = 0.03;

export abstract class Oscillator {
  frequency: Frequency;
  first: f32 = 0;
  second: f32 = 0;
  protected phase: f64 = 0;
  protected firstLimiter: BandLimiter = new BandLimiter();
  protected secondLimiter: BandLimiter = new BandLimiter();

  constructor(voltsPerOctave: f64) {
    this.frequency = new Frequency(voltsPerOctave);
  }

  reset(): void {
    this.phase = 0;
    this.frequency.forget();
    this.firstLimiter.clear();
    this.secondLimiter.clear();
  }

  /** Makes the next `first` and `second`. */
  abstract run(shape: f32): void;

  protected samplesFor(cycles: f64): f32 {
    return <f32>clamp<f64>(cycles / this.frequency.cyclesPerSample, 0, 1);
  }
}

/** sin(2 pi x) for x from 0 to 1, by its series about the nearest zero crossing. */
function sine(cycles: f32): f32 {
  const folded: f32 = cycles < 0.25 ? cycles : cycles < 0.75 ? 0.5 - cycles : cycles - 1;
  const x = folded * Mathf.PI * 2;
  const square = x * x;
  return x * (1 - (square / 6) * (1 - (square / 20) * (1 - (square / 42) * (1 - square / 72))));
}

export class SineRampOscillator extends Oscillator {
  /** Either way from 0.5, `shape` pinches one half of the sine and swells the other, as a rectifier begins to. */
  run(shape: f32): void {
    this.phase += this.frequency.cyclesPerSample;
    if (this.phase >= 1) {
      this.phase -= 1;
      this.secondLimiter.addBreak(this.samplesFor(this.phase), -2, 0);
    }
    const plain = sine(<f32>this.phase);
    const bend = shape - 0.5;
    // The limiter only delays this one, to keep it in step with the ramp.
    this.first = this.firstLimiter.next((plain + bend * (plain * plain * 2 - 1)) / (abs(bend) + 1));
    this.second = this.secondLimiter.next(<f32>(2 * this.phase - 1));
  }
}

export class PulseTriangleOscillator extends Oscillator {
  /** The share of this cycle in which the pulse is high and the triangle rises. */
  private rise: f64 = 0.5;
  private falling: bool = false;

  override reset(): void {
    super.reset();
    this.rise = 0.5;
    this.falling = false;
  }

  /** The phase at the turn is moved with the shape, so that the triangle never jumps and the pulse never flips back. */
  private reshape(rise: f64): void {
    this.phase = this.falling ? 1 - ((1 - this.phase) * (1 - rise)) / (1 - this.rise) : (this.phase * rise) / this.rise;
    this.rise = rise;
  }

  private turn(cyclesAgo: f64, direction: f32): void {
    const samplesAgo = this.samplesFor(cyclesAgo);
    this.firstLimiter.addBreak(samplesAgo, direction * 2, 0);
    this.secondLimiter.addBreak(
      samplesAgo,
      0,
      direction * <f32>((2 * this.frequency.cyclesPerSample) / (this.rise * (1 - this.rise))),
    );
    this.falling = direction < 0;
  }

  run(shape: f32): void {
    const rise = NARROWEST_SHARE + (1 - 2 * NARROWEST_SHARE) * shape;
    if (rise != this.rise) this.reshape(rise);
    this.phase += this.frequency.cyclesPerSample;
    while (this.phase >= (this.falling ? 1 : rise)) {
      if (this.falling) this.turn(--this.phase, 1);
      else this.turn(this.phase - rise, -1);
    }
    this.first = this.firstLimiter.next(this.falling ? -1 : 1);
    this.second = this.secondLimiter.next(
      <f32>(2 * (this.falling ? (1 - this.phase) / (1 - rise) : this.phase / rise) - 1),
    );
  }
}

// The transistor ring modulator, after Giordani and Petrolati.
import { tanh } from './curves';
import { Rate } from './rate';

/** How far the transistors are mismatched, and so how much of each input leaks through: -60 dB. */
const MISMATCH: f32 = 0.001;
const COUPLING_HZ = 16.0;

export class RingModulator {
  private mean: f64 = 0;
  private share: f64 = 0;

  reset(): void {
    this.mean = 0;
    this.share = 1 - Math.exp((-2 * Math.PI * COUPLING_HZ) / Rate.hz);
  }

  run(modulator: f32, carrier: f32): f32 {
    const driven = tanh(carrier);
    const product = (modulator + MISMATCH * driven) * (driven + MISMATCH * modulator) + MISMATCH * (driven + modulator);
    this.mean += (product - this.mean) * this.share;
    return <f32>(product - this.mean);
  }
}

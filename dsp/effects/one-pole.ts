// First-order filters that work out four samples at a time.
import { NOISE_FLOOR } from '../patchboard/signals';
import { Glide, Ramp, newBlocks, subtract } from './blocks';
import { Pace } from './pace';

const LOWS = newBlocks(1);
const UNITY = new Ramp();
UNITY.from = UNITY.to = 1;

export class OnePole {
  private pole: Glide = new Glide();
  private last: f32 = 0;

  clear(): void {
    this.last = 0;
  }

  /**
   * Makes the low-pass divide the power at this frequency by 1 + `loss`. Half the sample rate is as high as it can be
   * met, so beyond that the loss there is the one of an analogue filter.
   */
  tune(hz: f64, atOnce: bool, loss: f64 = 1): void {
    const metHz = min(hz, Pace.hz / 2);
    const chord = 2 * Math.sin((Math.PI * metHz) / Pace.hz) * (hz / metHz);
    const k = loss / (chord * chord);
    this.pole.aim((2 * k) / (2 * k + 1 + Math.sqrt(4 * k + 1)), atOnce);
  }

  lowPass(to: usize, from: usize, gain: Ramp = UNITY): void {
    const bytes = Pace.bytes;
    this.pole.step();
    // A pole that moves does so after every four samples, since a block's step could be heard.
    const runBytes = this.pole.from == this.pole.to ? bytes : 16;
    const zero = f32x4.splat(0);
    const stride = gain.stride(bytes);
    let gains = gain.firstFour(bytes);
    let last = f32x4.splat(this.last);
    for (let at = 0; at < bytes;) {
      const end = at + runBytes;
      const pole = runBytes == bytes ? this.pole.to : this.pole.valueAt(<f32>end / <f32>bytes);
      const square = pole * pole;
      const shares = f32x4.splat(1 - pole);
      const poles = f32x4.splat(pole);
      const squares = f32x4.splat(square);
      const powers = f32x4(pole, square, square * pole, square * square);
      for (; at < end; at += 16, gains = f32x4.add(gains, stride)) {
        // Two doublings give each sample the part of the three before it. The floor keeps denormals out of every loop.
        let four = f32x4.mul(f32x4.add(v128.load(from + at), f32x4.splat(NOISE_FLOOR)), shares);
        four = f32x4.add(four, f32x4.mul(poles, v128.shuffle<f32>(zero, four, 3, 4, 5, 6)));
        four = f32x4.add(four, f32x4.mul(squares, v128.shuffle<f32>(zero, four, 2, 3, 4, 5)));
        four = f32x4.add(four, f32x4.mul(powers, last));
        v128.store(to + at, f32x4.mul(four, gains));
        last = v128.shuffle<f32>(four, four, 3, 3, 3, 3);
      }
    }
    this.last = f32x4.extract_lane(last, 0);
  }

  highPass(block: usize): void {
    this.lowPass(LOWS, block);
    subtract(block, LOWS);
  }
}

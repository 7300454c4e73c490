// Two fourth-order filters in one vector. Each is two lanes, second-order sections of which the first feeds the other a
// sample later. They are in transposed direct form II, which is quick, and exact enough at the spring's high corners.

export class FilterPair {
  /** The numerator is `outer`, `middle`, `outer`, and the denominator 1, `first`, `second`. */
  private outer: v128 = f32x4.splat(0);
  private middle: v128 = f32x4.splat(0);
  private first: v128 = f32x4.splat(0);
  private second: v128 = f32x4.splat(0);
  private nearState: v128 = f32x4.splat(0);
  private farState: v128 = f32x4.splat(0);
  private outputs: v128 = f32x4.splat(0);

  /** `warped` is tan(pi f / rate), `damping` one over Q, and `highPasses` a lane mask. This clears them, too. */
  tune(warped: v128, damping: v128, highPasses: v128): void {
    const one = f32x4.splat(1);
    const square = f32x4.mul(warped, warped);
    const loss = f32x4.mul(warped, damping);
    const scale = f32x4.div(one, f32x4.add(f32x4.add(one, loss), square));
    this.outer = f32x4.mul(v128.bitselect(one, square, highPasses), scale);
    this.middle = f32x4.mul(this.outer, v128.bitselect(f32x4.splat(-2), f32x4.splat(2), highPasses));
    this.first = f32x4.mul(f32x4.sub(square, one), f32x4.add(scale, scale));
    this.second = f32x4.mul(f32x4.add(f32x4.sub(one, loss), square), scale);
    this.nearState = this.farState = this.outputs = f32x4.splat(0);
  }

  /** The two results are in lanes 1 and 3. */
  run(input: f32, otherInput: f32): v128 {
    const fresh = v128.shuffle<f32>(f32x4.splat(input), f32x4.splat(otherInput), 0, 0, 4, 4);
    const inputs = v128.shuffle<f32>(fresh, this.outputs, 0, 4, 2, 6);
    const direct = f32x4.mul(inputs, this.outer);
    const outputs = f32x4.add(direct, this.nearState);
    this.nearState = f32x4.sub(
      f32x4.add(f32x4.mul(inputs, this.middle), this.farState),
      f32x4.mul(outputs, this.first),
    );
    this.farState = f32x4.sub(direct, f32x4.mul(outputs, this.second));
    this.outputs = outputs;
    return outputs;
  }
}

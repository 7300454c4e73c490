// One way in which waves run along the spring and back: a delay, and a chain of all-pass filters that spreads each echo
// into a chirp, more with every round (after J. Parker, 2013). The filters look four samples back, which folds their
// response at an eighth of the rate, and lets four samples go through at once.

/** In samples of the spring. */
const DELAY_CAPACITY = 4096;

export class SpringLoop {
  private delay: usize = heap.alloc(4 * DELAY_CAPACITY + 16);
  private states: usize;
  private writeAt: i32 = 0;

  /** `stages` is a multiple of four. `coefficient` above zero delays the high end of the band, and below zero the low end. */
  constructor(
    private delaySamples: i32,
    private stages: i32,
    private coefficient: f32,
    private feedback: f32,
  ) {
    this.states = heap.alloc(16 * stages);
  }

  clear(): void {
    memory.fill(this.delay, 0, 4 * DELAY_CAPACITY + 16);
    memory.fill(this.states, 0, 16 * this.stages);
  }

  run(input: v128): v128 {
    const coefficient = f32x4.splat(this.coefficient);
    const remainder = f32x4.splat(1 - this.coefficient * this.coefficient);
    let signal = v128.load(this.delay + 4 * ((this.writeAt - this.delaySamples) & (DELAY_CAPACITY - 1)));
    const end = this.states + 16 * this.stages;
    // Four stages to a round share the cost of the loop and of its bounds check.
    for (let at = this.states; at < end; at += 64) {
      const first = v128.load(at);
      const second = v128.load(at, 16);
      const third = v128.load(at, 32);
      const fourth = v128.load(at, 48);
      v128.store(at, f32x4.sub(f32x4.mul(signal, remainder), f32x4.mul(first, coefficient)));
      signal = f32x4.add(f32x4.mul(signal, coefficient), first);
      v128.store(at, f32x4.sub(f32x4.mul(signal, remainder), f32x4.mul(second, coefficient)), 16);
      signal = f32x4.add(f32x4.mul(signal, coefficient), second);
      v128.store(at, f32x4.sub(f32x4.mul(signal, remainder), f32x4.mul(third, coefficient)), 32);
      signal = f32x4.add(f32x4.mul(signal, coefficient), third);
      v128.store(at, f32x4.sub(f32x4.mul(signal, remainder), f32x4.mul(fourth, coefficient)), 48);
      signal = f32x4.add(f32x4.mul(signal, coefficient), fourth);
    }
    const sent = f32x4.add(input, f32x4.mul(signal, f32x4.splat(this.feedback)));
    v128.store(this.delay + 4 * this.writeAt, sent);
    // A copy of the start after the end lets a read cross the wrap.
    if (this.writeAt == 0) v128.store(this.delay + 4 * DELAY_CAPACITY, sent);
    this.writeAt = (this.writeAt + 4) & (DELAY_CAPACITY - 1);
    return signal;
  }
}

// One way in which waves run along the spring and back: a delay, and a chain of all-pass filters that spreads each echo
// into a chirp, more with every round (after J. Parker, 2013). The filters look four samples back, which folds their
// response at an eighth of the rate, and lets four samples go through at once.

/** A loop works on 32 samples at a time, which is far less than any delay. */
export const CHUNK_BYTES = 4 * 32;
const DELAY_BYTES = 4 * 4096;
/** Four stages keep their last input and their four last outputs. */
const GROUP_BYTES = 5 * 16;

function allPass(input: v128, lastInput: v128, lastOutput: v128, coefficient: v128): v128 {
  return f32x4.add(f32x4.mul(f32x4.sub(input, lastOutput), coefficient), lastInput);
}

export class SpringLoop {
  /** The chunk that arrives while the next input is being gathered. */
  output: usize = heap.alloc(CHUNK_BYTES);
  /** A copy of the start after the end lets a read cross the wrap. */
  private delay: usize = heap.alloc(DELAY_BYTES + CHUNK_BYTES);
  private states: usize;
  private writeAt: i32 = 0;

  /** `stages` is a multiple of four. `coefficient` above zero delays the high end of the band, and below zero the low end. */
  constructor(
    private delaySamples: i32,
    private stages: i32,
    private coefficient: f32,
    private feedback: f32,
  ) {
    this.states = heap.alloc((stages / 4) * GROUP_BYTES);
  }

  clear(): void {
    memory.fill(this.output, 0, CHUNK_BYTES);
    memory.fill(this.delay, 0, DELAY_BYTES + CHUNK_BYTES);
    memory.fill(this.states, 0, (this.stages / 4) * GROUP_BYTES);
  }

  /** Takes the chunk of input that goes with `output`, and makes the next `output`. */
  run(input: usize): void {
    const sent = this.delay + this.writeAt;
    const output = this.output;
    const feedback = f32x4.splat(this.feedback);
    for (let at = 0; at < CHUNK_BYTES; at += 16)
      v128.store(sent + at, f32x4.add(v128.load(input + at), f32x4.mul(v128.load(output + at), feedback)));
    if (this.writeAt == 0) memory.copy(sent + DELAY_BYTES, sent, CHUNK_BYTES);
    this.writeAt = (this.writeAt + CHUNK_BYTES) & (DELAY_BYTES - 1);

    let signal = this.delay + ((this.writeAt - 4 * this.delaySamples) & (DELAY_BYTES - 1));
    for (let group = 0; group < this.stages / 4; group++) {
      this.runFourStages(this.states + group * GROUP_BYTES, signal);
      signal = output;
    }
  }

  private runFourStages(states: usize, signal: usize): void {
    const output = this.output;
    const coefficient = f32x4.splat(this.coefficient);
    let lastInput = v128.load(states);
    let lastFirst = v128.load(states, 16);
    let lastSecond = v128.load(states, 32);
    let lastThird = v128.load(states, 48);
    let fourth = v128.load(states, 64);
    for (let at = 0; at < CHUNK_BYTES; at += 16) {
      const input = v128.load(signal + at);
      const first = allPass(input, lastInput, lastFirst, coefficient);
      const second = allPass(first, lastFirst, lastSecond, coefficient);
      const third = allPass(second, lastSecond, lastThird, coefficient);
      fourth = allPass(third, lastThird, fourth, coefficient);
      v128.store(output + at, fourth);
      lastInput = input;
      lastFirst = first;
      lastSecond = second;
      lastThird = third;
    }
    v128.store(states, lastInput);
    v128.store(states, lastFirst, 16);
    v128.store(states, lastSecond, 32);
    v128.store(states, lastThird, 48);
    v128.store(states, fourth, 64);
  }
}

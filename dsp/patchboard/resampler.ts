// Doubles or halves the rate of a stereo signal. It is the elliptic half-band filter made of two all-pass chains
// (Valenzuela and Constantinides), because that adds only a few samples, and the plugin's latency must not change.

const SECTIONS = 4;
/** The width of the transition, as a share of the higher rate. It leaves 99 dB of rejection. */
const TRANSITION = 0.04;
/** A vector for each section: the first chain's coefficient for left and right, then the second's. */
const COEFFICIENTS = memory.data(16 * SECTIONS, 16);

function fillCoefficients(): void {
  const selectivity = Math.pow(Math.tan(((1 - 2 * TRANSITION) * Math.PI) / 4), 2);
  const root = Math.pow(1 - selectivity * selectivity, 0.25);
  const e = (1 - root) / (1 + root) / 2;
  const nome = e + 2 * Math.pow(e, 5) + 15 * Math.pow(e, 9) + 150 * Math.pow(e, 13);
  for (let index = 0; index < 2 * SECTIONS; index++) {
    const angle = ((index + 1) * Math.PI) / (4 * SECTIONS + 1);
    let above = 0.0;
    let below = -1.0;
    for (let term = 0; term < 6; term++) {
      const sign = term & 1 ? -1.0 : 1.0;
      above += sign * Math.pow(nome, term * (term + 1)) * Math.sin((2 * term + 1) * angle);
      below += 2 * sign * Math.pow(nome, term * term) * Math.cos(2 * term * angle);
    }
    const square = Math.pow((2 * Math.pow(nome, 0.25) * above) / below, 2);
    const x = Math.sqrt((1 - square * selectivity) * (1 - square / selectivity)) / (1 + square);
    store<f32>(COEFFICIENTS + 8 * index, <f32>((1 - x) / (1 + x)));
    store<f32>(COEFFICIENTS + 8 * index, <f32>((1 - x) / (1 + x)), 4);
  }
}

fillCoefficients();

export class Resampler {
  private states: usize = heap.alloc(16 * SECTIONS);

  clear(): void {
    memory.fill(this.states, 0, 16 * SECTIONS);
  }

  /** Gives left and right of the earlier sample, then of the later. */
  double(left: f32, right: f32): v128 {
    return this.run(f32x4(left, right, left, right));
  }

  /** Takes what `double` gives; left and right come back in the first two lanes. */
  halve(samples: v128): v128 {
    const chains = this.run(v128.shuffle<f32>(samples, samples, 2, 3, 0, 1));
    return f32x4.mul(f32x4.add(chains, v128.shuffle<f32>(chains, chains, 2, 3, 0, 1)), f32x4.splat(0.5));
  }

  private run(signal: v128): v128 {
    for (let at = 0; at < 16 * SECTIONS; at += 16) {
      const coefficients = v128.load(COEFFICIENTS + at);
      const output = f32x4.add(f32x4.mul(signal, coefficients), v128.load(this.states + at));
      v128.store(this.states + at, f32x4.sub(signal, f32x4.mul(output, coefficients)));
      signal = output;
    }
    return signal;
  }
}

// Takes the aliases out of a waveform's jumps and corners, by adding the difference between each and its low-passed
// form. Between them the waveform is computed plainly, so it keeps its shape however slow it is.

const TAPS = 8;
const POSITIONS = 64;
const POINTS = TAPS * POSITIONS;
/** In cycles per sample. At the board's rate this passes what is heard, and stops what would fold back onto it. */
const CUTOFF = 0.42;

/** The low-passed step, and its integral, at each point; one spare lets interpolation read on. */
const STEP = memory.data(4 * (POINTS + 2), 4);
const RAMP = memory.data(4 * (POINTS + 2), 4);

function kernel(point: f64): f64 {
  const samples = point / POSITIONS - TAPS / 2;
  const cosine = Math.cos((2 * Math.PI * samples) / TAPS);
  // Blackman's window.
  return (Math.sin(2 * Math.PI * CUTOFF * samples) / samples) * (0.34 + cosine * (0.5 + 0.16 * cosine));
}

function fillTables(): void {
  const steps = new StaticArray<f64>(POINTS + 1);
  for (let point = 0; point < POINTS; point++) steps[point + 1] = steps[point] + kernel(point + 0.5);
  let ramp = 0.0;
  for (let point = 1; point <= POINTS + 1; point++) {
    const step = steps[min(point, POINTS)] / steps[POINTS];
    ramp += (steps[point - 1] / steps[POINTS] + step) / (2 * POSITIONS);
    store<f32>(STEP + 4 * point, <f32>step);
    store<f32>(RAMP + 4 * point, <f32>ramp);
  }
}

fillTables();

/** It delays the waveform by half its taps. */
export class BandLimiter {
  private pending: StaticArray<f32> = new StaticArray<f32>(TAPS);
  private now: i32 = 0;

  clear(): void {
    this.pending.fill(0);
    this.now = 0;
  }

  /** A jump in value and a change of slope (per sample) that happened 0 to 1 samples before the coming one. */
  addBreak(samplesAgo: f32, jump: f32, bend: f32): void {
    const position = samplesAgo * <f32>POSITIONS;
    const whole = <i32>position;
    const share = position - <f32>whole;
    for (let tap = 0; tap < TAPS; tap++) {
      const at = 4 * (tap * POSITIONS + whole);
      let step = load<f32>(STEP + at) + (load<f32>(STEP + at, 4) - load<f32>(STEP + at)) * share;
      let ramp = load<f32>(RAMP + at) + (load<f32>(RAMP + at, 4) - load<f32>(RAMP + at)) * share;
      if (tap >= TAPS / 2) {
        step -= 1;
        ramp -= <f32>(tap - TAPS / 2) + samplesAgo;
      }
      this.pending[(this.now + tap) & (TAPS - 1)] += jump * step + bend * ramp;
    }
  }

  next(plain: f32): f32 {
    const now = this.now;
    this.pending[(now + TAPS / 2) & (TAPS - 1)] += plain;
    const sample = this.pending[now];
    this.pending[now] = 0;
    this.now = (now + 1) & (TAPS - 1);
    return sample;
  }
}

// The sample loop of one module: out (+)= waveform(phase) * (gain + ring), four samples at a time.

export enum Drive {
  /** The module's own running phase. */
  Oscillator,
  /** The input is the phase. */
  Shaper,
  /** The input is added to the running phase. */
  Modulated,
  /** The input is the waveform already. */
  Ready,
}

export const NO_RING: usize = 0;

// The minimax fit of sin(2 pi t) for |t| <= 1/4, with an error of -124 dB.
const SINE_1: f32 = 6.28316404;
const SINE_3: f32 = -41.3371424;
const SINE_5: f32 = 81.3407687;
const SINE_7: f32 = -70.9934313;

const CYCLES_PER_PHASE_BIT: f32 = 1.0 / 4294967296.0;
const QUARTER_CYCLE_BITS = 1 << 30;
/** Adding and subtracting this rounds to a whole number; f32x4.nearest has no quick form in the native build. */
const ROUNDING_BIAS: f32 = 12582912;

/** What one run of the loop works on. There is only one, filled anew for each run. */
class Pass {
  drive: Drive = Drive.Oscillator;
  out: usize = 0;
  adds: bool = false;
  input: usize = 0;
  ring: usize = NO_RING;
  samples: i32 = 0;
  phase: i32 = 0;
  phasePerSample: i32 = 0;
  /** The share of a cycle from trough to peak; a half makes a sine. */
  edgeShare: f32 = 0.5;
  gain: f32 = 0;
  endGain: f32 = 0;
}

export const pass = new Pass();

/**
 * Every waveform is the sine of a triangle, which for a saw is skewed. The polynomial is rescaled to take that triangle
 * as it comes and to start with a coefficient of one; the factor left over goes into the gain.
 */
function sweep(drive: Drive, skewed: bool, ringed: bool, adds: bool): void {
  const edge = skewed ? pass.edgeShare : <f32>0.5;
  const width2: f32 = 4 * edge * edge;
  const width6 = width2 * width2 * width2;
  const c5 = f32x4.splat(SINE_5 / SINE_7 * width2);
  const c3 = f32x4.splat(SINE_3 / SINE_7 * width2 * width2);
  const c1 = f32x4.splat(SINE_1 / SINE_7 * width6);
  const leftover = drive == Drive.Ready ? <f32>1 : SINE_7 / (2 * edge * width6);
  const fallSlope = f32x4.splat(edge / (1 - edge));

  const gainPerSample = leftover * (pass.endGain - pass.gain) / <f32>pass.samples;
  const gainStep = f32x4.splat(4 * gainPerSample);
  let gain = f32x4.add(f32x4.splat(leftover * pass.gain), f32x4.mul(f32x4.splat(gainPerSample), f32x4(0, 1, 2, 3)));
  // A plain triangle is quickest as the magnitude of a phase that runs a quarter ahead.
  const phaseStep = i32x4.splat(pass.phasePerSample << 2);
  let phase = i32x4.add(i32x4.splat(pass.phase + (skewed ? 0 : QUARTER_CYCLE_BITS)),
    i32x4.mul(i32x4.splat(pass.phasePerSample), i32x4(0, 1, 2, 3)));

  const out = pass.out;
  const input = pass.input;
  const ring = pass.ring;
  const bytes = <usize>pass.samples << 2;
  for (let at: usize = 0; at < bytes; at += 16) {
    let wave: v128;
    if (drive == Drive.Ready) {
      wave = v128.load(input + at);
    } else {
      let cycles = f32x4.mul(f32x4.convert_i32x4_s(phase), f32x4.splat(CYCLES_PER_PHASE_BIT));
      if (drive != Drive.Oscillator) {
        if (drive == Drive.Modulated) cycles = f32x4.add(v128.load(input + at), cycles);
        else cycles = skewed ? v128.load(input + at) : f32x4.add(v128.load(input + at), f32x4.splat(0.25));
        cycles = f32x4.sub(cycles, f32x4.sub(f32x4.add(cycles, f32x4.splat(ROUNDING_BIAS)), f32x4.splat(ROUNDING_BIAS)));
      }
      const distance = f32x4.abs(cycles);
      const triangle = skewed
        ? v128.xor(f32x4.pmin(distance, f32x4.mul(f32x4.sub(f32x4.splat(0.5), distance), fallSlope)), v128.xor(cycles, distance))
        : f32x4.sub(distance, f32x4.splat(0.25));
      const square = f32x4.mul(triangle, triangle);
      wave = f32x4.mul(triangle, f32x4.add(f32x4.mul(f32x4.add(f32x4.mul(f32x4.add(square, c5), square), c3), square), c1));
    }
    const level = ringed ? f32x4.add(gain, f32x4.mul(v128.load(ring + at), f32x4.splat(leftover))) : gain;
    const sample = f32x4.mul(wave, level);
    v128.store(out + at, adds ? f32x4.add(v128.load(out + at), sample) : sample);
    phase = i32x4.add(phase, phaseStep);
    gain = f32x4.add(gain, gainStep);
  }
}

// Inlining with constant arguments gives each combination a loop of its own, with no choice left inside it.
function sweepFor(drive: Drive, skewed: bool): void {
  if (pass.ring != NO_RING) {
    if (pass.adds) inline.always(sweep(drive, skewed, true, true));
    else inline.always(sweep(drive, skewed, true, false));
  } else if (pass.adds) inline.always(sweep(drive, skewed, false, true));
  else inline.always(sweep(drive, skewed, false, false));
}

export function runPass(): void {
  const skewed = pass.edgeShare < 0.5;
  if (pass.drive == Drive.Oscillator) {
    if (skewed) inline.always(sweepFor(Drive.Oscillator, true));
    else inline.always(sweepFor(Drive.Oscillator, false));
  } else if (pass.drive == Drive.Shaper) {
    if (skewed) inline.always(sweepFor(Drive.Shaper, true));
    else inline.always(sweepFor(Drive.Shaper, false));
  } else if (pass.drive == Drive.Modulated) inline.always(sweepFor(Drive.Modulated, true));
  else inline.always(sweepFor(Drive.Ready, false));
}

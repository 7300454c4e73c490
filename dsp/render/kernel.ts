// The sample loop of one module: out (+)= waveform(phase) * (gain + ring), sixteen samples at a time.
import { phaseBits } from '../base/fast-math';
import { Drive, Module } from '../voice/module';
import { Shape } from '../voice/shape';

export const NO_RING: usize = 0;
/** The loop runs on to the next multiple of this. */
export const GROUP_SAMPLES = 16;

/**
 * False, but to the build for AVX2, which doubles the width of every vector in a function that reads it. Such a
 * function may only work lane by lane. Being exported keeps the compiler from taking it for a constant.
 */
// eslint-disable-next-line prefer-const
export let hasDoubleVectors: bool = false;

const LANES = memory.data<i32>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], 64);
const FLOAT_LANES = memory.data<f32>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], 64);

// An oscillator's phase goes into the mantissa of a float from 2 to 4.
const TWO = 0x40000000;
const PHASE_TO_MANTISSA = 9;

/** What one run of the loop works on. Being plain globals, these cost no checked memory access. */
export class Pass {
  static drive: Drive = Drive.Oscillator;
  /** Whose waveform and phase it has, unless that is ready. */
  static module: usize = 0;
  static out: usize = 0;
  static adds: bool = false;
  static input: usize = 0;
  /** Already multiplied by the shape's factor. */
  static ring: usize = NO_RING;
  static samples: i32 = 0;
  /** As shares of the segment: where the pass starts, and how far a sample takes it. */
  static start: f32 = 0;
  static perSample: f32 = 0;
  /** The same in frames. */
  static startFrames: f64 = 0;
  static framesPerSample: f64 = 0;
  /** With the shape's factor, at the start and at the end of the segment. */
  static gain: f32 = 0;
  static endGain: f32 = 0;
  /** For `Drive.Angle`, in radians. */
  static angle: f32 = 0;
  static endAngle: f32 = 0;
}

function scaledSine(triangle: v128, level: v128, centre: v128, lift: v128, root: v128): v128 {
  const square = f32x4.mul(triangle, triangle);
  const offCentre = f32x4.sub(square, centre);
  return f32x4.mul(
    f32x4.mul(f32x4.mul(triangle, level), f32x4.sub(square, root)),
    f32x4.add(f32x4.mul(offCentre, offCentre), lift),
  );
}

/** One vector of samples. The phase wraps at the waveform's trough, `trough` before its zero crossing. */
// prettier-ignore
function wave(drive: Drive, skewed: bool, phaseCount: v128, input: v128, level: v128, trough: v128, fallZero: v128,
  fallSlope: v128, centre: v128, lift: v128, root: v128): v128 {
  if (drive == Drive.Ready) return f32x4.mul(input, level);
  const phase = v128.or(i32x4.shr_u(phaseCount, PHASE_TO_MANTISSA), i32x4.splat(TWO));
  let rising: v128;
  let falling: v128;
  if (drive == Drive.Oscillator) {
    rising = f32x4.sub(phase, trough);
    falling = f32x4.sub(fallZero, phase);
  } else {
    const cycles = drive == Drive.Modulated ? f32x4.add(input, f32x4.mul(phase, f32x4.splat(0.5))) : input;
    rising = f32x4.sub(cycles, f32x4.floor(f32x4.add(cycles, trough)));
    falling = f32x4.sub(fallZero, rising);
  }
  // These are the two flanks of the triangle, each carried on past its ends.
  const triangle = f32x4.pmin(rising, skewed ? f32x4.mul(falling, fallSlope) : falling);
  return inline.always(scaledSine(triangle, level, centre, lift, root));
}

/** A group is four independent vectors, which hide each other's latency. Doubled, two of them cover it. */
// prettier-ignore
function sweep(drive: Drive, skewed: bool, ringed: bool, adds: bool): void {
  const single = !hasDoubleVectors;
  const module = changetype<Module>(Pass.module);
  const shape = module.shape;
  const root = f32x4.splat(shape.root);
  const lift = f32x4.splat(shape.lift);
  const centre = f32x4.splat(shape.centre);
  const fallSlope = f32x4.splat(shape.fallSlope);
  const trough = f32x4.splat(shape.trough);
  const fallZero = f32x4.splat(shape.fallZero);

  const rise = Pass.endGain - Pass.gain;
  const gainPerSample = f32x4.splat(rise * Pass.perSample);
  const gainStep = f32x4.mul(gainPerSample, f32x4.splat(<f32>GROUP_SAMPLES));
  const gain = f32x4.splat(Pass.gain + rise * Pass.start);
  let gain0 = f32x4.add(gain, f32x4.mul(gainPerSample, v128.load(FLOAT_LANES)));
  let gain1 = f32x4.add(gain, f32x4.mul(gainPerSample, v128.load(FLOAT_LANES, 16)));
  let gain2 = f32x4.add(gain, f32x4.mul(gainPerSample, v128.load(FLOAT_LANES, 32)));
  let gain3 = f32x4.add(gain, f32x4.mul(gainPerSample, v128.load(FLOAT_LANES, 48)));

  const perSample = i32x4.splat(phaseBits(module.cyclesPerFrame * Pass.framesPerSample));
  const phaseStep = i32x4.shl(perSample, 4);
  const start = i32x4.splat(phaseBits(module.phase + shape.leadCycles + module.cyclesPerFrame * Pass.startFrames));
  let phase0 = i32x4.add(start, i32x4.mul(perSample, v128.load(LANES)));
  let phase1 = i32x4.add(phase0, i32x4.shl(perSample, 2));
  let phase2 = i32x4.add(phase0, i32x4.shl(perSample, 3));
  let phase3 = i32x4.add(phase1, i32x4.shl(perSample, 3));

  const oscillates = drive == Drive.Oscillator;
  const none = f32x4.splat(0);
  let input = Pass.input;
  let ring = Pass.ring;
  let out = Pass.out;
  const end = out + 4 * Pass.samples;
  do {
    const wave0 = inline.always(wave(drive, skewed, phase0, oscillates ? none : v128.load(input),
      ringed ? f32x4.add(gain0, v128.load(ring)) : gain0, trough, fallZero, fallSlope, centre, lift, root));
    const wave2 = inline.always(wave(drive, skewed, phase2, oscillates ? none : v128.load(input, 32),
      ringed ? f32x4.add(gain2, v128.load(ring, 32)) : gain2, trough, fallZero, fallSlope, centre, lift, root));
    if (single) {
      const wave1 = inline.always(wave(drive, skewed, phase1, oscillates ? none : v128.load(input, 16),
        ringed ? f32x4.add(gain1, v128.load(ring, 16)) : gain1, trough, fallZero, fallSlope, centre, lift, root));
      const wave3 = inline.always(wave(drive, skewed, phase3, oscillates ? none : v128.load(input, 48),
        ringed ? f32x4.add(gain3, v128.load(ring, 48)) : gain3, trough, fallZero, fallSlope, centre, lift, root));
      v128.store(out, adds ? f32x4.add(v128.load(out, 16), wave1) : wave1, 16);
      v128.store(out, adds ? f32x4.add(v128.load(out, 48), wave3) : wave3, 48);
    }
    v128.store(out, adds ? f32x4.add(v128.load(out), wave0) : wave0);
    v128.store(out, adds ? f32x4.add(v128.load(out, 32), wave2) : wave2, 32);
    gain0 = f32x4.add(gain0, gainStep);
    gain1 = f32x4.add(gain1, gainStep);
    gain2 = f32x4.add(gain2, gainStep);
    gain3 = f32x4.add(gain3, gainStep);
    if (drive == Drive.Oscillator || drive == Drive.Modulated) {
      phase0 = i32x4.add(phase0, phaseStep);
      phase1 = i32x4.add(phase1, phaseStep);
      phase2 = i32x4.add(phase2, phaseStep);
      phase3 = i32x4.add(phase3, phaseStep);
    }
    input += 4 * GROUP_SAMPLES;
    ring += 4 * GROUP_SAMPLES;
    out += 4 * GROUP_SAMPLES;
  } while (out < end);
}

// Type arguments make the compiler write each combination as a loop of its own, with no choice left inside it. Only
// their sizes count.
type No = u8;
type Yes = u16;
type Oscillator = u8;
type Shaper = u16;
type Modulated = u32;
type Ready = u64;

function sweepAs<Driven, Skewed, Ringed, Adds>(): void {
  const drive =
    sizeof<Driven>() == sizeof<Oscillator>()
      ? Drive.Oscillator
      : sizeof<Driven>() == sizeof<Shaper>()
        ? Drive.Shaper
        : sizeof<Driven>() == sizeof<Modulated>()
          ? Drive.Modulated
          : Drive.Ready;
  inline.always(
    sweep(drive, sizeof<Skewed>() == sizeof<Yes>(), sizeof<Ringed>() == sizeof<Yes>(), sizeof<Adds>() == sizeof<Yes>()),
  );
}

function chooseOutput<Driven, Skewed>(): void {
  if (Pass.ring != NO_RING) {
    if (Pass.adds) sweepAs<Driven, Skewed, Yes, Yes>();
    else sweepAs<Driven, Skewed, Yes, No>();
  } else if (Pass.adds) sweepAs<Driven, Skewed, No, Yes>();
  else sweepAs<Driven, Skewed, No, No>();
}

function chooseSkew<Driven>(): void {
  if (changetype<Module>(Pass.module).shape.edgeShare < 0.5) chooseOutput<Driven, Yes>();
  else chooseOutput<Driven, No>();
}

/** A cycle is 2 pi units. RING's angle stays within a quarter of it either way, so nothing needs wrapping. */
const RING_SINE = changetype<Shape>(memory.data(offsetof<Shape>(), 16));
RING_SINE.set(0.5, 2 * Mathf.PI);

export function ringSine(radians: f32): f32 {
  const square = radians * radians;
  const offCentre = square - RING_SINE.centre;
  return RING_SINE.factor * radians * (square - RING_SINE.root) * (offCentre * offCentre + RING_SINE.lift);
}

/** RING's amplifier: each sample of `out` becomes gain * sin(angle + sample). */
function sweepAngle(): void {
  const centre = f32x4.splat(RING_SINE.centre);
  const lift = f32x4.splat(RING_SINE.lift);
  const root = f32x4.splat(RING_SINE.root);
  const turn = Pass.endAngle - Pass.angle;
  const angle = f32x4.splat(Pass.angle + turn * Pass.start);
  const anglePerSample = f32x4.splat(turn * Pass.perSample);
  const rise = Pass.endGain - Pass.gain;
  const gain = f32x4.splat((Pass.gain + rise * Pass.start) * RING_SINE.factor);
  const gainPerSample = f32x4.splat(rise * Pass.perSample * RING_SINE.factor);
  const lanes = hasDoubleVectors ? 8 : 4;
  // Counting whole samples is exact, so both widths give the same.
  let samples = v128.load(FLOAT_LANES);
  for (let at = Pass.out, end = at + 4 * Pass.samples; at < end; at += 4 * lanes) {
    const angles = f32x4.add(v128.load(at), f32x4.add(angle, f32x4.mul(anglePerSample, samples)));
    const gains = f32x4.add(gain, f32x4.mul(gainPerSample, samples));
    v128.store(at, inline.always(scaledSine(angles, gains, centre, lift, root)));
    samples = f32x4.add(samples, f32x4.splat(<f32>lanes));
  }
}

export function runPass(): void {
  if (Pass.drive == Drive.Oscillator) chooseSkew<Oscillator>();
  else if (Pass.drive == Drive.Shaper) chooseSkew<Shaper>();
  else if (Pass.drive == Drive.Angle) sweepAngle();
  else if (Pass.drive == Drive.Modulated) chooseOutput<Modulated, Yes>();
  else chooseOutput<Ready, No>();
}

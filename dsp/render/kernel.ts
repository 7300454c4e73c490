// The sample loop of one module: out (+)= waveform(phase) * (gain + ring), sixteen samples at a time.
import { phaseBits } from '../base/fast-math';
import { Drive } from '../voice/module';
import { Shape } from '../voice/shape';

export const NO_RING: usize = 0;

// An oscillator's phase sits in the mantissa of a float from 2 to 4. A carry out of it is masked off, which wraps it.
const TWO = 0x40000000;
const WITHOUT_CARRY = ~0x00800000;
const PHASE_TO_MANTISSA = 9;

/** What one run of the loop works on. Being plain globals, these cost no checked memory access. */
export class Pass {
  static drive: Drive = Drive.Oscillator;
  static shape: usize = 0;
  static out: usize = 0;
  static adds: bool = false;
  static input: usize = 0;
  /** Already multiplied by the shape's factor. */
  static ring: usize = NO_RING;
  static samples: i32 = 0;
  static perSample: f32 = 0;
  static cycles: f64 = 0;
  static cyclesPerSample: f64 = 0;
  /** With the shape's factor. */
  static gain: f32 = 0;
  static endGain: f32 = 0;
}

export function scaledSine(triangle: v128, level: v128, centre: v128, lift: v128, root: v128): v128 {
  const square = f32x4.mul(triangle, triangle);
  const offCentre = f32x4.sub(square, centre);
  return f32x4.mul(
    f32x4.mul(f32x4.mul(triangle, level), f32x4.sub(square, root)),
    f32x4.add(f32x4.mul(offCentre, offCentre), lift),
  );
}

/** Four samples. The phase wraps at the waveform's trough, `trough` before its zero crossing. */
// prettier-ignore
function quad(drive: Drive, skewed: bool, phase: v128, input: v128, level: v128, trough: v128, fallZero: v128,
  fallSlope: v128, centre: v128, lift: v128, root: v128): v128 {
  if (drive == Drive.Ready) return f32x4.mul(input, level);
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

function nextPhase(phase: v128, step: v128): v128 {
  return v128.and(i32x4.add(phase, step), i32x4.splat(WITHOUT_CARRY));
}

/** With `wide` it does the whole sixteens, whose four independent vectors hide each other's latency; else the rest. */
// prettier-ignore
function sweep(wide: bool, drive: Drive, skewed: bool, ringed: bool, adds: bool): void {
  const shape = changetype<Shape>(Pass.shape);
  const root = f32x4.splat(shape.root);
  const lift = f32x4.splat(shape.lift);
  const centre = f32x4.splat(shape.centre);
  const fallSlope = f32x4.splat(shape.fallSlope);
  const edge = shape.edgeShare;
  const oscillates = drive == Drive.Oscillator;
  const trough = f32x4.splat(oscillates ? edge + 2 : edge / 2);
  const fallZero = f32x4.splat(oscillates ? edge + 3 : 0.5);

  const first = wide ? 0 : Pass.samples & ~15;
  const gainPerSample = (Pass.endGain - Pass.gain) * Pass.perSample;
  const gainStep = f32x4.splat(gainPerSample * 4);
  let gain = f32x4.add(f32x4.splat(Pass.gain + gainPerSample * <f32>first), f32x4.mul(f32x4.splat(gainPerSample), f32x4(0, 1, 2, 3)));
  const perSample = phaseBits(Pass.cyclesPerSample);
  const start = phaseBits(oscillates ? Pass.cycles + edge / 2 : Pass.cycles) + first * perSample;
  const quadStep = i32x4.splat(((perSample << 2) + (1 << (PHASE_TO_MANTISSA - 1))) >>> PHASE_TO_MANTISSA);
  const loopStep = i32x4.splat(perSample << (wide ? 4 : 2));
  let phase = i32x4.add(i32x4.splat(start), i32x4.mul(i32x4.splat(perSample), i32x4(0, 1, 2, 3)));

  const none = f32x4.splat(0);
  const inputs = Pass.input;
  const rings = Pass.ring;
  const outs = Pass.out;
  const end = <usize>(wide ? Pass.samples & ~15 : Pass.samples) << 2;
  for (let at = <usize>first << 2; at < end; at += wide ? 64 : 16) {
    const input = inputs + at;
    const ring = rings + at;
    const out = outs + at;
    const phase0 = v128.or(i32x4.shr_u(phase, PHASE_TO_MANTISSA), i32x4.splat(TWO));
    const wave0 = inline.always(quad(drive, skewed, phase0, oscillates ? none : v128.load(input),
      ringed ? f32x4.add(gain, v128.load(ring)) : gain, trough, fallZero, fallSlope, centre, lift, root));
    gain = f32x4.add(gain, gainStep);
    if (wide) {
      const phase1 = inline.always(nextPhase(phase0, quadStep));
      const wave1 = inline.always(quad(drive, skewed, phase1, oscillates ? none : v128.load(input, 16),
        ringed ? f32x4.add(gain, v128.load(ring, 16)) : gain, trough, fallZero, fallSlope, centre, lift, root));
      gain = f32x4.add(gain, gainStep);
      const phase2 = inline.always(nextPhase(phase1, quadStep));
      const wave2 = inline.always(quad(drive, skewed, phase2, oscillates ? none : v128.load(input, 32),
        ringed ? f32x4.add(gain, v128.load(ring, 32)) : gain, trough, fallZero, fallSlope, centre, lift, root));
      gain = f32x4.add(gain, gainStep);
      const wave3 = inline.always(quad(drive, skewed, inline.always(nextPhase(phase2, quadStep)),
        oscillates ? none : v128.load(input, 48),
        ringed ? f32x4.add(gain, v128.load(ring, 48)) : gain, trough, fallZero, fallSlope, centre, lift, root));
      gain = f32x4.add(gain, gainStep);
      v128.store(out, adds ? f32x4.add(v128.load(out, 48), wave3) : wave3, 48);
      v128.store(out, adds ? f32x4.add(v128.load(out, 32), wave2) : wave2, 32);
      v128.store(out, adds ? f32x4.add(v128.load(out, 16), wave1) : wave1, 16);
    }
    v128.store(out, adds ? f32x4.add(v128.load(out), wave0) : wave0);
    phase = i32x4.add(phase, loopStep);
  }
}

// Type arguments make the compiler write each combination as a loop of its own, with no choice left inside it. Only
// their sizes count.
type No = u8;
type Yes = u16;
type Oscillator = u8;
type Shaper = u16;
type Modulated = u32;
type Ready = u64;

function sweepWide<Driven, Skewed, Ringed, Adds>(): void {
  const drive =
    sizeof<Driven>() == sizeof<Oscillator>()
      ? Drive.Oscillator
      : sizeof<Driven>() == sizeof<Shaper>()
        ? Drive.Shaper
        : sizeof<Driven>() == sizeof<Modulated>()
          ? Drive.Modulated
          : Drive.Ready;
  inline.always(
    sweep(
      true,
      drive,
      sizeof<Skewed>() == sizeof<Yes>(),
      sizeof<Ringed>() == sizeof<Yes>(),
      sizeof<Adds>() == sizeof<Yes>(),
    ),
  );
}

function chooseOutput<Driven, Skewed>(): void {
  if (Pass.ring != NO_RING) {
    if (Pass.adds) sweepWide<Driven, Skewed, Yes, Yes>();
    else sweepWide<Driven, Skewed, Yes, No>();
  } else if (Pass.adds) sweepWide<Driven, Skewed, No, Yes>();
  else sweepWide<Driven, Skewed, No, No>();
}

function chooseSkew<Driven>(): void {
  if (changetype<Shape>(Pass.shape).edgeShare < 0.5) chooseOutput<Driven, Yes>();
  else chooseOutput<Driven, No>();
}

function sweepRest(): void {
  inline.always(sweep(false, Pass.drive, true, Pass.ring != NO_RING, Pass.adds));
}

export function runPass(): void {
  if (Pass.samples >= 16) {
    if (Pass.drive == Drive.Oscillator) chooseSkew<Oscillator>();
    else if (Pass.drive == Drive.Shaper) chooseSkew<Shaper>();
    else if (Pass.drive == Drive.Modulated) chooseOutput<Modulated, Yes>();
    else chooseOutput<Ready, No>();
  }
  if (Pass.samples & 15) sweepRest();
}

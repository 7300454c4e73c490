// Copies of the sound whose delays sway, after J. Dattorro, "Effect Design, Part 2" (JAES, 1997). The sides sway against
// each other but keep their polarity, so that nothing cancels in mono. The ensemble doubles the copies and adds a
// vibrato, as string machines do.
import { CHORUS } from '../fields/effect-fields';
import { BLOCK_BYTES, Glide, addScaled, newBlocks, subtract } from './blocks';
import { Effect, heard } from './effect';
import { OnePole } from './one-pole';
import { Pace } from './pace';
import { Phasor } from './phasor';

/** Left, right, and the ensemble's left and right. They differ, so that their notches do too. */
const CENTRE_SECONDS = f32x4(0.0073, 0.0097, 0.0149, 0.0121);
const LONGEST_SECONDS = 0.02;
const FULL_SWAY_SECONDS = 0.0036;
/** Faster than this it sways less, so that the depth stays a detuning of at most 45 cents. */
const FULL_SWAY_HZ = 1.15;
const VIBRATO_HZ = 5.9;
const FULL_VIBRATO_SECONDS = 0.00024;
/** Under this the sound stays dry. A low note would otherwise sit in one notch for good. */
const CROSSOVER_HZ = 160.0;

const RING_FRAMES = 2048;
/** Places in a ring count in 2^-20 of a frame. */
const FRAME = 1 << 20;
/** The first three samples are repeated after the end. */
const RING_BYTES = 4 * RING_FRAMES + 16;
const RINGS = heap.alloc(2 * RING_BYTES);
const LOWS = newBlocks(2);

/** The four phases of a phasor. */
function quadrature(phasor: Phasor, amount: f32): v128 {
  const sine = phasor.sine.to * amount;
  const cosine = phasor.cosine.to * amount;
  return f32x4(sine, -sine, cosine, -cosine);
}

/** Reads each lane's ring at its own place, by Catmull-Rom interpolation between the second and third of four samples. */
function readBetween(places: v128, fractions: v128): v128 {
  const a = v128.load(RINGS + i32x4.extract_lane(places, 0));
  const b = v128.load(RINGS + i32x4.extract_lane(places, 1), RING_BYTES);
  const c = v128.load(RINGS + i32x4.extract_lane(places, 2));
  const d = v128.load(RINGS + i32x4.extract_lane(places, 3), RING_BYTES);
  const earlyAB = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const earlyCD = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const lateAB = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const lateCD = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  const first = v128.shuffle<f32>(earlyAB, earlyCD, 0, 1, 4, 5);
  const second = v128.shuffle<f32>(earlyAB, earlyCD, 2, 3, 6, 7);
  const third = v128.shuffle<f32>(lateAB, lateCD, 0, 1, 4, 5);
  const fourth = v128.shuffle<f32>(lateAB, lateCD, 2, 3, 6, 7);
  const rise = f32x4.sub(third, second);
  const slope = f32x4.mul(f32x4.sub(third, first), f32x4.splat(0.5));
  const bow = f32x4.sub(rise, slope);
  const cubic = f32x4.sub(f32x4.sub(f32x4.mul(f32x4.sub(fourth, second), f32x4.splat(0.5)), rise), bow);
  const curve = f32x4.add(f32x4.mul(cubic, fractions), f32x4.sub(bow, cubic));
  return f32x4.add(f32x4.mul(f32x4.add(f32x4.mul(curve, fractions), slope), fractions), second);
}

export class Chorus extends Effect {
  private sway: Phasor = new Phasor();
  private vibrato: Phasor = new Phasor();
  private swayFrames: Glide = new Glide();
  private vibratoFrames: Glide = new Glide();
  private firstGain: Glide = new Glide();
  private secondGain: Glide = new Glide();
  private lowsGain: Glide = new Glide();
  private crossovers: OnePole[] = [new OnePole(), new OnePole()];
  private head: i32 = 0;

  constructor() {
    super(CHORUS);
  }

  ringingSeconds(): f64 {
    return 4 * LONGEST_SECONDS;
  }

  protected hiddenFrames(): i32 {
    return Pace.framesOf(LONGEST_SECONDS);
  }

  /** The mix keeps the power. */
  protected dryGain(): f64 {
    return Math.cos((this.mix * Math.PI) / 2);
  }

  /** `treat` applies the mix, since it also gives back the lows that the dry sound has lost. */
  protected wetGain(): f64 {
    return 1;
  }

  protected readSettings(atOnce: bool): void {
    const hz = heard(CHORUS.rateHz);
    const depth = heard(CHORUS.depth) / 100;
    const ensemble = heard(CHORUS.isEnsemble);
    const gain = Math.sin((this.mix * Math.PI) / 2) / Math.sqrt(1 + ensemble);
    this.sway.tune(hz);
    this.vibrato.tune(VIBRATO_HZ);
    this.swayFrames.aim(depth * FULL_SWAY_SECONDS * Pace.hz * (FULL_SWAY_HZ / max(hz, FULL_SWAY_HZ)), atOnce);
    this.vibratoFrames.aim(ensemble * depth * FULL_VIBRATO_SECONDS * Pace.hz, atOnce);
    this.firstGain.aim(gain, atOnce);
    this.secondGain.aim(gain * ensemble, atOnce);
    this.lowsGain.aim(1 - this.dryGain(), atOnce);
    for (let side = 0; side < 2; side++) this.crossovers[side].tune(CROSSOVER_HZ, true);
  }

  protected clear(): void {
    memory.fill(RINGS, 0, 2 * RING_BYTES);
    this.head = 0;
    this.sway.restart(0);
    this.vibrato.restart(0);
    for (let side = 0; side < 2; side++) this.crossovers[side].clear();
  }

  protected treat(block: usize): void {
    for (let side = 0; side < 2; side++) {
      const samples = block + side * BLOCK_BYTES;
      const ring = RINGS + side * RING_BYTES;
      this.crossovers[side].lowPass(LOWS + side * BLOCK_BYTES, samples);
      subtract(samples, LOWS + side * BLOCK_BYTES);
      memory.copy(ring + 4 * this.head, samples, Pace.bytes);
      v128.store(ring + 4 * RING_FRAMES, v128.load(ring));
    }
    this.readCopies(block);
    this.lowsGain.step();
    for (let side = 0; side <= BLOCK_BYTES; side += BLOCK_BYTES) addScaled(block + side, LOWS + side, this.lowsGain);
    this.head = (this.head + Pace.frames) & (RING_FRAMES - 1);
  }

  private get delays(): v128 {
    const moved = f32x4.add(quadrature(this.sway, this.swayFrames.to), quadrature(this.vibrato, this.vibratoFrames.to));
    return f32x4.add(f32x4.mul(CENTRE_SECONDS, f32x4.splat(<f32>Pace.hz)), moved);
  }

  private get gains(): v128 {
    return f32x4(this.firstGain.to, this.firstGain.to, this.secondGain.to, this.secondGain.to);
  }

  private readCopies(block: usize): void {
    const startDelays = this.delays;
    let gains = this.gains;
    this.sway.step();
    this.vibrato.step();
    this.swayFrames.step();
    this.vibratoFrames.step();
    this.firstGain.step();
    this.secondGain.step();
    const perFrame = f32x4.splat(1 / <f32>Pace.frames);
    const gainSteps = f32x4.mul(f32x4.sub(this.gains, gains), perFrame);
    const unit = f32x4.splat(<f32>FRAME);
    const start = i32x4.trunc_sat_f32x4_s(f32x4.mul(startDelays, unit));
    const delaySteps = i32x4.trunc_sat_f32x4_s(
      f32x4.mul(f32x4.mul(f32x4.sub(this.delays, startDelays), perFrame), unit),
    );
    const placeSteps = i32x4.sub(i32x4.splat(FRAME), delaySteps);
    let places = i32x4.sub(i32x4.splat((this.head - 1) * FRAME), start);
    for (let at = 0, bytes = Pace.bytes; at < bytes; at += 4) {
      const offsets = v128.and(i32x4.shr_u(places, 18), i32x4.splat(4 * (RING_FRAMES - 1)));
      const parts = f32x4.convert_i32x4_s(v128.and(places, i32x4.splat(FRAME - 1)));
      const copies = f32x4.mul(readBetween(offsets, f32x4.mul(parts, f32x4.splat(1 / <f32>FRAME))), gains);
      const sides = f32x4.add(copies, v128.shuffle<f32>(copies, copies, 2, 3, 0, 1));
      store<f32>(block + at, f32x4.extract_lane(sides, 0));
      store<f32>(block + at, f32x4.extract_lane(sides, 1), BLOCK_BYTES);
      places = i32x4.add(places, placeSteps);
      gains = f32x4.add(gains, gainSteps);
    }
  }
}

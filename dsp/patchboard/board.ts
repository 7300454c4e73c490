// The patchboard as the mixer sees it: it treats a block of the two line outputs, fades in and out, and sleeps when it
// has nothing to say.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { clamp } from '../base/fast-math';
import { BOARD_RECORD } from '../state/image';
import { resetCircuit, runCircuit, runOnly, trapezoid } from './circuit';
import { glideOn, isGliding } from './controls';
import { BOARD } from '../fields/board-fields';
import { KeyTrack } from './key-track';
import { OUTPUT_CEILING, mixOutputs, readMeter } from './line-out';
import { Source } from '../fields/board-matrix';
import { filterOscillates, followKey, longestTrapezoidSeconds, readPanel } from './panel';
import { clampFour, greatestLane } from './quads';
import { Rate } from './rate';
import { Resampler } from './resampler';
import { carryOver, samplesOf } from './signals';
import { resetTwins, watchInputs } from './width';
import { OwnSound, listPins, neededSources, ownSound } from './wiring';

const SWITCH_SECONDS = 0.03;
/** It sleeps after this long under this level, which is longer than the spring's echoes are apart. */
const QUIET_SECONDS = 0.25;
const QUIET_LEVEL: f32 = 1e-6;
/** The spring, the longest of the modules' tails, takes 4 s to fall from full scale to the quiet level. */
const TAIL_SECONDS = 5.0;

/** What the board gives, first at its own rate and then at the host's. */
const WET_LEFT = memory.data(4 * 2 * BLOCK_FRAMES, 16);
const WET_RIGHT = memory.data(4 * 2 * BLOCK_FRAMES, 16);

export class Patchboard {
  keys: KeyTrack;
  /** Switched on, or still fading out. Otherwise nothing here needs calling but `followRecord`. */
  isInCircuit: bool = false;
  private isOn: bool = false;
  private isStale: bool = true;
  private isSelfSounding: bool = false;
  private wasGliding: bool = false;
  private fade: f32 = 0;
  private quietFrames: i32 = 0;
  private asleep: bool = true;
  private up: Resampler = new Resampler();
  private down: Resampler = new Resampler();

  /** The sound that it is given runs this many frames behind the events. */
  constructor(delayFrames: i32) {
    this.keys = new KeyTrack(delayFrames);
  }

  /** Takes it out of circuit, from which `followRecord` starts it afresh. */
  reset(): void {
    Rate.set(clock.sampleRate);
    this.isInCircuit = this.isOn = false;
  }

  /** Call when the record may have changed. While the instrument is silent, a change need not be gradual. */
  followRecord(silent: bool, keyHeld: bool, keySemitones: f64): void {
    this.isOn = BOARD.on.isOn(BOARD_RECORD);
    this.isStale = true;
    if (this.isOn && !this.isInCircuit) this.start(silent, keyHeld, keySemitones);
    else if (silent && !this.isOn) this.isInCircuit = false;
  }

  /** Whether it must be run even though no note sounds. */
  get isAwake(): bool {
    return this.isInCircuit && (!this.asleep || this.isStale || this.keys.hasNewPress);
  }

  get tailSeconds(): f64 {
    if (!this.isOn) return 0;
    const own = ownSound(filterOscillates());
    if (own == OwnSound.Always) return Infinity;
    return TAIL_SECONDS + (own == OwnSound.Never ? 0 : longestTrapezoidSeconds());
  }

  /** Works on a block in place. */
  process(left: usize, right: usize, inputSounds: bool): void {
    if (this.isStale) this.takeUpRecord();
    else if (this.wasGliding && !isGliding()) this.rewire();
    // A key starts the trapezoid even if its voice is silent.
    const isPlayed = inputSounds || this.keys.hasNewPress;
    if (isPlayed) this.asleep = false;
    if (this.asleep) return;

    this.treat(left, right);
    const peak = this.fadeInto(left, right);
    this.keys.nextBlock();
    this.quietFrames = isPlayed || peak > QUIET_LEVEL ? 0 : this.quietFrames + BLOCK_FRAMES;
    this.asleep = !this.isSelfSounding && trapezoid.isAtRest && this.quietFrames > QUIET_SECONDS * clock.sampleRate;
    if (this.asleep) {
      this.quietFrames = 0;
      resetTwins();
    }
    if (!this.isOn && (this.fade == 0 || this.asleep)) this.isInCircuit = false;
  }

  private start(silent: bool, keyHeld: bool, keySemitones: f64): void {
    this.isInCircuit = this.asleep = true;
    this.quietFrames = 0;
    this.fade = 0;
    this.keys.restart(keyHeld, keySemitones);
    this.up.clear();
    this.down.clear();
    resetCircuit();
    this.takeUpRecord();
    // A board that sounds by itself must fade in even out of silence.
    if (silent && !this.isSelfSounding) this.fade = 1;
  }

  private takeUpRecord(): void {
    this.isStale = false;
    this.isSelfSounding = ownSound(filterOscillates()) == OwnSound.Always;
    readPanel(this.keys.semitones);
    this.rewire();
    if (this.asleep && (!this.isSelfSounding || this.fade == 0)) {
      glideOn(Infinity);
      this.rewire();
    }
    if (this.isSelfSounding) this.asleep = false;
  }

  private rewire(): void {
    listPins();
    runOnly(neededSources());
    this.wasGliding = isGliding();
  }

  private treat(left: usize, right: usize): void {
    const samplesPerFrame = Rate.oversampled ? 2 : 1;
    const samples = samplesPerFrame * BLOCK_FRAMES;
    if (Rate.oversampled) {
      this.up.double(left, right, samplesOf(Source.Input1), samplesOf(Source.Input2));
    } else {
      memory.copy(samplesOf(Source.Input1), left, 4 * BLOCK_FRAMES);
      memory.copy(samplesOf(Source.Input2), right, 4 * BLOCK_FRAMES);
    }
    watchInputs(samples);
    for (let frame = 0; frame < BLOCK_FRAMES;) {
      if (this.keys.reach(frame)) followKey(this.keys.semitones, samplesPerFrame * frame);
      if (this.keys.pressed[frame]) trapezoid.trigger();
      const end = this.keys.nextChange(frame);
      runCircuit(this.keys.held[frame], samplesPerFrame * frame, samplesPerFrame * end);
      frame = end;
    }
    mixOutputs(WET_LEFT, WET_RIGHT, samples);
    readMeter(samples);
    if (Rate.oversampled) this.down.halve(WET_LEFT, WET_RIGHT, WET_LEFT, WET_RIGHT);
    carryOver(samples);
    glideOn(<f32>samples);
  }

  /** Returns the largest magnitude of what the board gave. */
  private fadeInto(left: usize, right: usize): f32 {
    const slope = <f32>(((this.isOn ? 1 : -1) * clock.secondsPerFrame) / SWITCH_SECONDS);
    let fades = f32x4.add(f32x4.splat(this.fade), f32x4.mul(f32x4.splat(slope), f32x4(1, 2, 3, 4)));
    let peaks = f32x4.splat(0);
    for (let at = 0; at < 4 * BLOCK_FRAMES; at += 16) {
      const shares = smoothStep(clampFour(fades, 0, 1));
      peaks = f32x4.pmax(peaks, blend(left + at, WET_LEFT + at, shares));
      peaks = f32x4.pmax(peaks, blend(right + at, WET_RIGHT + at, shares));
      fades = f32x4.add(fades, f32x4.splat(4 * slope));
    }
    this.fade = clamp<f32>(this.fade + slope * <f32>BLOCK_FRAMES, 0, 1);
    return greatestLane(peaks);
  }
}

function smoothStep(x: v128): v128 {
  return f32x4.mul(f32x4.mul(x, x), f32x4.sub(f32x4.splat(3), f32x4.add(x, x)));
}

/** Mixes four wet samples into the dry ones, and returns their magnitudes. */
function blend(dryAt: usize, wetAt: usize, wetShares: v128): v128 {
  // The resampling may overshoot what the outputs' limiter gave it.
  const wet = clampFour(v128.load(wetAt), -OUTPUT_CEILING, OUTPUT_CEILING);
  const dry = f32x4.mul(v128.load(dryAt), f32x4.sub(f32x4.splat(1), wetShares));
  v128.store(dryAt, f32x4.add(f32x4.mul(wet, wetShares), dry));
  return f32x4.abs(wet);
}

// The patchboard as the mixer sees it: it treats a block of the two line outputs, fades in and out, and sleeps when it
// has nothing to say.
import { BLOCK_FRAMES, clock } from '../clock';
import { clamp, greater } from '../fast-math';
import { BOARD_RECORD } from '../state/image';
import {
  NOISE_FLOOR,
  OUTPUT_CEILING,
  Outputs,
  followJoystick,
  idleTrapezoid,
  readMeter,
  resetCircuit,
  runCircuit,
  runOnly,
  trapezoid,
} from './circuit';
import { glideOn, isGliding } from './controls';
import { BOARD } from './fields';
import { KeyTrack } from './key-track';
import { aimFrequencies, filterOscillates, readPanel } from './panel';
import { Rate } from './rate';
import { Resampler } from './resampler';
import { listPins, neededSources, soundsByItself } from './wiring';

const SWITCH_SECONDS = 0.03;
/** It sleeps after this long under this level, which is longer than the spring's echoes are apart. */
const QUIET_SECONDS = 0.25;
const QUIET_LEVEL: f32 = 1e-6;
/** The spring, the longest of the modules' tails, takes 4 s to fall from full scale to the quiet level. */
const TAIL_SECONDS = 5.0;
/** Both plugin formats take this for a tail that never ends. */
const ENDLESS = u32.MAX_VALUE;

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
  private floorSign: f32 = 1;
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
    return this.isInCircuit && (!this.asleep || this.isStale);
  }

  get tailFrames(): u32 {
    if (!this.isOn) return 0;
    return soundsByItself(filterOscillates()) ? ENDLESS : <u32>(TAIL_SECONDS * clock.sampleRate);
  }

  /** Works on a block in place. */
  process(left: usize, right: usize, inputSounds: bool): void {
    if (this.isStale) this.takeUpRecord();
    else if (this.wasGliding && !isGliding()) this.rewire();
    if (inputSounds) this.asleep = false;
    if (this.asleep) return;

    let peak: f32 = 0;
    for (let frame = 0; frame < BLOCK_FRAMES; frame++)
      peak = greater(peak, this.runFrame(frame, left + 4 * frame, right + 4 * frame));
    idleTrapezoid(this.keys.held[BLOCK_FRAMES - 1], Rate.oversampled ? 2 * BLOCK_FRAMES : BLOCK_FRAMES);
    this.keys.nextBlock();
    this.quietFrames = inputSounds || peak > QUIET_LEVEL ? 0 : this.quietFrames + BLOCK_FRAMES;
    this.asleep = !this.isSelfSounding && trapezoid.isAtRest && this.quietFrames > QUIET_SECONDS * clock.sampleRate;
    if (this.asleep) this.quietFrames = 0;
    if (!this.isOn && (this.fade == 0 || this.asleep)) this.isInCircuit = false;
  }

  private start(silent: bool, keyHeld: bool, keySemitones: f64): void {
    this.isInCircuit = this.asleep = true;
    this.quietFrames = 0;
    this.fade = 0;
    this.floorSign = 1;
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
    this.isSelfSounding = soundsByItself(filterOscillates());
    readPanel(this.keys.semitones);
    this.rewire();
    if (this.asleep && (!this.isSelfSounding || this.fade == 0)) {
      glideOn(true);
      this.rewire();
    }
    if (this.isSelfSounding) this.asleep = false;
  }

  private rewire(): void {
    listPins();
    followJoystick();
    runOnly(neededSources());
    this.wasGliding = isGliding();
  }

  /** Returns the larger magnitude of what the board gave. */
  private runFrame(frame: i32, left: usize, right: usize): f32 {
    const semitones = this.keys.pressed[frame];
    if (!isNaN(semitones)) {
      this.keys.semitones = semitones;
      aimFrequencies(semitones);
      trapezoid.trigger();
    }
    const dryLeft = load<f32>(left);
    const dryRight = load<f32>(right);
    const wet = Rate.oversampled
      ? this.runTwice(dryLeft, dryRight, this.keys.held[frame])
      : runOnce(dryLeft, dryRight, this.keys.held[frame]);
    const wetLeft = clamp(f32x4.extract_lane(wet, 0), -OUTPUT_CEILING, OUTPUT_CEILING);
    const wetRight = clamp(f32x4.extract_lane(wet, 1), -OUTPUT_CEILING, OUTPUT_CEILING);

    readMeter();
    if (this.fade == 1 && this.isOn) {
      store<f32>(left, wetLeft);
      store<f32>(right, wetRight);
    } else {
      this.fade = clamp<f32>(this.fade + <f32>(((this.isOn ? 1 : -1) * clock.secondsPerFrame) / SWITCH_SECONDS), 0, 1);
      const share = this.fade * this.fade * (3 - 2 * this.fade);
      store<f32>(left, wetLeft * share + dryLeft * (1 - share));
      store<f32>(right, wetRight * share + dryRight * (1 - share));
    }
    return greater(abs(wetLeft), abs(wetRight));
  }

  private runTwice(left: f32, right: f32, keyHeld: bool): v128 {
    this.floorSign = -this.floorSign;
    const floor = this.floorSign * NOISE_FLOOR;
    const inputs = this.up.double(left + floor, right + floor);
    const earlier = runOnce(f32x4.extract_lane(inputs, 0), f32x4.extract_lane(inputs, 1), keyHeld);
    const later = runOnce(f32x4.extract_lane(inputs, 2), f32x4.extract_lane(inputs, 3), keyHeld);
    return this.down.halve(f32x4.add(v128.shuffle<f32>(earlier, later, 0, 1, 4, 5), f32x4.splat(floor)));
  }
}

function runOnce(left: f32, right: f32, keyHeld: bool): v128 {
  if (isGliding()) {
    glideOn(false);
    followJoystick();
  }
  runCircuit(left, right, keyHeld);
  return f32x4(Outputs.left, Outputs.right, 0, 0);
}

/** The highest level at the meter since the last call. */
export function takeMeterLevel(): f32 {
  const level = Outputs.meter;
  Outputs.meter = 0;
  return level;
}

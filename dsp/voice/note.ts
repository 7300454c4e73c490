// One sounding voice of one part. It is a flat piece of memory with its own copy of the sound, so that it can be
// copied whole, and can ring on unchanged when another sound is selected.
import { DAMP_SECONDS } from '../laws/fixed';
import { clock } from '../base/clock';
import { PITCH_ENVELOPE } from '../fields/voice-fields';
import { MODULE_COUNT, PART_BYTES, VOICE_BYTES } from '../state/layout';
import { Envelope } from './envelope';
import { Lfo } from './lfo';
import { Module, SHAPE_AT } from './module';
import { Shape } from './shape';

/** Line output 1, line output 2, and both alike. */
export enum Side {
  Left,
  Right,
  Centre,
}
export const SIDE_COUNT = 3;

/** Bits: what a note must work out anew. A new sound brings new targets for the controllers with it. */
export enum Staleness {
  Fresh = 0,
  Performance = 1,
  Sound = 2,
}

@unmanaged
export class Note {
  /** The frame of the present block up to which it is rendered. A delayed note starts beyond the block. */
  frame: i32 = 0;
  ageFrames: f64 = 0;
  /** Its age when it last took up an edit. */
  editedAtFrames: f64 = 0;
  ended: bool = false;
  staleness: Staleness = Staleness.Fresh;

  // Who plays it.
  player: i32 = 0;
  soundSerial: i32 = 0;
  /** Shared by the layers that one key started. */
  pressSerial: i32 = 0;
  channel: i32 = 0;
  key: i32 = 0;
  noteId: i32 = 0;
  velocity: i32 = 0;
  struckSeconds: f64 = 0;
  keyDown: bool = false;
  released: bool = false;
  /** Its key came up at once, so its envelopes are released only when the attack has sounded. */
  finishesAttack: bool = false;
  /** It is a part of a Combination, so the part's level, pitch and inversions count. */
  combined: bool = false;
  side: Side = Side.Centre;
  /** -1 to 1, before any controller has moved it. */
  place: f32 = 0;
  crossfadeGain: f32 = 1;

  // Note expressions.
  expressionSemitones: f32 = 0;
  expressionGain: f32 = 1;
  /** -1 to 1. */
  expressionPan: f32 = 0;
  expressionBrightness: f32 = 0;
  expressionPressure: f32 = 0;

  // From its MPE member channel.
  memberSemitones: f32 = 0;
  memberBrightness: f32 = 0;
  memberPressure: f32 = 0;

  // Pitch, in semitones on the scale of MIDI keys.
  keySemitones: f64 = 0;
  tuningSemitones: f64 = 0;
  /** The sum that the modules' frequencies were last worked out for. */
  semitones: f64 = 0;
  wheelSemitones: f32 = 0;
  bendSemitones: f32 = 0;
  targetBendSemitones: f32 = 0;
  glideSemitones: f32 = 0;
  glideSpanSemitones: f32 = 0;
  glidePerFrame: f32 = 0;

  // Level and timbre, each smoothed toward its target.
  /** How much longer the modules' gains may follow their `gainPerFrame`. Whatever moves an envelope ends that. */
  coastFrames: i32 = 0;
  biasSteps: f32 = 0;
  targetBiasSteps: f32 = 0;
  depthCycles: f32 = 0;
  endDepthCycles: f32 = 0;
  targetDepthCycles: f32 = 0;
  /** -1 to 1, for brightness.ts: in this segment, and in the one before. */
  brightness: f32 = 0;
  formerBrightness: f32 = 0;
  targetBrightness: f32 = 0;
  /** How far darkened noise has fallen behind the note's age. */
  noiseLagFrames: f64 = 0;
  programmedGain: f32 = 0;
  /** 0 to 1; it falls while the note is damped, and rises after a change of structure. */
  fade: f32 = 1;
  fadePerFrame: f32 = 0;
  phaseModulation: bool = false;
  lawsSerial: i32 = 0;

  // A host's modulation of the performance controls for this note alone: see macros.ts.
  macroPressSerial: i32 = 0;
  /** A bit for each control, and a lane. */
  ownMacros: i32 = 0;
  macroAmounts: v128 = f32x4.splat(0);

  // The choice of oversampling.
  plannedSemitones: f64 = 0;
  plannedDepthCycles: f32 = 0;
  framesUntilPlan: i32 = 0;

  module(index: i32): Module {
    return changetype<Module>(changetype<usize>(this) + MODULES_AT + index * MODULE_STRIDE);
  }

  get pitchEnvelope(): Envelope {
    return changetype<Envelope>(changetype<usize>(this) + PITCH_ENVELOPE_AT);
  }

  envelope(index: i32): Envelope {
    return index == PITCH_ENVELOPE ? this.pitchEnvelope : this.module(index);
  }

  get vibrato(): Lfo {
    return changetype<Lfo>(changetype<usize>(this) + LFOS_AT);
  }

  get tremolo(): Lfo {
    return changetype<Lfo>(changetype<usize>(this) + LFOS_AT + offsetof<Lfo>());
  }

  output(side: Side): Output {
    return changetype<Output>(changetype<usize>(this) + OUTPUTS_AT + side * <i32>offsetof<Output>());
  }

  get voice(): usize {
    return changetype<usize>(this) + VOICE_AT;
  }

  /** Its part's or area's record. */
  get part(): usize {
    return this.voice + VOICE_BYTES;
  }

  get hasStarted(): bool {
    return this.ageFrames > 0;
  }

  get isDamped(): bool {
    return this.fadePerFrame < 0;
  }

  /** The field initialisers above never run, because notes are not made with `new`. */
  clear(): void {
    memory.fill(changetype<usize>(this), 0, NOTE_BYTES);
    this.crossfadeGain = this.fade = 1;
    for (let index = 0; index <= PITCH_ENVELOPE; index++) {
      const envelope = this.envelope(index);
      envelope.index = index;
      envelope.voiceOffset = <i32>(this.voice - changetype<usize>(envelope));
    }
  }

  clearExpressions(): void {
    this.expressionGain = 1;
    this.expressionSemitones = this.expressionPan = this.expressionBrightness = this.expressionPressure = 0;
  }

  copyFrom(other: Note): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), NOTE_BYTES);
  }

  markStale(staleness: Staleness): void {
    this.staleness |= staleness;
  }

  /** The note may be rendered a few frames past the key-off; its envelopes make that time up. */
  release(): void {
    this.released = true;
    if (this.finishesAttack) return;
    if (this.hasStarted) this.releaseEnvelopes(this.frame - clock.frame);
    else this.ended = true;
  }

  releaseEnvelopes(framesLate: i32): void {
    this.coastFrames = 0;
    for (let index = 0; index <= PITCH_ENVELOPE; index++) {
      this.envelope(index).release();
      this.envelope(index).advance(framesLate);
    }
  }

  damp(): void {
    this.fadePerFrame = <f32>(-clock.secondsPerFrame / DAMP_SECONDS);
    if (!this.hasStarted) this.ended = true;
  }

  /** The mirror image of `damp`. */
  fadeIn(): void {
    this.fade = 0;
    this.fadePerFrame = <f32>(clock.secondsPerFrame / DAMP_SECONDS);
  }
}

/** A note's gain into one side. */
@unmanaged
export class Output {
  target: f32 = 0;
  smoothed: f32 = 0;
  /** With the note's fade, at the start and at the end of the segment. */
  gain: f32 = 0;
  endGain: f32 = 0;
}

const MODULE_STRIDE = (SHAPE_AT + <i32>offsetof<Shape>() + 15) & ~15;
const MODULES_AT = (<i32>offsetof<Note>() + 15) & ~15;
const PITCH_ENVELOPE_AT = MODULES_AT + MODULE_COUNT * MODULE_STRIDE;
const LFOS_AT = PITCH_ENVELOPE_AT + MODULE_STRIDE;
const OUTPUTS_AT = LFOS_AT + 2 * <i32>offsetof<Lfo>();
const VOICE_AT = OUTPUTS_AT + SIDE_COUNT * <i32>offsetof<Output>();
export const NOTE_BYTES = (VOICE_AT + VOICE_BYTES + PART_BYTES + 15) & ~15;

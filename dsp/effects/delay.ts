// Two delay lines with filters in their feedback, side by side or crossed for ping-pong, as in U. Zölzer's "DAFX".
import { transport } from '../base/transport';
import { DELAY } from '../fields/effect-fields';
import { LONGEST_ECHO_SECONDS, echoBeats } from '../fields/note-values';
import { softLimit } from '../patchboard/quads';
import { BeatHistory } from './beat-history';
import { BLOCK_BYTES, Glide, newBlocks } from './blocks';
import { Effect, TAIL_DECIBELS, heard } from './effect';
import { CROSSFADE_SECONDS, Line, Tap } from './line';
import { OnePole } from './one-pole';
import { Pace } from './pace';

/** What goes into a line bends here, so that a held note which meets its own echoes cannot pile up. */
const KNEE: f32 = 1;
const CEILING: f32 = 2;
/** The reported tail follows a gliding tempo in this many steps an octave, which spares the host a stream of notices. */
const TAIL_STEPS = 4;

const ECHOES = newBlocks(2);

function syncedBeats(): f64 {
  return echoBeats(<i32>heard(DELAY.note), transport.beatsPerSecond);
}

export class Delay extends Effect {
  private lines: Line[] = [new Line(LONGEST_ECHO_SECONDS), new Line(LONGEST_ECHO_SECONDS)];
  private lowCuts: OnePole[] = [new OnePole(), new OnePole()];
  private highCuts: OnePole[] = [new OnePole(), new OnePole()];
  private tap: Tap = new Tap();
  private feedback: Glide = new Glide();
  private crossing: Glide = new Glide();
  private history: BeatHistory = new BeatHistory();
  /** 0 for a free time. */
  private beats: f64 = 0;

  constructor() {
    super(DELAY);
  }

  ringingSeconds(): f64 {
    const steps = Math.ceil(TAIL_STEPS * Math.log2(syncedBeats() / transport.beatsPerSecond));
    const seconds = heard(DELAY.isSynced) != 0 ? Math.pow(2, steps / TAIL_STEPS) : heard(DELAY.timeMs) / 1000;
    const repeats = TAIL_DECIBELS / (-20 * Math.log10(heard(DELAY.feedback) / 100));
    return max(seconds, Pace.seconds) * (repeats + 2);
  }

  protected hiddenFrames(): i32 {
    return this.tap.reachFrames;
  }

  protected readSettings(atOnce: bool): void {
    this.beats = heard(DELAY.isSynced) != 0 ? syncedBeats() : 0;
    const seconds = this.beats > 0 ? this.beats / transport.beatsPerSecond : heard(DELAY.timeMs) / 1000;
    this.tap.aim(Pace.framesOf(seconds), atOnce);
    this.feedback.aim(heard(DELAY.feedback) / 100, atOnce);
    this.crossing.aim(heard(DELAY.pingPong), atOnce);
    for (let side = 0; side < 2; side++) {
      this.lowCuts[side].tune(heard(DELAY.lowCutHz), atOnce);
      this.highCuts[side].tune(heard(DELAY.highCutHz), atOnce);
    }
  }

  protected clear(): void {
    this.history.clear();
    for (let side = 0; side < 2; side++) {
      this.lines[side].clear();
      this.lowCuts[side].clear();
      this.highCuts[side].clear();
    }
  }

  protected treat(block: usize): void {
    this.history.pass(Pace.seconds, transport.beatsPerSecond);
    if (this.beats > 0 && this.tap.isFree) this.followBeat();
    this.tap.step();
    for (let side = 0; side < 2; side++) {
      const echo = ECHOES + side * BLOCK_BYTES;
      this.highCuts[side].lowPass(echo, this.tap.read(this.lines[side], echo));
      this.lowCuts[side].highPass(echo);
    }
    this.feedBack(block);
    for (let side = 0; side < 2; side++) this.lines[side].write(block + side * BLOCK_BYTES);
    memory.copy(block, ECHOES, 2 * BLOCK_BYTES);
  }

  /** Aims at what will be right when the cross-fade has ended. */
  private followBeat(): void {
    const ahead = min(CROSSFADE_SECONDS, this.beats / transport.beatsPerSecond);
    const seconds = ahead + this.history.secondsOfLast(this.beats - ahead * transport.beatsPerSecond);
    // The small surplus keeps a time that lies just between two frames from rounding now up and now down.
    this.tap.aim(Pace.framesOf(min(seconds, LONGEST_ECHO_SECONDS) + 1e-7), false);
  }

  /** In ping-pong both sides of the input go into the left line, and each echo into the other line. */
  private feedBack(block: usize): void {
    const bytes = Pace.bytes;
    this.feedback.step();
    this.crossing.step();
    const feedbackStride = this.feedback.stride(bytes);
    const crossingStride = this.crossing.stride(bytes);
    let feedback = this.feedback.firstFour(bytes);
    let crossing = this.crossing.firstFour(bytes);
    for (let at = 0; at < bytes; at += 16) {
      const left = v128.load(block + at);
      const right = v128.load(block + at, BLOCK_BYTES);
      const leftEcho = f32x4.mul(v128.load(ECHOES + at), feedback);
      const rightEcho = f32x4.mul(v128.load(ECHOES + at, BLOCK_BYTES), feedback);
      const both = f32x4.mul(f32x4.add(left, right), f32x4.splat(Mathf.SQRT1_2));
      v128.store(block + at, blend(f32x4.add(left, leftEcho), f32x4.add(both, rightEcho), crossing));
      v128.store(block + at, blend(f32x4.add(right, rightEcho), leftEcho, crossing), BLOCK_BYTES);
      feedback = f32x4.add(feedback, feedbackStride);
      crossing = f32x4.add(crossing, crossingStride);
    }
  }
}

function blend(straight: v128, crossed: v128, crossing: v128): v128 {
  return softLimit(f32x4.add(straight, f32x4.mul(f32x4.sub(crossed, straight), crossing)), KNEE, CEILING);
}

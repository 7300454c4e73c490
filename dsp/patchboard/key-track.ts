// The keys, frame by frame, delayed to line up with the sound that they make.
import { BLOCK_FRAMES } from '../base/clock';
import { MIDDLE_C } from '../protocol';

export class KeyTrack {
  held: StaticArray<bool>;
  /** Whether a key goes down in that frame. */
  pressed: StaticArray<bool>;
  /** The pitch from that frame on, or NaN for no change. */
  private pitches: StaticArray<f32>;
  private newestSemitones: f64 = MIDDLE_C;
  /** Of the newest key that the board has reached. */
  semitones: f64 = MIDDLE_C;
  /** A key or a pitch has come since the last block. */
  hasNewPress: bool = false;

  constructor(private delayFrames: i32) {
    this.held = new StaticArray<bool>(delayFrames + BLOCK_FRAMES);
    this.pressed = new StaticArray<bool>(delayFrames + BLOCK_FRAMES);
    this.pitches = new StaticArray<f32>(delayFrames + BLOCK_FRAMES);
  }

  /** A key that is already down counts as pressed now. */
  restart(held: bool, semitones: f64): void {
    this.held.fill(held);
    this.pressed.fill(false);
    this.pitches.fill(NaN);
    this.semitones = this.newestSemitones = semitones;
    this.hasNewPress = this.pressed[0] = held;
    if (held) this.pitches[0] = <f32>semitones;
  }

  press(frame: i32, semitones: f64): void {
    this.pressed[this.delayFrames + frame] = true;
    this.newestSemitones = NaN;
    this.move(frame, semitones);
  }

  /** For a pitch that changes with no new key: a solo note going back, or a retuning. */
  move(frame: i32, semitones: f64): void {
    if (semitones == this.newestSemitones) return;
    this.newestSemitones = semitones;
    this.pitches[this.delayFrames + frame] = <f32>semitones;
    this.hasNewPress = true;
  }

  hold(frame: i32, held: bool): void {
    if (held != this.held[this.held.length - 1]) this.held.fill(held, this.delayFrames + frame);
  }

  /** The board has come to this frame. Returns whether it has a new pitch. */
  reach(frame: i32): bool {
    if (isNaN(this.pitches[frame])) return false;
    this.semitones = this.pitches[frame];
    return true;
  }

  /** The next frame with a new pitch, or in which the last key is let go, or else the end of the block. */
  nextChange(frame: i32): i32 {
    let next = frame + 1;
    while (next < BLOCK_FRAMES && isNaN(this.pitches[next]) && this.held[next] == this.held[frame]) next++;
    return next;
  }

  nextBlock(): void {
    this.hasNewPress = false;
    for (let frame = 0; frame < this.delayFrames; frame++) {
      this.held[frame] = this.held[BLOCK_FRAMES + frame];
      this.pressed[frame] = this.pressed[BLOCK_FRAMES + frame];
      this.pitches[frame] = this.pitches[BLOCK_FRAMES + frame];
    }
    this.held.fill(this.held[this.held.length - 1], this.delayFrames);
    this.pressed.fill(false, this.delayFrames);
    this.pitches.fill(NaN, this.delayFrames);
  }
}

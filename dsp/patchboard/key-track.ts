// The keys, frame by frame, delayed to line up with the sound that they make.
import { BLOCK_FRAMES } from '../base/clock';
import { MIDDLE_C } from '../protocol';

export class KeyTrack {
  held: StaticArray<bool>;
  /** The pitch of a key that went down in that frame, or NaN. */
  private pressed: StaticArray<f32>;
  /** Of the newest key that the board has reached. */
  semitones: f64 = MIDDLE_C;
  /** Since the last block. */
  hasNewPress: bool = false;

  constructor(private delayFrames: i32) {
    this.held = new StaticArray<bool>(delayFrames + BLOCK_FRAMES);
    this.pressed = new StaticArray<f32>(delayFrames + BLOCK_FRAMES);
  }

  /** A key that is already down counts as pressed now. */
  restart(held: bool, semitones: f64): void {
    this.held.fill(held);
    this.pressed.fill(NaN);
    this.semitones = semitones;
    this.hasNewPress = held;
    if (held) this.pressed[0] = <f32>semitones;
  }

  press(frame: i32, semitones: f64): void {
    this.pressed[this.delayFrames + frame] = <f32>semitones;
    this.hasNewPress = true;
  }

  hold(frame: i32, held: bool): void {
    if (held != this.held[this.held.length - 1]) this.held.fill(held, this.delayFrames + frame);
  }

  /** The board has come to this frame. Returns whether a key goes down in it. */
  reach(frame: i32): bool {
    if (isNaN(this.pressed[frame])) return false;
    this.semitones = this.pressed[frame];
    return true;
  }

  /** The next frame in which a key goes down or the last one is let go, or else the end of the block. */
  nextChange(frame: i32): i32 {
    let next = frame + 1;
    while (next < BLOCK_FRAMES && isNaN(this.pressed[next]) && this.held[next] == this.held[frame]) next++;
    return next;
  }

  nextBlock(): void {
    this.hasNewPress = false;
    for (let frame = 0; frame < this.delayFrames; frame++) {
      this.held[frame] = this.held[BLOCK_FRAMES + frame];
      this.pressed[frame] = this.pressed[BLOCK_FRAMES + frame];
    }
    this.held.fill(this.held[this.held.length - 1], this.delayFrames);
    this.pressed.fill(NaN, this.delayFrames);
  }
}

// The keyboard as one gate and one pitch, for whatever follows the voices.
import { MIDDLE_C } from '../protocol';
import { heldKeys } from './key-press';
import { pedalsHoldKeys } from './pedals';

class KeyActivity {
  /** Counts the keys that were played. */
  presses: i32 = 0;
  /** Of the newest key, or of the one that a solo note went back to. */
  channel: i32 = 0;
  key: i32 = MIDDLE_C;
  semitones: f64 = MIDDLE_C;

  moveTo(channel: i32, key: i32, semitones: f64): void {
    this.channel = channel;
    this.key = key;
    this.semitones = semitones;
  }

  get isHeld(): bool {
    return heldKeys.count > 0 || pedalsHoldKeys();
  }
}

export const keyActivity = new KeyActivity();

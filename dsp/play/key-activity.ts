// The keyboard as one gate and one pitch, for whatever follows the voices.
import { MIDDLE_C } from '../protocol';
import { KEY_COUNT } from '../state/layout';
import { partControllers } from '../voice/controllers';

class KeyActivity {
  /** For each key, a bit for each channel on which it is down and was played. */
  keysDown: StaticArray<i32> = new StaticArray<i32>(KEY_COUNT);
  /** Counts the keys that were played. */
  presses: i32 = 0;
  semitones: f64 = MIDDLE_C;
  /** A key came up while the pedal was down, and the pedal still is. */
  private sustained: bool = false;

  reset(): void {
    this.keysDown.fill(0);
    this.semitones = MIDDLE_C;
    this.sustained = false;
  }

  pressed(channel: i32, key: i32, semitones: f64): void {
    this.keysDown[key] |= 1 << channel;
    this.semitones = semitones;
    this.presses++;
  }

  /** Clears the key's bits that are not in `keptChannels`. */
  lifted(key: i32, keptChannels: i32): void {
    if (this.keysDown[key] & ~keptChannels) this.sustained = true;
    this.keysDown[key] &= keptChannels;
    this.followPedal();
  }

  followPedal(): void {
    if (!partControllers.pedal) this.endSustain();
  }

  endSustain(): void {
    this.sustained = false;
  }

  get isHeld(): bool {
    let any = i32x4.splat(0);
    for (let at = 0; at < 4 * KEY_COUNT; at += 16) any = v128.or(any, v128.load(changetype<usize>(this.keysDown) + at));
    return v128.any_true(any) || (this.sustained && partControllers.pedal);
  }
}

export const keyActivity = new KeyActivity();

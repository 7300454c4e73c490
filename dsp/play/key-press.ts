// A key that is down, and the order in which a solo player's keys went down.
import { clamp } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { IMAGE } from '../state/image';
import { TUNING_AT } from '../state/layout';
import { isEnabled } from '../state/settings';

export const ANY = -1;
const STACK_CAPACITY = 16;

/** NaN for a key that the tuning leaves silent. */
export function keySemitones(key: i32): f64 {
  if (!isEnabled(SETTINGS.customTuning)) return key;
  const semitones = <f64>load<f32>(IMAGE + TUNING_AT + 4 * key);
  return isNaN(semitones) ? NaN : clamp<f64>(semitones, -200, 200);
}

/** A note or key that has no ID is found by channel and key alone. */
export function matches(channel: i32, key: i32, noteId: i32, wantedChannel: i32, wantedKey: i32, wantedId: i32): bool {
  if (wantedId != ANY && noteId != wantedId && (noteId != ANY || wantedKey == ANY)) return false;
  return (wantedChannel == ANY || wantedChannel == channel) && (wantedKey == ANY || wantedKey == key);
}

export class KeyPress {
  serial: i32 = 0;
  channel: i32 = 0;
  key: i32 = 0;
  velocity: i32 = 0;
  noteId: i32 = ANY;

  copyFrom(other: KeyPress): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), offsetof<KeyPress>());
  }
}

export class KeyStack {
  count: i32 = 0;
  private presses: KeyPress[] = [];

  constructor() {
    for (let index = 0; index < STACK_CAPACITY; index++) this.presses.push(new KeyPress());
  }

  get newest(): KeyPress {
    return this.presses[this.count - 1];
  }

  /** A full stack forgets its oldest key. */
  push(press: KeyPress): void {
    this.remove(press.channel, press.key, ANY);
    if (this.count == STACK_CAPACITY) this.removeAt(0);
    this.presses[this.count++].copyFrom(press);
  }

  remove(channel: i32, key: i32, noteId: i32): void {
    for (let index = this.count - 1; index >= 0; index--) {
      const press = this.presses[index];
      if (matches(press.channel, press.key, press.noteId, channel, key, noteId)) this.removeAt(index);
    }
  }

  private removeAt(index: i32): void {
    this.count--;
    for (; index < this.count; index++) this.presses[index].copyFrom(this.presses[index + 1]);
  }
}

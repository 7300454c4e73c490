// Passing events that the monitor shows to an editor.
import { Refusal } from '../protocol';

/** Serials wrap here, while an f32 still counts in ones. */
const SERIAL_MASK = 0xffff;

class LastSeen {
  /** Lets a repeat of the same value be seen. */
  serial: i32 = 0;

  constructor(public value: i32) {}

  note(value: i32): void {
    this.value = value;
    this.serial = (this.serial + 1) & SERIAL_MASK;
  }
}

export const lastController = new LastSeen(-1);
export const lastRefusal = new LastSeen(Refusal.None);

// The keys that are down, oldest first.

export const ANY = -1;
const CAPACITY = 256;
/** Room for every kind of Expression. */
export const EXPRESSION_SLOTS = 16;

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
  struckSeconds: f64 = 0;
  /** Earlier strikes of this key that it replaced, and whose note-offs have yet to come. */
  olderStrikes: i32 = 0;
  /** A bit for each solo player that goes back to this key when the newer ones are up. */
  soloPlayers: i32 = 0;
  /** By Expression: the host's last value, or NaN. A solo note that comes back to the key takes them up again. */
  expressions: StaticArray<f32> = new StaticArray<f32>(EXPRESSION_SLOTS);

  matches(channel: i32, key: i32, noteId: i32): bool {
    return matches(this.channel, this.key, this.noteId, channel, key, noteId);
  }
}

class HeldKeys {
  count: i32 = 0;
  private presses: StaticArray<KeyPress> = new StaticArray<KeyPress>(CAPACITY);

  constructor() {
    for (let index = 0; index < CAPACITY; index++) this.presses[index] = new KeyPress();
  }

  get isFull(): bool {
    return this.count == CAPACITY;
  }

  at(index: i32): KeyPress {
    return this.presses[index];
  }

  /** The caller fills it. */
  add(): KeyPress {
    return this.presses[this.count++];
  }

  /** What it returns lasts until the next `add`. */
  removeAt(index: i32): KeyPress {
    const removed = this.presses[index];
    this.count--;
    for (; index < this.count; index++) this.presses[index] = this.presses[index + 1];
    this.presses[this.count] = removed;
    return removed;
  }

  /** Whether that press may sound again although it has no note now. */
  isAwaited(serial: i32): bool {
    for (let index = this.count - 1; index >= 0; index--)
      if (this.presses[index].serial == serial) return this.presses[index].soloPlayers != 0;
    return false;
  }
}

export const heldKeys = new HeldKeys();

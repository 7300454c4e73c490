// The notes that are sounding, oldest first, and the keys whose notes have all ended.
import { NOTE_BYTES, Note } from '../voice/note';
import { heldKeys } from './key-press';

/** The 64 notes of the highest polyphony, and as many again for those that are fading after a steal or an edit. */
const CAPACITY = 128;
const ENDED_CAPACITY = 256;

class Pool {
  count: i32 = 0;
  /** The addresses of all notes; the first `count` are in use. */
  private addresses: StaticArray<usize> = new StaticArray<usize>(CAPACITY);
  private endedKeys: StaticArray<i32> = new StaticArray<i32>(ENDED_CAPACITY);
  private endedIds: StaticArray<i32> = new StaticArray<i32>(ENDED_CAPACITY);
  private endedWritten: i32 = 0;
  private endedRead: i32 = 0;
  takenNoteId: i32 = -1;

  constructor() {
    const notes = heap.alloc(CAPACITY * NOTE_BYTES);
    for (let index = 0; index < CAPACITY; index++) this.addresses[index] = notes + index * NOTE_BYTES;
  }

  at(index: i32): Note {
    return changetype<Note>(this.addresses[index]);
  }

  get isFull(): bool {
    return this.count == CAPACITY;
  }

  /** The caller fills it. */
  add(): Note {
    return this.at(this.count++);
  }

  /** Cuts the fading note that is nearest to silence if need be; polyphony leaves at least half the pool to those. */
  makeRoom(): void {
    this.removeEnded();
    if (!this.isFull) return;
    let quietest = this.at(0);
    for (let index = 1; index < this.count; index++) {
      const note = this.at(index);
      if (note.isDamped && (!quietest.isDamped || note.fade < quietest.fade)) quietest = note;
    }
    quietest.ended = true;
    this.removeEnded();
  }

  removeEnded(): void {
    for (let index = 0; index < this.count;) {
      const note = this.at(index);
      if (!note.ended) {
        index++;
        continue;
      }
      this.count--;
      for (let later = index; later < this.count; later++) this.addresses[later] = this.addresses[later + 1];
      this.addresses[this.count] = changetype<usize>(note);
      this.reportIfOver(note.pressSerial, note.channel, note.key, note.noteId);
    }
  }

  /** Tells the host that a key press is over, unless one of its notes is still here or a solo note may return to it. */
  reportIfOver(pressSerial: i32, channel: i32, key: i32, noteId: i32): void {
    for (let index = 0; index < this.count; index++) if (this.at(index).pressSerial == pressSerial) return;
    if (heldKeys.isAwaited(pressSerial)) return;
    // Where nobody asks, the oldest reports are dropped.
    if (this.endedWritten - this.endedRead == ENDED_CAPACITY) this.endedRead++;
    const slot = this.endedWritten++ & (ENDED_CAPACITY - 1);
    this.endedKeys[slot] = channel * 128 + key;
    this.endedIds[slot] = noteId;
  }

  takeEndedKey(): i32 {
    if (this.endedRead == this.endedWritten) return -1;
    const slot = this.endedRead++ & (ENDED_CAPACITY - 1);
    this.takenNoteId = this.endedIds[slot];
    return this.endedKeys[slot];
  }
}

export const pool = new Pool();

// Walks the outline of a JSON text (format.ts), and words what is wrong with it.
import { writer } from '../base/buffers';
import { ENTRY_HEADER_BYTES, EntryKind, MAX_DEPTH } from './format';

/** Far longer than any path that means something. */
const MAX_PATH_BYTES = 120;
const PATH = memory.data(MAX_PATH_BYTES);
const DOT = 0x2e;
const pathEnds = new StaticArray<i32>(MAX_DEPTH + 1);

export function hasText(at: usize, length: i32, text: string): bool {
  if (length < text.length) return false;
  for (let i = 0; i < text.length; i++) if (<i32>load<u8>(at + i) != text.charCodeAt(i)) return false;
  return true;
}

class Outline {
  kind: EntryKind = EntryKind.Null;
  content: usize = 0;
  contentBytes: i32 = 0;
  /** What `take` has left of the entry's path, whose names are joined by dots. */
  rest: usize = PATH;
  restBytes: i32 = 0;
  private pathBytes: i32 = 0;
  private start: usize = 0;
  private end: usize = 0;
  private at: usize = 0;

  open(start: usize, length: i32): void {
    this.start = start;
    this.end = start + length;
    this.rewind();
  }

  rewind(): void {
    this.at = this.start;
  }

  /** Moves to the next entry. Bytes that are no entry end the outline. */
  next(): bool {
    if (this.end - this.at < <usize>ENTRY_HEADER_BYTES) return false;
    const depth = <i32>load<u8>(this.at);
    const nameBytes = load<u32>(this.at, 2);
    const contentBytes = load<u32>(this.at, 6);
    const name = this.at + ENTRY_HEADER_BYTES;
    if (depth > MAX_DEPTH || <u64>nameBytes + contentBytes > <u64>(this.end - name)) return false;
    this.kind = load<u8>(this.at, 1);
    this.content = name + nameBytes;
    this.contentBytes = contentBytes;
    this.at = this.content + contentBytes;

    let length = depth > 0 ? pathEnds[depth - 1] : 0;
    if (depth > 0 && length < MAX_PATH_BYTES) store<u8>(PATH + length++, DOT);
    const kept = min(<i32>nameBytes, MAX_PATH_BYTES - length);
    memory.copy(PATH + length, name, kept);
    this.restBytes = this.pathBytes = pathEnds[depth] = length + kept;
    this.rest = PATH;
    return true;
  }

  startsWith(text: string): bool {
    return hasText(this.rest, this.restBytes, text);
  }

  is(text: string): bool {
    return this.restBytes == text.length && this.startsWith(text);
  }

  take(text: string): bool {
    if (!this.startsWith(text)) return false;
    this.skip(text.length);
    return true;
  }

  /** Takes a name that ends in a count from 1, and its dot: "voice2." gives 1. Otherwise -1. */
  takeNumbered(name: string, count: i32): i32 {
    const digit = this.rest + name.length;
    if (this.restBytes < name.length + 2 || !this.startsWith(name) || load<u8>(digit, 1) != DOT) return -1;
    const index = <i32>load<u8>(digit) - 0x31;
    if (index < 0 || index >= count) return -1;
    this.skip(name.length + 2);
    return index;
  }

  /** The rest of the path as an index of a list, or -1 if it is none below `count`. */
  index(count: i32): i32 {
    let index = 0;
    for (let i = 0; i < this.restBytes; i++) {
      const digit = <i32>load<u8>(this.rest + i) - 0x30;
      index = 10 * index + digit;
      if (digit < 0 || digit > 9 || index >= count) return -1;
    }
    return this.restBytes > 0 ? index : -1;
  }

  /** NaN for anything but a number. */
  get number(): f64 {
    return this.kind == EntryKind.Number && this.contentBytes == 8 ? load<f64>(this.content) : NaN;
  }

  says(text: string): bool {
    return this.kind == EntryKind.Text && this.contentBytes == text.length && hasText(this.content, text.length, text);
  }

  /** Starts a message about the entry in the output buffer. Always false. */
  refuse(complaint: string): bool {
    writer.clear().text('"');
    for (let i = 0; i < this.pathBytes; i++) {
      const code = <i32>load<u8>(PATH + i);
      writer.character(code >= 0x20 && code < 0x7f ? code : 0x3f);
    }
    writer.text('" ').text(complaint);
    return false;
  }

  refuseAsUnknown(): bool {
    return this.refuse('has no meaning here. It is misspelt, or the preset needs a newer Foldline.');
  }

  /** Copies a text that has at most `room` bytes and no zero. */
  copyText(to: usize, room: i32): bool {
    if (this.kind != EntryKind.Text) return this.refuse('must be text.');
    if (this.contentBytes > room) {
      this.refuse('is too long: there is room for ');
      writer.integer(max(room, 0)).text(' bytes of UTF-8.');
      return false;
    }
    for (let i = 0; i < this.contentBytes; i++) {
      if (load<u8>(this.content + i) < 0x20) return this.refuse('must be one line of text.');
    }
    memory.copy(to, this.content, this.contentBytes);
    return true;
  }

  private skip(bytes: i32): void {
    this.rest += bytes;
    this.restBytes -= bytes;
  }
}

export const entry = new Outline();

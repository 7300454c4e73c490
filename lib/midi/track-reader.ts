// The events of a Standard MIDI File's tracks. The midi-file package gives up at the first oddity, and old files have many.
import { concatBytes, hasBytesAt } from '../bytes';
import { InputError } from '../input-error';

export type TrackEvent = { tick: number } & ({ message: Uint8Array | number[] } | { microsecondsPerBeat: number });

export interface Track {
  events: TrackEvent[];
  endTick: number;
  /** Why the rest of it could not be read. */
  damage?: string;
}

/** The bytes of events that a file may still have, besides the data of SysEx and texts. */
export interface EventBudget {
  bytes: number;
}

/** An event of two bytes takes a hundred times that in memory. */
export const MAX_EVENT_BYTES = 4 << 20;

const [SYSEX, ESCAPE, CLOCK, ACTIVE_SENSING, META] = [0xf0, 0xf7, 0xf8, 0xfe, 0xff];
const [END_OF_TRACK, TEMPO] = [0x2f, 0x51];
export const TRACK_END = [META, END_OF_TRACK, 0];
/** A time code quarter frame, a song position and a song select. The other system messages have no data. */
const SYSTEM_DATA_BYTES: Record<number, number> = { 0xf1: 1, 0xf2: 2, 0xf3: 1 };
const LARGEST_NUMBER = 0x0fffffff;

const dataBytesOf = (status: number): number =>
  status >= SYSEX ? (SYSTEM_DATA_BYTES[status] ?? 0) : status >= 0xc0 && status < 0xe0 ? 1 : 2;

class Damage extends Error {}

class TrackReader {
  readonly events: TrackEvent[] = [];
  tick = 0;
  private at = 0;
  /** SysEx and meta events should cancel it, but many sequencers carried it on across them. */
  private runningStatus = 0;
  private packets: ArrayLike<number>[] = [];
  private packetTick = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly budget: EventBudget,
  ) {}

  readEvents(): void {
    const { bytes } = this;
    // What follows the end of a track is padding, unless it comes to an end of its own.
    const hasLastEnd = hasBytesAt(bytes, bytes.length - TRACK_END.length, TRACK_END);
    while (this.at < bytes.length) {
      const tick = this.tick + this.number('an event has an impossible time');
      if (this.at >= bytes.length) return;
      const isEnd = this.readEvent(tick);
      this.tick = tick;
      if (isEnd && !hasLastEnd) return;
    }
  }

  /** SysEx that was cut into packets comes out as one message, at the time of its last packet. */
  flushSysex(): void {
    if (this.packets.length > 0) this.events.push({ tick: this.packetTick, message: concatBytes(this.packets) });
    this.packets = [];
  }

  /** Returns whether it was the end of the track. */
  private readEvent(tick: number): boolean {
    const status = this.bytes[this.at] < 0x80 ? this.runningStatus : this.byte();
    if (status === 0) throw new Damage('an event has no status');
    if (status === META) return this.readMeta(tick);
    if (status === SYSEX || status === ESCAPE) this.readPacket(tick, status);
    else this.readMessage(tick, status);
    return false;
  }

  private readMeta(tick: number): boolean {
    const type = this.byte();
    // Some writers leave the length off the last event.
    if (type === END_OF_TRACK && this.at === this.bytes.length) return true;
    const data = this.block();
    // The specification lets a meta event grow, and tells readers to ignore the extra bytes.
    const microsecondsPerBeat = data.length < 3 ? 0 : (data[0] << 16) | (data[1] << 8) | data[2];
    if (type === TEMPO && microsecondsPerBeat > 0) this.events.push({ tick, microsecondsPerBeat });
    return type === END_OF_TRACK;
  }

  private readMessage(tick: number, status: number): void {
    const message = [status];
    while (message.length <= dataBytesOf(status)) {
      const byte = this.byte();
      // A sequencer that stored the cable's bytes as they came has these anywhere.
      if (byte !== CLOCK && byte !== ACTIVE_SENSING) message.push(byte);
    }
    if (status >= SYSEX) return;
    this.runningStatus = status;
    // Editing could push a velocity or a controller past its top.
    if (message[2] > 0x7f) message[2] = 0x7f;
    if (message[1] < 0x80) this.events.push({ tick, message });
  }

  /** An F7 event goes on with an open message. Otherwise it holds raw bytes, which may be messages of their own. */
  private readPacket(tick: number, status: number): void {
    const data = this.block(true);
    const hasOwnStart = data[0] === SYSEX;
    if (status === SYSEX || hasOwnStart) this.flushSysex();
    else if (this.packets.length === 0) return this.addEscaped(tick, data);
    if (status === SYSEX && !hasOwnStart) this.packets.push([SYSEX]);
    this.packets.push(data);
    this.packetTick = tick;
    if (data.at(-1) === ESCAPE) this.flushSysex();
  }

  private addEscaped(tick: number, data: Uint8Array): void {
    let message: number[] = [];
    this.spend(data.length);
    for (const byte of data) {
      if (byte >= CLOCK) continue;
      if (byte >= 0x80) message = byte < SYSEX ? [byte] : [];
      else if (message.length > 0) message.push(byte);
      if (message.length === 0 || message.length <= dataBytesOf(message[0])) continue;
      this.events.push({ tick, message });
      message = [message[0]];
    }
  }

  /** A length and its bytes. Part of a dump is still worth having. */
  private block(mayBeShort = false): Uint8Array {
    const length = this.number('an event has an impossible length');
    const data = this.bytes.subarray(this.at, this.at + length);
    if (data.length < length && !mayBeShort) throw new Damage('an event is cut short');
    this.at += length;
    return data;
  }

  private number(complaint: string): number {
    let value = 0;
    for (let byte = 0x80; byte >= 0x80; value = value * 128 + (byte & 0x7f)) {
      byte = this.byte();
      if (value * 128 > LARGEST_NUMBER) throw new Damage(complaint);
    }
    return value;
  }

  private byte(): number {
    if (this.at >= this.bytes.length) throw new Damage('an event is cut short');
    this.spend(1);
    return this.bytes[this.at++];
  }

  private spend(bytes: number): void {
    if ((this.budget.bytes -= bytes) >= 0) return;
    throw new InputError(`The MIDI file has more than ${MAX_EVENT_BYTES >> 20} MB of events besides SysEx.`);
  }
}

/** `bytes` are those of a track's chunk, without its header. Whatever comes before any damage is kept. */
export function readTrack(bytes: Uint8Array, budget: EventBudget): Track {
  const reader = new TrackReader(bytes, budget);
  let damage: string | undefined;
  try {
    reader.readEvents();
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    damage = error.message;
  }
  reader.flushSysex();
  return { events: reader.events, endTick: reader.tick, damage };
}

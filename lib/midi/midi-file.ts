// Standard MIDI Files as tracks of raw messages. The midi-file package parses the events; this finds the chunks, so that
// a RIFF or MacBinary wrapper, a foreign chunk or one broken track does not cost the whole file.
import { parseMidi, type MidiEvent, type MidiHeader } from 'midi-file';
import { asciiBytes, concatBytes, findBytes } from '../bytes';

export type TrackEvent = { tick: number } & ({ message: Uint8Array | number[] } | { microsecondsPerBeat: number });

export interface Track {
  events: TrackEvent[];
  endTick: number;
}

export interface MidiFile {
  header: MidiHeader;
  tracks: Track[];
  warnings: string[];
}

const HEADER_MARK = asciiBytes('MThd\0\0\0');
const TRACK_MARK = asciiBytes('MTrk');
const CHUNK_HEADER_BYTES = 8;
const HEADER_BYTES = CHUNK_HEADER_BYTES + 6;
const ONE_TRACK_HEADER = concatBytes([HEADER_MARK, [6, 0, 0, 0, 1, 0, 96]]);

/** The parser trusts event lengths, and one that overflows to a negative number would send it round for ever. */
class ForwardOnlyBytes extends Uint8Array {
  override slice(start = 0, end = this.length): Uint8Array<ArrayBuffer> {
    if (end < start) throw new RangeError('an event has an impossible length');
    return this.subarray(start, end);
  }
}

export function isMidiFile(bytes: Uint8Array): boolean {
  const at = findBytes(bytes, HEADER_MARK);
  return at >= 0 && at + HEADER_BYTES <= bytes.length;
}

function channelMessage(event: MidiEvent): number[] | undefined {
  switch (event.type) {
    case 'noteOff':
      return [0x80 | event.channel, event.noteNumber, event.velocity];
    case 'noteOn':
      return [0x90 | event.channel, event.noteNumber, event.velocity];
    case 'noteAftertouch':
      return [0xa0 | event.channel, event.noteNumber, event.amount];
    case 'controller':
      return [0xb0 | event.channel, event.controllerType, event.value];
    case 'programChange':
      return [0xc0 | event.channel, event.programNumber];
    case 'channelAftertouch':
      return [0xd0 | event.channel, event.amount];
    case 'pitchBend':
      return [0xe0 | event.channel, (event.value + 0x2000) & 0x7f, (event.value + 0x2000) >> 7];
    default:
      return undefined;
  }
}

/** SysEx that was cut into packets comes out as one message, at the time of its last packet. */
function toTrack(parsed: MidiEvent[]): Track {
  const events: TrackEvent[] = [];
  let tick = 0;
  let packets: ArrayLike<number>[] = [];
  let packetTick = 0;
  const flush = (): void => {
    if (packets.length > 0) events.push({ tick: packetTick, message: concatBytes(packets) });
    packets = [];
  };
  for (const event of parsed) {
    if (event.deltaTime < 0) throw new RangeError('an event has an impossible time');
    tick += event.deltaTime;
    const message = channelMessage(event);
    if (message?.slice(1).every((byte) => byte < 0x80)) events.push({ tick, message });
    if (event.type === 'setTempo') events.push({ tick, microsecondsPerBeat: event.microsecondsPerBeat });
    if (event.type !== 'sysEx' && event.type !== 'endSysEx') continue;
    // An F7 event goes on with an open message. Otherwise it holds raw bytes, which may be a message of their own.
    const hasOwnStart = event.data[0] === 0xf0;
    if (event.type === 'sysEx' || hasOwnStart) flush();
    else if (packets.length === 0) continue;
    if (event.type === 'sysEx' && !hasOwnStart) packets.push([0xf0]);
    packets.push(event.data);
    packetTick = tick;
    if (event.data[event.data.length - 1] === 0xf7) flush();
  }
  flush();
  return { events, endTick: tick };
}

/** `bytes` must pass `isMidiFile`. */
export function parseMidiFile(bytes: Uint8Array): MidiFile {
  const headerAt = findBytes(bytes, HEADER_MARK);
  const { header } = parseMidi(bytes.subarray(headerAt, headerAt + HEADER_BYTES));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tracks: Track[] = [];
  const warnings: string[] = [];
  let trackNumber = 0;
  let at = findBytes(bytes, TRACK_MARK, headerAt);
  while (at >= 0 && at + CHUNK_HEADER_BYTES <= bytes.length) {
    const end = at + CHUNK_HEADER_BYTES + view.getUint32(at + 4);
    trackNumber++;
    if (end > bytes.length) warnings.push(`The MIDI file is cut short in track ${trackNumber}.`);
    try {
      const alone = new ForwardOnlyBytes(concatBytes([ONE_TRACK_HEADER, bytes.subarray(at, end)]));
      tracks.push(toTrack(parseMidi(alone).tracks[0]));
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      warnings.push(`Track ${trackNumber} of the MIDI file is damaged and was left out (${cause}).`);
    }
    at = findBytes(bytes, TRACK_MARK, end);
  }
  if (trackNumber < header.numTracks) {
    warnings.push(`The MIDI file has only ${trackNumber} of its ${header.numTracks} tracks.`);
  }
  return { header, tracks, warnings };
}

/** The SysEx of all tracks, in the order in which it would be played. */
export function readSysexOfMidiFile(bytes: Uint8Array): { messages: ArrayLike<number>[]; warnings: string[] } {
  const { header, tracks, warnings } = parseMidiFile(bytes);
  const events = tracks.flatMap((track) => track.events);
  if (header.format !== 2) events.sort((a, b) => a.tick - b.tick);
  const messages = events.flatMap((event) => ('message' in event && event.message[0] === 0xf0 ? [event.message] : []));
  return { messages, warnings };
}

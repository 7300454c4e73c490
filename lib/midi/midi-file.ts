// Standard MIDI Files as tracks of raw messages. The midi-file package parses the events; this finds the chunks, so that
// a RIFF or MacBinary wrapper, a foreign chunk or one broken track does not cost the whole file.
import type { MidiEvent, MidiHeader } from 'midi-file';
import { asciiBytes, concatBytes, findBytes } from '../bytes';
import { InputError } from '../input-error';
import { CHUNK_HEADER_BYTES, EventParser, HEADER_BYTES, HEADER_MARK, parseHeader } from './event-parser';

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

const TRACK_MARK = asciiBytes('MTrk');
/** As many as a header can count. */
const MAX_TRACKS = 0xffff;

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
    tick += event.deltaTime;
    const message = channelMessage(event);
    if (message?.slice(1).every((byte) => byte < 0x80)) events.push({ tick, message });
    // A tempo that is cut short is not a number.
    if (event.type === 'setTempo' && !Number.isNaN(event.microsecondsPerBeat))
      events.push({ tick, microsecondsPerBeat: event.microsecondsPerBeat });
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
  const header = parseHeader(bytes.subarray(headerAt));
  const parser = new EventParser();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tracks: Track[] = [];
  const warnings: string[] = [];
  let trackNumber = 0;
  let at = findBytes(bytes, TRACK_MARK, headerAt);
  while (at >= 0 && at + CHUNK_HEADER_BYTES <= bytes.length) {
    const end = at + CHUNK_HEADER_BYTES + view.getUint32(at + 4);
    if (++trackNumber > MAX_TRACKS) throw new InputError(`The MIDI file has more than ${MAX_TRACKS} tracks.`);
    if (end > bytes.length) warnings.push(`The MIDI file is cut short in track ${trackNumber}.`);
    const events = parser.parse(bytes.subarray(at, end));
    if (typeof events !== 'string') tracks.push(toTrack(events));
    else warnings.push(`Track ${trackNumber} of the MIDI file is damaged and was left out (${events}).`);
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

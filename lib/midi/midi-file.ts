// Standard MIDI Files as tracks of raw messages. This finds the chunks, so that a RIFF or MacBinary wrapper, a foreign
// chunk, a wrong length or one broken track does not cost the whole file.
import { asciiBytes, findBytes, hasBytesAt } from '../bytes';
import { InputError } from '../input-error';
import { MAX_EVENT_BYTES, readTrack, TRACK_END, type Track } from './track-reader';

export interface MidiHeader {
  format: number;
  trackCount: number;
  /** Ticks a beat; or, with the top bit set, minus the frames a second and then the ticks a frame. */
  division: number;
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
/** As many as a header can count. */
const MAX_TRACKS = 0xffff;
const MOST_FOREIGN_CHUNKS = 64;

export function isMidiFile(bytes: Uint8Array): boolean {
  const at = findBytes(bytes, HEADER_MARK);
  return at >= 0 && at + HEADER_BYTES <= bytes.length;
}

function statedEnd(bytes: Uint8Array, chunkAt: number): number {
  const length = bytes.subarray(chunkAt + 4, chunkAt + CHUNK_HEADER_BYTES).reduce((sum, byte) => sum * 256 + byte, 0);
  return chunkAt + CHUNK_HEADER_BYTES + length;
}

/** Foreign chunks are skipped by their lengths, since they may hold anything. Where those lead nowhere, it searches. */
function nextTrack(bytes: Uint8Array, from: number): number {
  let at = from;
  for (let skipped = 0; skipped < MOST_FOREIGN_CHUNKS && at < bytes.length; skipped++) {
    if (hasBytesAt(bytes, at, TRACK_MARK)) return at;
    at = statedEnd(bytes, at);
  }
  return at === bytes.length ? -1 : findBytes(bytes, TRACK_MARK, from);
}

/** Some sequencers wrote a length that is a little off, or left it at 0. */
function trackEnd(bytes: Uint8Array, at: number): number {
  const end = statedEnd(bytes, at);
  const isRight = hasBytesAt(bytes, end - TRACK_END.length, TRACK_END) || hasBytesAt(bytes, end, TRACK_MARK);
  if (isRight || end === bytes.length) return end;
  const next = findBytes(bytes, TRACK_MARK, at + CHUNK_HEADER_BYTES);
  return next < 0 ? bytes.length : next;
}

/** `bytes` must pass `isMidiFile`. */
export function parseMidiFile(bytes: Uint8Array): MidiFile {
  const headerAt = findBytes(bytes, HEADER_MARK);
  const view = new DataView(bytes.buffer, bytes.byteOffset + headerAt + CHUNK_HEADER_BYTES);
  const header = { format: view.getUint16(0), trackCount: view.getUint16(2), division: view.getUint16(4) };
  const budget = { bytes: MAX_EVENT_BYTES };
  const tracks: Track[] = [];
  const warnings: string[] = [];
  const hasTrackNext = hasBytesAt(bytes, headerAt + HEADER_BYTES, TRACK_MARK);
  let at = hasTrackNext ? headerAt + HEADER_BYTES : nextTrack(bytes, statedEnd(bytes, headerAt));
  while (at >= 0 && at + CHUNK_HEADER_BYTES <= bytes.length) {
    if (tracks.length === MAX_TRACKS) throw new InputError(`The MIDI file has more than ${MAX_TRACKS} tracks.`);
    const end = trackEnd(bytes, at);
    const track = readTrack(bytes.subarray(at + CHUNK_HEADER_BYTES, end), budget);
    tracks.push(track);
    const isCutShort =
      end === bytes.length && statedEnd(bytes, at) > end && !hasBytesAt(bytes, end - TRACK_END.length, TRACK_END);
    if (isCutShort) warnings.push(`The MIDI file is cut short in track ${tracks.length}.`);
    else if (track.damage)
      warnings.push(`Track ${tracks.length} of the MIDI file is damaged, and its rest was left out (${track.damage}).`);
    at = nextTrack(bytes, end);
  }
  if (tracks.length < header.trackCount) {
    warnings.push(`The MIDI file has only ${tracks.length} of its ${header.trackCount} tracks.`);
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

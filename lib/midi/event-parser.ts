// The midi-file package, kept within bounds. It trusts what it reads, and throws whatever comes of that.
import { parseMidi, type MidiEvent, type MidiHeader } from 'midi-file';
import { asciiBytes, concatBytes } from '../bytes';
import { InputError } from '../input-error';

export const HEADER_MARK = asciiBytes('MThd\0\0\0');
export const CHUNK_HEADER_BYTES = 8;
const HEADER_DATA_BYTES = 6;
export const HEADER_BYTES = CHUNK_HEADER_BYTES + HEADER_DATA_BYTES;
const ONE_TRACK_HEADER = concatBytes([HEADER_MARK, [HEADER_DATA_BYTES, 0, 0, 0, 1, 0, 96]]);
/** Without the data of SysEx and texts. An event of two bytes takes a hundred times that in memory. */
const MAX_EVENT_BYTES = 4 << 20;

/** `chunk` starts at the header's mark. The length that it states does not matter. */
export function parseHeader(chunk: Uint8Array): MidiHeader {
  return parseMidi(concatBytes([HEADER_MARK, [HEADER_DATA_BYTES], chunk.subarray(CHUNK_HEADER_BYTES, HEADER_BYTES)]))
    .header;
}

/** For the tracks of one file. */
export class EventParser {
  private eventBytes = 0;

  /** The events of a track's chunk, or what is wrong with it. */
  parse(chunk: Uint8Array): MidiEvent[] | string {
    const file = concatBytes([ONE_TRACK_HEADER, chunk]);
    const events = this.watched(file.subarray(HEADER_BYTES + CHUNK_HEADER_BYTES));
    const slice = (start: number, end: number): Uint8Array =>
      start === HEADER_BYTES + CHUNK_HEADER_BYTES ? events : file.subarray(start, end);
    try {
      const [track] = parseMidi(Object.assign(file, { slice })).tracks;
      return track.some(({ deltaTime }) => deltaTime < 0) ? 'an event has an impossible time' : track;
    } catch (error) {
      if (error instanceof InputError) throw error;
      // The package's own complaints are strings. Any other comes from a length, such as that of an endless text.
      return typeof error === 'string' ? error : 'an event has an impossible length';
    }
  }

  private watched(events: Uint8Array): Uint8Array {
    const slice = (start: number, end: number): Uint8Array => {
      // A length that overflows to a negative number would send the parser round for ever.
      if (end < start) throw new RangeError('a negative length');
      return events.subarray(start, end);
    };
    return new Proxy(events, {
      get: (bytes, key) => {
        if (key === 'slice') return slice;
        if (++this.eventBytes > MAX_EVENT_BYTES) {
          throw new InputError(`The MIDI file has more than ${MAX_EVENT_BYTES >> 20} MB of events besides SysEx.`);
        }
        return Reflect.get(bytes, key);
      },
    });
  }
}

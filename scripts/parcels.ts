// Wraps long SysEx messages in short ones, which plugin-host/core/parcel.h unwraps. docs/daw.md has the format.
import { writeMidi, type MidiEvent } from 'midi-file';

const SIGNATURE = [0x7d, 0x46, 0x4c, 0x01];
const FIRST = 1;
const LAST = 2;
/** Ardour's smallest MIDI buffer holds 8 kB, and it has to hold all that falls into one block. */
const PIECE_BYTES = 2000;
const TICKS_PER_BEAT = 960;
const TICKS_APART = TICKS_PER_BEAT / 8;

/** `message` runs from F0 to F7, and so does each result. A short one is left as it is. */
export function toParcels(message: Uint8Array): Uint8Array[] {
  const body = message.subarray(1, -1);
  const count = Math.ceil(body.length / PIECE_BYTES);
  if (count <= 1) return [message];
  return Array.from({ length: count }, (_, index) => {
    const place = (index === 0 ? FIRST : 0) | (index === count - 1 ? LAST : 0);
    return Uint8Array.from([0xf0, ...SIGNATURE, place, ...body.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES), 0xf7]);
  });
}

export function splitMessages(sysex: Uint8Array): Uint8Array[] {
  const ends = [...sysex.keys()].filter((at) => sysex[at] === 0xf7);
  return ends.map((end, index) => new Uint8Array(sysex.subarray(index === 0 ? 0 : ends[index - 1] + 1, end + 1)));
}

/** A MIDI file that sends clean SysEx as parcels, a 32nd note apart. A whole bank fills one 4/4 bar. */
export function parcelClip(sysex: Uint8Array): Uint8Array {
  const events = splitMessages(sysex)
    .flatMap(toParcels)
    .map((parcel): MidiEvent => ({ deltaTime: TICKS_APART, type: 'sysEx', data: parcel.subarray(1) }));
  const track: MidiEvent[] = [...events, { deltaTime: TICKS_APART, meta: true, type: 'endOfTrack' }];
  return Uint8Array.from(writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT }, tracks: [track] }));
}

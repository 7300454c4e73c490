// Long SysEx messages as parcels (dsp/sysex/parcel-format.ts), and back.
import { writeMidi, type MidiEvent } from 'midi-file';
import { END, START } from '../../dsp/sysex/format';
import { FIRST_PARCEL, LAST_PARCEL, PARCEL_SIGNATURE } from '../../dsp/sysex/parcel-format';
import { concatBytes, hasBytesAt } from '../bytes';

const PLACE_AT = 1 + PARCEL_SIGNATURE.length;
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
    const place = (index === 0 ? FIRST_PARCEL : 0) | (index === count - 1 ? LAST_PARCEL : 0);
    return Uint8Array.from([
      START,
      ...PARCEL_SIGNATURE,
      place,
      ...body.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
      END,
    ]);
  });
}

/** A MIDI file that sends the messages as parcels, a 32nd note apart. A whole bank fills one 4/4 bar. */
export function parcelClip(messages: readonly Uint8Array[]): Uint8Array {
  const events = messages
    .flatMap(toParcels)
    .map((parcel): MidiEvent => ({ deltaTime: TICKS_APART, type: 'sysEx', data: parcel.subarray(1) }));
  const track: MidiEvent[] = [...events, { deltaTime: TICKS_APART, meta: true, type: 'endOfTrack' }];
  return Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT }, tracks: [track] }),
  );
}

/** A stream of MIDI bytes with its parcels joined into the messages that they carry. */
export function withoutParcels(stream: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (let at = stream.indexOf(START); at >= 0; at = stream.indexOf(START, at + 1)) {
    if (at < copied || !hasBytesAt(stream, at + 1, PARCEL_SIGNATURE)) continue;
    const end = stream.indexOf(END, at);
    if (end < 0) break;
    const place = stream[at + PLACE_AT];
    pieces.push(
      stream.subarray(copied, place & FIRST_PARCEL ? at + 1 : at),
      stream.subarray(at + PLACE_AT + 1, place & LAST_PARCEL ? end + 1 : end),
    );
    copied = end + 1;
  }
  return copied === 0 ? stream : concatBytes([...pieces, stream.subarray(copied)]);
}

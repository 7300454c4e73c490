// Cuts a MIDI byte stream into Casio's messages and what lies between them. It goes by the header, not by F0 and F7,
// because either may be missing.
import { CASIO, CHANNEL_BASE, END, START } from '../../../dsp/sysex/format';
import { hasBytesAt } from '../../bytes';
import { CZ_VOICE_CODES, MODELS, type Model } from '../sysex';

export interface CasioMessage {
  model: Model;
  /** From the command byte up to the next F7, F0 or header. */
  body: Uint8Array;
  isClosed: boolean;
  /** The body and all that follows it up to the next header, in case the F7 or F0 was a spoiled byte. */
  rest: Uint8Array;
}

const HEADER_BYTES = 4;
const FIRST_REAL_TIME = 0xf8;
const MODEL_NAMES = Object.keys(MODELS) as Model[];

export function withoutRealTime(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] < FIRST_REAL_TIME) kept[length++] = bytes[i];
  return kept.subarray(0, length);
}

function findHeader(stream: Uint8Array, from: number): { at: number; model: Model } | undefined {
  for (let at = stream.indexOf(CASIO, from); at >= 0; at = stream.indexOf(CASIO, at + 1)) {
    if ((stream[at + 3] & 0xf0) !== CHANNEL_BASE) continue;
    const model = MODEL_NAMES.find((name) => hasBytesAt(stream, at + 1, MODELS[name]));
    // Without F0, four bytes could be chance, as inside another maker's dump. A record's code and nibbles settle it,
    // as does the F7 of a short message.
    const isRecordOrBulk = stream.subarray(at + HEADER_BYTES + 2, at + HEADER_BYTES + 34).every((byte) => byte <= 15);
    const hasRecords = model === 'vz' || (model === 'cz' && CZ_VOICE_CODES.includes(stream[at + HEADER_BYTES]));
    const isShort = model === 'vz' && stream.subarray(at + HEADER_BYTES + 1, at + HEADER_BYTES + 5).includes(END);
    if (model && (stream[at - 1] === START || isShort || (hasRecords && isRecordOrBulk))) return { at, model };
  }
  return undefined;
}

/** `stream` has no real-time bytes. `lead` is what comes before the first header. */
export function splitMessages(stream: Uint8Array): { lead: Uint8Array; messages: Iterable<CasioMessage> } {
  const first = findHeader(stream, 0);
  function* messages(): Generator<CasioMessage> {
    for (let header = first; header;) {
      const next = findHeader(stream, header.at + HEADER_BYTES);
      const rest = stream.subarray(header.at + HEADER_BYTES, next?.at);
      const end = rest.findIndex((byte) => byte === END || byte === START);
      yield { model: header.model, body: end < 0 ? rest : rest.subarray(0, end), isClosed: rest[end] === END, rest };
      header = next;
    }
  }
  return { lead: stream.subarray(0, first?.at), messages: messages() };
}

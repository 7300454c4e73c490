// Voices of the Casio CZ series, which are read as the nearest VZ voices.
import { NAME_BYTES, SLOT_COUNT } from '../../../dsp/state/layout';
import { CHANNEL_BASE } from '../../../dsp/sysex/format';
import { convertCzVoice } from '../../cz/convert';
import { CZ1_VOICE_BYTES, CZ_VOICE_BYTES, readCzVoice } from '../../cz/voice';
import type { EngineSource } from '../../engine/engine';
import { counted, quoted } from '../../text';
import { emptyBank, singleItem, type Bank, type Contents } from '../contents';
import { MAX_CZ_VOICES, type Budget } from '../limits';
import { slotLabel } from '../records';
import { CZ_VOICE_CODES } from '../sysex';
import { voiceRecord } from '../voice-record';
import type { CasioMessage } from './messages';

const [, TO_CZ1, FROM_INSTRUMENT] = CZ_VOICE_CODES;
/** The computer's go-ahead, which a capture of both directions has between the header and the data. */
const GO_AHEAD = 0x31;
/** The handshake around a transfer has the same codes, and at most this much after them. */
const LONGEST_HANDSHAKE_BYTES = 8;
/** The CZ's edit buffer, in place of a program number. */
const SOUND_AREA = 0x60;
const NIBBLE_COUNTS = [2 * CZ1_VOICE_BYTES, 2 * CZ_VOICE_BYTES];

/** `body` starts at the command byte. */
export function isCzVoice(body: Uint8Array): boolean {
  return CZ_VOICE_CODES.includes(body[0]) && body.length > LONGEST_HANDSHAKE_BYTES;
}

/** The program number that a CZ stores the voice under, unless it is only to be played. */
export function czDumpProgram([code, program]: Uint8Array): number | undefined {
  return code === FROM_INSTRUMENT || program === SOUND_AREA ? undefined : program;
}

/** The record, or what is wrong with it. There is no checksum, so only the length shows that nothing was lost. */
function decode({ body, isClosed }: CasioMessage): Uint8Array | string {
  const [code] = body;
  let data = body.subarray(code === FROM_INSTRUMENT ? 1 : 2);
  if ((data[0] & 0xf0) === CHANNEL_BASE && data[1] === GO_AHEAD) data = data.subarray(2);
  // Some librarians keep the instrument's code and add a slot number.
  else if (code === FROM_INSTRUMENT && data[0] > 15) data = data.subarray(1);
  const run = data.findIndex((byte) => byte > 15);
  const nibbles = run < 0 ? data.length : run;
  // Without its F7, a message runs on into whatever pads the file.
  const expected = NIBBLE_COUNTS[code === TO_CZ1 ? 0 : 1];
  const count = NIBBLE_COUNTS.find((length) => length === (isClosed ? data.length : nibbles)) ?? expected;
  if (isClosed ? data.length !== count : data.length < count)
    return `it has ${data.length} data bytes instead of ${count}`;
  if (nibbles < count) return 'it holds a byte that is not a nibble';
  return new Uint8Array(count / 2).map((_, i) => data[2 * i] | (data[2 * i + 1] << 4));
}

/** As far as a VZ's panel could spell it. A closing number survives the cut, since it often tells the files apart. */
function nameFromFile(path: string): string {
  const stem = path.replace(/^.*[/\\]/s, '').replace(/\.\w{1,5}$/, '');
  const spelt = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[^A-Z0-9.-]+/g, ' ')
    .trim();
  const number = / ?\d{1,4}$/.exec(spelt)?.[0] ?? '';
  return (
    spelt
      .slice(0, spelt.length - number.length)
      .slice(0, NAME_BYTES - number.length)
      .trimEnd() + number
  );
}

/** Takes all the CZ voices of one stream. Several fill banks in their order, and a damaged one leaves its slot empty. */
export function readCzVoices(
  messages: readonly CasioMessage[],
  engine: EngineSource,
  budget: Budget,
  into: Contents,
  fileName = '',
): void {
  const banks: Bank[] = [];
  const warnings: string[] = [];
  let count = 0;
  const taken = messages.slice(0, budget.czVoices);
  budget.czVoices -= taken.length;
  taken.forEach((message, index) => {
    const [bank, slot] = [Math.floor(index / SLOT_COUNT), index % SLOT_COUNT];
    const place = messages.length > 1 ? `${bank > 0 ? `${bank + 1}:` : ''}${slotLabel(slot)} ` : '';
    const decoded = decode(message);
    if (typeof decoded === 'string') {
      warnings.push(`The Casio CZ voice ${place && `for ${place}`}is damaged and was left out: ${decoded}.`);
      return;
    }
    const { fields, approximations, isSilent, ...converted } = convertCzVoice(readCzVoice(decoded));
    const name =
      converted.name ||
      (messages.length === 1 && nameFromFile(fileName)) ||
      `CZ ${isSilent ? 'EMPTY' : 'VOICE'} ${String(index + 1).padStart(2, '0')}`;
    const record = voiceRecord(name, fields, engine);
    if (messages.length > 1) (banks[bank] ??= emptyBank()).voice[slot] = record;
    else into.items.push(singleItem('voice', record));
    count++;
    warnings.push(
      `${place}${quoted(name)} ${isSilent ? 'is silent, as on a CZ' : `approximates: ${approximations.join(', ')}`}.`,
    );
  });
  into.items.push(...banks.filter(Boolean));
  if (count > 0) into.warnings.push(`Converted ${counted(count, 'Casio CZ voice')} to the nearest that a VZ can play.`);
  if (messages.length > taken.length) {
    into.warnings.push(
      `A file can bring ${MAX_CZ_VOICES} CZ voices, so the last ${messages.length - taken.length} were left out.`,
    );
  }
  into.warnings.push(...warnings);
}

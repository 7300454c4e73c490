// Reads a stream of MIDI bytes: a .syx file, or what a MIDI file or hexadecimal text holds.
import { PART_COUNT } from '../../../dsp/state/layout';
import { BankKind, END, Message, NORMAL_BUFFER, START } from '../../../dsp/sysex/format';
import { hasBytesAt } from '../../bytes';
import type { EngineSource } from '../../engine/engine';
import { withoutParcels } from '../../midi/parcels';
import { emptyContents, type Contents, type Item } from '../contents';
import { spend, type Budget } from '../limits';
import { decodeRecord, recordName, SOUND_KINDS, wireBytes, type RecordKind, type SoundKind } from '../records';
import { SETTING_NAMES, SETTINGS } from '../settings';
import { badChecksumWarning, isNibbleStretch, readBulk } from './bulk';
import { isCzVoice, readCzVoices } from './cz';
import { findOtherMakers } from './makers';
import { splitMessages, withoutRealTime, type CasioMessage } from './messages';

const SINGLE_KINDS: Partial<Record<number, RecordKind>> = {
  [Message.Voice]: 'voice',
  [Message.Operation]: 'operation',
  [Message.Multi]: 'multi',
};
const ANNOUNCED_KINDS: Partial<Record<number, SoundKind[]>> = {
  [BankKind.Voices]: ['voice'],
  [BankKind.Operations]: ['operation'],
};
const HANDSHAKES = [Message.Close, Message.Ok, Message.Error];
const SINGLE_HEADER_BYTES = 2;

function readSingle(kind: RecordKind, { body, isClosed }: CasioMessage, into: Contents): void {
  const what = kind === 'multi' ? 'Multi Channel set-up' : `single ${kind}`;
  const decoded = decodeRecord(kind, body, SINGLE_HEADER_BYTES);
  const length = body.length - SINGLE_HEADER_BYTES;
  // With a bad checksum, only the length shows that the nibbles are in their places.
  if (!decoded || (!decoded.hasGoodChecksum && isClosed && length !== wireBytes(kind))) {
    const cause =
      length === wireBytes(kind)
        ? 'it holds a byte that is not a nibble'
        : `it has ${Math.max(0, length)} data bytes instead of ${wireBytes(kind)}`;
    into.warnings.push(`A ${what} is damaged and was left out: ${cause}.`);
    return;
  }
  const { record } = decoded;
  if (!decoded.hasGoodChecksum) {
    into.warnings.push(badChecksumWarning(`the ${what}`, kind === 'multi' ? undefined : recordName(kind, record)));
  }
  const part = body[1] > NORMAL_BUFFER && body[1] <= NORMAL_BUFFER + PART_COUNT ? body[1] - NORMAL_BUFFER : 0;
  into.items.push(kind === 'voice' ? { type: kind, part, record } : { type: kind, record });
}

function readSetting({ model, body }: CasioMessage): Item | undefined {
  const name = SETTING_NAMES.find((key) => SETTINGS[key].model === model && hasBytesAt(body, 0, SETTINGS[key].prefix));
  if (!name) return undefined;
  const { prefix, isSigned } = SETTINGS[name];
  const [first, second] = body.subarray(prefix.length);
  const isValid = isSigned ? first <= 15 && second <= 15 : first <= 0x7f;
  return isValid ? { type: 'setting', name, code: isSigned ? first * 16 + second : first } : undefined;
}

function readData(
  { body, isClosed, rest }: CasioMessage,
  kinds: readonly SoundKind[] | undefined,
  into: Contents,
): void {
  const goesOn = isNibbleStretch(rest.subarray(body.length + 1)) && rest.length - body.length > wireBytes('operation');
  if (!goesOn) return readBulk(body.subarray(1), { hasHeader: true, isClosed, kinds }, into);
  // An F7 or F0 among the records is a spoiled byte, or was put there by a program that cut the dump into packets.
  const wire = rest.subarray(1).filter((byte) => byte !== END && byte !== START);
  readBulk(wire, { hasHeader: true, isClosed: rest.subarray(-2).includes(END), kinds }, into);
}

/** Records may lie outside any message: some librarians store bare nibbles, and a capture may lack its beginning. */
function readUnframed(bytes: Uint8Array, into: Contents): void {
  if (bytes.length < wireBytes('operation')) return;
  const end = bytes.subarray(-2).indexOf(END);
  const wire = end < 0 ? bytes : bytes.subarray(0, end - 2);
  readBulk(wire, { hasHeader: false, isClosed: end >= 0 }, into);
}

/** A lone CZ voice, which has no name, takes that of the file. */
export function readStream(bytes: Uint8Array, engine: EngineSource, budget: Budget, fileName?: string): Contents {
  const into = emptyContents();
  const notes = new Set<string>();
  const czVoices: CasioMessage[] = [];
  const stream = withoutParcels(withoutRealTime(bytes));
  const { lead, messages } = splitMessages(stream);
  let announced: readonly SoundKind[] | undefined;
  readUnframed(lead, into);
  for (const message of messages) {
    spend(budget, 'messages');
    const { model, body, rest } = message;
    const setting = readSetting(message);
    const singleKind = SINGLE_KINDS[body[0]];
    if (setting) into.items.push(setting);
    else if (model === 'vz8m') notes.add('Passed over data that only a VZ-8M uses.');
    else if (model === 'cz' && isCzVoice(body)) czVoices.push(message);
    else if (model === 'cz') notes.add('Passed over Casio CZ SysEx.');
    else if (singleKind) readSingle(singleKind, message, into);
    else if (body[0] === Message.Open) announced = ANNOUNCED_KINDS[body[1]] ?? SOUND_KINDS;
    else if (body[0] === Message.Data) readData(message, announced, into);
    else if (!HANDSHAKES.includes(body[0])) notes.add('Passed over a VZ message of an unknown kind.');
    if (model === 'vz' && body[0] === Message.Open) readUnframed(rest, into);
    if (model === 'vz' && body[0] === Message.Data) announced = undefined;
  }
  readCzVoices(czVoices, engine, budget, into, fileName);

  // In a file of any other kind, F0 and F7 turn up by chance; a maker is named only if its messages make up the file.
  const others = findOtherMakers(stream);
  if (into.items.length > 0 || others.byteCount > stream.length / 2) {
    for (const description of others.descriptions) notes.add(`Passed over ${description}.`);
  }
  return { ...into, notes: [...notes] };
}

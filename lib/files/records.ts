// Records as files hold them: their sizes, names, slots and checksums.
import {
  MULTI_BYTES,
  NAME_BYTES,
  OPERATION_BYTES,
  OPERATION_NAME_AT,
  SLOT_COUNT,
  VOICE_BYTES,
  VOICE_NAME_AT,
} from '../../dsp/state/layout';

/** The records that have a name and can be stored in a bank, in the order of a bulk dump. */
export const SOUND_KINDS = ['voice', 'operation'] as const;
export type SoundKind = (typeof SOUND_KINDS)[number];
export type RecordKind = SoundKind | 'multi';

export const RECORD_BYTES = { voice: VOICE_BYTES, operation: OPERATION_BYTES, multi: MULTI_BYTES } as const;
export const NAME_AT = { voice: VOICE_NAME_AT, operation: OPERATION_NAME_AT } as const;

const LETTERS = 'ABCDEFGH';

export function isPrintableByte(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f;
}

/** Safe to print, whatever the record holds: a zero shows as a space, and any other unprintable byte as "?". */
export function recordName(kind: SoundKind, record: Uint8Array): string {
  const bytes = record.subarray(NAME_AT[kind], NAME_AT[kind] + NAME_BYTES);
  const show = (byte: number): string => (isPrintableByte(byte) ? String.fromCharCode(byte) : byte ? '?' : ' ');
  return Array.from(bytes, show).join('').trimEnd();
}

/** A copy with another name, which must be at most 12 printable ASCII characters. */
export function withName(kind: SoundKind, record: Uint8Array, name: string): Uint8Array {
  const renamed = Uint8Array.from(record);
  for (let i = 0; i < NAME_BYTES; i++) renamed[NAME_AT[kind] + i] = name.charCodeAt(i) || 0x20;
  return renamed;
}

export function slotLabel(slot: number): string {
  return `${LETTERS[slot >> 3]}-${(slot & 7) + 1}`;
}

/** Takes "A-1", "A1" or "a 1". */
export function parseSlot(text: string): number | undefined {
  const match = /^([A-H])[- ]?([1-8])$/.exec(text.trim().toUpperCase());
  return match ? LETTERS.indexOf(match[1]) * 8 + Number(match[2]) - 1 : undefined;
}

/** Rising slots as "A-2, A-7 to B-1". */
export function slotRanges(slots: readonly number[]): string {
  const firsts = slots.filter((slot, i) => slots[i - 1] !== slot - 1);
  const lasts = slots.filter((slot, i) => slots[i + 1] !== slot + 1);
  return firsts.map((first, i) => slotLabel(first) + (lasts[i] > first ? ` to ${slotLabel(lasts[i])}` : '')).join(', ');
}

export function emptySlots(records: readonly unknown[]): number[] {
  return Array.from({ length: SLOT_COUNT }, (_, slot) => slot).filter((slot) => !records[slot]);
}

export function checksum(record: Uint8Array): number {
  return -record.reduce((sum, byte) => sum + byte, 0) & 0x7f;
}

/** A record's length in SysEx: two nibbles for each byte, and the checksum. */
export function wireBytes(kind: RecordKind): number {
  return 2 * RECORD_BYTES[kind] + 1;
}

export function encodeRecord(record: Uint8Array): Uint8Array {
  const wire = new Uint8Array(2 * record.length + 1);
  record.forEach((byte, i) => {
    wire[2 * i] = byte >> 4;
    wire[2 * i + 1] = byte & 15;
  });
  wire[wire.length - 1] = checksum(record);
  return wire;
}

export interface DecodedRecord {
  record: Uint8Array;
  hasGoodChecksum: boolean;
}

/** Undefined unless all of the record's nibbles, and a checksum after them, are there. */
export function decodeRecord(kind: RecordKind, wire: Uint8Array, at: number): DecodedRecord | undefined {
  const checksumAt = at + wireBytes(kind) - 1;
  if (checksumAt >= wire.length) return undefined;
  for (let i = at; i < checksumAt; i++) if (wire[i] > 15) return undefined;
  const record = new Uint8Array(RECORD_BYTES[kind]).map((_, i) => (wire[at + 2 * i] << 4) | wire[at + 2 * i + 1]);
  return { record, hasGoodChecksum: checksum(record) === wire[checksumAt] };
}

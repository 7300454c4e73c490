// The files of a DOS librarian (.P64, .O64, .PCH): for each record, a byte to ignore, the decoded bytes and the checksum.
import { SLOT_COUNT } from '../../../dsp/state/layout';
import { hasBytesAt } from '../../bytes';
import { emptyBank, emptyContents, singleItem, type Contents } from '../contents';
import {
  checksum,
  isPrintableByte,
  NAME_AT,
  recordName,
  RECORD_BYTES,
  type DecodedRecord,
  type SoundKind,
} from '../records';
import { badChecksumWarning, storeRecord } from './bulk';
import { hasPrintableName, HIGHEST_FIRST_BYTE, isPlausible } from './plausible';

interface Run {
  kind: SoundKind;
  entries: DecodedRecord[];
}

/** DOS and Windows, Linux, the Atari ST and the Amiga. */
const PROGRAM_MARKS = [
  [0x4d, 0x5a],
  [0x7f, 0x45, 0x4c, 0x46],
  [0x60, 0x1a],
  [0, 0, 3, 0xf3],
];
/** A header, and padding up to a disk's sector. */
const WRAPPING_BYTES = 512;
/** So many good checksums in step are no chance, wherever they lie. */
const CONVINCING_COUNT = 8;

const entryBytes = (kind: SoundKind): number => RECORD_BYTES[kind] + 2;

function decodeEntry(kind: SoundKind, bytes: Uint8Array, at: number): DecodedRecord {
  const record = Uint8Array.from(bytes.subarray(at + 1, at + 1 + RECORD_BYTES[kind]));
  return { record, hasGoodChecksum: checksum(record) === bytes[at + 1 + record.length] };
}

/** An entry that cannot be chance: all its values are usual, or it has a name and a checksum where one must lie. */
function isSurelyEntry(kind: SoundKind, bytes: Uint8Array, at: number): boolean {
  if (at + entryBytes(kind) > bytes.length) return false;
  const byteAt = (offset: number): number => bytes[at + 1 + offset];
  if (!hasPrintableName(kind, byteAt)) return false;
  if (isPlausible(kind, byteAt)) return true;
  if (at !== 0 || bytes.length % entryBytes(kind) !== 0) return false;
  const { record, hasGoodChecksum } = decodeEntry(kind, bytes, at);
  return hasGoodChecksum && record.includes(0);
}

/** Runs at every position of a file, so it first rules out most of them by the record's first byte and its name's. */
function kindAt(bytes: Uint8Array, at: number): SoundKind | undefined {
  if (at > 0 && bytes[at + 1] > HIGHEST_FIRST_BYTE) return undefined;
  if (isPrintableByte(bytes[at + 1 + NAME_AT.voice]) && isSurelyEntry('voice', bytes, at)) return 'voice';
  if (isPrintableByte(bytes[at + 1 + NAME_AT.operation]) && isSurelyEntry('operation', bytes, at)) return 'operation';
  return undefined;
}

function isLikelyEntry(kind: SoundKind, bytes: Uint8Array, at: number): boolean {
  if (isSurelyEntry(kind, bytes, at)) return true;
  if (at + entryBytes(kind) > bytes.length) return false;
  const { record, hasGoodChecksum } = decodeEntry(kind, bytes, at);
  return hasGoodChecksum && new Set(record).size > 2 && record.includes(0);
}

/** The entries from `from` up to the last likely one in step with it. Any between two good ones keep their places. */
function readRun(kind: SoundKind, bytes: Uint8Array, from: number): DecodedRecord[] {
  let count = 0;
  for (let i = 0; i < SLOT_COUNT; i++) if (isLikelyEntry(kind, bytes, from + i * entryBytes(kind))) count = i + 1;
  return Array.from({ length: count }, (_, i) => decodeEntry(kind, bytes, from + i * entryBytes(kind)));
}

function addRun(kind: SoundKind, run: DecodedRecord[], into: Contents): void {
  if (run.length === 1) {
    const [{ record, hasGoodChecksum }] = run;
    into.items.push(singleItem(kind, record));
    if (!hasGoodChecksum) into.warnings.push(badChecksumWarning(`the single ${kind}`, recordName(kind, record)));
    return;
  }
  const bank = emptyBank();
  run.forEach((decoded, slot) => storeRecord(bank, kind, slot, decoded, into));
  into.items.push(bank);
}

/**
 * Raw records have no mark. Other files, programs above all, hold stretches that pass for one by chance, or a default
 * sound of their own. So a few records count only in a file that is little else.
 */
function believable(runs: Run[], bytes: Uint8Array): Run[] {
  const goodCount = ({ entries }: Run): number => entries.filter(({ hasGoodChecksum }) => hasGoodChecksum).length;
  const otherBytes = runs.reduce((rest, { kind, entries }) => rest - entries.length * entryBytes(kind), bytes.length);
  if (otherBytes === 0) return runs;
  const isProgram = PROGRAM_MARKS.some((mark) => hasBytesAt(bytes, 0, mark));
  const isLittleElse = !isProgram && otherBytes <= Math.max(WRAPPING_BYTES, bytes.length / 2);
  return runs.filter((run) => goodCount(run) >= (isLittleElse ? 1 : CONVINCING_COUNT));
}

export function readLibrarianFile(bytes: Uint8Array): Contents {
  const runs: Run[] = [];
  let unreadFrom = 0;
  for (let at = 0; at < bytes.length;) {
    const kind = kindAt(bytes, at);
    if (!kind) {
      at++;
      continue;
    }
    const step = entryBytes(kind);
    // Entries with unusual values may come first. In a file of whole entries, everything is one.
    const isAligned = unreadFrom === 0 && at % step === 0 && bytes.length % step === 0 && at < SLOT_COUNT * step;
    const limit = Math.max(unreadFrom, at - (SLOT_COUNT - 1) * step);
    while (at - step >= limit && (isAligned || isLikelyEntry(kind, bytes, at - step))) at -= step;
    const entries = readRun(kind, bytes, at);
    runs.push({ kind, entries });
    unreadFrom = at += entries.length * step;
  }
  const into = emptyContents();
  for (const { kind, entries } of believable(runs, bytes)) addRun(kind, entries, into);
  return into;
}

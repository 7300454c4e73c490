// Turns the records of a bulk dump, whole or damaged, into banks, and says what is wrong with them.
import { SLOT_COUNT } from '../../../dsp/state/layout';
import { emptyBank, holds, singleItem, type Bank, type Contents } from '../contents';
import {
  decodeRecord,
  emptySlots,
  recordName,
  slotLabel,
  slotRanges,
  SOUND_KINDS,
  wireBytes,
  type DecodedRecord,
  type SoundKind,
} from '../records';
import { findRecords, type FoundRecord } from './salvage';
import { placeRecords } from './slots';

export interface BulkFraming {
  /** Whether the stretch begins right after a data message's header. */
  hasHeader: boolean;
  /** Whether it is known to end where the dump did. */
  isClosed: boolean;
  /** What the open message announced, if there was one. */
  kinds?: readonly SoundKind[];
}

const LAYOUTS: readonly (readonly SoundKind[])[] = [SOUND_KINDS, ['voice'], ['operation']];

export function badChecksumWarning(what: string, name?: string): string {
  return `The checksum of ${what}${name ? ` "${name}"` : ''} is wrong; it was loaded as it is.`;
}

export function storeRecord(bank: Bank, kind: SoundKind, slot: number, decoded: DecodedRecord, into: Contents): void {
  bank[kind][slot] = decoded.record;
  if (decoded.hasGoodChecksum) return;
  into.warnings.push(badChecksumWarning(`${kind} ${slotLabel(slot)}`, recordName(kind, decoded.record)));
}

function reportLosses(bank: Bank, kinds: readonly SoundKind[], into: Contents): void {
  for (const kind of kinds) {
    const lost = emptySlots(bank[kind]);
    if (lost.length === 0) continue;
    const share = `${SLOT_COUNT - lost.length} of its ${SLOT_COUNT} ${kind}s`;
    into.warnings.push(`The bank is damaged: ${share} could be read. Lost: ${slotRanges(lost)}.`);
  }
}

/** Reads a complete dump by position, so that any values and any checksums get through. */
function readWhole(wire: Uint8Array, kinds: readonly SoundKind[], into: Contents): boolean {
  const records: { kind: SoundKind; slot: number; decoded: DecodedRecord }[] = [];
  let at = 0;
  for (const kind of kinds) {
    for (let slot = 0; slot < SLOT_COUNT; slot++, at += wireBytes(kind)) {
      const decoded = decodeRecord(kind, wire, at);
      if (!decoded) return false;
      records.push({ kind, slot, decoded });
    }
  }
  // Zeros have a good checksum, and may be padding.
  const good = records.filter(({ decoded }) => decoded.hasGoodChecksum && decoded.record.some(Boolean));
  const hasEachKind = kinds.every((kind) => good.some((record) => record.kind === kind));
  const isConvincing = at === wire.length || (hasEachKind && !isNibbleStretch(wire.subarray(at)));
  if (!isConvincing) return false;
  const bank = emptyBank();
  for (const { kind, slot, decoded } of records) storeRecord(bank, kind, slot, decoded, into);
  into.items.push(bank);
  return true;
}

/** Whether bytes look like more of a dump rather than junk. */
export function isNibbleStretch(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, wireBytes('operation'));
  return (
    sample.some((byte) => byte > 0 && byte <= 15) && sample.filter((byte) => byte <= 15).length > 0.9 * sample.length
  );
}

/** Dumps that have lost their framing run into each other; a new one starts where the order or the count demands it. */
function splitIntoDumps(found: FoundRecord[]): FoundRecord[][] {
  const dumps: FoundRecord[][] = [];
  let sameKindCount = 0;
  found.forEach((record, i) => {
    const isSameKind = found[i - 1]?.kind === record.kind;
    if (i === 0 || (isSameKind ? sameKindCount === SLOT_COUNT : record.kind === 'voice')) dumps.push([]);
    sameKindCount = isSameKind ? (sameKindCount % SLOT_COUNT) + 1 : 1;
    dumps[dumps.length - 1].push(record);
  });
  return dumps;
}

function readDamaged(
  found: FoundRecord[],
  start: number | undefined,
  end: number | undefined,
  announced: readonly SoundKind[],
  into: Contents,
): void {
  const firstKind = announced.includes('voice') ? 'voice' : found[0].kind;
  const placements = placeRecords(found, { start, end, firstKind });
  const bank = emptyBank();
  found.forEach((record, i) => storeRecord(bank, record.kind, placements[i].slot, record, into));
  into.items.push(bank);
  reportLosses(
    bank,
    SOUND_KINDS.filter((kind) => announced.includes(kind) || holds(bank, kind)),
    into,
  );
  for (const kind of SOUND_KINDS) {
    const guessed = placements.filter(({ isCertain }, i) => !isCertain && found[i].kind === kind);
    if (guessed.length === 0) continue;
    const slots = slotRanges(guessed.map(({ slot }) => slot));
    into.warnings.push(`The ${kind}s in ${slots} are intact and in order, but their slots are a guess.`);
  }
}

export function readBulk(wire: Uint8Array, { hasHeader, isClosed, kinds }: BulkFraming, into: Contents): void {
  if (hasHeader && (kinds ? [kinds] : LAYOUTS).some((layout) => readWhole(wire, layout, into))) return;
  const dumps = splitIntoDumps(findRecords(wire, hasHeader));
  if (dumps.length === 0 && hasHeader) into.warnings.push('A bulk dump is damaged: none of its records is intact.');
  dumps.forEach((found, i) => {
    const [only] = found;
    if (!hasHeader && found.length === 1 && only.hasGoodChecksum) {
      into.items.push(singleItem(only.kind, only.record));
      return;
    }
    const start = hasHeader && i === 0 ? 0 : undefined;
    const end = isClosed && i === dumps.length - 1 ? wire.length : undefined;
    readDamaged(found, start, end, (i === 0 && kinds) || [], into);
  });
}

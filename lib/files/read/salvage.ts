// Finds the intact records in a stretch of nibbles that has lost or gained bytes.
import { decodeRecord, NAME_AT, wireBytes, type DecodedRecord, type SoundKind } from '../records';
import { hasPrintableName, isPlausible } from './plausible';

export interface FoundRecord extends DecodedRecord {
  kind: SoundKind;
  /** Its first byte in the stretch, and the one after its checksum. */
  at: number;
  end: number;
}

/** Sums of every second byte, so that a checksum can be tried at each position at a fixed cost. */
function alternateSums(wire: Uint8Array): Uint8Array {
  const sums = new Uint8Array(wire.length + 2);
  for (let i = 0; i < wire.length; i++) sums[i + 2] = sums[i] + wire[i];
  return sums;
}

function scan(wire: Uint8Array, startsAtRecord: boolean): FoundRecord[] {
  const sums = alternateSums(wire);
  const found: FoundRecord[] = [];
  let knownStart = startsAtRecord ? 0 : -1;
  let nibblesEnd = 0;
  const shortestRecord = wireBytes('operation') - 1;

  function intactAt(kind: SoundKind, at: number): FoundRecord | undefined {
    const checksumAt = at + wireBytes(kind) - 1;
    if (checksumAt > nibblesEnd || checksumAt >= wire.length) return undefined;
    const sum = 16 * (sums[checksumAt] - sums[at]) + sums[checksumAt + 1] - sums[at + 1];
    if ((-sum & 0x7f) !== wire[checksumAt]) return undefined;
    // Only a checksum can exceed 15. One on each side proves the length, which a splice of two records cannot have.
    const isFramed = (at === knownStart || wire[at - 1] > 15) && wire[checksumAt] > 15;
    const byteAt = (offset: number): number => (wire[at + 2 * offset] << 4) | wire[at + 2 * offset + 1];
    const decoded = (isFramed ? hasPrintableName : isPlausible)(kind, byteAt) && decodeRecord(kind, wire, at);
    return decoded ? { ...decoded, kind, at, end: checksumAt + 1 } : undefined;
  }

  for (let at = 0; at < wire.length;) {
    nibblesEnd = Math.max(nibblesEnd, at);
    while (nibblesEnd < wire.length && wire[nibblesEnd] <= 15) nibblesEnd++;
    if (nibblesEnd - at < shortestRecord) {
      at = nibblesEnd + 1;
      continue;
    }
    // A name starts with a printable byte, which rules out padding at little cost.
    const record =
      (wire[at + 2 * NAME_AT.voice] > 1 ? intactAt('voice', at) : undefined) ??
      (wire[at + 2 * NAME_AT.operation] > 1 ? intactAt('operation', at) : undefined);
    if (record) {
      found.push(record);
      knownStart = record.end;
    }
    at = record ? record.end : at + 1;
  }
  return found;
}

/**
 * The records of a gap that is exactly a whole number of them long. Nothing is missing there, so they are real,
 * although their checksums are bad or their values unusual.
 */
function recordsFilling(wire: Uint8Array, from: number, to: number, kinds: readonly SoundKind[]): FoundRecord[] {
  const kind = kinds.find((candidate) => (to - from) % wireBytes(candidate) === 0);
  const records: FoundRecord[] = [];
  for (let at = from; kind && at < to; at += wireBytes(kind)) {
    const decoded = decodeRecord(kind, wire, at);
    if (decoded && hasPrintableName(kind, (offset) => decoded.record[offset])) {
      records.push({ ...decoded, kind, at, end: at + wireBytes(kind) });
    }
  }
  return records;
}

export function findRecords(wire: Uint8Array, startsAtRecord: boolean): FoundRecord[] {
  if (wire.length < wireBytes('operation')) return [];
  return scan(wire, startsAtRecord).flatMap((next, i, found) => {
    const previous: FoundRecord | undefined = found[i - 1];
    const before =
      previous || startsAtRecord
        ? recordsFilling(wire, previous?.end ?? 0, next.at, [previous?.kind ?? next.kind, next.kind])
        : [];
    const after = i === found.length - 1 ? recordsFilling(wire, next.end, wire.length, [next.kind]) : [];
    return [...before, next, ...after];
  });
}

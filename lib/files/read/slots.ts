// Works out the slots of the records found in a damaged bulk dump. A dump has no slot numbers, so the only evidence is
// the length of each gap, and where the dump starts and ends.
import { SLOT_COUNT } from '../../../dsp/state/layout';
import { SOUND_KINDS, wireBytes, type SoundKind } from '../records';
import type { FoundRecord } from './salvage';

export interface Placement {
  slot: number;
  isCertain: boolean;
}

export interface Bounds {
  /** Where the first record began, if the header shows it. */
  start?: number;
  /** Where the last record ended, if the message was closed. */
  end?: number;
  /** The kind that the dump began with. */
  firstKind: SoundKind;
}

/** Captures that overran their buffer lack whole blocks of this size. */
const BLOCK_BYTES = 255;
/** A gap may be longer than its records by this much, through stray bytes. */
const STRAY_BYTES = 16;

// Here records are numbered through a whole dump: the voices 0 to 63, then the operations 64 to 127.
const firstIndex = (kind: SoundKind): number => (kind === 'voice' ? 0 : SLOT_COUNT);
const lastIndex = (kind: SoundKind): number => firstIndex(kind) + SLOT_COUNT - 1;

function offsetOf(index: number): number {
  return Math.min(index, SLOT_COUNT) * wireBytes('voice') + Math.max(0, index - SLOT_COUNT) * wireBytes('operation');
}

/** Gives each record the lowest index for which `explains` accepts the number of bytes missing before it. */
function countForward(
  found: FoundRecord[],
  bounds: Bounds,
  explains: (missing: number) => boolean,
): number[] | undefined {
  const indices: number[] = [];
  let next = firstIndex(bounds.firstKind);
  let position = bounds.start ?? found[0].at;
  for (const { kind, at, end } of found) {
    let index = Math.max(next, firstIndex(kind));
    while (index <= lastIndex(kind) && !explains(offsetOf(index) - offsetOf(next) - (at - position))) index++;
    if (index > lastIndex(kind)) return undefined;
    indices.push(index);
    next = index + 1;
    position = end;
  }
  return indices;
}

/**
 * Neither record length shares enough factors with a block's for two counts below 64 to leave the same gap, so if
 * whole blocks explain every gap, they do so in one way.
 */
function placeByBlocks(found: FoundRecord[], bounds: Bounds): number[] | undefined {
  if (bounds.start === undefined) return undefined;
  const indices = countForward(found, bounds, (missing) => missing >= 0 && missing % BLOCK_BYTES === 0);
  const last = found[found.length - 1];
  return last.end === bounds.end && indices?.at(-1) !== lastIndex(last.kind) ? undefined : indices;
}

/** How many records at the start of a list follow each other without a gap. */
function unbrokenCount(records: FoundRecord[]): number {
  const touches = (a: FoundRecord, b: FoundRecord): boolean => a.end === b.at || b.end === a.at;
  const broken = records.findIndex((record, i) => i > 0 && !touches(records[i - 1], record));
  return broken < 0 ? records.length : broken;
}

/**
 * Assumes that each gap lost as few records as it can have. That is certain up to the first gap, and everywhere if it
 * accounts for all 64 slots. Otherwise the records after the last gap are counted back from the end.
 */
function placeByLeastLoss(records: FoundRecord[], start: number | undefined, end: number | undefined): Placement[] {
  const { kind } = records[0];
  const indices = countForward(records, { start, firstKind: kind }, (missing) => missing >= -STRAY_BYTES);
  const slots = records.map((_, i) => (indices ? indices[i] - firstIndex(kind) : i));
  const last = records[records.length - 1];
  const slotsAfter = end === undefined ? 0 : Math.ceil((end - last.end - STRAY_BYTES) / wireBytes(kind));
  const isComplete = slots[slots.length - 1] + slotsAfter === SLOT_COUNT - 1;
  const headCount = records[0].at === start ? unbrokenCount(records) : 0;
  const tailCount = last.end === end ? unbrokenCount(records.toReversed()) : 0;
  // With both ends in place and no gap between them, whole records are missing, and nothing shows where.
  const hasHiddenGap = !isComplete && headCount + tailCount > records.length;
  return slots.map((slot, i) => {
    if (hasHiddenGap) return { slot, isCertain: false };
    const fromEnd = records.length - i;
    if (isComplete || i < headCount) return { slot, isCertain: true };
    return fromEnd <= tailCount ? { slot: SLOT_COUNT - fromEnd, isCertain: true } : { slot, isCertain: false };
  });
}

/** `found` holds at most 64 voices and then at most 64 operations. */
export function placeRecords(found: FoundRecord[], bounds: Bounds): Placement[] {
  const [voices, operations] = SOUND_KINDS.map((kind) => found.filter((record) => record.kind === kind));
  const seam = voices.at(-1)?.end;
  const isSeamWhole = seam !== undefined && seam === operations[0]?.at;
  const voicesEnd = operations.length > 0 ? (isSeamWhole ? seam : undefined) : bounds.end;
  const operationsStart = voices.length > 0 ? (isSeamWhole ? seam : undefined) : bounds.start;
  const leastLoss = [
    ...(voices.length > 0 ? placeByLeastLoss(voices, bounds.start, voicesEnd) : []),
    ...(operations.length > 0 ? placeByLeastLoss(operations, operationsStart, bounds.end) : []),
  ];
  const byBlocks = placeByBlocks(found, bounds);
  return byBlocks?.map((index) => ({ slot: index % SLOT_COUNT, isCertain: true })) ?? leastLoss;
}

// What changed between two state images, as ranges that can be sent, undone and redone.
import {
  BANK_COUNT,
  BOARD_AT,
  CALIBRATION_AT,
  CALIBRATION_BYTES,
  editBufferAt,
  EDITOR_SIZE_AT,
  HAND_FLAGS_AT,
  KEPT_AT,
  LIVE_BYTES,
  NAME_BYTES,
  OPERATION_BYTES,
  OPERATION_NAME_AT,
  PARKED_SETUP_AT,
  PART_COUNT,
  SETUP_AT,
  SETUP_BYTES,
  SLOT_COUNT,
  storedOperationAt,
  storedVoiceAt,
  TUNING_AT,
  TUNING_BYTES,
  TUNING_SOURCE_BYTES,
  VOICE_BYTES,
  VOICE_NAME_AT,
} from '../../dsp/state/layout';

export interface Change {
  offset: number;
  before: Uint8Array;
  after: Uint8Array;
}

/** Bytes that are written together as soon as one of the `telltale` bytes differs. */
interface Unit {
  offset: number;
  length: number;
  telltale: { offset: number; length: number };
}

function wholeUnit(offset: number, length: number): Unit {
  return { offset, length, telltale: { offset, length } };
}

function namedUnit(offset: number, length: number, nameAt: number): Unit {
  return { offset, length, telltale: { offset: offset + nameAt, length: NAME_BYTES } };
}

// A load that crosses a choice of the host's on its way to the engine must not leave a mixture of two sounds.
const UNITS: Unit[] = [
  namedUnit(SETUP_AT, OPERATION_BYTES, OPERATION_NAME_AT),
  ...Array.from({ length: PART_COUNT }, (_, part) => namedUnit(editBufferAt(part), VOICE_BYTES, VOICE_NAME_AT)),
  wholeUnit(PARKED_SETUP_AT, SETUP_BYTES),
  ...Array.from({ length: BANK_COUNT * SLOT_COUNT }, (_, i) => {
    const [bank, slot] = [Math.floor(i / SLOT_COUNT), i % SLOT_COUNT];
    return [
      wholeUnit(storedVoiceAt(bank, slot), VOICE_BYTES),
      wholeUnit(storedOperationAt(bank, slot), OPERATION_BYTES),
    ];
  }).flat(),
  wholeUnit(TUNING_AT, TUNING_BYTES + TUNING_SOURCE_BYTES),
  wholeUnit(CALIBRATION_AT, CALIBRATION_BYTES),
];

/** What `diffImages` needs to see every change that can be undone. Kept sounds are the engine's own business. */
export function undoablePart(image: Uint8Array): Uint8Array {
  return image.slice(0, KEPT_AT);
}

/** Compares as many bytes as `before` has. With `wholeLive` all that plays counts as changed, whether it is or not. */
export function diffImages(before: Uint8Array, after: Uint8Array, wholeLive = false): Change[] {
  const differs = before.map((byte, at) => Number(byte !== after[at]));
  if (wholeLive) differs.fill(1, 0, LIVE_BYTES);
  // The editor's size, the tuning messages and the engine's own notes are nothing to undo.
  differs.fill(0, EDITOR_SIZE_AT, BOARD_AT).fill(0, HAND_FLAGS_AT, LIVE_BYTES);
  for (const { offset, length, telltale } of UNITS) {
    if (differs.subarray(telltale.offset, telltale.offset + telltale.length).includes(1))
      differs.fill(1, offset, offset + length);
  }
  const changes: Change[] = [];
  for (let start = differs.indexOf(1); start >= 0;) {
    const next = differs.indexOf(0, start);
    const end = next < 0 ? differs.length : next;
    changes.push({ offset: start, before: before.slice(start, end), after: after.slice(start, end) });
    start = differs.indexOf(1, end);
  }
  return changes;
}

/** One list that does what the two do in turn. */
export function mergeChanges(first: readonly Change[], second: readonly Change[]): Change[] {
  const all = [...first, ...second];
  const spans: { start: number; end: number }[] = [];
  for (const { offset, after } of all.toSorted((a, b) => a.offset - b.offset)) {
    const last = spans.at(-1);
    if (last && offset <= last.end) last.end = Math.max(last.end, offset + after.length);
    else spans.push({ start: offset, end: offset + after.length });
  }
  return spans.map(({ start, end }) => {
    const inside = all.filter(({ offset }) => offset >= start && offset < end);
    const merged = { offset: start, before: new Uint8Array(end - start), after: new Uint8Array(end - start) };
    for (const { offset, after } of inside) merged.after.set(after, offset - start);
    for (const { offset, before } of inside.reverse()) merged.before.set(before, offset - start);
    return merged;
  });
}

export function holdsBytes(image: Uint8Array, offset: number, bytes: Uint8Array): boolean {
  return bytes.every((byte, i) => image[offset + i] === byte);
}

// The kinds of record that a sound is made of, where they lie in the image, and how they are compared.
import {
  AREA_COUNT,
  BOARD_AT,
  BOARD_BYTES,
  CONTROLS_AT,
  CONTROLS_BYTES,
  EFFECTS_AT,
  EFFECTS_BYTES,
  MULTI_AT,
  MULTI_BYTES,
  NAME_BYTES,
  OPERATION_BYTES,
  OPERATION_NAME_AT,
  OPERATION_PARTS_AT,
  PARKED_SETUP_AT,
  PART_BYTES,
  PART_COUNT,
  SETUP_AT,
  SLOT_COUNT,
  VOICE_BYTES,
  VOICE_NAME_AT,
  storedOperationAt,
  storedVoiceAt,
} from './layout';

const UNNAMED = -1;
const SCRATCH = memory.data(2 * BOARD_BYTES, 8);

/** FNV-1a over 32-bit words, with a shift so that high bits reach the low ones. */
export function hashOf(at: usize, bytes: i32): u32 {
  let hash: u32 = 0x811c9dc5;
  for (let i = 0; i + 4 <= bytes; i += 4) {
    hash = (hash ^ load<u32>(at + i)) * 0x01000193;
    hash ^= hash >>> 15;
  }
  return hash;
}

export class RecordKind {
  constructor(
    public bytes: i32,
    private nameAt: i32 = UNNAMED,
    /** Where the part records start, each with its program number first. */
    private partsAt: i32 = 0,
    private partCount: i32 = 0,
  ) {}

  /** Most records differ in their names, which saves going through the rest. */
  isSame(a: usize, b: usize): bool {
    const probeAt = max(this.nameAt, 0);
    return load<u64>(a + probeAt) == load<u64>(b + probeAt) && memory.compare(a, b, this.bytes) == 0;
  }

  hasSameName(a: usize, b: usize): bool {
    return this.nameAt == UNNAMED || memory.compare(a + this.nameAt, b + this.nameAt, NAME_BYTES) == 0;
  }

  /** Whether `b` is `a`, at most renamed or pointed at other voices. */
  hasSameSound(a: usize, b: usize): bool {
    if (this.isSame(a, b)) return true;
    const first = this.withoutPrograms(a, SCRATCH);
    const second = this.withoutPrograms(b, SCRATCH + BOARD_BYTES);
    if (this.nameAt != UNNAMED) memory.copy(first + this.nameAt, second + this.nameAt, NAME_BYTES);
    return memory.compare(first, second, this.bytes) == 0;
  }

  /** Leaves out the program numbers, which every selection changes. */
  markOf(record: usize): u32 {
    return hashOf(this.withoutPrograms(record, SCRATCH), this.bytes);
  }

  private withoutPrograms(record: usize, copy: usize): usize {
    memory.copy(copy, record, this.bytes);
    for (let part = 0; part < this.partCount; part++) store<u8>(copy + this.partsAt + part * PART_BYTES, 0);
    return copy;
  }
}

export const VOICE_KIND = new RecordKind(VOICE_BYTES, VOICE_NAME_AT);
export const OPERATION_KIND = new RecordKind(OPERATION_BYTES, OPERATION_NAME_AT, OPERATION_PARTS_AT, PART_COUNT);

export class LiveRecord {
  constructor(
    public at: i32,
    public kind: RecordKind,
    /** It counts only in Operation Memory mode. */
    public isParked: bool = false,
    /** It is cleared once a preset has ended. */
    public endsWithPreset: bool = false,
  ) {}
}

/** Each has a mark at SAVED_MARKS_AT, in this order. The parked ones come first. */
export const LIVE_RECORDS: LiveRecord[] = [];

function addSetup(at: i32, isParked: bool): void {
  LIVE_RECORDS.push(new LiveRecord(at, OPERATION_KIND, isParked));
  for (let part = 0; part < PART_COUNT; part++)
    LIVE_RECORDS.push(new LiveRecord(at + OPERATION_BYTES + part * VOICE_BYTES, VOICE_KIND, isParked));
}

addSetup(PARKED_SETUP_AT, true);
addSetup(SETUP_AT, false);
LIVE_RECORDS.push(new LiveRecord(MULTI_AT, new RecordKind(MULTI_BYTES, UNNAMED, 0, AREA_COUNT)));
// The macros follow the volume, which is no part of a sound.
LIVE_RECORDS.push(
  new LiveRecord(CONTROLS_AT + sizeof<f32>(), new RecordKind(CONTROLS_BYTES - sizeof<f32>()), false, true),
);
LIVE_RECORDS.push(new LiveRecord(BOARD_AT, new RecordKind(BOARD_BYTES), false, true));
LIVE_RECORDS.push(new LiveRecord(EFFECTS_AT, new RecordKind(EFFECTS_BYTES), false, true));

/** A bank's records are numbered through: the voices, then the operations. */
export const BANK_RECORD_COUNT = 2 * SLOT_COUNT;

export function storedKind(index: i32): RecordKind {
  return index < SLOT_COUNT ? VOICE_KIND : OPERATION_KIND;
}

export function storedRecordAt(bank: i32, index: i32): i32 {
  return index < SLOT_COUNT ? storedVoiceAt(bank, index) : storedOperationAt(bank, index - SLOT_COUNT);
}

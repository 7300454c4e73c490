// Where else a record exists: among the factory's sounds, in a file, in a bank, in an edit buffer or in the store.
import { SETTINGS } from '../fields/global-fields';
import { Mode, PresetStatus } from '../protocol';
import { IMAGE, INTERNAL_BANK, changes } from './image';
import { ENTRY_CONTENT_AT, ENTRY_HEADER_BYTES, KeptContent, SOUND_HEAD_BYTES, Worth } from './kept-format';
import { NO_ENTRY, entryBytes, entryWorth, firstEntry, nextEntry } from './kept-store';
import { BANK_COUNT, BOARD_AT, PRESET_STATUS_AT, SAVED_MARKS_AT, SETTINGS_AT, SLOT_COUNT } from './layout';
import {
  BANK_RECORD_COUNT,
  LIVE_RECORDS,
  LiveRecord,
  OPERATION_KIND,
  RecordKind,
  VOICE_KIND,
  hashOf,
  storedKind,
  storedRecordAt,
} from './record-kinds';
import { BLANK_VOICE } from './blank-records';

/** The built-in sounds and the blank voice. */
const factoryHashes = new StaticArray<u32>(BANK_RECORD_COUNT + 1);
/** The records with which a new instance plays. */
const FACTORY_MARKS = heap.alloc(4 * LIVE_RECORDS.length);

/** Call once, on the default state. */
export function noteFactorySounds(): void {
  for (let index = 0; index < BANK_RECORD_COUNT; index++)
    factoryHashes[index] = hashOf(IMAGE + storedRecordAt(INTERNAL_BANK, index), storedKind(index).bytes);
  factoryHashes[BANK_RECORD_COUNT] = hashOf(BLANK_VOICE, VOICE_KIND.bytes);
  for (let i = 0; i < LIVE_RECORDS.length; i++)
    store<u32>(FACTORY_MARKS + 4 * i, LIVE_RECORDS[i].kind.markOf(IMAGE + LIVE_RECORDS[i].at));
}

function isAmongMarks(marks: usize, kind: RecordKind, record: usize): bool {
  const mark = kind.markOf(record);
  for (let i = 0; i < LIVE_RECORDS.length; i++) if (load<u32>(marks + 4 * i) == mark) return true;
  return false;
}

export function isFactoryMade(kind: RecordKind, record: usize): bool {
  return factoryHashes.includes(hashOf(record, kind.bytes)) || isAmongMarks(FACTORY_MARKS, kind, record);
}

export function isMarkedSaved(image: usize, kind: RecordKind, record: usize): bool {
  return isAmongMarks(image + SAVED_MARKS_AT, kind, record);
}

/** Notes that a file holds one of the live records as it is now. */
export function markRecordSaved(index: i32): void {
  const record = LIVE_RECORDS[index];
  store<u32>(IMAGE + SAVED_MARKS_AT + 4 * index, record.kind.markOf(IMAGE + record.at));
  changes.edited();
}

/** A parked record takes its mark along, before the playing one that had it is marked anew. */
export function carryParkedMarks(): void {
  for (let i = 0; LIVE_RECORDS[i].isParked; i++)
    if (isMarkedSaved(IMAGE, LIVE_RECORDS[i].kind, IMAGE + LIVE_RECORDS[i].at)) markRecordSaved(i);
}

/** Notes that a file holds the playing sound, which therefore need not be kept until it is edited. */
export function markSoundSaved(): void {
  carryParkedMarks();
  for (let i = 0; i < LIVE_RECORDS.length; i++) if (!LIVE_RECORDS[i].isParked) markRecordSaved(i);
}

export function hasParkedSetup(image: usize): bool {
  return SETTINGS.mode.get(image + SETTINGS_AT) == Mode.Operation;
}

export function isInUse(image: usize, record: LiveRecord): bool {
  if (record.endsWithPreset) return <i32>load<u8>(image + PRESET_STATUS_AT) != PresetStatus.Ended;
  return !record.isParked || hasParkedSetup(image);
}

export function isLive(image: usize, kind: RecordKind, record: usize): bool {
  for (let i = 0; i < LIVE_RECORDS.length; i++) {
    const other = LIVE_RECORDS[i];
    if (other.kind == kind && isInUse(image, other) && kind.isSame(image + other.at, record)) return true;
  }
  return false;
}

export function isInBanks(image: usize, kind: RecordKind, record: usize): bool {
  if (kind != VOICE_KIND && kind != OPERATION_KIND) return false;
  for (let bank = 0; bank < BANK_COUNT; bank++) {
    const first = image + storedRecordAt(bank, kind == VOICE_KIND ? 0 : SLOT_COUNT);
    for (let slot = 0; slot < SLOT_COUNT; slot++) if (kind.isSame(first + slot * kind.bytes, record)) return true;
  }
  return false;
}

function entryHolds(entry: usize, kind: RecordKind, record: usize): bool {
  const content = entry + ENTRY_HEADER_BYTES;
  const end = entry + entryBytes(entry);
  if (<i32>load<u8>(entry + ENTRY_CONTENT_AT) == KeptContent.Slots) {
    for (let at = content; at < end; at += 1 + storedKind(load<u8>(at)).bytes)
      if (storedKind(load<u8>(at)) == kind && at + kind.bytes < end && kind.isSame(at + 1, record)) return true;
    return false;
  }
  for (let i = 0; i < LIVE_RECORDS.length; i++) {
    const other = LIVE_RECORDS[i];
    const at = content + (other.at < BOARD_AT ? other.at : other.at - BOARD_AT + SOUND_HEAD_BYTES);
    if (other.kind == kind && !other.isParked && at + kind.bytes <= end && kind.isSame(at, record)) return true;
  }
  return false;
}

/** An entry of less worth does not count, since it may be pushed out sooner. */
export function isKept(kind: RecordKind, record: usize, worth: Worth): bool {
  for (let entry = firstEntry(); entry != NO_ENTRY; entry = nextEntry(entry))
    if (entryWorth(entry) >= worth && entryHolds(entry, kind, record)) return true;
  return false;
}

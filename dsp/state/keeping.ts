// Keeps what a replacement would destroy. Whatever replaces a sound stands between a `watch` and a `keep` call:
//
//   watchSound(); ...replace the playing sound...; keepLostSound(cause);
//   watchMemory(); ...replace slots too...; keepLostMemory(cause);
//
// Pairs must not be nested.
import { OUTPUT } from '../base/buffers';
import { SETTINGS } from '../fields/global-fields';
import { PART } from '../fields/part-fields';
import { Mode } from '../protocol';
import { IMAGE, INTERNAL_BANK, changes, isCardProgram, partRecord } from './image';
import {
  Cause,
  ENTRY_HEADER_BYTES,
  Hand,
  KeptContent,
  SOUND_HEAD_BYTES,
  SOUND_NAME_BYTES,
  SOUND_TAIL_BYTES,
  SlotOrigin,
  Worth,
} from './kept-format';
import { NO_ENTRY, adoptWork, makeRoom, writeHeader } from './kept-store';
import {
  AREAS_WITH_VOICES_AT,
  AREA_VOICES_AT,
  AREA_VOICES_BYTES,
  BANKS_AT,
  BANK_BYTES,
  BANK_COUNT,
  BOARD_AT,
  HAND_FLAGS_AT,
  IMAGE_BYTES,
  KEPT_AT,
  LIVE_BYTES,
  ORIGIN_AT,
  PARKED_SETUP_AT,
  PART_COUNT,
  PRESET_INFO_AT,
  REPLACEMENT_COUNT_AT,
  SETTINGS_AT,
  SETUP_AT,
  SETUP_BYTES,
  SLOT_COUNT,
  SLOT_ORIGINS_AT,
  TOUCHED_SINCE_LOAD_AT,
} from './layout';
import {
  BANK_RECORD_COUNT,
  LIVE_RECORDS,
  OPERATION_KIND,
  RecordKind,
  VOICE_KIND,
  storedKind,
  storedRecordAt,
} from './record-kinds';
import {
  carryParkedMarks,
  hasParkedSetup,
  isFactoryMade,
  isInBanks,
  isInUse,
  isKept,
  isLive,
  isMarkedSaved,
  markRecordSaved,
} from './whereabouts';

const FORMER_LIVE = heap.alloc(LIVE_BYTES);
/** The preset's name, and then the areas' own voices. */
const FORMER_EXTRAS = heap.alloc(SOUND_NAME_BYTES + AREA_VOICES_BYTES);
/** Nothing is written to the output buffer while memory is being replaced, so it can hold the former image. */
const FORMER_IMAGE = OUTPUT;
const NOT_LOST = -1;
/** No edit brings this many voices that the instrument did not have. */
const VOICES_OF_A_FILE = 16;
const lostWorths = new StaticArray<i8>(BANK_RECORD_COUNT);

export function watchSound(): void {
  memory.copy(FORMER_LIVE, IMAGE, LIVE_BYTES);
  memory.copy(FORMER_EXTRAS, IMAGE + PRESET_INFO_AT, SOUND_NAME_BYTES);
  memory.copy(FORMER_EXTRAS + SOUND_NAME_BYTES, IMAGE + AREA_VOICES_AT, AREA_VOICES_BYTES);
}

export function watchMemory(): void {
  watchSound();
  memory.copy(FORMER_IMAGE, IMAGE, IMAGE_BYTES);
}

/** The editor has changed something, so the sound is somebody's work. */
export function noteHand(): void {
  store<u8>(IMAGE + HAND_FLAGS_AT, load<u8>(IMAGE + HAND_FLAGS_AT) | (<u8>Hand.Playing));
  store<u8>(IMAGE + TOUCHED_SINCE_LOAD_AT, 1);
  if (!hasMetEditor()) store<u8>(IMAGE + REPLACEMENT_COUNT_AT, 1);
  changes.edited();
}

function hasMetEditor(): bool {
  return load<u8>(IMAGE + REPLACEMENT_COUNT_AT) != 0;
}

function countReplacement(): void {
  if (!hasMetEditor()) return;
  store<u8>(IMAGE + REPLACEMENT_COUNT_AT, (<i32>load<u8>(IMAGE + REPLACEMENT_COUNT_AT) % 255) + 1);
  changes.edited();
}

/** A twin that another part had all along does not count: that one may be edited further. */
function hasMoved(kind: RecordKind, record: usize): bool {
  for (let i = 0; i < LIVE_RECORDS.length; i++) {
    const live = LIVE_RECORDS[i];
    if (live.kind != kind || !isInUse(IMAGE, live) || !kind.isSame(IMAGE + live.at, record)) continue;
    if (!isInUse(FORMER_LIVE, live) || !kind.isSame(FORMER_LIVE + live.at, record)) return true;
  }
  return false;
}

/** With `inMemory`, a record that the former banks had is left to the keeping of slots. */
function hasLostRecord(parked: bool, worth: Worth, inMemory: bool): bool {
  for (let i = 0; i < LIVE_RECORDS.length; i++) {
    const live = LIVE_RECORDS[i];
    const kind = live.kind;
    const former = FORMER_LIVE + live.at;
    if (live.isParked != parked || !isInUse(FORMER_LIVE, live)) continue;
    if (isInUse(IMAGE, live) && kind.hasSameSound(former, IMAGE + live.at)) continue;
    if (isFactoryMade(kind, former) || isMarkedSaved(FORMER_LIVE, kind, former) || hasMoved(kind, former)) continue;
    if (isInBanks(IMAGE, kind, former) || (inMemory && isInBanks(FORMER_IMAGE, kind, former))) continue;
    if (!isKept(kind, former, worth)) return true;
  }
  return false;
}

/** Returns whether it had to be kept. */
function keepSetup(parked: bool, isByHand: bool, cause: Cause, inMemory: bool): bool {
  const worth = isByHand ? Worth.Work : Worth.Changed;
  if (!hasLostRecord(parked, worth, inMemory)) return false;
  const extraBytes = SOUND_NAME_BYTES + (load<u8>(FORMER_LIVE + AREAS_WITH_VOICES_AT) != 0 ? AREA_VOICES_BYTES : 0);
  const bytes = ENTRY_HEADER_BYTES + SOUND_HEAD_BYTES + SOUND_TAIL_BYTES + extraBytes;
  const entry = makeRoom(bytes, worth);
  if (entry == NO_ENTRY) return false;
  const head = entry + ENTRY_HEADER_BYTES;
  memory.copy(head, FORMER_LIVE, SOUND_HEAD_BYTES);
  memory.copy(head + SOUND_HEAD_BYTES, FORMER_LIVE + BOARD_AT, SOUND_TAIL_BYTES);
  memory.copy(head + SOUND_HEAD_BYTES + SOUND_TAIL_BYTES, FORMER_EXTRAS, extraBytes);
  if (parked) {
    memory.fill(head + SOUND_HEAD_BYTES + SOUND_TAIL_BYTES, 0, SOUND_NAME_BYTES);
    memory.copy(head + SETUP_AT, FORMER_LIVE + PARKED_SETUP_AT, SETUP_BYTES);
    // The record starts with the key assign, which is 0 for one part alone.
    SETTINGS.mode.set(head + SETTINGS_AT, load<u8>(head + SETUP_AT) == 0 ? Mode.Normal : Mode.Combination);
  }
  writeHeader(entry, bytes, KeptContent.Sound, worth, cause, INTERNAL_BANK);
  return true;
}

/** Returns the hand flags that hold afterwards. */
function keepSetups(cause: Cause, inMemory: bool): i32 {
  const flags = <i32>load<u8>(FORMER_LIVE + HAND_FLAGS_AT);
  let playing = (flags & Hand.Playing) != 0;
  let parked = (flags & Hand.Parked) != 0;
  if (!hasParkedSetup(FORMER_LIVE)) parked = playing;
  if (keepSetup(false, playing, cause, inMemory)) playing = false;
  if (keepSetup(true, parked, cause, inMemory)) parked = false;
  if (hasParkedSetup(IMAGE)) return (playing ? Hand.Playing : 0) | (parked ? Hand.Parked : 0);
  return playing || (parked && hasParkedSetup(FORMER_LIVE)) ? Hand.Playing : 0;
}

export function keepLostSound(cause: Cause): void {
  if (memory.compare(FORMER_LIVE, IMAGE, ORIGIN_AT) == 0) return;
  store<u8>(IMAGE + HAND_FLAGS_AT, keepSetups(cause, false));
  countReplacement();
}

function originAt(bank: i32, index: i32): i32 {
  return SLOT_ORIGINS_AT + bank * BANK_RECORD_COUNT + index;
}

function isBankChanged(bank: i32): bool {
  const at = BANKS_AT + bank * BANK_BYTES;
  return memory.compare(FORMER_IMAGE + at, IMAGE + at, BANK_BYTES) != 0;
}

function isSlotChanged(bank: i32, index: i32): bool {
  const at = storedRecordAt(bank, index);
  return !storedKind(index).isSame(FORMER_IMAGE + at, IMAGE + at);
}

function lostWorth(bank: i32, index: i32, cause: Cause): i32 {
  const kind = storedKind(index);
  const at = storedRecordAt(bank, index);
  const former = FORMER_IMAGE + at;
  const origin = <i32>load<u8>(FORMER_IMAGE + originAt(bank, index));
  if (origin == SlotOrigin.File || !isSlotChanged(bank, index) || isFactoryMade(kind, former)) return NOT_LOST;
  if (cause == Cause.Editor && kind.hasSameSound(former, IMAGE + at)) return NOT_LOST;
  const worth = origin == SlotOrigin.Work ? Worth.Work : Worth.Received;
  return isInBanks(IMAGE, kind, former) || isKept(kind, former, worth) ? NOT_LOST : worth;
}

/** An operation only points at its voices, so those that were replaced with it go into its entry. */
function addVoicesOfOperations(bank: i32): void {
  for (let index = SLOT_COUNT; index < BANK_RECORD_COUNT; index++) {
    for (let part = 0; part < PART_COUNT && lostWorths[index] != NOT_LOST; part++) {
      const program = PART.program.get(partRecord(FORMER_IMAGE + storedRecordAt(bank, index), part));
      const slot = program % SLOT_COUNT;
      if ((bank != INTERNAL_BANK || !isCardProgram(program)) && isSlotChanged(bank, slot))
        lostWorths[slot] = max(lostWorths[slot], lostWorths[index]);
    }
  }
}

function keepSlots(bank: i32, worth: Worth, cause: Cause): void {
  let bytes = ENTRY_HEADER_BYTES;
  for (let index = 0; index < BANK_RECORD_COUNT; index++)
    if (<i32>lostWorths[index] == worth) bytes += 1 + storedKind(index).bytes;
  const entry = bytes > ENTRY_HEADER_BYTES ? makeRoom(bytes, worth) : NO_ENTRY;
  if (entry == NO_ENTRY) return;
  let at = entry + ENTRY_HEADER_BYTES;
  for (let index = 0; index < BANK_RECORD_COUNT; index++) {
    if (<i32>lostWorths[index] != worth) continue;
    store<u8>(at, index);
    memory.copy(at + 1, FORMER_IMAGE + storedRecordAt(bank, index), storedKind(index).bytes);
    at += 1 + storedKind(index).bytes;
  }
  writeHeader(entry, bytes, KeptContent.Slots, worth, cause, bank);
}

/** Returns whether any bank has changed. */
function keepLostSlots(cause: Cause): bool {
  let anyChanged = false;
  for (let bank = 0; bank < BANK_COUNT; bank++) {
    if (!isBankChanged(bank)) continue;
    anyChanged = true;
    for (let index = 0; index < BANK_RECORD_COUNT; index++) lostWorths[index] = <i8>lostWorth(bank, index, cause);
    addVoicesOfOperations(bank);
    keepSlots(bank, Worth.Work, cause);
    keepSlots(bank, Worth.Received, cause);
  }
  return anyChanged;
}

function isNewVoice(voice: usize): bool {
  return (
    !isLive(FORMER_IMAGE, VOICE_KIND, voice) &&
    !isInBanks(FORMER_IMAGE, VOICE_KIND, voice) &&
    !isKept(VOICE_KIND, voice, Worth.Received)
  );
}

function editorSlotOrigin(): SlotOrigin {
  let newVoices = 0;
  for (let bank = 0; bank < BANK_COUNT; bank++) {
    for (let slot = 0; slot < SLOT_COUNT; slot++) {
      if (isSlotChanged(bank, slot) && isNewVoice(IMAGE + storedRecordAt(bank, slot))) newVoices++;
      if (newVoices == VOICES_OF_A_FILE) return SlotOrigin.File;
    }
  }
  return SlotOrigin.Work;
}

export function keepLostMemory(cause: Cause): void {
  const origin = cause == Cause.Editor ? editorSlotOrigin() : SlotOrigin.Received;
  const hasNewSlots = keepLostSlots(cause);
  if (!hasNewSlots && memory.compare(FORMER_LIVE, IMAGE, ORIGIN_AT) == 0) return;
  for (let bank = 0; bank < BANK_COUNT && hasNewSlots; bank++) {
    for (let index = 0; index < BANK_RECORD_COUNT; index++)
      if (isSlotChanged(bank, index)) store<u8>(IMAGE + originAt(bank, index), origin);
  }
  store<u8>(IMAGE + HAND_FLAGS_AT, keepSetups(cause, true));
  countReplacement();
}

/** After `keepLostMemory`: a whole voice or operation that the editor has brought in from outside is in a file. */
export function markLoadedRecords(): void {
  carryParkedMarks();
  for (let i = 0; i < LIVE_RECORDS.length; i++) {
    const live = LIVE_RECORDS[i];
    const kind = live.kind;
    const former = FORMER_LIVE + live.at;
    const record = IMAGE + live.at;
    if (live.isParked || kind.hasSameSound(former, record)) continue;
    const isNew = kind == VOICE_KIND ? isNewVoice(record) : kind == OPERATION_KIND && !kind.hasSameName(former, record);
    if (isNew && !isLive(FORMER_IMAGE, kind, record) && !isKept(kind, record, Worth.Received)) markRecordSaved(i);
  }
}

/** A host has every state that it loads, so only the editor's work can be lost to one. */
export function watchState(): void {
  if (hasMetEditor()) watchMemory();
}

export function keepWorkAcrossState(): void {
  if (!hasMetEditor()) return;
  adoptWork(FORMER_IMAGE + KEPT_AT);
  if (load<u8>(IMAGE + TOUCHED_SINCE_LOAD_AT) != 0) {
    keepLostSlots(Cause.Host);
    keepSetups(Cause.Host, true);
  }
  store<u8>(IMAGE + TOUCHED_SINCE_LOAD_AT, 0);
  countReplacement();
}

/** The first release did not note where sounds came from, so any of them may be somebody's work. */
export function takeEverythingAsWork(): void {
  store<u8>(IMAGE + HAND_FLAGS_AT, Hand.Playing | Hand.Parked);
  memory.fill(IMAGE + SLOT_ORIGINS_AT, <u8>SlotOrigin.Work, BANK_COUNT * BANK_RECORD_COUNT);
}

// The bounded store of replaced sounds: adding, finding and forgetting entries.
import { IMAGE, changes } from './image';
import {
  ENTRY_BANK_AT,
  ENTRY_CAUSE_AT,
  ENTRY_CONTENT_AT,
  ENTRY_HEADER_BYTES,
  ENTRY_ID_AT,
  ENTRY_WORTH_AT,
  Cause,
  KeptContent,
  Worth,
} from './kept-format';
import { KEPT_AT, KEPT_BYTES } from './layout';
import { hashOf } from './record-kinds';

export const KEPT = IMAGE + KEPT_AT;
export const NO_ENTRY: usize = 0;
/** Leaves room for a received bank however long automation and program changes go on. */
const MOST_CHANGED_ENTRIES = 8;

export function entryBytes(entry: usize): i32 {
  return load<u16>(entry);
}

export function entryWorth(entry: usize): Worth {
  return min<i32>(load<u8>(entry + ENTRY_WORTH_AT), Worth.Work);
}

function entryIfWhole(store: usize, entry: usize): usize {
  const room = KEPT_BYTES - <i32>(entry - store);
  const isWhole = room >= ENTRY_HEADER_BYTES && entryBytes(entry) >= ENTRY_HEADER_BYTES && entryBytes(entry) <= room;
  return isWhole ? entry : NO_ENTRY;
}

export function firstEntry(store: usize = KEPT): usize {
  return entryIfWhole(store, store);
}

export function nextEntry(entry: usize, store: usize = KEPT): usize {
  return entryIfWhole(store, entry + entryBytes(entry));
}

function bytesWorthAtLeast(worth: Worth): i32 {
  let bytes = 0;
  for (let entry = firstEntry(); entry != NO_ENTRY; entry = nextEntry(entry))
    if (entryWorth(entry) >= worth) bytes += entryBytes(entry);
  return bytes;
}

function usedBytes(): i32 {
  return bytesWorthAtLeast(Worth.Received);
}

function countOf(worth: Worth): i32 {
  let count = 0;
  for (let entry = firstEntry(); entry != NO_ENTRY; entry = nextEntry(entry)) if (entryWorth(entry) == worth) count++;
  return count;
}

function remove(entry: usize): void {
  const end = KEPT + usedBytes();
  const bytes = entryBytes(entry);
  memory.copy(entry, entry + bytes, end - entry - bytes);
  memory.fill(end - bytes, 0, KEPT + KEPT_BYTES - end + bytes);
  changes.memoryChanged();
}

/**
 * The oldest work goes first, since an open editor has put it in the user folder. Of the rest the middle entry goes, so
 * that a flood leaves both what came before it and its own last sounds.
 */
function removeOneOf(worth: Worth): void {
  let toPass = worth == Worth.Work ? 0 : countOf(worth) / 2;
  let entry = firstEntry();
  while (entryWorth(entry) != worth || toPass-- > 0) entry = nextEntry(entry);
  remove(entry);
}

/** Returns where an entry of so many bytes can go, or NO_ENTRY if only entries of more worth could make room. */
export function makeRoom(bytes: i32, worth: Worth): usize {
  if (bytesWorthAtLeast(worth + 1) + bytes > KEPT_BYTES) return NO_ENTRY;
  if (worth == Worth.Changed && countOf(worth) >= MOST_CHANGED_ENTRIES) removeOneOf(worth);
  for (let least = Worth.Received; usedBytes() + bytes > KEPT_BYTES;) {
    if (countOf(least) > 0) removeOneOf(least);
    else least++;
  }
  changes.memoryChanged();
  return KEPT + usedBytes();
}

/** Completes an entry whose content is in place. */
export function writeHeader(
  entry: usize,
  bytes: i32,
  content: KeptContent,
  worth: Worth,
  cause: Cause,
  bank: i32,
): void {
  store<u16>(entry, bytes);
  store<u8>(entry + ENTRY_CONTENT_AT, content);
  store<u8>(entry + ENTRY_WORTH_AT, worth);
  store<u8>(entry + ENTRY_CAUSE_AT, cause);
  store<u8>(entry + ENTRY_BANK_AT, bank);
  store<u32>(entry + ENTRY_ID_AT, hashOf(entry + ENTRY_HEADER_BYTES, bytes - ENTRY_HEADER_BYTES));
}

function entryWithId(id: u32): usize {
  let entry = firstEntry();
  while (entry != NO_ENTRY && load<u32>(entry + ENTRY_ID_AT) != id) entry = nextEntry(entry);
  return entry;
}

export function forgetEntry(id: u32): void {
  const entry = entryWithId(id);
  if (entry != NO_ENTRY) remove(entry);
}

/** Takes over the work that another image's store holds. */
export function adoptWork(otherStore: usize): void {
  for (let entry = firstEntry(otherStore); entry != NO_ENTRY; entry = nextEntry(entry, otherStore)) {
    if (entryWorth(entry) != Worth.Work || entryWithId(load<u32>(entry + ENTRY_ID_AT)) != NO_ENTRY) continue;
    memory.copy(makeRoom(entryBytes(entry), Worth.Work), entry, entryBytes(entry));
  }
}

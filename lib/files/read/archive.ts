// Unpacks zip archives within a budget. An archive's headers may lie, so what counts is what really comes out.
import { Inflate, Unzip, UnzipInflate, unzipSync, type UnzipFileInfo } from 'fflate';
import { concatBytes, findBytes } from '../../bytes';
import { checkRoom, spend, TooLargeError, type Budget } from '../limits';

export interface ArchiveEntry {
  name: string;
  /** Undefined if it could not be unpacked. */
  bytes?: Uint8Array;
}

const LOCAL_HEADER = [0x50, 0x4b, 0x03, 0x04];
const DIRECTORY_HEADER = [0x50, 0x4b, 0x01, 0x02];
const METHOD_AT = 10;
/** Deflate expands at most 1,032 times, so a push overshoots the budget by about 4 MB at most. */
const PUSH_BYTES = 4096;
const STORED = 0;
const DEFLATE = 8;

export function looksLikeArchive(bytes: Uint8Array): boolean {
  return findBytes(bytes, LOCAL_HEADER) >= 0;
}

/** Folders, and what macOS and Windows add to them. */
function isClutter(name: string): boolean {
  return /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|[/\\]$/i.test(name);
}

/** Empty if it is damaged. */
function readDirectory(bytes: Uint8Array): UnzipFileInfo[] {
  const directory: UnzipFileInfo[] = [];
  try {
    unzipSync(bytes, { filter: (entry) => directory.push(entry) < 0 });
    return directory;
  } catch {
    return [];
  }
}

/** Goes through the entries in file order, which needs no directory and lets the output be counted as it grows. */
function unpackInOrder(bytes: Uint8Array, budget: Budget): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  let byteCount = 0;
  const unzip = new Unzip((file) => {
    const entry: ArchiveEntry = { name: file.name };
    const pieces: Uint8Array[] = [];
    let hasFailed = false;
    entries.push(entry);
    if (file.compression !== STORED && file.compression !== DEFLATE) return;
    file.ondata = (error, piece, isLast) => {
      hasFailed ||= Boolean(error);
      if (hasFailed) return;
      byteCount += piece.length;
      pieces.push(piece);
      if (isLast) entry.bytes = concatBytes(pieces.splice(0));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  const isWithinBudget = (): boolean => byteCount <= budget.bytes && entries.length <= budget.entries;
  try {
    for (let at = 0; at < bytes.length && isWithinBudget(); at += PUSH_BYTES) {
      unzip.push(bytes.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= bytes.length);
    }
  } catch {
    // The archive is cut short. Its last entry stays without bytes, and is reported as such.
  }
  checkRoom(budget, 'entries', entries.length);
  spend(budget, 'bytes', byteCount);
  return entries;
}

function inflate(packed: Uint8Array, budget: Budget): Uint8Array {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => {
    spend(budget, 'bytes', piece.length);
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += PUSH_BYTES) {
    inflater.push(packed.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= packed.length);
  }
  return concatBytes(pieces);
}

/** fflate would inflate an entry in one go, however far past its stated size, so it is told that none is packed. */
function packedEntries(bytes: Uint8Array, count: number): Record<string, Uint8Array> {
  const marks: number[] = [];
  for (let at = -1; (at = findBytes(bytes, DIRECTORY_HEADER, at + 1)) >= 0;) marks.push(at);
  const unmarked = Uint8Array.from(bytes);
  for (const at of marks.slice(-count)) if (unmarked[at + METHOD_AT] === DEFLATE) unmarked[at + METHOD_AT] = STORED;
  return unzipSync(unmarked, { filter: ({ compression }) => compression === STORED });
}

/** For archives whose entries do not state their lengths in front, where going in order can mistake data for a header. */
function unpackByDirectory(bytes: Uint8Array, directory: UnzipFileInfo[], budget: Budget): ArchiveEntry[] | undefined {
  try {
    const files = packedEntries(bytes, directory.length);
    return directory.map(({ name, compression }) => {
      if (files[name] && compression === DEFLATE) return { name, bytes: inflate(files[name], budget) };
      spend(budget, 'bytes', files[name]?.length ?? 0);
      return { name, bytes: files[name] };
    });
  } catch (error) {
    if (error instanceof TooLargeError) throw error;
    return undefined;
  }
}

export function unpackArchive(bytes: Uint8Array, budget: Budget): ArchiveEntry[] {
  const directory = readDirectory(bytes);
  const declaredBytes = directory.reduce((sum, entry) => sum + Math.max(entry.originalSize, entry.size), 0);
  checkRoom(budget, 'bytes', declaredBytes);
  const secondTry = { ...budget };
  let entries = unpackInOrder(bytes, budget);
  const isMisread = entries.length !== directory.length || entries.some((entry) => !entry.bytes);
  const areApart = directory.reduce((sum, entry) => sum + entry.size, 0) <= bytes.length;
  if (directory.length > 0 && isMisread && areApart) {
    entries = unpackByDirectory(bytes, directory, secondTry) ?? entries;
    budget.bytes = Math.min(budget.bytes, secondTry.bytes);
  }
  spend(budget, 'entries', entries.length);
  return entries.filter(({ name }) => !isClutter(name));
}

// Unpacks zip archives within a budget. An archive's headers may lie, so what counts is what really comes out.
import { Unzip, UnzipInflate, unzipSync, type UnzipFileInfo } from 'fflate';
import { concatBytes, findBytes } from '../../bytes';
import { MAX_UNPACKED_BYTES, TooLargeError } from '../limits';

export interface ArchiveEntry {
  name: string;
  /** Undefined if it could not be unpacked. */
  bytes?: Uint8Array;
}

/** Shared by an archive and all the archives within it. */
export interface Budget {
  bytesLeft: number;
}

const LOCAL_HEADER = [0x50, 0x4b, 0x03, 0x04];
/** Deflate expands at most 1,032 times, so a push overshoots the budget by about 4 MB at most. */
const PUSH_BYTES = 4096;
const DEFLATE = 8;

export function looksLikeArchive(bytes: Uint8Array): boolean {
  return findBytes(bytes, LOCAL_HEADER) >= 0;
}

/** Folders, and what macOS and Windows add to them. */
function isClutter(name: string): boolean {
  return /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|[/\\]$/i.test(name);
}

function refuse(): never {
  throw new TooLargeError(`The archive unpacks to more than ${MAX_UNPACKED_BYTES >> 20} MB, so it was not read.`);
}

function readDirectory(bytes: Uint8Array): UnzipFileInfo[] | undefined {
  const directory: UnzipFileInfo[] = [];
  try {
    unzipSync(bytes, { filter: (entry) => directory.push(entry) < 0 });
    return directory;
  } catch {
    return undefined;
  }
}

/** Goes through the entries in file order, which needs no directory and lets the output be counted as it grows. */
function unpackInOrder(bytes: Uint8Array, budget: Budget): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  const unzip = new Unzip((file) => {
    const entry: ArchiveEntry = { name: file.name };
    const pieces: Uint8Array[] = [];
    let hasFailed = false;
    entries.push(entry);
    if (file.compression !== 0 && file.compression !== DEFLATE) return;
    file.ondata = (error, piece, isLast) => {
      hasFailed ||= Boolean(error);
      if (hasFailed) return;
      budget.bytesLeft -= piece.length;
      pieces.push(piece);
      if (isLast) entry.bytes = concatBytes(pieces.splice(0));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && budget.bytesLeft >= 0; at += PUSH_BYTES) {
      unzip.push(bytes.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= bytes.length);
    }
  } catch {
    // The archive is cut short. Its last entry stays without bytes, and is reported as such.
  }
  return budget.bytesLeft < 0 ? refuse() : entries;
}

/** For archives whose entries do not state their lengths in front, where going in order can mistake data for a header. */
function unpackByDirectory(bytes: Uint8Array, directory: UnzipFileInfo[]): ArchiveEntry[] | undefined {
  try {
    const files = unzipSync(bytes, { filter: ({ compression }) => compression === 0 || compression === DEFLATE });
    return directory.map(({ name }) => ({ name, bytes: files[name] }));
  } catch {
    return undefined;
  }
}

export function unpackArchive(bytes: Uint8Array, budget: Budget): ArchiveEntry[] {
  const directory = readDirectory(bytes) ?? [];
  const declaredBytes = directory.reduce((sum, entry) => sum + Math.max(entry.originalSize, entry.size), 0);
  const leftIfTruthful = budget.bytesLeft - declaredBytes;
  if (leftIfTruthful < 0) refuse();
  let entries = unpackInOrder(bytes, budget);
  const isMisread = entries.length !== directory.length || entries.some((entry) => !entry.bytes);
  const areApart = directory.reduce((sum, entry) => sum + entry.size, 0) <= bytes.length;
  if (directory.length > 0 && isMisread && areApart) {
    budget.bytesLeft = Math.min(budget.bytesLeft, leftIfTruthful);
    entries = unpackByDirectory(bytes, directory) ?? entries;
  }
  return entries.filter(({ name }) => !isClutter(name));
}

// Reads what was dropped: archives are taken apart, so that each bank keeps the name of its file.
import { zipSync } from 'fflate';
import { hasBytesAt } from '../../../lib/bytes';
import { isCalibrationFile } from '../../../lib/calibration/file';
import type { EngineSource } from '../../../lib/engine/engine';
import { readSounds, type SoundKind } from '../../../lib/files';
import { holds, pairBanks } from '../../../lib/files/contents';
import { fullBudget, type Budget } from '../../../lib/files/limits';
import { unpackArchive } from '../../../lib/files/read/archive';
import { InputError } from '../../../lib/input-error';
import type { NamedBytes, NoticeLevel } from '../../bridge/bridge';
import { tuningKind } from '../load';
import { withoutExtension } from '../sounds';
import { byName, type ReadFile } from '../user-folder';
import { MOST_INCOMING_FILES, type IncomingFile } from './incoming';

export interface Remark {
  level: NoticeLevel;
  text: string;
}

export interface Reading {
  sounds: (ReadFile & { path: string })[];
  /** Only those that were dropped by themselves: of a folder's many, none is the one to apply. */
  tunings: NamedBytes[];
  calibrations: NamedBytes[];
  /** Files in folders and archives that hold no sounds, such as their read-me texts. */
  passedOver: Remark[];
  remarks: Remark[];
  hasFolder: boolean;
}

/** Lets the page breathe, and throws if the user has cancelled. */
export type Progress = (text: string, done?: number) => Promise<void>;

type Queued = IncomingFile & { budget?: Budget; depth?: number };

const ZIP_START = [0x50, 0x4b, 0x03, 0x04];
const MAX_ARCHIVE_DEPTH = 8;

function baseName(path: string): string {
  return path.replace(/.*[/\\]/s, '');
}

function byPath(a: IncomingFile, b: IncomingFile): number {
  return byName(a.path, b.path);
}

/** An archive shares one budget with all that lies within it. */
function entriesOf({ path, budget = fullBudget(), depth = 0 }: Queued, bytes: Uint8Array): Queued[] {
  if (depth >= MAX_ARCHIVE_DEPTH) throw new InputError(`Archives lie more than ${depth} deep within each other.`);
  const damaged = new InputError('It cannot be unpacked: it is damaged, encrypted or packed by an unusual method.');
  return unpackArchive(bytes, budget).map((entry) => ({
    path: `${path}/${entry.name}`,
    read: async () => entry.bytes ?? Promise.reject(damaged),
    budget,
    depth: depth + 1,
  }));
}

function holdsOnly({ items }: ReadFile, kind: SoundKind): boolean {
  const [bank] = items;
  return items.length === 1 && bank.type === 'bank' && !holds(bank, kind === 'voice' ? 'operation' : 'voice');
}

/**
 * Librarians keep a bank's voices and its operations in two files, and the operations need those voices. Two halves
 * belong together if they are their folder's only ones, or are named alike, as PBANK1.P64 and OBANK1.O64 are.
 */
function joinHalves(files: Reading['sounds']): Reading['sounds'] {
  const folderOf = (path: string): string => path.slice(0, -baseName(path).length);
  const stemOf = (path: string): string =>
    folderOf(path) +
    withoutExtension(baseName(path))
      .toUpperCase()
      .replace(/^[OP]|VOICES?|OPERATIONS?|OPS?\b|\W/g, '');
  const [voices, operations] = (['voice', 'operation'] as const).map((kind) =>
    files.filter((file) => holdsOnly(file, kind)),
  );
  const joined = new Map(files.map((file) => [file, file]));
  for (const keyOf of [stemOf, folderOf]) {
    for (const half of operations) {
      const alike = (other: typeof half): boolean =>
        joined.get(other) === other && keyOf(other.path) === keyOf(half.path);
      const [first, ...more] = voices.filter(alike);
      if (!alike(half) || !first || more.length > 0 || operations.filter(alike).length > 1) continue;
      joined.delete(half);
      joined.set(first, {
        path: first.path,
        name: `${withoutExtension(first.name)}.zip`,
        bytes: zipSync({ [`voices/${first.name}`]: first.bytes, [`operations/${half.name}`]: half.bytes }),
        items: pairBanks([...first.items, ...half.items]),
        warnings: [...first.warnings, ...half.warnings],
      });
    }
  }
  return [...joined.values()];
}

export async function readIncoming(
  incoming: AsyncIterable<IncomingFile> | Iterable<IncomingFile>,
  engine: EngineSource,
  progress: Progress,
): Promise<Reading> {
  const queue: Queued[] = [];
  for await (const file of incoming) {
    if (queue.push(file) > MOST_INCOMING_FILES)
      throw new InputError(`There are more than ${MOST_INCOMING_FILES} files.`);
    await progress(`Found ${queue.length} files`);
  }
  const hasFolder = queue.some(({ path }) => path.includes('/'));
  if (hasFolder) queue.sort(byPath);
  const reading: Reading = { sounds: [], tunings: [], calibrations: [], passedOver: [], remarks: [], hasFolder };

  const read = async (file: Queued, at: number): Promise<void> => {
    const { path } = file;
    const [name, bytes] = [baseName(path), await file.read()];
    const entries = hasBytesAt(bytes, 0, ZIP_START) ? entriesOf(file, bytes) : [];
    if (entries.length > 0) return void queue.splice(at + 1, 0, ...entries.sort(byPath));
    const others = tuningKind(name) ? reading.tunings : isCalibrationFile(bytes) && reading.calibrations;
    if (others && name === path) return void others.push({ name, bytes });
    if (others) return void reading.passedOver.push({ level: 'info', text: `${path}: Drop it by itself to apply it.` });
    const { items, warnings, notes } = readSounds(bytes, engine);
    reading.sounds.push({ path, name, bytes, items, warnings });
    for (const text of warnings) reading.remarks.push({ level: 'warning', text: `${path}: ${text}` });
    for (const text of notes) reading.remarks.push({ level: 'info', text: `${path}: ${text}` });
  };
  for (const [at, file] of queue.entries()) {
    await progress(`Reading ${at + 1} of ${queue.length}: ${baseName(file.path)}`, at / queue.length);
    await read(file, at).catch(({ message }: Error) => {
      const isStray = file.path.includes('/') && /^(No VZ data|The file is empty)/.test(message);
      const text = `${file.path}: ${message}`;
      if (isStray) reading.passedOver.push({ level: 'info', text });
      else reading.remarks.push({ level: 'error', text });
    });
  }
  return { ...reading, sounds: joinHalves(reading.sounds) };
}

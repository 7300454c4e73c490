// What the library shows: shelves of 64 voices and 64 operations, which are the memory's banks, the built-in
// one and those of files.
import type { Engine } from '../../lib/engine/engine';
import {
  bankFromImage,
  builtInBank,
  emptyBank,
  gatherSingles,
  recordName,
  type Bank,
  type SoundKind,
} from '../../lib/files';
import { BANKS, bankName, isBlank, placeOf, programAt, storedRecord, usedParts } from './memory';
import type { LibraryFile } from './user-folder';

export interface Shelf {
  id: string;
  title: string;
  records: Bank;
  /** A shelf is a bank of the memory, or part of a file, or with neither the built-in sounds. */
  bank?: number;
  file?: LibraryFile;
}

export interface Sound {
  kind: SoundKind;
  shelf: Shelf;
  slot: number;
  /** Missing where a file has nothing in this slot. */
  record?: Uint8Array;
  name: string;
  /** Missing, or still as initialised. */
  isEmpty: boolean;
}

/** One of the parts that an operation plays. Its voice is missing if the operation's file lacks it. */
export interface PartVoice {
  part: number;
  slot: number;
  voice?: Uint8Array;
}

export function memoryShelfId(bank: number): string {
  return `memory/${bank}`;
}

export function fileShelfId(name: string, index = 0): string {
  return `file/${name}/${index}`;
}

export function memoryShelves(engine: Engine): Shelf[] {
  return BANKS.map((bank) => ({
    id: memoryShelfId(bank),
    title: bankName(bank),
    records: bankFromImage(engine.image, bank),
    bank,
  }));
}

export function builtInShelf(engine: Engine): Shelf {
  return { id: 'built-in', title: 'Built-in', records: builtInBank(engine.module) };
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.\w{1,9}$/, '');
}

/** A shelf for each bank, and one more for the single sounds. A file with neither gets an empty one, unless it is a preset. */
export function fileShelves(file: LibraryFile): Shelf[] {
  const items = gatherSingles(file.items);
  const banks = items.filter((item) => item.type === 'bank');
  const singles = items.filter((item) => item.type === 'voice' || item.type === 'operation');
  if (singles.length > 0 || (banks.length === 0 && !items.some(({ type }) => type === 'preset'))) {
    const bank = emptyBank();
    for (const { type, record } of singles) bank[type][bank[type].indexOf(undefined)] = record;
    banks.push(bank);
  }
  return banks.map((records, index) => ({
    id: fileShelfId(file.name, index),
    title: withoutExtension(file.name) + (banks.length > 1 ? ` · ${index + 1}` : ''),
    records,
    file,
  }));
}

/** Shelves never change, and a large folder is gone through at every key of a search. */
const listed = { voice: new WeakMap<Shelf, Sound[]>(), operation: new WeakMap<Shelf, Sound[]>() };

export function soundsOf(engine: Engine, shelf: Shelf, kind: SoundKind): Sound[] {
  const sounds =
    listed[kind].get(shelf) ??
    shelf.records[kind].map((record, slot) => {
      const name = record ? recordName(kind, record) : '';
      return { kind, shelf, slot, record, name, isEmpty: !record || isBlank(engine, kind, record) };
    });
  listed[kind].set(shelf, sounds);
  return sounds;
}

export function voicesOf(engine: Engine, shelf: Shelf, operation: Uint8Array): PartVoice[] {
  return usedParts(engine, operation).map((part) => {
    const place = placeOf(engine, operation[programAt(part)], shelf.bank);
    if (shelf.bank !== undefined) return { part, slot: place.slot, voice: storedRecord(engine, 'voice', place) };
    // A single operation's voices follow it as dumps for its parts.
    const items = shelf.file?.items ?? [];
    const isSingle = items.some((item) => item.type === 'operation' && item.record === operation);
    const own = items.find((item) => item.type === 'voice' && item.part === part + 1);
    return {
      part,
      slot: place.slot,
      voice: isSingle && own?.type === 'voice' ? own.record : shelf.records.voice[place.slot],
    };
  });
}

/** A shelf's sounds of one kind that are not empty. */
export function filledSounds(engine: Engine, shelf: Shelf, kind: SoundKind): Sound[] {
  return soundsOf(engine, shelf, kind).filter((sound) => !sound.isEmpty);
}

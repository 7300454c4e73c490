// What the library shows: shelves of 64 voices and 64 operations, which are the memory's banks and those of files.
import type { Engine } from '../../lib/engine/engine';
import { bankFromImage, emptyBank, gatherSingles, recordName, type Bank, type SoundKind } from '../../lib/files';
import { categoryOf } from './categories';
import { BANKS, bankName, isBlank, placeOf, programAt, storedRecord, usedParts } from './memory';
import type { LibraryFile } from './user-folder';

export interface Shelf {
  id: string;
  title: string;
  records: Bank;
  /** A shelf is either a bank of the memory or part of a file. */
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
  category?: string;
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

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.\w{1,5}$/, '');
}

/** A shelf for each bank, and one more for the single sounds. A file with neither still gets an empty one. */
export function fileShelves(file: LibraryFile): Shelf[] {
  const items = gatherSingles(file.items);
  const banks = items.filter((item) => item.type === 'bank');
  const singles = items.filter((item) => item.type === 'voice' || item.type === 'operation');
  if (singles.length > 0 || banks.length === 0) {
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
      return {
        kind,
        shelf,
        slot,
        record,
        name,
        isEmpty: !record || isBlank(engine, kind, record),
        category: categoryOf(kind, name),
      };
    });
  listed[kind].set(shelf, sounds);
  return sounds;
}

/** Case, spaces and punctuation do not count, so "epiano" finds "E.PIANO 1". Every word must be in the name or category. */
export function matches({ name, category = '' }: Sound, query: string): boolean {
  const squeezed = (text: string): string => text.toUpperCase().replace(/[^\p{L}\d]/gu, '');
  return query
    .split(/\s+/)
    .every((word) =>
      squeezed(word) ? [name, category].some((text) => squeezed(text).includes(squeezed(word))) : name.includes(word),
    );
}

export function voicesOf(engine: Engine, shelf: Shelf, operation: Uint8Array): PartVoice[] {
  return usedParts(engine, operation).map((part) => {
    const place = placeOf(engine, operation[programAt(part)], shelf.bank);
    if (!shelf.file) return { part, slot: place.slot, voice: storedRecord(engine, 'voice', place) };
    // A single operation's voices follow it as dumps for its parts.
    const { items } = shelf.file;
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

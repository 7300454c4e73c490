// The one reader of sound files. It goes by content: docs/development/file-formats.md lists the shapes.
import { concatBytes } from '../../bytes';
import type { EngineSource } from '../../engine/engine';
import { InputError } from '../../input-error';
import { isMidiFile, readSysexOfMidiFile } from '../../midi/midi-file';
import { isPresetText, readPreset } from '../../preset/read';
import { isVstPreset, readVstPreset } from '../../preset/vstpreset';
import { decodeText, printable } from '../../text';
import { emptyContents, pairBanks, type Contents } from '../contents';
import { JSON_FORMAT } from '../json/format';
import { readJson } from '../json/read';
import { checkFileSize, fullBudget, MAX_FILE_BYTES, TooLargeError, type Budget } from '../limits';
import { SOUND_KINDS } from '../records';
import { looksLikeArchive, unpackArchive, type ArchiveEntry } from './archive';
import { hexReadings } from './hex-text';
import { readLibrarianFile } from './librarian';
import { readStream } from './stream';

interface Reading {
  engine: EngineSource;
  budget: Budget;
  archiveDepth: number;
  /** Of the archive's entry that is being read. */
  name?: string;
}

const MAX_ARCHIVE_DEPTH = 8;
const TEXT_SAMPLE_BYTES = 4096;
const MOST_WARNINGS = 200;

/** How much a reading makes of a file: first by records, then by settings, then by having anything to say. */
function merit({ items, warnings, notes }: Contents): number {
  let score = Math.min(1, warnings.length + notes.length);
  for (const item of items) {
    if (item.type === 'bank') score += 4 * SOUND_KINDS.flatMap((kind) => item[kind].filter(Boolean)).length;
    else score += item.type === 'setting' ? 2 : 4;
  }
  return score;
}

function readEntry({ bytes }: ArchiveEntry, reading: Reading): Contents {
  const failed = (warning: string): Contents => ({ ...emptyContents(), warnings: [warning] });
  if (!bytes) return failed('It cannot be unpacked: it is damaged, encrypted or packed by an unusual method.');
  if (bytes.length > MAX_FILE_BYTES) return failed(`It is larger than ${MAX_FILE_BYTES >> 20} MB, so it was not read.`);
  if (bytes.length === 0) return emptyContents();
  try {
    const contents = readAnyShape(bytes, reading);
    return merit(contents) > 0 ? contents : { ...contents, notes: ['Passed over: no VZ data.'] };
  } catch (error) {
    if (error instanceof InputError && !(error instanceof TooLargeError)) return failed(error.message);
    throw error;
  }
}

function readArchive(bytes: Uint8Array, reading: Reading): Contents {
  if (reading.archiveDepth >= MAX_ARCHIVE_DEPTH) {
    throw new InputError(`Archives lie more than ${MAX_ARCHIVE_DEPTH} deep within each other.`);
  }
  const parts = unpackArchive(bytes, reading.budget).map((entry) => {
    const { items, warnings, notes } = readEntry(entry, {
      ...reading,
      archiveDepth: reading.archiveDepth + 1,
      name: entry.name,
    });
    const named = (message: string): string => `${printable(entry.name.slice(-100))}: ${message}`;
    return { items, warnings: warnings.map(named), notes: notes.map(named) };
  });
  return {
    items: parts.flatMap((part) => part.items),
    warnings: parts.flatMap((part) => part.warnings),
    notes: parts.flatMap((part) => part.notes),
  };
}

function readMidiFile(bytes: Uint8Array, { engine, budget, name }: Reading): Contents {
  const { messages, warnings } = readSysexOfMidiFile(bytes);
  const contents = readStream(concatBytes(messages), engine, budget, name);
  const notes = messages.length > 0 ? contents.notes : ['It is a MIDI file without SysEx.'];
  return { items: contents.items, warnings: [...warnings, ...contents.warnings], notes };
}

function readHostPreset(bytes: Uint8Array, { engine }: Reading): Contents {
  const { preset, isWholeState } = readVstPreset(bytes, engine);
  const notes = isWholeState ? ['A host saved it with the banks and the set-up. Only its sound was taken.'] : [];
  return { items: [{ type: 'preset', preset }], warnings: [], notes };
}

function readText(bytes: Uint8Array, { engine, budget, name }: Reading): Contents {
  const sample = decodeText(bytes.subarray(0, TEXT_SAMPLE_BYTES));
  const controlCount = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (sample.length === 0 || controlCount > sample.length / 16) return emptyContents();
  const text = decodeText(bytes);
  if (isPresetText(text)) return { ...emptyContents(), items: [{ type: 'preset', preset: readPreset(bytes, engine) }] };
  if (/^\s*\{\s*"/.test(text) || text.includes(`"${JSON_FORMAT}"`)) return readJson(text, engine, budget);
  // The readings are of the same messages, so only the one that is kept is paid for.
  const budgets: Budget[] = [];
  const readings = Array.from(hexReadings(text), (stream, i) =>
    readStream(stream, engine, (budgets[i] = { ...budget }), name),
  );
  const kept = best(readings);
  Object.assign(budget, budgets[readings.indexOf(kept)]);
  return kept;
}

function best(candidates: Contents[]): Contents {
  return candidates.reduce((first, other) => (merit(other) > merit(first) ? other : first), emptyContents());
}

function readAnyShape(bytes: Uint8Array, reading: Reading): Contents {
  const shapes: (() => Contents | false)[] = [
    () => isVstPreset(bytes) && readHostPreset(bytes, reading),
    () => looksLikeArchive(bytes) && readArchive(bytes, reading),
    () => isMidiFile(bytes) && readMidiFile(bytes, reading),
    () => readStream(bytes, reading.engine, reading.budget, reading.name),
    () => readText(bytes, reading),
    () => readLibrarianFile(bytes),
  ];
  const fruitless: Contents[] = [];
  for (const read of shapes) {
    const contents = read();
    if (contents && contents.items.length > 0) return contents;
    if (contents) fruitless.push(contents);
  }
  return best(fruitless);
}

function capped(messages: string[], most: number): string[] {
  return messages.length > most ? [...messages.slice(0, most), `And ${messages.length - most} more.`] : messages;
}

/** Throws an `InputError` that names the cause if the file holds nothing for a VZ. */
export function readSounds(bytes: Uint8Array, engine: EngineSource): Contents {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const { items, warnings, notes } = readAnyShape(bytes, { engine, budget: fullBudget(), archiveDepth: 0 });
  if (items.length === 0) {
    const causes = capped([...warnings, ...notes], 8).join(' ');
    throw new InputError(`No VZ data found. ${causes || 'It is not SysEx, MIDI, zip, hexadecimal text or JSON.'}`);
  }
  return { items: pairBanks(items), warnings: capped(warnings, MOST_WARNINGS), notes: capped(notes, MOST_WARNINGS) };
}

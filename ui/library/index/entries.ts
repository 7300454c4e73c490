// A sound as the browser lists it, wherever it lies.
import { STAGED_INFO_AT } from '../../../dsp/preset/format';
import { PRESET_INFO_BYTES } from '../../../dsp/state/layout';
import type { Engine } from '../../../lib/engine/engine';
import { slotLabel, type SoundKind } from '../../../lib/files';
import type { Preset } from '../../../lib/preset';
import { categoriesOfName, type Category } from '../../../lib/search/categories';
import { fingerprintOf, soundFingerprint } from '../../../lib/search/fingerprint';
import { squeezed } from '../../../lib/search/query';
import { voicesOf, type Sound } from '../sounds';
import type { LibraryFile } from '../user-folder';

/** In the order of the list. */
export const SOURCES = { preset: 'User presets', memory: 'Memory', builtIn: 'Built-in', file: 'Files' };
export type Source = keyof typeof SOURCES;

interface Common {
  id: string;
  name: string;
  source: Source;
  /** The bank or the file, and the slot in it if it has one. */
  home: string;
  slotLabel: string;
  file?: LibraryFile;
  /** The same for all that sound the same. */
  fingerprint: string;
  /** The same for copies of the same name, which share a row. */
  rowKey: string;
  /** What its marks are kept under. Copies share them, and a preset keeps them when it is saved again. */
  markKey: string;
  named: Category[];
  /** Squeezed, for the search: the name first. */
  texts: string[];
}

export type Entry = Common &
  ({ kind: SoundKind; sound: Sound & { record: Uint8Array } } | { kind: 'preset'; preset: Preset });

export function placeOfEntry({ home, slotLabel: label }: Entry): string {
  return `${home} ${label}`.trimEnd();
}

const made = new WeakMap<Sound, Entry>();

/** The sound must have a record. */
export function entryOf(engine: Engine, sound: Sound): Entry {
  if (made.has(sound)) return made.get(sound)!;
  const { kind, shelf, slot, name } = sound;
  const record = sound.record!;
  const voices = kind === 'operation' ? voicesOf(engine, shelf, record).flatMap(({ voice }) => voice ?? []) : [];
  const fingerprint = soundFingerprint(kind, record, voices);
  const entry: Entry = {
    id: `${shelf.id}/${kind}/${slot}`,
    kind,
    sound: { ...sound, record },
    name,
    source: shelf.file ? 'file' : shelf.bank === undefined ? 'builtIn' : 'memory',
    home: shelf.title,
    slotLabel: slotLabel(slot),
    file: shelf.file,
    fingerprint,
    rowKey: fingerprint + name,
    markKey: fingerprint,
    named: categoriesOfName(name),
    texts: [name, shelf.file ? shelf.title : ''].map(squeezed),
  };
  made.set(sound, entry);
  return entry;
}

/** Without a file it is a built-in one. */
export function presetEntry(preset: Preset, position: number, file?: LibraryFile): Entry {
  const { name, author } = preset.info;
  const fingerprint = fingerprintOf([
    preset.command.slice().fill(0, STAGED_INFO_AT, STAGED_INFO_AT + PRESET_INFO_BYTES),
  ]);
  const id = `preset/${file ? `${file.name}/${position}` : name}`;
  return {
    id,
    kind: 'preset',
    preset,
    name,
    source: file ? 'preset' : 'builtIn',
    home: file ? 'User folder' : SOURCES.builtIn,
    slotLabel: '',
    file,
    fingerprint,
    rowKey: fingerprint + name,
    markKey: id,
    named: categoriesOfName(name),
    texts: [name, author].map(squeezed),
  };
}

// The one index of all sounds: user presets, the memory, the built-in ones and the files, and what is known of each.
import { SOUND_KINDS } from '../../../lib/files/records';
import { builtInPresets } from '../../../lib/preset';
import { suggestCategory } from '../../../lib/search/categories';
import { squeezed } from '../../../lib/search/query';
import { OPERATIONS, VOICES } from '../../../presets';
import type { Editor } from '../../model/editor';
import { Signal } from '../../model/signal';
import type { Marks } from '../marks';
import { builtInShelf, fileShelves, filledSounds, memoryShelves, type Shelf } from '../sounds';
import type { LibraryFile } from '../user-folder';
import { entryOf, presetEntry, type Entry } from './entries';
import { Measurements } from './measurements';

export interface Facts {
  category?: string;
  isSuggested: boolean;
  tags: string[];
  isFavourite: boolean;
  /** Until the sound is measured, the category may change. */
  isPending: boolean;
  /** All that a search looks through, squeezed. */
  texts: string[];
}

interface Listing {
  entries: Entry[];
  byName: Map<string, Entry[]>;
  byFingerprint: Map<string, Entry[]>;
}

export function groupedBy(entries: readonly Entry[], key: 'name' | 'fingerprint'): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) if (!groups.get(entry[key])?.push(entry)) groups.set(entry[key], [entry]);
  return groups;
}

/** What a file's sound is hidden under: that one copy, for as long as the file holds it. */
export function hiddenKey({ id, fingerprint }: Entry): string {
  return `${id}/${fingerprint}`;
}

export class SoundIndex {
  /** Counts changes of the files, the marks and the measurements. The editor tells of those to the memory. */
  readonly revision = new Signal(0);
  readonly measurements: Measurements;

  private readonly builtIn: Shelf;
  private builtInPresets?: Entry[];
  /** A dump has no room for a category, so the built-in sounds are known again by content. */
  private readonly statedCategories = new Map<string, string>();
  private readonly ofFile = new WeakMap<LibraryFile, { shelves: Shelf[]; presets: Entry[] }>();
  private files = { shelves: [] as Shelf[], presets: [] as Entry[] };
  private memory = { key: '', shelves: [] as Shelf[] };
  private listing?: Listing;
  private facts = new WeakMap<Entry, Facts>();

  constructor(
    private readonly editor: Pick<Editor, 'mirror' | 'memoryRevision'>,
    private readonly marks: Marks,
  ) {
    this.builtIn = builtInShelf(editor.mirror);
    for (const entry of this.entriesOn(this.builtIn)) {
      const stated = (entry.kind === 'voice' ? VOICES : OPERATIONS).find(({ name }) => name === entry.name);
      if (stated) this.statedCategories.set(entry.fingerprint, stated.category);
    }
    this.measurements = new Measurements(editor.mirror);
    this.measurements.subscribe(() => this.revision.value++);
    marks.subscribe(() => {
      this.facts = new WeakMap();
      this.changed();
    });
  }

  /** Those that are more than a sound of the built-in bank. Reading them would hold up the editor's start. */
  addBuiltInPresets(): void {
    if (this.builtInPresets) return;
    const inBank = new Set(this.entriesOn(this.builtIn).map(({ name }) => name));
    this.builtInPresets = builtInPresets(() => this.editor.mirror.module)
      .filter(({ info }) => !inBank.has(info.name))
      .map((preset, position) => presetEntry(preset, position));
    this.changed();
  }

  setFiles(files: readonly LibraryFile[]): void {
    const parts = files.map((file) => {
      const part = this.ofFile.get(file) ?? {
        shelves: fileShelves(file),
        presets: file.items.flatMap((item, i) => (item.type === 'preset' ? presetEntry(item.preset, i, file) : [])),
      };
      this.ofFile.set(file, part);
      return part;
    });
    this.files = { shelves: parts.flatMap(({ shelves }) => shelves), presets: parts.flatMap(({ presets }) => presets) };
    this.changed();
  }

  /** The memory's banks, then the built-in one, then the files'. */
  get shelves(): Shelf[] {
    return [...this.memoryShelves(), this.builtIn, ...this.files.shelves];
  }

  /** Without empty slots and hidden sounds. The same array until that changes. */
  get entries(): readonly Entry[] {
    return this.listed().entries;
  }

  named(name: string): readonly Entry[] {
    return this.listed().byName.get(name) ?? [];
  }

  /** All that sound the same, whatever their names, itself included. The built-in ones take no room, so they do not count. */
  twinsOf(entry: Entry): readonly Entry[] {
    return entry.source === 'builtIn' ? [entry] : (this.listed().byFingerprint.get(entry.fingerprint) ?? [entry]);
  }

  entriesOn(shelf: Shelf): Entry[] {
    const { mirror } = this.editor;
    return SOUND_KINDS.flatMap((kind) => filledSounds(mirror, shelf, kind).map((sound) => entryOf(mirror, sound)));
  }

  isHidden(entry: Entry): boolean {
    return entry.file !== undefined && this.marks.of(hiddenKey(entry)).get('hidden')?.value === true;
  }

  factsOf(entry: Entry): Facts {
    let facts = this.facts.get(entry);
    if (!facts || (facts.isPending && this.measurements.known(entry)))
      this.facts.set(entry, (facts = this.gatherFacts(entry)));
    return facts;
  }

  /** Starts measuring the sounds whose category depends on it. */
  suggestCategories(): void {
    this.measurements.whenIdle(this.entries.filter((entry) => this.factsOf(entry).isPending));
  }

  private gatherFacts(entry: Entry): Facts {
    const marks = this.marks.of(entry.markKey);
    let tags = entry.kind === 'preset' ? [...entry.preset.info.tags] : [];
    for (const { name, value } of marks.values()) {
      if (!name.startsWith('tag:')) continue;
      const tag = name.slice('tag:'.length);
      tags = [...tags.filter((other) => other !== tag), ...(value ? [tag] : [])];
    }
    const chosen = marks.get('category')?.value;
    const stated =
      (typeof chosen === 'string' && chosen) ||
      (entry.kind === 'preset' ? entry.preset.info.category : this.statedCategories.get(entry.fingerprint));
    const traits = this.measurements.known(entry);
    const category = stated || suggestCategory(entry.named, traits);
    return {
      category,
      isSuggested: !stated,
      isPending: !stated && !traits && entry.named.length !== 1,
      tags,
      isFavourite: marks.get('favourite')?.value === true,
      texts: [...entry.texts, ...[category ?? '', ...tags].map(squeezed)],
    };
  }

  private changed(): void {
    this.listing = undefined;
    this.revision.value++;
  }

  private memoryShelves(): Shelf[] {
    const { mirror, memoryRevision } = this.editor;
    // An internal operation may play voices of whichever card bank is chosen.
    const key = `${memoryRevision} ${mirror.getParam('settings.cardBank')}`;
    if (key !== this.memory.key) {
      this.memory = { key, shelves: memoryShelves(mirror) };
      this.listing = undefined;
    }
    return this.memory.shelves;
  }

  private listed(): Listing {
    const memory = this.memoryShelves();
    if (this.listing) return this.listing;
    const on = (shelves: Shelf[]): Entry[] => shelves.flatMap((shelf) => this.entriesOn(shelf));
    const entries = [
      ...this.files.presets.filter((entry) => !this.isHidden(entry)),
      ...on([...memory, this.builtIn]),
      ...(this.builtInPresets ?? []),
      ...on(this.files.shelves).filter((entry) => !this.isHidden(entry)),
    ];
    const stored = entries.filter(({ source }) => source !== 'builtIn');
    this.listing = { entries, byName: groupedBy(entries, 'name'), byFingerprint: groupedBy(stored, 'fingerprint') };
    return this.listing;
  }
}

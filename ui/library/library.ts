// The Library's state, which outlasts its page: the shelves, what is chosen on them, and the open dialog.
import type { ComponentChild } from 'preact';
import type { Engine } from '../../lib/engine/engine';
import type { SoundKind } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import type { Editor, EditOptions } from '../model/editor';
import { useEditor, useEditorState, useSignal } from '../model/hooks';
import { Signal } from '../model/signal';
import type { Entry } from './index/entries';
import { NO_FILTER, type Filter } from './index/search';
import { SoundIndex } from './index/sound-index';
import { Marks } from './marks';
import { INTERNAL } from './memory';
import { memoryShelfId, soundsOf, type Shelf, type Sound } from './sounds';
import { UserFolder } from './user-folder';

/** What the Library page shows: a slot of a shelf, or the browser in its place. */
export interface View {
  shelfId: string;
  kind: SoundKind;
  slot: number;
  isBrowsing: boolean;
}

/** Entries of the index, by ID. */
export interface Selection {
  /** Where the arrow keys go on from. */
  cursor?: string;
  /** Where a range starts. */
  anchor?: string;
  ids: ReadonlySet<string>;
}

/** Long work, of which the user sees the progress. */
export interface Task {
  text: string;
  /** From 0 to 1, where that is known. */
  done?: number;
  cancel?(): void;
}

export class Library {
  readonly view = new Signal<View>({ shelfId: memoryShelfId(INTERNAL), kind: 'voice', slot: 0, isBrowsing: false });
  readonly filter = new Signal<Filter>(NO_FILTER);
  readonly selection = new Signal<Selection>({ ids: new Set() });
  readonly auditions = new Signal(true);
  /** A function, so that the hooks compare it by identity. */
  readonly dialog = new Signal<(() => ComponentChild) | undefined>(undefined);
  readonly importing = new Signal<Task | undefined>(undefined);
  readonly sending = new Signal<Task | undefined>(undefined);
  readonly folder: UserFolder;
  readonly marks: Marks;
  readonly index: SoundIndex;

  /** Tells which of several equal copies is playing. */
  lastPlayed?: Entry;
  isWatching = false;

  constructor(readonly editor: Editor) {
    const store = editor.bridge.library;
    this.marks = new Marks(store);
    this.index = new SoundIndex(editor, this.marks);
    this.folder = new UserFolder(
      store,
      () => this.engine.module,
      (files) => this.index.setFiles(files),
    );
  }

  get engine(): Engine {
    return this.editor.mirror;
  }

  /** The memory's banks, then the built-in one, then the files'. */
  get shelves(): Shelf[] {
    return this.index.shelves;
  }

  /** Reads the user folder, and follows it from then on. A large one takes seconds, so this waits for a need. */
  watchFolder(): void {
    const refresh = (): void =>
      this.attempt('The user folder cannot be read', Promise.all([this.marks.refresh(), this.folder.refresh()]));
    // An import changes the folder with every file, so that is looked at when it has ended.
    const follow = (): void => void (this.importing.value ?? refresh());
    if (!this.isWatching) {
      this.editor.bridge.library.watch(follow);
      this.importing.subscribe(follow);
    }
    this.isWatching = true;
    this.index.addBuiltInPresets();
    refresh();
  }

  /** Internal memory stands in for a file that has gone. */
  get selected(): Sound {
    const {
      shelves,
      view: {
        value: { shelfId, kind, slot },
      },
    } = this;
    return soundsOf(this.engine, shelves.find(({ id }) => id === shelfId) ?? shelves[INTERNAL], kind)[slot];
  }

  show(change: Partial<View>): void {
    this.view.value = { ...this.view.value, ...change };
  }

  /** Leaves the browser, and turns to the kind of sound that the shelf has. */
  showShelf(shelfId: string): void {
    const records = this.shelves.find(({ id }) => id === shelfId)?.records;
    const { kind: shown } = this.view.value;
    const kind = ([shown, 'voice', 'operation'] as const).find((other) => records?.[other].some(Boolean)) ?? shown;
    this.show({ shelfId, kind, slot: Math.max(records?.[kind].findIndex(Boolean) ?? 0, 0), isBrowsing: false });
    this.selection.value = { ids: new Set() };
  }

  find(change: Partial<Filter>): void {
    this.filter.value = { ...this.filter.value, ...change };
  }

  mark(changes: Parameters<Marks['set']>[0]): void {
    this.attempt('Your favourites and tags were not saved', this.marks.set(changes));
  }

  /** One step to undo. A refusal is shown, changes nothing and gives false. */
  edit(label: string, change: (engine: Engine) => void, options?: EditOptions): boolean {
    try {
      this.editor.transact(label, change, options);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.editor.notify(error.message, 'error');
      return false;
    }
  }

  /** Shows the failure of work that nobody awaits, after the words `what`. */
  attempt(what: string, work: Promise<unknown>): void {
    work.catch((error) =>
      this.editor.notify(`${what}: ${error instanceof Error ? error.message : String(error)}`, 'error'),
    );
  }
}

const libraries = new WeakMap<Editor, Library>();

export function libraryOf(editor: Editor): Library {
  if (!libraries.has(editor)) libraries.set(editor, new Library(editor));
  return libraries.get(editor)!;
}

/** Renders again when the sounds, what is known of them, or the view change. */
export function useLibrary(): Library {
  const library = libraryOf(useEditor());
  useSignal(library.view);
  useSignal(library.index.revision);
  useEditorState((editor) => [editor.memoryRevision, editor.value('settings.cardBank')]);
  return library;
}

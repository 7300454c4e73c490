// The Library's state, which outlasts its page: the shelves, what is chosen on them, and the open dialog.
import type { ComponentChild } from 'preact';
import type { Engine } from '../../lib/engine/engine';
import type { SoundKind } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import type { Editor, EditOptions } from '../model/editor';
import { useEditor, useEditorState, useSignal } from '../model/hooks';
import { Signal } from '../model/signal';
import { INTERNAL } from './memory';
import { fileShelves, memoryShelfId, memoryShelves, soundsOf, type Shelf, type Sound } from './sounds';
import { UserFolder } from './user-folder';

export interface View {
  shelfId: string;
  kind: SoundKind;
  slot: number;
  /** While there is a query or a category, the matches from all shelves are shown in place of one shelf. */
  query: string;
  category?: string;
}

export function isSearching({ query, category }: View): boolean {
  return query.trim() !== '' || category !== undefined;
}

export class Library {
  readonly view = new Signal<View>({ shelfId: memoryShelfId(INTERNAL), kind: 'voice', slot: 0, query: '' });
  readonly auditions = new Signal(true);
  /** A function, so that the hooks compare it by identity. */
  readonly dialog = new Signal<(() => ComponentChild) | undefined>(undefined);
  readonly folder: UserFolder;
  readonly folderRevision = new Signal(0);

  private memory = { revision: NaN, shelves: [] as Shelf[] };
  private files: Shelf[] = [];

  constructor(readonly editor: Editor) {
    this.folder = new UserFolder(
      editor.bridge.library,
      () => this.engine.module,
      (files) => {
        this.files = files.flatMap(fileShelves);
        this.folderRevision.value++;
      },
    );
  }

  get engine(): Engine {
    return this.editor.mirror;
  }

  /** The memory's banks, then the files'. */
  get shelves(): Shelf[] {
    const revision = this.editor.memoryRevision;
    if (revision !== this.memory.revision) this.memory = { revision, shelves: memoryShelves(this.engine) };
    return [...this.memory.shelves, ...this.files];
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

  /** Leaves any search, and turns to the kind of sound that the shelf has. */
  showShelf(shelfId: string): void {
    const records = this.shelves.find(({ id }) => id === shelfId)?.records;
    const { kind: shown } = this.view.value;
    const kind = ([shown, 'voice', 'operation'] as const).find((other) => records?.[other].some(Boolean)) ?? shown;
    this.show({
      shelfId,
      kind,
      slot: Math.max(records?.[kind].findIndex(Boolean) ?? 0, 0),
      query: '',
      category: undefined,
    });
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

/** Renders again when the shelves or the view change. */
export function useLibrary(): Library {
  const library = libraryOf(useEditor());
  useSignal(library.view);
  useSignal(library.folderRevision);
  useEditorState((editor) => [editor.memoryRevision, editor.value('settings.cardBank')]);
  return library;
}

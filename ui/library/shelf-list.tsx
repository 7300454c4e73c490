// The two lists of shelves: the memory's banks and the user folder's files.
import type { JSX } from 'preact';
import { builtInBank } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { counted } from '../../lib/text';
import { Button, Icon, openMenu, Panel } from '../controls';
import { useEditorState } from '../model/hooks';
import { openFiles } from './file-actions';
import { isSearching, useLibrary } from './library';
import { BANKS, INTERNAL, isProtected } from './memory';
import { anchorOf } from './menus';
import { loadTargets } from './shelf-tools';
import { filledSounds, type Shelf } from './sounds';

function Rows({ shelves }: { shelves: Shelf[] }): JSX.Element {
  const library = useLibrary();
  const {
    engine,
    view: { value: view },
    selected,
  } = library;
  const locks = useEditorState(() => BANKS.map((bank) => isProtected(engine, bank)));
  const row = (shelf: Shelf): JSX.Element => {
    const { id, title, bank, file } = shelf;
    const counts = SOUND_KINDS.map((kind) => filledSounds(engine, shelf, kind).length);
    const isLocked = bank !== undefined && locks[bank];
    const isInUse = bank !== INTERNAL && bank === engine.getParam('settings.cardBank');
    const about = [
      ...SOUND_KINDS.map((kind, i) => counted(counts[i], kind)),
      isLocked && 'protected',
      isInUse && 'reached by programs 64 to 127',
      file?.warnings.length && 'with warnings',
    ]
      .filter(Boolean)
      .join(', ');
    const hint = file ? `${file.name}: ${about}.` : `${about}. Drop a file or a sound here to load it.`;
    return (
      <li key={id}>
        <button
          type="button"
          class="shelf-row"
          aria-current={!isSearching(view) && id === selected.shelf.id}
          data-bank={bank}
          data-hint={hint}
          onClick={() => library.showShelf(id)}
        >
          <span class="shelf-title">{title}</span>
          {isInUse && <span class="shelf-in-use" />}
          {isLocked && <Icon name="lock" />}
          {Boolean(file?.warnings.length) && (
            <span class="shelf-warning" aria-hidden="true">
              !
            </span>
          )}
          <span class="shelf-count" aria-hidden="true">
            {counts[SOUND_KINDS.indexOf(view.kind)] || '–'}
          </span>
          <span class="visually-hidden">{about}</span>
        </button>
      </li>
    );
  };
  return <ul class="shelf-list">{shelves.map(row)}</ul>;
}

export function MemoryPanel(): JSX.Element {
  const library = useLibrary();
  const chooseBank = (event: Event): void => {
    const items = loadTargets(library, { title: 'Built-in sounds', records: builtInBank(library.engine.module) });
    openMenu({ label: 'Load the built-in sounds into', anchor: anchorOf(event), items });
  };
  const tools = (
    <Button hint="Loads Foldline's own 64 voices and 64 operations into a bank of your choice." onClick={chooseBank}>
      Built-in…
    </Button>
  );
  return (
    <Panel title="Memory" tools={tools}>
      <Rows shelves={library.shelves.filter(({ file }) => !file)} />
    </Panel>
  );
}

export function FolderPanel(): JSX.Element {
  const library = useLibrary();
  const shelves = library.shelves.filter(({ file }) => file);
  const open = (): void =>
    library.attempt(
      'Nothing was opened',
      library.editor.bridge.openFiles().then((files) => openFiles(library, files)),
    );
  const tools = (
    <Button hint="Loads sound files or Scala tunings. You can also drop them anywhere on the window." onClick={open}>
      Open…
    </Button>
  );
  return (
    <Panel title="User folder" class="folder-panel" tools={tools}>
      {shelves.length > 0 && <Rows shelves={shelves} />}
      {library.folder.files?.length === 0 && (
        <div class="library-blank dashed">
          <b>Drop VZ banks here</b>
          <p>SysEx, MIDI, zip and librarian files load at once, and are kept for every instance.</p>
        </div>
      )}
    </Panel>
  );
}

// The two lists of shelves: the memory's banks with the built-in one, and the user folder's files.
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { SOUND_KINDS } from '../../lib/files/records';
import { counted } from '../../lib/text';
import { Button, Icon, Panel } from '../controls';
import { useEditorState } from '../model/hooks';
import { useLongList } from './browser/long-list';
import { inMemory } from './import/incoming';
import { openFiles } from './import/open-files';
import { useLibrary } from './library';
import { BANKS, INTERNAL, isProtected } from './memory';
import { filledSounds, type Shelf } from './sounds';

const ROW_REM = 2.7;

/** One stop for Tab, however many rows it has: the arrow keys go through them. */
function Rows({ shelves }: { shelves: Shelf[] }): JSX.Element {
  const library = useLibrary();
  const {
    engine,
    view: { value: view },
    selected,
  } = library;
  const at = view.isBrowsing ? -1 : shelves.findIndex(({ id }) => id === selected.shelf.id);
  const list = useLongList(shelves.length, ROW_REM, Math.max(at, 0));
  useLayoutEffect(() => {
    const box = list.ref.current;
    if (box?.contains(document.activeElement)) box.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  }, [at]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = list.rowAfterKey(event, at);
    if (next !== undefined) library.showShelf(shelves[next].id);
  };
  const locks = useEditorState(() => BANKS.map((bank) => isProtected(engine, bank)));
  const row = (position: number): JSX.Element => {
    const shelf = shelves[position];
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
    const hint =
      bank === undefined ? `${file?.name ?? title}: ${about}.` : `${about}. Drop a file or a sound here to load it.`;
    return (
      <li key={id} style={list.rowStyle(position)}>
        <button
          type="button"
          class="shelf-row"
          aria-current={position === at}
          tabIndex={position === Math.max(at, 0) ? 0 : -1}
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
  return (
    <div ref={list.ref} class="shelf-list" onKeyDown={onKeyDown}>
      <ul style={list.style}>{list.rows.map(row)}</ul>
    </div>
  );
}

export function MemoryPanel(): JSX.Element {
  const library = useLibrary();
  const { isBrowsing } = library.view.value;
  const tools = (
    <Button
      pressed={isBrowsing}
      hint="Lists the presets and the sounds of all banks and files, to search and filter."
      onClick={() => library.show({ isBrowsing: !isBrowsing })}
    >
      All sounds
    </Button>
  );
  return (
    <Panel title="Banks" tools={tools}>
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
      library.editor.bridge.openFiles().then((files) => files.length > 0 && openFiles(library, files.map(inMemory))),
    );
  const tools = (
    <Button
      hint="Loads presets, sound files, tunings or a calibration. You can also drop them, or a folder, anywhere on the window."
      onClick={open}
    >
      Open…
    </Button>
  );
  return (
    <Panel title="User folder" class="folder-panel" tools={tools}>
      {shelves.length > 0 && <Rows shelves={shelves} />}
      {library.folder.files && shelves.length === 0 && (
        <div class="library-blank dashed">
          <b>Drop VZ banks here</b>
          <p>Files, zip archives and whole folders are kept for every instance.</p>
        </div>
      )}
    </Panel>
  );
}

// The Library page; docs/manual/library.md describes it.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { counted } from '../../lib/text';
import { useEditorState, useSignal } from '../model/hooks';
import { isSearching, useLibrary, type Library } from './library';
import { PlayingPanel } from './playing-panel';
import { SearchTools } from './search-tools';
import { SelectedSound } from './selected-sound';
import { FolderPanel, MemoryPanel } from './shelf-list';
import { ShelfTools } from './shelf-tools';
import { playingSound } from './sound-actions';
import { SoundGrid } from './sound-grid';
import { filledSounds, matches, memoryShelfId, soundsOf, type Sound } from './sounds';
import './library.css';

const MOST_RESULTS = 256;

function search({
  engine,
  shelves,
  view: {
    value: { kind, query, category },
  },
}: Library): Sound[] {
  return shelves
    .flatMap((shelf) => filledSounds(engine, shelf, kind))
    .filter((sound) => matches(sound, query) && (category === undefined || sound.category === category));
}

function Browser(): JSX.Element {
  const library = useLibrary();
  const { shelf, kind } = library.selected;
  const found = isSearching(library.view.value) ? search(library) : undefined;
  const title = found
    ? `${counted(found.length, kind)} found${found.length > MOST_RESULTS ? `, ${MOST_RESULTS} shown` : ''}`
    : shelf.title;
  const sounds = found?.slice(0, MOST_RESULTS) ?? soundsOf(library.engine, shelf, kind);
  return (
    <section class="library-browser sheet" aria-label="Sounds">
      <div class="library-bar">
        <SearchTools />
        <h2 aria-live="polite">{title}</h2>
        {!found && <ShelfTools shelf={shelf} />}
      </div>
      {sounds.some(({ record }) => record) ? (
        <SoundGrid
          sounds={sounds}
          isSearch={Boolean(found)}
          label={found ? 'Search results' : `${shelf.title} ${kind}s`}
        />
      ) : (
        <div class="library-blank">
          <b>No {kind}s</b>
          <p>{found ? 'No bank or file has one that matches.' : 'This file holds none.'}</p>
        </div>
      )}
    </section>
  );
}

/** Turns to a sound that was selected from elsewhere, unless a file or a search is being browsed. */
function useFollowsPlaying(library: Library): void {
  const playing = useEditorState(playingSound);
  useLayoutEffect(() => {
    if (!playing || library.selected.shelf.file || isSearching(library.view.value)) return;
    const {
      kind,
      name,
      place: { bank, slot },
    } = playing;
    if (soundsOf(library.engine, library.shelves[bank], kind)[slot].name === name)
      library.show({ shelfId: memoryShelfId(bank), kind, slot });
  }, [playing?.kind, playing?.name]);
}

export function LibraryPage(): JSX.Element {
  const library = useLibrary();
  const dialog = useSignal(library.dialog);
  useFollowsPlaying(library);
  useEffect(() => {
    const refresh = (): void => library.attempt('The user folder cannot be read', library.folder.refresh());
    refresh();
    return library.editor.bridge.library.watch(refresh);
  }, [library]);
  return (
    <div class="library">
      <div class="library-side">
        <PlayingPanel />
        <MemoryPanel />
        <FolderPanel />
      </div>
      <Browser />
      <SelectedSound />
      {dialog?.()}
    </div>
  );
}

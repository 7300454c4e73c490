// The Library page; docs/manual/library.md describes it.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { SOUND_KINDS } from '../../lib/files/records';
import { Choice, type Binding } from '../controls';
import { useSignal } from '../model/hooks';
import { AuditionButton, Filters, SearchField } from './browser/filters';
import { Results, useFound } from './browser/results';
import { SelectionBar } from './browser/selection-bar';
import { useLibrary, type Library } from './library';
import { PlayingPanel } from './playing-panel';
import { usePlayingSource } from './playing-source';
import { SelectedSound } from './selected-sound';
import { FolderPanel, MemoryPanel } from './shelf-list';
import { ShelfTools } from './shelf-tools';
import { SoundGrid } from './sound-grid';
import { soundsOf } from './sounds';
import './library.css';

const KIND_NAMES = ['Voices', 'Operations'];

function ShelfBar(): JSX.Element {
  const library = useLibrary();
  const { shelf, kind } = library.selected;
  const kindBinding: Binding = {
    name: 'Kind of sound',
    hint: 'A voice is one sound. An operation layers or splits up to four voices, with their controller settings.',
    value: SOUND_KINDS.indexOf(kind),
    min: 0,
    max: SOUND_KINDS.length - 1,
    initial: 0,
    stepped: true,
    format: (value) => KIND_NAMES[value],
    parse: (text) => KIND_NAMES.indexOf(text),
    begin: () => ({ set: (value) => library.show({ kind: SOUND_KINDS[value] ?? kind }), end: () => undefined }),
  };
  return (
    <>
      <Choice param={kindBinding} />
      <AuditionButton />
      <h2 aria-live="polite">{shelf.title}</h2>
      <ShelfTools shelf={shelf} />
    </>
  );
}

function ShelfSlots(): JSX.Element {
  const library = useLibrary();
  const { shelf, kind } = library.selected;
  const sounds = soundsOf(library.engine, shelf, kind);
  if (sounds.some(({ record }) => record)) return <SoundGrid sounds={sounds} label={`${shelf.title} ${kind}s`} />;
  return (
    <div class="library-blank">
      <b>No {kind}s</b>
      <p>This file holds none.</p>
    </div>
  );
}

function ShelfSelection(): JSX.Element {
  const library = useLibrary();
  const { ids } = useSignal(library.selection);
  const { shelf, kind } = library.selected;
  const shown = library.index.entriesOn(shelf).filter((entry) => entry.kind === kind);
  const picked = shown.filter(({ id }) => ids.has(id));
  return picked.length > 1 ? <SelectionBar picked={picked} shown={shown} /> : <SelectedSound />;
}

/** Turns to a stored sound that was selected from elsewhere, unless another shelf than the memory's is open. */
function useFollowsPlaying(library: Library): void {
  const { entry } = usePlayingSource(library);
  useLayoutEffect(() => {
    if (entry?.source !== 'memory' || entry.kind === 'preset' || library.selected.shelf.bank === undefined) return;
    library.show({ shelfId: entry.sound.shelf.id, kind: entry.kind, slot: entry.sound.slot });
  }, [entry?.kind, entry?.name]);
}

export function LibraryPage(): JSX.Element {
  const library = useLibrary();
  const dialog = useSignal(library.dialog);
  const { isBrowsing } = library.view.value;
  const found = useFound(library, isBrowsing);
  useFollowsPlaying(library);
  useEffect(() => library.watchFolder(), [library]);
  return (
    <div class="library">
      <div class="library-side">
        <PlayingPanel />
        <MemoryPanel />
        <FolderPanel />
      </div>
      <section class={`library-browser sheet${isBrowsing ? ' tall' : ''}`} aria-label="Sounds">
        <div class="library-bar">
          <SearchField {...found} onInput={() => library.show({ isBrowsing: true })} />
          {isBrowsing ? <Filters /> : <ShelfBar />}
        </div>
        {isBrowsing ? <Results {...found} /> : <ShelfSlots />}
      </section>
      {!isBrowsing && <ShelfSelection />}
      {dialog?.()}
    </div>
  );
}

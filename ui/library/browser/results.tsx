// The sounds that a search has found, as a list to hear and to select from.
import type { JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo } from 'preact/hooks';
import { counted } from '../../../lib/text';
import { hasCommandKey, Icon } from '../../controls';
import { useSignal } from '../../model/hooks';
import { placeOfEntry, type Entry } from '../index/entries';
import { positionOf, search } from '../index/search';
import { useLibrary, type Library } from '../library';
import { Outline } from '../outline';
import { usePlayingSource } from '../playing-source';
import { play } from '../sound-actions';
import { CategoryLabel } from './category-label';
import { useLongList } from './long-list';
import { pickAll, pickByPointer, pickOnly, pickRange, toggleFavourite, togglePick } from './selection';
import { SelectionBar } from './selection-bar';
import { askToDelete } from './selection-dialogs';
import './browser.css';

export const KIND_NAMES = { preset: 'Preset', voice: 'Voice', operation: 'Operation' };
const ROW_REM = 2.8;
const MOST_TWINS_NAMED = 8;
const HEADINGS = ['', 'Name', '', 'Category', 'Tags', 'Kind', 'Source', 'Copies'];
const HINT = 'Click or the arrow keys play. Shift, Ctrl+click and Ctrl+A select several. Ctrl+D marks favourites.';

export interface Found {
  entries: Entry[];
  /** The position of the selection's cursor, or -1. */
  cursor: number;
  /** The list's element ID. A row's has a hyphen and its position after that. */
  listId: string;
}

/** Nothing is searched while it is not `isShown`. */
export function useFound(library: Library, isShown = true): Found {
  const { index } = library;
  const filter = useSignal(library.filter);
  const { cursor } = useSignal(library.selection);
  const all = isShown ? index.entries : undefined;
  const entries = useMemo(() => (all ? search(index, filter) : []), [all, filter, index.revision.value]);
  useEffect(() => void (all && index.suggestCategories()), [all]);
  return { entries, listId: useId(), cursor: entries.findIndex(({ id }) => id === cursor) };
}

function Cells({ library, entry, isPlaying }: { library: Library; entry: Entry; isPlaying: boolean }): JSX.Element {
  const facts = library.index.factsOf(entry);
  const twins = library.index.twinsOf(entry);
  const star = (event: Event): void => {
    event.stopPropagation();
    toggleFavourite(library, [entry]);
  };
  return (
    <>
      <span class={facts.isFavourite ? 'star on' : 'star'} onClick={star}>
        <Icon name="star" />
        {facts.isFavourite && <span class="visually-hidden">Favourite:</span>}
      </span>
      <span class="row-name">
        <span class="sound-name">{entry.name}</span>
        {isPlaying && <Icon name="speaker" />}
      </span>
      <Outline entry={entry} />
      <CategoryLabel facts={facts} />
      <span>{facts.tags.join(', ')}</span>
      <span>{KIND_NAMES[entry.kind]}</span>
      <span class="row-source">
        <span>{entry.home}</span> {entry.slotLabel}
      </span>
      {twins.length > 1 && (
        <span
          class="row-copies"
          data-hint={`The same sound is in ${twins.slice(0, MOST_TWINS_NAMED).map(placeOfEntry).join(', ')}.`}
        >
          {twins.length} copies
        </span>
      )}
    </>
  );
}

/** `onAccept` is for Enter and a double click, which otherwise play the sound again. */
export function Results({ entries, cursor, listId, onAccept }: Found & { onAccept?(): void }): JSX.Element {
  const library = useLibrary();
  const filter = library.filter.value;
  const { ids } = library.selection.value;
  const playing = usePlayingSource(library).entry;
  const playingAt = useMemo(() => positionOf(entries, playing), [entries, playing]);
  useLayoutEffect(() => {
    if (playingAt >= 0 && ids.size <= 1) pickOnly(library, entries[playingAt]);
  }, [playing?.id, playingAt >= 0]);
  const list = useLongList(entries.length, ROW_REM, cursor);
  useLayoutEffect(() => {
    if (cursor < 0) list.ref.current?.scrollTo(0, 0);
  }, [filter]);
  const picked = entries.filter(({ id }) => ids.has(id));

  const hear = (entry: Entry, withNote?: boolean): void => {
    pickOnly(library, entry);
    play(library, entry, withNote);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = list.rowAfterKey(event, cursor);
    const entry = entries.at(next ?? Math.max(cursor, 0));
    const hasCommand = hasCommandKey(event);
    if (!entry) return;
    if (next !== undefined) {
      if (event.shiftKey) pickRange(library, entries, entry);
      else if (hasCommand) library.selection.value = { ...library.selection.value, cursor: entry.id };
      else if (next !== cursor || next !== playingAt) hear(entry);
    } else if (event.key === 'Enter' && hasCommand) togglePick(library, entry);
    else if (event.key === 'Enter') {
      // What is playing already keeps its edits.
      if (!onAccept || entries[playingAt] !== entry) hear(entry, !onAccept);
      onAccept?.();
    } else if (event.key === 'a' && hasCommand) pickAll(library, entries);
    else if (event.key === 'd' && hasCommand) toggleFavourite(library, picked.length > 0 ? picked : [entry]);
    else if (event.key === 'Delete' && picked.length > 0) askToDelete(library, picked);
    else return;
    event.preventDefault();
  };

  const row = (position: number): JSX.Element => {
    const entry = entries[position];
    const startsGroup = filter.onlyDuplicates && entries[position - 1]?.fingerprint !== entry.fingerprint;
    return (
      <div
        key={entry.id}
        id={`${listId}-${position}`}
        role="option"
        aria-selected={ids.has(entry.id)}
        aria-current={position === playingAt}
        aria-posinset={position + 1}
        aria-setsize={entries.length}
        class={`sound-row${position === cursor ? ' cursor' : ''}${startsGroup ? ' first' : ''}`}
        style={list.rowStyle(position)}
        onClick={(event) => pickByPointer(library, entries, entry, event) || hear(entry)}
        onDblClick={({ target }) => !(target as Element).closest('.star') && onAccept?.()}
      >
        <Cells library={library} entry={entry} isPlaying={position === playingAt} />
      </div>
    );
  };
  return (
    <div class="results">
      <div class="results-head label" aria-hidden="true">
        {HEADINGS.map((text, i) => (
          <span key={i}>{text}</span>
        ))}
      </div>
      <div
        ref={list.ref}
        id={listId}
        class="results-list"
        role={entries.length > 0 ? 'listbox' : 'group'}
        aria-label="Sounds found"
        aria-multiselectable={entries.length > 0 || undefined}
        aria-activedescendant={cursor < 0 ? undefined : `${listId}-${cursor}`}
        tabIndex={0}
        data-hint={HINT}
        onKeyDown={onKeyDown}
      >
        <div style={list.style}>{list.rows.map(row)}</div>
        {entries.length === 0 && (
          <div class="library-blank">
            <b>No sounds</b>
            <p>Nothing matches the search and the filters.</p>
          </div>
        )}
      </div>
      <SelectionBar picked={picked} shown={entries}>
        <b role="status">{counted(entries.length, 'sound')}</b>
        {library.index.measurements.pendingCount > 0 && <span>Suggesting categories…</span>}
      </SelectionBar>
    </div>
  );
}

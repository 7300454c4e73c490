// The search field and the filters beside it.
import type { JSX } from 'preact';
import { Button, Icon, openMenu } from '../../controls';
import { useSignal } from '../../model/hooks';
import { SOURCES } from '../index/entries';
import { isFiltering, NO_FILTER } from '../index/search';
import type { Facts } from '../index/sound-index';
import { useLibrary, type Library } from '../library';
import { anchorOf } from '../menus';
import { byName } from '../user-folder';
import type { Found } from './results';

const KINDS = { preset: 'Presets', voice: 'Voices', operation: 'Operations' };
const MENU_ROWS = 20;
const LIST_KEYS = ['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Enter'];

/** The categories or tags that are in use, in order. */
function labelsInUse({ index }: Library, pick: (facts: Facts) => string | string[] | undefined): string[] {
  return [...new Set(index.entries.flatMap((entry) => pick(index.factsOf(entry)) ?? []))].sort(byName);
}

/** The arrow keys work the list from here, so that one can type, listen and type on. */
export function SearchField({ cursor, listId, onInput }: Found & { onInput?(): void }): JSX.Element {
  const library = useLibrary();
  const { query } = useSignal(library.filter);
  const onKeyDown = (event: KeyboardEvent): void => {
    const list = document.getElementById(listId);
    if (!list || !LIST_KEYS.includes(event.key) || event.isComposing) return;
    event.preventDefault();
    list.dispatchEvent(new KeyboardEvent('keydown', { key: event.key, shiftKey: event.shiftKey }));
  };
  return (
    <input
      type="search"
      class="library-search"
      aria-label="Search"
      aria-controls={cursor < 0 ? undefined : listId}
      aria-activedescendant={cursor < 0 ? undefined : `${listId}-${cursor}`}
      placeholder="Search all sounds"
      spellcheck={false}
      value={query}
      data-hint="Finds sounds by name, category, tag, author or file. The arrow keys play them."
      onInput={(event) => {
        library.find({ query: event.currentTarget.value });
        onInput?.();
      }}
      onKeyDown={onKeyDown}
    />
  );
}

interface MenuProps {
  field: 'category' | 'tag' | 'source' | 'kind';
  all: string;
  names?: Record<string, string>;
  values(): string[];
}

function FilterMenu({ field, all, names, values }: MenuProps): JSX.Element {
  const library = useLibrary();
  const chosen = useSignal(library.filter)[field];
  const nameOf = (value?: string): string => (value === undefined ? all : (names?.[value] ?? value));
  const open = (event: Event): void => {
    const items = [undefined, ...values()].map((value) => ({
      label: nameOf(value),
      checked: value === chosen,
      choose: () => library.find({ [field]: value }),
    }));
    openMenu({ label: field, anchor: anchorOf(event), items, columns: Math.ceil(items.length / MENU_ROWS) });
  };
  return (
    <button
      type="button"
      class={`select library-filter${chosen === undefined ? '' : ' set'}`}
      aria-haspopup="menu"
      data-hint={`Shows the sounds of one ${field}.`}
      onClick={open}
    >
      <span>{nameOf(chosen)}</span>
      <Icon name="down" />
    </button>
  );
}

export function AuditionButton(): JSX.Element {
  const { auditions } = useLibrary();
  return (
    <Button
      icon="speaker"
      name="Audition"
      pressed={useSignal(auditions)}
      hint="Audition: plays middle C whenever you choose a sound."
      onClick={() => (auditions.value = !auditions.value)}
    />
  );
}

export function Filters(): JSX.Element {
  const library = useLibrary();
  const filter = useSignal(library.filter);
  return (
    <>
      <FilterMenu
        field="category"
        all="All categories"
        values={() => labelsInUse(library, ({ category }) => category)}
      />
      <FilterMenu field="tag" all="All tags" values={() => labelsInUse(library, ({ tags }) => tags)} />
      <FilterMenu field="source" all="All sources" names={SOURCES} values={() => Object.keys(SOURCES)} />
      <FilterMenu field="kind" all="All kinds" names={KINDS} values={() => Object.keys(KINDS)} />
      <Button
        icon="star"
        name="Favourites"
        pressed={filter.onlyFavourites}
        hint="Shows only your favourites."
        onClick={() => library.find({ onlyFavourites: !filter.onlyFavourites })}
      />
      <Button
        pressed={filter.onlyDuplicates}
        hint="Lists every copy of the sounds that are stored more than once, whatever their names."
        onClick={() => library.find({ onlyDuplicates: !filter.onlyDuplicates })}
      >
        Duplicates
      </Button>
      <Button
        name="Clear the search"
        disabled={!isFiltering(filter)}
        hint="Clears the search and all filters."
        onClick={() => (library.filter.value = NO_FILTER)}
      >
        Clear
      </Button>
      <AuditionButton />
    </>
  );
}

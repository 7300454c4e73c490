// The kind of sound, the search and the category filter.
import type { JSX } from 'preact';
import { SOUND_KINDS } from '../../lib/files/records';
import { Button, Choice, Icon, openMenu, type Binding } from '../controls';
import { useSignal } from '../model/hooks';
import { useLibrary } from './library';
import { anchorOf } from './menus';
import { filledSounds } from './sounds';

const KIND_NAMES = ['Voices', 'Operations'];
const ALL_CATEGORIES = 'All categories';

export function SearchTools(): JSX.Element {
  const library = useLibrary();
  const { kind, query, category } = library.view.value;
  const auditions = useSignal(library.auditions);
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
  const chooseCategory = (event: Event): void => {
    const found = library.shelves.flatMap((shelf) =>
      filledSounds(library.engine, shelf, kind).flatMap((sound) => sound.category ?? []),
    );
    const items = [undefined, ...new Set(found.sort())].map((other) => ({
      label: other ?? ALL_CATEGORIES,
      checked: other === category,
      choose: () => library.show({ category: other }),
    }));
    openMenu({ label: 'Category', anchor: anchorOf(event), items });
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') library.show({ query: '' });
    if (key === 'Enter' || key === 'ArrowDown') document.querySelector<HTMLElement>('.sound-grid')?.focus();
  };
  return (
    <>
      <Choice param={kindBinding} />
      <input
        type="search"
        class="library-search"
        aria-label="Search"
        placeholder="Search all banks and files"
        spellcheck={false}
        value={query}
        data-hint="Finds sounds by name or category, in memory and in the user folder."
        onInput={(event) => library.show({ query: event.currentTarget.value })}
        onKeyDown={onKeyDown}
      />
      <button
        type="button"
        class="select library-category"
        aria-haspopup="menu"
        data-hint="Shows the sounds of one category."
        onClick={chooseCategory}
      >
        <span>{category ?? ALL_CATEGORIES}</span>
        <Icon name="down" />
      </button>
      <Button
        icon="speaker"
        name="Audition"
        pressed={auditions}
        hint="Audition: plays middle C whenever you choose a sound."
        onClick={() => (library.auditions.value = !auditions)}
      />
    </>
  );
}

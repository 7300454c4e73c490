// What is selected, and what can be done with all of it.
import type { ComponentChildren, JSX } from 'preact';
import { FORMATS } from '../../../lib/files';
import { Button, openMenu } from '../../controls';
import { placeOfEntry, type Entry } from '../index/entries';
import { useLibrary } from '../library';
import { anchorOf, FORMAT_NAMES } from '../menus';
import { pickAll, toggleFavourite } from './selection';
import { exportSelection } from './selection-actions';
import { askToCopyAll, askToDelete, askToTag } from './selection-dialogs';

interface Props {
  picked: readonly Entry[];
  shown: readonly Entry[];
  children?: ComponentChildren;
}

function describe(entry: Entry): string {
  if (entry.kind !== 'preset') return `${entry.name} · ${placeOfEntry(entry)}`;
  const { name, author } = entry.preset.info;
  return `${name}${author && ` by ${author}`} · ${entry.file?.name ?? entry.home}`;
}

/** The buttons are on the left, where no notice covers them. */
export function SelectionBar({ picked, shown, children }: Props): JSX.Element {
  const library = useLibrary();
  const isEmpty = picked.length === 0;
  const hasRecords = picked.some(({ kind }) => kind !== 'preset');
  const exportAll = (event: Event): void => {
    if (!hasRecords) return exportSelection(library, picked, 'syx');
    const items = FORMATS.map((format) => ({
      label: `Selection as ${FORMAT_NAMES[format]}`,
      choose: () => exportSelection(library, picked, format),
    }));
    openMenu({ label: 'Export', anchor: anchorOf(event), items });
  };
  // A copy in memory goes with the project, so it never makes the one in a file spare.
  const isSpare = (entry: Entry, i: number): boolean =>
    shown[i - 1]?.fingerprint === entry.fingerprint && shown[i - 1].source === entry.source;
  return (
    <div class="selection-bar" role="group" aria-label="Selection">
      {children && library.filter.value.onlyDuplicates && (
        <Button
          hint="Selects all copies but the first in memory and the first in the user folder."
          onClick={() => pickAll(library, shown.filter(isSpare))}
        >
          Select spares
        </Button>
      )}
      <Button
        icon="star"
        name="Favourite"
        disabled={isEmpty}
        pressed={!isEmpty && picked.every((entry) => library.index.factsOf(entry).isFavourite)}
        hint="Marks the selected sounds as favourites, for every instance."
        onClick={() => toggleFavourite(library, picked)}
      />
      <Button
        disabled={isEmpty}
        hint="Gives the selected sounds tags and a category."
        onClick={() => askToTag(library, picked)}
      >
        Tag…
      </Button>
      <Button
        disabled={!hasRecords}
        hint="Copies the selected voices and operations into a bank of the memory."
        onClick={() => askToCopyAll(library, picked)}
      >
        Copy to…
      </Button>
      <Button
        name="Export selection"
        disabled={isEmpty}
        hint="Saves the selected sounds as one file."
        onClick={exportAll}
      >
        Export
      </Button>
      <Button
        disabled={picked.every(({ source }) => source === 'builtIn')}
        hint="Deletes the selected sounds, after asking."
        onClick={() => askToDelete(library, picked)}
      >
        Delete…
      </Button>
      <p>{picked.length === 1 ? describe(picked[0]) : isEmpty ? '' : `${picked.length} selected`}</p>
      {children}
    </div>
  );
}

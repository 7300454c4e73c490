// Selecting several sounds, as file managers do it.
import type { Entry } from '../index/entries';
import type { Library } from '../library';

export function pickOnly({ selection }: Library, entry: Entry | undefined): void {
  selection.value = { cursor: entry?.id, anchor: entry?.id, ids: new Set(entry ? [entry.id] : []) };
}

export function pickAll({ selection }: Library, entries: readonly Entry[]): void {
  selection.value = { ...selection.value, ids: new Set(entries.map(({ id }) => id)) };
}

/** From the anchor to `entry`. */
export function pickRange({ selection }: Library, shown: readonly Entry[], entry: Entry): void {
  const to = shown.indexOf(entry);
  const anchored = shown.findIndex(({ id }) => id === selection.value.anchor);
  const from = anchored < 0 ? to : anchored;
  const range = shown.slice(Math.min(from, to), Math.max(from, to) + 1);
  selection.value = { cursor: entry.id, anchor: shown[from].id, ids: new Set(range.map(({ id }) => id)) };
}

export function togglePick({ selection }: Library, { id }: Entry): void {
  const ids = new Set(selection.value.ids);
  if (!ids.delete(id)) ids.add(id);
  selection.value = { cursor: id, anchor: id, ids };
}

/** False for a plain click, which is left to the caller. */
export function pickByPointer(library: Library, shown: readonly Entry[], entry: Entry, event: MouseEvent): boolean {
  if (event.shiftKey) pickRange(library, shown, entry);
  else if (event.ctrlKey || event.metaKey) togglePick(library, entry);
  else return false;
  return true;
}

/** Makes all of them favourites, or none if all are. */
export function toggleFavourite(library: Library, entries: readonly Entry[]): void {
  const value = !entries.every((entry) => library.index.factsOf(entry).isFavourite);
  library.mark(entries.map(({ markKey }) => ({ sound: markKey, name: 'favourite', value })));
}

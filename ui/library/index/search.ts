// The entries of the index that a search and its filters leave.
import { matcherOf, squeezed } from '../../../lib/search/query';
import type { Entry, Source } from './entries';
import type { SoundIndex } from './sound-index';

export interface Filter {
  query: string;
  category?: string;
  tag?: string;
  source?: Source;
  kind?: Entry['kind'];
  onlyFavourites: boolean;
  /** Lists every copy of the sounds that have copies. Otherwise those of the same name make one row. */
  onlyDuplicates: boolean;
}

export const NO_FILTER: Filter = { query: '', onlyFavourites: false, onlyDuplicates: false };

export function isFiltering(filter: Filter): boolean {
  return Object.values({ ...filter, query: filter.query.trim() }).some(Boolean);
}

/** Those found by their name come before those found by their category, tags, author or file. */
export function search(index: SoundIndex, filter: Filter): Entry[] {
  const { query, category, tag, source, kind, onlyFavourites, onlyDuplicates } = filter;
  const matches = matcherOf(query);
  const squeezedLabels = new Map<string, string>();
  const label = (text: string): string =>
    squeezedLabels.get(text) ?? squeezedLabels.set(text, squeezed(text)).get(text)!;
  const byName: Entry[] = [];
  const others: Entry[] = [];
  for (const entry of index.entries) {
    if ((source && entry.source !== source) || (kind && entry.kind !== kind)) continue;
    if (onlyDuplicates && index.twinsOf(entry).length < 2) continue;
    const facts = index.factsOf(entry);
    if ((onlyFavourites && !facts.isFavourite) || (category && facts.category !== category)) continue;
    if (tag && !facts.tags.includes(tag)) continue;
    if (matches(entry.name, [entry.texts[0]])) byName.push(entry);
    else if (matches(entry.name, [...entry.texts, label(facts.category ?? ''), ...facts.tags.map(label)]))
      others.push(entry);
  }
  const rows = new Map<string, Entry[]>();
  for (const entry of byName.concat(others)) {
    const key = onlyDuplicates ? entry.fingerprint : entry.fingerprint + entry.name;
    if (!rows.get(key)?.push(entry)) rows.set(key, [entry]);
  }
  return [...rows.values()].flatMap((copies) => (onlyDuplicates ? copies : copies[0]));
}

/** Of the entry itself, or else of the copy that stands for it; or -1. */
export function positionOf(found: readonly Entry[], entry: Entry | undefined): number {
  const own = found.findIndex(({ id }) => id === entry?.id);
  return own >= 0
    ? own
    : found.findIndex(({ fingerprint, name }) => fingerprint === entry?.fingerprint && name === entry.name);
}

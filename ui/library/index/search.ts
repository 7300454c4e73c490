// The entries of the index that a search and its filters leave.
import { matcherOf } from '../../../lib/search/query';
import type { Entry, Source } from './entries';
import { groupedBy, type SoundIndex } from './sound-index';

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
  const byName: Entry[] = [];
  const others: Entry[] = [];
  for (const entry of index.entries) {
    if ((source && entry.source !== source) || (kind && entry.kind !== kind)) continue;
    if (onlyDuplicates && index.twinsOf(entry).length < 2) continue;
    const facts = index.factsOf(entry);
    if ((onlyFavourites && !facts.isFavourite) || (category && facts.category !== category)) continue;
    if (tag && !facts.tags.includes(tag)) continue;
    if (matches(entry.name, facts.texts)) (matches(entry.name, [entry.texts[0]]) ? byName : others).push(entry);
  }
  const found = byName.concat(others);
  if (onlyDuplicates) return [...groupedBy(found, 'fingerprint').values()].flat();
  const rows = new Set<string>();
  return found.filter(({ rowKey }) => !rows.has(rowKey) && rows.add(rowKey));
}

/** Of the entry itself, or else of the copy that stands for it; or -1. */
export function positionOf(found: readonly Entry[], entry: Entry | undefined): number {
  const own = found.findIndex(({ id }) => id === entry?.id);
  return own >= 0 ? own : found.findIndex(({ rowKey }) => rowKey === entry?.rowKey);
}

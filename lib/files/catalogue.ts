// What was read, arranged as a player sees it: banks with slots, and the sounds that go straight to an edit buffer.
import { SLOT_COUNT } from '../../dsp/state/layout';
import { emptyBank, type Bank, type Item } from './contents';
import { recordName, slotLabel, SOUND_KINDS, type SoundKind } from './records';

export interface Entry {
  /** "A-1"; "2:A-1" in a file's second bank; "EDIT" or "PART 1" for an edit buffer. */
  slot: string;
  name: string;
  record: Uint8Array;
  /** Where it is stored, unless it is a single sound. */
  place?: { bank: Bank; slot: number };
}

function isPlainSingle(item: Item, kind: SoundKind): item is Extract<Item, { type: SoundKind }> {
  return item.type === kind && (item.type !== 'voice' || item.part === 0);
}

/** Several single dumps for one edit buffer would overwrite each other, so they become further banks, in order. */
export function gatherSingles(items: readonly Item[]): Item[] {
  const gathered: Bank[] = [];
  const kinds = SOUND_KINDS.filter((kind) => items.filter((item) => isPlainSingle(item, kind)).length > 1);
  for (const kind of kinds) {
    items
      .filter((item) => isPlainSingle(item, kind))
      .forEach(({ record }, i) => {
        (gathered[Math.floor(i / SLOT_COUNT)] ??= emptyBank())[kind][i % SLOT_COUNT] = record;
      });
  }
  return [...items.filter((item) => !kinds.some((kind) => isPlainSingle(item, kind))), ...gathered];
}

export function listSounds(items: readonly Item[], kind: SoundKind): Entry[] {
  let bankCount = 0;
  return gatherSingles(items).flatMap((item): Entry[] => {
    if (item.type === 'bank') {
      const prefix = ++bankCount > 1 ? `${bankCount}:` : '';
      return item[kind].flatMap((record, slot) =>
        record
          ? [{ slot: prefix + slotLabel(slot), name: recordName(kind, record), record, place: { bank: item, slot } }]
          : [],
      );
    }
    if (item.type !== kind) return [];
    const slot = item.type === 'voice' && item.part > 0 ? `PART ${item.part}` : 'EDIT';
    return [{ slot, name: recordName(kind, item.record), record: item.record }];
  });
}

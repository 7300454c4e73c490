// What a file holds, whatever its format. The records are the dump's own decoded bytes.
import { SLOT_COUNT } from '../../dsp/state/layout';
import type { Preset } from '../preset/read';
import { SOUND_KINDS, type SoundKind } from './records';
import type { SettingName } from './settings';

/** 64 slots of each kind, of which any may be empty. */
export type Bank = { type: 'bank' } & Record<SoundKind, (Uint8Array | undefined)[]>;

export type VzItem =
  | Bank
  /** `part` is 0 for Normal mode's edit buffer, or a Combination's part 1 to 4. */
  | { type: 'voice'; part: number; record: Uint8Array }
  | { type: 'operation'; record: Uint8Array }
  | { type: 'multi'; record: Uint8Array }
  | { type: 'setting'; name: SettingName; code: number };

export type Item = VzItem | { type: 'preset'; preset: Preset };

export interface Contents {
  /** In the file's order. */
  items: Item[];
  /** What was lost or is doubtful. */
  warnings: string[];
  /** What was passed over because it is not for a VZ-1. */
  notes: string[];
}

export function emptyContents(): Contents {
  return { items: [], warnings: [], notes: [] };
}

export function emptyBank(): Bank {
  const slots = (): undefined[] => new Array<undefined>(SLOT_COUNT).fill(undefined);
  return { type: 'bank', voice: slots(), operation: slots() };
}

export function singleItem(kind: SoundKind, record: Uint8Array): VzItem {
  return kind === 'voice' ? { type: kind, part: 0, record } : { type: kind, record };
}

export function holds(bank: Bank, kind: SoundKind): boolean {
  return bank[kind].some(Boolean);
}

/** Joins each bank of voices alone with a bank of operations alone that comes next or came last: they belong together. */
export function pairBanks(items: readonly Item[]): Item[] {
  const paired: Item[] = [];
  let last: Bank | undefined;
  for (const item of items) {
    const previous = last;
    if (item.type !== 'bank') {
      paired.push(item);
    } else if (previous && SOUND_KINDS.every((kind) => !(holds(previous, kind) && holds(item, kind)))) {
      for (const kind of SOUND_KINDS) if (holds(item, kind)) previous[kind] = item[kind];
    } else {
      last = { ...item };
      paired.push(last);
    }
  }
  return paired;
}

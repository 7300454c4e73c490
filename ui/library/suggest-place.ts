// Where a sound can be written whole, and with no other sound the worse for it.
import type { Engine } from '../../lib/engine/engine';
import { planWrite, type Draft } from './edits';
import { BANKS, type Place } from './memory';
import { freeSlots, usersOf } from './slot-users';

/**
 * The sound's own slot, `home`, unless others play it; or else a free one. The bank must have room for an operation's
 * edited voices, unless it is the `chosenBank`.
 */
export function suggestPlace(engine: Engine, draft: Draft, chosenBank?: number, home?: Place): Place | undefined {
  const suits = (bank: number): boolean =>
    chosenBank === undefined ? planWrite(engine, draft, bank).left.length === 0 : bank === chosenBank;
  if (home && suits(home.bank) && (draft.kind === 'operation' || usersOf(engine, home).length === 0)) return home;
  for (const bank of BANKS) {
    const slot = freeSlots(engine, draft.kind, bank).at(0);
    if (slot !== undefined && suits(bank)) return { bank, slot };
  }
  return undefined;
}

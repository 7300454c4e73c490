// The work in a browser's other tabs that this tab lacks.
import { Refusal } from '../../dsp/protocol';
import { Worth } from '../../dsp/state/kept-format';
import { touchedCommand } from '../../lib/engine/commands';
import { Engine } from '../../lib/engine/engine';
import type { OtherTabs } from '../bridge/bridge';
import { readKept, type Kept } from './kept';

/** Another tab's state is never changed from here, so what the user has dealt with is noted by its ID. */
const SETTLED_KEY = 'foldline.settled';
const MOST_SETTLED = 500;

function settledIds(): string[] {
  return localStorage.getItem(SETTLED_KEY)?.split(' ') ?? [];
}

export function settle({ id }: Kept): void {
  localStorage.setItem(SETTLED_KEY, [...settledIds(), id].slice(-MOST_SETTLED).join(' '));
}

/** An open tab's edits are still under the user's hands, so only its slots count. */
export async function workOfOtherTabs(tabs: OtherTabs, own: Engine): Promise<Kept[]> {
  const states = await tabs.states();
  const known = new Set([...settledIds(), ...readKept(own.image).map(({ id }) => String(id))]);
  return states.flatMap(({ state, isOpen }) => {
    // The engine finds the difference: it keeps whatever our state would destroy of theirs.
    const engine = new Engine(own.module);
    if (engine.loadState(state) !== Refusal.None) return [];
    engine.command(touchedCommand());
    engine.loadState(own.saveState());
    return readKept(engine.image).filter((kept) => {
      const isNew = kept.worth === Worth.Work && !known.has(String(kept.id));
      known.add(String(kept.id));
      return isNew && (!isOpen || 'records' in kept);
    });
  });
}

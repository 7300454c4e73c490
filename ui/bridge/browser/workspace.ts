// Keeps an engine's state across reloads. Each open tab locks a numbered workspace, so no tab saves over another's.
import { Refusal } from '../../../dsp/protocol';
import { Engine } from '../../../lib/engine/engine';
import type { OtherTabs } from '../bridge';
import type { Database } from './database';

const FIRST_WORKSPACE = 1;
const TAB_KEY = 'foldline.workspace';
/** After a reload the old page may hold its lock a little longer. A duplicated tab waits this long in vain. */
const RELOAD_WAIT_MS = 2000;
const SAVE_INTERVAL_MS = 300;

/** Resolves to whether the lock was had. It is then held until the page is gone. */
function lock(workspace: number, options: LockOptions): Promise<boolean> {
  return new Promise((resolve) => {
    navigator.locks
      .request(`${TAB_KEY}.${workspace}`, options, (held) => {
        resolve(held !== null);
        return held && new Promise<never>(() => {});
      })
      .catch(() => resolve(false));
  });
}

/** Loads this tab's workspace, or the first that is free. One that the engine refuses is left as it is. */
async function claim(database: Database, engine: Engine, warn: (message: string) => void): Promise<number> {
  const loads = async (workspace: number): Promise<boolean> => {
    const state = await database.get('workspaces', workspace);
    if (state === undefined) return true;
    // An engine that loads a state ignores the next program change, which only a DAW needs.
    const reader = new Engine(engine.module);
    const refusal = state instanceof Uint8Array ? reader.loadState(state) : Refusal.StateNotOurs;
    if (refusal === Refusal.None) engine.replaceImage(reader.image);
    else
      warn(
        `Earlier work could not be opened. ${engine.refusalText(refusal)} It is kept, and new work is saved beside it.`,
      );
    return refusal === Refusal.None;
  };
  const own = Number(sessionStorage.getItem(TAB_KEY));
  if (own && (await lock(own, { signal: AbortSignal.timeout(RELOAD_WAIT_MS) })) && (await loads(own))) return own;
  let isOpenElsewhere = false;
  for (let workspace = FIRST_WORKSPACE; ; workspace++) {
    if (!(await lock(workspace, { ifAvailable: true }))) {
      isOpenElsewhere ||= workspace !== own;
    } else if (await loads(workspace)) {
      if (isOpenElsewhere)
        warn(
          'Foldline is open in another tab, so this tab has its own memory. Saved presets are shared, and Recover offers what the other tab writes into slots.',
        );
      return workspace;
    }
  }
}

async function statesBeside(database: Database, own: number): ReturnType<OtherTabs['states']> {
  const { held = [] } = await navigator.locks.query();
  const others = (await database.getAllKeys('workspaces')).filter((workspace) => workspace !== own);
  const states = await Promise.all(others.map((workspace) => database.get('workspaces', workspace)));
  return states.flatMap((state, i) =>
    state instanceof Uint8Array ? [{ state, isOpen: held.some(({ name }) => name === `${TAB_KEY}.${others[i]}`) }] : [],
  );
}

export interface Workspace {
  /** Call after each change of the engine. */
  noteChange(): void;
  otherTabs: OtherTabs;
}

/** Restores the engine. */
export async function openWorkspace(
  database: Database,
  engine: Engine,
  warn: (message: string) => void,
): Promise<Workspace> {
  const workspace = await claim(database, engine, warn);
  sessionStorage.setItem(TAB_KEY, String(workspace));

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isFailing = false;
  const channel = new BroadcastChannel(TAB_KEY);
  let announcedRevision = engine.exports.memoryRevision();
  const save = async (): Promise<void> => {
    if (timer === undefined && !isFailing) return;
    clearTimeout(timer);
    timer = undefined;
    const revision = engine.exports.memoryRevision();
    try {
      const transaction = database.transaction('workspaces', 'readwrite');
      const written = transaction.store.put(engine.saveState(), workspace);
      // A page that is closing does not live to see the automatic commit.
      transaction.commit();
      await Promise.all([written, transaction.done]);
      isFailing = false;
      if (revision !== announcedRevision) channel.postMessage(workspace);
      announcedRevision = revision;
    } catch (error) {
      if (!isFailing) warn(`The browser could not save your work (${String(error)}). Export what you want to keep.`);
      isFailing = true;
    }
  };
  for (const event of ['beforeunload', 'pagehide', 'visibilitychange']) addEventListener(event, save);
  return {
    noteChange: () => void (timer ??= setTimeout(save, SAVE_INTERVAL_MS)),
    otherTabs: {
      states: () => statesBeside(database, workspace),
      watch: (changed) => channel.addEventListener('message', changed),
    },
  };
}

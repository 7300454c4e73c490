// The user folder, in IndexedDB. Every tab of the origin shares it.
import type { FileStore } from '../bridge';
import type { Database } from './database';

const CHANNEL_NAME = 'foldline.files';

/** `database` is missing where the browser allows no storage. */
export function browserFileStore(database: Database | undefined): FileStore {
  const otherTabs = new BroadcastChannel(CHANNEL_NAME);

  async function using<T>(work: (opened: Database) => Promise<T>): Promise<T> {
    if (!database) throw new Error('This browser does not let the page store anything.');
    try {
      return await work(database);
    } catch (error) {
      if ((error as Error).name === 'QuotaExceededError')
        throw new Error("The browser's storage is full.", { cause: error });
      throw error;
    }
  }

  return {
    list: () =>
      using(async (opened) => {
        const files = await opened.getAll('files');
        return files.map(({ name, bytes, modifiedMs }) => ({ name, size: bytes.length, modifiedMs }));
      }),
    read: (name) =>
      using(async (opened) => {
        const file = await opened.get('files', name);
        if (!file) throw new Error(`${name} is no longer in the library.`);
        return file.bytes;
      }),
    write: (name, bytes, options) =>
      using(async (opened) => {
        const file = { name, bytes: bytes.slice(), modifiedMs: Date.now() };
        try {
          await (options?.replace ? opened.put('files', file) : opened.add('files', file));
        } catch (error) {
          if ((error as Error).name === 'ConstraintError') return false;
          throw error;
        }
        otherTabs.postMessage(name);
        return true;
      }),
    remove: (name) =>
      using(async (opened) => {
        await opened.delete('files', name);
        otherTabs.postMessage(name);
      }),
    watch(changed) {
      otherTabs.addEventListener('message', changed);
      return () => otherTabs.removeEventListener('message', changed);
    },
  };
}

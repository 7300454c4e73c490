// What the browser keeps for this page's origin.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

interface Schema extends DBSchema {
  /** The engine's saved state, which carries its own version and checksum, by workspace number. */
  workspaces: { key: number; value: Uint8Array };
  /** The user folder, by file name. */
  files: { key: string; value: { name: string; bytes: Uint8Array; modifiedMs: number } };
}

export type Database = IDBPDatabase<Schema>;

const SCHEMA_VERSION = 1;

export function openDatabase(): Promise<Database> {
  return openDB<Schema>('foldline', SCHEMA_VERSION, {
    upgrade(database) {
      database.createObjectStore('workspaces');
      database.createObjectStore('files', { keyPath: 'name' });
    },
  });
}

// The library folder and the file dialogs, which plugin-host/editor/services/ provides.
import type { FileStore, NamedBytes, StoredFile } from '../bridge';
import { fromBase64, send, toBase64, type FileRequest } from './protocol';

type ReadFile = { name: string; data: string } | { error: string };

type Reply = { id: number; result?: unknown; error?: string };

const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;

function ask<Answer>(request: FileRequest): Promise<Answer> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ result, error }) => (error ? reject(new Error(error)) : resolve(result as Answer)));
    // Half a character, as of a name that was cut short, would make the whole message unreadable.
    const name = 'name' in request ? { name: request.name.replace(/\p{Surrogate}/gu, '\uFFFD') } : {};
    send({ msg: 'FILE', id: lastId, ...request, ...name });
  });
}

function fileAnswered(reply: Reply): void {
  waiting.get(reply.id)?.(reply);
  waiting.delete(reply.id);
}

const watchers = new Set<() => void>();
Object.assign(globalThis, { fileAnswered, libraryChanged: () => watchers.forEach((changed) => changed()) });

export const library: FileStore = {
  list: () => ask<StoredFile[]>({ action: 'list' }),
  read: async (name) => fromBase64(await ask({ action: 'read', name })),
  write: (name, bytes, options) =>
    ask({ action: 'write', name, data: toBase64(bytes), replace: options?.replace ?? false }),
  remove: async (name) => void (await ask({ action: 'remove', name })),
  watch(changed) {
    watchers.add(changed);
    return () => watchers.delete(changed);
  },
};

/** A file that could not be read is reported, and the others are still returned. */
function unpackFiles(
  files: readonly ReadFile[],
  onError: (text: string) => void,
): { name: string; bytes: Uint8Array<ArrayBuffer> }[] {
  for (const file of files) if ('error' in file) onError(file.error);
  return files.flatMap((file) => ('error' in file ? [] : [{ name: file.name, bytes: fromBase64(file.data) }]));
}

export async function openFiles(onError: (text: string) => void): Promise<NamedBytes[]> {
  return unpackFiles(await ask({ action: 'open' }), onError);
}

export async function readDropped(number: string): Promise<Uint8Array> {
  return fromBase64(await ask({ action: 'readDropped', name: number }));
}

export function saveFile({ name, bytes }: NamedBytes): Promise<boolean> {
  return ask({ action: 'save', name, data: toBase64(bytes) });
}

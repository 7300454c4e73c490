// The library folder and the file dialogs, which the process around the page provides (plugin-host/webview/).
import type { FileStore, NamedBytes, StoredFile } from '../bridge';
import { fromBase64, toBase64 } from './protocol';

type ReadFile = { name: string; data: string } | { error: string };

type FileRequest =
  | { action: 'list' | 'open' }
  | { action: 'read' | 'remove'; name: string }
  | { action: 'write' | 'save'; name: string; data: string; replace?: boolean };

declare const webkit: { messageHandlers: { files: { postMessage(request: FileRequest): Promise<unknown> } } };

function ask<Answer>(request: FileRequest): Promise<Answer> {
  return webkit.messageHandlers.files.postMessage(request) as Promise<Answer>;
}

const watchers = new Set<() => void>();
Object.assign(globalThis, { libraryChanged: () => watchers.forEach((changed) => changed()) });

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

export function saveFile({ name, bytes }: NamedBytes): Promise<boolean> {
  return ask({ action: 'save', name, data: toBase64(bytes) });
}

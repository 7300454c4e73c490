// The files that a page was given by a drop or a picker. Each is read only when its turn comes.
import { checkFileSize } from '../../../lib/files';
import { InputError } from '../../../lib/input-error';
import type { NamedBytes } from '../../bridge/bridge';

export interface IncomingFile {
  /** With the folders and archives that it lies in, joined by slashes. */
  path: string;
  read(): Promise<Uint8Array>;
}

/** The plugin's window gives its files ready listed, since its pages can read none themselves. */
export type DropData = DataTransfer & { incoming?: IncomingFile[] };

/** plugin-host/editor/services/page-services.cpp lists one more than this at most. */
export const MOST_INCOMING_FILES = 20_000;

async function readFile(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new InputError('It cannot be read.')));
  return new Uint8Array(buffer);
}

/** A file that cannot be read is reported, and the others are still returned. */
export async function readFiles(files: readonly File[], onError: (message: string) => void): Promise<NamedBytes[]> {
  const read: NamedBytes[] = [];
  for (const file of files) {
    await readFile(file).then(
      (bytes) => read.push({ name: file.name, bytes }),
      (error: Error) => onError(`${file.name}: ${error.message}`),
    );
  }
  return read;
}

export function inMemory({ name, bytes }: NamedBytes): IncomingFile {
  return { path: name, read: async () => bytes };
}

async function* filesWithin(entry: FileSystemEntry): AsyncGenerator<IncomingFile> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    const file = (): Promise<File> =>
      new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return yield { path, read: () => file().then(readFile) };
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  try {
    // A reader gives a hundred entries at a time.
    for (let batch; (batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader))).length > 0;)
      for (const child of batch) if (!child.name.startsWith('.')) yield* filesWithin(child);
  } catch {
    yield { path, read: () => Promise.reject(new InputError('The folder cannot be read.')) };
  }
}

/** Call it during the drop event: the browser takes the items away afterwards. */
export function droppedFiles(data: DropData): AsyncIterable<IncomingFile> | IncomingFile[] {
  if (data.incoming) return data.incoming;
  const items = Array.from(data.items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  return (async function* (): AsyncGenerator<IncomingFile> {
    for (const { entry, file } of items) {
      if (entry?.isDirectory) yield* filesWithin(entry);
      else if (file) yield { path: file.name, read: () => readFile(file) };
    }
  })();
}

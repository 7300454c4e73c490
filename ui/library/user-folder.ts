// The files of the user folder, read and indexed. Files are kept as they came, and none is ever replaced.
import { sameBytes } from '../../lib/bytes';
import type { EngineSource } from '../../lib/engine/engine';
import { checkFileSize, readSounds, type Item } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import type { FileStore, NamedBytes, StoredFile } from '../bridge/bridge';

export interface LibraryFile extends StoredFile {
  items: Item[];
  /** What is wrong with the file, or why it cannot be read. */
  warnings: string[];
}

const MAX_STEM_LENGTH = 60;
const MAX_NAME_ATTEMPTS = 1000;

export function sameRecord(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? sameBytes(a, b) : a === b;
}

function sameItem(a: Item, b: Item): boolean {
  if (a.type === 'bank') {
    return (
      b.type === 'bank' &&
      SOUND_KINDS.every((kind) => a[kind].every((record, slot) => sameRecord(record, b[kind][slot])))
    );
  }
  if (a.type === 'setting') return b.type === 'setting' && a.name === b.name && a.code === b.code;
  if (a.type === 'preset') return b.type === 'preset' && sameBytes(a.preset.bytes, b.preset.bytes);
  return a.type === b.type && sameBytes(a.record, b.record) && (a.type !== 'voice' || a.part === (b as typeof a).part);
}

/** A name that every system allows. Attempts after the first are numbered. */
export function safeFileName(name: string, attempt = 1): string {
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,5})?$/s.exec(name.replace(/[\p{C}/\\:*?"<>|]/gu, '_'))!;
  const plain =
    Array.from(stem.replace(/^[.\s]+|[.\s]+$/g, ''))
      .slice(0, MAX_STEM_LENGTH)
      .join('') || 'Sounds';
  return `${plain}${attempt > 1 ? ` (${attempt})` : ''}${extension}`;
}

export class UserFolder {
  /** In the order of their names. Undefined until the first `refresh` has ended. */
  files?: LibraryFile[];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: FileStore,
    private readonly engine: EngineSource,
    private readonly onChange: (files: LibraryFile[]) => void,
  ) {}

  refresh(): Promise<LibraryFile[]> {
    return this.inTurn(() => this.scan());
  }

  /** Returns the name under which the file's sounds are now kept, whatever their format was there. */
  keep(file: NamedBytes, items: readonly Item[]): Promise<{ name: string; isNew: boolean }> {
    const isTwin = (other: LibraryFile): boolean =>
      other.items.length === items.length && items.every((item, i) => sameItem(item, other.items[i]));
    return this.inTurn(async () => {
      // Another instance may take a name at any moment, even for the same sounds, so each attempt looks again.
      for (let attempt = 1; attempt <= MAX_NAME_ATTEMPTS; attempt++) {
        const twin = (await this.scan()).find(isTwin);
        if (twin) return { name: twin.name, isNew: false };
        const name = safeFileName(file.name, attempt);
        if (!(await this.store.write(name, file.bytes))) continue;
        await this.scan();
        return { name, isNew: true };
      }
      throw new Error('Too many files have this name.');
    });
  }

  remove(name: string): Promise<unknown> {
    return this.inTurn(() => this.store.remove(name).then(() => this.scan()));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private async scan(): Promise<LibraryFile[]> {
    const known = new Map(this.files?.map((file) => [file.name, file]));
    const files: LibraryFile[] = [];
    for (const stored of await this.store.list()) {
      const file = known.get(stored.name);
      files.push(file?.size === stored.size && file.modifiedMs === stored.modifiedMs ? file : await this.read(stored));
    }
    this.files = files.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    this.onChange(files);
    return files;
  }

  private async read(stored: StoredFile): Promise<LibraryFile> {
    try {
      checkFileSize(stored.size);
      const { items, warnings } = readSounds(await this.store.read(stored.name), this.engine);
      return { ...stored, items, warnings };
    } catch (error) {
      return { ...stored, items: [], warnings: [(error as Error).message] };
    }
  }
}

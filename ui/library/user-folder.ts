// The files of the user folder, read and indexed. Files are kept as they came, and none is ever replaced.
import { sameBytes } from '../../lib/bytes';
import type { EngineSource } from '../../lib/engine/engine';
import { encodeUtf8 } from '../../lib/engine/utf8';
import { checkFileSize, readSounds, type Item } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { fingerprintOf } from '../../lib/search/fingerprint';
import type { FileStore, NamedBytes, StoredFile } from '../bridge/bridge';
import { isMarksFile } from './marks';

export interface LibraryFile extends StoredFile {
  items: Item[];
  /** What is wrong with the file, or why it cannot be read. */
  warnings: string[];
}

export interface ReadFile extends NamedBytes {
  items: Item[];
  warnings: string[];
}

export interface Kept {
  name: string;
  isNew: boolean;
}

/** How often a long first reading shows what it has so far. */
const PARTIAL_MS = 300;
const MAX_STEM_LENGTH = 60;
const MAX_NAME_ATTEMPTS = 1000;

export const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export function sameRecord(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? sameBytes(a, b) : a === b;
}

const contentKeys = new WeakMap<readonly Item[], string>();

function piecesOf(item: Item): Uint8Array[] {
  if (item.type === 'preset') return [item.preset.command];
  if (item.type === 'setting') return [encodeUtf8(`${item.name} ${item.code}`)];
  if (item.type !== 'bank') return [encodeUtf8(item.type + ('part' in item ? item.part : '')), item.record];
  return SOUND_KINDS.flatMap((kind) =>
    item[kind].flatMap((record, slot) => (record ? [Uint8Array.of(slot), record] : [])),
  );
}

/** The same for files with the same sounds, whatever their formats. */
function contentKey(items: readonly Item[]): string {
  if (!contentKeys.has(items)) contentKeys.set(items, fingerprintOf(items.flatMap(piecesOf)));
  return contentKeys.get(items)!;
}

/** A name that every system allows. Attempts after the first are numbered. */
export function safeFileName(name: string, attempt = 1): string {
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,9})?$/s.exec(name.replace(/[\p{C}/\\:*?"<>|]/gu, '_'))!;
  const plain =
    Array.from(stem.replace(/^[.\s]+|[.\s]+$/g, ''))
      .slice(0, MAX_STEM_LENGTH)
      .join('') || 'Sounds';
  // Windows keeps these for devices, whatever follows a dot.
  const allowed = plain.replace(/^(con|prn|aux|nul|(com|lpt)\d)(?= *(\.|$))/i, '$1_');
  return `${allowed}${attempt > 1 ? ` (${attempt})` : ''}${extension}`;
}

export class UserFolder {
  /** In the order of their names. Undefined until the first `refresh` has ended. */
  files?: LibraryFile[];
  private queue: Promise<unknown> = Promise.resolve();
  private waitingRefresh?: Promise<LibraryFile[]>;
  /** Written but not yet listed, so that they need not be read back. */
  private readonly written = new Map<string, ReadFile>();

  constructor(
    private readonly store: FileStore,
    private readonly engine: EngineSource,
    private readonly onChange: (files: LibraryFile[]) => void,
  ) {}

  /** Calls that wait for their turn share one reading. */
  refresh(): Promise<LibraryFile[]> {
    return (this.waitingRefresh ??= this.inTurn(() => {
      this.waitingRefresh = undefined;
      return this.scan();
    }));
  }

  /** Returns the name under which the file's sounds are now kept, whatever their format was there. */
  keep(file: NamedBytes, items: readonly Item[]): Promise<Kept> {
    return this.keeping((keep) => keep({ ...file, items: [...items], warnings: [] }));
  }

  /** For many files: `work` keeps them one after another, and the folder is listed only before and after. */
  keeping<T>(work: (keep: (file: ReadFile) => Promise<Kept>) => Promise<T>): Promise<T> {
    const names = new Set<string>();
    const nameByContent = new Map<string, string>();
    const note = ({ name, items }: LibraryFile | ReadFile): void => {
      names.add(name);
      nameByContent.set(contentKey(items), name);
    };
    const keep = async (file: ReadFile): Promise<Kept> => {
      for (let attempt = 1; attempt <= MAX_NAME_ATTEMPTS; attempt++) {
        const twin = nameByContent.get(contentKey(file.items));
        if (twin !== undefined) return { name: twin, isNew: false };
        const name = safeFileName(file.name, attempt);
        if (names.has(name)) continue;
        if (await this.store.write(name, file.bytes)) {
          this.written.set(name, file);
          note({ ...file, name });
          return { name, isNew: true };
        }
        // Another instance has just taken the name, perhaps for the same sounds.
        (await this.scan()).forEach(note);
      }
      throw new Error('Too many files have this name.');
    };
    return this.inTurn(async () => {
      (await this.scan()).forEach(note);
      return work(keep).finally(() => this.scan());
    });
  }

  remove(...names: string[]): Promise<unknown> {
    const removeAll = async (): Promise<void> => {
      for (const name of names) await this.store.remove(name);
    };
    return this.inTurn(() => removeAll().finally(() => this.scan()));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private async scan(): Promise<LibraryFile[]> {
    const known = new Map(this.files?.map((file) => [file.name, file]));
    const listed = (await this.store.list()).filter(({ name }) => !isMarksFile(name));
    const files: LibraryFile[] = [];
    let shownMs = performance.now();
    for (const stored of listed.sort((a, b) => byName(a.name, b.name))) {
      const file = known.get(stored.name);
      files.push(file?.size === stored.size && file.modifiedMs === stored.modifiedMs ? file : await this.read(stored));
      if (this.files || performance.now() < shownMs + PARTIAL_MS) continue;
      this.onChange([...files]);
      shownMs = performance.now();
    }
    this.written.clear();
    const isSame = this.files?.length === files.length && files.every((file) => file === known.get(file.name));
    this.files = files;
    if (!isSame) this.onChange(files);
    return files;
  }

  private async read(stored: StoredFile): Promise<LibraryFile> {
    const own = this.written.get(stored.name);
    if (own?.bytes.length === stored.size) return { ...stored, items: own.items, warnings: own.warnings };
    try {
      checkFileSize(stored.size);
      const { items, warnings } = readSounds(await this.store.read(stored.name), this.engine);
      return { ...stored, items, warnings };
    } catch (error) {
      return { ...stored, items: [], warnings: [(error as Error).message] };
    }
  }
}

// Favourites, tags and categories of sounds, kept in the user folder for every instance.
//
// No file is ever changed. A change writes all marks under a new name, and then removes the files that it has taken in.
// When two instances write at once both files stay, and of two marks for the same thing the later one counts.
import { decodeText } from '../../lib/text';
import type { FileStore } from '../bridge/bridge';
import { Emitter } from '../model/signal';

export type MarkName = 'favourite' | 'category' | 'hidden' | `tag:${string}`;

export interface Mark {
  sound: string;
  name: MarkName;
  /** False is kept, as it overrides an earlier mark in a file that is yet to be seen. */
  value: boolean | string;
  /** Milliseconds since 1970. */
  setMs: number;
}

const FORMAT = 'foldline-marks';
const VERSION = 1;
const EXTENSION = `.${FORMAT}`;
const MOST_LISTINGS = 5;
const NO_MARKS: ReadonlyMap<MarkName, Mark> = new Map();

export function isMarksFile(name: string): boolean {
  return name.endsWith(EXTENSION);
}

function isMark(mark: Partial<Mark> | null): mark is Mark {
  const { sound, name, value, setMs } = mark ?? {};
  return (
    [sound, name].every((text) => typeof text === 'string') &&
    /^(boolean|string)$/.test(typeof value) &&
    Number.isFinite(setMs)
  );
}

/** Undefined unless the whole file is understood. */
function parseMarks(bytes: Uint8Array): Mark[] | undefined {
  try {
    const { format, version, marks } = JSON.parse(decodeText(bytes));
    return format === FORMAT && version === VERSION && marks.every(isMark) ? marks : undefined;
  } catch {
    return undefined;
  }
}

/** Emits when a mark has changed. */
export class Marks extends Emitter {
  private readonly bySound = new Map<string, Map<MarkName, Mark>>();
  private readonly takenIn = new Set<string>();
  private readonly refused = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: FileStore) {
    super();
  }

  of(sound: string): ReadonlyMap<MarkName, Mark> {
    return this.bySound.get(sound) ?? NO_MARKS;
  }

  /** Rejects, once for each, if a file is damaged or too new. Such a file is left alone. */
  async refresh(): Promise<void> {
    const unread = (await this.takeIn()).filter((name) => !this.refused.has(name));
    for (const name of unread) this.refused.add(name);
    if (unread.length > 0)
      throw new Error(
        `${unread.join(', ')} is damaged or from a newer Foldline, so its favourites and tags are missing.`,
      );
  }

  /** The marks show at once. If they cannot be written, the next change tries again. */
  set(changes: readonly Omit<Mark, 'setMs'>[]): Promise<void> {
    const lastMs = ({ sound, name }: Omit<Mark, 'setMs'>): number => this.of(sound).get(name)?.setMs ?? 0;
    this.merge(changes.map((change) => ({ ...change, setMs: Math.max(Date.now(), lastMs(change) + 1) })));
    const written = this.queue.then(() => this.write());
    this.queue = written.catch(() => {});
    return written;
  }

  private merge(marks: readonly Mark[]): void {
    for (const mark of marks) {
      const own = this.bySound.get(mark.sound) ?? new Map<MarkName, Mark>();
      const other = own.get(mark.name);
      // A tie goes by the value, so that all instances settle it alike.
      if (!other || mark.setMs > other.setMs || (mark.setMs === other.setMs && `${mark.value}` > `${other.value}`))
        this.bySound.set(mark.sound, own.set(mark.name, mark));
    }
    this.emit();
  }

  /** Returns the files that could not be taken in. One that goes between listing and reading has a successor. */
  private async takeIn(listingsLeft = MOST_LISTINGS): Promise<string[]> {
    const unread: string[] = [];
    for (const { name } of await this.store.list()) {
      if (!isMarksFile(name) || this.takenIn.has(name)) continue;
      const bytes = await this.store.read(name).catch(() => undefined);
      if (!bytes && listingsLeft > 1) return this.takeIn(listingsLeft - 1);
      const marks = bytes && parseMarks(bytes);
      if (marks) this.merge(marks);
      if (marks) this.takenIn.add(name);
      else unread.push(name);
    }
    return unread;
  }

  private async write(): Promise<void> {
    await this.takeIn();
    const replaced = [...this.takenIn];
    const lines = [...this.bySound.values()].flatMap((own) => [...own.values()].map((mark) => JSON.stringify(mark)));
    const text = `{"format":"${FORMAT}","version":${VERSION},"marks":[\n${lines.join(',\n')}\n]}\n`;
    const name = `Favourites and tags ${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}${EXTENSION}`;
    if (!(await this.store.write(name, new TextEncoder().encode(text)))) throw new Error(`${name} exists already.`);
    this.takenIn.add(name);
    for (const old of replaced) {
      await this.store.remove(old);
      this.takenIn.delete(old);
    }
  }
}

// Follows the sounds that the engine has kept: offers them, drops those that a file has, and moves into the user folder
// those that are safer there.
import { Cause, Worth } from '../../dsp/state/kept-format';
import { sameBytes } from '../../lib/bytes';
import { builtInBank, writeSounds, type Item } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { writePreset } from '../../lib/preset';
import { libraryOf, type Library } from '../library/library';
import { bankName } from '../library/memory';
import { safeFileName, sameRecord } from '../library/user-folder';
import type { Editor } from '../model/editor';
import { Signal } from '../model/signal';
import { writeNumbered } from '../save/presets';
import { presetOf, REPLACERS, restore, silentVoicesOf, titleOf } from './contents';
import { readKept, type Kept, type KeptSlots } from './kept';
import { settle, workOfOtherTabs } from './other-tabs';

/** Leaves room for a whole bank and the playing sound, which may be replaced after the editor has closed. */
const MOST_WORK_BYTES = 20_000;
const RECOVERED_TAG = 'recovered';

export class Recovery {
  /** Newest first. */
  readonly own = new Signal<Kept[]>([]);
  readonly ofOtherTabs = new Signal<Kept[]>([]);
  readonly isOpen = new Signal(false);

  private readonly library: Library;
  private memoryRevision = NaN;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {
    this.library = libraryOf(editor);
    editor.subscribe(() => this.follow());
    editor.bridge.otherTabs?.watch(() => this.lookAtOtherTabs());
    this.follow();
    this.lookAtOtherTabs();
  }

  open(): void {
    this.isOpen.value = true;
    this.tidy();
    this.lookAtOtherTabs();
  }

  /** One step to undo. Whatever it replaces is kept in turn. */
  restore(kept: Kept): boolean {
    const title = titleOf(this.editor.mirror, kept);
    if (!this.library.edit(`Recover ${title}`, (engine) => restore(engine, kept))) return false;
    // Undo would empty the slots again without keeping them.
    if ('records' in kept && this.own.value.includes(kept)) this.inTurn(() => this.moveToFolder(kept));
    else this.discard(kept);
    this.editor.notify(`Recovered ${title}.`);
    return true;
  }

  save(kept: Kept): void {
    this.inTurn(() => this.moveToFolder(kept));
  }

  discard(kept: Kept): void {
    const others = this.ofOtherTabs.value;
    if (!others.some(({ id }) => id === kept.id)) return this.editor.forget(kept.id);
    settle(kept);
    this.ofOtherTabs.value = others.filter(({ id }) => id !== kept.id);
  }

  /** Call when the playing sound has been saved. */
  forgetPlayingSound(): void {
    const { mirror } = this.editor;
    const playing = writePreset(mirror, { name: RECOVERED_TAG, author: '', tags: [] });
    for (const kept of this.own.value) {
      if ('records' in kept || silentVoicesOf(mirror, kept).length > 0) continue;
      if (sameBytes(presetOf(mirror, kept, RECOVERED_TAG), playing)) this.discard(kept);
    }
  }

  /** Resolves when the files that are due have been written. */
  async settled(): Promise<void> {
    for (let queue; queue !== this.queue;) await (queue = this.queue);
  }

  private follow(): void {
    if (this.editor.memoryRevision === this.memoryRevision) return;
    this.memoryRevision = this.editor.memoryRevision;
    const former = this.own.value;
    const now = readKept(this.editor.mirror.image).reverse();
    const added = now.filter(({ id }) => !former.some((other) => other.id === id));
    if (added.length === 0 && now.length === former.length) return;
    this.own.value = now;
    if (added.length > 0) this.tidy();
  }

  private lookAtOtherTabs(): void {
    const { otherTabs } = this.editor.bridge;
    if (!otherTabs) return;
    this.inTurn(async () => {
      const found = await workOfOtherTabs(otherTabs, this.editor.mirror);
      if (found.length > 0) await this.library.folder.refresh();
      this.ofOtherTabs.value = found.filter((kept) => !('records' in kept && this.isInFiles(kept)));
    });
  }

  /** If the folder cannot be written, everything stays where it is. */
  private tidy(): void {
    this.inTurn(async () => {
      for (const kept of this.own.value) {
        if (!('records' in kept)) continue;
        await this.library.folder.refresh();
        if (this.isInFiles(kept)) this.discard(kept);
        // Written sounds that went without the user's doing are the easiest to miss.
        else if (kept.worth === Worth.Work && kept.cause !== Cause.Editor) await this.moveToFolder(kept);
      }
      const work = this.own.value.filter(({ worth }) => worth === Worth.Work);
      while (work.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_WORK_BYTES) await this.moveToFolder(work.pop()!);
    });
  }

  private isInFiles({ records }: KeptSlots): boolean {
    const files = this.library.shelves.flatMap((shelf) => (shelf.file ? [shelf.records] : []));
    const banks = [builtInBank(this.editor.mirror.module), ...files];
    return SOUND_KINDS.every((kind) =>
      records[kind].every((record, slot) => !record || banks.some((bank) => sameRecord(record, bank[kind][slot]))),
    );
  }

  /** As JSON, because a bulk dump would fill the other slots, and loading it would then overwrite them. */
  private async keepItems(title: string, items: Item[]): Promise<string> {
    const { bytes } = writeSounds(items, 'json', () => this.editor.mirror.module);
    return (await this.library.folder.keep({ name: safeFileName(`${title}.json`), bytes }, items)).name;
  }

  private async moveToFolder(kept: Kept): Promise<void> {
    const { mirror, bridge } = this.editor;
    const title = titleOf(mirror, kept);
    const isOwn = this.own.value.some(({ id }) => id === kept.id);
    let name: string;
    if ('records' in kept) {
      name = await this.keepItems(`Recovered from ${bankName(kept.bank)}`, [kept.records]);
    } else {
      const silent = silentVoicesOf(mirror, kept);
      if (silent.length > 0) await this.keepItems(`${title} recovered parts`, silent);
      name = await writeNumbered(bridge.library, `${title} recovered`, (numbered) =>
        presetOf(mirror, kept, numbered, [RECOVERED_TAG]),
      );
      await this.library.folder.refresh();
    }
    this.discard(kept);
    const replaced = isOwn ? `, replaced by ${REPLACERS[kept.cause]},` : '';
    this.editor.notify(`${title}${replaced} is kept in the user folder as ${name}.`);
  }

  private inTurn(work: () => Promise<void>): void {
    const done = this.queue.then(work);
    this.library.attempt('Replaced sounds stay under Recover, since the user folder failed', done);
    this.queue = done.catch(() => {});
  }
}

const recoveries = new WeakMap<Editor, Recovery>();

export function recoveryOf(editor: Editor): Recovery {
  if (!recoveries.has(editor)) recoveries.set(editor, new Recovery(editor));
  return recoveries.get(editor)!;
}

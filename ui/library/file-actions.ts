// Files coming in and going out: opening, loading, keeping in the user folder and exporting.
import {
  bankFromImage,
  builtInBank,
  readSounds,
  writeSounds,
  type Bank,
  type Format,
  type Item,
} from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { InputError } from '../../lib/input-error';
import { printable } from '../../lib/text';
import type { NamedBytes, NoticeLevel } from '../bridge/bridge';
import { initialise } from './edits';
import type { Library } from './library';
import { loadItems, loadTuningFiles, tuningKind } from './load';
import { bankName, INTERNAL, isBlank, SLOTS } from './memory';
import { fileShelfId, memoryShelfId, withoutExtension } from './sounds';
import { safeFileName, sameRecord } from './user-folder';

const NOT_KEPT = 'The replaced bank could not be kept, though Undo brings it back';

function report({ editor }: Library, lines: readonly string[], level: NoticeLevel): void {
  if (lines.length > 0) editor.notify(lines.map(printable).join('\n'), level);
}

/** The channel on which the instrument itself would send. */
function sendChannel({ editor }: Library): number {
  return editor.value('settings.sendChannel') || editor.value('settings.channel') || 1;
}

function fileOf(library: Library, title: string, items: readonly Item[], format: Format): NamedBytes {
  const { bytes, warnings } = writeSounds(items, format, () => library.engine.module, sendChannel(library));
  report(library, warnings, 'warning');
  return { name: safeFileName(`${title}.${format}`), bytes };
}

export function exportItems(library: Library, title: string, items: readonly Item[], format: Format): void {
  const save = async (): Promise<boolean> => library.editor.bridge.saveFile(fileOf(library, title, items, format));
  library.attempt('Nothing was exported', save());
}

export async function saveToFolder(library: Library, title: string, bank: Bank): Promise<void> {
  const { name, isNew } = await library.folder.keep(fileOf(library, title, [bank], 'syx'), [bank]);
  library.editor.notify(
    isNew ? `Saved in the user folder as ${name}.` : `The user folder has these sounds already, as ${name}.`,
  );
}

/** Undo ends with the editor, so a replaced bank goes to the user folder, unless its sounds are to be had elsewhere. */
async function keepReplaced(library: Library, bank: number, replaced: Bank, title: string): Promise<void> {
  const { engine, folder } = library;
  await folder.refresh();
  const elsewhere = [...library.shelves.map(({ records }) => records), builtInBank(engine.module)];
  const isSafe = SOUND_KINDS.every((kind) =>
    replaced[kind].every(
      (record, slot) =>
        isBlank(engine, kind, record!) || elsewhere.some((other) => sameRecord(record, other[kind][slot])),
    ),
  );
  if (isSafe) return;
  const file = fileOf(library, `${bankName(bank)} before ${withoutExtension(title)}`, [replaced], 'syx');
  const { name } = await folder.keep(file, [replaced]);
  library.editor.notify(`What ${bankName(bank)} held is kept in the user folder as ${name}.`);
}

/** Returns whether a bank went into memory. */
export function load(library: Library, title: string, items: readonly Item[], target = INTERNAL): boolean {
  const replaced = bankFromImage(library.engine.image, target);
  const { done, warnings, bank } = library.editor.transact(`Load ${title}`, (engine) =>
    loadItems(engine, items, target),
  );
  if (done.length > 0) report(library, [`${title}: loaded ${done.join(', ')}.`], 'info');
  report(library, warnings, 'warning');
  if (bank === undefined) return false;
  library.showShelf(memoryShelfId(bank));
  library.attempt(NOT_KEPT, keepReplaced(library, bank, replaced, title));
  return true;
}

export function clearBank(library: Library, bank: number): void {
  const replaced = bankFromImage(library.engine.image, bank);
  const isDone = library.edit(`Clear ${bankName(bank)}`, (engine) => {
    for (const kind of SOUND_KINDS) for (const slot of SLOTS) initialise(engine, kind, { bank, slot });
  });
  if (isDone) library.attempt(NOT_KEPT, keepReplaced(library, bank, replaced, 'clearing'));
}

function titleOf(files: readonly NamedBytes[]): string {
  return files.length > 2 ? `${files.length} files` : files.map(({ name }) => printable(name)).join(' and ');
}

function readAll(library: Library, files: readonly NamedBytes[]): (NamedBytes & { items: Item[] })[] {
  const said: Record<NoticeLevel, string[]> = { info: [], warning: [], error: [] };
  const read = files.flatMap((file) => {
    const named = (message: string): string => `${file.name}: ${message}`;
    try {
      const { items, warnings, notes } = readSounds(file.bytes, () => library.engine.module);
      said.warning.push(...warnings.map(named));
      said.info.push(...notes.map(named));
      return [{ ...file, items }];
    } catch (error) {
      said.error.push(named(error instanceof InputError ? error.message : `Foldline itself failed: ${String(error)}`));
      return [];
    }
  });
  for (const level of ['info', 'warning', 'error'] as const) report(library, said[level], level);
  return read;
}

/** Loads sound files and tunings, and keeps the sound files in the user folder. */
export function openFiles(library: Library, files: readonly NamedBytes[], target = INTERNAL): void {
  const tunings = files.filter(({ name }) => tuningKind(name));
  if (tunings.length > 0 && library.edit(`Load ${titleOf(tunings)}`, (engine) => loadTuningFiles(engine, tunings))) {
    library.editor.notify(`Tuned to ${titleOf(tunings)}.`);
  }
  const read = readAll(
    library,
    files.filter((file) => !tunings.includes(file)),
  );
  if (read.length === 0) return;
  const hasLoadedBank = load(
    library,
    titleOf(read),
    read.flatMap(({ items }) => items),
    target,
  );
  const view = library.view.value;
  for (const file of read.filter(({ items }) => items.some(({ type }) => type !== 'setting'))) {
    const kept = library.folder.keep(file, file.items).then(({ name }) => {
      // The user may have turned to something else by now.
      if (!hasLoadedBank && library.view.value === view) library.showShelf(fileShelfId(name));
    });
    library.attempt(`${printable(file.name)} could not be kept in the user folder`, kept);
  }
}

// Files coming in and going out: loading, keeping in the user folder and exporting.
import { bankFromImage, builtInBank, writeSounds, type Bank, type Format, type Item } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { printable } from '../../lib/text';
import type { NamedBytes, NoticeLevel } from '../bridge/bridge';
import { initialise } from './edits';
import type { Library } from './library';
import { loadItems, type Loaded } from './load';
import { bankName, INTERNAL, isBlank, SLOTS } from './memory';
import { memoryShelfId, withoutExtension } from './sounds';
import { safeFileName, sameRecord } from './user-folder';

const NOT_KEPT = 'The replaced bank could not be kept, though Undo brings it back';

function report({ editor }: Library, lines: readonly string[], level: NoticeLevel): void {
  if (lines.length > 0) editor.notify(lines.map(printable).join('\n'), level);
}

/** The channel on which the instrument itself would send. */
function sendChannel({ editor }: Library): number {
  return editor.value('settings.sendChannel') || editor.value('settings.channel') || 1;
}

export function fileOf(library: Library, title: string, items: readonly Item[], format: Format): NamedBytes {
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

/** Leaves it to the caller to say what went where. */
export function loadQuietly(library: Library, title: string, items: readonly Item[], target: number): Loaded {
  const replaced = bankFromImage(library.engine.image, target);
  const loaded = library.editor.transact(`Load ${title}`, (engine) => loadItems(engine, items, target));
  if (loaded.bank !== undefined) {
    library.showShelf(memoryShelfId(loaded.bank));
    library.attempt(NOT_KEPT, keepReplaced(library, loaded.bank, replaced, title));
  }
  return loaded;
}

export function load(library: Library, title: string, items: readonly Item[], target = INTERNAL): void {
  const { done, warnings } = loadQuietly(library, title, items, target);
  const lines = done.length > 0 ? [`${title}: loaded ${done.join(', ')}.`, ...warnings] : warnings;
  report(library, lines, warnings.length > 0 ? 'warning' : 'info');
}

export function clearBank(library: Library, bank: number): void {
  const replaced = bankFromImage(library.engine.image, bank);
  const isDone = library.edit(`Clear ${bankName(bank)}`, (engine) => {
    for (const kind of SOUND_KINDS) for (const slot of SLOTS) initialise(engine, kind, { bank, slot });
  });
  if (isDone) library.attempt(NOT_KEPT, keepReplaced(library, bank, replaced, 'clearing'));
}

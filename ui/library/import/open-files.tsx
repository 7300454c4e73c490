// Opens what was dropped or picked: applies it, keeps it in the user folder, and says what happened in one notice.
import type { JSX } from 'preact';
import { BANK_COUNT } from '../../../dsp/state/layout';
import { readCalibration } from '../../../lib/calibration/file';
import { loadCalibration } from '../../../lib/calibration/record';
import { gatherSingles } from '../../../lib/files';
import { InputError } from '../../../lib/input-error';
import { PRESET_EXTENSION } from '../../../lib/preset';
import { counted, printable } from '../../../lib/text';
import type { NamedBytes } from '../../bridge/bridge';
import { TextDialog } from '../dialogs';
import { loadQuietly } from '../file-actions';
import { NO_FILTER } from '../index/search';
import type { Library } from '../library';
import { loadTuningFiles } from '../load';
import { INTERNAL } from '../memory';
import { fileShelfId, withoutExtension } from '../sounds';
import type { Kept, ReadFile } from '../user-folder';
import type { IncomingFile } from './incoming';
import { readIncoming, type Progress, type Reading, type Remark } from './reading';

type Incoming = AsyncIterable<IncomingFile> | Iterable<IncomingFile>;

const SLICE_MS = 25;
const MOST_LINES = 4;
/** After more files than this the user may have looked away, so the summary stays. */
const MOST_QUICK_FILES = 20;

class Cancelled extends Error {}

function titleOf(files: readonly NamedBytes[]): string {
  return files.length > 2 ? `${files.length} files` : files.map(({ name }) => printable(name)).join(' and ');
}

function applySettings({ editor }: Library, { tunings, calibrations }: Reading): Remark[] {
  const attempt = (prefix: string, apply: () => string): Remark => {
    try {
      return { level: 'info', text: apply() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { level: 'error', text: prefix + error.message };
    }
  };
  const tune = (): string => {
    editor.transact(`Load ${titleOf(tunings)}`, (engine) => loadTuningFiles(engine, tunings));
    return `Tuned to ${titleOf(tunings)}.`;
  };
  const calibrate = ({ name, bytes }: NamedBytes): string => {
    const calibration = readCalibration(bytes);
    editor.transact(`Load ${name}`, (engine) => loadCalibration(engine, calibration));
    return `${name}: now playing by the calibration ${calibration.name}.`;
  };
  return [
    ...(tunings.length > 0 ? [attempt('', tune)] : []),
    ...calibrations.map((file) => attempt(`${file.name}: `, () => calibrate(file))),
  ];
}

/** Hosts look for presets by their extension, so one that came wrapped is kept bare. */
function asKept(file: ReadFile): ReadFile {
  const [item, ...others] = file.items;
  if (item.type !== 'preset' || others.length > 0) return file;
  return { ...file, name: withoutExtension(file.name) + PRESET_EXTENSION, bytes: item.preset.bytes };
}

/** Stops at the first failure, which is a full disk or a read-only folder, and so would come again. */
async function keepAll(library: Library, { sounds, remarks }: Reading, progress: Progress): Promise<Kept[]> {
  const files = sounds.filter(({ items }) => items.some(({ type }) => type !== 'setting'));
  const kept: Kept[] = [];
  const keeping = library.folder.keeping(async (keep) => {
    for (const file of files) {
      await progress(`Keeping ${kept.length + 1} of ${files.length}: ${file.name}`, kept.length / files.length);
      kept.push(await keep(asKept(file)));
    }
  });
  await keeping.catch((error: Error) => {
    const rest = titleOf(files.slice(kept.length));
    if (error instanceof Cancelled) remarks.unshift({ level: 'info', text: `Cancelled, which left out ${rest}.` });
    else remarks.unshift({ level: 'error', text: `${rest} could not be kept in the user folder: ${error.message}` });
  });
  return kept;
}

function describeCollection({ index }: Library, kept: readonly Kept[]): Remark {
  const added = new Set(kept.flatMap(({ name, isNew }) => (isNew ? name : [])));
  const soundCount = index.entries.filter(({ file }) => file && added.has(file.name)).length;
  const known = kept.length - added.size;
  const again = known > 0 ? ` Left out as duplicates: ${counted(known, 'file')}.` : '';
  const text = `Added ${counted(added.size, 'file')} with ${counted(soundCount, 'sound')} to the user folder.`;
  return { level: 'info', text: `${text}${again} The memory is as it was.` };
}

async function takeSounds(library: Library, reading: Reading, target: number, progress: Progress): Promise<Remark[]> {
  const { sounds, hasFolder } = reading;
  const items = sounds.flatMap((file) => file.items);
  const presetCount = items.filter(({ type }) => type === 'preset').length;
  const bankCount = gatherSingles(items).filter(({ type }) => type === 'bank').length;
  if (hasFolder || bankCount > BANK_COUNT || (presetCount > 0 && items.length > 1)) {
    const kept = await keepAll(library, reading, progress);
    library.filter.value = { ...NO_FILTER, source: presetCount === items.length ? 'preset' : 'file' };
    library.show({ isBrowsing: true });
    return [describeCollection(library, kept)];
  }
  const title = titleOf(sounds);
  const { done, warnings, bank } = loadQuietly(library, title, items, target);
  const view = library.view.value;
  const [kept] = await keepAll(library, reading, progress);
  // The user may have turned to something else by now.
  if (kept && bank === undefined && presetCount === 0 && library.view.value === view)
    library.showShelf(fileShelfId(kept.name));
  return [
    ...(done.length > 0 ? [{ level: 'info', text: `${title}: loaded ${done.join(', ')}.` } as const] : []),
    ...warnings.map((text) => ({ level: 'warning', text }) as const),
  ];
}

function summarise(library: Library, outcome: readonly Remark[], { sounds, remarks, passedOver }: Reading): void {
  const all = [...outcome, ...remarks];
  const level = (['error', 'warning'] as const).find((worst) => all.some((remark) => remark.level === worst)) ?? 'info';
  const lines = [...all, ...passedOver].map(({ text }) => printable(text));
  if (lines.length <= MOST_LINES && sounds.length <= MOST_QUICK_FILES)
    return library.editor.notify(lines.join('\n') || 'There are no files in that.', level);
  const count = (wanted: Remark['level']): number => remarks.filter((remark) => remark.level === wanted).length;
  const counts = [
    `${counted(sounds.length, 'file')} read`,
    count('error') > 0 && counted(count('error'), 'error'),
    count('warning') > 0 && counted(count('warning'), 'warning'),
    count('info') > 0 && counted(count('info'), 'note'),
    passedOver.length > 0 && `${counted(passedOver.length, 'file')} without sounds`,
  ].filter(Boolean);
  const text = [...lines.slice(0, Math.max(outcome.length, 1)), `In all: ${counts.join(', ')}.`].join('\n');
  const showDetails = (): JSX.Element => (
    <TextDialog title="What was opened" lines={[...lines, ...sounds.map(({ path }) => `${printable(path)}: read.`)]} />
  );
  library.editor.notices.show(text, level, { label: 'Details', run: () => (library.dialog.value = showDetails) });
}

async function open(library: Library, incoming: Incoming, target: number): Promise<void> {
  let isCancelled = false;
  let pausedMs = performance.now();
  const progress: Progress = async (text, done) => {
    if (performance.now() > pausedMs + SLICE_MS) {
      library.importing.value = { text: printable(text), done, cancel: () => (isCancelled = true) };
      await new Promise((resolve) => setTimeout(resolve));
      pausedMs = performance.now();
    }
    if (isCancelled) throw new Cancelled();
  };
  try {
    const reading = await readIncoming(incoming, () => library.engine.module, progress);
    const outcome = applySettings(library, reading);
    if (reading.sounds.length > 0) outcome.push(...(await takeSounds(library, reading, target, progress)));
    summarise(library, outcome, reading);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    library.editor.notify('Cancelled. Nothing was added.');
  } finally {
    library.importing.value = undefined;
  }
}

let lastOpening: Promise<unknown> = Promise.resolve();

/** What fits into the memory is loaded, and its first bank into `target`. A folder, or more, is only kept. */
export function openFiles(library: Library, incoming: Incoming, target = INTERNAL): void {
  const opening = lastOpening.then(() => open(library, incoming, target));
  lastOpening = opening.catch(() => {});
  library.attempt('Nothing was opened', opening);
}

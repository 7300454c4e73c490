// Loads what files hold, as SysEx from a track would, and says what went where.
import type { Engine } from '../../lib/engine/engine';
import { gatherSingles, loadSounds, recordName, storeBank, type Bank, type Item } from '../../lib/files';
import { pairBanks } from '../../lib/files/contents';
import { SOUND_KINDS } from '../../lib/files/records';
import { counted, decodeText } from '../../lib/text';
import { loadTuning, tuningSourceOf, type TuningSource } from '../../lib/tuning/tuning';
import type { NamedBytes } from '../bridge/bridge';
import { BANKS, bankName, INTERNAL, isProtected, isUnused, protectedSentence } from './memory';

export interface Loaded {
  /** Phrases such as "64 voices into Internal". */
  done: string[];
  warnings: string[];
  /** The bank that took the first of the file's. */
  bank?: number;
}

function describeBank(bank: Bank): string {
  const counts = SOUND_KINDS.map((kind) => ({ kind, count: bank[kind].filter(Boolean).length }));
  return counts
    .filter(({ count }) => count > 0)
    .map(({ kind, count }) => counted(count, kind))
    .join(' and ');
}

function describeOthers(items: readonly Item[]): string[] {
  const sounds = items.flatMap((item) => {
    if (item.type === 'voice' || item.type === 'operation')
      return [`the ${item.type} ${recordName(item.type, item.record)}`];
    if (item.type === 'preset') return [`the preset ${item.preset.info.name}`];
    return item.type === 'multi' ? ['a Multi Channel set-up'] : [];
  });
  const settings = items.filter((item) => item.type === 'setting').length;
  return [...new Set(sounds), ...(settings > 0 ? [counted(settings, 'setting')] : [])];
}

/** Only `target` is overwritten: further banks go to the card's unused ones. */
export function loadItems(engine: Engine, items: readonly Item[], target = INTERNAL): Loaded {
  const arranged = gatherSingles(pairBanks(items));
  const [first, ...further] = arranged.filter((item) => item.type === 'bank');
  const others = arranged.filter((item) => item.type !== 'bank');
  const loaded: Loaded = { done: [], warnings: [] };
  if (first && isProtected(engine, target)) {
    loaded.warnings.push(`The bank was not loaded. ${protectedSentence(target)}`);
  } else if (first) {
    loaded.bank = target;
    loaded.done.push(`${describeBank(first)} into ${bankName(target)}`);
  }

  const free = BANKS.filter(
    (bank) => bank !== INTERNAL && bank !== target && !isProtected(engine, bank) && isUnused(engine, bank),
  );
  further.slice(0, free.length).forEach((bank, i) => {
    storeBank(engine, bank, free[i]);
    loaded.done.push(`${describeBank(bank)} into ${bankName(free[i])}`);
  });
  const surplus = further.length - free.length;
  if (surplus > 0)
    loaded.warnings.push(`The card has no room for ${counted(surplus, 'more bank')}. Load them from the user folder.`);

  // The user asked for these settings, so MIDI EXCLUSIVE does not bar them.
  const exclusive = engine.getParam('settings.exclusive');
  engine.setParam('settings.exclusive', 1);
  const channel = engine.getParam('settings.channel') || 1;
  loadSounds(engine, loaded.bank === undefined ? others : [first, ...others], { firstBank: target, channel });
  engine.setParam('settings.exclusive', exclusive);
  loaded.done.push(...describeOthers(others));
  return loaded;
}

/** Scala's files are plain text with no mark of their own, so they alone go by extension. */
export function tuningKind(name: string): keyof TuningSource | undefined {
  return /\.(scl|kbm)$/i.exec(name)?.[1].toLowerCase() as keyof TuningSource | undefined;
}

/** A scale keeps the present mapping, and a mapping the present scale. */
export function loadTuningFiles(engine: Engine, files: readonly NamedBytes[]): void {
  const source = tuningSourceOf(engine.image);
  for (const { name, bytes } of files) source[tuningKind(name)!] = { name, text: decodeText(bytes) };
  loadTuning(engine, source);
}

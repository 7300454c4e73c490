// Copying, exporting and deleting many sounds at once.
import { zipSync } from 'fflate';
import { SLOT_COUNT } from '../../../dsp/state/layout';
import type { Engine } from '../../../lib/engine/engine';
import { emptyBank, recordName, type Bank, type Format } from '../../../lib/files';
import { InputError } from '../../../lib/input-error';
import { PRESET_EXTENSION } from '../../../lib/preset';
import { counted } from '../../../lib/text';
import type { NamedBytes } from '../../bridge/bridge';
import { draftItems, draftOf, initialise, planWrite, writeSound, type Draft } from '../edits';
import { fileOf } from '../file-actions';
import type { Entry } from '../index/entries';
import { hiddenKey } from '../index/sound-index';
import type { Library } from '../library';
import { bankName, blankRecord, isBlank, programAt, SLOTS, storedRecord, type Place } from '../memory';
import { safeFileName, sameRecord, type LibraryFile } from '../user-folder';

export function titleOf(entries: readonly Entry[]): string {
  return entries.length === 1 ? entries[0].name : counted(entries.length, 'sound');
}

/** Voices come first, so that operations find those that were selected with them. */
export function draftsOf(engine: Engine, entries: readonly Entry[]): Draft[] {
  return entries
    .flatMap((entry) => (entry.kind === 'preset' ? [] : draftOf(engine, entry.sound, entry.sound.record)))
    .sort((a, b) => Number(a.kind === 'operation') - Number(b.kind === 'operation'));
}

/** Fills empty slots, and refuses if there are too few. */
export function copyInto(engine: Engine, drafts: readonly Draft[], bank: number): void {
  drafts.forEach((draft, done) => {
    const { kind, record } = draft;
    const slot = SLOTS.find((other) => isBlank(engine, kind, storedRecord(engine, kind, { bank, slot: other })));
    if (slot === undefined || planWrite(engine, draft, bank).left.length > 0)
      throw new InputError(
        `${bankName(bank)} has empty slots for ${done || 'none'} of the ${counted(drafts.length, 'sound')}.`,
      );
    writeSound(engine, draft, recordName(kind, record), { bank, slot });
  });
}

/** As many banks as it takes. Each operation has its voices in its own bank. */
function packBanks(drafts: readonly Draft[]): Bank[] {
  const banks = [emptyBank()];
  const hasRoom = (bank: Bank, { kind, voices }: Draft): boolean =>
    bank[kind].includes(undefined) &&
    voices.filter(({ voice }) => voice && !bank.voice.some((held) => sameRecord(held, voice))).length <=
      SLOT_COUNT - bank.voice.filter(Boolean).length;
  for (const draft of drafts) {
    if (!hasRoom(banks[banks.length - 1], draft)) banks.push(emptyBank());
    const bank = banks[banks.length - 1];
    const record = draft.record.slice();
    for (const { part, voice } of draft.voices) {
      if (!voice) continue;
      const slot = bank.voice.findIndex((held) => !held || sameRecord(held, voice));
      bank.voice[slot] = voice;
      record[programAt(part)] = slot;
    }
    bank[draft.kind][bank[draft.kind].indexOf(undefined)] = record;
  }
  return banks;
}

/** Presets go as they are. More than one file makes a zip archive. */
export function exportSelection(library: Library, entries: readonly Entry[], format: Format): void {
  const { engine, editor } = library;
  const title = titleOf(entries);
  const drafts = draftsOf(engine, entries);
  const filled = (bank: Bank): Bank => ({
    type: 'bank',
    voice: bank.voice.map((record) => record ?? blankRecord(engine, 'voice')),
    operation: bank.operation.map((record) => record ?? (bank.operation[0] && blankRecord(engine, 'operation'))),
  });
  const save = async (): Promise<boolean> => {
    const parts = drafts.length > 1 ? packBanks(drafts).map((bank) => [filled(bank)]) : drafts.map(draftItems);
    const files: NamedBytes[] = parts.map((items) => fileOf(library, title, items, format));
    for (const entry of entries)
      if (entry.kind === 'preset') files.push({ name: entry.name + PRESET_EXTENSION, bytes: entry.preset.bytes });
    const named: Record<string, Uint8Array> = {};
    for (const { name, bytes } of files) {
      let attempt = 1;
      while (safeFileName(name, attempt) in named) attempt++;
      named[safeFileName(name, attempt)] = bytes;
    }
    const [name, bytes] = files.length > 1 ? [safeFileName(`${title}.zip`), zipSync(named)] : Object.entries(named)[0];
    return editor.bridge.saveFile({ name, bytes });
  };
  library.attempt('Nothing was exported', save());
}

export interface Deletion {
  slots: (Place & Pick<Draft, 'kind'>)[];
  /** Those of which every sound is selected. */
  files: LibraryFile[];
  /** Sounds in files that hold others too. Those files stay whole, since their operations need their voices. */
  hidden: Entry[];
}

export function planDeletion({ index }: Library, entries: readonly Entry[]): Deletion {
  const ids = new Set(entries.map(({ id }) => id));
  const staying = new Set(index.entries.flatMap(({ id, file }) => (ids.has(id) ? [] : (file ?? []))));
  const inFiles = entries.filter(({ file }) => file);
  return {
    slots: entries.flatMap((entry) =>
      entry.kind === 'preset' || entry.sound.shelf.bank === undefined
        ? []
        : { kind: entry.kind, bank: entry.sound.shelf.bank, slot: entry.sound.slot },
    ),
    files: [...new Set(inFiles.map(({ file }) => file!))].filter((file) => !staying.has(file)),
    hidden: inFiles.filter(({ file }) => staying.has(file!)),
  };
}

/** Protected memory refuses all of it. */
export function carryOutDeletion(library: Library, { slots, files, hidden }: Deletion): void {
  const clear = (engine: Engine): void => slots.forEach((place) => initialise(engine, place.kind, place));
  if (slots.length > 0 && !library.edit(`Delete ${counted(slots.length, 'sound')}`, clear)) return;
  if (hidden.length > 0)
    library.mark(hidden.map((entry) => ({ sound: hiddenKey(entry), name: 'hidden', value: true })));
  library.attempt('Not all files were deleted', library.folder.remove(...files.map(({ name }) => name)));
  library.selection.value = { ids: new Set() };
}

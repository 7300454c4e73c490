// Puts what was read into an instrument.
import { Mode } from '../../dsp/protocol';
import {
  BANK_COUNT,
  editBufferAt,
  MULTI_AT,
  OPERATION_PARTS_AT,
  PART_BYTES,
  PART_COUNT,
  SETUP_AT,
  SLOT_COUNT,
} from '../../dsp/state/layout';
import { selectOperationCommand, selectVoiceCommand, writeImageCommand } from '../engine/commands';
import { loadPreset } from '../preset/read';
import { counted } from '../text';
import { gatherSingles } from './catalogue';
import type { Bank, Item } from './contents';
import { STORED_AT } from './memory';
import { SOUND_KINDS, type SoundKind } from './records';
import { settingMessage } from './settings';

/** The calls must take effect in order. */
export interface Instrument {
  command(bytes: Uint8Array): unknown;
  getParam(key: string): number;
  setParam(key: string, value: number): unknown;
  sysex(bytes: Uint8Array): unknown;
}

export interface LoadOptions {
  /** Where the first bank goes: 0, the default, is internal memory, and 1 to 4 are the card's. Further banks follow it. */
  firstBank?: number;
  /** False leaves what is playing alone when a bank is loaded. By default its first sound is selected. */
  selectsFirstSound?: boolean;
  /** The channel that the instrument receives on, 1 to 16, for settings messages. */
  channel?: number;
}

export interface LoadResult {
  /** The memory banks that were written. */
  banks: number[];
  warnings: string[];
}

/** Writes a bank in one step. The slots that it leaves empty keep what they held. */
export function storeBank(instrument: Instrument, bank: Bank, memoryBank: number): void {
  const ranges = SOUND_KINDS.flatMap((kind) =>
    bank[kind].flatMap((bytes, slot) => (bytes ? [{ offset: STORED_AT[kind](memoryBank, slot), bytes }] : [])),
  );
  instrument.command(writeImageCommand(ranges));
}

/** Selects a slot, and the mode and card bank that it needs. */
export function playStored(instrument: Instrument, kind: SoundKind, memoryBank: number, slot: number): void {
  if (memoryBank > 0) instrument.setParam('settings.cardBank', memoryBank);
  const program = memoryBank > 0 ? SLOT_COUNT + slot : slot;
  if (kind === 'voice') instrument.setParam('settings.mode', Mode.Normal);
  instrument.command(kind === 'voice' ? selectVoiceCommand(0, program) : selectOperationCommand(program));
}

function write(instrument: Instrument, offset: number, bytes: Uint8Array): void {
  instrument.command(writeImageCommand([{ offset, bytes }]));
}

/** Plays a record without storing it. An operation takes its voices from memory. */
export function playRecord(instrument: Instrument, kind: SoundKind, record: Uint8Array): void {
  playStored(instrument, kind, 0, 0);
  write(instrument, kind === 'voice' ? editBufferAt(0) : SETUP_AT, record);
  if (kind === 'voice') return;
  for (let part = 0; part < PART_COUNT; part++) {
    instrument.command(selectVoiceCommand(part, record[OPERATION_PARTS_AT + part * PART_BYTES] & 0x7f));
  }
}

/** As after a bulk dump, the other parts play the new voices of the slots that they name. */
function reloadOtherParts(instrument: Instrument, bank: Bank): void {
  for (let part = 1; part < PART_COUNT; part++) {
    const program = instrument.getParam(`part${part + 1}.voice`);
    if (bank.voice[program]) instrument.command(selectVoiceCommand(part, program));
  }
}

function playFirstSound(instrument: Instrument, bank: Bank, memoryBank: number): void {
  const kind = SOUND_KINDS.find((candidate) => bank[candidate].some(Boolean));
  if (kind) playStored(instrument, kind, memoryBank, bank[kind].findIndex(Boolean));
  if (memoryBank === 0) reloadOtherParts(instrument, bank);
}

/** Banks come first, so that the other items find their voices; those then act in the file's order. Of several presets, the first plays. */
export function loadSounds(instrument: Instrument, items: readonly Item[], options: LoadOptions = {}): LoadResult {
  const { firstBank = 0, selectsFirstSound = true, channel = 1 } = options;
  const arranged = gatherSingles(items);
  const banks = arranged.filter((item) => item.type === 'bank');
  const stored = banks.slice(0, BANK_COUNT - firstBank);
  stored.forEach((bank, i) => storeBank(instrument, bank, firstBank + i));
  if (selectsFirstSound && stored.length > 0) playFirstSound(instrument, stored[0], firstBank);

  let hasOperation = false;
  for (const item of arranged) {
    if (item.type === 'setting') {
      instrument.sysex(settingMessage(item.name, item.code, channel));
    } else if (item.type === 'multi') {
      write(instrument, MULTI_AT, item.record);
      if (arranged.length === 1) instrument.setParam('settings.mode', Mode.Multi);
    } else if (item.type === 'voice' && item.part > 0) {
      if (!hasOperation) instrument.setParam('settings.mode', Mode.Combination);
      write(instrument, editBufferAt(item.part - 1), item.record);
    } else if (item.type === 'voice' || item.type === 'operation') {
      playRecord(instrument, item.type, item.record);
      hasOperation = item.type === 'operation';
    }
  }
  const preset = arranged.find((item) => item.type === 'preset')?.preset;
  if (preset) loadPreset(instrument, preset);
  const surplus = banks.length - stored.length;
  return {
    banks: stored.map((_, i) => firstBank + i),
    warnings: surplus > 0 ? [`Memory is full: it has no room for the last ${counted(surplus, 'bank')}.`] : [],
  };
}

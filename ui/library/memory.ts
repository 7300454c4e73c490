// The instrument's five banks as the library sees them: their names, their protection and what points into them.
import { Mode } from '../../dsp/protocol';
import { BANK_COUNT, OPERATION_PARTS_AT, PART_BYTES, SLOT_COUNT } from '../../dsp/state/layout';
import { sameBytes } from '../../lib/bytes';
import type { Engine } from '../../lib/engine/engine';
import { bankFromImage, blankRecords, slotLabel, type SoundKind } from '../../lib/files';
import { STORED_AT } from '../../lib/files/memory';
import { RECORD_BYTES, SOUND_KINDS } from '../../lib/files/records';
import { InputError } from '../../lib/input-error';

export interface Place {
  bank: number;
  slot: number;
}

export const INTERNAL = 0;
export const BANKS = Array.from({ length: BANK_COUNT }, (_, bank) => bank);
export const SLOTS = Array.from({ length: SLOT_COUNT }, (_, slot) => slot);

export function bankName(bank: number): string {
  return bank === INTERNAL ? 'Internal' : `Card ${bank}`;
}

export function placeName({ bank, slot }: Place): string {
  return `${bankName(bank)} ${slotLabel(slot)}`;
}

export function protectKey(bank: number): string {
  return bank === INTERNAL ? 'settings.protectInternal' : 'settings.protectCard';
}

export function isProtected(engine: Engine, bank: number): boolean {
  return engine.getParam(protectKey(bank)) !== 0;
}

export function protectedSentence(bank: number): string {
  return `${bank === INTERNAL ? 'Internal memory' : 'The card'} is protected. Switch Protect off in the Library to change it.`;
}

export function checkWritable(engine: Engine, bank: number): void {
  if (isProtected(engine, bank)) throw new InputError(protectedSentence(bank));
}

export function storedRecord(engine: Engine, kind: SoundKind, { bank, slot }: Place): Uint8Array {
  return engine.readImage(STORED_AT[kind](bank, slot), RECORD_BYTES[kind]);
}

let blanks: Record<SoundKind, Uint8Array> | undefined;

export function blankRecord(engine: Engine, kind: SoundKind): Uint8Array {
  return (blanks ??= blankRecords(engine.module))[kind];
}

export function isBlank(engine: Engine, kind: SoundKind, record: Uint8Array): boolean {
  return sameBytes(record, blankRecord(engine, kind));
}

export function isUnused(engine: Engine, bank: number): boolean {
  const records = bankFromImage(engine.image, bank);
  return SOUND_KINDS.every((kind) => records[kind].every((record) => record && isBlank(engine, kind, record)));
}

/** Where an operation record keeps a part's program. */
export function programAt(part: number): number {
  return OPERATION_PARTS_AT + part * PART_BYTES;
}

/** Where a program number leads. An operation on the card, whose bank is `home`, takes all its voices from there. */
export function placeOf(engine: Engine, program: number, home = INTERNAL): Place {
  const onCard = (program & SLOT_COUNT) !== 0;
  return {
    bank: home === INTERNAL && onCard ? engine.getParam('settings.cardBank') : home,
    slot: program % SLOT_COUNT,
  };
}

export function playingOperation(engine: Engine): Place | undefined {
  return engine.getParam('settings.mode') === Mode.Operation
    ? placeOf(engine, engine.getParam('settings.operation'))
    : undefined;
}

export function samePlace(a: Place | undefined, b: Place): boolean {
  return a?.bank === b.bank && a.slot === b.slot;
}

/** An operation's key assign, such as "1+2/3". */
export function layoutOf(engine: Engine, operation: Uint8Array): string {
  return engine.formatParam('operation.layout', operation[0] & 0x7f);
}

export function usedParts(engine: Engine, operation: Uint8Array): number[] {
  return (
    layoutOf(engine, operation)
      .match(/\d/g)
      ?.map((digit) => Number(digit) - 1) ?? [0]
  );
}

// Selecting, writing and renaming sounds. Each function checks first, so a refusal changes nothing.
import { Mode } from '../../dsp/protocol';
import { editBufferAt, MULTI_AT, SETUP_AT, SLOT_COUNT } from '../../dsp/state/layout';
import { sameBytes } from '../../lib/bytes';
import { selectVoiceCommand } from '../../lib/engine/commands';
import type { Engine } from '../../lib/engine/engine';
import { playRecord, playStored, recordName, withName, type Item, type SoundKind } from '../../lib/files';
import { STORED_AT } from '../../lib/files/memory';
import { RECORD_BYTES } from '../../lib/files/records';
import {
  blankRecord, checkWritable, INTERNAL, isBlank, partPlace, PARTS, placeOf, playingOperation, programAt, samePlace, SLOTS,
  storedRecord, usedParts, type Place,
} from './memory';
import { voicesOf, type PartVoice, type Sound } from './sounds';

/** A sound on its way into memory. An operation comes with the voices that it is meant to play. */
export interface Draft {
  kind: SoundKind;
  record: Uint8Array;
  voices: PartVoice[];
}

/** An operation from a file plays that file's voices, though they are in no bank. */
export function selectSound(engine: Engine, { kind, shelf, slot, record }: Sound): void {
  if (shelf.bank !== undefined) return playStored(engine, kind, shelf.bank, slot);
  if (!record) return;
  playRecord(engine, kind, record);
  if (kind === 'voice') return;
  for (const { part, voice } of voicesOf(engine, shelf, record)) if (voice) engine.writeImage(editBufferAt(part), voice);
}

export function draftOf(engine: Engine, { kind, shelf }: Sound, record: Uint8Array): Draft {
  return { kind, record, voices: kind === 'operation' ? voicesOf(engine, shelf, record) : [] };
}

export function playingVoice(engine: Engine, part: number): Uint8Array {
  return engine.readImage(editBufferAt(part), RECORD_BYTES.voice);
}

/** The playing set-up as an operation, with the voices as they are now edited. */
export function playingDraft(engine: Engine): Draft {
  const record = engine.readImage(SETUP_AT, RECORD_BYTES.operation);
  // Normal mode keeps the Combination's key assign for later.
  if (engine.getParam('settings.mode') === Mode.Normal) record[0] = 0;
  const voices = usedParts(engine, record).map((part) => ({ part, slot: partPlace(engine, part).slot, voice: playingVoice(engine, part) }));
  return { kind: 'operation', record, voices };
}

/** What is playing, as a file that brings it back. */
export function playingItems(engine: Engine): Item[] {
  const mode = engine.getParam('settings.mode');
  if (mode === Mode.Multi) return [{ type: 'multi', record: engine.readImage(MULTI_AT, RECORD_BYTES.multi) }];
  if (mode === Mode.Normal) return [{ type: 'voice', part: 0, record: playingVoice(engine, 0) }];
  return draftItems(playingDraft(engine));
}

export function draftItems({ kind, record, voices }: Draft): Item[] {
  if (kind === 'voice') return [{ type: kind, part: 0, record }];
  const parts = voices.flatMap(({ part, voice }): Item[] => (voice ? [{ type: 'voice', part: part + 1, record: voice }] : []));
  return [{ type: kind, record }, ...parts];
}

export interface WritePlan {
  record: Uint8Array;
  /** Voices that go into empty slots of the same bank. */
  brought: { slot: number; voice: Uint8Array }[];
  /** Voices for which there is no room. Their parts play whatever their slots hold. */
  left: Uint8Array[];
}

/** An operation only points at voices, so each part is pointed at a slot that holds its voice, or that is given it. */
export function planWrite(engine: Engine, { record: original, voices }: Draft, bank: number): WritePlan {
  const plan: WritePlan = { record: original.slice(), brought: [], left: [] };
  const held = SLOTS.map((slot) => storedRecord(engine, 'voice', { bank, slot }));
  for (const { part, voice } of voices) {
    if (!voice || sameBytes(voice, storedRecord(engine, 'voice', placeOf(engine, original[programAt(part)], bank)))) continue;
    let slot = held.findIndex((other) => sameBytes(other, voice));
    if (slot < 0 && (slot = held.findIndex((other) => isBlank(engine, 'voice', other))) >= 0) {
      held[slot] = voice;
      plan.brought.push({ slot, voice });
    }
    if (slot >= 0) plan.record[programAt(part)] = slot;
    else plan.left.push(voice);
  }
  return plan;
}

export function writeSound(engine: Engine, draft: Draft, name: string, { bank, slot }: Place): void {
  checkWritable(engine, bank);
  const { kind } = draft;
  const { record, brought } = planWrite(engine, draft, bank);
  for (const added of brought) engine.writeImage(STORED_AT.voice(bank, added.slot), added.voice);
  engine.writeImage(STORED_AT[kind](bank, slot), name === recordName(kind, record) ? record : withName(kind, record, name));
}

/** After a part's voice was written, the part plays it from its new place, if a program number can reach that. */
export function adoptVoice(engine: Engine, part: number, place: Place): void {
  const isNormal = engine.getParam('settings.mode') === Mode.Normal;
  const program = place.bank === INTERNAL ? place.slot : SLOT_COUNT + place.slot;
  if (isNormal) playStored(engine, 'voice', place.bank, place.slot);
  else if (samePlace(placeOf(engine, program, playingOperation(engine)?.bank), place)) engine.command(selectVoiceCommand(part, program));
}

/** An edit buffer that holds this sound takes the new name too, and keeps its edits. */
export function rename(engine: Engine, kind: SoundKind, place: Place, name: string): void {
  checkWritable(engine, place.bank);
  const oldName = recordName(kind, storedRecord(engine, kind, place));
  const buffers = kind === 'voice'
    ? PARTS.filter((part) => samePlace(partPlace(engine, part), place)).map(editBufferAt)
    : samePlace(playingOperation(engine), place) ? [SETUP_AT] : [];
  for (const at of [STORED_AT[kind](place.bank, place.slot), ...buffers]) {
    const record = engine.readImage(at, RECORD_BYTES[kind]);
    if (recordName(kind, record) === oldName) engine.writeImage(at, withName(kind, record, name));
  }
}

export function initialise(engine: Engine, kind: SoundKind, { bank, slot }: Place): void {
  checkWritable(engine, bank);
  engine.writeImage(STORED_AT[kind](bank, slot), blankRecord(engine, kind));
}

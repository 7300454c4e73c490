// Selecting, writing and renaming sounds. Each function checks first, so a refusal changes nothing.
import { Mode } from '../../dsp/protocol';
import { editBufferAt, SETUP_AT, SLOT_COUNT } from '../../dsp/state/layout';
import { sameBytes } from '../../lib/bytes';
import { selectVoiceCommand } from '../../lib/engine/commands';
import type { Engine } from '../../lib/engine/engine';
import { playRecord, playStored, recordName, withName, type Item, type SoundKind } from '../../lib/files';
import { STORED_AT } from '../../lib/files/memory';
import { RECORD_BYTES } from '../../lib/files/records';
import { playingPreset } from '../../lib/preset';
import { ALL_PARTS, editBufferOf, voiceSource } from '../model/programs';
import {
  blankRecord,
  checkWritable,
  INTERNAL,
  placeOf,
  playingOperation,
  programAt,
  samePlace,
  SLOTS,
  storedRecord,
  usedParts,
  type Place,
} from './memory';
import { freeSlots } from './slot-users';
import { voicesOf, type PartVoice, type Sound } from './sounds';

/** A sound on its way into memory. An operation comes with the voices that it is meant to play. */
export interface Draft {
  kind: SoundKind;
  record: Uint8Array;
  voices: PartVoice[];
}

/** Plays a sound that is in no bank. An operation plays the voices that come with it. */
export function playDraft(engine: Engine, { kind, record, voices }: Draft): void {
  playRecord(engine, kind, record);
  for (const { part, voice } of voices) if (voice) engine.writeImage(editBufferAt(part), voice);
}

/** In Combination mode a voice goes to `part`. Otherwise, or in place of a preset, the mode changes to suit the sound. */
export function selectSound(engine: Engine, sound: Sound, part = 0): void {
  const {
    kind,
    shelf: { bank },
    slot,
    record,
  } = sound;
  if (!record) return;
  if (kind === 'voice' && engine.getParam('settings.mode') === Mode.Combination && !playingPreset(engine)) {
    if (bank) engine.setParam('settings.cardBank', bank);
    if (bank === undefined) engine.writeImage(editBufferAt(part), record);
    else engine.command(selectVoiceCommand(part, programOf({ bank, slot })));
  } else if (bank === undefined) {
    playDraft(engine, draftOf(engine, sound, record));
  } else {
    playStored(engine, kind, bank, slot);
  }
}

export function programOf({ bank, slot }: Place): number {
  return bank === INTERNAL ? slot : SLOT_COUNT + slot;
}

export function draftOf(engine: Engine, { kind, shelf }: Sound, record: Uint8Array): Draft {
  return { kind, record, voices: kind === 'operation' ? voicesOf(engine, shelf, record) : [] };
}

/** The playing set-up as an operation, with the voices as they are now edited. */
export function playingDraft(engine: Engine): Draft {
  const record = engine.readImage(SETUP_AT, RECORD_BYTES.operation);
  // Normal mode keeps the Combination's key assign for later.
  if (engine.getParam('settings.mode') === Mode.Normal) record[0] = 0;
  const voices = usedParts(engine, record).map((part) => ({
    part,
    slot: voiceSource(engine, part).slot,
    voice: editBufferOf(engine, part),
  }));
  return { kind: 'operation', record, voices };
}

export function draftItems({ kind, record, voices }: Draft): Item[] {
  if (kind === 'voice') return [{ type: kind, part: 0, record }];
  const parts = voices.flatMap(({ part, voice }): Item[] =>
    voice ? [{ type: 'voice', part: part + 1, record: voice }] : [],
  );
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
  const free = voices.length > 0 ? freeSlots(engine, 'voice', bank) : [];
  for (const { part, voice } of voices) {
    if (!voice || sameBytes(voice, storedRecord(engine, 'voice', placeOf(engine, original[programAt(part)], bank))))
      continue;
    let slot = held.findIndex((other) => sameBytes(other, voice));
    if (slot < 0 && (slot = free.shift() ?? -1) >= 0) {
      held[slot] = voice;
      plan.brought.push({ slot, voice });
    }
    if (slot >= 0) plan.record[programAt(part)] = slot;
    else plan.left.push(voice);
  }
  return plan;
}

export function writeSound(engine: Engine, draft: Draft, name: string, { bank, slot }: Place): WritePlan {
  checkWritable(engine, bank);
  const { kind } = draft;
  const plan = planWrite(engine, draft, bank);
  const { record, brought } = plan;
  for (const added of brought) engine.writeImage(STORED_AT.voice(bank, added.slot), added.voice);
  engine.writeImage(
    STORED_AT[kind](bank, slot),
    name === recordName(kind, record) ? record : withName(kind, record, name),
  );
  return plan;
}

/** After a part's voice was written, the part plays it from its new place, if a program number can reach that. */
export function adoptVoice(engine: Engine, part: number, place: Place): void {
  const isNormal = engine.getParam('settings.mode') === Mode.Normal;
  const program = programOf(place);
  if (isNormal) playStored(engine, 'voice', place.bank, place.slot);
  else if (samePlace(placeOf(engine, program, playingOperation(engine)?.bank), place))
    engine.command(selectVoiceCommand(part, program));
}

/** An edit buffer that holds this sound takes the new name too, and keeps its edits. */
export function rename(engine: Engine, kind: SoundKind, place: Place, name: string): void {
  checkWritable(engine, place.bank);
  const oldName = recordName(kind, storedRecord(engine, kind, place));
  const buffers =
    kind === 'voice'
      ? ALL_PARTS.filter((part) => samePlace(voiceSource(engine, part), place)).map(editBufferAt)
      : samePlace(playingOperation(engine), place)
        ? [SETUP_AT]
        : [];
  for (const at of [STORED_AT[kind](place.bank, place.slot), ...buffers]) {
    const record = engine.readImage(at, RECORD_BYTES[kind]);
    if (recordName(kind, record) === oldName) engine.writeImage(at, withName(kind, record, name));
  }
}

export function initialise(engine: Engine, kind: SoundKind, { bank, slot }: Place): void {
  checkWritable(engine, bank);
  engine.writeImage(STORED_AT[kind](bank, slot), blankRecord(engine, kind));
}

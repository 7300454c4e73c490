// Choosing modes, voices and operations: what is copied from memory into the edit buffers, and when.
import { SETTINGS } from '../fields/global-fields';
import { AREA, PART } from '../fields/part-fields';
import { Mode, PresetStatus } from '../protocol';
import { IMAGE, PARKED_SETUP, SETUP, areaRecord, changes, editBuffer, isCardProgram, partRecord } from './image';
import {
  AREAS_WITH_VOICES_AT,
  AREA_COUNT,
  AREA_VOICES_AT,
  MULTI_BYTES,
  OPERATION_BYTES,
  PART_COUNT,
  PRESET_STATUS_AT,
  SETUP_BYTES,
  SLOT_COUNT,
  VOICE_BYTES,
} from './layout';
import { changeSetting, programOperation, programVoice, setting } from './settings';

/** A player is whatever has a voice of its own: parts 0 to 3, then the eight areas. */
export const PLAYER_COUNT = PART_COUNT + AREA_COUNT;

/** Counts the sounds loaded into each player. A note follows edits only while the sound that it began with is there. */
export const soundSerials = new StaticArray<i32>(PLAYER_COUNT);

export function isArea(player: i32): bool {
  return player >= PART_COUNT;
}

export function playerRecord(player: i32): usize {
  return isArea(player) ? areaRecord(player - PART_COUNT) : partRecord(SETUP, player);
}

export function playerProgram(player: i32): i32 {
  return PART.program.get(playerRecord(player));
}

function areaBit(player: i32): i32 {
  return 1 << (player - PART_COUNT);
}

function markOwnVoice(player: i32, isOwn: bool): void {
  const others = (<i32>load<u8>(IMAGE + AREAS_WITH_VOICES_AT)) & ~areaBit(player);
  store<u8>(IMAGE + AREAS_WITH_VOICES_AT, isOwn ? others | areaBit(player) : others);
}

/** Areas play straight from memory, unless a preset gave them a voice. */
export function playerVoice(player: i32): usize {
  if (!isArea(player)) return editBuffer(SETUP, player);
  const hasOwn = ((<i32>load<u8>(IMAGE + AREAS_WITH_VOICES_AT)) & areaBit(player)) != 0;
  return hasOwn ? IMAGE + AREA_VOICES_AT + (player - PART_COUNT) * VOICE_BYTES : programVoice(playerProgram(player));
}

function isPresetPlaying(): bool {
  return <i32>load<u8>(IMAGE + PRESET_STATUS_AT) == PresetStatus.Playing;
}

/** control/preset.ts then clears away what it brought. */
function endPreset(): void {
  if (isPresetPlaying()) store<u8>(IMAGE + PRESET_STATUS_AT, PresetStatus.Ended);
}

/** In Normal mode the voice is the sound. Elsewhere, another voice for one player is an edit of the sound. */
function voiceChosen(player: i32): void {
  if (player == 0 && currentMode() == Mode.Normal) endPreset();
}

export function soundReplaced(player: i32): void {
  soundSerials[player]++;
  changes.liveChanged();
}

export function currentMode(): Mode {
  return setting(SETTINGS.mode);
}

/** Card dumps mark their own voices as internal, so an operation on the card takes all its voices from the card. */
export function resolvedProgram(program: i32): i32 {
  const fromCard = currentMode() == Mode.Operation && isCardProgram(setting(SETTINGS.operation));
  return fromCard ? program | SLOT_COUNT : program;
}

function fetchVoice(part: i32): void {
  memory.copy(editBuffer(SETUP, part), programVoice(resolvedProgram(playerProgram(part))), VOICE_BYTES);
  soundReplaced(part);
}

function fetchOperation(operation: usize): void {
  endPreset();
  memory.copy(SETUP, operation, OPERATION_BYTES);
  for (let part = 0; part < PART_COUNT; part++) fetchVoice(part);
}

export function selectVoice(player: i32, program: i32): void {
  PART.program.set(playerRecord(player), program);
  voiceChosen(player);
  if (!isArea(player)) return fetchVoice(player);
  markOwnVoice(player, false);
  soundReplaced(player);
}

/** Plays a voice that is not in memory. */
export function giveVoice(player: i32, voice: usize): void {
  voiceChosen(player);
  if (isArea(player)) markOwnVoice(player, true);
  memory.copy(playerVoice(player), voice, VOICE_BYTES);
  soundReplaced(player);
}

export function selectMode(mode: Mode): void {
  const previous = currentMode();
  if (mode == previous) return;
  changeSetting(SETTINGS.mode, mode);
  // Normal and Combination mode play the same edit buffers.
  if (max(mode, previous) > Mode.Combination) endPreset();
  if (mode == Mode.Operation) {
    memory.copy(PARKED_SETUP, SETUP, SETUP_BYTES);
    fetchOperation(programOperation(setting(SETTINGS.operation)));
  } else if (previous == Mode.Operation) {
    memory.copy(SETUP, PARKED_SETUP, SETUP_BYTES);
    for (let part = 0; part < PART_COUNT; part++) soundReplaced(part);
  }
}

/** Outside Operation Memory mode this only notes the choice. */
export function selectOperation(program: i32): void {
  changeSetting(SETTINGS.operation, program);
  if (currentMode() == Mode.Operation) fetchOperation(programOperation(program));
}

/** As on the hardware, the edit buffers keep their voices until the next selection. */
export function selectCardBank(bank: i32): void {
  changeSetting(SETTINGS.cardBank, bank);
  // The names behind programs 64 to 127 are now others.
  changes.memoryChanged();
  areaVoicesReplaced(true);
}

function areaVoicesReplaced(onCard: bool): void {
  for (let area = 0; area < AREA_COUNT; area++) {
    if (isCardProgram(AREA.program.get(areaRecord(area))) == onCard) soundReplaced(PART_COUNT + area);
  }
}

export function playOperationRecord(operation: usize): void {
  selectMode(Mode.Operation);
  changeSetting(SETTINGS.operation, setting(SETTINGS.operation) % SLOT_COUNT);
  fetchOperation(operation);
}

export function playMultiRecord(multi: usize): void {
  if (currentMode() == Mode.Multi) endPreset();
  memory.copy(areaRecord(0), multi, MULTI_BYTES);
  for (let area = PART_COUNT; area < PLAYER_COUNT; area++) {
    markOwnVoice(area, false);
    soundReplaced(area);
  }
}

/** After a bulk dump, whatever was selected in internal memory plays the new sound of that slot. A preset plays on. */
export function internalMemoryReplaced(voices: bool, operations: bool): void {
  changes.memoryChanged();
  const inOperation = currentMode() == Mode.Operation;
  const operation = setting(SETTINGS.operation);
  const keepsSetUp = isPresetPlaying() && currentMode() != Mode.Multi;
  if (operations && inOperation && !keepsSetUp && !isCardProgram(operation))
    fetchOperation(programOperation(operation));
  if (!voices) return;
  areaVoicesReplaced(false);
  for (let part = 0; part < PART_COUNT; part++) {
    if (!keepsSetUp && !isCardProgram(resolvedProgram(playerProgram(part)))) fetchVoice(part);
    const parked = PART.program.get(partRecord(PARKED_SETUP, part));
    if (inOperation && !isCardProgram(parked))
      memory.copy(editBuffer(PARKED_SETUP, part), programVoice(parked), VOICE_BYTES);
  }
}

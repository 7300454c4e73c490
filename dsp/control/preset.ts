// Loading a preset, and clearing away what it brought when another sound is chosen.
import { SETTINGS } from '../fields/global-fields';
import { followGlobals } from '../output/mixer';
import { scopeOf } from '../params/scope';
import { params } from '../params/table';
import { forgetVoicings } from '../play/channels';
import { setJustRestored } from '../play/program-change';
import { beforeChange, beforeReplacing } from '../play/sounding';
import {
  FOLLOWS_INSTRUMENT_AT,
  STAGED_CALIBRATION_AT,
  STAGED_HEAD_AT,
  STAGED_INFO_AT,
  STAGED_SOURCE_AT,
  STAGED_TUNING_AT,
  VOICED_PLAYERS_AT,
} from '../preset/format';
import { stagedRecord, stagedVoice } from '../preset/stage';
import { Mode, ParamFlag, PresetStatus, Refusal, Scope } from '../protocol';
import { IMAGE, MULTI_RECORD, SETUP, changes } from '../state/image';
import { keepLostSound, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import {
  BROUGHT_AT,
  CALIBRATION_AT,
  CALIBRATION_BYTES,
  COPIED_CALIBRATION_AT,
  COPIED_TUNING_AT,
  MULTI_AT,
  MULTI_BYTES,
  OPERATION_BYTES,
  OWN_AT,
  OWN_SOURCE_AT,
  PART_COUNT,
  PRESET_BYTES,
  PRESET_INFO_AT,
  PRESET_INFO_BYTES,
  PRESET_STATUS_AT,
  SETTINGS_AT,
  SETUP_AT,
  TUNING_AT,
  TUNING_BYTES,
  TUNING_SOURCE_AT,
  TUNING_SOURCE_BYTES,
} from '../state/layout';
import { PLAYER_COUNT, giveVoice, playerProgram, selectMode, selectVoice } from '../state/programs';
import { changeSetting, isEnabled } from '../state/settings';
import { markSoundSaved } from '../state/whereabouts';
import { followCalibration } from '../voice/level-curves';
import { Staleness } from '../voice/note';

const STATUS = IMAGE + PRESET_STATUS_AT;
const OWN = IMAGE + OWN_AT;
const BROUGHT = IMAGE + BROUGHT_AT;
/** The last byte of the calibration notes what the editor has said of the project. */
const LAWS_BYTES = CALIBRATION_BYTES - 1;

function copyInstrument(copy: usize): void {
  memory.copy(copy, IMAGE, COPIED_TUNING_AT);
  memory.copy(copy + COPIED_TUNING_AT, IMAGE + TUNING_AT, TUNING_BYTES);
  memory.copy(copy + COPIED_CALIBRATION_AT, IMAGE + CALIBRATION_AT, CALIBRATION_BYTES);
}

/** Returns whether it is still as the preset brought it. If not, it is the user's, and stays. */
function giveBack(at: i32, copiedAt: i32, bytes: i32): bool {
  if (memory.compare(IMAGE + at, BROUGHT + copiedAt, bytes) != 0) return false;
  memory.copy(IMAGE + at, OWN + copiedAt, bytes);
  return true;
}

function clearAway(): void {
  giveBack(CALIBRATION_AT, COPIED_CALIBRATION_AT, LAWS_BYTES);
  const isRetuned = !giveBack(TUNING_AT, COPIED_TUNING_AT, TUNING_BYTES);
  if (!isRetuned) memory.copy(IMAGE + TUNING_SOURCE_AT, IMAGE + OWN_SOURCE_AT, TUNING_SOURCE_BYTES);
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    const field = param.field;
    if (!param.block.isGlobal || field.flags & ParamFlag.Selector) continue;
    if (isRetuned && field == SETTINGS.customTuning) continue;
    const record = param.block.record;
    const scope = scopeOf(param);
    if (scope == Scope.Sound) field.set(record, field.initial);
    if (scope == Scope.Instrument && param.value == field.value(BROUGHT + (record - IMAGE)))
      field.set(record, field.value(OWN + (record - IMAGE)));
  }
  store<u8>(STATUS, PresetStatus.None);
  memory.fill(IMAGE + PRESET_INFO_AT, 0, PRESET_BYTES);
}

function followImage(): void {
  changes.liveChanged();
  changes.memoryChanged();
  followCalibration();
  followGlobals();
}

/** Call after anything that may have chosen another sound. */
export function finishEndedPreset(): void {
  if (<i32>load<u8>(STATUS) != PresetStatus.Ended) return;
  beforeChange(Staleness.Sound);
  clearAway();
  followImage();
}

function takeRecords(command: usize): void {
  const head = command + STAGED_HEAD_AT;
  const mode = SETTINGS.mode.get(head + SETTINGS_AT);
  selectMode(mode);
  const isMulti = mode == Mode.Multi;
  if (isMulti) memory.copy(MULTI_RECORD, head + MULTI_AT, MULTI_BYTES);
  else memory.copy(SETUP, head + SETUP_AT, OPERATION_BYTES);
  if (mode == Mode.Operation) changeSetting(SETTINGS.operation, SETTINGS.operation.get(head + SETTINGS_AT));
  const endPlayer = isMulti ? PLAYER_COUNT : PART_COUNT;
  for (let player = isMulti ? PART_COUNT : 0; player < endPlayer; player++) {
    if ((<i32>load<u16>(command + VOICED_PLAYERS_AT)) & (1 << player)) giveVoice(player, stagedVoice(command, player));
    else selectVoice(player, playerProgram(player));
  }
}

function takeParams(command: usize, scope: Scope): void {
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    if (param.block.isGlobal && !(param.field.flags & ParamFlag.Selector) && scopeOf(param) == scope)
      param.field.set(param.block.record, param.field.value(stagedRecord(command, param)));
  }
}

function takeInstrument(command: usize, sourceBytes: i32): void {
  takeParams(command, Scope.Instrument);
  memory.copy(IMAGE + CALIBRATION_AT, command + STAGED_CALIBRATION_AT, LAWS_BYTES);
  if (!isEnabled(SETTINGS.customTuning)) return;
  memory.copy(IMAGE + TUNING_AT, command + STAGED_TUNING_AT, TUNING_BYTES);
  memory.fill(IMAGE + TUNING_SOURCE_AT, 0, TUNING_SOURCE_BYTES);
  memory.copy(IMAGE + TUNING_SOURCE_AT, command + STAGED_SOURCE_AT, sourceBytes);
}

export function loadPreset(command: usize, length: i32): Refusal {
  const sourceBytes = length - STAGED_SOURCE_AT;
  if (sourceBytes < 0 || sourceBytes > TUNING_SOURCE_BYTES) return Refusal.BadCommand;
  beforeReplacing();
  beforeChange(Staleness.Sound);
  watchSound();
  if (<i32>load<u8>(STATUS) != PresetStatus.None) clearAway();
  copyInstrument(OWN);
  memory.copy(IMAGE + OWN_SOURCE_AT, IMAGE + TUNING_SOURCE_AT, TUNING_SOURCE_BYTES);
  takeRecords(command);
  takeParams(command, Scope.Sound);
  if (load<u8>(command + FOLLOWS_INSTRUMENT_AT) == 0) takeInstrument(command, sourceBytes);
  copyInstrument(BROUGHT);
  memory.copy(IMAGE + PRESET_INFO_AT, command + STAGED_INFO_AT, PRESET_INFO_BYTES);
  store<u8>(STATUS, PresetStatus.Playing);
  keepLostSound(Cause.Host);
  markSoundSaved();
  forgetVoicings();
  setJustRestored(true);
  followImage();
  return Refusal.None;
}

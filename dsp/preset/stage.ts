// Where a preset is put together while it is read: the command that will load it (format.ts).
import { Param, params } from '../params/table';
import { Command } from '../protocol';
import { BLANK_MULTI, BLANK_OPERATION, BLANK_VOICE } from '../state/blank-records';
import { IMAGE } from '../state/image';
import { writeBuiltInCalibration } from '../state/laws-in-use';
import { BuiltInCalibration } from '../laws/calibration';
import {
  KEY_COUNT,
  MULTI_AT,
  MULTI_BYTES,
  OPERATION_BYTES,
  PART_COUNT,
  SETUP_AT,
  TUNING_SOURCE_BYTES,
  VOICE_BYTES,
  editBufferAt,
} from '../state/layout';
import { PLAYER_COUNT, isArea } from '../state/programs';
import {
  STAGED_AREA_VOICES_AT,
  STAGED_CALIBRATION_AT,
  STAGED_HEAD_AT,
  STAGED_SOURCE_AT,
  STAGED_TUNING_AT,
} from './format';

export const STAGE = heap.alloc(STAGED_SOURCE_AT + TUNING_SOURCE_BYTES);

export function stagedRecord(command: usize, param: Param): usize {
  return command + STAGED_HEAD_AT + (param.block.record - IMAGE);
}

export function stagedVoice(command: usize, player: i32): usize {
  if (isArea(player)) return command + STAGED_AREA_VOICES_AT + (player - PART_COUNT) * VOICE_BYTES;
  return command + STAGED_HEAD_AT + editBufferAt(player);
}

/** Makes everything neutral, which is what a missing key means. */
export function clearStage(): void {
  memory.fill(STAGE, 0, STAGED_SOURCE_AT);
  store<u8>(STAGE, Command.LoadPreset);
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    if (param.block.isGlobal) param.field.set(stagedRecord(STAGE, param), param.field.initial);
  }
  memory.copy(STAGE + STAGED_HEAD_AT + SETUP_AT, BLANK_OPERATION, OPERATION_BYTES);
  memory.copy(STAGE + STAGED_HEAD_AT + MULTI_AT, BLANK_MULTI, MULTI_BYTES);
  for (let player = 0; player < PLAYER_COUNT; player++)
    memory.copy(stagedVoice(STAGE, player), BLANK_VOICE, VOICE_BYTES);
  for (let key = 0; key < KEY_COUNT; key++) store<f32>(STAGE + STAGED_TUNING_AT + 4 * key, <f32>key);
  writeBuiltInCalibration(BuiltInCalibration.Measured, STAGE + STAGED_CALIBRATION_AT);
}

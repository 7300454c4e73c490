// The state of a new instance.
import { controlFieldList, settingFieldList } from '../fields/global-fields';
import { boardFieldList } from '../fields/board-fields';
import { effectFieldList } from '../fields/effect-fields';
import { BuiltInCalibration } from '../laws/calibration';
import { BLANK_MULTI, BLANK_OPERATION, BLANK_VOICE } from './blank-records';
import {
  BOARD_RECORD,
  CONTROL_RECORD,
  EFFECT_RECORD,
  IMAGE,
  INTERNAL_BANK,
  MULTI_RECORD,
  PARKED_SETUP,
  SETTING_RECORD,
  SETUP,
  storedOperation,
  storedVoice,
} from './image';
import { writeBuiltInCalibration } from './laws-in-use';
import {
  BANK_COUNT,
  KEY_COUNT,
  MULTI_BYTES,
  OPERATION_BYTES,
  PART_COUNT,
  SETUP_BYTES,
  SLOT_COUNT,
  TUNING_AT,
  VOICE_BYTES,
} from './layout';
import { selectVoice } from './programs';

/** Leaves internal memory alone: scripts/build/engine.ts puts the built-in sounds there, as a data segment. */
export function writeDefaultState(): void {
  controlFieldList.initialise(CONTROL_RECORD);
  settingFieldList.initialise(SETTING_RECORD);
  boardFieldList.initialise(BOARD_RECORD);
  effectFieldList.initialise(EFFECT_RECORD);
  for (let bank = INTERNAL_BANK + 1; bank < BANK_COUNT; bank++) {
    for (let slot = 0; slot < SLOT_COUNT; slot++) {
      memory.copy(storedVoice(bank, slot), BLANK_VOICE, VOICE_BYTES);
      memory.copy(storedOperation(bank, slot), BLANK_OPERATION, OPERATION_BYTES);
    }
  }
  memory.copy(SETUP, BLANK_OPERATION, OPERATION_BYTES);
  for (let part = 0; part < PART_COUNT; part++) selectVoice(part, 0);
  memory.copy(PARKED_SETUP, SETUP, SETUP_BYTES);
  memory.copy(MULTI_RECORD, BLANK_MULTI, MULTI_BYTES);
  for (let key = 0; key < KEY_COUNT; key++) store<f32>(IMAGE + TUNING_AT + 4 * key, <f32>key);
  writeBuiltInCalibration(BuiltInCalibration.Measured);
}

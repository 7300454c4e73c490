// The state image, the addresses within it, and the counters that tell a mirror what has changed.
import {
  BANK_COUNT,
  BOARD_AT,
  CONTROLS_AT,
  EFFECTS_AT,
  IMAGE_BYTES,
  MULTI_AT,
  OPERATION_BYTES,
  OPERATION_PARTS_AT,
  PARKED_SETUP_AT,
  PART_BYTES,
  SETTINGS_AT,
  SETUP_AT,
  SLOT_COUNT,
  VOICE_BYTES,
  storedOperationAt,
  storedVoiceAt,
} from './layout';

export const IMAGE = heap.alloc(IMAGE_BYTES);
export const CONTROL_RECORD = IMAGE + CONTROLS_AT;
export const SETTING_RECORD = IMAGE + SETTINGS_AT;
/** Also the address of the playing operation record, with which a set-up starts. */
export const SETUP = IMAGE + SETUP_AT;
export const PARKED_SETUP = IMAGE + PARKED_SETUP_AT;
export const MULTI_RECORD = IMAGE + MULTI_AT;
export const BOARD_RECORD = IMAGE + BOARD_AT;
export const EFFECT_RECORD = IMAGE + EFFECTS_AT;
export const INTERNAL_BANK = 0;

export function partRecord(operation: usize, part: i32): usize {
  return operation + OPERATION_PARTS_AT + part * PART_BYTES;
}

export function editBuffer(setup: usize, part: i32): usize {
  return setup + OPERATION_BYTES + part * VOICE_BYTES;
}

export function areaRecord(area: i32): usize {
  return MULTI_RECORD + area * PART_BYTES;
}

export function storedVoice(bank: i32, slot: i32): usize {
  return IMAGE + storedVoiceAt(bank, slot);
}

export function storedOperation(bank: i32, slot: i32): usize {
  return IMAGE + storedOperationAt(bank, slot);
}

export function isBank(bank: i32): bool {
  return bank >= 0 && bank < BANK_COUNT;
}

export function isCardProgram(program: i32): bool {
  return program >= SLOT_COUNT;
}

class Changes {
  liveRevision: i32 = 0;
  memoryRevision: i32 = 0;
  /** Counts the changes that the host did not make itself, and so must be told of. */
  unreportedRevision: i32 = 0;

  /** A parameter was set from outside. */
  edited(): void {
    this.liveRevision++;
  }

  liveChanged(): void {
    this.liveRevision++;
    this.unreportedRevision++;
  }

  memoryChanged(): void {
    this.memoryRevision++;
  }
}

export const changes = new Changes();

// Newly initialised records, and their names.
import { operationFieldList } from '../fields/operation-fields';
import { AREA_CHANNEL, areaFieldList, partFieldList } from '../fields/part-fields';
import { voiceFieldList } from '../fields/voice-fields';
import { partRecord } from './image';
import {
  AREA_COUNT,
  MULTI_BYTES,
  NAME_BYTES,
  OPERATION_BYTES,
  OPERATION_NAME_AT,
  PART_BYTES,
  PART_COUNT,
  VOICE_BYTES,
  VOICE_NAME_AT,
} from './layout';

const SPACE = 0x20;
/** Two spare bytes follow each name; Casio's errata ask for spaces there. */
const SPARE_BYTES = 2;

export function writeName(at: usize, name: string): void {
  for (let i = 0; i < NAME_BYTES + SPARE_BYTES; i++) {
    store<u8>(at + i, i < min(name.length, NAME_BYTES) ? name.charCodeAt(i) : SPACE);
  }
}

export const BLANK_VOICE = memory.data(VOICE_BYTES);
voiceFieldList.initialise(BLANK_VOICE);
writeName(BLANK_VOICE + VOICE_NAME_AT, 'INIT VOICE');

export const BLANK_OPERATION = memory.data(OPERATION_BYTES);
operationFieldList.initialise(BLANK_OPERATION);
for (let part = 0; part < PART_COUNT; part++) partFieldList.initialise(partRecord(BLANK_OPERATION, part));
writeName(BLANK_OPERATION + OPERATION_NAME_AT, 'INIT OP');

export const BLANK_MULTI = memory.data(MULTI_BYTES);
for (let area = 0; area < AREA_COUNT; area++) {
  areaFieldList.initialise(BLANK_MULTI + area * PART_BYTES);
  AREA_CHANNEL.set(BLANK_MULTI + area * PART_BYTES, area + 1);
}

// The list of host parameters: each kind of record's fields, once for each place where such a record plays.
import { boardFieldList } from '../fields/board-fields';
import {
  BOARD_RECORD,
  CONTROL_RECORD,
  EFFECT_RECORD,
  SETTING_RECORD,
  SETUP,
  areaRecord,
  editBuffer,
  partRecord,
} from '../state/image';
import {
  AREA_COUNT,
  BOARD_BYTES,
  CONTROLS_BYTES,
  EFFECTS_BYTES,
  OPERATION_BYTES,
  PART_BYTES,
  PART_COUNT,
  SETTINGS_BYTES,
  VOICE_BYTES,
} from '../state/layout';
import { effectFieldList } from '../fields/effect-fields';
import { Field, FieldList, ordinal } from '../fields/field';
import { controlFieldList, sendFieldList, settingFieldList } from '../fields/global-fields';
import { operationFieldList } from '../fields/operation-fields';
import { areaFieldList, partFieldList } from '../fields/part-fields';
import { voiceFieldList } from '../fields/voice-fields';

export const NO_PLAYER = -1;

/** One record's place in the list. The prefixes come before its fields' own texts. */
export class Block {
  firstIndex: i32 = 0;
  endIndex: i32 = 0;
  recordBytes: i32 = 0;
  /** The record as it was when its parameters were last compared with what the host knows. */
  searchedRecord: usize = 0;
  /** What the host knows may have changed since then. */
  isInDoubt: bool = true;

  constructor(
    public firstId: i32,
    public record: usize,
    public player: i32,
    public keyPrefix: string,
    public namePrefix: string,
    public groupPrefix: string,
  ) {}

  /** Whether it lies outside the VZ's records. */
  get isGlobal(): bool {
    return this.player == NO_PLAYER && this.record != SETUP && this.recordBytes > 0;
  }
}

export class Param {
  id: i32;
  defaultValue: f64 = 0;
  /** What the host was last told, or last set. */
  reportedValue: f64 = 0;
  modulation: f64 = 0;

  constructor(
    public block: Block,
    public field: Field,
  ) {
    this.id = block.firstId + field.id;
  }

  get value(): f64 {
    return this.field.value(this.block.record);
  }

  noteReported(value: f64): void {
    this.reportedValue = value;
    this.block.isInDoubt = true;
  }
}

export const params: Param[] = [];
const blocks: Block[] = [];

function addBlock(list: FieldList, recordBytes: i32, block: Block): void {
  blocks.push(block);
  block.firstIndex = params.length;
  for (let i = 0; i < list.fields.length; i++) params.push(new Param(block, list.fields[i]));
  block.endIndex = params.length;
  block.recordBytes = recordBytes;
  block.searchedRecord = heap.alloc(recordBytes);
}

// The first IDs are permanent.
addBlock(controlFieldList, CONTROLS_BYTES, new Block(0, CONTROL_RECORD, NO_PLAYER, '', '', ''));
addBlock(settingFieldList, SETTINGS_BYTES, new Block(1000, SETTING_RECORD, NO_PLAYER, 'settings.', '', ''));
addBlock(sendFieldList, 0, new Block(2000, 0, NO_PLAYER, 'send.', 'SEND ', ''));
addBlock(operationFieldList, OPERATION_BYTES, new Block(3000, SETUP, NO_PLAYER, 'operation.', '', ''));
for (let part = 0; part < PART_COUNT; part++) {
  const n = ordinal(part);
  const firstId = 10000 * (part + 1);
  const name = 'P' + n + ' ';
  const group = 'Part ' + n + '/';
  addBlock(partFieldList, PART_BYTES, new Block(firstId, partRecord(SETUP, part), part, 'part' + n + '.', name, group));
  addBlock(
    voiceFieldList,
    VOICE_BYTES,
    new Block(firstId + 1000, editBuffer(SETUP, part), part, 'voice' + n + '.', name, group),
  );
}
for (let area = 0; area < AREA_COUNT; area++) {
  const n = ordinal(area);
  addBlock(
    areaFieldList,
    PART_BYTES,
    new Block(
      100000 + 1000 * area,
      areaRecord(area),
      PART_COUNT + area,
      'area' + n + '.',
      'AREA ' + n + ' ',
      'Area ' + n + '/',
    ),
  );
}
addBlock(boardFieldList, BOARD_BYTES, new Block(200000, BOARD_RECORD, NO_PLAYER, 'patchboard.', 'BOARD ', ''));
addBlock(effectFieldList, EFFECTS_BYTES, new Block(300000, EFFECT_RECORD, NO_PLAYER, '', '', ''));

// An open hash table from ID to index plus one, kept under half full.
const HASH_BITS = 13;
const indicesById = new StaticArray<u16>(1 << HASH_BITS);

function slotOf(id: i32): i32 {
  let slot = <i32>((<u32>id * 0x9e3779b1) >>> (32 - HASH_BITS));
  while (indicesById[slot] != 0 && params[indicesById[slot] - 1].id != id) slot = (slot + 1) & (indicesById.length - 1);
  return slot;
}

for (let index = 0; index < params.length; index++) indicesById[slotOf(params[index].id)] = <u16>(index + 1);

/** -1 for an unknown ID. */
export function indexOfParam(id: i32): i32 {
  return <i32>indicesById[slotOf(id)] - 1;
}

/** `player` counts only for a field that each part or area has. -1 if there is no such parameter. */
export function indexOfField(field: Field, player: i32): i32 {
  for (let at = 0; at < blocks.length; at++) {
    if (blocks[at].player != player && blocks[at].player != NO_PLAYER) continue;
    const index = indexOfParam(blocks[at].firstId + field.id);
    if (index >= 0 && params[index].field == field && params[index].block == blocks[at]) return index;
  }
  return -1;
}

export function isParamIndex(index: i32): bool {
  return <u32>index < <u32>params.length;
}

export function takePresentValuesAsDefaults(): void {
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    param.reportedValue = param.defaultValue = param.value;
  }
}

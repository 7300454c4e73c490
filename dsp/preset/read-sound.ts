// Reads the "sound" of a preset: parameters by their keys, and the names and bytes of the VZ's records.
import { writer } from '../base/buffers';
import { Field } from '../fields/field';
import { indexOfKey } from '../params/keys';
import { scopeOf } from '../params/scope';
import { params } from '../params/table';
import { ParamFlag, Scope } from '../protocol';
import {
  AREA_COUNT,
  MULTI_AT,
  MULTI_BYTES,
  NAME_BYTES,
  OPERATION_BYTES,
  OPERATION_NAME_AT,
  PART_COUNT,
  SETUP_AT,
  VOICE_BYTES,
  VOICE_NAME_AT,
} from '../state/layout';
import { EntryKind, STAGED_HEAD_AT, VOICED_PLAYERS_AT } from './format';
import { entry } from './outline';
import { STAGE, stagedRecord, stagedVoice } from './stage';

/** The order of the members must not matter, so the outline is walked once for each of these. */
enum Pass {
  Bytes,
  Fields,
  /** Fields that share their bits can stand in each other's way until both have been set. */
  FieldsAgain,
  Check,
}

const NO_NAME = -1;
const SPACE = 0x20;

function hexDigit(code: i32): i32 {
  const letter = (code | 0x20) - 0x61;
  return code >= 0x30 && code <= 0x39 ? code - 0x30 : letter >= 0 && letter < 6 ? 10 + letter : -1;
}

function readBytes(record: usize, count: i32): bool {
  let isGood = entry.kind == EntryKind.Text && entry.contentBytes == 2 * count;
  for (let i = 0; isGood && i < count; i++) {
    const byte = (hexDigit(load<u8>(entry.content + 2 * i)) << 4) | hexDigit(load<u8>(entry.content + 2 * i, 1));
    store<u8>(record + i, byte);
    isGood = byte >= 0;
  }
  if (isGood) return true;
  entry.refuse('must be ');
  writer.integer(2 * count).text(' hexadecimal digits, or be left out.');
  return false;
}

/** A character that is already shown so keeps its byte, which may be one that cannot be typed. */
function readName(name: usize): bool {
  let isGood = entry.kind == EntryKind.Text && entry.contentBytes <= NAME_BYTES;
  for (let i = 0; isGood && i < NAME_BYTES; i++) {
    const given = i < entry.contentBytes ? <i32>load<u8>(entry.content + i) : SPACE;
    const stored = <i32>load<u8>(name + i);
    const shown = stored == 0 ? SPACE : stored >= SPACE && stored < 0x7f ? stored : 0x3f;
    if (given != shown) store<u8>(name + i, given);
    isGood = given >= SPACE && given < 0x7f;
  }
  return isGood || entry.refuse('must be at most 12 ASCII characters.');
}

/** NaN unless the entry is a value that the field can have. */
function givenValue(field: Field): f64 {
  if (field.flags & ParamFlag.List) {
    for (let i = 0; i < field.labels.length; i++) if (entry.says(field.labels[i])) return field.min + i;
  }
  const value = entry.number;
  const isStep = !(field.flags & ParamFlag.Stepped) || value == Math.floor(value);
  return isStep && value >= field.min && value <= field.max ? field.limit(value) : NaN;
}

function refuseValue(field: Field): bool {
  entry.refuse('must be ');
  if (field.flags & ParamFlag.List) {
    for (let i = 0; i < field.labels.length; i++) writer.text(i > 0 ? ', ' : 'one of ').text(field.labels[i]);
  } else {
    writer.text(field.flags & ParamFlag.Stepped ? 'a whole number from ' : 'a number from ');
    writer.integer(field.min).text(' to ').integer(field.max);
  }
  writer.text('.');
  return false;
}

/** A `voice` of 0 means the parameter's own record. */
function readField(pass: Pass, keyPrefix: string, voice: usize): bool {
  if (pass == Pass.Bytes) return true;
  const index = indexOfKey(keyPrefix, entry.rest, entry.restBytes);
  if (index < 0) return entry.kind == EntryKind.Group || entry.refuseAsUnknown();
  const param = params[index];
  if (scopeOf(param) == Scope.SetUp) return entry.refuse('belongs to the set-up, which a preset leaves alone.');
  const value = givenValue(param.field);
  if (isNaN(value)) return refuseValue(param.field);
  const record = voice != 0 ? voice : stagedRecord(STAGE, param);
  // Only what differs is set, so that the bits which no field shows survive.
  if (param.field.value(record) == value) return true;
  if (pass == Pass.Check) return entry.refuse('cannot have this value together with the fields beside it.');
  param.field.set(record, value);
  return true;
}

function readRecordMember(pass: Pass, record: usize, count: i32, nameAt: i32, keyPrefix: string): bool {
  if (entry.is('bytes')) return pass != Pass.Bytes || readBytes(record, count);
  if (nameAt != NO_NAME && entry.is('name')) return pass != Pass.Fields || readName(record + nameAt);
  return readField(pass, keyPrefix, record);
}

/** -1 unless the entry lies within a voice. */
function takePlayer(): i32 {
  const area = entry.takeNumbered('areaVoice', AREA_COUNT);
  return area >= 0 ? PART_COUNT + area : entry.takeNumbered('voice', PART_COUNT);
}

function readMember(pass: Pass): bool {
  const head = STAGE + STAGED_HEAD_AT;
  const player = takePlayer();
  if (player >= 0) {
    store<u16>(STAGE + VOICED_PLAYERS_AT, (<i32>load<u16>(STAGE + VOICED_PLAYERS_AT)) | (1 << player));
    return readRecordMember(pass, stagedVoice(STAGE, player), VOICE_BYTES, VOICE_NAME_AT, 'voice1.');
  }
  if (entry.take('operation.'))
    return readRecordMember(pass, head + SETUP_AT, OPERATION_BYTES, OPERATION_NAME_AT, 'operation.');
  if (entry.take('multi.')) return readRecordMember(pass, head + MULTI_AT, MULTI_BYTES, NO_NAME, 'multi.');
  return readField(pass, '', 0);
}

export function readSound(): bool {
  for (let pass = Pass.Bytes; pass <= Pass.Check; pass++) {
    for (entry.rewind(); entry.next();) if (entry.take('sound.') && !readMember(pass)) return false;
  }
  return true;
}

// What each received message does. A message is checked whole, and then applied in one step or not at all.
import { Field } from '../fields/field';
import { SETTINGS } from '../fields/global-fields';
import { AREA_POLYPHONY } from '../fields/part-fields';
import { setJustRestored } from '../play/program-change';
import { beforeChange, beforeReplacing } from '../play/sounding';
import { Mode, Refusal } from '../protocol';
import { INTERNAL_BANK, areaRecord, changes, storedOperation, storedVoice } from '../state/image';
import { keepLostMemory, keepLostSound, watchMemory, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import {
  AREA_COUNT,
  BANK_BYTES,
  MULTI_BYTES,
  OPERATION_BYTES,
  PART_COUNT,
  SLOT_COUNT,
  VOICE_BYTES,
} from '../state/layout';
import {
  currentMode,
  giveVoice,
  internalMemoryReplaced,
  playMultiRecord,
  playOperationRecord,
  selectCardBank,
  selectMode,
} from '../state/programs';
import { changeSetting, isEnabled } from '../state/settings';
import { Staleness } from '../voice/note';
import { BankKind, Message, NORMAL_BUFFER, bankWireBytes, hasOperations, hasVoices, wireBytes } from './format';
import { decodeRecord } from './records';
import { reply } from './send';

export const UNKNOWN_LENGTH = -1;
const NOT_OPEN = -1;
/** Mode numbers past Multi Channel also give every area no note, or one. */
const MULTI_POLY_0 = 4;
const MULTI_POLY_1 = 5;

const DECODED = heap.alloc(BANK_BYTES);
let openKind = NOT_OPEN;

/** How many bytes follow the command. For bulk data that no Open announced, this is the most there can be. */
export function bodyLength(message: Message): i32 {
  switch (message) {
    case Message.Voice:
      return 1 + wireBytes(VOICE_BYTES);
    case Message.Operation:
      return 1 + wireBytes(OPERATION_BYTES);
    case Message.Multi:
      return 1 + wireBytes(MULTI_BYTES);
    case Message.Setting:
      return 3;
    case Message.Mode:
    case Message.CardBank:
    case Message.Open:
      return 1;
    case Message.Close:
      return 0;
    case Message.Data:
      return bankWireBytes(openKind == NOT_OPEN ? BankKind.Both : openKind);
    default:
      return UNKNOWN_LENGTH;
  }
}

/** -1 if no bank has this length. */
function bankKindOf(length: i32): i32 {
  for (let kind = BankKind.Voices; kind <= BankKind.Both; kind++) if (bankWireBytes(kind) == length) return kind;
  return -1;
}

export function isWholeBody(message: Message, length: i32): bool {
  return length == bodyLength(message) || (message == Message.Data && openKind == NOT_OPEN && bankKindOf(length) >= 0);
}

function receiveVoice(body: usize): Refusal {
  const buffer = <i32>load<u8>(body) - NORMAL_BUFFER;
  if (buffer < 0 || buffer > PART_COUNT) return Refusal.SysexValue;
  const refusal = decodeRecord(DECODED, body + 1, VOICE_BYTES);
  if (refusal != Refusal.None) return refusal;
  // Normal mode and part 1 share a buffer. Multi Channel uses neither, and a song that relies on it must stay in it.
  if (buffer == 0 && currentMode() != Mode.Multi) selectMode(Mode.Normal);
  giveVoice(max(buffer - 1, 0), DECODED);
  return Refusal.None;
}

function receiveOperation(body: usize): Refusal {
  if (<i32>load<u8>(body) != NORMAL_BUFFER) return Refusal.SysexValue;
  const refusal = decodeRecord(DECODED, body + 1, OPERATION_BYTES);
  if (refusal == Refusal.None) playOperationRecord(DECODED);
  return refusal;
}

function receiveMulti(body: usize): Refusal {
  if (load<u8>(body) != 0) return Refusal.SysexValue;
  const refusal = decodeRecord(DECODED, body + 1, MULTI_BYTES);
  if (refusal == Refusal.None) playMultiRecord(DECODED);
  return refusal;
}

function receiveBank(body: usize, kind: BankKind): Refusal {
  if (isEnabled(SETTINGS.protectsInternal)) return Refusal.MemoryProtected;
  const voices = hasVoices(kind) ? SLOT_COUNT : 0;
  const records = voices + (hasOperations(kind) ? SLOT_COUNT : 0);
  let length = 0;
  for (let record = 0; record < records; record++) {
    const bytes = record < voices ? VOICE_BYTES : OPERATION_BYTES;
    const refusal = decodeRecord(DECODED + length, body, bytes);
    if (refusal != Refusal.None) return refusal;
    body += wireBytes(bytes);
    length += bytes;
  }
  memory.copy(voices > 0 ? storedVoice(INTERNAL_BANK, 0) : storedOperation(INTERNAL_BANK, 0), DECODED, length);
  internalMemoryReplaced(hasVoices(kind), hasOperations(kind));
  return Refusal.None;
}

function changeWithin(field: Field, value: i32): Refusal {
  if (value < field.min || value > field.max) return Refusal.SysexValue;
  beforeChange(Staleness.Sound);
  changeSetting(field, value);
  return Refusal.None;
}

/** Tune and transpose: one byte in nibbles, whose top bit means "down". */
function receiveSetting(body: usize): Refusal {
  const high = <i32>load<u8>(body, 1);
  const low = <i32>load<u8>(body, 2);
  if (load<u8>(body) > 1 || high > 0x0f || low > 0x0f) return Refusal.SysexValue;
  const magnitude = (high & 7) * 16 + low;
  return changeWithin(load<u8>(body) == 0 ? SETTINGS.tuneSteps : SETTINGS.transpose, high & 8 ? -magnitude : magnitude);
}

function receiveMode(mode: i32): Refusal {
  if (mode > MULTI_POLY_1) return Refusal.SysexValue;
  selectMode(min(mode, Mode.Multi));
  for (let area = 0; area < AREA_COUNT && mode >= MULTI_POLY_0; area++)
    AREA_POLYPHONY.set(areaRecord(area), mode - MULTI_POLY_0);
  changes.liveChanged();
  return Refusal.None;
}

function receiveOpen(channel: i32, kind: BankKind): Refusal {
  if (kind > BankKind.BothAndGlobals) return Refusal.SysexValue;
  if (isEnabled(SETTINGS.protectsInternal)) return Refusal.MemoryProtected;
  openKind = kind;
  reply(channel, Message.Ok);
  return Refusal.None;
}

export function receiveBendRange(semitones: i32): Refusal {
  return changeWithin(SETTINGS.totalBendRange, semitones);
}

export function closeBank(): void {
  openKind = NOT_OPEN;
}

function applyMessage(channel: i32, message: Message, body: usize, length: i32): Refusal {
  const argument = <i32>load<u8>(body);
  switch (message) {
    case Message.Voice:
      return receiveVoice(body);
    case Message.Operation:
      return receiveOperation(body);
    case Message.Multi:
      return receiveMulti(body);
    case Message.Setting:
      return receiveSetting(body);
    case Message.Mode:
      return receiveMode(argument);
    case Message.CardBank:
      if (argument >= SETTINGS.cardBank.max) return Refusal.SysexValue;
      selectCardBank(argument + 1);
      return Refusal.None;
    case Message.Open:
      return receiveOpen(channel, argument);
    case Message.Data:
      return receiveBank(body, bankKindOf(length));
    default:
      return Refusal.None;
  }
}

/** The body is whole. */
export function receiveMessage(channel: i32, message: Message, body: usize, length: i32): Refusal {
  beforeReplacing();
  if (message == Message.Voice || message == Message.Operation || message == Message.Data) setJustRestored(false);
  if (message >= Message.Open) closeBank();
  if (message == Message.Data) watchMemory();
  else watchSound();
  const refusal = applyMessage(channel, message, body, length);
  if (message == Message.Data) keepLostMemory(Cause.Sysex);
  else keepLostSound(Cause.Sysex);
  return refusal;
}

// The messages that the instrument sends, and the queue in which they wait for the host.
import { lastRefusal } from '../base/last-seen';
import { OMNI, SETTINGS } from '../fields/global-fields';
import { OPERATION } from '../fields/operation-fields';
import { Mode, Refusal, Transmission } from '../protocol';
import { MULTI_RECORD, SETUP, editBuffer, storedOperation, storedVoice } from '../state/image';
import { MULTI_BYTES, OPERATION_BYTES, SLOT_COUNT, VOICE_BYTES } from '../state/layout';
import { currentMode } from '../state/programs';
import { setting } from '../state/settings';
import {
  BankKind,
  CASIO,
  CHANNEL_BASE,
  END,
  Message,
  NORMAL_BUFFER,
  START,
  VZ_FAMILY,
  bankWireBytes,
  hasOperations,
  hasVoices,
  wireBytes,
} from './format';
import { encodeRecord } from './records';

/** Room for every kind of dump at once. Each message lies behind its length. */
const OUTBOX_BYTES = 128 * 1024;
const OUTBOX = heap.alloc(OUTBOX_BYTES);
/** More than the framing and lengths of the three messages of a bank. */
const FRAMING_BYTES = 64;
const NO_ARGUMENT = -1;

const SENT_OPERATION = memory.data(OPERATION_BYTES);
let writeAt = OUTBOX;
let readAt = OUTBOX;
let messageAt = OUTBOX;

function hasRoom(bodyBytes: i32): bool {
  return writeAt + bodyBytes + FRAMING_BYTES <= OUTBOX + OUTBOX_BYTES;
}

function put(byte: i32): void {
  store<u8>(writeAt++, byte);
}

function begin(channel: i32, message: Message, argument: i32): void {
  messageAt = writeAt;
  writeAt += 4;
  put(START);
  put(CASIO);
  put(VZ_FAMILY);
  put(0);
  put(CHANNEL_BASE + channel);
  put(message);
  if (argument != NO_ARGUMENT) put(argument);
}

function finish(): void {
  put(END);
  store<u32>(messageAt, writeAt - messageAt - 4);
}

export function reply(channel: i32, message: Message): void {
  if (!hasRoom(0)) return;
  begin(channel, message, NO_ARGUMENT);
  finish();
}

function sendChannel(): i32 {
  const chosen = setting(SETTINGS.sendChannel) != 0 ? setting(SETTINGS.sendChannel) : setting(SETTINGS.channel);
  return chosen == OMNI ? 0 : chosen - 1;
}

function sendRecord(message: Message, argument: i32, record: usize, bytes: i32): bool {
  if (!hasRoom(wireBytes(bytes))) return false;
  begin(sendChannel(), message, argument);
  writeAt = encodeRecord(writeAt, record, bytes);
  finish();
  return true;
}

function sendBank(kind: BankKind, bank: i32): bool {
  if (!hasRoom(bankWireBytes(kind))) return false;
  begin(sendChannel(), Message.Open, kind);
  finish();
  begin(sendChannel(), Message.Data, NO_ARGUMENT);
  for (let slot = 0; slot < SLOT_COUNT && hasVoices(kind); slot++)
    writeAt = encodeRecord(writeAt, storedVoice(bank, slot), VOICE_BYTES);
  for (let slot = 0; slot < SLOT_COUNT && hasOperations(kind); slot++) {
    writeAt = encodeRecord(writeAt, storedOperation(bank, slot), OPERATION_BYTES);
  }
  finish();
  reply(sendChannel(), Message.Close);
  return true;
}

function send(transmission: Transmission, which: i32): bool {
  const normal = currentMode() == Mode.Normal;
  switch (transmission) {
    case Transmission.Voice: {
      const buffer = which == 0 && currentMode() != Mode.Combination ? NORMAL_BUFFER : NORMAL_BUFFER + 1 + which;
      return sendRecord(Message.Voice, buffer, editBuffer(SETUP, which), VOICE_BYTES);
    }
    case Transmission.Operation:
      memory.copy(SENT_OPERATION, SETUP, OPERATION_BYTES);
      if (normal) OPERATION.layout.set(SENT_OPERATION, 0);
      return sendRecord(Message.Operation, NORMAL_BUFFER, SENT_OPERATION, OPERATION_BYTES);
    case Transmission.Multi:
      return sendRecord(Message.Multi, 0, MULTI_RECORD, MULTI_BYTES);
    case Transmission.VoiceBank:
      return sendBank(BankKind.Voices, which);
    case Transmission.OperationBank:
      return sendBank(BankKind.Operations, which);
    default:
      return sendBank(BankKind.Both, which);
  }
}

/** `which` is the part of a voice, or the bank of a bulk dump. */
export function transmit(transmission: Transmission, which: i32): Refusal {
  if (send(transmission, which)) return Refusal.None;
  lastRefusal.note(Refusal.OutboxFull);
  return Refusal.OutboxFull;
}

/** Returns its length, or 0 when there is none. */
export function takeMessageInto(out: usize): i32 {
  if (readAt == writeAt) return 0;
  const length = load<i32>(readAt);
  memory.copy(out, readAt + 4, length);
  readAt += 4 + length;
  if (readAt == writeAt) readAt = writeAt = OUTBOX;
  return length;
}

// Gathers messages from whatever a host delivers. Hosts strip or double F0 and F7, and cut long messages into pieces,
// so a message is known by its header and its length, and the framing only helps.
import { lastRefusal } from '../base/last-seen';
import { SETTINGS } from '../fields/global-fields';
import { isBasicChannel } from '../play/key-assign';
import { Refusal } from '../protocol';
import { isEnabled } from '../state/settings';
import {
  BankKind,
  CASIO,
  CHANNEL_BASE,
  CZ_FAMILY,
  END,
  HEADER_BYTES,
  Message,
  START,
  VZ_FAMILY,
  bankWireBytes,
} from './format';
import { UNKNOWN_LENGTH, bodyLength, closeBank, isWholeBody, receiveBendRange, receiveMessage } from './messages';
import { FIRST_PARCEL, LAST_PARCEL, PARCEL_SIGNATURE } from './parcel-format';
import { reply } from './send';
import { receiveUniversal, universalLength } from './universal';

const FIRST_REAL_TIME = 0xf8;
const CAPACITY = HEADER_BYTES + bankWireBytes(BankKind.Both);
/** The message so far, from the maker's byte on. */
const GATHERED = heap.alloc(CAPACITY);

enum Phase {
  Between,
  Gathering,
  Skipping,
}

let phase = Phase.Between;
let length = 0;
/** The message began with F0, so its host can be expected to close it too. */
let framed = false;
let refusal = Refusal.None;

function channel(): i32 {
  return load<u8>(GATHERED, 3) & 0x0f;
}

function message(): Message {
  return load<u8>(GATHERED, 4);
}

function isCzFormat(): bool {
  return <i32>load<u8>(GATHERED, 1) == CZ_FAMILY;
}

/** 44 03 00 7n, or 44 00 00 7n. No run of nibbles and checksums looks like this. */
function isHeader(at: usize): bool {
  const family = <i32>load<u8>(at, 1);
  return (
    <i32>load<u8>(at) == CASIO &&
    (family == VZ_FAMILY || family == CZ_FAMILY) &&
    load<u8>(at, 2) == 0 &&
    (load<u8>(at, 3) & 0xf0) == CHANNEL_BASE
  );
}

/** Other makers', other channels', the VZ-8M's own and unknown messages are none of our business. */
function isForUs(): bool {
  if (length < HEADER_BYTES || !isHeader(GATHERED) || !isBasicChannel(channel())) return false;
  return isCzFormat() ? message() == Message.Setting : bodyLength(message()) != UNKNOWN_LENGTH;
}

function isUniversal(): bool {
  return universalLength(GATHERED, length) != UNKNOWN_LENGTH;
}

function apply(): Refusal {
  const body = GATHERED + HEADER_BYTES;
  const bodyBytes = length - HEADER_BYTES;
  if (isCzFormat()) return bodyBytes == 1 ? receiveBendRange(load<u8>(body)) : Refusal.SysexLength;
  if (!isEnabled(SETTINGS.takesSysex)) return Refusal.SysexDisabled;
  if (isWholeBody(message(), bodyBytes)) return receiveMessage(channel(), message(), body, bodyBytes);
  if (message() == Message.Data) closeBank();
  return Refusal.SysexLength;
}

function finishMessage(): void {
  if (phase == Phase.Gathering && (isForUs() || isUniversal())) {
    const isVz = isForUs();
    const result = isVz ? apply() : receiveUniversal(GATHERED, length);
    if (result != Refusal.None) {
      refusal = result;
      lastRefusal.note(result);
      if (isVz && result != Refusal.SysexDisabled && !isCzFormat()) reply(channel(), Message.Error);
    }
  }
  phase = Phase.Between;
  length = 0;
  framed = false;
}

/** Whether the message may be taken as ended although no F7 has come. Others' are, as soon as they are known. */
function isComplete(): bool {
  if (isUniversal()) return length >= universalLength(GATHERED, length);
  if (!isForUs()) return length >= HEADER_BYTES;
  const bodyBytes = length - HEADER_BYTES;
  if (isCzFormat()) return bodyBytes >= 1;
  // Unannounced bulk data could be the start of a longer kind, unless it came bare and in one piece.
  return bodyBytes >= bodyLength(message()) || (!framed && isWholeBody(message(), bodyBytes));
}

function dataRunLength(from: usize, end: usize): i32 {
  let at = from;
  while (at + 16 <= end && i8x16.bitmask(v128.load(at)) == 0) at += 16;
  while (at < end && load<u8>(at) < 0x80) at++;
  return <i32>(at - from);
}

function gather(from: usize, count: i32): void {
  if (phase == Phase.Skipping) return;
  phase = Phase.Gathering;
  memory.copy(GATHERED + length, from, min(count, CAPACITY - length));
  length += count;
  if (length <= CAPACITY) return;
  finishMessage();
  phase = Phase.Skipping;
}

/** Returns false, and does nothing, unless the bytes are one parcel. */
function receiveParcel(bytes: usize, end: usize): bool {
  let at = bytes;
  while (at < end && <i32>load<u8>(at) == START) at++;
  if (<i32>(end - at) <= PARCEL_SIGNATURE.length) return false;
  for (let index = 0; index < PARCEL_SIGNATURE.length; index++)
    if (<i32>load<u8>(at++) != PARCEL_SIGNATURE[index]) return false;
  const place = <i32>load<u8>(at++);
  if (place & FIRST_PARCEL) finishMessage();
  gather(at, dataRunLength(at, end));
  if (place & LAST_PARCEL) finishMessage();
  return true;
}

/** Returns the last refusal among the messages that these bytes ended. */
export function receiveSysex(bytes: usize, count: i32): Refusal {
  refusal = Refusal.None;
  const end = bytes + count;
  if (receiveParcel(bytes, end)) return refusal;
  let at = bytes;
  // A MIDI file marks the continuation of a message with a leading F7.
  if (phase == Phase.Gathering && count > 1 && <i32>load<u8>(at) == END && load<u8>(at, 1) < 0x80) at++;
  const continues = phase == Phase.Gathering && !(at + 4 <= end && isHeader(at));
  if (!continues && !(phase == Phase.Between && framed)) finishMessage();
  else if (continues) framed = true;

  while (at < end) {
    const byte = <i32>load<u8>(at);
    if (byte < 0x80) {
      const run = dataRunLength(at, end);
      gather(at, run);
      at += run;
      continue;
    }
    at++;
    if (byte >= FIRST_REAL_TIME) continue;
    finishMessage();
    framed = byte == START;
  }
  if (phase == Phase.Gathering && isComplete()) finishMessage();
  return refusal;
}

export function forgetPartialMessage(): void {
  phase = Phase.Skipping;
  finishMessage();
  closeBank();
}

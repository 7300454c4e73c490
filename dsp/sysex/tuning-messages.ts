// The MIDI Tuning Standard's messages, with its bank and scale/octave extensions (CA-020 and CA-021).
import { nearestInteger } from '../base/fast-math';
import { channelsReachedBy } from '../play/key-assign';
import { STEPS_PER_SEMITONE, tuneKey, tunePitchClass } from '../play/key-tuning';
import { ANY } from '../play/key-press';
import { retuneNotes } from '../play/retune';
import { Refusal } from '../protocol';
import { changes } from '../state/image';
import { ALL_CHANNELS, CHANNEL_COUNT, KEY_COUNT } from '../state/layout';
import { CENTRE_14_BITS } from '../voice/controllers';
import { UNKNOWN_LENGTH } from './messages';

/** The second sub-ID. */
enum Form {
  KeyDump = 1,
  Keys,
  BankKeyDump = 4,
  CoarseOctaveDump,
  FineOctaveDump,
  BankKeys,
  CoarseOctave,
  FineOctave,
}

/** From 7E or 7F to the second sub-ID. */
export const UNIVERSAL_HEADER_BYTES = 4;
const NAME_BYTES = 16;
const CHANNEL_MASK_BYTES = 3;
const PITCH_BYTES = 3;
const NO_CHANGE = 0x1fffff;

function byteAt(at: usize): i32 {
  return load<u8>(at);
}

function programBytes(form: Form): i32 {
  return form == Form.KeyDump || form == Form.Keys ? 1 : 2;
}

function offsetBytes(form: Form): i32 {
  return form == Form.FineOctave || form == Form.FineOctaveDump ? 2 : 1;
}

/** A list of keys whose count has not arrived yet is taken to be empty. */
export function tuningBodyLength(form: Form, body: usize, available: i32): i32 {
  const head = programBytes(form);
  switch (form) {
    case Form.KeyDump:
    case Form.BankKeyDump:
      return head + NAME_BYTES + KEY_COUNT * PITCH_BYTES + 1;
    case Form.CoarseOctaveDump:
    case Form.FineOctaveDump:
      return head + NAME_BYTES + 12 * offsetBytes(form) + 1;
    case Form.Keys:
    case Form.BankKeys:
      return head + 1 + (available > head ? byteAt(body + head) * (1 + PITCH_BYTES) : 0);
    case Form.CoarseOctave:
    case Form.FineOctave:
      return CHANNEL_MASK_BYTES + 12 * offsetBytes(form);
    default:
      return UNKNOWN_LENGTH;
  }
}

/** Three bytes of seven bits, the highest first: a pitch in steps, or a bit for each channel. */
function threeBytesAt(at: usize): i32 {
  return (byteAt(at) << 14) | (byteAt(at + 1) << 7) | byteAt(at + 2);
}

/** One byte counts cents from -64, and two count a semitone either way. */
function offsetSteps(form: Form, offsets: usize, pitchClass: i32): i32 {
  const at = offsets + pitchClass * offsetBytes(form);
  if (offsetBytes(form) == 1) return nearestInteger((<f64>(byteAt(at) - 64) * STEPS_PER_SEMITONE) / 100);
  return ((byteAt(at) << 7) + byteAt(at + 1) - CENTRE_14_BITS) * (STEPS_PER_SEMITONE / CENTRE_14_BITS);
}

function receiveOctave(form: Form, body: usize, isRealTime: bool): void {
  const named = threeBytesAt(body);
  let channels = 0;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++)
    if (named & (1 << channel)) channels |= channelsReachedBy(channel);
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
    for (let pitchClass = 0; pitchClass < 12 && channels & (1 << channel); pitchClass++)
      tunePitchClass(channel, pitchClass, offsetSteps(form, body + CHANNEL_MASK_BYTES, pitchClass));
  }
  if (isRealTime) retuneNotes(channels, ANY);
}

function receivePitch(program: i32, key: i32, pitch: usize, isRealTime: bool): void {
  if (threeBytesAt(pitch) == NO_CHANGE) return;
  tuneKey(program, key, threeBytesAt(pitch));
  if (isRealTime) retuneNotes(ALL_CHANNELS, key);
}

function hasRightChecksum(message: usize, length: i32): bool {
  let sum = 0;
  for (let index = 0; index < length; index++) sum ^= byteAt(message + index);
  return sum == 0;
}

/** The message is whole, and starts after F0. */
export function receiveTuning(message: usize, length: i32, isRealTime: bool): Refusal {
  const form = byteAt(message + UNIVERSAL_HEADER_BYTES - 1);
  const body = message + UNIVERSAL_HEADER_BYTES;
  const program = programBytes(form) == 1 ? byteAt(body) : (byteAt(body) << 7) | byteAt(body + 1);
  const rest = body + programBytes(form);
  if (form == Form.CoarseOctave || form == Form.FineOctave) {
    receiveOctave(form, body, isRealTime);
  } else if (form == Form.Keys || form == Form.BankKeys) {
    for (let at = rest + 1; at < message + length; at += 1 + PITCH_BYTES)
      receivePitch(program, byteAt(at), at + 1, isRealTime);
  } else {
    // Makers disagree on the checksum of the first form, so the standard lets receivers ignore it.
    if (form != Form.KeyDump && !hasRightChecksum(message, length)) return Refusal.UniversalChecksum;
    const data = rest + NAME_BYTES;
    for (let key = 0; key < KEY_COUNT; key++) {
      if (form <= Form.BankKeyDump) receivePitch(program, key, data + key * PITCH_BYTES, isRealTime);
      else tuneKey(program, key, key * STEPS_PER_SEMITONE + offsetSteps(form, data, key % 12));
    }
  }
  changes.liveChanged();
  return Refusal.None;
}

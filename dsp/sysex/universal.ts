// The messages that any instrument may get: tuning, master volume and tuning, and the resets that songs begin with.
// Each starts after F0.
import { OMNI, SETTINGS } from '../fields/global-fields';
import { resetChannels } from '../play/channels';
import { ANY } from '../play/key-press';
import { clearMidiTuning } from '../play/key-tuning';
import { choke } from '../play/keyboard';
import { beforeChange } from '../play/sounding';
import { Refusal } from '../protocol';
import { isEnabled, isModernMidi, setting } from '../state/settings';
import { master } from '../voice/controllers';
import { Staleness } from '../voice/note';
import { UNKNOWN_LENGTH } from './messages';
import { UNIVERSAL_HEADER_BYTES, receiveTuning, tuningBodyLength } from './tuning-messages';

const NON_REAL_TIME = 0x7e;
const REAL_TIME = 0x7f;
const ALL_DEVICES = 0x7f;

enum SubId {
  DeviceControl = 4,
  Tuning = 8,
  GeneralMidi,
}

enum DeviceControl {
  Volume = 1,
  FineTuning = 3,
  CoarseTuning,
}

const GM_1_ON = 1;
const GM_2_ON = 3;
// The second byte is the device, and may be any.
const GS_RESET: StaticArray<u8> = [0x41, 0x10, 0x42, 0x12, 0x40, 0x00, 0x7f, 0x00, 0x41];
const XG_ON: StaticArray<u8> = [0x43, 0x10, 0x4c, 0x00, 0x00, 0x7e, 0x00];

function beginsLike(reset: StaticArray<u8>, message: usize, length: i32): bool {
  for (let index = 0; index < min(length, reset.length); index++)
    if (index != 1 && load<u8>(message + index) != reset[index]) return false;
  return true;
}

function isUniversal(message: usize): bool {
  return <i32>load<u8>(message) >= NON_REAL_TIME;
}

/** Our device ID is the receive channel less one. */
function isOurDevice(device: i32): bool {
  return device == ALL_DEVICES || setting(SETTINGS.channel) == OMNI || device == setting(SETTINGS.channel) - 1;
}

/** The length that a message which begins so must have, or UNKNOWN_LENGTH if it is none of these, or not for us. */
export function universalLength(message: usize, length: i32): i32 {
  if (length < UNIVERSAL_HEADER_BYTES || !isModernMidi() || !isEnabled(SETTINGS.takesSysex)) return UNKNOWN_LENGTH;
  if (beginsLike(GS_RESET, message, length)) return GS_RESET.length;
  if (beginsLike(XG_ON, message, length)) return XG_ON.length;
  if (!isUniversal(message) || !isOurDevice(load<u8>(message, 1))) return UNKNOWN_LENGTH;
  const isRealTime = <i32>load<u8>(message) == REAL_TIME;
  const subId = <i32>load<u8>(message, 2);
  const form = <i32>load<u8>(message, 3);
  let body = UNKNOWN_LENGTH;
  if (subId == SubId.Tuning)
    body = tuningBodyLength(form, message + UNIVERSAL_HEADER_BYTES, length - UNIVERSAL_HEADER_BYTES);
  else if (!isRealTime) body = subId == SubId.GeneralMidi && (form == GM_1_ON || form == GM_2_ON) ? 0 : body;
  else if (subId == SubId.DeviceControl && isKnownControl(form)) body = 2;
  return body == UNKNOWN_LENGTH ? body : UNIVERSAL_HEADER_BYTES + body;
}

function isKnownControl(control: DeviceControl): bool {
  return (
    control == DeviceControl.Volume || control == DeviceControl.FineTuning || control == DeviceControl.CoarseTuning
  );
}

function controlDevice(control: DeviceControl, low: i32, high: i32): void {
  beforeChange(Staleness.Performance);
  if (control == DeviceControl.FineTuning) master.detuning.fine = (high << 7) | low;
  else if (control == DeviceControl.CoarseTuning) master.detuning.coarse = high;
  else master.volume = <f32>high + <f32>low / 128;
}

/** The sounds stay: they are no General MIDI set, and the user chose them. */
function resetSystem(): void {
  choke(ANY, ANY, ANY);
  resetChannels();
  clearMidiTuning();
}

/** `universalLength` knows it. */
export function receiveUniversal(message: usize, length: i32): Refusal {
  if (length != universalLength(message, length)) return isUniversal(message) ? Refusal.UniversalLength : Refusal.None;
  const subId = isUniversal(message) ? <i32>load<u8>(message, 2) : SubId.GeneralMidi;
  if (subId == SubId.Tuning) return receiveTuning(message, length, <i32>load<u8>(message) == REAL_TIME);
  if (subId == SubId.GeneralMidi) resetSystem();
  else controlDevice(load<u8>(message, 3), load<u8>(message, 4), load<u8>(message, 5));
  return Refusal.None;
}

// MIDI channel messages; docs/manual/midi.md has the chart.
import { lastController } from '../base/last-seen';
import { editParam } from './edit-param';
import { OMNI, SETTINGS } from '../fields/global-fields';
import { PART } from '../fields/part-fields';
import { hushEffects } from '../output/mixer';
import { indexOfParam, params } from '../params/table';
import { Expression, Mode } from '../protocol';
import { IMAGE, changes } from '../state/image';
import { LEARN_AT } from '../state/layout';
import { PLAYER_COUNT, currentMode, isArea, playerRecord } from '../state/programs';
import { isEnabled, isModernMidi, setting } from '../state/settings';
import { Voicing, channelControllers } from '../voice/controllers';
import { Staleness } from '../voice/note';
import { NO_ZONE, zoneOf } from '../voice/zones';
import { expressNotes } from '../play/expression';
import { listensTo } from '../play/key-assign';
import { ANY } from '../play/key-press';
import { Ending, endNotesOn, keyDown, keyUp } from '../play/keyboard';
import { changeProgram, setJustRestored } from '../play/program-change';
import { beforeChange } from '../play/sounding';
import { Control, Status } from './midi-numbers';
import { centred, moveControllers, moveSostenuto, resetControllersOn } from './move-controllers';
import { changeParameterControl, isParameterControl } from './registered';

export function playKey(channel: i32, key: i32, velocity: i32, noteId: i32): void {
  setJustRestored(false);
  keyDown(channel, key, velocity, noteId);
}

/** Portamento time and mono or poly are settings of the parts, so the message edits those that listen. */
function editListeners(channel: i32, control: Control, value: i32): void {
  for (let player = 0; player < PLAYER_COUNT; player++) {
    if (isArea(player) != (currentMode() == Mode.Multi) || !listensTo(player, channel)) continue;
    beforeChange(Staleness.Sound, player);
    if (control == Control.PortamentoTime) PART.portamentoTime.set(playerRecord(player), (<f64>value * 99) / 127);
    else PART.solo.set(playerRecord(player), control == Control.Mono ? 1 : 0);
    changes.liveChanged();
  }
}

/** Where other channels play the same parts, SOLO is not this one's to switch. */
function changeVoicing(channel: i32, control: Control): void {
  const isMulti = currentMode() == Mode.Multi;
  if (zoneOf(channel) != NO_ZONE && !(isMulti && isModernMidi())) return;
  const sharesParts = !isMulti && (setting(SETTINGS.channel) == OMNI || isEnabled(SETTINGS.mpe));
  if (!isModernMidi() || !sharesParts) editListeners(channel, control, 0);
  else channelControllers[channel].voicing = control == Control.Mono ? Voicing.Mono : Voicing.Poly;
}

function changeMode(channel: i32, control: Control): void {
  if (control == Control.AllSoundOff) endNotesOn(channel, Ending.Silence);
  else if (control == Control.ResetControllers) resetControllersOn(channel);
  else if (control >= Control.AllNotesOff) endNotesOn(channel, isModernMidi() ? Ending.Lift : Ending.Release);
  if (control >= Control.Mono) changeVoicing(channel, control);
  if (control == Control.AllSoundOff && (currentMode() == Mode.Multi || listensTo(0, channel))) hushEffects();
}

/** A learnt controller moves its parameter over the whole range, and does nothing else. */
function moveLearntParam(channel: i32, control: i32, value: i32): bool {
  const learnt = load<i32>(IMAGE + LEARN_AT + 4 * control);
  if (learnt == 0 || (currentMode() != Mode.Multi && !listensTo(0, channel))) return false;
  const index = indexOfParam(learnt - 1);
  if (index < 0) return false;
  const field = params[index].field;
  const share = field.min == -field.max ? (<f64>centred(value, 64) + 1) / 2 : <f64>value / 127;
  editParam(params[index], field.min + share * (field.max - field.min));
  changes.liveChanged();
  return true;
}

function changeControl(channel: i32, control: i32, value: i32): void {
  lastController.note(control);
  const modern = isModernMidi();
  if (control >= Control.AllSoundOff) changeMode(channel, control);
  else if (moveLearntParam(channel, control, value)) return;
  else if (control == Control.PortamentoTime) editListeners(channel, control, value);
  else if (isParameterControl(control)) changeParameterControl(channel, control, value);
  else if (modern && control == Control.Bank) channelControllers[channel].bankHigh = value;
  else if (modern && control == Control.Bank + Control.FirstLowByte) channelControllers[channel].bankLow = value;
  else if (modern && control == Control.Sostenuto) moveSostenuto(channel, value >= 64);
  else moveControllers(channel, Status.Control, control, value);
}

export function receiveMidi(statusByte: i32, data1: i32, data2: i32): void {
  const status = statusByte & 0xf0;
  const channel = statusByte & 0x0f;
  if (status == Status.NoteOn && data2 > 0) playKey(channel, data1, data2, ANY);
  else if (status == Status.NoteOn || status == Status.NoteOff) keyUp(channel, data1, ANY);
  else if (status == Status.KeyPressure) expressNotes(Expression.Pressure, channel, data1, ANY, <f64>data2 / 127);
  else if (status == Status.Control) changeControl(channel, data1, data2);
  else if (status == Status.Program) changeProgram(channel, data1);
  else if (status == Status.Pressure || status == Status.Bend) moveControllers(channel, status, data1, data2);
}

// MIDI channel messages; docs/midi.md has the chart.
import { lastController } from '../base/last-seen';
import { editParam } from './edit-param';
import { SETTINGS, WHEEL_2_OFF } from '../fields/global-fields';
import { Controller, PART } from '../fields/part-fields';
import { indexOfParam, params } from '../params/table';
import { Expression, Mode } from '../protocol';
import { IMAGE, changes } from '../state/image';
import { LEARN_AT } from '../state/layout';
import { PLAYER_COUNT, currentMode, isArea, playerRecord } from '../state/programs';
import { changeSetting, isEnabled, setting } from '../state/settings';
import {
  CHANNEL_COUNT,
  Controllers,
  NO_REGISTERED_PARAMETER,
  channelControllers,
  partControllers,
} from '../voice/controllers';
import { Staleness } from '../voice/note';
import { expressNotes, isMemberChannel, memberChannelMoved } from '../play/expression';
import { listensTo } from '../play/key-assign';
import { ANY } from '../play/key-press';
import { endNotesOn, keyDown, keyUp, releaseUnheldNotes } from '../play/keyboard';
import { changeProgram, setJustRestored } from '../play/program-change';
import { beforeChange } from '../play/sounding';

enum Status {
  NoteOff = 0x80,
  NoteOn = 0x90,
  KeyPressure = 0xa0,
  Control = 0xb0,
  Program = 0xc0,
  Pressure = 0xd0,
  Bend = 0xe0,
}

enum Control {
  Wheel1 = 1,
  Foot = 4,
  PortamentoTime = 5,
  DataEntry = 6,
  Volume = 7,
  Pedal = 64,
  Portamento = 65,
  Brightness = 74,
  UnregisteredLow = 98,
  UnregisteredHigh = 99,
  RegisteredLow = 100,
  RegisteredHigh = 101,
  AllSoundOff = 120,
  ResetControllers = 121,
  AllNotesOff = 123,
  OmniOff = 124,
  OmniOn = 125,
  Mono = 126,
  Poly = 127,
}

enum Registered {
  BendRange = 0,
  MpeConfiguration = 6,
}

const DEFAULT_MPE_BEND_RANGE = 48;

/** The channel that pressed the parts' pedal may lift it, even if they no longer listen to it. */
let pedalChannel = 0;

export function playKey(channel: i32, key: i32, velocity: i32, noteId: i32): void {
  setJustRestored(false);
  keyDown(channel, key, velocity, noteId);
}

/** 64 is the centre of a 7-bit value and 8192 of a 14-bit one; both ends reach one. */
function centred(value: i32, centre: i32): f32 {
  return <f32>(value - centre) / <f32>(value < centre ? centre : centre - 1);
}

function move(controllers: Controllers, status: Status, data1: i32, data2: i32): void {
  if (status == Status.Bend) controllers.bend = centred(data2 * 128 + data1, 8192);
  else if (status == Status.Pressure) controllers.move(Controller.Aftertouch, data1);
  else if (data1 == Control.Wheel1) controllers.move(Controller.Wheel1, data2);
  else if (data1 == Control.Foot) controllers.move(Controller.Foot, data2);
  else if (data1 == Control.Volume) controllers.volume = isEnabled(SETTINGS.takesVolume) ? data2 : controllers.volume;
  else if (data1 == Control.Pedal) controllers.pedal = data2 >= 64;
  else if (data1 == Control.Portamento) controllers.portamento = data2 >= 64;
  else if (data1 == Control.Brightness) controllers.brightness = centred(data2, 64);
  else if (data1 == Control.ResetControllers) controllers.reset();
  else if (data1 == setting(SETTINGS.wheel2Number) && data1 != WHEEL_2_OFF) controllers.move(Controller.Wheel2, data2);
}

function moveControllers(channel: i32, status: Status, data1: i32, data2: i32): void {
  const isControl = status == Status.Control;
  if (isMemberChannel(channel) && (!isControl || data1 == Control.Brightness)) {
    move(channelControllers[channel], status, data1, data2);
    memberChannelMoved(channel);
    return;
  }
  beforeChange(Staleness.Performance);
  move(channelControllers[channel], status, data1, data2);
  const isPedal = isControl && data1 == Control.Pedal;
  if (listensTo(0, channel)) {
    move(partControllers, status, data1, data2);
    if (isPedal) pedalChannel = channel;
  } else if (channel == pedalChannel && !channelControllers[channel].pedal) partControllers.pedal = false;
  if (isPedal || (isControl && data1 == Control.ResetControllers)) releaseUnheldNotes();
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

function enterData(channel: i32, value: i32): void {
  if (!isEnabled(SETTINGS.mpe)) return;
  const parameter = channelControllers[channel].registeredParameter;
  if (parameter == Registered.BendRange && isMemberChannel(channel)) {
    changeSetting(SETTINGS.mpeBendRange, value);
  } else if (parameter == Registered.MpeConfiguration && value > 0 && (channel == 0 || channel == CHANNEL_COUNT - 1)) {
    changeSetting(SETTINGS.mpeUpperZone, channel == 0 ? 0 : 1);
    changeSetting(SETTINGS.mpeBendRange, DEFAULT_MPE_BEND_RANGE);
  }
}

/** A learnt controller moves its parameter over the whole range, and does nothing else. */
function moveLearntParam(channel: i32, control: i32, value: i32): bool {
  const learnt = load<i32>(IMAGE + LEARN_AT + 4 * control);
  if (learnt == 0 || control >= Control.AllSoundOff || (currentMode() != Mode.Multi && !listensTo(0, channel)))
    return false;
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
  if (moveLearntParam(channel, control, value)) return;
  const controllers = channelControllers[channel];
  switch (control) {
    case Control.PortamentoTime:
      editListeners(channel, control, value);
      break;
    case Control.DataEntry:
      enterData(channel, value);
      break;
    case Control.RegisteredLow:
      controllers.registeredParameter = (controllers.registeredParameter & ~0x7f) | value;
      break;
    case Control.RegisteredHigh:
      controllers.registeredParameter = (controllers.registeredParameter & 0x7f) | (value << 7);
      break;
    case Control.UnregisteredLow:
    case Control.UnregisteredHigh:
      controllers.registeredParameter = NO_REGISTERED_PARAMETER;
      break;
    case Control.AllSoundOff:
      endNotesOn(channel, true);
      break;
    case Control.AllNotesOff:
    case Control.OmniOff:
    case Control.OmniOn:
      endNotesOn(channel, false);
      break;
    case Control.Mono:
    case Control.Poly:
      endNotesOn(channel, false);
      if (!isEnabled(SETTINGS.mpe)) editListeners(channel, control, value);
      break;
    default:
      moveControllers(channel, Status.Control, control, value);
  }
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

export function resetControllers(): void {
  for (let channel = 0; channel <= CHANNEL_COUNT; channel++) {
    const controllers = channel < CHANNEL_COUNT ? channelControllers[channel] : partControllers;
    controllers.reset();
    controllers.volume = 127;
  }
}

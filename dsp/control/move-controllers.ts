// Wheels, pedals, pressure and the other controllers that a channel's notes follow.
import { SETTINGS, WHEEL_2_OFF } from '../fields/global-fields';
import { Controller } from '../fields/part-fields';
import { dropPressure, touchChanged } from '../play/expression';
import { channelsReachedBy, isMemberChannel, listensTo } from '../play/key-assign';
import { catchHeldKeys, releaseUnheldNotes } from '../play/pedals';
import { beforeChange } from '../play/sounding';
import { CHANNEL_COUNT } from '../state/layout';
import { isEnabled, isModernMidi, setting } from '../state/settings';
import { CENTRE_14_BITS, Controllers, channelControllers, partControllers } from '../voice/controllers';
import { Staleness } from '../voice/note';
import { NO_ZONE, zoneOf } from '../voice/zones';
import { Control, Status } from './midi-numbers';

/** The channel that pressed the parts' pedal may lift it, even if they no longer listen to it. */
let pedalChannel = 0;

/** Both ends reach one. */
export function centred(value: i32, centre: i32): f32 {
  return <f32>(value - centre) / <f32>(value < centre ? centre : centre - 1);
}

/** A high byte clears the low one. */
function withByte(position: f32, value: i32, isLow: bool): f32 {
  return isLow ? floor(position) + <f32>value / 128 : <f32>value;
}

function moveAssignable(controllers: Controllers, controller: Controller, value: i32, isLow: bool): void {
  controllers.positions[controller] = withByte(controllers.positions[controller], value, isLow);
  if (controller == Controller.Foot && !isLow) controllers.footMoved = true;
}

function moveContinuous(controllers: Controllers, control: i32, value: i32, isLow: bool): void {
  if (control == Control.Wheel1) moveAssignable(controllers, Controller.Wheel1, value, isLow);
  else if (control == Control.Foot) moveAssignable(controllers, Controller.Foot, value, isLow);
  else if (control == Control.Volume && isEnabled(SETTINGS.takesVolume))
    controllers.volume = withByte(controllers.volume, value, isLow);
  else if (control == setting(SETTINGS.wheel2Number) && control != WHEEL_2_OFF)
    moveAssignable(controllers, Controller.Wheel2, value, isLow);
  else if (!isModernMidi()) return;
  else if (control == Control.Expression) controllers.expression = withByte(controllers.expression, value, isLow);
  else if (control == Control.Pan) controllers.pan = withByte(controllers.pan, value, isLow);
}

function move(controllers: Controllers, status: Status, data1: i32, data2: i32): void {
  if (status == Status.Bend) controllers.bend = centred(data2 * 128 + data1, CENTRE_14_BITS);
  else if (status == Status.Pressure) moveAssignable(controllers, Controller.Aftertouch, data1, false);
  else if (data1 < Control.FirstLowByte) moveContinuous(controllers, data1, data2, false);
  else if (data1 == Control.Pedal) controllers.pedal = data2 >= 64;
  else if (data1 == Control.Portamento) controllers.portamento = data2 >= 64;
  else if (data1 == Control.Brightness) controllers.brightness = centred(data2, 64);
  else if (data1 == Control.ResetControllers) controllers.resetPerformance();
  else if (data1 < Control.Pedal && isModernMidi())
    moveContinuous(controllers, data1 - Control.FirstLowByte, data2, true);
}

export function moveControllers(channel: i32, status: Status, data1: i32, data2: i32): void {
  const isControl = status == Status.Control;
  if (isMemberChannel(channel) && (!isControl || data1 == Control.Brightness)) {
    move(channelControllers[channel], status, data1, data2);
    touchChanged(1 << channel);
    return;
  }
  beforeChange(Staleness.Performance);
  move(channelControllers[channel], status, data1, data2);
  const isPedal = isControl && data1 == Control.Pedal;
  // In the modern style too, so that a change of style finds them where the player has them.
  if (listensTo(0, channel)) {
    move(partControllers, status, data1, data2);
    if (isPedal) pedalChannel = channel;
  } else if (channel == pedalChannel && !channelControllers[channel].pedal) partControllers.pedal = false;
  if (isPedal) releaseUnheldNotes();
}

export function moveSostenuto(channel: i32, isDown: bool): void {
  const controllers = channelControllers[channel];
  if (isDown == controllers.sostenuto) return;
  controllers.sostenuto = isDown;
  if (isDown) catchHeldKeys(controllers);
  else releaseUnheldNotes();
}

/** `channels` has a bit for each. */
export function resetControllers(channels: i32): void {
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
    if (!(channels & (1 << channel))) continue;
    moveControllers(channel, Status.Control, Control.ResetControllers, 0);
    if (zoneOf(channel) != NO_ZONE) channelControllers[channel].resetTouch();
  }
  dropPressure(channels);
  touchChanged(channels);
  releaseUnheldNotes();
}

export function resetControllersOn(channel: i32): void {
  resetControllers(isModernMidi() ? channelsReachedBy(channel) : 1 << channel);
}

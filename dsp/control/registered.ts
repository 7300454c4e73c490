// Registered parameters: bend range, tuning and MPE's configuration.
import { clamp } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { PART } from '../fields/part-fields';
import { followChannelSettings, rezonedChannels } from '../play/channels';
import { MPE_MEMBER_BEND_SEMITONES, memberBendRangeCents, touchChanged } from '../play/expression';
import { channelsReachedBy, isMemberChannel, leadingPart, listensTo } from '../play/key-assign';
import { ANY } from '../play/key-press';
import { Ending, endNotes } from '../play/keyboard';
import { retuneNotes } from '../play/retune';
import { beforeChange } from '../play/sounding';
import { Mode } from '../protocol';
import { ALL_CHANNELS, PART_COUNT } from '../state/layout';
import { PLAYER_COUNT, currentMode, playerRecord } from '../state/programs';
import { changeSetting, isEnabled, isModernMidi, setting } from '../state/settings';
import { NO_REGISTERED_PARAMETER, UNSET, channelControllers } from '../voice/controllers';
import { Staleness } from '../voice/note';
import { LOWER_MANAGER, UPPER_MANAGER, firstManager, managerOf, resizeZone, zoneOf } from '../voice/zones';
import { Control, Registered } from './midi-numbers';
import { resetControllers } from './move-controllers';

const MPE_MANAGER_BEND_SEMITONES = 2;

/** What data entry makes of a value with `lowSteps` to each step of its high byte. RP-018 has increments step the finest. */
function entered(present: i32, lowSteps: i32, control: Control, value: i32): i32 {
  if (control == Control.DataEntry) return value * lowSteps;
  if (control == Control.DataEntryLow) return present - (present % lowSteps) + min(value, lowSteps - 1);
  return clamp(present + (control == Control.Increment ? 1 : -1), 0, 128 * lowSteps - 1);
}

function programmedBendSemitones(channel: i32): i32 {
  if (isEnabled(SETTINGS.totalBend)) return setting(SETTINGS.totalBendRange);
  for (let area = PART_COUNT; area < PLAYER_COUNT && currentMode() == Mode.Multi; area++)
    if (listensTo(area, channel)) return PART.bendRange.get(playerRecord(area));
  return PART.bendRange.get(playerRecord(leadingPart()));
}

/** One member's range is that of all in its zone. */
function enterBendRange(channel: i32, control: Control, value: i32): void {
  const controllers = channelControllers[channel];
  if (isMemberChannel(channel)) {
    const manager = managerOf(channel);
    const cents = entered(memberBendRangeCents(manager), 100, control, value);
    channelControllers[manager].memberBendRangeCents = cents;
    if (manager == firstManager()) changeSetting(SETTINGS.mpeBendRange, cents / 100);
  } else {
    const isUnset = controllers.bendRangeCents == UNSET;
    const present = isUnset ? 100 * programmedBendSemitones(channel) : controllers.bendRangeCents;
    controllers.bendRangeCents = entered(present, 100, control, value);
  }
}

function isZoneManager(channel: i32): bool {
  return channel == LOWER_MANAGER || channel == UPPER_MANAGER;
}

/** As MPE asks, channels that join or leave a zone lose their notes and controllers. */
function configureZone(manager: i32, members: i32): void {
  if (currentMode() == Mode.Multi || !(isEnabled(SETTINGS.mpe) || listensTo(0, manager))) return;
  const other = UPPER_MANAGER - manager;
  const otherCents = memberBendRangeCents(other);
  resizeZone(manager, members);
  const rezoned = rezonedChannels();
  endNotes(rezoned, Ending.Release);
  resetControllers(rezoned);
  followChannelSettings();
  if (zoneOf(other) == other) channelControllers[other].memberBendRangeCents = otherCents;
  if (members > 0) {
    channelControllers[manager].bendRangeCents = 100 * MPE_MANAGER_BEND_SEMITONES;
    channelControllers[manager].memberBendRangeCents = 100 * MPE_MEMBER_BEND_SEMITONES;
  }
  changeSetting(SETTINGS.mpeBendRange, memberBendRangeCents(firstManager()) / 100);
  // The reset has cleared it, and a sender may go on without naming it again.
  channelControllers[manager].registeredParameter = Registered.MpeConfiguration;
}

function enterData(channel: i32, control: Control, value: i32): void {
  const controllers = channelControllers[channel];
  beforeChange(Staleness.Performance);
  switch (controllers.registeredParameter) {
    case Registered.BendRange:
      enterBendRange(channel, control, value);
      break;
    case Registered.FineTuning:
      controllers.detuning.fine = entered(controllers.detuning.fine, 128, control, value);
      break;
    case Registered.CoarseTuning:
      controllers.detuning.coarse = entered(controllers.detuning.coarse, 1, control, value);
      break;
    case Registered.TuningProgram:
      controllers.tuningProgram = entered(max(controllers.tuningProgram, 0), 1, control, value);
      controllers.programsTuningBank = controllers.tuningBank;
      retuneNotes(channelsReachedBy(channel), ANY);
      break;
    case Registered.TuningBank:
      controllers.tuningBank = entered(controllers.tuningBank, 1, control, value);
      break;
    case Registered.MpeConfiguration:
      if (control == Control.DataEntry && isZoneManager(channel)) configureZone(channel, value);
      break;
  }
  touchChanged(ALL_CHANNELS);
}

function enterVzData(channel: i32, value: i32): void {
  if (!isEnabled(SETTINGS.mpe)) return;
  const parameter = channelControllers[channel].registeredParameter;
  if (parameter == Registered.BendRange && isMemberChannel(channel)) {
    changeSetting(SETTINGS.mpeBendRange, value);
  } else if (parameter == Registered.MpeConfiguration && value > 0 && isZoneManager(channel)) {
    changeSetting(SETTINGS.mpeUpperZone, channel == LOWER_MANAGER ? 0 : 1);
    changeSetting(SETTINGS.mpeBendRange, MPE_MEMBER_BEND_SEMITONES);
    followChannelSettings();
  }
}

export function isParameterControl(control: Control): bool {
  const isEntry = control == Control.DataEntry || control == Control.DataEntryLow;
  return isEntry || (control >= Control.Increment && control <= Control.RegisteredHigh);
}

export function changeParameterControl(channel: i32, control: Control, value: i32): void {
  const controllers = channelControllers[channel];
  if (control == Control.RegisteredLow)
    controllers.registeredParameter = (controllers.registeredParameter & ~0x7f) | value;
  else if (control == Control.RegisteredHigh)
    controllers.registeredParameter = (controllers.registeredParameter & 0x7f) | (value << 7);
  else if (control == Control.UnregisteredLow || control == Control.UnregisteredHigh)
    controllers.registeredParameter = NO_REGISTERED_PARAMETER;
  else if (isModernMidi()) enterData(channel, control, value);
  else if (control == Control.DataEntry) enterVzData(channel, value);
}

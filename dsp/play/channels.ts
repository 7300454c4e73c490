// Ends what MIDI has set on the channels when its cause has gone: at a reset, or when the settings give a channel
// another meaning.
import { Field } from '../fields/field';
import { OMNI, SETTINGS } from '../fields/global-fields';
import { AREA, PART } from '../fields/part-fields';
import { ALL_CHANNELS, CHANNEL_COUNT } from '../state/layout';
import { isModernMidi, setting } from '../state/settings';
import { UNSET, Voicing, channelControllers, master, partControllers } from '../voice/controllers';
import { Staleness } from '../voice/note';
import { NO_ZONE, firstManager, zoneOf } from '../voice/zones';
import { dropPressure, touchChanged } from './expression';
import { forgetGlides } from './keyboard';
import { releaseUnheldNotes } from './pedals';
import { beforeChange } from './sounding';

// The settings as they were last followed.
let wasModern: bool = false;
let formerBasicChannel = OMNI;
const formerZones = new StaticArray<i32>(CHANNEL_COUNT).fill(NO_ZONE);

/** As in a new instance. Keys that are down stay down. */
export function resetChannels(): void {
  beforeChange(Staleness.Performance);
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers[channel].reset();
  partControllers.reset();
  master.reset();
  forgetGlides();
  dropPressure(ALL_CHANNELS);
  touchChanged(ALL_CHANNELS);
  releaseUnheldNotes();
}

export function liftAllPedals(): void {
  partControllers.pedal = false;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++)
    channelControllers[channel].pedal = channelControllers[channel].sostenuto = false;
}

export function forgetVoicings(): void {
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers[channel].voicing = Voicing.AsProgrammed;
}

/** The newer of a MIDI message and an edit wins, so that no control seems dead. */
export function takeBackFromMidi(field: Field): void {
  if (field == PART.solo || field == SETTINGS.mode || field == SETTINGS.operation) forgetVoicings();
  if (field == SETTINGS.mpeBendRange) {
    channelControllers[firstManager()].memberBendRangeCents = UNSET;
    touchChanged(ALL_CHANNELS);
  }
  const isTotal = field == SETTINGS.totalBend || field == SETTINGS.totalBendRange;
  if (!isTotal && field != PART.bendRange && field != AREA.bendRange) return;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers[channel].bendRangeCents = UNSET;
  beforeChange(Staleness.Performance);
}

/** A bit for each channel that has joined, left or changed its zone since `followChannelSettings`. */
export function rezonedChannels(): i32 {
  let channels = 0;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++)
    if (zoneOf(channel) != formerZones[channel]) channels |= 1 << channel;
  return channels;
}

/** Call after any change of the settings. */
export function followChannelSettings(): void {
  const rezoned = rezonedChannels();
  const restyled = isModernMidi() != wasModern;
  const basicChannel = setting(SETTINGS.channel);
  if (rezoned == 0 && !restyled && basicChannel == formerBasicChannel) return;
  beforeChange(Staleness.Performance);
  if (restyled) {
    master.reset();
    partControllers.resetModernOnly();
  }
  if (rezoned != 0) partControllers.resetTouch();
  if (basicChannel != formerBasicChannel && basicChannel != OMNI && zoneOf(basicChannel - 1) == NO_ZONE)
    partControllers.follow(channelControllers[basicChannel - 1]);
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
    const controllers = channelControllers[channel];
    if (restyled) controllers.resetModernOnly();
    if (!(rezoned & (1 << channel))) continue;
    controllers.resetTouch();
    controllers.bendRangeCents = controllers.memberBendRangeCents = UNSET;
    formerZones[channel] = zoneOf(channel);
  }
  wasModern = isModernMidi();
  formerBasicChannel = basicChannel;
  forgetVoicings();
  dropPressure(rezoned);
  touchChanged(ALL_CHANNELS);
  releaseUnheldNotes();
}

// Control of single notes, from MPE's member channels or from a host's note expressions.
import { clamp } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { Controller } from '../fields/part-fields';
import { Expression, Mode } from '../protocol';
import { currentMode } from '../state/programs';
import { isEnabled, setting } from '../state/settings';
import { CHANNEL_COUNT, channelControllers } from '../voice/controllers';
import { Note, Staleness } from '../voice/note';
import { matches } from './key-press';
import { pool } from './pool';
import { catchUp } from './sounding';

export function isMemberChannel(channel: i32): bool {
  const master = isEnabled(SETTINGS.mpeUpperZone) ? CHANNEL_COUNT - 1 : 0;
  return isEnabled(SETTINGS.mpe) && channel != master && currentMode() != Mode.Multi;
}

/** MPE sends a note's first values before its note-on. */
export function takeChannelExpressions(note: Note): void {
  if (!isMemberChannel(note.channel)) return;
  const controllers = channelControllers[note.channel];
  note.expressionSemitones = controllers.bend * <f32>setting(SETTINGS.mpeBendRange);
  note.expressionPressure = controllers.positions[Controller.Aftertouch];
  note.expressionBrightness = controllers.brightness;
}

/** A released note keeps its values, since its channel may go to another. */
export function memberChannelMoved(channel: i32): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.channel != channel || !note.keyDown) continue;
    catchUp(note);
    takeChannelExpressions(note);
    note.markStale(Staleness.Performance);
  }
}

function express(note: Note, kind: Expression, value: f32): void {
  switch (kind) {
    case Expression.Volume:
      note.expressionGain = clamp<f32>(value, 0, 4);
      break;
    case Expression.Pan:
      note.expressionPan = clamp<f32>(2 * value - 1, -1, 1);
      break;
    case Expression.Tuning:
      note.expressionSemitones = clamp<f32>(value, -120, 120);
      break;
    case Expression.Brightness:
      note.expressionBrightness = clamp<f32>(2 * value - 1, -1, 1);
      break;
    case Expression.Pressure:
      note.expressionPressure = clamp<f32>(value, 0, 1);
      break;
  }
}

export function expressNotes(kind: Expression, channel: i32, key: i32, noteId: i32, value: f64): void {
  if (!isEnabled(SETTINGS.mpe) || isNaN(value)) return;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!matches(note.channel, note.key, note.noteId, channel, key, noteId)) continue;
    catchUp(note);
    express(note, kind, <f32>value);
    note.markStale(Staleness.Performance);
  }
}

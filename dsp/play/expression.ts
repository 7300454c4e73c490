// Control of single notes, from MPE's member channels or from a host's note expressions.
import { clamp } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { Controller } from '../fields/part-fields';
import { Expression } from '../protocol';
import { isArea } from '../state/programs';
import { isEnabled, isModernMidi, setting } from '../state/settings';
import { UNSET, channelControllers } from '../voice/controllers';
import { Note, Staleness } from '../voice/note';
import { firstManager, managerOf } from '../voice/zones';
import { EXPRESSION_SLOTS, KeyPress, heldKeys, matches } from './key-press';
import { pool } from './pool';
import { catchUp } from './sounding';

export const MPE_MEMBER_BEND_SEMITONES = 48;

export function memberBendRangeCents(manager: i32): i32 {
  const cents = channelControllers[manager].memberBendRangeCents;
  if (cents != UNSET) return cents;
  return 100 * (manager == firstManager() ? setting(SETTINGS.mpeBendRange) : MPE_MEMBER_BEND_SEMITONES);
}

function takeMemberChannel(note: Note): void {
  const manager = managerOf(note.channel);
  if (isArea(note.player) || manager == note.channel) {
    note.memberSemitones = note.memberPressure = note.memberBrightness = 0;
    return;
  }
  const member = channelControllers[note.channel];
  note.memberSemitones = member.bend * (<f32>memberBendRangeCents(manager) / 100) + member.detuning.semitones;
  note.memberPressure = member.position(Controller.Aftertouch);
  note.memberBrightness = member.brightness;
}

/** Call when member channels have moved; a bit for each. A released note keeps its values, since its channel may go to another. */
export function touchChanged(channels: i32): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!(channels & (1 << note.channel)) || !note.keyDown) continue;
    catchUp(note);
    takeMemberChannel(note);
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

/** Gives a note those of its key, and no others. MPE sends a note's first values before its note-on. */
export function takeExpressions(note: Note, press: KeyPress): void {
  note.clearExpressions();
  for (let kind = 0; kind < EXPRESSION_SLOTS; kind++)
    if (!isNaN(press.expressions[kind])) express(note, kind, press.expressions[kind]);
  takeMemberChannel(note);
}

export function expressNotes(kind: Expression, channel: i32, key: i32, noteId: i32, value: f64): void {
  if (!(isModernMidi() || isEnabled(SETTINGS.mpe)) || isNaN(value) || <u32>kind >= <u32>EXPRESSION_SLOTS) return;
  for (let index = 0; index < heldKeys.count; index++)
    if (heldKeys.at(index).matches(channel, key, noteId)) heldKeys.at(index).expressions[kind] = <f32>value;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!matches(note.channel, note.key, note.noteId, channel, key, noteId)) continue;
    catchUp(note);
    express(note, kind, <f32>value);
    note.markStale(Staleness.Performance);
  }
}

/** Ends key pressure on those channels. Call after `beforeChange`. */
export function dropPressure(channels: i32): void {
  for (let index = 0; index < heldKeys.count; index++)
    if (channels & (1 << heldKeys.at(index).channel)) heldKeys.at(index).expressions[Expression.Pressure] = NaN;
  for (let index = 0; index < pool.count; index++)
    if (channels & (1 << pool.at(index).channel)) pool.at(index).expressionPressure = 0;
}

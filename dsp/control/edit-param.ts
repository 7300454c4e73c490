// Setting parameters.
import { followGlobals } from '../output/mixer';
import { takeBackFromMidi } from '../play/channels';
import { leadingPart } from '../play/key-assign';
import { beforeChange, beforeReplacing } from '../play/sounding';
import { ParamFlag, Transmission } from '../protocol';
import { BOARD_RECORD, EFFECT_RECORD, INTERNAL_BANK, changes } from '../state/image';
import { keepLostSound, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import { selectCardBank, selectMode, selectOperation, selectVoice } from '../state/programs';
import { transmit } from '../sysex/send';
import { Staleness } from '../voice/note';
import { FIRST_NOTE_FIELD_ID } from '../fields/effect-fields';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { NO_PLAYER, Param } from '../params/table';
import { Encoding, Field } from '../fields/field';
import { pool } from '../play/pool';
import { hasOwnMacro } from '../voice/macros';
import { moveTrigger } from './triggers';

function select(param: Param, value: i32): void {
  beforeReplacing();
  watchSound();
  if (param.field == SETTINGS.mode) selectMode(value);
  else if (param.field == SETTINGS.operation) selectOperation(value);
  else if (param.field == SETTINGS.cardBank) selectCardBank(value);
  else selectVoice(param.block.player, value);
  keepLostSound(Cause.Selection);
}

export function stalenessAfter(param: Param): Staleness {
  const isPerformance = param.field == CONTROLS.brightness || param.field == CONTROLS.volumeDb;
  return isPerformance ? Staleness.Performance : Staleness.Sound;
}

function isReadByNotes(param: Param): bool {
  const record = param.block.record;
  return record == EFFECT_RECORD ? param.field.id >= FIRST_NOTE_FIELD_ID : record != BOARD_RECORD;
}

/** Call before an edit or a modulation changes what is heard of a parameter, and `afterMoving` after it. */
export function beforeMoving(param: Param): void {
  if (param.field == CONTROLS.volumeDb) {
    for (let index = 0; index < pool.count; index++)
      if (hasOwnMacro(pool.at(index), param.field)) pool.at(index).markStale(Staleness.Performance);
  } else if (isReadByNotes(param)) {
    beforeChange(stalenessAfter(param), param.block.player);
  }
}

export function afterMoving(param: Param): void {
  if (param.block.player == NO_PLAYER) followGlobals();
}

function send(key: Field, down: bool): void {
  if (moveTrigger(key, down)) transmit(key.id, key.id == Transmission.Voice ? leadingPart() : INTERNAL_BANK);
  // So that the host hears of its fall back to 0.
  if (down) changes.liveChanged();
}

/** Setting the present value does nothing, so a host that writes everything back keeps the finer stored bytes. */
export function editParam(param: Param, unlimited: f64): void {
  const field = param.field;
  const value = field.limit(unlimited);
  if (field.flags & ParamFlag.Trigger) send(field, value != 0);
  else if (value == param.value) return;
  else if (field.flags & ParamFlag.Selector) select(param, <i32>value);
  else {
    beforeMoving(param);
    field.set(param.block.record, value);
    // Octave and note share a byte, and limit each other at its top.
    if (field.encoding == Encoding.Octaves || field.encoding == Encoding.Semitones) changes.liveChanged();
    else changes.edited();
    afterMoving(param);
  }
  takeBackFromMidi(field);
}

export function setParamFromHost(param: Param, value: f64): void {
  param.noteReported(param.field.limit(value));
  editParam(param, value);
}

// Setting parameters.
import { followGlobals } from '../output/mixer';
import { takeBackFromMidi } from '../play/channels';
import { leadingPart } from '../play/key-assign';
import { beforeChange, beforeReplacing } from '../play/sounding';
import { ParamFlag, Transmission } from '../protocol';
import { BOARD_RECORD, INTERNAL_BANK, changes } from '../state/image';
import { keepLostSound, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import { selectCardBank, selectMode, selectOperation, selectVoice } from '../state/programs';
import { transmit } from '../sysex/send';
import { Staleness } from '../voice/note';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { NO_PLAYER, Param } from '../params/table';
import { Encoding } from '../fields/field';

function select(param: Param, value: i32): void {
  beforeReplacing();
  watchSound();
  if (param.field == SETTINGS.mode) selectMode(value);
  else if (param.field == SETTINGS.operation) selectOperation(value);
  else if (param.field == SETTINGS.cardBank) selectCardBank(value);
  else selectVoice(param.block.player, value);
  keepLostSound(Cause.Selection);
}

/** Setting the present value does nothing, so a host that writes everything back keeps the finer stored bytes. */
export function editParam(param: Param, unlimited: f64): void {
  const field = param.field;
  const value = field.limit(unlimited);
  if (value == param.value) return;
  if (field.flags & ParamFlag.Selector) {
    select(param, <i32>value);
  } else if (field.flags & ParamFlag.Trigger) {
    transmit(field.id, field.id == Transmission.Voice ? leadingPart() : INTERNAL_BANK);
    changes.liveChanged();
  } else {
    const afterNotes = field == CONTROLS.volumeDb || param.block.record == BOARD_RECORD;
    if (!afterNotes)
      beforeChange(field == CONTROLS.brightness ? Staleness.Performance : Staleness.Sound, param.block.player);
    field.set(param.block.record, value);
    // Octave and note share a byte, and limit each other at its top.
    if (field.encoding == Encoding.Octaves || field.encoding == Encoding.Semitones) changes.liveChanged();
    else changes.edited();
    if (param.block.player == NO_PLAYER) followGlobals();
  }
  takeBackFromMidi(field);
}

export function setParamFromHost(param: Param, value: f64): void {
  param.noteReported(param.field.limit(value));
  editParam(param, value);
}

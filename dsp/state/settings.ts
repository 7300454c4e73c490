// Reading and writing the global settings.
import { Field } from '../fields/field';
import { SETTINGS } from '../fields/global-fields';
import { MidiStyle } from '../protocol';
import { INTERNAL_BANK, SETTING_RECORD, changes, isCardProgram, storedOperation, storedVoice } from './image';
import { SLOT_COUNT } from './layout';

export function setting(field: Field): i32 {
  return field.get(SETTING_RECORD);
}

export function isEnabled(field: Field): bool {
  return field.isOn(SETTING_RECORD);
}

export function isModernMidi(): bool {
  return setting(SETTINGS.midiStyle) == MidiStyle.Modern;
}

export function changeSetting(field: Field, value: i32): void {
  field.set(SETTING_RECORD, value);
  changes.liveChanged();
}

function programBank(program: i32): i32 {
  return isCardProgram(program) ? setting(SETTINGS.cardBank) : INTERNAL_BANK;
}

/** Programs 0 to 63 are internal memory, and 64 to 127 the selected bank of the card. */
export function programVoice(program: i32): usize {
  return storedVoice(programBank(program), program % SLOT_COUNT);
}

export function programOperation(program: i32): usize {
  return storedOperation(programBank(program), program % SLOT_COUNT);
}

// The performance controls as one note hears them. A host can modulate each for single notes.
import { Field } from '../fields/field';
import { CONTROLS, masterGain } from '../fields/global-fields';
import { CONTROL_RECORD } from '../state/image';
import { Note } from './note';

function amountAddress(note: Note, control: Field): usize {
  return changetype<usize>(note) + offsetof<Note>('macroAmounts') + control.at;
}

export function hasOwnMacro(note: Note, control: Field): bool {
  return note.macroPressSerial == note.pressSerial && (note.ownMacros & (1 << control.id)) != 0;
}

/** The amounts belong to the key press, so a legato note does not inherit them. */
export function modulateMacro(note: Note, control: Field, amount: f64): void {
  if (note.macroPressSerial != note.pressSerial) note.ownMacros = 0;
  note.macroPressSerial = note.pressSerial;
  note.ownMacros |= 1 << control.id;
  store<f32>(amountAddress(note, control), <f32>amount);
}

/** A note's own amount includes the one for all notes, and so takes its place. */
export function macro(note: Note, control: Field): f64 {
  if (!hasOwnMacro(note, control)) return control.heard(CONTROL_RECORD);
  return control.limit(control.value(CONTROL_RECORD) + load<f32>(amountAddress(note, control)));
}

/** What turns the master volume, which follows later, into the note's own. */
export function ownVolumeGain(note: Note): f32 {
  if (!hasOwnMacro(note, CONTROLS.volumeDb)) return 1;
  const master = masterGain(CONTROLS.volumeDb.heard(CONTROL_RECORD));
  return master == 0 ? 0 : masterGain(macro(note, CONTROLS.volumeDb)) / master;
}

// MIDI program changes.
import { ProgramNumbering, SETTINGS } from '../fields/global-fields';
import { Mode } from '../protocol';
import { PART_COUNT, SLOT_COUNT } from '../state/layout';
import { PLAYER_COUNT, currentMode, playerProgram, selectOperation, selectVoice } from '../state/programs';
import { setting } from '../state/settings';
import { leadingPart, listensTo } from './key-assign';
import { beforeReplacing } from './sounding';

/** Some hosts select the current program again after restoring a project, which would wipe the restored edits. */
let justRestored: bool = false;

export function setJustRestored(restored: bool): void {
  justRestored = restored;
}

function numbered(program: i32, current: i32): i32 {
  const sameMemory = setting(SETTINGS.numbering) == ProgramNumbering.SameMemory;
  return sameMemory ? (current & SLOT_COUNT) + (program % SLOT_COUNT) : program;
}

function changeVoice(player: i32, program: i32): void {
  const current = playerProgram(player);
  if (!justRestored || numbered(program, current) != current) selectVoice(player, numbered(program, current));
}

export function changeProgram(channel: i32, program: i32): void {
  if (setting(SETTINGS.numbering) == ProgramNumbering.Disabled) return;
  beforeReplacing();
  if (currentMode() == Mode.Multi) {
    for (let area = PART_COUNT; area < PLAYER_COUNT; area++) if (listensTo(area, channel)) changeVoice(area, program);
  } else if (!listensTo(0, channel)) {
    return;
  } else if (currentMode() == Mode.Operation) {
    const current = setting(SETTINGS.operation);
    if (!justRestored || numbered(program, current) != current) selectOperation(numbered(program, current));
  } else {
    changeVoice(leadingPart(), program);
  }
}

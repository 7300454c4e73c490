// MIDI program changes and bank select.
import { ProgramNumbering, SETTINGS } from '../fields/global-fields';
import { Mode } from '../protocol';
import { BLANK_OPERATION, BLANK_VOICE } from '../state/blank-records';
import { INTERNAL_BANK, isBank, isCardProgram, storedOperation, storedVoice } from '../state/image';
import { keepLostSound, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import { OPERATION_BYTES, PART_COUNT, SLOT_COUNT, VOICE_BYTES } from '../state/layout';
import {
  PLAYER_COUNT,
  currentMode,
  giveVoice,
  playerProgram,
  playerVoice,
  selectCardBank,
  selectOperation,
  selectVoice,
} from '../state/programs';
import { isModernMidi, setting } from '../state/settings';
import { UNSET, channelControllers } from '../voice/controllers';
import { forgetVoicings } from './channels';
import { isMemberChannel, leadingPart, listensTo } from './key-assign';
import { beforeReplacing } from './sounding';

/** Some hosts select the current program again after restoring a project, which would wipe the restored edits. */
let justRestored: bool = false;

export function setJustRestored(restored: bool): void {
  justRestored = restored;
}

/** Hosts differ on which byte counts banks, so either does. Banks that we lack, such as General MIDI 2's, are bank 0. */
function selectedBank(channel: i32): i32 {
  const controllers = channelControllers[channel];
  const bank = controllers.bankHigh > 0 ? controllers.bankHigh : max(controllers.bankHigh, controllers.bankLow);
  return bank == UNSET || isBank(bank) ? bank : INTERNAL_BANK;
}

function isEmptySlot(bank: i32, slot: i32): bool {
  if (currentMode() == Mode.Operation)
    return memory.compare(storedOperation(bank, slot), BLANK_OPERATION, OPERATION_BYTES) == 0;
  return memory.compare(storedVoice(bank, slot), BLANK_VOICE, VOICE_BYTES) == 0;
}

function wantedBank(channel: i32, program: i32, current: i32): i32 {
  const selected = selectedBank(channel);
  if (selected > INTERNAL_BANK) return selected;
  const sameMemory = setting(SETTINGS.numbering) == ProgramNumbering.SameMemory;
  const onCard = sameMemory ? selected == UNSET && isCardProgram(current) : isCardProgram(program);
  return onCard ? setting(SETTINGS.cardBank) : INTERNAL_BANK;
}

/** Areas play straight from memory, so those on the former bank take their voices along. */
function changeCardBank(bank: i32): void {
  for (let area = PART_COUNT; area < PLAYER_COUNT; area++)
    if (isCardProgram(playerProgram(area))) giveVoice(area, playerVoice(area));
  selectCardBank(bank);
}

/** Selects the card bank if need be. Returns the program to load, or UNSET for none. */
function findProgram(channel: i32, program: i32, current: i32): i32 {
  const slot = program % SLOT_COUNT;
  const bank = wantedBank(channel, program, current);
  const onCard = bank != INTERNAL_BANK && !(isModernMidi() && isEmptySlot(bank, slot));
  const found = onCard ? SLOT_COUNT + slot : slot;
  if (onCard && bank != setting(SETTINGS.cardBank)) changeCardBank(bank);
  else if (justRestored && (current == found || (bank != INTERNAL_BANK && current == SLOT_COUNT + slot))) return UNSET;
  return found;
}

function changeVoice(player: i32, channel: i32, program: i32): void {
  const found = findProgram(channel, program, playerProgram(player));
  if (found != UNSET) selectVoice(player, found);
}

function changeOperation(channel: i32, program: i32): void {
  const found = findProgram(channel, program, setting(SETTINGS.operation));
  if (found == UNSET) return;
  selectOperation(found);
  forgetVoicings();
}

export function changeProgram(channel: i32, program: i32): void {
  if (setting(SETTINGS.numbering) == ProgramNumbering.Disabled || (isModernMidi() && isMemberChannel(channel))) return;
  beforeReplacing();
  watchSound();
  if (currentMode() == Mode.Multi) {
    for (let area = PART_COUNT; area < PLAYER_COUNT; area++)
      if (listensTo(area, channel)) changeVoice(area, channel, program);
  } else if (listensTo(0, channel)) {
    if (currentMode() == Mode.Operation) changeOperation(channel, program);
    else changeVoice(leadingPart(), channel, program);
  }
  keepLostSound(Cause.ProgramChange);
}

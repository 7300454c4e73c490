// What an editor or a program asks of the engine beyond parameters and MIDI; protocol.ts lists the commands.
import { followGlobals, hushEffects } from '../output/mixer';
import { SETTINGS } from '../fields/global-fields';
import { compareWithStored, endAudition, soloOneModule } from '../play/audition';
import { ANY } from '../play/key-press';
import { choke } from '../play/keyboard';
import { loadPreset } from './preset';
import { resetChannels } from '../play/channels';
import { beforeChange, beforeReplacing } from '../play/sounding';
import { Command, Mode, Refusal, Transmission } from '../protocol';
import { IMAGE, changes, isBank } from '../state/image';
import { keepLostMemory, keepLostSound, markLoadedRecords, noteHand, watchMemory, watchSound } from '../state/keeping';
import { Cause } from '../state/kept-format';
import { forgetEntry } from '../state/kept-store';
import {
  EDITOR_SIZE_AT,
  EDITOR_SIZE_BYTES,
  IMAGE_BYTES,
  LIVE_BYTES,
  NAME_BYTES,
  PART_COUNT,
  VOICE_NAME_AT,
} from '../state/layout';
import { PLAYER_COUNT, playerVoice, selectMode, selectOperation, selectVoice, soundReplaced } from '../state/programs';
import { setting } from '../state/settings';
import { transmit } from '../sysex/send';
import { followCalibration } from '../voice/level-curves';
import { Staleness } from '../voice/note';

const RANGE_HEADER_BYTES = 8;
const FORMER_NAMES = memory.data(PLAYER_COUNT * NAME_BYTES);

/** Only with `apply` does it write. */
function walkRanges(at: usize, end: usize, apply: bool): bool {
  while (at < end) {
    if (end - at < <usize>RANGE_HEADER_BYTES) return false;
    const offset = load<u32>(at);
    const length = load<u32>(at, 4);
    at += RANGE_HEADER_BYTES;
    if (length > <u32>(end - at) || offset > <u32>IMAGE_BYTES || length > <u32>IMAGE_BYTES - offset) return false;
    if (apply) memory.copy(IMAGE + offset, at, length);
    if (apply && offset + length > <u32>LIVE_BYTES) changes.memoryChanged();
    at += length;
  }
  return true;
}

/** A voice that keeps its name was edited, and its notes follow; one with a new name is another sound. */
function writeImage(ranges: usize, end: usize): Refusal {
  if (!walkRanges(ranges, end, false)) return Refusal.BadCommand;
  beforeReplacing();
  beforeChange(Staleness.Sound);
  for (let player = 0; player < PLAYER_COUNT; player++) {
    memory.copy(FORMER_NAMES + player * NAME_BYTES, playerVoice(player) + VOICE_NAME_AT, NAME_BYTES);
  }
  const cardBank = setting(SETTINGS.cardBank);
  walkRanges(ranges, end, true);
  if (setting(SETTINGS.cardBank) != cardBank) changes.memoryChanged();
  for (let player = 0; player < PLAYER_COUNT; player++) {
    if (memory.compare(FORMER_NAMES + player * NAME_BYTES, playerVoice(player) + VOICE_NAME_AT, NAME_BYTES) != 0)
      soundReplaced(player);
  }
  changes.liveChanged();
  followCalibration();
  followGlobals();
  return Refusal.None;
}

function loadRanges(ranges: usize, end: usize): Refusal {
  watchMemory();
  const refusal = writeImage(ranges, end);
  if (refusal != Refusal.None) return refusal;
  keepLostMemory(Cause.Editor);
  markLoadedRecords();
  return Refusal.None;
}

function revertRanges(ranges: usize, end: usize): Refusal {
  watchSound();
  const refusal = writeImage(ranges, end);
  keepLostSound(Cause.Editor);
  return refusal;
}

function compare(at: usize, end: usize): Refusal {
  beforeChange(Staleness.Sound);
  return at < end && compareWithStored(load<u8>(at) != 0, at + 1, end) ? Refusal.None : Refusal.BadCommand;
}

function argumentBytes(command: Command): i32 {
  switch (command) {
    case Command.Panic:
    case Command.EditorClosed:
    case Command.Touched:
      return 0;
    case Command.SelectOperation:
      return 1;
    case Command.SoloModule:
    case Command.SelectVoice:
    case Command.Send:
      return 2;
    case Command.Forget:
      return sizeof<u32>();
    case Command.SetEditorSize:
      return EDITOR_SIZE_BYTES;
    default:
      return -1;
  }
}

export function runCommand(bytes: usize, length: i32): Refusal {
  if (length == 0) return Refusal.BadCommand;
  const command = <i32>load<u8>(bytes);
  if (command == Command.WriteImage) return writeImage(bytes + 1, bytes + length);
  if (command == Command.LoadPreset) return loadPreset(bytes, length);
  if (command == Command.Load) return loadRanges(bytes + 1, bytes + length);
  if (command == Command.Revert) return revertRanges(bytes + 1, bytes + length);
  if (command == Command.Compare) return compare(bytes + 1, bytes + length);
  if (length != 1 + argumentBytes(command)) return Refusal.BadCommand;
  const first = <i32>load<u8>(bytes, 1);
  const second = <i32>load<u8>(bytes, 2);
  switch (command) {
    case Command.SoloModule:
      if (first >= PART_COUNT) return Refusal.BadCommand;
      beforeChange(Staleness.Sound);
      soloOneModule(first, second);
      break;
    case Command.EditorClosed:
      beforeChange(Staleness.Sound);
      endAudition();
      break;
    case Command.Panic:
      choke(ANY, ANY, ANY);
      hushEffects();
      resetChannels();
      break;
    case Command.SelectVoice:
      if (first >= PLAYER_COUNT || second > 127) return Refusal.BadCommand;
      beforeReplacing();
      watchSound();
      selectVoice(first, second);
      keepLostSound(Cause.Selection);
      break;
    case Command.SelectOperation:
      if (first > 127) return Refusal.BadCommand;
      beforeReplacing();
      watchSound();
      selectMode(Mode.Operation);
      selectOperation(first);
      keepLostSound(Cause.Selection);
      break;
    case Command.Touched:
      noteHand();
      break;
    case Command.Forget:
      forgetEntry(load<u32>(bytes, 1));
      break;
    case Command.Send:
      if (first > Transmission.WholeBank || (first == Transmission.Voice ? second >= PART_COUNT : !isBank(second)))
        return Refusal.BadCommand;
      return transmit(first, second);
    default:
      memory.copy(IMAGE + EDITOR_SIZE_AT, bytes + 1, EDITOR_SIZE_BYTES);
      changes.edited();
  }
  return Refusal.None;
}

// The one reader of presets. It changes nothing: the result is a command that loads the preset.
import { OUTPUT, writer } from '../base/buffers';
import { CONSTANTS, Constant } from '../laws/calibration';
import { CALIBRATION_NAME_BYTES, KEY_COUNT, PRESET_INFO_BYTES, TUNING_SOURCE_BYTES } from '../state/layout';
import {
  EntryKind,
  FOLLOWS_INSTRUMENT_AT,
  INFO_AUTHOR_AT,
  INFO_CATEGORY_AT,
  INFO_NAME_AT,
  INFO_TAGS_AT,
  PRESET_FORMAT,
  PRESET_VERSION,
  STAGED_CALIBRATION_AT,
  STAGED_INFO_AT,
  STAGED_SOURCE_AT,
  STAGED_TUNING_AT,
} from './format';
import { entry } from './outline';
import { readSound } from './read-sound';
import { STAGE, clearStage } from './stage';

const INFO = STAGE + STAGED_INFO_AT;
const CALIBRATION = STAGE + STAGED_CALIBRATION_AT;

let tagsEnd = 0;
let sourceBytes = 0;

function refuse(message: string): bool {
  writer.clear().text(message);
  return false;
}

function find(path: string): bool {
  for (entry.rewind(); entry.next();) if (entry.is(path)) return true;
  return false;
}

function readHeader(): bool {
  if (!find('format') || !entry.says(PRESET_FORMAT))
    return refuse('It is not a Foldline preset: "format" is not "foldline-preset".');
  const version = find('version') ? entry.number : NaN;
  if (version > PRESET_VERSION) {
    refuse('The preset has version ');
    writer.integer(<i32>Math.min(Math.ceil(version), 1e9)).text(', which needs a newer Foldline.');
    return false;
  }
  if (version != PRESET_VERSION) return refuse('"version" must be the number 1.');
  if (!find('name') || entry.contentBytes == 0) return refuse('The preset has no "name".');
  return (find('sound') && entry.kind == EntryKind.Group) || refuse('The preset has no "sound".');
}

function readTag(): bool {
  if (!entry.copyText(INFO + tagsEnd, PRESET_INFO_BYTES - tagsEnd)) return false;
  tagsEnd += entry.contentBytes + 1;
  return true;
}

function readTuning(): bool {
  if (entry.is('source')) {
    sourceBytes = entry.contentBytes;
    return entry.copyText(STAGE + STAGED_SOURCE_AT, TUNING_SOURCE_BYTES);
  }
  const key = entry.take('keys.') ? entry.index(KEY_COUNT) : -1;
  if (key < 0) return entry.refuseAsUnknown();
  if (entry.kind != EntryKind.Null && isNaN(entry.number)) return entry.refuse('must be a number or null.');
  store<f32>(STAGE + STAGED_TUNING_AT + 4 * key, <f32>entry.number);
  return true;
}

function readConstant(constant: Constant, index: i32): bool {
  const value = entry.number;
  store<f64>(CALIBRATION + CALIBRATION_NAME_BYTES + 8 * (constant.at + index), value);
  if (value >= constant.low && value <= constant.high) return true;
  entry.refuse('must be a number from ');
  writer.decimal(constant.low, 5, false).text(' to ').decimal(constant.high, 5, false).text('.');
  return false;
}

function readCalibration(): bool {
  if (entry.is('name')) {
    memory.fill(CALIBRATION, 0, CALIBRATION_NAME_BYTES);
    return entry.copyText(CALIBRATION, CALIBRATION_NAME_BYTES);
  }
  // A calibration file's text may be pasted in whole.
  if (entry.is('format') || entry.is('version')) return true;
  if (!entry.take('constants.')) return entry.refuseAsUnknown();
  for (let i = 0; i < CONSTANTS.length; i++) {
    const constant = CONSTANTS[i];
    if (constant.count == 1 && entry.is(constant.key)) return readConstant(constant, 0);
    if (constant.count == 1 || !entry.take(constant.key)) continue;
    const index = entry.take('.') ? entry.index(constant.count) : -1;
    return index >= 0 ? readConstant(constant, index) : entry.refuseAsUnknown();
  }
  return entry.refuseAsUnknown();
}

function readMember(): bool {
  if (entry.is('name')) return entry.copyText(INFO + INFO_NAME_AT, INFO_AUTHOR_AT - INFO_NAME_AT);
  if (entry.is('author')) return entry.copyText(INFO + INFO_AUTHOR_AT, INFO_CATEGORY_AT - INFO_AUTHOR_AT);
  if (entry.is('category')) return entry.copyText(INFO + INFO_CATEGORY_AT, INFO_TAGS_AT - INFO_CATEGORY_AT);
  if (entry.is('tags')) return entry.kind == EntryKind.Group || entry.refuse('must be a list.');
  if (entry.take('tags.')) return readTag();
  if (entry.is('followsInstrument')) {
    store<u8>(STAGE + FOLLOWS_INSTRUMENT_AT, entry.number == 1 ? 1 : 0);
    return entry.number == 0 || entry.number == 1 || entry.refuse('must be true or false.');
  }
  if (entry.kind == EntryKind.Group || entry.is('format') || entry.is('version') || entry.take('sound.')) return true;
  if (entry.take('tuning.')) return readTuning();
  return entry.take('calibration.') ? readCalibration() : entry.refuseAsUnknown();
}

function readMembers(): bool {
  clearStage();
  tagsEnd = INFO_TAGS_AT;
  sourceBytes = 0;
  for (entry.rewind(); entry.next();) if (!readMember()) return false;
  return readSound();
}

/** Leaves the command in the output buffer and returns its length; or the cause of a refusal, and minus its length. */
export function readPresetOutline(outline: usize, length: i32): i32 {
  entry.open(outline, length);
  if (!readHeader() || !readMembers()) return -writer.finish();
  memory.copy(OUTPUT, STAGE, STAGED_SOURCE_AT + sourceBytes);
  return STAGED_SOURCE_AT + sourceBytes;
}

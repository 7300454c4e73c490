// The stored form of the state image; docs/development/engine-interface.md gives the format.
import { effectFieldList } from '../fields/effect-fields';
import { SETTINGS } from '../fields/global-fields';
import { BuiltInCalibration } from '../laws/calibration';
import { Refusal } from '../protocol';
import { EFFECT_RECORD, IMAGE, SETTING_RECORD } from './image';
import { takeEverythingAsWork } from './keeping';
import { writeBuiltInCalibration } from './laws-in-use';
import {
  AREA_VOICES_AT,
  AREA_VOICES_BYTES,
  BANKS_AT,
  BANK_BYTES,
  BANK_COUNT,
  BOARD_AT,
  BOARD_BYTES,
  CALIBRATION_AT,
  CALIBRATION_BYTES,
  CONTROLS_AT,
  CONTROLS_BYTES,
  EDITOR_SIZE_AT,
  EDITOR_SIZE_BYTES,
  EFFECTS_AT,
  EFFECTS_BYTES,
  KEPT_AT,
  KEPT_BYTES,
  LEARN_AT,
  LEARN_BYTES,
  MIDI_TUNING_AT,
  MIDI_TUNING_BYTES,
  MULTI_AT,
  MULTI_BYTES,
  ORIGIN_AT,
  ORIGIN_BYTES,
  PARKED_SETUP_AT,
  PRESET_BYTES,
  PRESET_INFO_AT,
  PRESET_STATUS_AT,
  PRESET_STATUS_BYTES,
  SETTINGS_AT,
  SETTINGS_BYTES,
  SETUP_AT,
  SETUP_BYTES,
  SLOT_ORIGINS_AT,
  SLOT_ORIGINS_BYTES,
  TUNING_AT,
  TUNING_BYTES,
  TUNING_SOURCE_AT,
  TUNING_SOURCE_BYTES,
} from './layout';

const FORMAT_VERSION = 2;
const HEADER_BYTES = 16;
const CHUNK_HEADER_BYTES = 8;

function tagOf(name: string): u32 {
  let tag: u32 = 0;
  for (let i = 0; i < 4; i++) tag |= (<u32>name.charCodeAt(i)) << (8 * i);
  return tag;
}

class Chunk {
  tag: u32;

  constructor(
    name: string,
    public at: i32,
    public bytes: i32,
    /** The first format that has it. An older state leaves zeros there. */
    public since: u32 = 1,
  ) {
    this.tag = tagOf(name);
  }
}

const MAGIC = tagOf('FLDN');
const CHUNKS: Chunk[] = [
  new Chunk('CTRL', CONTROLS_AT, CONTROLS_BYTES),
  new Chunk('SETS', SETTINGS_AT, SETTINGS_BYTES),
  new Chunk('PLAY', SETUP_AT, SETUP_BYTES),
  new Chunk('MULT', MULTI_AT, MULTI_BYTES),
  new Chunk('PARK', PARKED_SETUP_AT, SETUP_BYTES),
  new Chunk('LERN', LEARN_AT, LEARN_BYTES),
  new Chunk('SIZE', EDITOR_SIZE_AT, EDITOR_SIZE_BYTES),
  new Chunk('PINS', BOARD_AT, BOARD_BYTES),
  new Chunk('BANK', BANKS_AT, BANK_COUNT * BANK_BYTES),
  new Chunk('TUNE', TUNING_AT, TUNING_BYTES),
  new Chunk('TSRC', TUNING_SOURCE_AT, TUNING_SOURCE_BYTES),
  new Chunk('CALI', CALIBRATION_AT, CALIBRATION_BYTES, 2),
  new Chunk('PSTA', PRESET_STATUS_AT, PRESET_STATUS_BYTES, 2),
  new Chunk('AVOC', AREA_VOICES_AT, AREA_VOICES_BYTES, 2),
  new Chunk('PSET', PRESET_INFO_AT, PRESET_BYTES, 2),
  new Chunk('MTUN', MIDI_TUNING_AT, MIDI_TUNING_BYTES, 2),
  new Chunk('EFCT', EFFECTS_AT, EFFECTS_BYTES, 2),
  new Chunk('ORIG', ORIGIN_AT, ORIGIN_BYTES, 2),
  new Chunk('SORG', SLOT_ORIGINS_AT, SLOT_ORIGINS_BYTES, 2),
  new Chunk('KEPT', KEPT_AT, KEPT_BYTES, 2),
];

const crcTable = new StaticArray<u32>(256);
for (let byte: u32 = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  crcTable[byte] = crc;
}

function crc32(from: usize, length: i32): u32 {
  let crc: u32 = 0xffffffff;
  for (let i = 0; i < length; i++) crc = (crc >>> 8) ^ crcTable[(crc ^ load<u8>(from + i)) & 0xff];
  return ~crc;
}

/** Returns the length written. */
export function writeSavedState(out: usize): i32 {
  let length = HEADER_BYTES;
  for (let i = 0; i < CHUNKS.length; i++) {
    const chunk = CHUNKS[i];
    let bytes = chunk.bytes;
    while (bytes > 0 && load<u8>(IMAGE + chunk.at + bytes - 1) == 0) bytes--;
    store<u32>(out + length, chunk.tag);
    store<u32>(out + length, bytes, 4);
    memory.copy(out + length + CHUNK_HEADER_BYTES, IMAGE + chunk.at, bytes);
    length += CHUNK_HEADER_BYTES + bytes;
  }
  store<u32>(out, MAGIC);
  store<u32>(out, FORMAT_VERSION, 4);
  store<u32>(out, length, 8);
  store<u32>(out, crc32(out + HEADER_BYTES, length - HEADER_BYTES), 12);
  return length;
}

/** Walks the chunks, which must be all those of the format, in order. Only with `apply` does it write. */
function readChunks(state: usize, length: i32, version: u32, apply: bool): bool {
  let at = HEADER_BYTES;
  for (let i = 0; i < CHUNKS.length; i++) {
    const chunk = CHUNKS[i];
    if (apply) memory.fill(IMAGE + chunk.at, 0, chunk.bytes);
    if (version < chunk.since) continue;
    if (length - at < CHUNK_HEADER_BYTES || load<u32>(state + at) != chunk.tag) return false;
    const bytes = load<u32>(state + at, 4);
    at += CHUNK_HEADER_BYTES;
    if (bytes > <u32>min(chunk.bytes, length - at)) return false;
    if (apply) memory.copy(IMAGE + chunk.at, state + at, bytes);
    at += bytes;
  }
  return at == length;
}

/** Fills in what the first format did not have, where zeros will not do. */
function completeFirstFormat(): void {
  writeBuiltInCalibration(BuiltInCalibration.FirstRelease);
  effectFieldList.initialise(EFFECT_RECORD);
  SETTINGS.tempo.set(SETTING_RECORD, SETTINGS.tempo.initial);
  takeEverythingAsWork();
}

/** Bytes after the stated length are ignored, because some hosts pad what they store. */
export function readSavedState(state: usize, available: i32): Refusal {
  if (available < 4 || load<u32>(state) != MAGIC) return Refusal.StateNotOurs;
  if (available < HEADER_BYTES) return Refusal.StateCutShort;
  const version = load<u32>(state, 4);
  if (version > <u32>FORMAT_VERSION) return Refusal.StateTooNew;
  const length = load<i32>(state, 8);
  if (version == 0 || length < HEADER_BYTES) return Refusal.StateMalformed;
  if (length > available) return Refusal.StateCutShort;
  if (load<u32>(state, 12) != crc32(state + HEADER_BYTES, length - HEADER_BYTES)) return Refusal.StateChecksum;
  if (!readChunks(state, length, version, false)) return Refusal.StateMalformed;
  readChunks(state, length, version, true);
  if (version == 1) completeFirstFormat();
  return Refusal.None;
}

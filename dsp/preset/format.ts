// What the engine and its callers agree on about presets; docs/development/presets.md describes it. Portable.
import { AREA_VOICES_BYTES, CALIBRATION_BYTES, LIVE_BYTES, PRESET_INFO_BYTES, TUNING_BYTES } from '../state/layout';

export const PRESET_FORMAT = 'foldline-preset';
export const PRESET_VERSION = 1;

/**
 * The engine reads JSON as an outline, with an entry for each value in the order of the text: its depth (u8, 0 for the
 * members of the root), its kind (u8), the lengths of its name and of its content (u32 each), and then those two.
 * An item of a list is named by its index.
 */
export enum EntryKind {
  Null,
  /** An f64. False and true are 0 and 1. */
  Number,
  /** UTF-8. */
  Text,
  /** An object or a list, whose members follow. */
  Group,
}
export const ENTRY_HEADER_BYTES = 10;
/** Groups at this depth are given without their members. */
export const MAX_DEPTH = 12;

// A preset's description: UTF-8 padded with zeros. Each tag ends with a zero.
export const INFO_NAME_AT = 0;
export const INFO_AUTHOR_AT = 256;
export const INFO_CATEGORY_AT = 512;
export const INFO_TAGS_AT = 640;

// What the engine makes of a preset is a LoadPreset command. It is never stored.
/** A u8: whether the preset leaves the tuning, the calibration and the parameters of `Scope.Instrument` alone. */
export const FOLLOWS_INSTRUMENT_AT = 1;
/** A u16 with a bit for each player whose voice the preset brings. */
export const VOICED_PLAYERS_AT = 2;
/** Laid out as the head of the state image. */
export const STAGED_HEAD_AT = 4;
export const STAGED_INFO_AT = STAGED_HEAD_AT + LIVE_BYTES;
export const STAGED_AREA_VOICES_AT = STAGED_INFO_AT + PRESET_INFO_BYTES;
export const STAGED_CALIBRATION_AT = STAGED_AREA_VOICES_AT + AREA_VOICES_BYTES;
export const STAGED_TUNING_AT = STAGED_CALIBRATION_AT + CALIBRATION_BYTES;
/** The tuning's source, without its padding, ends the command. */
export const STAGED_SOURCE_AT = STAGED_TUNING_AT + TUNING_BYTES;

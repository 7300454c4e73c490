// Where everything the instrument remembers lies in the state image. Portable: TypeScript imports it too.
// Any bytes are safe here, because every reader limits what it reads. Saved state has its own format.

export { MODULE_COUNT } from '../laws/routing';

export const VOICE_BYTES = 336;
export const OPERATION_BYTES = 100;
export const MULTI_BYTES = 144;
export const PART_BYTES = 18;
export const NAME_BYTES = 12;
export const VOICE_NAME_AT = 322;
export const OPERATION_NAME_AT = 1;
export const OPERATION_PARTS_AT = 28;

export const PART_COUNT = 4;
export const AREA_COUNT = 8;
export const SLOT_COUNT = 64;
/** Bank 0 is internal memory; 1 to 4 are the card's. */
export const BANK_COUNT = 5;
export const KEY_COUNT = 128;
export const CONTROLLER_COUNT = 128;
export const CHANNEL_COUNT = 16;
/** A bit for each. */
export const ALL_CHANNELS = (1 << CHANNEL_COUNT) - 1;

/** A set-up is an operation record followed by the edit buffers of its four parts. */
export const SETUP_BYTES = OPERATION_BYTES + PART_COUNT * VOICE_BYTES;
export const BANK_BYTES = SLOT_COUNT * (VOICE_BYTES + OPERATION_BYTES);

/** The performance controls, an f32 each. */
export const CONTROLS_AT = 0;
export const CONTROLS_BYTES = 16;
export const SETTINGS_AT = CONTROLS_AT + CONTROLS_BYTES;
export const SETTINGS_BYTES = 32;
/** The set-up that is playing. */
export const SETUP_AT = SETTINGS_AT + SETTINGS_BYTES;
export const MULTI_AT = SETUP_AT + SETUP_BYTES;
/** The Normal and Combination set-up, kept here while Operation Memory mode uses the edit buffers. */
export const PARKED_SETUP_AT = MULTI_AT + MULTI_BYTES;
/** MIDI learn: an i32 for each controller number, the parameter's ID plus one, or 0. */
export const LEARN_AT = PARKED_SETUP_AT + SETUP_BYTES;
export const LEARN_BYTES = CONTROLLER_COUNT * 4;
/** The editor's unscaled width and height, a u16 each, or 0 before the first resize. */
export const EDITOR_SIZE_AT = LEARN_AT + LEARN_BYTES;
export const EDITOR_SIZE_BYTES = 4;
/** What MIDI tuning messages have set, or zeros: an i32 for each key, then twelve i16 for each channel. */
export const MIDI_TUNING_AT = EDITOR_SIZE_AT + EDITOR_SIZE_BYTES;
export const MIDI_KEY_TUNING_BYTES = KEY_COUNT * 4;
export const MIDI_OCTAVE_TUNING_AT = MIDI_TUNING_AT + MIDI_KEY_TUNING_BYTES;
export const MIDI_TUNING_BYTES = MIDI_KEY_TUNING_BYTES + CHANNEL_COUNT * 12 * 2;
export const BOARD_AT = MIDI_TUNING_AT + MIDI_TUNING_BYTES;
export const BOARD_BYTES = 512;
export const EFFECTS_AT = BOARD_AT + BOARD_BYTES;
export const EFFECTS_BYTES = 384;
/** A PresetStatus (u8), and a bit for each area that plays a voice of its own in place of a stored one (u8). */
export const PRESET_STATUS_AT = EFFECTS_AT + EFFECTS_BYTES;
export const AREAS_WITH_VOICES_AT = PRESET_STATUS_AT + 1;
export const PRESET_STATUS_BYTES = 4;
/** What is known of where the playing sound came from. Whatever else belongs to the sound goes before this. */
export const ORIGIN_AT = PRESET_STATUS_AT + PRESET_STATUS_BYTES;
/** A hash (u32) for each record of the sound as it was last loaded from a file or saved in one. */
export const SAVED_MARKS_AT = ORIGIN_AT;
export const HAND_FLAGS_AT = SAVED_MARKS_AT + 32 * 4;
export const ORIGIN_BYTES = HAND_FLAGS_AT + 2 - ORIGIN_AT;
/** Never saved. 0 until an editor has changed something; then it counts replaced sounds, round and round from 1 to 255. */
export const REPLACEMENT_COUNT_AT = ORIGIN_AT + ORIGIN_BYTES;
/** Never saved. 1 if an editor has changed something since a state was last loaded. */
export const TOUCHED_SINCE_LOAD_AT = REPLACEMENT_COUNT_AT + 1;
/** The small, often changed head of the image ends here. */
export const LIVE_BYTES = HAND_FLAGS_AT + 8;

export const BANKS_AT = LIVE_BYTES;
/** An f32 for each key: its pitch in semitones (69 is the master tune's A4), or NaN for a silent key. */
export const TUNING_AT = BANKS_AT + BANK_COUNT * BANK_BYTES;
export const TUNING_BYTES = KEY_COUNT * 4;
/** The text that the tuning was made from, UTF-8 padded with zeros. The engine only keeps it. */
export const TUNING_SOURCE_AT = TUNING_AT + TUNING_BYTES;
export const TUNING_SOURCE_BYTES = 32768;
/** Its name, UTF-8 padded with zeros, and then an f64 for each number of laws/calibration.ts, with room for more. */
export const CALIBRATION_AT = TUNING_SOURCE_AT + TUNING_SOURCE_BYTES;
export const CALIBRATION_NAME_BYTES = 64;
export const CALIBRATION_VALUES_AT = CALIBRATION_AT + CALIBRATION_NAME_BYTES;
export const CALIBRATION_BYTES = 1024;
export const AREA_VOICES_AT = CALIBRATION_AT + CALIBRATION_BYTES;
export const AREA_VOICES_BYTES = AREA_COUNT * VOICE_BYTES;

/** The playing preset's description; preset/format.ts lays it out. */
export const PRESET_INFO_AT = AREA_VOICES_AT + AREA_VOICES_BYTES;
export const PRESET_INFO_BYTES = 1536;
// A copy of the instrument is its controls and settings, its tuning table and its calibration.
export const COPIED_TUNING_AT = CONTROLS_BYTES + SETTINGS_BYTES;
export const COPIED_CALIBRATION_AT = COPIED_TUNING_AT + TUNING_BYTES;
const COPY_BYTES = COPIED_CALIBRATION_AT + CALIBRATION_BYTES;
/** Copies of the instrument as the playing preset made it, and as it was before, with its tuning's source. */
export const BROUGHT_AT = PRESET_INFO_AT + PRESET_INFO_BYTES;
export const OWN_AT = BROUGHT_AT + COPY_BYTES;
export const OWN_SOURCE_AT = OWN_AT + COPY_BYTES;
export const PRESET_BYTES = OWN_SOURCE_AT + TUNING_SOURCE_BYTES - PRESET_INFO_AT;

/** A SlotOrigin (u8) for each bank's voices and then its operations. */
export const SLOT_ORIGINS_AT = PRESET_INFO_AT + PRESET_BYTES;
export const SLOT_ORIGINS_BYTES = BANK_COUNT * 2 * SLOT_COUNT;
/** Replaced sounds, as kept-format.ts describes. Two whole banks fit. It stays last, since Undo ends before it. */
export const KEPT_AT = SLOT_ORIGINS_AT + SLOT_ORIGINS_BYTES;
export const KEPT_BYTES = 56 * 1024;
export const IMAGE_BYTES = KEPT_AT + KEPT_BYTES;

export function editBufferAt(part: i32): i32 {
  return SETUP_AT + OPERATION_BYTES + part * VOICE_BYTES;
}

export function storedVoiceAt(bank: i32, slot: i32): i32 {
  return BANKS_AT + bank * BANK_BYTES + slot * VOICE_BYTES;
}

export function storedOperationAt(bank: i32, slot: i32): i32 {
  return storedVoiceAt(bank, SLOT_COUNT) + slot * OPERATION_BYTES;
}

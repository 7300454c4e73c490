// The numbers that cross the engine's boundary; docs/development/engine-interface.md explains them. Portable:
// TypeScript imports it too.

/** Keys are MIDI's note numbers. */
export const MIDDLE_C = 60;

export const LOWEST_SAMPLE_RATE = 1000;
/** 128 times 48 kHz, for hosts that oversample. */
export const HIGHEST_SAMPLE_RATE = 6144000;

export enum ParamText {
  Key,
  Name,
  Group,
}

export enum ParamFlag {
  Stepped = 1,
  /** The values are names, to be shown as a list. */
  List = 2,
  /** It acts when it is raised to 1, and always reads 0. */
  Trigger = 4,
  /** Setting it may load other parameters, so among simultaneous changes it goes first, in list order. */
  Selector = 8,
}

/** What a parameter belongs to. */
export enum Scope {
  Sound,
  /** It affects the sound, so a preset holds it; but the user's own value comes back when the preset ends. */
  Instrument,
  /** Presets leave it alone. */
  SetUp,
}

export enum PresetStatus {
  None,
  Playing,
  /** Only within one call: another sound was chosen, and what the preset brought is still there. */
  Ended,
}

export enum Modulation {
  None,
  Global,
  /** For single notes as well. */
  PerNote,
}

export enum Expression {
  Volume,
  Pan,
  Tuning,
  Brightness,
  Pressure,
}

export enum Mode {
  Normal,
  Combination,
  Operation,
  Multi,
}

export enum MidiStyle {
  Vz,
  Modern,
}

export enum Quality {
  Draft,
  Normal,
  High,
}

export enum Command {
  /** Any number of ranges: offset in the image (u32), length (u32), bytes. All are written, or none. */
  WriteImage = 1,
  /** Part (u8) and module (u8); module 255 ends the solo. Never saved. */
  SoloModule = 2,
  /** Fades out every note and resets the controllers. */
  Panic = 3,
  /** Part or area (u8; areas are 4 to 11) and program 0 to 127 (u8). Loads it even if it is the current one. */
  SelectVoice = 4,
  /** Program 0 to 127 (u8). Enters Operation Memory mode and loads it even if it is the current one. */
  SelectOperation = 5,
  /** A Transmission (u8) and the part or bank that it concerns (u8). */
  Send = 6,
  /** Unscaled width and height (u16 each). */
  SetEditorSize = 7,
  /** Ends whatever lasts only while an editor is open: the solo and the comparison. */
  EditorClosed = 8,
  /**
   * 1 or 0 (u8): whether parts play their stored voices in place of their edit buffers. Never saved. For a voice that
   * came from elsewhere, a part (u8) and the record to play may follow, any number of times.
   */
  Compare = 9,
  /** What `readPreset` made of a preset. */
  LoadPreset = 10,
  /** As WriteImage, but keeps the sounds and slots that it destroys, and notes where the new ones came from. */
  Load = 16,
  /** As WriteImage, but keeps the playing sound if it destroys it. For Undo. */
  Revert = 17,
  /** Says that an editor has changed something, which makes the sound worth more than automation. */
  Touched = 18,
  /** The ID of a kept entry (u32), which is dropped. */
  Forget = 19,
}

export enum Transmission {
  Voice,
  Operation,
  Multi,
  VoiceBank,
  OperationBank,
  WholeBank,
}

export enum Refusal {
  None,
  StateNotOurs,
  StateTooNew,
  StateCutShort,
  StateChecksum,
  StateMalformed,
  BadCommand,
  SysexLength,
  SysexChecksum,
  SysexValue,
  SysexDisabled,
  MemoryProtected,
  OutboxFull,
  UniversalLength,
  UniversalChecksum,
}

// The monitor is an array of f32, with these indices.
export const MONITOR_SAMPLE_RATE = 0;
export const MONITOR_NOTE_COUNT = 1;
export const MONITOR_LAST_CONTROLLER = 2;
/** Counts controller messages, so that a repeat of the same number can be seen. */
export const MONITOR_CONTROLLER_SERIAL = 3;
export const MONITOR_LAST_REFUSAL = 4;
export const MONITOR_REFUSAL_SERIAL = 5;
/** The highest level at the patchboard's meter since the last look; 1 is 3 V. */
export const MONITOR_BOARD_METER = 6;
/** 0 where no host has given a tempo. */
export const MONITOR_HOST_BPM = 7;
/** 128 values: 1 where a key is down. */
export const MONITOR_KEYS = 8;
/**
 * For each of four parts, nine envelopes (M1 to M8, then pitch) of its newest note: the position, as step 0 to 7 plus
 * the fraction of it done or -1 with no note, and the level in panel units.
 */
export const MONITOR_ENVELOPES = MONITOR_KEYS + 128;
/** The newest output, left and right averaged, oldest first. */
export const MONITOR_SCOPE = MONITOR_ENVELOPES + 4 * 9 * 2;
export const MONITOR_SCOPE_FRAMES = 2048;
export const MONITOR_LENGTH = MONITOR_SCOPE + MONITOR_SCOPE_FRAMES;

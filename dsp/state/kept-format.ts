// How replaced sounds lie in the image. Portable: TypeScript imports it too.
// Entries follow each other from KEPT_AT, oldest first, and zeros follow the last.
import { BOARD_AT, ORIGIN_AT, PARKED_SETUP_AT } from './layout';

/** An entry starts with its whole length (u16). */
export const ENTRY_CONTENT_AT = 2;
export const ENTRY_WORTH_AT = 3;
export const ENTRY_CAUSE_AT = 4;
export const ENTRY_BANK_AT = 5;
/** A hash of what follows the header (u32), by which a command names the entry. */
export const ENTRY_ID_AT = 8;
export const ENTRY_HEADER_BYTES = 12;

export enum KeptContent {
  /**
   * The image up to the parked set-up, and from the patchboard up to the origin; the start of the preset's name; and the
   * areas' own voices, if they have any.
   */
  Sound,
  /** Records of one bank, each after a byte: its slot, plus 64 for an operation. */
  Slots,
}

export const SOUND_HEAD_BYTES = PARKED_SETUP_AT;
export const SOUND_TAIL_BYTES = ORIGIN_AT - BOARD_AT;
export const SOUND_NAME_BYTES = 64;

/** An entry never pushes out one of more worth. */
export enum Worth {
  /** Slots that came by MIDI. */
  Received,
  /** A sound that the host or MIDI made, which may well be automation. */
  Changed,
  /** Made in the editor. */
  Work,
}

export enum Cause {
  Editor,
  /** A selector parameter or a command to select. */
  Selection,
  ProgramChange,
  Sysex,
  /** A preset or a saved state. */
  Host,
}

export enum SlotOrigin {
  Received,
  Work,
  File,
}

/** Bits at HAND_FLAGS_AT: which set-up has been worked on in the editor since it was last kept. */
export enum Hand {
  Playing = 1,
  Parked = 2,
}

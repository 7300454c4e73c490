// The VZ's System Exclusive messages: F0 44 03 00 7n, a command, a body, F7. docs/development/midi.md lists them.
// Portable: TypeScript imports it too.
import { OPERATION_BYTES, SLOT_COUNT, VOICE_BYTES } from '../state/layout';

export const START = 0xf0;
export const END = 0xf7;
export const CASIO = 0x44;
export const VZ_FAMILY = 0x03;
/** The bend range message alone comes in the CZ's format. */
export const CZ_FAMILY = 0x00;
export const CHANNEL_BASE = 0x70;
/** From the maker's byte to the command. */
export const HEADER_BYTES = 5;

export enum Message {
  Voice = 0x00,
  Operation = 0x01,
  Multi = 0x02,
  Setting = 0x40,
  Mode = 0x50,
  CardBank = 0x51,
  Open = 0x70,
  Close = 0x71,
  Ok = 0x72,
  Error = 0x73,
  Data = 0x74,
}

/** The byte after Voice or Operation. The four parts' buffers follow it. */
export const NORMAL_BUFFER = 0x40;

/** The byte after Open. A VZ-8M adds its global settings in messages of its own. */
export enum BankKind {
  Voices,
  Operations,
  Both,
  BothAndGlobals,
}

/** A record travels as two nibbles a byte, high first, and a checksum. */
export function wireBytes(recordBytes: i32): i32 {
  return 2 * recordBytes + 1;
}

export function hasVoices(kind: BankKind): bool {
  return kind != BankKind.Operations;
}

export function hasOperations(kind: BankKind): bool {
  return kind != BankKind.Voices;
}

export function bankWireBytes(kind: BankKind): i32 {
  return (
    SLOT_COUNT *
    ((hasVoices(kind) ? wireBytes(VOICE_BYTES) : 0) + (hasOperations(kind) ? wireBytes(OPERATION_BYTES) : 0))
  );
}

// How long SysEx takes to reach a real VZ.

/** A cable carries 3,125 bytes a second. */
const MS_PER_BYTE = 1000 / 3125;
/** Time for the receiver to act on a message. */
const PAUSE_MS = 250;

export function cableMs(message: Uint8Array): number {
  return message.length * MS_PER_BYTE + PAUSE_MS;
}

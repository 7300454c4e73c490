// Voices of the Casio CZ series.
import { counted } from '../../text';
import type { Contents } from '../contents';

/** A voice sent to an instrument, and one sent by it. */
const VOICE_CODES = [0x20, 0x21, 0x30];

/** `body` starts at the command byte. */
export function isCzVoice(body: Uint8Array): boolean {
  return VOICE_CODES.includes(body[0]);
}

/** Takes all the CZ voices of one stream, in order. */
export function readCzVoices(bodies: readonly Uint8Array[], into: Contents): void {
  if (bodies.length === 0) return;
  into.warnings.push(`Found a Casio CZ dump of ${counted(bodies.length, 'voice')}; a VZ cannot play CZ voices.`);
}

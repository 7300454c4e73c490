// Tells sounds apart by content. Favourites and tags are stored under these values, so they must never change.
import { NAME_BYTES, OPERATION_PARTS_AT, PART_BYTES, PART_COUNT } from '../../dsp/state/layout';
import { NAME_AT, type SoundKind } from '../files/records';

/** Two lanes of FNV-1a with different multipliers, as 16 hexadecimal digits. */
export function fingerprintOf(pieces: readonly Uint8Array[]): string {
  let [first, second] = [0x811c9dc5, 0x811c9dc5];
  for (const bytes of pieces) {
    for (let at = 0; at < bytes.length; at++) {
      first = Math.imul(first ^ bytes[at], 0x01000193);
      second = Math.imul(second ^ bytes[at] ^ (second >>> 15), 0x5bd1e995);
    }
  }
  return [first, second].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

/** A record less what does not change its sound: its name, and the slots in which an operation finds its voices. */
export function essenceOf(kind: SoundKind, record: Uint8Array): Uint8Array {
  const essence = record.slice().fill(0, NAME_AT[kind], NAME_AT[kind] + NAME_BYTES);
  if (kind === 'operation')
    for (let part = 0; part < PART_COUNT; part++) essence[OPERATION_PARTS_AT + part * PART_BYTES] = 0;
  return essence;
}

/** `voices` are those that an operation plays. */
export function soundFingerprint(kind: SoundKind, record: Uint8Array, voices: readonly Uint8Array[]): string {
  return fingerprintOf([essenceOf(kind, record), ...voices.map((voice) => essenceOf('voice', voice))]);
}

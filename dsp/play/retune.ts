// Takes a change of tuning to what is sounding.
import { keyActivity } from './key-activity';
import { ANY } from './key-press';
import { keySemitones } from './key-tuning';
import { pool } from './pool';
import { catchUp } from './sounding';

/** NaN unless the key is among those meant, and has a pitch. */
function newSemitones(channel: i32, key: i32, channels: i32, wantedKey: i32): f64 {
  return channels & (1 << channel) && (wantedKey == ANY || wantedKey == key) ? keySemitones(channel, key) : NaN;
}

/** `channels` has a bit for each channel, and `key` may be ANY. */
export function retuneNotes(channels: i32, key: i32): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    const semitones = newSemitones(note.channel, note.key, channels, key);
    if (isNaN(semitones)) continue;
    catchUp(note);
    note.keySemitones = semitones;
  }
  const followed = newSemitones(keyActivity.channel, keyActivity.key, channels, key);
  if (!isNaN(followed)) keyActivity.semitones = followed;
}

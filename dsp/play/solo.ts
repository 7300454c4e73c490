// Playing one note at a time: a part's SOLO, or a channel that has asked for mono.
import { PART } from '../fields/part-fields';
import { CHANNEL_COUNT } from '../state/layout';
import { isArea, playerRecord } from '../state/programs';
import { Voicing, channelControllers } from '../voice/controllers';
import { Note } from '../voice/note';
import { KeyPress, heldKeys } from './key-press';
import { pool } from './pool';
import { catchUp, followsEdits } from './sounding';
import { assignKey, isLive } from './start-note';

const POLY = -1;
const WHOLE_PLAYER = CHANNEL_COUNT;

/** A player's channels share one note where this is the same, and not POLY. */
function soloGroup(player: i32, channel: i32): i32 {
  const voicing = isArea(player) ? Voicing.AsProgrammed : channelControllers[channel].voicing;
  if (voicing == Voicing.AsProgrammed) return PART.solo.isOn(playerRecord(player)) ? WHOLE_PLAYER : POLY;
  return voicing == Voicing.Mono ? channel : POLY;
}

export function isSolo(player: i32, channel: i32): bool {
  return soloGroup(player, channel) != POLY;
}

/** The newest key still down that shares that solo note. */
export function waitingKey(player: i32, channel: i32): KeyPress | null {
  const group = soloGroup(player, channel);
  for (let index = heldKeys.count - 1; index >= 0 && group != POLY; index--) {
    const press = heldKeys.at(index);
    if (press.soloPlayers & (1 << player) && soloGroup(player, press.channel) == group) return press;
  }
  return null;
}

/** Moves a sounding note to another key without restarting its envelopes. */
export function slur(note: Note, to: KeyPress): void {
  const serial = note.pressSerial;
  const channel = note.channel;
  const key = note.key;
  const noteId = note.noteId;
  assignKey(note, to, note.keySemitones + note.glideSemitones);
  pool.reportIfOver(serial, channel, key, noteId);
}

/** Damps all else in the key's group. Returns false if that has no held note to carry on. */
export function slurHeldNote(player: i32, press: KeyPress): bool {
  const group = soloGroup(player, press.channel);
  let slurred = false;
  for (let index = pool.count - 1; index >= 0; index--) {
    const note = pool.at(index);
    if (note.player != player || soloGroup(player, note.channel) != group) continue;
    catchUp(note);
    if (!isLive(note)) continue;
    if (!slurred && note.keyDown && followsEdits(note) && (note.key != press.key || note.channel != press.channel)) {
      slur(note, press);
      slurred = true;
    } else note.damp();
  }
  return slurred;
}

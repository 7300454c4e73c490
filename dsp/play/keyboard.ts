// Keys and pedals: which notes start, glide and end.
import { COMBINATION, PART } from '../fields/part-fields';
import { KEY_COUNT } from '../state/layout';
import { PLAYER_COUNT, playerRecord } from '../state/programs';
import { CHANNEL_COUNT, channelControllers, partControllers } from '../voice/controllers';
import { Note } from '../voice/note';
import { controllersFor } from '../voice/performance';
import { keyActivity } from './key-activity';
import { listensTo, takesKey } from './key-assign';
import { ANY, KeyPress, KeyStack, keySemitones, matches } from './key-press';
import { pool } from './pool';
import { catchUp, followsEdits } from './sounding';
import { assignKey, damp, isLive, startNote } from './start-note';

const press = new KeyPress();
const stacks: KeyStack[] = [];
for (let player = 0; player < PLAYER_COUNT; player++) stacks.push(new KeyStack());
/** Where each player's next note glides from. */
const lastSemitones = new StaticArray<f64>(PLAYER_COUNT);

export function resetKeyboard(): void {
  press.serial = 0;
  keyActivity.reset();
  lastSemitones.fill(NaN);
  for (let player = 0; player < PLAYER_COUNT; player++) stacks[player].count = 0;
}

function noteMatches(note: Note, channel: i32, key: i32, noteId: i32): bool {
  return matches(note.channel, note.key, note.noteId, channel, key, noteId);
}

function isSolo(player: i32): bool {
  return PART.solo.isOn(playerRecord(player));
}

/** Moves a sounding note to another key without restarting its envelopes. */
function slur(note: Note, to: KeyPress): void {
  const serial = note.pressSerial;
  const channel = note.channel;
  const key = note.key;
  const noteId = note.noteId;
  assignKey(note, to, note.keySemitones + note.glideSemitones);
  pool.reportIfOver(serial, channel, key, noteId);
}

/** Returns false if the player has no held note to carry on. */
function slurHeldNote(player: i32): bool {
  let slurred = false;
  for (let index = pool.count - 1; index >= 0; index--) {
    const note = pool.at(index);
    if (note.player != player) continue;
    catchUp(note);
    if (!isLive(note)) continue;
    if (!slurred && note.keyDown && followsEdits(note) && (note.key != press.key || note.channel != press.channel)) {
      slur(note, press);
      slurred = true;
    } else note.damp();
  }
  return slurred;
}

export function keyDown(channel: i32, key: i32, velocity: i32, noteId: i32): void {
  press.serial++;
  press.channel = channel;
  press.key = key;
  press.velocity = velocity;
  press.noteId = noteId;
  const semitones = keySemitones(key);
  for (let player = 0; player < PLAYER_COUNT && !isNaN(semitones); player++) {
    if (!takesKey(player, channel, key, velocity)) continue;
    const solo = isSolo(player);
    // Solo glides only between overlapping keys.
    const glides = !solo || stacks[player].count > 0;
    if (!solo || !slurHeldNote(player)) startNote(player, press, solo, glides ? lastSemitones[player] : NaN);
    if (solo) stacks[player].push(press);
    lastSemitones[player] = semitones;
    keyActivity.pressed(channel, key, semitones);
  }
  pool.reportIfOver(press.serial, channel, key, noteId);
}

function isHeldByPedal(note: Note): bool {
  return controllersFor(note.player, note.channel).pedal && (!note.combined || COMBINATION.obeysPedal.isOn(note.part));
}

/** Call after a key or a pedal has come up. */
export function releaseUnheldNotes(): void {
  keyActivity.followPedal();
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.keyDown || note.released || isHeldByPedal(note)) continue;
    catchUp(note);
    note.release();
  }
}

function forgetKeys(channel: i32, key: i32, noteId: i32): void {
  for (let player = 0; player < PLAYER_COUNT; player++) stacks[player].remove(channel, key, noteId);
  const kept = channel == ANY ? 0 : ~(1 << channel);
  if (key != ANY) keyActivity.lifted(key, kept);
  else if (noteId == ANY) for (let each = 0; each < KEY_COUNT; each++) keyActivity.lifted(each, kept);
}

/** Any argument may be ANY. The mode and the receive channel do not count, since they may have changed since key-down. */
export function keyUp(channel: i32, key: i32, noteId: i32): void {
  forgetKeys(channel, key, noteId);
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!note.keyDown || !noteMatches(note, channel, key, noteId)) continue;
    // The host may have named the note by its ID alone.
    keyActivity.lifted(note.key, ~(1 << note.channel));
    catchUp(note);
    const stack = stacks[note.player];
    if (stack.count > 0 && isLive(note) && isSolo(note.player) && !isNaN(keySemitones(stack.newest.key))) {
      slur(note, stack.newest);
      lastSemitones[note.player] = keyActivity.semitones = note.keySemitones;
    } else note.keyDown = false;
  }
  releaseUnheldNotes();
}

export function choke(channel: i32, key: i32, noteId: i32): void {
  forgetKeys(channel, key, noteId);
  for (let index = 0; index < pool.count; index++)
    if (noteMatches(pool.at(index), channel, key, noteId)) damp(pool.at(index));
}

/** All Notes Off and All Sound Off reach the notes of the channel, and all notes of a player that listens to it. */
export function endNotesOn(channel: i32, atOnce: bool): void {
  forgetKeys(channel, ANY, ANY);
  for (let player = 0; player < PLAYER_COUNT; player++) if (listensTo(player, channel)) stacks[player].count = 0;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.channel != channel && !listensTo(note.player, channel)) continue;
    forgetKeys(note.channel, note.key, ANY);
    catchUp(note);
    note.keyDown = false;
    if (atOnce) note.damp();
    // A panic button sends this, so no pedal may outlast it.
    else if (!note.released) note.release();
  }
  keyActivity.endSustain();
}

export function releaseEverything(): void {
  partControllers.pedal = false;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers[channel].pedal = false;
  keyUp(ANY, ANY, ANY);
}

// Keys: which notes start, glide and end.
import { GRAIN_FRAMES, clock } from '../base/clock';
import { MIDDLE_C } from '../protocol';
import { ALL_CHANNELS, CHANNEL_COUNT } from '../state/layout';
import { PLAYER_COUNT, isArea } from '../state/programs';
import { isModernMidi } from '../state/settings';
import { Note } from '../voice/note';
import { managerOf } from '../voice/zones';
import { keyActivity } from './key-activity';
import { channelsReachedBy, listensTo, takesKey } from './key-assign';
import { ANY, KeyPress, heldKeys, matches } from './key-press';
import { keySemitones } from './key-tuning';
import { emptyPedals, offerToSustain, releaseUnheldNotes } from './pedals';
import { pool } from './pool';
import { isSolo, slur, slurHeldNote, waitingKey } from './solo';
import { catchUp } from './sounding';
import { damp, isLive, soundsBeside, startNote } from './start-note';

/** Two strikes of a key that overlap by up to this are meant to follow each other. */
const OVERLAP_SECONDS = 0.03;
/** A key that is down for less than this is a trigger, as from a drum pad or a step sequencer. */
const TRIGGER_SECONDS = 0.001;
const NO_SERIAL = 0;

let lastSerial = NO_SERIAL;
/** By player and channel: where the next note glides from. */
const lastSemitones = new StaticArray<f64>(PLAYER_COUNT * CHANNEL_COUNT);

function glideIndex(player: i32, channel: i32): i32 {
  return player * CHANNEL_COUNT + (isModernMidi() && !isArea(player) ? managerOf(channel) : 0);
}

export function forgetGlides(): void {
  lastSemitones.fill(NaN);
}

/** Call once the notes are gone. */
export function resetKeyboard(): void {
  choke(ANY, ANY, ANY);
  forgetGlides();
  lastSerial = NO_SERIAL;
  keyActivity.moveTo(0, MIDDLE_C, MIDDLE_C);
}

function noteMatches(note: Note, channel: i32, key: i32, noteId: i32): bool {
  return matches(note.channel, note.key, note.noteId, channel, key, noteId);
}

function forgetPress(index: i32): void {
  const press = heldKeys.removeAt(index);
  if (press.soloPlayers != 0) pool.reportIfOver(press.serial, press.channel, press.key, press.noteId);
}

function replaceOlderStrikes(press: KeyPress): void {
  for (let index = heldKeys.count - 2; index >= 0; index--) {
    const older = heldKeys.at(index);
    if (!older.matches(press.channel, press.key, ANY) || soundsBeside(older.noteId, press.noteId)) continue;
    if (press.noteId == ANY || press.noteId == older.noteId) press.olderStrikes += older.olderStrikes + 1;
    forgetPress(index);
  }
}

function addPress(channel: i32, key: i32, velocity: i32, noteId: i32): KeyPress {
  if (heldKeys.isFull) forgetPress(0);
  const press = heldKeys.add();
  press.serial = ++lastSerial;
  press.channel = channel;
  press.key = key;
  press.velocity = velocity;
  press.noteId = noteId;
  press.struckSeconds = clock.seconds;
  press.olderStrikes = press.soloPlayers = 0;
  press.expressions.fill(NaN);
  return press;
}

export function keyDown(channel: i32, key: i32, velocity: i32, noteId: i32): void {
  const press = addPress(channel, key, velocity, noteId);
  const semitones = keySemitones(channel, key);
  let isPlayed = false;
  for (let player = 0; player < PLAYER_COUNT && !isNaN(semitones); player++) {
    if (!takesKey(player, channel, key, velocity)) continue;
    const solo = isSolo(player, channel);
    // Solo glides only between overlapping keys.
    const glides = !solo || waitingKey(player, channel) != null;
    const glideAt = glideIndex(player, channel);
    if (!solo || !slurHeldNote(player, press)) startNote(player, press, glides ? lastSemitones[glideAt] : NaN);
    if (solo) press.soloPlayers |= 1 << player;
    lastSemitones[glideAt] = semitones;
    isPlayed = true;
  }
  if (isPlayed) {
    replaceOlderStrikes(press);
    keyActivity.moveTo(channel, key, semitones);
    keyActivity.presses++;
  } else {
    forgetPress(heldKeys.count - 1);
    pool.reportIfOver(press.serial, channel, key, noteId);
  }
}

function isOverlap(struckSeconds: f64): bool {
  return clock.seconds - struckSeconds < OVERLAP_SECONDS + clock.secondsPerFrame / 2;
}

/** The press that a note-off must leave alone, because it has only just been struck over an older one. */
function spareRepeatedStrike(channel: i32, key: i32, noteId: i32): i32 {
  let newest: KeyPress | null = null;
  let olderStrikes = -1;
  for (let index = 0; index < heldKeys.count; index++) {
    const press = heldKeys.at(index);
    if (!press.matches(channel, key, noteId)) continue;
    newest = press;
    olderStrikes += press.olderStrikes + 1;
  }
  if (newest == null || olderStrikes == 0 || !isOverlap(newest.struckSeconds)) return NO_SERIAL;
  newest.olderStrikes = olderStrikes - 1;
  return newest.serial;
}

function wasJustStruckAgain(note: Note): bool {
  for (let index = 0; index < pool.count; index++) {
    const other = pool.at(index);
    if (other.player != note.player || other.pressSerial <= note.pressSerial || !isLive(other)) continue;
    if (noteMatches(other, note.channel, note.key, ANY) && isOverlap(other.struckSeconds)) return true;
  }
  return false;
}

function liftKey(note: Note): void {
  const waiting = isLive(note) ? waitingKey(note.player, note.channel) : null;
  if (waiting == null || isNaN(keySemitones(waiting.channel, waiting.key))) {
    note.keyDown = false;
    return;
  }
  slur(note, waiting);
  lastSemitones[glideIndex(note.player, note.channel)] = note.keySemitones;
  // In projects from the first release the patchboard stays on the newest key.
  if (isModernMidi()) keyActivity.moveTo(note.channel, note.key, note.keySemitones);
}

function isTrigger(note: Note): bool {
  const isDelayed = note.frame >= clock.frame + GRAIN_FRAMES;
  return !isDelayed && clock.seconds - note.struckSeconds < TRIGGER_SECONDS;
}

/** Any argument may be ANY. The mode and the receive channel do not count, since they may have changed since key-down. */
export function keyUp(channel: i32, key: i32, noteId: i32): void {
  const mendsTiming = isModernMidi() && (key != ANY || noteId != ANY);
  const spared = mendsTiming && channel != ANY && key != ANY ? spareRepeatedStrike(channel, key, noteId) : NO_SERIAL;
  for (let index = heldKeys.count - 1; index >= 0; index--) {
    const press = heldKeys.at(index);
    if (press.serial == spared || !press.matches(channel, key, noteId)) continue;
    offerToSustain(press.channel);
    forgetPress(index);
  }
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!note.keyDown || note.pressSerial == spared || !noteMatches(note, channel, key, noteId)) continue;
    catchUp(note);
    liftKey(note);
    if (!mendsTiming || note.keyDown) continue;
    if (wasJustStruckAgain(note)) note.damp();
    else note.finishesAttack = isTrigger(note);
  }
  releaseUnheldNotes();
}

export function choke(channel: i32, key: i32, noteId: i32): void {
  for (let index = heldKeys.count - 1; index >= 0; index--)
    if (heldKeys.at(index).matches(channel, key, noteId)) forgetPress(index);
  for (let index = 0; index < pool.count; index++)
    if (noteMatches(pool.at(index), channel, key, noteId)) damp(pool.at(index));
  if (key == ANY && noteId == ANY) emptyPedals(channel == ANY ? ALL_CHANNELS : 1 << channel);
}

export enum Ending {
  /** As if the keys came up. */
  Lift,
  /** The pedals do not hold them either. */
  Release,
  Silence,
}

/** `channels` has a bit for each channel. */
export function endNotes(channels: i32, ending: Ending): void {
  for (let index = heldKeys.count - 1; index >= 0; index--) {
    const channel = heldKeys.at(index).channel;
    if (!(channels & (1 << channel))) continue;
    offerToSustain(channel);
    forgetPress(index);
  }
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!(channels & (1 << note.channel))) continue;
    catchUp(note);
    if (ending == Ending.Silence) note.damp();
    if (note.keyDown) liftKey(note);
    if (ending == Ending.Release && !note.keyDown && !note.released) note.release();
  }
  if (ending != Ending.Lift) emptyPedals(channels);
  releaseUnheldNotes();
}

/** A mode message also ends what its players still sound on channels that they no longer listen to. */
export function endNotesOn(channel: i32, ending: Ending): void {
  let channels = channelsReachedBy(channel);
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    const hasOwnChannel = isModernMidi() && listensTo(note.player, note.channel);
    if (listensTo(note.player, channel) && !hasOwnChannel) channels |= 1 << note.channel;
  }
  endNotes(channels, ending);
}

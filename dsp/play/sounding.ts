// Runs the notes up to the present, and keeps them in step with edits and controllers.
import { BLOCK_FRAMES, clock, wholeGrains } from '../base/clock';
import { PLAYERS } from '../fields/effect-fields';
import { modulateSound } from '../params/modulation';
import { planRates } from '../render/oversampling';
import { renderStrands } from '../render/strand';
import { EFFECT_RECORD } from '../state/image';
import { PART_BYTES, VOICE_BYTES } from '../state/layout';
import { playerRecord, soundSerials } from '../state/programs';
import { changesStructure, configureNote } from '../voice/configure';
import { Note, SIDE_COUNT, Staleness } from '../voice/note';
import { placeNote } from '../voice/pan';
import { aimAtControllers } from '../voice/performance';
import { beginSegment, endSegment, restateGains, segmentFrames, settleBeforeStart } from '../voice/segment';
import { releaseAfterAttack } from '../voice/trigger';
import { copyAuditionedVoice } from './audition';
import { pool } from './pool';

export const ALL_PLAYERS = -1;
const TURN_BLOCKS = 4;

const EDITED_VOICE = memory.data(VOICE_BYTES);
/** Later changes in a block share the time of the first, which bounds the cost of a flood of them. */
let blockHadChange: bool = false;

export function followsEdits(note: Note): bool {
  return note.soundSerial == soundSerials[note.player];
}

export function copySound(note: Note): void {
  note.soundSerial = soundSerials[note.player];
  copyAuditionedVoice(note.voice, note.player);
  memory.copy(note.part, playerRecord(note.player), PART_BYTES);
  modulateSound(note.player, note.voice, note.part);
  note.vibrato.syncTo(PLAYERS[note.player].vibratoCycle.get(EFFECT_RECORD));
  note.tremolo.syncTo(PLAYERS[note.player].tremoloCycle.get(EFFECT_RECORD));
  placeNote(note);
}

function editedVoice(note: Note): usize {
  if (!followsEdits(note)) return note.voice;
  copyAuditionedVoice(EDITED_VOICE, note.player);
  return EDITED_VOICE;
}

/** A change of waveform or routing is a cross-fade from a copy of the note as it was. */
function takeUpEdits(note: Note): bool {
  const crossfades = note.hasStarted && changesStructure(note, editedVoice(note));
  if (crossfades) {
    if (note.fade < 1 || pool.isFull) return false;
    const former = pool.add();
    former.copyFrom(note);
    former.damp();
    note.fadeIn();
    for (let side = 0; side < SIDE_COUNT; side++) note.output(side).gain = 0;
  }
  if (followsEdits(note)) copySound(note);
  configureNote(note);
  if (crossfades) restateGains(note);
  note.framesUntilPlan = 0;
  return true;
}

/** Under steady automation the notes of a chord take turns, so that no block has to set them all up anew. */
function isTurnForEdits(note: Note): bool {
  const rested = note.editedAtFrames == 0 || note.ageFrames - note.editedAtFrames >= 2 * TURN_BLOCKS * BLOCK_FRAMES;
  return rested || pool.count <= TURN_BLOCKS || (<i64>clock.blocksDone + note.pressSerial) % TURN_BLOCKS == 0;
}

function refresh(note: Note): void {
  if (note.staleness & Staleness.Sound && isTurnForEdits(note) && takeUpEdits(note)) {
    note.editedAtFrames = note.ageFrames;
    note.staleness = Staleness.Performance;
  }
  if (!(note.staleness & Staleness.Performance)) return;
  aimAtControllers(note);
  if (!note.hasStarted) settleBeforeStart(note);
  note.staleness &= ~Staleness.Performance;
}

function renderUntil(note: Note, frame: i32): void {
  while (note.frame < frame && !note.ended) {
    if (note.staleness != Staleness.Fresh && !note.isDamped) refresh(note);
    if (note.finishesAttack) releaseAfterAttack(note);
    const frames = segmentFrames(note, wholeGrains(frame - note.frame));
    beginSegment(note, frames);
    planRates(note, frames);
    renderStrands(note, frames);
    endSegment(note, frames);
  }
}

/** Call before doing anything to one note. */
export function catchUp(note: Note): void {
  renderUntil(note, clock.frame);
}

/** Call before changing anything that notes read, for one player or for all. */
export function beforeChange(staleness: Staleness, player: i32 = ALL_PLAYERS): void {
  const due = !blockHadChange;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (due) catchUp(note);
    // One that has yet to start does not count: hosts order a note and a change of the same moment either way.
    if (note.hasStarted) blockHadChange = true;
    if (player == ALL_PLAYERS || player == note.player) note.markStale(staleness);
  }
}

/** Call before a sound is replaced, so that the notes which keep the old one have all of its edits. */
export function beforeReplacing(): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    catchUp(note);
    if (note.staleness & Staleness.Sound && followsEdits(note) && !note.isDamped) copySound(note);
  }
}

export function renderNotes(): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    renderUntil(note, BLOCK_FRAMES);
    note.frame -= BLOCK_FRAMES;
  }
  pool.removeEnded();
  blockHadChange = false;
}

export function dropAllNotes(): void {
  for (let index = 0; index < pool.count; index++) pool.at(index).ended = true;
  pool.removeEnded();
  blockHadChange = false;
}

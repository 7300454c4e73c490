// Starting a player's note: making room for it, and joining it to the notes already there.
import { clock } from '../base/clock';
import { nearestInteger } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { COMBINATION } from '../fields/part-fields';
import { LfoFields, VOICE } from '../fields/voice-fields';
import { isModernMidi, setting } from '../state/settings';
import { Lfo } from '../voice/lfo';
import { Note, Staleness } from '../voice/note';
import { takeExpressions } from './expression';
import { crossfadeGain, isCombined, noteLimit, sideOf } from './key-assign';
import { ANY, KeyPress } from './key-press';
import { keySemitones } from './key-tuning';
import { pool } from './pool';
import { ALL_PLAYERS, catchUp, copySound, followsEdits } from './sounding';
import { laws } from '../state/laws-in-use';

export function isLive(note: Note): bool {
  return !note.ended && !note.isDamped;
}

export function damp(note: Note): void {
  catchUp(note);
  note.damp();
}

/** Takes the oldest released note first, then the oldest that only the pedal holds, then the oldest of all. */
function stealDownTo(limit: i32, player: i32): void {
  while (true) {
    let count = 0;
    let victim = 0;
    let victimClaim = 3;
    for (let index = 0; index < pool.count; index++) {
      const note = pool.at(index);
      if (!isLive(note) || (player != ALL_PLAYERS && note.player != player)) continue;
      count++;
      const claim = note.released ? 0 : note.keyDown ? 2 : 1;
      if (claim < victimClaim) {
        victim = index;
        victimClaim = claim;
      }
    }
    if (count <= limit) return;
    damp(pool.at(victim));
  }
}

/** With MULTI off, the LFO is as one that has run all along, and its delay counts from the first key still down. */
function joinLfo(note: Note, lfo: Lfo, fields: LfoFields): void {
  if (fields.multi.isOn(note.voice)) return;
  const hz = laws.lfoHz(fields.rate.get(note.voice));
  let cycles = hz * (clock.seconds + (note.frame - clock.frame) * clock.secondsPerFrame);
  for (let index = 0; index < pool.count; index++) {
    const other = pool.at(index);
    if (other == note || other.player != note.player || !isLive(other) || !other.hasStarted || !followsEdits(other))
      continue;
    const otherLfo = fields == VOICE.vibrato ? other.vibrato : other.tremolo;
    const secondsLater = (note.frame - other.frame) * clock.secondsPerFrame;
    cycles = otherLfo.phase + otherLfo.hz * secondsLater;
    if (!other.released) lfo.ageSeconds = max(lfo.ageSeconds, otherLfo.ageSeconds + secondsLater);
  }
  lfo.phase = cycles - Math.floor(cycles);
}

/** `fromSemitones` is where portamento starts, or NaN for none. */
export function assignKey(note: Note, press: KeyPress, fromSemitones: f64): void {
  note.pressSerial = press.serial;
  note.channel = press.channel;
  note.key = press.key;
  note.noteId = press.noteId;
  note.keyDown = true;
  note.keySemitones = keySemitones(press.channel, press.key);
  note.glideSemitones = isNaN(fromSemitones) ? 0 : <f32>(fromSemitones - note.keySemitones);
  note.glideSpanSemitones = abs(note.glideSemitones);
  note.crossfadeGain = <f32>crossfadeGain(note.player, press.key);
  note.markStale(Staleness.Sound | Staleness.Performance);
  takeExpressions(note, press);
}

/** A host that gives two held notes of one key their own IDs means both. */
export function soundsBeside(noteId: i32, otherId: i32): bool {
  return isModernMidi() && noteId != ANY && otherId != ANY && noteId != otherId;
}

export function startNote(player: i32, press: KeyPress, fromSemitones: f64): void {
  for (let index = 0; index < pool.count; index++) {
    const other = pool.at(index);
    if (other.player != player || !isLive(other) || other.key != press.key || other.channel != press.channel) continue;
    if (!other.keyDown || !soundsBeside(other.noteId, press.noteId)) damp(other);
  }
  stealDownTo(noteLimit(player) - 1, player);
  // Notes from before a change of mode count too.
  stealDownTo(setting(SETTINGS.polyphony) - 1, ALL_PLAYERS);
  pool.makeRoom();

  const note = pool.add();
  note.clear();
  note.player = player;
  note.velocity = press.velocity;
  note.struckSeconds = press.struckSeconds;
  note.combined = isCombined(player);
  note.side = sideOf(player);
  assignKey(note, press, fromSemitones);
  copySound(note);
  const delaySeconds = note.combined ? laws.triggerDelaySeconds(COMBINATION.triggerDelay.get(note.part)) : 0;
  note.frame = clock.frame + nearestInteger(delaySeconds * clock.sampleRate);
  joinLfo(note, note.vibrato, VOICE.vibrato);
  joinLfo(note, note.tremolo, VOICE.tremolo);
}

// The pitch of each key: equal temperament or a Scala tuning, under what MIDI Tuning Standard messages have set.
import { clamp } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { IMAGE, changes } from '../state/image';
import {
  KEY_COUNT,
  MIDI_KEY_TUNING_BYTES,
  MIDI_OCTAVE_TUNING_AT,
  MIDI_TUNING_AT,
  MIDI_TUNING_BYTES,
  TUNING_AT,
} from '../state/layout';
import { isEnabled, isModernMidi } from '../state/settings';
import { UNSET, channelControllers } from '../voice/controllers';
import { isMemberChannel } from './key-assign';
import { managerOf } from '../voice/zones';

export const STEPS_PER_SEMITONE = 16384;
/** Added to a key's stored steps, so that 0 is free to mean "not retuned". */
const STORED_BIAS = 2 * STEPS_PER_SEMITONE;
const NO_TABLE: usize = 0;

/** The saved table takes every message. These keep the last few tuning programs apart, for channels that select one. */
const PROGRAM_COUNT = 16;
const PROGRAM_TABLES = heap.alloc(PROGRAM_COUNT * MIDI_KEY_TUNING_BYTES);
const programNumbers = new StaticArray<i32>(PROGRAM_COUNT).fill(UNSET);
let programsStored = 0;

export function forgetTuningPrograms(): void {
  programNumbers.fill(UNSET);
}

export function clearMidiTuning(): void {
  forgetTuningPrograms();
  memory.fill(IMAGE + MIDI_TUNING_AT, 0, MIDI_TUNING_BYTES);
  changes.liveChanged();
}

function programTable(program: i32): usize {
  const slot = programNumbers.indexOf(program);
  return slot < 0 ? NO_TABLE : PROGRAM_TABLES + slot * MIDI_KEY_TUNING_BYTES;
}

/** `program` is 128 times the bank, plus the program. */
export function tuneKey(program: i32, key: i32, steps: i32): void {
  if (programTable(program) == NO_TABLE) {
    programNumbers[programsStored++ & (PROGRAM_COUNT - 1)] = program;
    memory.fill(programTable(program), 0, MIDI_KEY_TUNING_BYTES);
  }
  store<i32>(programTable(program) + 4 * key, steps + STORED_BIAS);
  store<i32>(IMAGE + MIDI_TUNING_AT + 4 * key, steps + STORED_BIAS);
}

function octaveOffsetAt(channel: i32, key: i32): usize {
  return IMAGE + MIDI_OCTAVE_TUNING_AT + 2 * (12 * channel + (key % 12));
}

export function tunePitchClass(channel: i32, pitchClass: i32, steps: i32): void {
  store<i16>(octaveOffsetAt(channel, pitchClass), steps);
}

function keyTable(channel: i32): usize {
  let chooser = channelControllers[channel];
  if (chooser.tuningProgram == UNSET && isMemberChannel(channel)) chooser = channelControllers[managerOf(channel)];
  if (chooser.tuningProgram == UNSET) return IMAGE + MIDI_TUNING_AT;
  return programTable(chooser.programsTuningBank * KEY_COUNT + chooser.tuningProgram);
}

function ownSemitones(key: i32): f64 {
  return isEnabled(SETTINGS.customTuning) ? <f64>load<f32>(IMAGE + TUNING_AT + 4 * key) : <f64>key;
}

function retunedSemitones(channel: i32, key: i32): f64 {
  const table = keyTable(channel);
  const stored = table == NO_TABLE ? 0 : load<i32>(table + 4 * key);
  const semitones = stored == 0 ? ownSemitones(key) : (<f64>stored - STORED_BIAS) / STEPS_PER_SEMITONE;
  return semitones + <f64>load<i16>(octaveOffsetAt(channel, key)) / STEPS_PER_SEMITONE;
}

/** NaN for a key that the tuning leaves silent. */
export function keySemitones(channel: i32, key: i32): f64 {
  const semitones = isModernMidi() ? retunedSemitones(channel, key) : ownSemitones(key);
  return isNaN(semitones) ? NaN : clamp<f64>(semitones, -200, 200);
}

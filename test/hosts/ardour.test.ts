// The VST3 in a headless Ardour, judged by what Ardour exports.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, test } from 'vitest';
import { parcelClip } from '../../lib/midi/parcels';
import {
  assertKey,
  assertNear,
  decibels,
  midiFile,
  rms,
  BANK,
  sineVoice,
  splitMessages,
  voiceDump,
} from '../plugin/fixtures';
import { FACTORY_BANK, needs } from '../../harness/paths';
import { noteEvents, play } from '../../harness/plugin/plugin';
import { Ardour, Project } from './ardour/project';

const BEAT = 24000;
const BAR = 4 * BEAT;
const NOTES = [0, 1, 2, 3].flatMap((beat) => noteEvents(60, beat * BEAT + 2500, beat * BEAT + 18000));

function note(samples, beat) {
  return samples.subarray(beat * BEAT + 8000, beat * BEAT + 16000);
}

let ardour;
beforeAll(() => void (ardour = new Ardour()));
afterAll(() => ardour.remove());

test('Ardour plays a region with a dump, notes and bend, and follows automation', () => {
  const project = new Project(ardour, [
    { frame: 0, param: 'volume', value: 0 },
    { frame: 2 * BEAT, param: 'volume', value: -12 },
  ]);
  const dump = { frame: 1000, midi: voiceDump(sineVoice(7)) };
  project.setRegion(BAR, midiFile([dump, ...NOTES, { frame: 3 * BEAT, midi: [0xe0, 0, 0] }]));
  const heard = project.export();

  for (const beat of [0, 1, 2]) assertKey(note(heard, beat), 67);
  assertKey(note(heard, 3), 65);
  assertNear(decibels(rms(note(heard, 2)) / rms(note(heard, 1))), -12, 0.1, 'the automated change in dB');

  const onset = (samples) => samples.findIndex((sample) => Math.abs(sample) > 0.01);
  assertNear(
    onset(heard),
    onset(play({ frames: BEAT, events: [dump, ...NOTES] }).left),
    2,
    'the onset, with latency made up for,',
  );
});

test('Ardour restores a saved project: the bank, the chosen voice and an edit of it', () => {
  const project = new Project(ardour);
  project.setRegion(BAR, midiFile(NOTES));
  project.sendFromCue(BAR, parcelClip(splitMessages(BANK)), { 'part1.voice': 5, 'voice1.octave': 1 });
  assertKey(note(project.export(), 0), 60 + 5 + 12);

  project.setAndSave({ 'part1.voice': 9 });
  assertKey(note(project.export(), 0), 60 + 9);
});

test('Ardour takes the factory bank from a MIDI clip, and automation picks its voices', needs(FACTORY_BANK), () => {
  const bank = readFileSync(FACTORY_BANK);
  // Ardour runs the plugin before the song begins, so these are voices that no free-running LFO moves.
  const voices = [1, 21, 42, 63].map((value, beat) => ({ frame: beat * BEAT, param: 'part1.voice', value }));
  const project = new Project(ardour, voices);
  project.setRegion(BAR, midiFile(NOTES));
  project.sendFromCue(BAR, parcelClip(splitMessages(bank)));
  const heard = project.export();

  const expected = play({ sysex: bank, frames: BAR, events: [...voices, ...NOTES] }).left;
  const slope = (samples) => samples.map((sample, at) => sample - (samples[at - 1] ?? sample));
  for (const beat of [0, 1, 2, 3]) {
    const [actual, reference] = [note(heard, beat), note(expected, beat)];
    assert(rms(reference) > 1e-3);
    assertNear(decibels(rms(actual) / rms(reference)), 0, 0.5, `the level of voice ${voices[beat].value} in dB`);
    assertNear(
      decibels(rms(slope(actual)) / rms(slope(reference))),
      0,
      0.5,
      `the treble of voice ${voices[beat].value} in dB`,
    );
  }
});

test('Ardour passes on a voice that the plugin sends, framed once', () => {
  assert.deepEqual(new Project(ardour).sentSysex('send.voice'), [681, 0xf0, 0x44, 0xf7]);
});

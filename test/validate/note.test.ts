import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { DATA, needs } from '../../harness/paths';
import { compareNote } from '../../lib/analysis/note';
import { envelopeFields, prefixed } from '../../lib/files/voice-record';
import { get, put, run } from '../cli/support';
import { assertBelow, assertNear } from '../support/measure';
import { dumpOf, engineWith, GATE, m1, playNote, recorded, wavFile } from './support';

const REAL_NOTES = join(DATA, 'real-notes');
/** A slow attack, and a tone that follows velocity. */
const BRASS = {
  'lineA.mode': 2,
  ...m1(
    [
      [60, 99],
      [32, 80],
      [45, 0],
    ],
    2,
    { 'velocity.sensitivity': 14 },
  ),
  ...prefixed('m2', {
    on: 1,
    ...envelopeFields(
      [
        [50, 99],
        [44, 0],
      ],
      1,
    ),
  }),
};

test('key, tuning, velocity and key times are found after silence, at another rate and gain, in one channel of two', () => {
  const hardware = engineWith(BRASS, 48000);
  hardware.setParam('settings.tune', 14);
  put('brass.wav', wavFile(recorded(playNote(hardware, 51, 0.9, 1.5, 77), { lead: 1.83 })));
  put('brass.syx', dumpOf(BRASS));
  const found = JSON.parse(run('validate', 'note', 'brass.wav', '--load', 'brass.syx', '--json').stdout);
  assert.deepEqual([found.key, found.matches], [51, true]);
  assertNear(found.velocity, 77, 2, 'the velocity');
  assertNear(found.tuningHz, 447.6, 0.6, 'the tuning');
  assertNear(found.keyOnSeconds, 1.83, 0.005, 'the key-on');
  assertNear(found.keyOffSeconds, 2.73, 0.005, 'the key-off');
  assertBelow(found.errorDb, 1, 'the error');
  const plot = Buffer.from(get('foldline-note.svg')).toString();
  assert.match(plot, />Recording<.*h\d+M.*>Foldline<.*h\d+M.*>Difference.*h\d+M/s);
});

test('what a note cannot show is not made up, and another voice fails', () => {
  const saw = m1(GATE, 1, { wave: 3 });
  const take = recorded(playNote(engineWith(saw, 22050), 70, 0.5, 0.6));
  const { found, fault } = compareNote(take, engineWith(saw, 44100), { key: 70, limitDb: 3 });
  assert.deepEqual([found.velocity, fault], [null, undefined]);
  assertNear(found.keyOffSeconds, 1.2, 0.005, 'the key-off');
  assert.match(compareNote(take, engineWith(BRASS, 44100), { key: 70, limitDb: 3 }).fault, /spectrograms differ by/);
  assert.throws(() => compareNote(take, engineWith({ 'm1.on': 0 }, 44100), { key: 70, limitDb: 3 }), /voice is silent/);
});

test("a shared LFO is found anywhere in its cycle, and the recording's hum does not count", () => {
  const voice = {
    ...m1(GATE, 1, { wave: 4, ampSensitivity: 7 }),
    'tremolo.depth': 30,
    'tremolo.rate': 60,
    'tremolo.multi': 0,
  };
  const hardware = engineWith(voice, 22050);
  playNote(hardware, 60, 0.05, 0.13);
  const take = recorded(playNote(hardware, 57, 0.7, 0.8), { lead: 0.4, humDb: -30 });
  const { found } = compareNote(take, engineWith(voice, 44100), { key: 57, velocity: 100, limitDb: 3 });
  assertBelow(found.errorDb, 1, 'the error');
});

describe('notes of a VZ-10M', needs(REAL_NOTES), () => {
  test.each([
    ['astral-c2', 'astral', 36, 4.435, 2.0],
    ['synth-bass', 'synth-bass', 60, 2.144, 2.2],
  ])('%s is found and matches', (recording, voice, key, keyOff, limitDb) => {
    const [wav, dump] = [`${recording}.wav`, `${voice}-as-played.syx`].map((name) => join(REAL_NOTES, name));
    const found = JSON.parse(run('validate', 'note', wav, '--load', dump, '--json', '--no-plot').stdout);
    assert.equal(found.key, key);
    assertNear(found.velocity, 127, 8, 'the velocity');
    assertNear(found.keyOnSeconds, 0, 0.01, 'the key-on');
    assertNear(found.keyOffSeconds, keyOff, 0.01, 'the key-off');
    assertBelow(found.errorDb, limitDb, 'the error');
  });
});

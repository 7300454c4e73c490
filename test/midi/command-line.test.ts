// Songs rendered from the command line, which has the modern style.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { put, render } from '../cli/support';
import { midiFile } from '../plugin/fixtures';
import { Sound, assertNear } from '../support/measure';
import { RATE, control, note } from '../engine/rig';
import { SINE, on } from './support';

function renderSong(...events) {
  put('sine.syx', Uint8Array.from(SINE.sysex));
  put('song.mid', midiFile(events.flat()));
  const { left, stderr } = render('song.mid', '--load', 'sine.syx');
  assert.equal(stderr, '');
  return new Sound(left);
}

test('a CC 7 of 100 costs 4.2 dB, on its own channel', () => {
  const sound = renderSong(control(0, 7, 100), note(60, 0, 0.5), on(1, 72, 0, 0.5));
  assertNear(sound.db(60, 0.1, 0.4), -4.15, 0.05);
  assertNear(sound.db(72, 0.1, 0.4), 0, 0.05);
});

test('the end of a song releases its keys and both pedals', () => {
  const held = [note(60, 0, 0.1), control(0.05, 66, 127), on(1, 64, 0, 0.1), control(0.05, 64, 127, 1), on(2, 67)];
  const sound = renderSong(...held, on(2, 67, 0.5));
  assert.deepEqual(sound.keys(0.15), [60, 64, 67]);
  assert(sound.samples.length < 1.5 * RATE);
});

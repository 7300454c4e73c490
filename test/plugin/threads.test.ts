// The main thread and the audio thread at once.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { KEPT_AT } from '../../dsp/state/layout';
import { createEngine } from '../../lib/engine/node';
import { FORMATS, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertSameBytes, assertSameSound, bankMessages, sineVoice, voiceDump } from './fixtures';

const DUMPS = [1, 2, 3].map((semitones) =>
  Buffer.concat([...bankMessages(() => semitones), voiceDump(sineVoice(semitones))]),
);
const STATES = DUMPS.map((sysex) => play({ sysex, frames: 0 }).state);
const reader = createEngine();

/** All of a state but the replaced sounds that it keeps, which depend on what came before. */
function soundsIn(state) {
  assert.equal(reader.loadState(state), 0);
  return reader.readImage(0, KEPT_AT);
}

const SOUNDS = STATES.map(soundsIn);
const CHORD = [48, 55, 60, 64, 67, 72].map((key) => ({ midi: [0x90, key, 100] }));

/** Repeats the run until `step` has met it often enough, however the threads are scheduled. */
function whilePlaying(plugin, frames, events, step) {
  for (let steps = 0; steps < 60; plugin.join()) {
    plugin.start(frames, events);
    for (; plugin.running; steps++) step(steps);
  }
}

for (const format of FORMATS) {
  describe(`${format} on two threads`, () => {
    test('each state saved while dumps arrive is one whole dump', () =>
      withPlugin(format, (plugin) => {
        plugin.activate({ blockSize: 64 }).load(STATES[0]);
        const events = [...CHORD, ...Array.from({ length: 90 }, (_, n) => ({ frame: 1000 * n, sysex: DUMPS[n % 3] }))];
        whilePlaying(plugin, 90000, events, () => {
          const sounds = soundsIn(plugin.save());
          assert(SOUNDS.some((whole) => Buffer.compare(whole, sounds) === 0));
          assert.match(plugin.text('part1.voice', 9), /^B-2 SINE [123]$/);
          plugin.idle();
        });
        assertSameBytes(soundsIn(plugin.save()), SOUNDS[2]);
      }));

    test('a state loaded while playing is the state at once, and stays so', () =>
      withPlugin(format, (plugin) => {
        plugin.activate({ blockSize: 32 });
        let last;
        whilePlaying(plugin, 48000, CHORD, (step) => {
          last = step % 3;
          assert(plugin.load(STATES[last]));
          assertSameBytes(plugin.save(), STATES[last]);
        });
        plugin.run(64);
        assertSameBytes(plugin.save(), STATES[last]);
        assert.equal(plugin.get('voice1.m1.detune.note'), last + 1);
      }));

    test('two instances at different rates each match their solo render', () => {
      const takes = [44100, 96000].map((sampleRate, n) => ({
        sampleRate,
        frames: 60000,
        events: noteEvents(50 + 9 * n, 0, 40000),
      }));
      withPlugin(format, (first) =>
        withPlugin(format, (second) => {
          const plugins = [first.activate(takes[0]), second.activate(takes[1])];
          plugins.forEach((plugin, n) => plugin.start(takes[n].frames, takes[n].events));
          plugins.forEach((plugin, n) =>
            assertSameSound(plugin.join().left, play({ format, ...takes[n], keepLatency: true }).left),
          );
        }),
      );
    });
  });
}

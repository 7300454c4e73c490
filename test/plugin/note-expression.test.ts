// Note IDs, tuning and expression, which must sound the same in both formats.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { Expression } from '../../dsp/protocol';
import { FORMATS, play, withPlugin } from '../../harness/plugin/plugin';
import { Sound } from '../support/measure';
import { assertFallsSilent, assertKey, assertNear, assertSameSound, peak, RATE, SINE } from './fixtures';

const TWO_NOTES = [{ noteOn: { key: 60, noteId: 7 } }, { noteOn: { key: 79, noteId: 8 } }];
const express = (expression, value, noteId = 7, frame = 2000) => ({ frame, expression, note: { noteId }, value });

function hear(format, events, options = {}) {
  const { left, right } = play({ format, sysex: SINE, frames: 16000, events, ...options });
  return [left, right].map((samples) => new Sound(samples.subarray(8000), RATE));
}

for (const format of FORMATS) {
  describe(`${format} notes`, () => {
    test('tuning, volume and pan reach only the note with that ID', () => {
      const [plain] = hear(format, TWO_NOTES);
      const moves = [express(Expression.Tuning, 7), express(Expression.Volume, 0.5), express(Expression.Pan, 0)];
      const [left, right] = hear(format, [...TWO_NOTES, ...moves]);
      assertNear(left.db(67) - plain.db(60), -6.02 + 3.01, 0.1);
      assert(right.db(67) < plain.db(60) - 50);
      for (const side of [left, right]) assertNear(side.db(79), plain.db(79), 0.05);
    });

    test('of two notes on one key, the ID says which ends', () => {
      const strikes = [1, 2].map((noteId) => ({ frame: 3000 * noteId, noteOn: { key: 60, noteId } }));
      for (const [noteId, keyLeft] of [
        [1, 67],
        [2, 60],
      ]) {
        const off = { frame: 9000, noteOff: { key: 60, channel: 0, noteId } };
        const events = [...strikes, express(Expression.Tuning, 7, 2, 6000), off];
        assertKey(play({ format, sysex: SINE, frames: RATE, events }).left.subarray(-8000), keyLeft);
      }
    });
  });
}

test('brightness and pressure sound in VST3 as in CLAP', () => {
  const params = { 'part1.aftertouch.sensitivity': 99 };
  const take = (format, ...events) => play({ format, params, frames: 9000, events: [...TWO_NOTES, ...events] }).left;
  const keyPressure = { ...express(Expression.Pressure, 0.75), note: { noteId: 7, key: 60, channel: 0 } };
  for (const event of [express(Expression.Brightness, 0.75), express(Expression.Pressure, 0.75), keyPressure]) {
    assert.notDeepEqual(take('clap', event), take('clap'));
    assertSameSound(take('vst3', event), take('clap', event));
  }
});

describe('vst3 notes', () => {
  test("a note-on's tuning counts, and the tuning expression adds to it", () => {
    for (const noteId of [-1, 7])
      assertKey(hear('vst3', [{ tunedNoteOn: { key: 60, noteId }, cents: -35 }])[0].samples, 59.65);
    const events = [{ tunedNoteOn: { key: 60, noteId: 7 }, cents: 50 }, express(Expression.Tuning, 2)];
    assertKey(hear('vst3', events)[0].samples, 62.5);
  });

  test('a note ends although its note-off has no ID or another one', () => {
    for (const noteId of [-1, 0, 8]) {
      withPlugin('vst3', (plugin) => {
        const events = [{ sysex: SINE }, TWO_NOTES[0], { frame: 900, noteOff: { key: 60, channel: 0, noteId } }];
        assert(peak(plugin.activate().run(1000, events).left) > 0.01);
        assertFallsSilent(plugin, `ID ${noteId}`);
      });
    }
  });

  test('the host is told of the expressions, and which gestures they suit', () =>
    withPlugin('vst3', (plugin) => {
      const types = plugin.list('expressions');
      assert.deepEqual(
        types.map(({ text, numbers }) => [text, ...numbers.slice(0, 3)]),
        [
          ['Volume 9.54dB', 0, 0.25, 0],
          ['Pan 0.75', 1, 0.5, 1],
          ['Tuning 60.00semitones', 2, 0.5, 1],
          ['Brightness 0.75', 5, 0.5, 1],
          ['Pressure 0.75', 100_000, 0, 0],
          ['VOLUME offset 36.00', 101_000, 0.5, 1],
          ['BRIGHTNESS offset 100.00', 101_001, 0.5, 1],
          ['ATTACK offset 100.00', 101_002, 0.5, 1],
          ['RELEASE offset 100.00', 101_003, 0.5, 1],
        ],
      );
      for (const { numbers } of types) assertNear(numbers[3], 0.75, 1e-3);
      assert.deepEqual(plugin.list('gestures')[0].numbers, [2, 5, 100_000, 2 ** 32 - 1]);
    }));
});

// More in one block than any queue holds. docs/development/plugin-formats.md gives the sizes.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { range } from '../support/measure';
import { FORMATS, Habit, noteEvents, play, sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { assertFallsSilent, assertSameSound, BANK, peak, RATE, SINE, splitMessages } from './fixtures';

const notes = (count) =>
  range(1, count).flatMap((n) => noteEvents(24 + (n % 80), n % 500, 901 + (n % 10), 100, n % 16));

function assertNothingHangs(format, events, habits = []) {
  withPlugin(
    format,
    (plugin) => {
      plugin.activate({ blockSize: 1024 }).run(1, [{ sysex: BANK }]);
      assert(peak(plugin.run(1024, events).left) > 0.01);
      assertFallsSilent(plugin);
    },
    { habits },
  );
}

for (const format of FORMATS) {
  describe(`${format} floods`, () => {
    test('20,000 notes leave none hanging', () => assertNothingHangs(format, notes(20000)));

    for (const [name, setUp] of Object.entries({
      'four layered parts': { 'settings.mode': Mode.Combination, 'operation.layout': 3, 'settings.polyphony': 64 },
      'Multi Channel mode': { 'settings.mode': Mode.Multi },
      'a solo part': { 'part1.solo': 1 },
    })) {
      test(`nor do 2,000 in ${name}`, () => {
        const params = Object.entries(setUp).map(([param, value]) => ({ param, value }));
        assertNothingHangs(format, [...params, ...notes(2000)]);
      });
    }

    test('nor do 10,000 that start and end at one frame', () => {
      const instant = range(1, 10000).flatMap((n) => noteEvents(n % 128, 100, 100));
      assertNothingHangs(format, [...noteEvents(60, 0, 900), ...instant]);
    });

    test('a pedal comes up after 20,000 controller and parameter changes', () => {
      const changes = range(1, 10000).flatMap((n) => [
        { frame: n / 12, midi: [0xb0 + (n % 16), n % 3 ? 1 : 64, n % 128] },
        { frame: n / 12, param: 'voice1.m2.depth', value: n % 100 },
      ]);
      const pedalsUp = range(0, 15).map((channel) => ({ frame: 1000, midi: [0xb0 + channel, 64, 0] }));
      assertNothingHangs(format, [...changes, ...notes(20), ...pedalsUp]);
    });

    test('of 50 banks asked for at once, those sent are whole, and notes are not held up', () => {
      const sends = range(1, 50).flatMap((frame) => sendEvents('wholeBank', frame));
      const take = play({ format, sysex: BANK, frames: RATE, events: [...sends, ...noteEvents(60, 0, 100)] });
      const bank = splitMessages(BANK);
      const sent = take.sysex.length / bank.length;
      assert(sent >= 2 && sent < 50, `${sent} banks`);
      assert.deepEqual(take.sysex, Array(sent).fill(bank).flat());
      assert(peak(take.left) > 0.01);
      assert.equal(peak(take.left.subarray(-512)), 0);
    });
  });
}

describe('vst3 lists', () => {
  test('20,000 events in reverse order sound as they do in order', () => {
    const take = { format: 'vst3', sysex: SINE, blockSize: 1024, frames: 4000, events: notes(10000) } as const;
    assertSameSound(play({ ...take, habits: [Habit.UnsortedEvents] }).left, play({ ...take, format: 'clap' }).left);
  });

  test('a pedal comes up in the last of 10,000 queues', () => {
    const wheel = range(1, 10000).map((n) => ({ frame: n / 12, midi: [0xb0, 1, n % 128] }));
    const events = [{ midi: [0xb0, 64, 127] }, ...notes(20), ...wheel, { frame: 1000, midi: [0xb0, 64, 0] }];
    assertNothingHangs('vst3', events, [Habit.QueuePerPoint]);
  });
});

test('a CLAP host hears the end of each of 5,000 notes in one block', () => {
  const ids = range(1, 5000);
  const events = [
    ...ids.map((noteId) => ({ frame: noteId % 500, noteOn: { key: noteId % 128, noteId } })),
    { frame: 500, noteOff: {} },
  ];
  const { reports } = play({ sysex: SINE, frames: RATE, events });
  const ended = reports.filter(({ kind }) => kind === 'noteEnd').map(({ id }) => id);
  assert.deepEqual(
    ended.sort((a, b) => a - b),
    ids,
  );
});

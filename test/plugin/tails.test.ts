// A tail is slow only if it meets denormal numbers, so these tests read the processor's flags and need no clock.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { boardValues, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { ringing } from '../engine/rig';
import { engine } from '../patchboard/support';
import { voiceRecord } from '../support/dumps';
import { assertBelow, range } from '../support/measure';
import { FORMATS, Habit, noteEvents, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertSameSound, peak, RATE, voiceDump } from './fixtures';

const WAVES = ['saw5', 'sine', 'noise1', 'saw2', 'sine', 'saw1', 'noise2', 'sine'] as const;
const LONG_TAIL = voiceDump(
  voiceRecord({
    lines: ['phase', 'ring', 'phase', 'mix'],
    external: [false, false, true, false],
    modules: WAVES.map((wave, index) => ({ wave, detune: index, envelope: ringing(30 + index) })),
  }),
);
const CHORD = [36, 67, 96].flatMap((key) => noteEvents(key, 0, RATE / 10));

/**
 * A stray denormal number costs nothing to speak of, while a tail that lingers among them meets one in every block. A
 * patchboard that says it may sound for ever has only to fall below hearing.
 */
function assertEndsCheaply(format, events, what = 'the tail') {
  withPlugin(format, (plugin) => {
    plugin.activate({ blockSize: 64 }).run(0, events);
    plugin.reset();
    const mayGoOn = plugin.tail >= 2 ** 31 - 1;
    for (let seconds = 0, ended = false; !ended; seconds++) {
      assert(seconds < 60, `${what} does not end`);
      const { left, right, silentFrames, denormalFrames } = plugin.run(RATE, seconds === 0 ? CHORD : []);
      assertBelow(denormalFrames / RATE, 0.05, `${what}: the share of second ${seconds} that meets denormal numbers`);
      if (seconds === 0) assert(peak(left) + peak(right) > 1e-4, `${what} is silent`);
      ended = silentFrames === RATE || (mayGoOn && seconds > 8 && peak(left) + peak(right) < 1e-6);
    }
  });
}

test('the flags show a denormal number that reaches the plugin', () => {
  const events = [{ frame: 600, param: 'volume', value: 1e-310 }];
  assert.equal(play({ frames: 2048, events }).denormalFrames, 512);
});

for (const format of FORMATS) {
  describe(`${format} tails`, () => {
    test('a long tail reaches exact zero and does not linger among denormal numbers, at any volume', () => {
      for (const value of [0, -59.9]) assertEndsCheaply(format, [{ sysex: LONG_TAIL }, { param: 'volume', value }]);
    });

    test('flush-to-zero changes no sample of it', () => {
      const [plain, flushed] = [[], [Habit.FlushesToZero]].map(
        (habits) => play({ format, habits, sysex: LONG_TAIL, frames: 5 * RATE, events: CHORD }).left,
      );
      assertSameSound(flushed, plain);
      assert(peak(plain.subarray(2 * RATE)) > 0, 'the tail is short');
      assert.equal(peak(plain.subarray(-512)), 0);
    });
  });
}

test('the tail of every built-in voice ends cheaply', () => {
  for (const voice of range(0, 63))
    assertEndsCheaply(FORMATS[voice % 2], [{ param: 'part1.voice', value: voice }], `voice ${voice}`);
});

for (const [index, board] of STARTING_BOARDS.entries()) {
  test(`so does that of the starting board "${board.name}"`, () =>
    assertEndsCheaply(FORMATS[index % 2], paramEvents(boardValues(engine, board))));
}

// The extra stereo outputs for parts and areas.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, Habit, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { range } from '../support/measure';
import { assertKey, assertSameSound, BANK, peak, RATE } from './fixtures';

const [COPY, MOVE] = [1, 2];
const ALL = 0xff;
const AREAS = { 'settings.mode': 3, ...Object.fromEntries(range(1, 8).map((area) => [`area${area}.channel`, area])) };
const LAYER = { 'settings.mode': 1, 'operation.layout': 3 };
const EACH_CHANNEL = range(0, 7).flatMap((channel) => noteEvents(60 + channel, 10 * channel, 6000, 100, channel));
const sounds = ({ left, right }) => peak(left) + peak(right) > 0;

for (const format of FORMATS) {
  describe(`${format} outputs`, () => {
    const take = (use, params, options = {}) =>
      play({
        format,
        params: { ...params, 'settings.extraOutputs': use },
        extraOutputs: ALL,
        keepLatency: true,
        frames: 6000,
        events: EACH_CHANNEL,
        ...options,
      });

    test('the main output comes first, and eight more follow', () => {
      const names = [...range(1, 4).map((n) => `Part/Area ${n}`), ...range(5, 8).map((n) => `Area ${n}`)];
      assert.deepEqual(
        withPlugin(format, (plugin) => plugin.list('outputs')),
        [{ text: 'Output', numbers: [2, 1] }, ...names.map((text) => ({ text, numbers: [2, 0] }))],
      );
    });

    test('they are silent until they are asked for, and copies leave the main output the same to the bit', () => {
      for (const params of [{}, LAYER, AREAS, { 'patchboard.on': 1 }]) {
        const common = { format, params, keepLatency: true, frames: 6000, events: EACH_CHANNEL };
        const [stereo, unasked, copied] = [play(common), play({ ...common, extraOutputs: ALL }), take(COPY, params)];
        assert(!unasked.extraOutputs.some(sounds) && copied.extraOutputs.some(sounds));
        for (const side of ['left', 'right'])
          for (const other of [unasked, copied]) assertSameSound(other[side], stereo[side]);
      }
    });

    test('each area has its own', () => {
      const { extraOutputs } = take(MOVE, AREAS, { sysex: BANK });
      extraOutputs.forEach(({ left, right }, area) => assertKey((area < 4 ? left : right).subarray(1000), 60 + area));
    });

    test('moved parts leave the main output, and add up to it under a moving volume, at any block size', () => {
      const events = [...noteEvents(60, 0, 3000), { frame: 2000, param: 'volume', value: -12 }];
      const mix = take(0, LAYER, { events });
      for (const blockSize of [7, 512, 6000]) {
        const moved = take(MOVE, LAYER, { events, blockSize });
        assert.deepEqual([moved, ...moved.extraOutputs].map(sounds).map(Number), [0, 1, 1, 1, 1, 0, 0, 0, 0]);
        for (const side of ['left', 'right']) {
          const rest = mix[side].map((sample, at) =>
            moved.extraOutputs.reduce((left, out) => left - out[side][at], sample),
          );
          assert(peak(rest) < 1e-5, `${peak(rest)} is left over`);
        }
      }
    });

    test('an area whose output the host has switched off, or does not pass, stays in the main one', () => {
      const events = [...noteEvents(60, 0, 6000), ...noteEvents(70, 0, 6000, 100, 1)];
      const { left, extraOutputs } = take(MOVE, AREAS, { sysex: BANK, events, extraOutputs: 0b10 });
      assertKey(left.subarray(1000), 60);
      assertKey(extraOutputs[1].left.subarray(1000), 70);
      assert(!sounds(extraOutputs[0]));
      assertSameSound(take(MOVE, AREAS, { extraOutputs: undefined }).left, take(0, AREAS).left);
    });

    test('a moved note keeps the plugin awake to its end, and then all is silent', () => {
      const options = { frames: 3 * RATE, events: noteEvents(60, 0, 3000) };
      const moved = take(MOVE, {}, { ...options, habits: [Habit.Sleeps] });
      assertSameSound(moved.extraOutputs[0].left, take(0, {}, options).left);
      assert(moved.silentFrames > 0);
    });
  });
}

// Rates far from those of audio interfaces, which validators and offline tools use.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { boardValues, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { FORMATS, noteEvents, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { boardParams, engine } from '../patchboard/support';
import { assertBelow, range } from '../support/measure';
import { assertKey, assertNear, decibels, peak, rms, SINE } from './fixtures';

const LOW_RATES = [1000, 1234.57, 4567.8];
const chord = (rate) => [24, 60, 127].flatMap((key) => noteEvents(key, 0, rate, 127));

for (const format of FORMATS) {
  test(`${format} plays in tune and at the same level at any rate from 1 kHz up`, () => {
    const take = (sampleRate) =>
      play({
        format,
        sampleRate,
        sysex: SINE,
        frames: sampleRate / 2,
        events: [{ midi: [0x90, 57, 100] }],
      }).left.subarray(sampleRate / 8);
    const reference = rms(take(48000));
    for (const rate of [...LOW_RATES, 7999.99, 123456.78, 1_536_000]) {
      const samples = take(rate);
      assertKey(samples, 57, rate);
      assertNear(decibels(rms(samples) / reference), 0, 0.2, `the level at ${rate} Hz`);
    }
  });

  test(`${format} refuses what is no such rate`, () => {
    for (const sampleRate of [999, 0, -48000, NaN, Infinity])
      withPlugin(format, (plugin) => assert.throws(() => plugin.activate({ sampleRate }), /refused/));
  });
}

test('at low rates every built-in voice stays bounded', () => {
  for (const sampleRate of LOW_RATES) {
    withPlugin('clap', (plugin) => {
      plugin.activate({ sampleRate });
      for (const voice of range(0, 63)) {
        const events = [{ param: 'part1.voice', value: voice }, ...chord(sampleRate / 4)];
        const level = peak(plugin.run(sampleRate / 2, events).left);
        assert(level > 0 && level < 2, `voice ${voice} peaks at ${level} at ${sampleRate} Hz`);
      }
    });
  }
});

test('at low rates the patchboard stays bounded, and dies away when it says so', () => {
  const loop = ['input1 > filter', 'noise > filter', 'filter > reverb', 'reverb > filter', 'reverb > output1'];
  const boards = [
    ...STARTING_BOARDS.map((board) => boardValues(engine, board)),
    boardParams(loop, { 'filter.frequency': 10, 'filter.response': 10, 'reverb.mix': 10 }),
    boardParams(['input1 > filter', 'filter > output1'], { 'filter.frequency': 10, 'filter.response': 7 }),
  ];
  for (const sampleRate of LOW_RATES) {
    boards.forEach((board, index) =>
      withPlugin(FORMATS[index % 2], (plugin) => {
        const what = `board ${index} at ${sampleRate} Hz`;
        const { left, right } = plugin
          .activate({ sampleRate })
          .run(2 * sampleRate, [...paramEvents(board), ...chord(sampleRate)]);
        assert(peak(left) + peak(right) > 1e-4, `${what} is silent`);
        assertBelow(Math.max(peak(left), peak(right)), 2, what);
        if (plugin.tail === 2 ** 32 - 1) return;
        plugin.run(plugin.tail);
        assert.equal(plugin.run(512).silentFrames, 512, what);
      }),
    );
  }
});

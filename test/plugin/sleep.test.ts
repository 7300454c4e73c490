// A CLAP host that takes the plugin at its word, and stops calling it when it has nothing to play.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { boardParams } from '../patchboard/support';
import { Habit, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertSameSound, BANK, peak, RATE, SINE, splitMessages } from './fixtures';

const habits = [Habit.Sleeps];
const DRONE = boardParams(['osc1Sine > output1'], { 'osc1.frequency': '440 Hz' });

function whileAsleep(scenario) {
  withPlugin(
    'clap',
    (plugin) => {
      plugin.activate().run(2048, [{ sysex: BANK }]);
      scenario(plugin);
    },
    { habits },
  );
}

test('no note or tail is cut short, wherever in a block it falls', () => {
  const events = [511, RATE + 64, 2 * RATE + 255].flatMap((frame) => noteEvents(60, frame, frame + 700));
  const take = { sysex: SINE, frames: 3 * RATE, events };
  assertSameSound(play({ ...take, habits }).left, play(take).left);
});

test('a send key that is set outside a block wakes the plugin', () =>
  whileAsleep((plugin) => {
    plugin.set({ 'send.wholeBank': 1 });
    assert.deepEqual(plugin.run(2048).sysex, splitMessages(BANK));
  }));

test('so does a patchboard that sounds by itself, set or restored', () => {
  const { state } = play({ params: DRONE, frames: 0 });
  for (const start of [(plugin) => plugin.set(DRONE), (plugin) => plugin.load(state)]) {
    whileAsleep((plugin) => {
      start(plugin);
      assert(peak(plugin.run(8000).left.subarray(-512)) > 0.01);
      assert(plugin.tail >= 2 ** 31 - 1, 'the tail is not endless');
    });
  }
});

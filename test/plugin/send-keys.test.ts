// The send keys under automation, and as a host's buttons.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, Habit, paramCatalog, play } from '../../harness/plugin/plugin';
import { range } from '../support/measure';
import { RATE } from './fixtures';

const KEYS = paramCatalog()
  .params.map(({ key }) => key)
  .filter((key) => key.startsWith('send.'));

for (const format of FORMATS) {
  describe(`${format} send keys`, () => {
    const sent = (param, values, framesApart, habits = []) => {
      const events = values.map((value, at) => ({ frame: at * framesApart, param, value }));
      return play({ format, habits, frames: values.length * framesApart, events }).sysex;
    };

    test('each fires once for each rise of a lane that repeats its value in every block', () => {
      assert.equal(KEYS.length, 6);
      for (const key of KEYS) {
        const once = sent(key, [1], 4096);
        assert(once.length > 0);
        assert.deepEqual(sent(key, [0, 0, ...Array(300).fill(1)], 512), once, key);
        assert.deepEqual(sent(key, [1, 1, 1, 0, 0, 1, 1, 0], 512), [...once, ...once], key);
      }
    });

    test('a ramp fires once', () => {
      const ramp = range(0, 50).map((step) => step / 50);
      assert.equal(sent('send.voice', [...ramp, ...ramp.toReversed()], 512).length, 1);
    });

    test('a button that never sends 0 works again after a pause, also in a host that lets the plugin sleep', () =>
      assert.equal(sent('send.voice', [1, 1, 1], 2.5 * RATE, [Habit.Sleeps]).length, 3));
  });
}

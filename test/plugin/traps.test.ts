// test/driver/trap-switch.cpp makes the engine wreck its memory and trap.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { BUILD } from '../support/paths';
import { FORMATS, noteEvents, withPlugin } from '../support/plugin';
import { assertKey, assertSameBytes, BANK } from './fixtures';

const RATE = 44100;
const TRAP = [0xb0, 119, 1];

for (const format of FORMATS) {
  const source = { path: join(BUILD, `test/driver/trapping-${format}.so`) };

  test(`${format}: after a trap on the audio thread the same block plays on, with the same state`, () =>
    withPlugin(
      format,
      (plugin) => {
        plugin
          .activate({ sampleRate: RATE })
          .run(512, [
            { sysex: BANK },
            { frame: 1, param: 'part1.voice', value: 4 },
            { frame: 2, midi: [0x90, 30, 100] },
          ]);
        const state = plugin.save();
        for (let round = 0; round < 3; round++) {
          const { left } = plugin.run(8000, [
            { frame: 100, midi: TRAP },
            { frame: 200, midi: [0x90, 60 + round, 100] },
          ]);
          assert(left.every(Number.isFinite));
          assertKey(left.subarray(3000), 64 + round, RATE);
        }
        assertSameBytes(plugin.save(), state);
      },
      source,
    ));

  test(`${format}: a trap on the main thread loses nothing, even what has not been played yet`, () =>
    withPlugin(
      format,
      (plugin) => {
        plugin.set({ 'voice1.m1.depth': 17 });
        const state = plugin.save();
        assert.equal(plugin.text('volume', -33), '');
        assert.equal(plugin.text('volume', -3), '-3.0 dB');
        assertSameBytes(plugin.save(), state);
        plugin.activate().run(512, noteEvents(60, 0, 100));
        assert.equal(plugin.get('voice1.m1.depth'), 17);
      },
      source,
    ));
}

// Real Wasm traps, each after the engine's whole memory has been wrecked. See stand-in/switch.cpp.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { assertKey, assertSameBytes, assertSameSound, BANK, peak, RATE, SINE } from '../plugin/fixtures';
import { FORMATS, noteEvents, paramEvents, play, sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { boardEvents } from './boards';
import { order, standInPath, TRAPS } from './stand-in';

/** One block with every kind of change in it. It leaves key 60 sounding 9 + 12 semitones up. */
const BUSY_BLOCK = [
  { frame: 10, sysex: BANK },
  { frame: 20, param: 'part1.voice', value: 4 },
  ...paramEvents({ volume: -3, brightness: 20, 'settings.polyphony': 24 }, 30),
  { frame: 40, midi: [0x90, 30, 100] },
  { frame: 50, midi: [0xb0, 120, 0] },
  { frame: 60, midi: [0xc0, 9] },
  { frame: 70, param: 'voice1.octave', value: 1 },
  ...sendEvents('voice', 80),
];
const CALLS_OF_A_BLOCK = [
  'render',
  'sysex',
  'setParam',
  'midi',
  'paramValue',
  'liveRevision',
  'tailFrames',
  'takeMessage',
  'takeChangedParam',
  'takeEndedNote',
];

for (const format of FORMATS) {
  const withStandIn = (scenario) => withPlugin(format, scenario, { path: standInPath(format) });

  describe(`${format}, trapping on the audio thread`, () => {
    test('after each kind of trap the same block plays on, with the very same sound', () => {
      const sampleRate = 44100;
      const { state } = play({ format, frames: 0, events: [{ midi: [0xc0, 5] }, ...boardEvents('Spring')] });
      const reference = play({ format, state, sampleRate, frames: 4000, events: noteEvents(60, 0, 3000) }).left;
      withStandIn((plugin) => {
        plugin.load(state);
        plugin.activate({ sampleRate });
        for (const trap of TRAPS) {
          plugin.run(RATE, [{ midi: [0x90, 40, 100] }]);
          const happened = order(plugin, trap, 'render');
          const { left } = plugin.run(100 + plugin.latency + 4000, noteEvents(60, 100, 3100));
          assert.equal(happened(), 1);
          assert.equal(peak(left.subarray(0, 100)), 0);
          assertSameSound(left.subarray(100 + plugin.latency), reference, `the sound after "${trap}"`);
          assertSameBytes(plugin.save(), state);
        }
      });
    });

    test('wherever in a block it traps, no change in that block is lost', () => {
      const expected = play({ format, frames: 512, events: BUSY_BLOCK });
      withStandIn((plugin) => {
        const untouched = plugin.save();
        plugin.activate();
        for (const call of CALLS_OF_A_BLOCK) {
          let after = 0;
          for (; after < 12; after++) {
            plugin.load(untouched);
            plugin.run(RATE / 2);
            const happened = order(plugin, 'load', call, { after });
            plugin.run(512, BUSY_BLOCK);
            const trapped = happened();
            order(plugin, 'load', call, { times: 0 });
            if (!trapped) break;
            const where = `after a trap in call ${after + 1} of ${call}`;
            assertSameBytes(plugin.save(), expected.state, `the states ${where}`);
            for (const key of ['volume', 'part1.voice', 'voice1.octave', 'voice1.m1.depth'])
              assert.equal(plugin.get(key), expected.params[key], `${key} ${where}`);
            assertKey(plugin.run(4000, noteEvents(60, 0, 3999)).left.subarray(1500), 81);
          }
          assert(after > 0, `the block made no call of ${call}`);
        }
      });
    });

    test('a note, a loaded state or an activation that traps once is tried again', () =>
      withStandIn((plugin) => {
        const { state } = play({ format, sysex: BANK, params: { 'part1.voice': 7 }, frames: 0 });
        let happened = order(plugin, 'division', 'setSampleRate');
        plugin.activate({ sampleRate: 32000 });
        assert.equal(happened(), 1);

        happened = order(plugin, 'store', 'imageRestored');
        plugin.load(state);
        plugin.run(64);
        assert.equal(happened(), 1);
        assertSameBytes(plugin.save(), state);

        happened = order(plugin, 'recursion', 'noteOn');
        assertKey(plugin.run(4000, [{ noteOn: { key: 60 } }]).left.subarray(1500), 67, 32000);
        assert.equal(happened(), 1);
      }));

    test('an event that always traps is dropped, a hundred times over', () =>
      withStandIn((plugin) => {
        plugin.activate().run(64, [{ sysex: SINE }]);
        const state = plugin.save();
        const happened = order(plugin, 'mutualRecursion', 'setParam', { times: 100 });
        for (let round = 0; round < 50; round++) plugin.run(64, [{ param: 'volume', value: -20 }]);
        assert.equal(happened(), 100);
        assertSameBytes(plugin.save(), state);
        assert.equal(plugin.get('volume'), 0);
        assertKey(plugin.run(4000, [{ noteOn: { key: 60 } }]).left.subarray(1500), 60);
      }));

    test('rendering that always traps is silent and is tried only four times a second', () =>
      withStandIn((plugin) => {
        plugin.activate({ blockSize: 64 }).run(64, [{ sysex: SINE }]);
        const happened = order(plugin, 'unreachable', 'render', { times: 1000 });
        const { left, right } = plugin.run(2 * RATE, [{ frame: RATE, param: 'voice1.octave', value: 1 }]);
        assert.equal(peak(left) + peak(right), 0);
        assert(happened() >= 8 && happened() <= 10, `${happened()} traps in 2 s`);

        order(plugin, 'unreachable', 'render', { times: 0 });
        assertKey(plugin.run(RATE / 2, [{ noteOn: { key: 60 } }]).left.subarray(RATE / 3), 72);
      }));
  });

  describe(`${format}, trapping in the main thread's instance`, () => {
    const inMirror = (plugin, trap, call, options = {}) =>
      order(plugin, trap, call, { instance: 'mirror', ...options });

    test('a text that always traps is empty, and loses nothing, even what has not been played yet', () =>
      withStandIn((plugin) => {
        plugin.set({ 'voice1.m1.depth': 17 });
        const state = plugin.save();
        for (const trap of TRAPS) {
          const happened = inMirror(plugin, trap, 'formatParam', { times: 2 });
          assert.equal(plugin.text('volume', -3), '');
          assert.equal(happened(), 2);
          assert.equal(plugin.text('volume', -3), '-3.0 dB');
          assertSameBytes(plugin.save(), state);
        }
        plugin.activate().run(512, noteEvents(60, 0, 100));
        assert.equal(plugin.get('voice1.m1.depth'), 17);
      }));

    test('a save or a load that traps once still succeeds, and the note goes on', () => {
      const { state, params } = play({ format, sysex: BANK, params: { 'part1.voice': 7 }, frames: 0 });
      for (const call of ['loadState', 'paramValue', 'imageReplaced', 'saveState']) {
        withStandIn((plugin) => {
          plugin.activate().run(64, [{ sysex: SINE }, { frame: 1, noteOn: { key: 60 } }]);
          const happened = inMirror(plugin, 'copy', call);
          assert(plugin.load(state), call);
          assertKey(plugin.run(4000).left.subarray(1500), 60);
          assertSameBytes(plugin.save(), state, `the states after a trap in ${call}`);
          assert.deepEqual(plugin.values(), params);
          assert.equal(happened(), 1);
        });
      }
    });

    test('a load that always traps is refused, and changes nothing', () =>
      withStandIn((plugin) => {
        const other = plugin.save();
        plugin.set({ volume: -7 });
        const state = plugin.save();
        inMirror(plugin, 'overflow', 'loadState', { times: 2 });
        assert.equal(plugin.load(other), false);
        assertSameBytes(plugin.save(), state);
      }));
  });

  test(`${format}: traps on three threads at once each return to their own`, () =>
    withStandIn((first) =>
      withStandIn((second) => {
        const plugins = [first, second];
        for (const plugin of plugins) plugin.activate({ blockSize: 64 }).run(64, [{ sysex: SINE }]);
        const state = first.save();
        order(first, 'recursion', 'setParam,formatParam', { instance: 'any', times: 1e6 });
        const edits = Array.from({ length: 30 }, (_, n) => ({ frame: 64 * n, param: 'volume', value: -20 }));
        for (const plugin of plugins) plugin.start(2000, edits);
        do assert.equal(first.text('volume', -3), '');
        while (plugins.some((plugin) => plugin.running));
        for (const plugin of plugins) {
          plugin.join();
          assertSameBytes(plugin.save(), state);
          assertKey(plugin.run(4000, [{ noteOn: { key: 60 } }]).left.subarray(1500), 60);
        }
      }),
    ));
}

import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { ParamFlag } from '../../dsp/protocol';
import { FORMATS, noteEvents, paramCatalog, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertKey, assertSameBytes, assertSameSound, BANK } from './fixtures';

const FRAMES = 6000;
const NOTE = noteEvents(60, 0, 5000);
const EDITED_KEY = 60 + 5 + 12;
const edits = { 'part1.voice': 5, 'voice1.octave': 1, volume: -7.3, 'settings.polyphony': 32, 'voice3.m4.depth': 17 };
const saved = play({ sysex: BANK, params: edits, frames: FRAMES, events: NOTE, keepLatency: true });

function assertRestored(plugin, events = []) {
  assert.deepEqual(plugin.values(), saved.params);
  assertSameSound(plugin.run(FRAMES, [...events, ...NOTE]).left, saved.left);
  assert.deepEqual(plugin.values(), saved.params);
  assertSameBytes(plugin.save(), saved.state);
}

function changed(state, at) {
  return state.map((byte, index) => (index === at ? byte ^ 0x10 : byte));
}

test('the reference state holds its edits', () => assertKey(saved.left.subarray(1000, 5000), EDITED_KEY));

for (const format of FORMATS) {
  describe(`${format} state`, () => {
    test('restored before activation', () =>
      withPlugin(format, (plugin) => {
        assert(plugin.load(saved.state));
        assertRestored(plugin.activate());
      }));

    test('restored after activation', () =>
      withPlugin(format, (plugin) => {
        assert(plugin.activate().load(saved.state));
        assertRestored(plugin);
      }));

    test('restored while blocks are running', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(1000, [{ param: 'voice2.m1.depth', value: 3 }]);
        assert(plugin.load(saved.state));
        assertKey(plugin.run(FRAMES, NOTE).left.subarray(1000, 5000), EDITED_KEY);
        assert.deepEqual(plugin.values(), saved.params);
      }));

    test('read and written in short pieces', () =>
      withPlugin(format, (plugin) => {
        assert(plugin.load(saved.state, 7));
        assertSameBytes(plugin.save(13), saved.state);
        assertRestored(plugin.activate());
      }));

    test('kept through deactivation and a change of sample rate', () =>
      withPlugin(format, (plugin) => {
        plugin.activate({ sampleRate: 96000 }).load(saved.state);
        plugin.run(500, NOTE.slice(0, 1));
        plugin.deactivate();
        assertRestored(plugin.activate());
      }));

    test('loading is no edit and does not mark the project as changed', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(64);
        plugin.load(saved.state);
        const told = [...plugin.run(2048).reports, ...plugin.idle()].map(({ kind }) => kind);
        assert.deepEqual(told, format === 'clap' ? ['rescanValues', 'rescanTexts'] : []);
      }));

    test('broken state is refused and changes nothing', () =>
      withPlugin(format, (plugin) => {
        const other = play({ params: { volume: 3 }, frames: 0 }).state;
        const broken = [
          ...[0, 3, 15, 16, 5000, other.length - 1].map((length) => other.subarray(0, length)),
          ...[0, 4, 9, 12, 17, 30, 70000, other.length - 1].map((at) => changed(other, at)),
          BANK,
          new Uint8Array(3_000_000).fill(0x46),
        ];
        plugin.load(saved.state);
        plugin.activate().idle();
        for (const [index, state] of broken.entries()) assert.equal(plugin.load(state), false, `case ${index}`);
        assert.deepEqual(plugin.idle(), []);
        assertRestored(plugin);
      }));

    test('edits survive a host that selects the current program again', () => {
      for (const event of [{ midi: [0xc0, 5] }, { param: 'part1.voice', value: 5 }]) {
        withPlugin(format, (plugin) => {
          plugin.activate().load(saved.state);
          assertRestored(plugin, [event]);
        });
      }
    });

    test('edits survive a host that writes back every parameter', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().load(saved.state);
        const all = plugin
          .paramInfos()
          .map(({ id }) => ({ param: id, value: plugin.get(id), single: format === 'vst3' }));
        assertRestored(plugin, all.reverse());
      }));

    test('parameters alone rebuild the sound, in any order', () => {
      const values = Object.entries(saved.params).filter(
        ([key]) => !(paramCatalog().param(key).flags & ParamFlag.Trigger),
      );
      const events = paramEvents(Object.fromEntries(values.reverse()));
      assert.deepEqual(play({ format, sysex: BANK, frames: 64, events }).params, saved.params);
    });

    for (const active of [false, true]) {
      test(`editing, loading and saving work with no block ever processed, ${active ? 'active' : 'inactive'}`, () => {
        const state = withPlugin(format, (plugin) => {
          if (active) plugin.activate();
          for (let count = 0; count < 50; count++) assert(plugin.load(saved.state));
          for (let count = 0; count < 3000; count++) plugin.set({ 'voice1.m2.depth': count % 100 });
          plugin.set({ 'voice1.octave': -1 });
          assert.equal(plugin.get('voice1.octave'), -1);
          const bytes = plugin.save();
          if (!active) plugin.activate();
          assertKey(plugin.run(FRAMES, NOTE).left.subarray(1000, 5000), EDITED_KEY - 24);
          return bytes;
        });
        assert.deepEqual(play({ format, state, frames: 0 }).params, { ...saved.params, 'voice1.octave': -1 });
      });
    }

    test('a call with no frames and no buffers applies its parameters', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(0, [{ param: 'voice1.m1.depth', value: 42 }]);
        assert.equal(plugin.get('voice1.m1.depth'), 42);
        assert.equal(play({ state: plugin.save(), frames: 0 }).params['voice1.m1.depth'], 42);
      }));
  });
}

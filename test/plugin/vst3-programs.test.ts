// VST3's program parameters and lists, which follow whatever a channel's program change selects.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { noteEvents, paramEvents, withPlugin } from '../../harness/plugin/plugin';
import { range } from '../support/measure';
import { assertKey, BANK } from './fixtures';

const programParam = (channel) => 1_000_130 + 1000 * channel;
const shown = (plugin, channel = 0) => Math.round(plugin.get(programParam(channel)));
const withBank = (scenario) =>
  withPlugin('vst3', (plugin) => {
    plugin.activate().run(64, [{ sysex: BANK }]);
    return scenario(plugin);
  });

test('the program follows the voice, the operation or the area, and the host hears of it', () =>
  withBank((plugin) => {
    for (const [params, channel, program] of [
      [{ 'part1.voice': 20 }, 0, 20],
      [{ 'part1.voice': 21 }, 15, 21],
      [{ 'settings.mode': 1, 'operation.layout': 2, 'part3.voice': 33 }, 0, 33],
      [{ 'settings.mode': 2, 'settings.operation': 9 }, 0, 9],
      [{ 'settings.mode': 3, 'area6.channel': 12, 'area6.voice': 41 }, 11, 41],
    ]) {
      plugin.idle();
      plugin.run(64, paramEvents(params));
      assert.equal(shown(plugin, channel), program);
      assert.deepEqual(
        plugin.idle().map(({ kind }) => kind),
        ['rescanValues'],
      );
    }
    assert.deepEqual(plugin.idle(), []);
  }));

test('re-selecting it after a restore keeps the edit, on any channel and whenever it comes', () => {
  const state = withBank((plugin) => {
    plugin.run(64, paramEvents({ 'part1.voice': 20, 'voice1.octave': 1 }));
    return plugin.save();
  });
  for (const channel of [0, 15]) {
    for (const transport of ['stop', 'play']) {
      withPlugin('vst3', (plugin) => {
        plugin.load(state);
        assert.equal(shown(plugin, channel), 20);
        assert.deepEqual(plugin.activate().run(2000, [{ transport }]).reports, []);
        const events = [{ frame: 9, param: programParam(channel), value: 20 }, ...noteEvents(48, 100, 6000)];
        assertKey(plugin.run(6000, events).left.subarray(2000), 48 + 20 + 12);
      });
    }
  }
});

test('an older project, whose host was shown another program, keeps its edit unless the song is playing', () => {
  const state = withBank((plugin) => {
    plugin.run(64, paramEvents({ 'part1.voice': 5, 'voice1.octave': 1 }));
    assert.deepEqual([...plugin.saveController()], [1, ...Array(16).fill(5)]);
    return plugin.save();
  });
  const controllerState = Uint8Array.of(1, 9, ...Array(15).fill(0));
  for (const [transport, key] of [
    ['stop', 48 + 5 + 12],
    ['play', 48 + 9],
  ]) {
    withPlugin('vst3', (plugin) => {
      assert(plugin.activate().load(state) && plugin.loadController(controllerState));
      assert(!plugin.loadController(controllerState.subarray(0, -1)));
      const events = [{ transport }, { midi: [0xc0, 9] }, ...noteEvents(48, 100, 6000)];
      assertKey(plugin.run(6000, events).left.subarray(2000), key);
    });
  }
});

test('programs have the names of the sounds, and the host is told when those change', () =>
  withPlugin('vst3', (plugin) => {
    const assertNamesOf = (key) => {
      const names = range(0, 127).map((program) => plugin.text(key, program));
      for (const channel of [0, 15])
        assert.deepEqual(
          plugin.list('programs', channel).map(({ text }) => text),
          names,
        );
      assert.equal(plugin.text(programParam(3), 20), names[20]);
      assert.equal(plugin.parse(programParam(3), names[20]), 20);
    };
    const listsChangedBy = (action) => {
      action();
      plugin.idle();
      return plugin.list('changes')[0].numbers[0];
    };
    const fresh = plugin.save();
    assertNamesOf('part1.voice');
    assert.equal(
      listsChangedBy(() => plugin.activate().run(64, [{ midi: [0xc0, 3] }])),
      0,
    );
    assert.equal(
      listsChangedBy(() => plugin.run(64, [{ sysex: BANK }])),
      16,
    );
    assert.equal(plugin.list('programs')[20].text, 'C-5 SINE 20');
    assert.equal(
      listsChangedBy(() => plugin.run(64, paramEvents({ 'settings.cardBank': 2 }))),
      16,
    );
    assert.equal(
      listsChangedBy(() => plugin.run(64, paramEvents({ 'settings.mode': 2 }))),
      16,
    );
    assertNamesOf('settings.operation');
    assert.equal(
      listsChangedBy(() => plugin.load(fresh)),
      16,
    );
    assertNamesOf('part1.voice');
  }));

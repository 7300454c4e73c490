// Hosts that break the rules of their format, or offer less than most.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, Habit, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertKey, assertSameBytes, assertSameSound, BANK, OK, peak, RATE, SINE } from './fixtures';

const NOTE = { midi: [0x90, 60, 100] };
const SONG = { frames: 6000, events: [{ sysex: BANK }, { frame: 1, midi: [0xc0, 7] }, ...noteEvents(60, 10, 5000)] };
const kinds = (reports) => [...new Set(reports.map(({ kind }) => kind))].sort();

for (const format of FORMATS) {
  describe(`${format} in a careless host`, () => {
    test('null and out-of-range arguments and a second activation are answered, and a held note plays on', () => {
      const around = (interruption) =>
        withPlugin(format, (plugin) => {
          plugin.activate().run(1000, [NOTE]);
          interruption(plugin);
          return { ...plugin.run(3000), told: plugin.idle(), state: plugin.save() };
        });
      const disturbed = around((plugin) => {
        const calls = plugin.oddCalls();
        assert(calls.length >= 25);
        assert.deepEqual(
          calls.filter(({ answeredWell }) => !answeredWell).map(({ what }) => what),
          [],
        );
      });
      const calm = around(() => {});
      assertSameSound(disturbed.left, calm.left);
      assertSameBytes(disturbed.state, calm.state);
      assert.deepEqual([...disturbed.reports, ...disturbed.told], []);
    });

    test('a host that lends nothing optional gets the same sound and state', () => {
      const [bare, usual] = [[Habit.LendsNothing], []].map((habits) => play({ format, habits, ...SONG }));
      assertSameSound(bare.left, usual.left);
      assertSameBytes(bare.state, usual.state);
    });

    for (const habit of [Habit.NoBuffers, Habit.Doubles]) {
      test(`a block with ${Habit[habit]} is silent, and its note-off and dump count`, () =>
        withPlugin(format, (plugin) => {
          plugin.activate().run(512, [{ sysex: SINE }, NOTE]);
          plugin.changeHabits([habit]);
          const { left, right } = plugin.run(512, [{ sysex: BANK }, { midi: [0x80, 60, 0] }]);
          assert.deepEqual([peak(left), peak(right)], [0, 0]);
          plugin.changeHabits([]);
          assertKey(plugin.run(RATE, [{ midi: [0xc0, 7] }, { frame: 1, midi: [0x90, 70, 100] }]).left.slice(-9000), 77);
        }));
    }

    test('a host whose output list is full is asked to reread what it missed', () =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(64, [{ sysex: SINE }]);
        plugin.idle();
        plugin.changeHabits([Habit.FullOutput]);
        assert.deepEqual(plugin.run(64, [{ midi: [0xb0, 5, 127] }]).reports, []);
        assert.deepEqual(kinds(plugin.idle()), ['rescanValues']);
      }));

    test('each activation starts from silence, at its own rate', () =>
      withPlugin(format, (plugin) => {
        for (const sampleRate of [48000, 48000, 8000, 12345.678, 768000, 44100]) {
          assert.equal(plugin.activate({ sampleRate }).run(512).silentFrames, 512);
          const { left } = plugin.run(sampleRate / 5, [{ sysex: SINE }, { midi: [0xb0, 64, 127] }, NOTE]);
          assertKey(left.subarray(left.length / 2), 60, sampleRate);
          plugin.deactivate();
        }
      }));
  });
}

describe('vst3 set-up', () => {
  for (const habit of [Habit.LoopFromFactory, Habit.InitializesTwice]) {
    test(`a bank marks the project as changed in a host with ${Habit[habit]}`, () =>
      withPlugin(
        'vst3',
        (plugin) => {
          plugin.activate().run(64, [{ sysex: BANK }]);
          assert.deepEqual(kinds(plugin.idle()), ['dirty', 'rescanValues']);
        },
        { habits: [habit] },
      ));
  }

  test('an event output that is switched off carries nothing', () => {
    assert.deepEqual(play({ format: 'vst3', ...SONG }).sysex[0], OK);
    assert.deepEqual(play({ format: 'vst3', habits: [Habit.SysexBusOff], ...SONG }).sysex, []);
  });

  test('after a call without frames, what the controller alone is told is still saved', () =>
    withPlugin('vst3', (plugin) => {
      plugin.run(0, [{ param: 'voice1.m1.depth', value: 42 }]);
      plugin.set({ 'voice1.m2.depth': 17 });
      const { params } = play({ state: plugin.save(), frames: 0 });
      assert.deepEqual([params['voice1.m1.depth'], params['voice1.m2.depth']], [42, 17]);
    }));
});

// The tail that hosts are told of. The test host fails any CLAP block after which it has changed unannounced.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, noteEvents, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertBelow, range } from '../support/measure';
import { assertNear, peak, SINE } from './fixtures';

const RATE = 8000;
const SLOW = { 'voice1.m1.env.rate2': 25 };

/** Plays for `tail` frames after the note-offs. Returns how long the sound went on, which must be less. */
function assertEndsWithinTail(plugin, what, heldFrames = RATE / 2) {
  plugin.run(
    heldFrames + 1,
    [36, 84].flatMap((key) => noteEvents(key, 0, heldFrames, 127)),
  );
  return assertRingsWithinTail(plugin, what);
}

function assertRingsWithinTail(plugin, what) {
  const { tail } = plugin;
  const { left, right } = plugin.run(tail + 256);
  assert.equal(peak(left.subarray(tail)) + peak(right.subarray(tail)), 0, `${what} outlasts its tail`);
  return { tail, frames: Math.max(...[left, right].map((side) => side.findLastIndex((sample) => sample !== 0))) };
}

const withSine = (format, params, scenario) =>
  withPlugin(format, (plugin) => {
    plugin.activate({ sampleRate: RATE }).run(64, [{ sysex: SINE }, ...paramEvents(params, 1)]);
    return scenario(plugin);
  });

test('every built-in voice and operation ends within it', () =>
  withPlugin('clap', (plugin) => {
    plugin.activate({ sampleRate: RATE });
    for (const [mode, key] of [
      [0, 'part1.voice'],
      [2, 'settings.operation'],
    ]) {
      for (const program of range(0, 63)) {
        plugin.run(64, paramEvents({ 'settings.quality': 0, 'settings.mode': mode, [key]: program }));
        assertEndsWithinTail(plugin, `${key} ${program}`, program % 2 ? RATE / 2 : 0);
      }
    }
  }));

for (const format of FORMATS) {
  describe(`${format} tail`, () => {
    test('it covers the release, and little more', () => {
      for (const params of [
        SLOW,
        { release: 60 },
        { ...SLOW, 'voice1.m1.env.level2': 30, 'voice1.m1.env.level3': 90, 'voice1.m1.env.rate4': 30 },
        { 'voice1.m1.env.end': 2, 'voice1.m1.env.level2': 50, 'voice1.m1.env.rate2': 15 },
      ]) {
        const what = JSON.stringify(params);
        const { tail, frames } = withSine(format, params, (plugin) => assertEndsWithinTail(plugin, what));
        assert(frames > RATE, `${what} is short`);
        assertBelow(tail, 1.5 * frames + RATE, what);
      }
    });

    test('it covers a note that rings on with the last voice, or with its own RELEASE, and then falls', () => {
      for (const [params, event] of [
        [{ ...SLOW }, { sysex: SINE }],
        [{}, { modulate: 'release', amount: 80, note: { noteId: 1 } }],
      ]) {
        const short = withSine(format, {}, (plugin) => plugin.tail);
        withSine(format, params, (plugin) => {
          const note = { key: 60, channel: 0, noteId: 1 };
          plugin.run(2000, [{ noteOn: note }, { frame: 1000, ...event }, { frame: 1999, noteOff: note }]);
          assert(assertRingsWithinTail(plugin, JSON.stringify(event)).frames > short);
          assert.equal(plugin.tail, short);
        });
      }
    });

    test('it is right as soon as a state is loaded, at the present rate', () => {
      const { state } = play({ sysex: SINE, params: SLOW, frames: 0 });
      const expected = withSine(format, SLOW, (plugin) => plugin.tail);
      withSine(format, {}, (plugin) => {
        assert(plugin.tail < expected / 2);
        plugin.load(state);
        assert.equal(plugin.tail, expected);
        plugin.run(64);
        assert.equal(plugin.tail, expected);
      });
      withPlugin(format, (plugin) => {
        plugin.load(state);
        assertNear(plugin.activate({ sampleRate: 2 * RATE }).tail, 2 * expected, 200);
      });
    });
  });
}

test('a VST3 host that has read the tail and does not ask again is made to look, once', () => {
  const { state } = play({ sysex: SINE, params: SLOW, frames: 0 });
  withSine('vst3', {}, (plugin) => {
    const told = () => plugin.idle().map(({ kind }) => kind);
    told();
    for (const change of [() => plugin.run(64, paramEvents({ release: 50 })), () => plugin.load(state)]) {
      assert(plugin.tail > 0);
      change();
      assert.deepEqual([told(), told()], [['rescanValues'], []]);
    }
  });
});

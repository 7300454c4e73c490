// What every other system's build must do just as the one for x86 Linux does.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { createEngine, engineModule } from '../../lib/engine/node';
import { boardValues, findBoard } from '../../lib/patchboard/boards';
import { builtInPresets, loadPreset } from '../../lib/preset';
import { assertKey, assertSameBytes, assertSameSound, BANK, OK, RATE } from '../plugin/fixtures';
import { order, standInPath, TRAPS } from '../realtime/stand-in';
import { BUILD } from '../../harness/paths';
import { noteEvents, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';

const bytesOf = (samples) => new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);

function bothSides({ left, right }) {
  const samples = new Float32Array(2 * left.length);
  samples.set(left);
  samples.set(right, left.length);
  return samples;
}

function assertSameSamples(actual, expected, what = 'the take') {
  // A preset may be on one side only.
  const [heard, reference] = [actual, expected].map(bothSides);
  assertSameSound(heard, reference, what);
  assertSameBytes(bytesOf(heard), bytesOf(reference), 'the signs of zeros');
}

function assertSameTake(actual, expected) {
  assertSameSamples(actual, expected);
  assert.deepEqual(actual.reports, expected.reports);
  assert.deepEqual(actual.params, expected.params);
  assertSameBytes(actual.state, expected.state, 'the saved states');
}

/** `source` is the other build and its host. On x86, `withoutAvx2` is a second host, in which the plugin has no AVX2. */
export function testSameAsLinux(format, source, withoutAvx2?) {
  test(`${format} has the parameters and texts that it has on Linux`, () => {
    const survey = (plugin) => ({
      infos: plugin.paramInfos(),
      texts: plugin.paramInfos().map(({ id, max }) => plugin.text(id, max)),
      typed: [plugin.parse('volume', '-6.0 dB'), plugin.parse('voice1.m1.wave', 'SAW3')],
      latency: plugin.activate().latency,
    });
    assert.deepEqual(withPlugin(format, survey, source), withPlugin(format, survey));
  });

  test(`${format} plays each built-in preset as on Linux${withoutAvx2 ? ', with AVX2 and without' : ''}`, () => {
    const presets = builtInPresets(engineModule);
    const engine = createEngine();
    const states = presets.map((preset) => (loadPreset(engine, preset), engine.saveState()));
    const chord = [48, 64, 79].flatMap((key, voice) => noteEvents(key, 61 * voice, 6000, 110));
    const playAll = (plugin) => {
      plugin.activate();
      return states.map((state) => (assert(plugin.load(state)), plugin.run(9000, [{ tempo: 180 }, ...chord])));
    };
    const expected = withPlugin(format, playAll);
    for (const driver of [source.driver, withoutAvx2].filter(Boolean)) {
      for (const [index, take] of withPlugin(format, playAll, { ...source, driver }).entries())
        assertSameSamples(take, expected[index], presets[index].info.name);
    }
  });

  test(`${format} takes a bank, automation and the patchboard as on Linux, and sends the same SysEx`, () => {
    const events = [
      { sysex: BANK },
      { frame: 600, midi: [0xc0, 7] },
      ...noteEvents(60, 1200, 20000),
      ...paramEvents(boardValues(createEngine(), findBoard('filter-and-spring')), 10000),
      ...Array.from({ length: 100 }, (_, step) => [
        { frame: 10000 + 97 * step, param: 'voice1.m1.wave', value: step % 8 },
        { frame: 10011 + 97 * step, param: 'volume', value: -step / 8 },
      ]).flat(),
    ];
    const take = { format, frames: 24000, events, params: { 'settings.mode': Mode.Normal } };
    const played = play({ ...take, ...source });
    assertKey(played.left.subarray(4000, 10000), 67);
    assertSameBytes(played.sysex.at(-1), OK, 'the replies');
    assertSameTake(played, play(take));
  });

  test(`${format} marks the project as changed when a bank arrives, and has the host reread it`, () => {
    const told = (plugin) => {
      plugin.activate().run(512, [{ sysex: BANK }]);
      return plugin.idle().map(({ kind }) => kind);
    };
    const there = withPlugin(format, told, source);
    assert(there.includes('dirty') && there.some((kind) => kind.startsWith('rescan')), there.join());
    assert.deepEqual(there, withPlugin(format, told));
  });

  test(`${format} state moves from Linux and back`, () => {
    const saved = play({ format, frames: 0, sysex: BANK, params: { 'part1.voice': 5, volume: -3 } }).state;
    const take = { format, frames: 8000, events: [{ param: 'brightness', value: 20 }, ...noteEvents(60, 0, 9000)] };
    const there = play({ ...take, ...source, state: saved });
    assertKey(there.left.subarray(3000), 65);
    assertSameTake(there, play({ ...take, state: saved }));
    const back = play({ format, frames: 0, state: there.state });
    assert.deepEqual([back.params.volume, back.params.brightness], [-3, 20]);
  });
}

/** `build` is the other system's build folder, as its host names it. */
export function testTraps(format, build, driver) {
  test(`${format} plays on after each kind of trap, with its state`, () => {
    const scenario = (plugin) => {
      plugin.activate().run(512, [{ sysex: BANK }, { frame: 1, param: 'part1.voice', value: 4 }]);
      const state = plugin.save();
      return TRAPS.map((trap) => {
        // Traps that come close together make the plugin rest.
        plugin.run(RATE, [{ midi: [0x90, 40, 100] }]);
        const happened = order(plugin, trap, 'render');
        const { left } = plugin.run(8000, noteEvents(60, 1000, 7999));
        assert.equal(happened(), 1, trap);
        assertKey(left.subarray(3000), 64);
        assertSameBytes(plugin.save(), state);
        return left;
      });
    };
    const onLinux = withPlugin(format, scenario, { path: standInPath(format) });
    const path = standInPath(format).replace(BUILD, build);
    withPlugin(format, scenario, { path, driver }).forEach((left, index) => assertSameSound(left, onLinux[index]));
  });
}

// VST3 passes controllers as changes of hidden parameters.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Habit, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertKey, assertNear, assertSameBytes, assertSameSound, BANK, sineVoice, voiceDump } from './fixtures';

const PROGRAM_ON_CHANNEL_1 = 1_000_130;
const onVoice5 = play({ sysex: BANK, params: { 'part1.voice': 5, 'voice1.octave': 1 }, frames: 0 }).state;

function keyAfter(plugin, events, expected) {
  assertKey(plugin.run(6000, [...events, ...noteEvents(48, 100, 6000)]).left.subarray(2000), expected);
}

test('each channel has a hidden proxy for every controller, pressure, bend and program change', () =>
  withPlugin('vst3', (plugin) => {
    const proxies = plugin.paramInfos().filter(({ id }) => id >= 1_000_000);
    assert.equal(proxies.length, 16 * 131);
    assert(proxies.every(({ name, hidden, automatable }) => name.startsWith('MIDI CC ') && hidden && !automatable));
    assert.equal(proxies.at(-1).id, PROGRAM_ON_CHANNEL_1);
  }));

test('on each of the 16 channels, every kind of message sounds as it does through CLAP', () => {
  for (let channel = 0; channel < 16; channel++) {
    const params = {
      'settings.channel': channel + 1,
      'part1.aftertouch.sensitivity': 99,
      'part1.wheel1.sensitivity': 99,
    };
    const messages = [
      [0xc0, 1 + channel],
      [0xb0, 7, 90 + channel],
      [0xb0, 1, 100],
      [0xd0, 80],
      [0xe0, 1 + channel, 20],
      [0xb0, 64, 127],
    ];
    const events = messages.map(([status, ...data], index) => ({
      frame: 3 + 100 * index,
      midi: [status | channel, ...data],
    }));
    const render = (format, list) =>
      play({ format, sysex: BANK, params, frames: 4000, events: [...list, ...noteEvents(60, 50, 1500, 100, channel)] })
        .left;
    const expected = render('clap', events);
    assertSameSound(render('vst3', events), expected, `channel ${channel + 1}`);
    if (channel > 0) continue;
    for (const event of events)
      assert.notDeepEqual(
        render(
          'clap',
          events.filter((other) => other !== event),
        ),
        expected,
        `${event.midi} does nothing`,
      );
  }
});

test('bend keeps all 14 bits, and controllers all 7', () => {
  const bends = [0, 1, 2, 127, 128, 4095, 8191, 8192, 8193, 12000, 16381, 16382, 16383];
  const events = [
    ...noteEvents(72, 0, 20000),
    ...bends.map((bend, step) => ({ frame: 1000 * step, midi: [0xe0, bend & 127, bend >> 7] })),
    ...Array.from({ length: 128 }, (_, value) => ({ frame: 100 * value, midi: [0xb0, 7, value] })),
  ];
  const take = { params: { 'part1.bend.range': 48 }, frames: 14000, events };
  assertSameSound(play({ format: 'vst3', ...take }).left, play(take).left);
});

test('a program change in the form that JUCE hosts use', () =>
  withPlugin('vst3', (plugin) => {
    plugin.activate().run(64, [{ sysex: BANK }]);
    keyAfter(plugin, [{ legacyProgram: 21, channel: 4 }], 48 + 21);
  }));

test('the same program twice is played twice', () =>
  withPlugin('vst3', (plugin) => {
    plugin
      .activate()
      .run(64, [{ sysex: BANK }, { frame: 1, midi: [0xc0, 2] }, { frame: 2, param: 'voice1.octave', value: 1 }]);
    keyAfter(plugin, [{ midi: [0xc0, 2] }], 48 + 2);
  }));

test('at one frame SysEx comes before parameters, and they before notes', () =>
  withPlugin('vst3', (plugin) => {
    const events = [
      ...noteEvents(48, 0, 6000),
      { param: 'voice1.octave', value: 1 },
      { sysex: voiceDump(sineVoice(4)) },
    ];
    assertKey(plugin.activate().run(6000, events).left.subarray(2000), 48 + 4 + 12);
  }));

test('writing back every parameter does not undo a dump in the same block', () =>
  withPlugin('vst3', (plugin) => {
    plugin.activate().load(onVoice5);
    const all = plugin.paramInfos().map(({ id }) => ({ param: id, value: plugin.get(id), single: true }));
    keyAfter(plugin, [...all, { sysex: voiceDump(sineVoice(4)) }], 48 + 4);
  }));

test('proxies default to where their controllers rest, and read about the same', () =>
  withPlugin('vst3', (plugin) => {
    const defaults = new Map(plugin.paramInfos().map(({ id, defaultValue }) => [id, defaultValue]));
    for (const [controller, rest] of Object.entries({
      1: 0,
      7: 127,
      10: 64,
      11: 127,
      64: 0,
      74: 64,
      129: 8192,
      130: 0,
    })) {
      const id = 1_003_000 + Number(controller);
      assertNear(defaults.get(id), rest, 1e-9);
      assertNear(plugin.get(id), rest, rest > 127 ? 12 : 0.1);
    }
  }));

test("writing back all proxies' readings, an older project's or the defaults plays no MIDI", () => {
  const take = { format: 'vst3', state: play({ params: { 'part1.solo': 1 }, frames: 0 }).state, frames: 3000 };
  const proxies = withPlugin('vst3', (plugin) =>
    plugin
      .paramInfos()
      .filter(({ id }) => id >= 1_000_000)
      .map((info) => ({ ...info, reading: plugin.get(info.id) })),
  );
  const expected = play({ ...take, events: noteEvents(60, 0, 2000) });
  for (const valueOf of [({ reading }) => reading, ({ max }) => (max * 11.5) / 16383, (info) => info.defaultValue]) {
    const written = proxies.map((info) => ({ frame: 512, param: info.id, value: valueOf(info), single: true }));
    const { left, state } = play({ ...take, events: [...noteEvents(60, 0, 2000), ...written] });
    assertSameSound(left, expected.left);
    assertSameBytes(state, expected.state);
  }
});

test('registered parameters that share a frame arrive whole, however the host orders its queues', () => {
  const controls = (...pairs) => pairs.map((pair) => ({ midi: [0xb0, ...pair] }));
  const bendRange = controls([101, 0], [100, 0], [6, 12]);
  const both = [...bendRange, ...controls([101, 0], [100, 2], [6, 64 + 3], [101, 127], [100, 127])];
  for (const [events, key, habits] of [
    [bendRange.toReversed(), 48],
    [both, 48 + 3],
    [both, 48 + 3, [Habit.QueuePerPoint]],
  ]) {
    const song = [...events, { frame: 50, midi: [0xe0, 0, 0] }, ...noteEvents(60, 100, 6000)];
    assertKey(play({ format: 'vst3', habits, sysex: BANK, frames: 6000, events: song }).left.subarray(2000), key);
  }
});

test("the controller's late copy of an automated value does not reach the sound", () =>
  withPlugin('vst3', (plugin) => {
    plugin
      .activate()
      .run(64, [
        { sysex: BANK },
        { frame: 1, param: 'part1.voice', value: 3 },
        { frame: 2, param: 'part1.voice', value: 8 },
      ]);
    plugin.set({ 'part1.voice': 3 });
    keyAfter(plugin, [], 48 + 8);
  }));

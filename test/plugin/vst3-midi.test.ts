// VST3 passes controllers as changes of hidden parameters.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertKey, assertSameSound, BANK, sineVoice, voiceDump } from './fixtures';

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

test('after a restore, the program that the host was shown is no program change, unless the song is playing', () => {
  for (const [transport, key] of [
    ['stop', 48 + 5 + 12],
    ['play', 48],
  ]) {
    withPlugin('vst3', (plugin) => {
      plugin.activate().load(onVoice5);
      keyAfter(
        plugin,
        [{ transport }, { param: PROGRAM_ON_CHANNEL_1, value: Math.round(plugin.get(PROGRAM_ON_CHANNEL_1)) }],
        key,
      );
    });
  }
});

test("the controller's state brings back the program that the host was shown", () => {
  const [state, controllerState] = withPlugin('vst3', (plugin) => {
    plugin.activate().run(64, [{ sysex: BANK }, { frame: 1, midi: [0xc0, 9] }]);
    plugin.run(64, [
      { param: 'part1.voice', value: 5 },
      { param: 'voice1.octave', value: 1 },
    ]);
    return [plugin.save(), plugin.saveController()];
  });
  withPlugin('vst3', (plugin) => {
    assert(plugin.activate().load(state) && plugin.loadController(controllerState));
    assert(!plugin.loadController(controllerState.subarray(0, -1)));
    assert.equal(Math.round(plugin.get(PROGRAM_ON_CHANNEL_1)), 9);
    keyAfter(plugin, [{ transport: 'stop' }, { midi: [0xc0, 9] }], 48 + 5 + 12);
  });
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

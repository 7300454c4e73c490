// What hosts do around notes: rates, resets, the transport, latency and silence.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { Expression, MidiStyle, Mode } from '../../dsp/protocol';
import { FORMATS, noteEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { assertFallsSilent, assertKey, assertNear, assertSameSound, BANK, peak, RATE, rms, SINE } from './fixtures';

const HELD = [0, 1, 5].flatMap((channel) => [
  { midi: [0xb0 | channel, 64, 127] },
  { frame: 1, midi: [0x90 | channel, 60 + channel, 100] },
]);
const onAllChannels = (controller) =>
  Array.from({ length: 16 }, (_, channel) => ({ midi: [0xb0 | channel, controller, 0] }));
const STOPS = {
  'all sound off': (plugin) => plugin.run(64, onAllChannels(120)),
  'all notes off': (plugin) => plugin.run(64, onAllChannels(123)),
  'a reset': (plugin) => plugin.reset(),
  'a transport stop': (plugin) => plugin.run(64, [{ transport: 'stop' }]),
};

for (const format of FORMATS) {
  describe(`${format} playing`, () => {
    test('a rate that cannot be played is refused', () =>
      withPlugin(format, (plugin) => {
        for (const sampleRate of [0, 1e7, NaN]) assert.throws(() => plugin.activate({ sampleRate }), /refused/);
        assert(peak(plugin.activate().run(2000, noteEvents(60, 0, 1000)).left) > 0.01);
      }));

    test('the reported latency is the delay of a note', () => {
      const { left, latency } = play({
        format,
        sysex: SINE,
        keepLatency: true,
        frames: 3000,
        events: noteEvents(96, 1024, 3000),
      });
      const onset = left.findIndex((sample) => Math.abs(sample) > peak(left) / 1000) - 1024;
      assertNear(onset, latency, 32, 'the delay in frames');
    });

    test('an instance that plays nothing says so, and has a tail', () =>
      withPlugin(format, (plugin) => {
        assert.equal(plugin.activate().run(2048).silentFrames, 2048);
        assert.equal(plugin.run(2048, noteEvents(60, 0, 2000)).silentFrames, 0);
        assert(plugin.tail > 0);
      }));

    for (const [cause, stop] of Object.entries(STOPS)) {
      test(`${cause} ends all notes in the VZ style, in every mode and after a change of voice or mode`, () => {
        for (const mode of [Mode.Normal, Mode.Combination, Mode.Operation, Mode.Multi]) {
          for (const change of [[], [{ midi: [0xc0, 9] }], [{ param: 'settings.mode', value: (mode + 1) % 4 }]]) {
            withPlugin(format, (plugin) => {
              plugin
                .activate()
                .run(64, [
                  { sysex: BANK },
                  { param: 'settings.midiStyle', value: MidiStyle.Vz },
                  { frame: 1, midi: [0xc0, 1] },
                  { frame: 2, param: 'settings.mode', value: mode },
                ]);
              assert(peak(plugin.run(2000, HELD).left) > 0.01, `mode ${mode} is silent`);
              plugin.run(500, change);
              stop(plugin);
              assertFallsSilent(plugin, `mode ${mode}, ${JSON.stringify(change)}`);
            });
          }
        }
      });
    }

    test('notes played with the transport stopped go on sounding', () => {
      const events = [{ transport: 'stop' }, { frame: 1000, midi: [0x90, 60, 100] }];
      assertKey(play({ format, sysex: SINE, frames: RATE, events }).left.subarray(-4000), 60);
    });

    test("the format's own note events sound like MIDI", () => {
      const events = [
        { frame: 5, noteOn: { key: 62, channel: 3, noteId: 7 }, velocity: 45 / 127 },
        { frame: 2000, noteOff: { key: 62, channel: 3, noteId: 7 } },
      ];
      assertSameSound(
        play({ format, frames: 6000, events }).left,
        play({ frames: 6000, events: noteEvents(62, 5, 2000, 45, 3) }).left,
      );
    });
  });
}

describe('CLAP notes', () => {
  const two = [{ noteOn: { key: 60, noteId: 1 } }, { noteOn: { key: 72, channel: 2, noteId: 2 } }];
  const ended = ({ reports }) =>
    reports.filter(({ kind }) => kind === 'noteEnd').map(({ id, value }) => [id, value >> 7, value & 127]);

  test('an ID alone ends its note, and the end is reported', () => {
    for (const event of [{ noteOff: { noteId: 2 } }, { choke: { noteId: 2 } }]) {
      const take = play({ sysex: SINE, frames: RATE, events: [...two, { frame: 1000, ...event }] });
      assertKey(take.left.subarray(-4000), 60);
      assert.deepEqual(ended(take), [[2, 2, 72]]);
    }
  });

  test('a key without an ID that is struck again ends once, with its last note', () => {
    const events = [0, 1000, 1100].map((frame) => ({ frame, noteOn: { key: 60 } }));
    const take = play({ sysex: SINE, frames: RATE, events: [...events, { frame: 6000, noteOff: { key: 60 } }] });
    assert.deepEqual(ended(take), [[-1, 0, 60]]);
    assert(take.reports[0].frame >= 6000 - 512);
  });

  test('a note that came as MIDI has no end to report', () => {
    assert.deepEqual(ended(play({ sysex: SINE, frames: RATE, events: noteEvents(60, 0, 100) })), []);
  });

  test('a choke with no address ends every note at once, pedal or not', () => {
    const take = play({
      sysex: SINE,
      frames: 4000,
      events: [{ midi: [0xb0, 64, 127] }, ...two, { frame: 1000, choke: {} }],
    });
    assert.deepEqual(ended(take).sort(), [
      [1, 0, 60],
      [2, 2, 72],
    ]);
  });

  test('each expression reaches its note', () => {
    const params = { 'settings.mpe.on': 1 };
    const expressed = (expression, value, sound = { sysex: SINE }) =>
      play({
        ...sound,
        params,
        frames: 8000,
        events: [two[0], { frame: 100, expression, note: { noteId: 1 }, value }],
      });
    const steady = (samples) => samples.subarray(4000);
    const plain = rms(steady(expressed(Expression.Tuning, 0).left));
    assertKey(steady(expressed(Expression.Tuning, 3.5).left), 63.5);
    assertNear(rms(steady(expressed(Expression.Volume, 0.5).left)) / plain, 0.5, 0.02);
    const panned = expressed(Expression.Pan, 1);
    assert(rms(steady(panned.left)) < rms(steady(panned.right)) / 10);
    assert.notDeepEqual(expressed(Expression.Brightness, 1, {}).left, expressed(Expression.Brightness, 0, {}).left);
  });
});

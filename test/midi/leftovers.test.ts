// No state outlives its cause.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { Expression, MidiStyle } from '../../dsp/protocol';
import { noteEvents, withPlugin } from '../../harness/plugin/plugin';
import { boardParams } from '../patchboard/support';
import { Sound, assertBelow, assertNear } from '../support/measure';
import { RATE, VZ_MIDI, bend, control, midi, note, set, take, withAreas, withVoice } from '../engine/rig';
import { QUARTER_UP, SINE, controls, inEachFormat, on, registered, universal } from './support';

const STYLES = [{}, { ...VZ_MIDI, 'settings.mpe.on': 1 }];
const start = (seconds, key, noteId) => ({ frame: seconds * RATE, noteOn: { key, noteId }, velocity: 1 });
const stop = (seconds, key, noteId) => ({ frame: seconds * RATE, noteOff: { key, channel: 0, noteId } });
const express = (seconds, expression, noteId, value) => ({
  frame: seconds * RATE,
  expression,
  note: { noteId },
  value,
});
const LEGATO = [start(0, 72, 1), start(0.1, 84, 2), stop(0.3, 84, 2), stop(0.5, 72, 1)];

const OSCILLATOR_GATE = boardParams(['osc1Sine > envelope', 'envelope > output1'], {
  'osc1.frequency': '1000 Hz',
  'osc1.tracking': 100,
  'envelope.attack': 0,
  'envelope.onTime': 0,
  'envelope.decay': 0,
});

test('each key of a SOLO legato ends once, when it can no longer sound', () => {
  for (const style of STYLES) {
    const { reports } = take(withVoice({}, { ...style, 'part1.solo': 1 }), 0.7, LEGATO);
    const ends = reports.filter(({ kind }) => kind === 'noteEnd');
    assert.deepEqual(
      ends.map(({ id }) => id),
      [2, 1],
    );
    assert(ends[1].frame >= 0.5 * RATE - 512);
  }
});

inEachFormat(({ format, play, heard, assertPitch }) => {
  test('a SOLO legato note has the expressions of its own key, also on the way back', () => {
    const expressions = [
      express(0.01, Expression.Tuning, 1, 3),
      express(0.01, Expression.Volume, 1, 0.5),
      express(0.01, Expression.Pan, 1, 0),
      express(0.2, Expression.Tuning, 1, 5),
    ];
    for (const style of STYLES) {
      const { left, right } = play(withVoice({}, { ...style, 'part1.solo': 1 }), 0.5, LEGATO, expressions);
      for (const side of [left, right]) assertNear(side.db(84, 0.2, 0.3), 0, 0.05);
      assertNear(left.db(77, 0.4, 0.5), -3.01, 0.05);
      assertBelow(right.db(77, 0.4, 0.5), -60);
    }
  });

  test('a SOLO legato note takes the bend of its own channel', () => {
    const solo = withVoice({}, { 'part1.solo': 1, 'settings.mpe.on': 1 });
    assertPitch(64, solo, bend(0, QUARTER_UP, 1), on(1, 60), on(0, 64, 0.05));
    assertPitch(72, solo, on(1, 60), on(2, 64, 0.05, 0.1), bend(0.07, QUARTER_UP, 1));
  });

  test("a member's bend ends when MPE is switched off, and a plain one when it is switched on", () => {
    for (const style of [{}, VZ_MIDI]) {
      const switchTo = (value) => [bend(0, QUARTER_UP, 1), on(1, 60), set(0.05, 'settings.mpe.on', value)];
      assertPitch(60, withVoice({}, { ...style, 'settings.mpe.on': 1 }), switchTo(0));
      assertPitch(60, withVoice({}, style), switchTo(1));
    }
  });

  test('the bend and volume of a channel that is no longer heard end with it', () => {
    for (const style of [{}, VZ_MIDI]) {
      const events = [bend(0, 0), control(0, 7, 0), set(0.05, 'settings.channel', 2), on(1, 60, 0.1)];
      assert.deepEqual(heard(withVoice({}, style), events), [60]);
    }
  });

  test('a change to the VZ style ends what only the modern one could undo', () => {
    const modern = [registered(0, 0, 2, 70), note(60, 0.001, 0.02), controls(0.01, 0, [66, 127], [11, 0], [10, 127])];
    const events = [modern, universal(0, 0x7f, 0x7f, 4, 4, 0, 66), set(0.05, 'settings.midiStyle', MidiStyle.Vz)];
    assert.deepEqual(heard(SINE, events, note(72, 0.1)), [72]);
    assert.deepEqual(heard(withAreas([]), events, note(72, 0.1)), [72]);
  });

  const ENDINGS = {
    'a reset': (plugin) => plugin.reset(),
    deactivation: (plugin) => (plugin.deactivate(), plugin.activate()),
    'a loaded state': (plugin, state) => assert(plugin.load(state)),
  };
  for (const [cause, end] of Object.entries(ENDINGS)) {
    test(`${cause} ends all that the channels held`, () => {
      const { state } = play(withVoice({}, { 'part1.portamento.time': 60 }), 0.001);
      withPlugin(format, (plugin) => {
        plugin.load(state);
        plugin.activate().run(
          RATE / 10,
          [
            [control(0, 126, 0), registered(0.001, 0, 2, 70), registered(0.002, 0, 0, 12), note(60, 0.01, 0.05)],
            [controls(0.02, 0, [7, 20], [11, 20], [10, 0], [1, 127], [64, 127], [66, 127]), bend(0.02, 0)],
            [midi(0.02, 0xd0, 127), universal(0, 0x7f, 0x7f, 4, 1, 0, 10)],
          ].flat(2),
        );
        end(plugin, state);
        const events = [control(0, 6, 24), bend(0.001, 16383), ...note(70, 0.002, 0.4), ...note(70 - 12, 0.35, 0.4)];
        const sound = new Sound(plugin.run(0.8 * RATE, events).right);
        assert.deepEqual(sound.keys(0.05), [72]);
        assertNear(sound.db(72, 0.1, 0.35), 0, 0.05);
        assertBelow(sound.peak(0.7, 0.8), 1e-4);
      });
    });
  }

  test('a key that is down through a loaded state sounds until it is let go', () =>
    withPlugin(format, (plugin) => {
      plugin.activate().run(4800, [{ sysex: SINE.sysex }, ...note(72, 0.01)]);
      plugin.load(plugin.save());
      const sound = new Sound(plugin.run(RATE / 2, noteEvents(72, 0, RATE / 5).slice(1)).left);
      assertNear(sound.db(72, 0.05, 0.2), 0, 0.05);
      assertBelow(sound.peak(0.4, 0.5), 1e-4);
    }));

  test('a state from before the setting has the VZ style, and a new instance the modern one', () =>
    withPlugin(format, (plugin) => {
      assert.equal(plugin.get('settings.midiStyle'), MidiStyle.Modern);
      plugin.load(gunzipSync(readFileSync(new URL('../compatibility/state-1.gz', import.meta.url))));
      assert.equal(plugin.get('settings.midiStyle'), MidiStyle.Vz);
    }));

  test("the patchboard's gate is open while a key or a pedal holds a note, and no longer", () => {
    const isOpen = (params, ...events) =>
      play({ params: { ...OSCILLATOR_GATE, ...params } }, 0.4, events).left.peak(0.3, 0.4) > 0.01;
    const short = on(1, 60, 0, 0.1);
    const multi = { 'settings.mode': 3 };
    for (const params of [{}, multi]) {
      for (const pedal of [64, 66]) {
        const down = control(0.05, pedal, 127, 1);
        assert(isOpen(params, short, down, control(0.15, 123, 0, 1)));
        assert(!isOpen(params, short, control(0.05, pedal, 127, 0)), "another channel's pedal");
        for (const number of [pedal, 120, 121]) assert(!isOpen(params, short, down, control(0.15, number, 0, 1)));
      }
    }
    assert(!isOpen({ ...multi, ...VZ_MIDI }, short, control(0.05, 64, 127, 0)));
    assert(isOpen({}, note(60, 0, 0.105), note(60, 0.1)), 'an overlap');
    assert(isOpen({}, on(0, 60), short, control(0.15, 120, 0, 1)));
    assert(
      !isOpen({}, note(60), set(0.05, 'settings.mode', 3), set(0.06, 'settings.channel', 5), midi(0.1, 0x80, 60, 0)),
    );
  });

  test('the patchboard follows a SOLO note back, and a retuned key', () => {
    const hz = (params, ...events) =>
      play({ params: { ...OSCILLATOR_GATE, ...params } }, 0.3, events).left.hz(0.2, 0.3);
    assertNear(hz({ 'part1.solo': 1 }, note(60), note(72, 0.05, 0.1)), 1000, 1);
    assertNear(hz({ ...VZ_MIDI, 'part1.solo': 1 }, note(60), note(72, 0.05, 0.1)), 2000, 2, 'as old projects play');
    assertNear(hz({}, note(60), universal(0.1, 0x7f, 0x7f, 8, 2, 0, 1, 60, 72, 0, 0)), 2000, 2);
  });
});

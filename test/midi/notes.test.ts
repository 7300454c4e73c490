// Pedals, mode messages, overlapping and empty notes, and the transport, in the modern style.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertBelow, assertNear } from '../support/measure';
import { MODULE_PEAK } from '../support/vz-laws';
import { RATE, VZ_MIDI, control, midi, note, ringing, set, withAreas, withOperation, withVoice } from '../engine/rig';
import { SINE, inEachFormat, on } from './support';

const SOLO = withVoice({}, { 'part1.solo': 1 });
const LONG_TAIL = withVoice({ modules: [{ envelope: ringing(5) }] });
const off = (seconds, key) => midi(seconds, 0x80, key, 0);
const withId = (noteId, from, to, offId = noteId) => [
  { frame: from * RATE, noteOn: { key: 72, noteId }, velocity: 1 },
  { frame: to * RATE, noteOff: { key: 72, channel: 0, noteId: offId } },
];

inEachFormat(({ play, heard }) => {
  test('sostenuto holds the keys that were down as it was pressed, and no others', () => {
    const played = [
      note(60, 0, 0.1),
      note(62, 0, 0.02),
      control(0.05, 66, 127),
      note(64, 0.06, 0.1),
      on(1, 67, 0, 0.1),
    ];
    assert.deepEqual(heard(SINE, played), [60]);
    assert.deepEqual(heard(SINE, played, control(0.08, 66, 100)), [60], 'a pedal that moves while down');
    assert.deepEqual(heard(SINE, played, note(60, 0.12, 0.16)), [60], 'the key struck again');
    assert.deepEqual(heard(SINE, played, control(0.15, 66, 0)), []);
    assert.deepEqual(heard(SINE, played, control(0.12, 64, 127), control(0.15, 66, 0)), [60]);
    assert.deepEqual(heard(SINE, played, control(0.07, 64, 127), control(0.15, 64, 0)), [60]);
    assert.deepEqual(heard(withAreas([{ notes: 4 }]), played), [60]);
  });

  test("a pedal holds its own channel's notes", () => {
    assert.deepEqual(heard(SINE, control(0, 64, 127, 1), on(0, 60, 0, 0.05), on(1, 64, 0, 0.05)), [64]);
  });

  test('All Notes Off and the mode messages leave what a pedal holds, and other channels', () => {
    for (const number of [123, 124, 125, 126, 127]) {
      const held = (pedal) => [
        note(60),
        note(62, 0, 0.05),
        on(1, 64),
        control(0.01, pedal, 127),
        control(0.1, number, 0),
      ];
      assert.deepEqual(heard(SINE, held(64)), [60, 62, 64]);
      assert.deepEqual(heard(SINE, held(66)), [60, 62, 64]);
      assert.deepEqual(heard(SINE, held(64), control(0.15, 64, 0)), [64]);
    }
  });

  test('All Sound Off silences its channel under both pedals, tails too', () => {
    const pedals = [control(0.01, 64, 127), control(0.01, 66, 127)];
    assert.deepEqual(heard(LONG_TAIL, note(60), note(62, 0, 0.05), on(1, 64), pedals, control(0.1, 120, 0)), [64]);
    const moved = [on(3, 60), set(0.05, 'settings.channel', 1), control(0.1, 120, 0)];
    assert.deepEqual(heard(LONG_TAIL, moved), [], 'a note from before a change of channel');
  });

  test('Mono and Poly switch their own channel, until SOLO is edited', () => {
    const chords = [on(0, 60, 0.01), on(0, 62, 0.02), on(1, 70, 0.03), on(1, 72, 0.04)];
    assert.deepEqual(heard(SINE, control(0, 126, 1, 1), chords), [60, 62, 72]);
    assert.deepEqual(heard(SINE, control(0, 126, 1, 1), chords, midi(0.1, 0x81, 72, 0)), [60, 62, 70]);
    assert.deepEqual(heard(SINE, control(0, 126, 1, 0), control(0, 126, 1, 1), chords), [62, 72]);
    assert.deepEqual(heard(SOLO, control(0, 127, 0, 0), chords), [60, 62, 72]);
    assert.deepEqual(heard(SINE, control(0, 127, 0, 0), set(0.005, 'part1.solo', 1), chords), [72]);
  });

  test('a note-off within 30 ms of a repeated strike belongs to the older note', () => {
    for (const setup of [SINE, SOLO, withAreas([])]) {
      for (const overlap of [0, 0.003, 0.029]) {
        const { left } = play(setup, 0.6, note(72), note(72, 0.1), off(0.1 + overlap, 72), off(0.4, 72));
        assertNear(left.db(72, 0.2, 0.4), 0, 0.05);
        assertBelow(left.peak(0.55, 0.6), 1e-4);
      }
    }
    assert.deepEqual(heard(SINE, note(72), note(72, 0.1), off(0.132, 72)), [], 'a later one ends both');
    assert.deepEqual(heard(SINE, note(72), note(72, 0.1), off(0.105, 72), off(0.11, 72)), [], 'so do two');
    assert.deepEqual(heard(SINE, note(72, 0, 0.09), note(72, 0.1, 0.11)), [], 'a short note after a whole one');
    assert.deepEqual(heard(withVoice({}, VZ_MIDI), note(72, 0, 0.103), note(72, 0.1)), [], 'the VZ style');
  });

  test('that note-off ends the older note where a velocity split kept it sounding', () => {
    const split = withOperation(
      { layout: '1+2', parts: [{}, {}] },
      {},
      { 'part1.velocitySplit.to': 64, 'part2.velocitySplit.from': 65 },
    );
    const { left, right } = play(split, 0.5, note(72, 0, 0.105, { velocity: 30 }), note(72, 0.1));
    assert.deepEqual([left.keys(0.2), right.keys(0.2)], [[], [72]]);
  });

  test('with note IDs, an overlap leaves one note at full level, also if the note-offs have none', () => {
    for (const offId of [1, -1]) {
      const { left } = play(LONG_TAIL, 0.4, withId(1, 0, 0.105, offId), withId(2, 0.1, 1));
      assertNear(left.db(72, 0.2, 0.4), 0, 0.05);
    }
  });

  test('a note of no length sounds its whole attack, and ends', () => {
    for (const attack of [99, 70]) {
      const setup = withVoice({ modules: [{ envelope: ringing(70, attack) }] });
      for (const events of [note(96, 0.01, 0.01), note(96, 0.01, 0.0101), withId(1, 0.01, 0.01)]) {
        const { left } = play(setup, 0.4, events);
        assert(left.peak() > 0.85 * MODULE_PEAK, `the peak is ${left.peak()} at rate ${attack}`);
        assertBelow(left.peak(0.35, 0.4), 1e-4);
      }
    }
    assert.equal(play(withVoice({}, VZ_MIDI), 0.1, note(96, 0.01, 0.01)).left.peak(), 0, 'the VZ style');
  });

  test('stopping the transport leaves the keys and the pedal with the player', () => {
    const held = [control(0, 64, 127), note(60, 0, 0.02), note(64), { frame: 0.05 * RATE, transport: 'stop' }];
    assert.deepEqual(heard(SINE, held, note(67, 0.1, 0.12)), [60, 64, 67]);
    assert.deepEqual(heard(SINE, held, control(0.1, 64, 0), off(0.1, 64)), []);
    assert.deepEqual(heard(SINE, held, control(0.05, 64, 0), control(0.05, 123, 0)), [], 'what hosts send with a stop');
  });
});

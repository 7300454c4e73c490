// Volume, expression, pan, pressure and the registered parameters in the modern style.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Expression } from '../../dsp/protocol';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { volumeDb } from '../support/vz-laws';
import { VZ_MIDI, bend, control, dump, midi, note, set, withAreas, withOperation, withVoice } from '../engine/rig';
import { GM_ON, SINE, controls, inEachFormat, on, registered, universal, volumeLawDb } from './support';

const PRESSURE_BENDS = withOperation({ parts: [{ aftertouch: { sensitivity: 99, targets: ['pitchUp'] } }] }, {});
const WHEEL_BENDS = withOperation({ parts: [{ wheel1: { sensitivity: 99, targets: ['pitchUp'] } }] }, {});
const PAIR = [on(0, 60), on(5, 72)];
const FULL_UP = bend(0.01, 16383);

inEachFormat(({ play, heard, assertPitch }) => {
  const levelDb = (setup, ...events) => play(setup, 0.3, note(72), events).left.db(72, 0.15, 0.3);

  test('CC 7 and CC 11 each follow 40 log10, and multiply', () => {
    for (const number of [7, 11]) {
      assertNear(levelDb(SINE, control(0, number, 64)), -11.9, 0.03);
      for (const value of [1, 100, 127]) assertNear(levelDb(SINE, control(0, number, value)), volumeLawDb(value), 0.03);
      assert.equal(play(SINE, 0.1, control(0, number, 0), note(72)).left.peak(), 0);
    }
    assertNear(levelDb(SINE, control(0, 7, 100), control(0.02, 11, 50)), volumeLawDb(100) + volumeLawDb(50), 0.03);
    const deaf = withVoice({}, { 'settings.volumeIn': 0 });
    assertNear(levelDb(deaf, control(0, 7, 10), control(0, 11, 64)), volumeLawDb(64), 0.03);
  });

  test('a jump of volume or pan makes no click', () => {
    const { left } = play(SINE, 0.4, note(57), control(0.1, 11, 20), control(0.2, 11, 127), control(0.3, 10, 127));
    assertBelow(left.clickDb(0.05, 0.4), -35, 'the click');
  });

  test('a low byte refines its controller until the next high byte', () => {
    assertNear(levelDb(SINE, controls(0, 0, [7, 10], [39, 64])), volumeLawDb(10.5), 0.03);
    assertNear(levelDb(SINE, controls(0, 0, [11, 10], [43, 64], [11, 12])), volumeLawDb(12), 0.03);
    assertNear(levelDb(SINE, controls(0, 0, [7, 127], [39, 127])), 0, 0.02);
    assertPitch(60 + (12 * 32.75) / 127, WHEEL_BENDS, note(60), controls(0, 0, [1, 32], [33, 96]));
  });

  test('CC 10 pans at constant power, with 64 in the middle', () => {
    for (const value of [0, 1, 32, 64, 100, 127]) {
      const { left, right } = play(SINE, 0.2, control(0, 10, value), note(72));
      const angle = ((Math.max(value - 1, 0) / 126) * Math.PI) / 2;
      assertNear(10 ** (left.db(72, 0.1, 0.2) / 20), Math.SQRT2 * Math.cos(angle), 0.005);
      assertNear(10 ** (right.db(72, 0.1, 0.2) / 20), Math.SQRT2 * Math.sin(angle), 0.005);
    }
    const { left, right } = play(withAreas([]), 0.35, control(0, 10, 127), note(72));
    assert.deepEqual([left.keys(0.05), right.keys(0.05)], [[], [72]], 'an area of the left side');
  });

  test("in OMNI a channel's controllers reach its own notes alone", () => {
    for (const silencer of [midi(0.01, 0xb5, 7, 0), control(0.01, 11, 0, 5), control(0.01, 10, 127, 5)])
      assert.deepEqual(heard(SINE, PAIR, silencer), [60]);
    assert.deepEqual(heard(SINE, PAIR, bend(0.01, 0, 5)), [60, 70]);
    assert.deepEqual(heard(WHEEL_BENDS, PAIR, control(0.01, 1, 127, 5)), [60, 84]);
    assert.deepEqual(heard(PRESSURE_BENDS, PAIR, midi(0.01, 0xd5, 127)), [60, 84]);
    assert.deepEqual(heard(SINE, PAIR, FULL_UP, bend(0.01, 0, 5), control(0.02, 121, 0, 5)), [62, 72]);
  });

  test('key pressure needs no MPE, and ends with its note', () => {
    const pressed = [note(60), note(65, 0, 0.1), midi(0.05, 0xa0, 65, 127)];
    assertNear(play(PRESSURE_BENDS, 0.1, pressed).left.db(77, 0.06, 0.1), 0, 0.1);
    assert.deepEqual(heard(PRESSURE_BENDS, pressed, note(65, 0.12)), [60, 65]);
  });

  test('RPN 0 sets the bend range in semitones and cents, for its channel, until the range is edited', () => {
    assertPitch(72, SINE, registered(0, 0, 0, 12), note(60), FULL_UP);
    assertPitch(63.5, SINE, note(60), FULL_UP, registered(0.02, 0, 0, 3, 50));
    assertPitch(62, SINE, registered(0, 1, 0, 12), note(60), FULL_UP);
    assertPitch(67, withAreas([]), registered(0, 0, 0, 7), note(60), FULL_UP);
    assertPitch(67, withVoice({}, { 'settings.totalBend.on': 1 }), registered(0, 0, 0, 7), note(60), FULL_UP);
    assertPitch(65, SINE, registered(0, 0, 0, 12), note(60), FULL_UP, set(0.05, 'part1.bend.range', 5));
  });

  test('RPN 1 and 2 tune, also under a held note', () => {
    assertPitch(60.5, SINE, registered(0, 0, 1, 96), note(60, 0.01));
    assertPitch(59 + 100 / 8192, SINE, note(60), registered(0.05, 0, 1, 0, 100));
    assertPitch(55.25, SINE, note(60), registered(0.05, 0, 2, 59, 99), registered(0.06, 0, 1, 80));
    assert.deepEqual(heard(SINE, PAIR, registered(0.01, 5, 2, 76)), [60, 84]);
  });

  test('parameters that share a frame are all taken', () => {
    const atOnce = [registered(0, 0, 0, 12), registered(0, 0, 2, 66), controls(0, 0, [101, 127], [100, 127])];
    assertPitch(
      74,
      SINE,
      atOnce.flat().map((event) => ({ ...event, frame: 0 })),
      note(60),
      FULL_UP,
    );
  });

  test('data entry does nothing before an RPN, after the null RPN, an NRPN or a reset of the controllers', () => {
    assertPitch(60, SINE, control(0, 6, 70), note(60));
    // prettier-ignore
    for (const deselect of [[[101, 127], [100, 127]], [[99, 0], [98, 2]], [[121, 0]], [[101, 1]]])
      assertPitch(62, SINE, registered(0, 0, 2, 66), controls(0.01, 0, ...deselect, [6, 70], [96, 0]), note(60));
  });

  test('increment and decrement step by a cent, a fine step or a semitone', () => {
    const steps = (number, count) => controls(0.02, 0, ...Array(count).fill([number, 0]));
    assertPitch(63.03, SINE, registered(0, 0, 0, 2, 98), steps(96, 5), note(60), FULL_UP);
    assertPitch(61.95, SINE, controls(0, 0, [101, 0], [100, 0]), steps(97, 5), note(60), FULL_UP);
    assertPitch(60 + 100 / 8192, SINE, registered(0, 0, 1, 64), steps(96, 100), note(60));
    assertPitch(57, SINE, registered(0, 0, 2, 64), steps(97, 3), note(60));
  });

  test('Reset All Controllers resets what RP-015 lists, and keeps volume, pan, tuning and the bend range', () => {
    const { left, right } = play(
      PRESSURE_BENDS,
      0.5,
      [registered(0, 0, 0, 12), registered(0.001, 0, 2, 65), note(64, 0, 0.05), note(72)],
      controls(0.01, 0, [7, 100], [10, 0], [11, 20], [1, 127], [64, 127], [66, 127]),
      [bend(0.01, 0), midi(0.01, 0xd0, 60), midi(0.01, 0xa0, 72, 127)],
      control(0.1, 121, 0),
    );
    assert.deepEqual([left.keys(0.2), right.keys(0.2)], [[73], []]);
    assertNear(left.db(73, 0.2, 0.5), volumeLawDb(100) + decibels(Math.SQRT2), 0.03);
    assertPitch(72, SINE, registered(0, 0, 0, 12), control(0.005, 121, 0), note(60), FULL_UP);
  });

  test('master volume and tuning reach every channel', () => {
    assertNear(levelDb(SINE, universal(0, 0x7f, 0x7f, 4, 1, 0, 64)), volumeLawDb(64), 0.03);
    assertPitch(62.5, SINE, on(3, 60), universal(0.01, 0x7f, 0x7f, 4, 3, 0, 96), universal(0, 0x7f, 0x7f, 4, 4, 0, 66));
  });

  test('the GM, GM 2, GS and XG resets end the notes and all that was set', () => {
    const resets = [
      dump(0.1, GM_ON),
      dump(0.1, GM_ON.slice(1, -1)),
      universal(0.1, 0x7e, 0, 9, 3),
      universal(0.1, 0x41, 0x10, 0x42, 0x12, 0x40, 0, 0x7f, 0, 0x41),
      universal(0.1, 0x43, 0x10, 0x4c, 0, 0, 0x7e, 0),
    ];
    const before = [
      [registered(0, 0, 2, 70), controls(0.001, 0, [7, 90], [10, 20], [126, 0]), FULL_UP, note(60, 0.01)],
      [universal(0, 0x7f, 0x7f, 8, 2, 0, 1, 72, 80, 0, 0), universal(0, 0x7f, 0x7f, 4, 1, 0, 64)],
    ];
    for (const reset of resets) {
      const { left } = play(SINE, 0.5, before, reset, note(72, 0.11), note(76, 0.11));
      assert.deepEqual(left.keys(0.2), [72, 76]);
      assertNear(left.db(72, 0.2, 0.5), 0, 0.03);
    }
    assert.deepEqual(heard(SINE, note(60), universal(0.1, 0x7e, 0x7f, 9, 2)), [60], 'GM System Off');
  });

  test('the VZ style has its own volume law, hears all channels as one, and ignores the rest', () => {
    const vz = withVoice({}, VZ_MIDI);
    assertNear(levelDb(vz, control(0, 7, 100, 5)), volumeDb(100), 0.05);
    const modernOnly = [
      [controls(0.01, 0, [11, 0], [10, 0], [66, 127], [39, 5], [0, 1]), midi(0.01, 0xa0, 72, 127)],
      [registered(0.02, 0, 2, 70), registered(0.03, 0, 6, 15), dump(0.04, GM_ON)],
      universal(0.04, 0x7f, 0x7f, 8, 2, 0, 1, 72, 80, 0, 0),
    ];
    const sound = (events) => play(vz, 0.2, note(72, 0, 0.1), events).right.samples;
    const plain = sound([]);
    assertBelow(Math.max(...sound(modernOnly).map((sample, i) => Math.abs(sample - plain[i]))), 1e-4);
  });

  test("a host's note expressions need no switch", () => {
    const tune = { frame: 100, expression: Expression.Tuning, note: { noteId: 1, key: 60, channel: 0 }, value: 3.5 };
    assertPitch(63.5, SINE, { noteOn: { key: 60, noteId: 1 } }, tune);
  });
});

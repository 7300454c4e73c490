// MPE's configuration message, zones and manager channels, in the modern style.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertNear } from '../support/measure';
import { NUMBERED_BANK, bend, control, midi, note, program, set, withOperation, withVoice } from '../engine/rig';
import { QUARTER_UP, SINE, inEachFormat, on, registered, volumeLawDb } from './support';

const zone = (manager, members, seconds = 0) => registered(seconds, manager, 6, members);
const LOWER = zone(0, 15);
const bent = (channel, key) => [bend(0.02, QUARTER_UP, channel), on(channel, key, 0.03)];
const PAIR = [on(1, 60, 0.01), on(2, 65, 0.01)];

inEachFormat(({ play, heard, assertPitch }) => {
  test('the configuration message switches MPE on and off, from channel 1 or 16 only', () => {
    assertPitch(72, SINE, LOWER, bent(1, 60));
    assertPitch(72, SINE, zone(15, 15), bent(0, 60));
    assertPitch(60.5, SINE, LOWER, zone(0, 0, 0.01), bent(1, 60));
    assertPitch(60.5, SINE, zone(3, 5), bent(4, 60));
    assertPitch(72, SINE, LOWER, zone(15, 0, 0.01), bent(1, 60));
    assert.equal(play(SINE, 0.02, LOWER, zone(0, 0, 0.01)).params['settings.mpe.on'], 0);
  });

  test('the zones are saved with the project', () => {
    const { state, params } = play(SINE, 0.03, zone(0, 3), zone(15, 4, 0.01));
    assert.equal(params['settings.mpe.on'], 1);
    assert.deepEqual(heard({ state }, bent(3, 60), bent(11, 80), on(7, 100), bend(0.02, 0, 7)), [72, 92, 98]);
  });

  test('it sets the bend ranges to 2 and 48, and RPN 0 changes them for the zone', () => {
    const wide = withVoice({}, { 'part1.bend.range': 7, 'settings.mpe.bendRange': 12 });
    assertPitch(60 + 12 - 2, wide, LOWER, bent(1, 60), bend(0.05, 0, 0));
    assertPitch(
      60 + 6 - 5,
      SINE,
      LOWER,
      registered(0.005, 9, 0, 24),
      registered(0.01, 0, 0, 5),
      bent(1, 60),
      bend(0.05, 0),
    );
    assertPitch(72, SINE, LOWER, registered(0.005, 1, 0, 24), zone(0, 15, 0.01), bent(1, 60));
    assertPitch(63, SINE, LOWER, registered(0.005, 1, 0, 24), bent(1, 60), set(0.05, 'settings.mpe.bendRange', 12));
    assertPitch(60 + 2 + 0.5, SINE, LOWER, registered(0.005, 0, 2, 66), registered(0.01, 1, 1, 96), on(1, 60, 0.02));
  });

  test('two zones have their own managers and ranges, and the newer takes channels from the older', () => {
    const both = [zone(0, 7), registered(0.002, 1, 0, 24), zone(15, 7, 0.005)];
    assert.deepEqual(heard(SINE, both, bent(7, 60), bent(8, 80), bend(0.05, 0, 15)), [66, 90]);
    const shrunk = [zone(0, 15), zone(15, 10, 0.005), on(4, 60, 0.01), on(5, 80, 0.01)];
    assert.deepEqual(heard(SINE, shrunk, bend(0.05, 0, 0)), [58, 80]);
    assert.deepEqual(heard(SINE, both, zone(15, 0, 0.01), bent(7, 60), on(8, 80, 0.02), bend(0.05, 0, 8)), [66, 78]);
  });

  test('channels outside a zone go by the receive channel', () => {
    assert.deepEqual(heard(withVoice({}, { 'settings.channel': 1 }), zone(0, 2), PAIR, on(3, 70, 0.01)), [60, 65]);
    assert.deepEqual(heard(SINE, zone(0, 1), PAIR, control(0.02, 7, 0, 0)), [65]);
  });

  test("the manager's controllers, pedals and mode messages reach the zone, and a member's do not", () => {
    const { left } = play(SINE, 0.3, LOWER, PAIR, control(0.02, 7, 64, 0), control(0.02, 7, 0, 1));
    for (const key of [60, 65]) assertNear(left.db(key, 0.15, 0.3), volumeLawDb(64), 0.05);
    const short = [on(1, 60, 0.01, 0.1), on(2, 65, 0.01, 0.1)];
    for (const pedal of [64, 66]) {
      assert.deepEqual(heard(SINE, LOWER, short, control(0.05, pedal, 127, 0)), [60, 65]);
      assert.deepEqual(heard(SINE, LOWER, short, control(0.05, pedal, 127, 1)), []);
    }
    for (const number of [120, 123]) {
      assert.deepEqual(heard(SINE, LOWER, PAIR, control(0.05, number, 0, 0)), []);
      assert.deepEqual(heard(SINE, LOWER, PAIR, control(0.05, number, 0, 1)), [65]);
    }
    assertPitch(60, SINE, LOWER, bent(1, 60), control(0.05, 121, 0, 0));
    assertPitch(63, { sysex: NUMBERED_BANK }, LOWER, program(0.01, 3, 0), program(0.02, 9, 1), on(1, 60, 0.03));
  });

  test("pressure and slide reach a member's note, and from the manager all notes", () => {
    const pressureBends = withOperation({ parts: [{ aftertouch: { sensitivity: 99, targets: ['pitchUp'] } }] }, {});
    assert.deepEqual(heard(pressureBends, LOWER, PAIR, midi(0.05, 0xd1, 127)), [65, 72]);
    assert.deepEqual(heard(pressureBends, LOWER, PAIR, midi(0.05, 0xd0, 127)), [72, 77]);
    const shaped = withVoice({ lines: ['phase'], modules: [{ depth: 60 }, {}] });
    const thirdDb = (...events) => play(shaped, 0.3, LOWER, on(1, 60, 0.01), events).left.db(79.02, 0.15, 0.3);
    const brightened = thirdDb(control(0.02, 74, 100, 1));
    assert(Math.abs(brightened - thirdDb()) > 1);
    assertNear(thirdDb(control(0.02, 74, 100, 0)), brightened, 0.02);
    assertNear(thirdDb(control(0.02, 74, 100, 2)), thirdDb(), 0.02);
  });

  test('channels that join or leave a zone lose their notes and controllers, and the others play on', () => {
    assert.deepEqual(heard(SINE, LOWER, PAIR, zone(0, 1, 0.05)), [60]);
    assert.deepEqual(heard(SINE, LOWER, PAIR, zone(0, 15, 0.05)), [60, 65]);
    assert.deepEqual(
      heard(SINE, control(0, 64, 127), note(70, 0, 0.01), bend(0, 0, 1), zone(0, 15, 0.05), on(1, 60, 0.06)),
      [60],
    );
  });
});

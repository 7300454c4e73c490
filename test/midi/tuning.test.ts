// The MIDI Tuning Standard.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Refusal } from '../../dsp/protocol';
import { createEngine } from '../../lib/engine/node';
import { hasMidiTuning, loadTuning } from '../../lib/tuning/tuning';
import { assertBelow, assertNear, range } from '../support/measure';
import { dump, note, stateAfter, withAreas, withVoice } from '../engine/rig';
import { SINE, channelMask, controls, inEachFormat, on, pitchBytes, registered, universal } from './support';

const [LATER, NOW, ALL_DEVICES] = [0x7e, 0x7f, 0x7f];
const NO_CHANGE = [0x7f, 0x7f, 0x7f];
const NAME = [...Buffer.from('A tuning'.padEnd(16))];
const QUARTER_TONES = range(0, 127).map((key) => pitchBytes(60 + (key - 60) / 2));
const A_IS = (offset, others) => range(0, 11).map((pitchClass) => (pitchClass === 9 ? offset : others));

function withChecksum(...fields) {
  const bytes = [LATER, ALL_DEVICES, 8, ...fields].flat(Infinity);
  return [0xf0, ...bytes, bytes.reduce((sum, byte) => sum ^ byte), 0xf7];
}
const spoilt = (message) => message.with(-2, message.at(-2) ^ 1);
const oneKey = (seconds, key, semitones, device = ALL_DEVICES) =>
  universal(seconds, NOW, device, 8, 2, 0, 1, key, pitchBytes(semitones));
const A4 = note(69, 0.02);

inEachFormat(({ play, heard, assertPitch }) => {
  test('F0 7F 7F 08 02 00 01 45 45 40 00 F7 puts A4 at 452.9 Hz, at once and without a click', () => {
    const retune = dump(0.1, [0xf0, 0x7f, 0x7f, 0x08, 0x02, 0x00, 0x01, 0x45, 0x45, 0x40, 0x00, 0xf7]);
    const { left, state } = play(SINE, 0.3, note(69), retune);
    assertNear(left.hz(0.02, 0.1), 440, 0.05);
    assertNear(left.hz(0.105, 0.3), 452.9, 0.05);
    assertBelow(left.clickDb(0.05, 0.3), -45, 'the click');
    assertPitch(69.5, { state }, A4);
  });

  test('one message retunes several keys, and leaves those marked "no change"', () => {
    const keys = universal(
      0.05,
      NOW,
      ALL_DEVICES,
      8,
      7,
      3,
      9,
      3,
      60,
      pitchBytes(90),
      64,
      NO_CHANGE,
      67,
      pitchBytes(57),
    );
    assert.deepEqual(
      heard(
        SINE,
        oneKey(0, 64, 65),
        [60, 64, 67, 72].map((key) => note(key)),
        keys,
      ),
      [57, 65, 72, 90],
    );
  });

  test('the forms that are not real-time wait for the next note', () => {
    const messages = [
      universal(0.05, LATER, ALL_DEVICES, 8, 7, 0, 0, 1, 69, pitchBytes(69.25)),
      universal(0.05, LATER, ALL_DEVICES, 8, 8, channelMask([0]), A_IS(64 + 25, 64)),
      universal(0.05, LATER, ALL_DEVICES, 8, 9, channelMask([0]), A_IS([80, 0], [64, 0])),
      dump(0.05, withChecksum(1, 0, NAME, QUARTER_TONES.with(69, pitchBytes(69.25)))),
    ];
    for (const message of messages) {
      assertPitch(69, SINE, A4, message, oneKey(0.06, 10, 10));
      assertPitch(69.25, SINE, message, note(69, 0.06));
    }
  });

  test('dumps retune all keys: plain, with a bank, by the octave, bare and in pieces', () => {
    const plain = withChecksum(1, 5, NAME, QUARTER_TONES);
    assertPitch(64.5, SINE, dump(0, plain), A4);
    assertPitch(64.5, SINE, dump(0, plain.slice(1, -1)), A4);
    assertPitch(
      64.5,
      SINE,
      [0, 3, 6, 200].map((from, i, cuts) => dump(i / 1000, plain.slice(from, cuts[i + 1]))),
      A4,
    );
    assertPitch(64.5, withAreas([]), dump(0, withChecksum(4, 2, 5, NAME, QUARTER_TONES)), A4);
    assertPitch(
      70,
      SINE,
      oneKey(0, 69, 70),
      dump(0.01, withChecksum(1, 0, NAME, QUARTER_TONES.with(69, NO_CHANGE))),
      A4,
    );
    assertPitch(68.36, SINE, dump(0, withChecksum(5, 0, 0, NAME, A_IS(0, 64))), A4);
    assertPitch(
      57 + 8191 / 8192,
      SINE,
      dump(0, withChecksum(6, 0, 0, NAME, A_IS([127, 127], [64, 0]))),
      note(57, 0.01),
    );
  });

  test('scale/octave tuning reaches the channels of its mask, and replaces the last', () => {
    const flatA = (seconds, channels) =>
      universal(seconds, NOW, ALL_DEVICES, 8, 9, channelMask(channels), A_IS([0, 0], [64, 0]));
    const keys = [on(0, 57), on(7, 69), on(8, 81), on(15, 93), on(15, 96)];
    assert.deepEqual(heard(SINE, keys, flatA(0.05, [7, 15])), [57, 68, 81, 92, 96]);
    assertPitch(69.63, SINE, A4, flatA(0, [0]), universal(0.05, NOW, 0, 8, 8, channelMask([0]), A_IS(127, 64)));
    assertPitch(68, withVoice({}, { 'settings.mpe.on': 1 }), flatA(0, [0]), on(4, 69, 0.01));
  });

  test('RPN 3 and 4 give a channel one of the tuning programs that were sent', () => {
    const sent = [0, 1].map((bank) =>
      universal(0, LATER, ALL_DEVICES, 8, 7, bank, 4, 1, 69, pitchBytes(80 + 10 * bank)),
    );
    const chosen = [registered(0.05, 1, 3, 4), registered(0.05, 2, 3, 100)];
    assert.deepEqual(
      heard(
        SINE,
        sent,
        [0, 1, 2].map((channel) => on(channel, 69, 0.01)),
        chosen,
      ),
      [69, 80, 90],
    );
    assertPitch(
      90,
      SINE,
      sent,
      registered(0, 0, 3, 4),
      registered(0.005, 0, 4, 1),
      controls(0.01, 0, [100, 3], [6, 4]),
      A4,
    );
  });

  test('the device ID is the receive channel less one, or any in OMNI', () => {
    const third = withVoice({}, { 'settings.channel': 3 });
    assertPitch(70, third, oneKey(0, 69, 70, 2), on(2, 69, 0.01));
    assertPitch(69, third, oneKey(0, 69, 70, 3), on(2, 69, 0.01));
    assertPitch(70, SINE, oneKey(0, 69, 70, 0x10), A4);
    assertPitch(69, withVoice({}, { 'settings.exclusive': 0 }), oneKey(0, 69, 70), A4);
  });

  test('a damaged message changes nothing and gets no answer, but the first form of dump may have any checksum', () => {
    const damaged = [
      dump(0, spoilt(withChecksum(4, 0, 0, NAME, QUARTER_TONES))),
      dump(0, withChecksum(1, 0, NAME, QUARTER_TONES.slice(1))),
      universal(0, NOW, ALL_DEVICES, 8, 2, 0, 2, 69, pitchBytes(70)),
    ];
    const { left, sysex } = play(SINE, 0.2, damaged, A4);
    assertNear(left.hz(0.1, 0.2), 440, 0.05);
    assert.deepEqual(sysex, []);
    assertPitch(64.5, SINE, dump(0, spoilt(withChecksum(1, 0, NAME, QUARTER_TONES))), A4);
  });

  test('it lies over a Scala tuning, which keeps the other keys', () => {
    const state = stateAfter((engine) => loadTuning(engine, { scl: { name: 'whole.scl', text: 'Whole\n1\n200.0\n' } }));
    assert.deepEqual(heard({ ...SINE, state }, oneKey(0, 62, 90), note(62, 0.01), note(63, 0.01)), [66, 90]);
  });
});

test('a damaged message is refused with its cause', () => {
  const engine = createEngine();
  const refusalOf = (bytes) => engine.sysex(Uint8Array.from(bytes));
  assert.match(engine.refusalText(refusalOf(spoilt(withChecksum(5, 0, 0, NAME, A_IS(0, 64))))), /tuning.*checksum/);
  assert.match(engine.refusalText(refusalOf(withChecksum(5, 0, 0, NAME))), /tuning.*too short/);
  assert.equal(refusalOf([0xf0, LATER, ALL_DEVICES, 6, 1, 0xf7]), Refusal.None);
  assert(!hasMidiTuning(engine.image));
});

test('loading a Scala tuning ends the one that came by MIDI', () => {
  const engine = createEngine();
  engine.sysex(Uint8Array.from(oneKey(0, 69, 70).sysex));
  assert(hasMidiTuning(engine.image));
  loadTuning(engine, {});
  assert(!hasMidiTuning(engine.image));
});

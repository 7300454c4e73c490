// Program changes, Operation Memory, the card and Multi Channel.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { storedOperationAt, storedVoiceAt } from '../../dsp/state/layout';
import { join, message, operationRecord, sixtyFour, voiceDump, voiceRecord } from '../support/dumps';
import { assertNear, range } from '../support/measure';
import { outputDb, volumeDb } from '../support/vz-laws';
import {
  NUMBERED_BANK,
  VZ_MIDI,
  bend,
  control,
  dump,
  note,
  numberedVoice,
  program,
  set,
  stateAfter,
  take,
  withAreas,
} from './rig';

const KEY = 48;
/** On the card, the voice in slot n of bank b is b / 8 semitone above the internal one, and operation n plays voice n. */
const state = stateAfter((engine) => {
  for (const bank of range(1, 4)) {
    engine.writeImage(
      storedVoiceAt(bank, 0),
      join(...sixtyFour((slot) => voiceRecord({ modules: [{ detune: slot + bank / 8 }] }))),
    );
    engine.writeImage(
      storedOperationAt(bank, 0),
      join(...sixtyFour((voice) => operationRecord({ parts: [{ voice }] }))),
    );
  }
});
const memory = (params = {}) => ({ state, sysex: NUMBERED_BANK, params });
const mode = (number) => dump(0, message([0x50, number]));
const voiceAfter = (params, ...events) =>
  Math.round(8 * (take(memory(params), 0.2, events, note(KEY)).left.pitch(0.1, 0.2) - KEY)) / 8;

test('programs 0 to 63 are internal voices, and 64 to 127 those of the chosen card bank', () => {
  for (const number of [1, 37, 63]) assert.equal(voiceAfter({}, program(0, number)), number);
  assert.equal(voiceAfter({}, program(0, 64)), 0.125);
  for (const bank of range(0, 3)) {
    assert.equal(voiceAfter({}, dump(0, message([0x51, bank])), program(0, 127)), 63 + (bank + 1) / 8);
  }
});

test('numbering 0-63 stays in the selected memory, and DIS ignores programs', () => {
  assert.equal(voiceAfter({ 'settings.programNumbers': 1 }, program(0, 70)), 6);
  assert.equal(voiceAfter({ 'settings.programNumbers': 1, 'part1.voice': 64 }, program(0, 6)), 6.125);
  assert.equal(voiceAfter({ 'settings.programNumbers': 0, 'part1.voice': 3 }, program(0, 6)), 3);
});

test('a program change discards edits, even to the same voice, and is not taken from another channel', () => {
  assert.equal(voiceAfter({ 'voice1.octave': 1 }), 12);
  assert.equal(voiceAfter({ 'voice1.octave': 1 }, note(30, 0, 0.001), program(0, 0)), 0);
  assert.equal(voiceAfter({ 'settings.channel': 1 }, program(0, 6, 1)), 0);
});

test('held notes keep their sound through a program change or a dump', () => {
  for (const change of [program(0.05, 7), dump(0.05, voiceDump(numberedVoice(7)))]) {
    assert.deepEqual(
      take(memory(), 0.5, note(60), change, note(72, 0.1), set(0.12, 'voice1.octave', 1)).left.keys(0.2),
      [60, 91],
    );
  }
});

test('in Operation Memory mode a program is an operation, and one on the card plays card voices', () => {
  assert.equal(voiceAfter({}, mode(2), program(0, 20)), 43);
  assert.equal(voiceAfter({ 'settings.mode': 2, 'settings.operation': 50 }), 13);
  assert.equal(voiceAfter({ 'settings.cardBank': 3 }, mode(2), program(0, 64 + 9)), 9.375);
});

test('Operation Memory mode gives back the edited Normal voice', () => {
  assert.equal(voiceAfter({ 'part1.voice': 5, 'voice1.octave': 1 }, mode(2), program(0, 20), mode(0)), 17);
});

test('a new bank is heard at once in every mode', () => {
  for (const [number, expected] of [
    [0, 0],
    [1, 0],
    [2, 63],
    [3, 0],
  ]) {
    assertNear(
      take({}, 0.2, mode(number), dump(0, NUMBERED_BANK), note(KEY)).left.pitch(0.1, 0.2),
      KEY + expected,
      0.01,
      `mode ${number}`,
    );
  }
});

const onChannel = (channel, keys) => keys.map((key) => note(key, 0, 1, { channel }));

test('eight areas each have a channel, a voice, a level, a pitch and an output', () => {
  const areas = range(0, 7).map((area) => ({ voice: area, channel: 15 - area, level: 99 - 3 * area, pitch: 2 * area }));
  const { left, right } = take(
    withAreas(areas),
    0.35,
    range(0, 15).map((channel) => onChannel(channel, [60 + channel])),
  );
  assert.deepEqual(
    [left.keys(0.05), right.keys(0.05)],
    [
      [75, 77, 79, 81],
      [83, 85, 87, 89],
    ],
  );
  areas.forEach(({ level }, area) =>
    assertNear((area < 4 ? left : right).db(75 + 2 * area, 0.05, 0.35), outputDb(level), 0.05),
  );
});

test('areas have fixed note counts, eight to a side, and lend none', () => {
  const heard = (notes) => {
    const { left, right } = take(
      withAreas(notes.map((count) => ({ notes: count }))),
      0.35,
      range(0, 7).map((area) =>
        onChannel(
          area,
          range(0, 8).map((i) => 60 + 10 * (area % 4) + i),
        ),
      ),
    );
    return range(0, 7).map(
      (area) => (area < 4 ? left : right).keys(0.05).filter((key) => Math.floor(key / 10) === 6 + (area % 4)).length,
    );
  };
  assert.deepEqual(heard([1, 0, 3, 2, 8, 0, 0, 0]), [1, 0, 3, 2, 8, 0, 0, 0]);
  assert.deepEqual(heard([5, 5, 5, 5, 2, 2, 2, 2]), [5, 3, 0, 0, 2, 2, 2, 2]);
});

test('two areas on one channel layer', () => {
  assert.deepEqual(take(withAreas([{}, { channel: 0, voice: 7 }]), 0.35, note(60)).left.keys(0.05), [60, 67]);
});

test("controllers, pedal, programs and All Sound Off reach only their channel's area", () => {
  const setup = withAreas(
    [{ bendRange: 5 }, { wheel1: { sensitivity: 99, targets: ['pitchUp'] } }, {}, {}, {}, { solo: true }],
    VZ_MIDI,
  );
  const { left, right } = take(
    setup,
    0.4,
    program(0, 3, 4),
    control(0, 64, 127, 2),
    range(0, 6).map((channel) => note(60 + 8 * channel, 0, channel === 2 || channel === 3 ? 0.02 : 1, { channel })),
    note(102, 0.01, 1, { channel: 5 }),
    bend(0.03, 16383, 0),
    control(0.03, 1, 127, 1),
    control(0.03, 7, 107, 4),
    control(0.03, 120, 0, 6),
  );
  assert.deepEqual(
    [left.keys(0.1), right.keys(0.1)],
    [
      [65, 76, 80],
      [95, 102],
    ],
  );
  assertNear(right.db(95, 0.1, 0.4), volumeDb(107), 0.05);
  assertNear(right.db(102, 0.1, 0.4), 0, 0.05);
});

test('mode messages 4 and 5 give every area no note, or one', () => {
  const heard = (number) =>
    take(memory(), 0.35, mode(number), onChannel(0, [60, 62]), onChannel(3, [70, 72])).left.keys(0.05);
  assert.deepEqual([heard(3), heard(4), heard(5)], [[60, 62, 70, 72], [], [62, 72]]);
});

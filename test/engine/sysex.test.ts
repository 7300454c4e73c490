// Every SysEx message, in and out, whole, in pieces and damaged.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import {
  ERROR,
  OK,
  bankMessages,
  join,
  message,
  multiDump,
  multiRecord,
  operationDump,
  operationRecord,
  sixtyFour,
  voiceDump,
} from '../support/dumps';
import { assertNear, range } from '../support/measure';
import { FORMATS, sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { seeded } from '../../harness/seeded';
import {
  NUMBERED_BANK,
  NUMBERED_OPERATIONS,
  NUMBERED_VOICES,
  dump,
  note,
  numberedVoice,
  program,
  set,
  take,
  withOperation,
  withVoice,
} from './rig';

const random = seeded(3);
const randomRecord = (length) => Uint8Array.from({ length }, () => random(256));
const [VOICES, OPERATIONS] = [336, 100].map((length) => sixtyFour(() => randomRecord(length)));
const BANK = bankMessages(VOICES, OPERATIONS);
const VOICE = voiceDump(numberedVoice(7));
const inTurn = (messages) => messages.map((bytes, i) => dump(i / 4000, bytes));
const deliver = (setup, messages, ...events) => take(setup, 0.02 + messages.length / 4000, inTurn(messages), events);
const sent = (setup, key) => take(setup, 0.01, set(0, `send.${key}`, 1)).sysex;
const pitchAfter = (setup, ...messages) =>
  take(setup, 0.3, inTurn(messages), note(69, 0.01, 1, { channel: 5 })).left.pitch(0.1, 0.3);
const changed = (bytes, at, value) => bytes.with(at, value);
const assertSameBytes = (actual, expected, what?) =>
  assert.ok(Buffer.from(actual).equals(expected), what ?? 'the bytes differ');

for (const format of FORMATS) {
  describe(format, () => {
    test('a librarian sends each kind of bank, gets OK, and has it sent back byte for byte', () =>
      withPlugin(format, (plugin) => {
        plugin.activate();
        const exchange = (...events) => plugin.run(512, events).sysex;
        const kinds = {
          wholeBank: BANK,
          voiceBank: bankMessages(NUMBERED_VOICES),
          operationBank: bankMessages([], NUMBERED_OPERATIONS),
        };
        for (const [kind, messages] of Object.entries(kinds)) {
          assert.deepEqual(
            messages.map((bytes) => exchange(dump(0, bytes))),
            [[OK], [], []],
          );
          assert.deepEqual(exchange(...sendEvents(kind)), messages);
          if (kind === 'voiceBank')
            assertSameBytes(
              join(...exchange(...sendEvents('wholeBank'))),
              join(...bankMessages(NUMBERED_VOICES, OPERATIONS)),
            );
        }
        assert.deepEqual(exchange(dump(0, changed(VOICE, 679, VOICE[679] ^ 1))), [ERROR]);
      }));

    test('a voice, an operation and a multi set-up of any bytes come back as they came, also after saving', () => {
      for (const [key, bytes] of [
        ['voice', voiceDump(VOICES[0])],
        ['operation', operationDump(OPERATIONS[0])],
        ['multi', multiDump(randomRecord(144))],
      ]) {
        const { state, sysex } = deliver({ format }, [bytes]);
        assert.deepEqual(sysex, []);
        assert.deepEqual(sent({ format, state }, key), [bytes]);
      }
    });

    const cut = (bytes, size) => range(0, bytes.length - 1, size).map((at) => bytes.subarray(at, at + size));
    const FRAMINGS = {
      'without F0 and F7': (bytes) => [bytes.subarray(1, -1)],
      'without F0': (bytes) => [bytes.subarray(1)],
      'without F7': (bytes) => [bytes.subarray(0, -1)],
      'with both doubled': (bytes) => [join([0xf0], bytes, [0xf7])],
      'in pieces of 255': (bytes) => cut(bytes, 255),
      'bare and in pieces': (bytes) => cut(bytes.subarray(1, -1), 256),
      'in pieces of 3, as over USB': (bytes) =>
        bytes.length > 1000 ? [...cut(bytes.subarray(0, 30), 3), bytes.subarray(30)] : cut(bytes, 3),
      'in pieces that F7 continues': (bytes) =>
        cut(bytes, 200).map((piece, i) => (i > 0 ? join([0xf7], piece) : piece)),
      'with real-time bytes inside': (bytes) => [
        join(...cut(bytes.subarray(0, -1), 97).flatMap((piece) => [piece, [0xf8, 0xfe]]), [0xf7]),
      ],
      "between other makers' messages": (bytes) => [
        [0xf0, 0x43, 0, 9, 0x20, 0xf7],
        bytes,
        [0xf0, 0x7e, 0x7f, 9, 1, 0xf7],
      ],
    };
    for (const [name, frame] of Object.entries(FRAMINGS)) {
      test(`messages ${name} are the same as clean ones`, () => {
        const messages = [...BANK, VOICE, message([0x40, 1, 0, 3])];
        const { state, sysex } = deliver({ format }, messages.flatMap(frame));
        assertSameBytes(state, deliver({ format }, messages).state);
        assert.deepEqual(sysex, [OK]);
        assert.deepEqual(sent({ format, state }, 'voice'), [VOICE]);
      });
    }
  });
}

test('a bank needs neither Open nor Close', () => {
  for (const [key, messages] of [
    ['wholeBank', BANK],
    ['voiceBank', bankMessages(VOICES)],
    ['operationBank', bankMessages([], OPERATIONS)],
  ]) {
    assert.deepEqual(sent({ state: deliver({}, [messages[1]]).state }, key), messages);
  }
});

test('a voice for the Normal buffer enters Normal mode, and a part of a Combination is sent as that part', () => {
  const { left, right } = take(withOperation({ layout: '1/3' }), 0.35, dump(0, VOICE), note(72));
  assert.deepEqual([left.keys(0.05), right.keys(0.05)], [[79], [79]]);
  const third = voiceDump(VOICES[1], 0x43);
  assert.deepEqual(sent({ sysex: join(message([0x50, 1]), third), params: { 'operation.layout': 2 } }, 'voice'), [
    third,
  ]);
});

test('an operation dump plays the voices that its slots name, and leaves the stored operations alone', () => {
  const operation = operationDump(operationRecord({ parts: [{ voice: 9 }] }));
  assertNear(pitchAfter({ sysex: NUMBERED_BANK }, operation), 78, 0.01);
  assertSameBytes(join(...sent({ sysex: join(NUMBERED_BANK, operation, VOICE) }, 'wholeBank')), NUMBERED_BANK);
});

test('tune, transpose and bend range messages', () => {
  const tuned = (...nibbles) => 440 * 2 ** ((pitchAfter(withVoice(), message([0x40, 0, ...nibbles])) - 69) / 12);
  for (const [nibbles, hz] of [
    [[0, 0], 442],
    [[8, 5], 440],
    [[12, 0], 417.2],
    [[4, 0], 468.3],
  ])
    assertNear(tuned(...nibbles), hz, 0.06);
  for (const [nibbles, shift] of [
    [[8, 5], -5],
    [[8, 1], -1],
    [[0, 6], 6],
  ])
    assertNear(pitchAfter(withVoice(), message([0x40, 1, ...nibbles])), 69 + shift, 0.01);
  const setup = withVoice({}, { 'settings.totalBend.on': 1, 'settings.exclusive': 0 });
  const { left } = take(
    setup,
    0.3,
    dump(0, [0xf0, 0x44, 0, 0, 0x70, 0x40, 19, 0xf7]),
    { midi: [0xe0, 127, 127] },
    note(60),
  );
  assertNear(left.pitch(0.1, 0.3), 79, 0.01);
});

const FRESH = deliver({}, []).state;
const [OPEN, DATA, CLOSE] = BANK;
const flipped = (bytes, at) => changed(bytes, at, bytes[at] ^ 1);
const shortened = (bytes, count) => join(bytes.subarray(0, 20), bytes.subarray(20 + count));

const BAD = {
  'a voice with a wrong checksum': [flipped(VOICE, 300)],
  'a voice with a byte that is no nibble': [changed(VOICE, 9, VOICE[9] | 0x10)],
  'a short voice': [shortened(VOICE, 2)],
  'a long voice': [join(VOICE.subarray(0, -1), [0, 0, 0xf7])],
  'a voice for no buffer': [changed(VOICE, 6, 0x45)],
  'an operation with a wrong checksum': [flipped(operationDump(OPERATIONS[0]), 50)],
  'a multi set-up with a wrong checksum': [flipped(multiDump(multiRecord([{ voice: 3 }])), 50)],
  'a bank with a bad first voice': [OPEN, flipped(DATA, 8), CLOSE],
  'a bank with a bad last operation': [OPEN, flipped(DATA, DATA.length - 4), CLOSE],
  'a bank that lost a block': [OPEN, shortened(DATA, 255), CLOSE],
  'a bank that breaks off': [OPEN, DATA.subarray(0, 30000), CLOSE],
  'a bank of another kind than announced': [OPEN, bankMessages(VOICES)[1], CLOSE],
  'a bank twice as long as any': [OPEN, join(DATA.subarray(0, -1), DATA.subarray(6)), CLOSE],
  'an unknown kind of bank': [message([0x70, 4])],
  'mode 6': [message([0x50, 6])],
  'card bank 5': [message([0x51, 4])],
  'a tune of 65 steps': [message([0x40, 0, 4, 1])],
  'a transposition by 7': [message([0x40, 1, 0, 7])],
};

for (const [name, messages] of Object.entries(BAD)) {
  test(`${name} gets Error and changes nothing, and the next dump is taken`, () => {
    const { state, sysex } = deliver({}, messages);
    assert.deepEqual(sysex, messages[0] === OPEN ? [OK, ERROR] : [ERROR]);
    assertSameBytes(state, FRESH);
    assertNear(pitchAfter({}, ...messages, VOICE), 76, 0.01);
  });
}

test('OK, Error, unknown commands and CZ dumps get no answer', () => {
  const { state, sysex } = deliver({}, [
    OK,
    ERROR,
    CLOSE,
    message([0x33, 1]),
    [0xf0, 0x44, 0, 0, 0x70, 0x20, 0x60, ...Array(256).fill(1), 0xf7],
  ]);
  assert.deepEqual(sysex, []);
  assertSameBytes(state, FRESH);
});

test("a VZ-8M's dump loads as its common part alone", () => {
  const own = [message([0x70, 3]), message([0x74, ...Array(9664).fill(5)]), CLOSE].map((bytes) => changed(bytes, 3, 2));
  const { state, sysex } = deliver({}, [message([0x70, 3]), DATA, CLOSE, ...own]);
  assert.deepEqual(sysex, [OK]);
  assert.deepEqual(sent({ state }, 'wholeBank'), BANK);
});

test('memory protect refuses a bank but not a voice, and EXCLUSIVE at DIS ignores both', () => {
  for (const [params, replies, pitch] of [
    [{ 'settings.protectInternal': 1 }, [ERROR, ERROR], 76],
    [{ 'settings.exclusive': 0 }, [], 69],
  ]) {
    const setup = withVoice({}, params);
    const { state, sysex } = deliver(setup, BANK);
    assert.deepEqual(sysex, replies);
    assertSameBytes(state, deliver(setup, []).state);
    assertNear(pitchAfter(setup, VOICE), pitch, 0.01);
  }
});

test('dumps go by the receive channel, replies by the channel that asked, and sending by the send channel', () => {
  const setup = withVoice({}, { 'settings.channel': 6 });
  assertNear(pitchAfter(setup, VOICE), 69, 0.01);
  assertNear(pitchAfter(setup, changed(VOICE, 4, 0x75)), 76, 0.01);
  assert.deepEqual(deliver(setup, [OPEN, message([0x70, 2], 5)]).sysex, [message([0x72], 5)]);
  assert.deepEqual(deliver({}, [message([0x70, 2], 11)]).sysex, [message([0x72], 11)]);
  assert.equal(sent(setup, 'voice')[0][4], 0x75);
  assert.equal(sent({ params: { 'settings.channel': 6, 'settings.sendChannel': 16 } }, 'voice')[0][4], 0x7f);
});

test('a bank that arrives under held notes leaves their sound untouched, and the next note plays it', () => {
  const setup = withVoice({ lines: ['phase'], modules: [{ depth: 29 }, {}] });
  const held = [note(50), note(57)];
  const plain = take(setup, 0.2, held).left.samples;
  const { left } = take(setup, 0.6, held, dump(0.0503, NUMBERED_BANK), program(0.2, 4), note(100, 0.21));
  assert.ok(plain.every((sample, i) => Math.abs(sample - left.samples[i]) < 1e-4));
  assertNear(left.db(104, 0.3, 0.6), 0, 0.05);
});

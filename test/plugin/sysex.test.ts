// How SysEx crosses the plugin's boundary. The test host always overwrites its buffers after each block.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { toParcels } from '../../lib/midi/parcels';
import { FORMATS, noteEvents, play, sendEvents } from '../../harness/plugin/plugin';
import { assertKey, assertSameBytes, BANK, bankMessages, OK, sineVoice, splitMessages, voiceDump } from './fixtures';

const MESSAGES = [...bankMessages(), voiceDump(sineVoice(11))];

function cut(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

const DELIVERIES = {
  'without F0 and F7': MESSAGES.map((message) => message.subarray(1, -1)),
  'with F0 and F7 doubled': MESSAGES.map((message) => [0xf0, ...message, 0xf7]),
  'all in one event': [Buffer.concat(MESSAGES)],
  'in pieces over many blocks': cut(Buffer.concat(MESSAGES), 251),
  'in parcels': MESSAGES.flatMap(toParcels),
  'in parcels without F0 and F7': MESSAGES.flatMap(toParcels).map((message) => message.subarray(1, -1)),
  'behind more foreign SysEx than the engine can take at once': [
    Buffer.concat([Buffer.from([0xf0]), Buffer.alloc(500_000, 0x43), Buffer.from([0xf7]), ...MESSAGES]),
  ],
};

function deliver(format, pieces) {
  return play({
    format,
    blockSize: 16,
    frames: 8000,
    events: pieces.map((sysex, index) => ({ frame: 20 * index, sysex })),
  });
}

for (const format of FORMATS) {
  describe(`${format} SysEx`, () => {
    const clean = deliver(format, MESSAGES);

    test('clean messages load, and the open message is answered', () => {
      assert.equal(clean.params['voice1.m1.detune.note'], 11);
      assertKey(
        play({
          format,
          state: clean.state,
          params: { 'part1.voice': 30 },
          frames: 6000,
          events: noteEvents(48, 0, 6000),
        }).left.subarray(2000),
        78,
      );
      assert.deepEqual(clean.sysex[0], OK);
    });

    for (const [how, pieces] of Object.entries(DELIVERIES)) {
      test(`${how} is the same`, () => {
        const take = deliver(format, pieces);
        assertSameBytes(take.state, clean.state);
        assert.deepEqual(take.sysex, clean.sysex);
      });
    }

    test('a dump in pieces is whole although the host overwrites each piece after its block', () => {
      const pieces = cut(voiceDump(sineVoice(7)), 100).map((sysex, index) => ({ frame: 512 * index, sysex }));
      const { left } = play({ format, frames: 10000, events: [...pieces, ...noteEvents(60, 4096, 10000)] });
      assertKey(left.subarray(6000), 67);
    });

    test('a note plays the dump that shares its block, or its frame', () => {
      for (const frame of [100, 300]) {
        const events = [{ frame, sysex: voiceDump(sineVoice(7)) }, ...noteEvents(60, 300, 6000)];
        assertKey(play({ format, blockSize: 4096, frames: 6000, events }).left.subarray(2000), 67);
      }
    });

    test('a reply carries the time of its cause', () => {
      const { reports } = play({ format, frames: 2048, events: [{ frame: 777, sysex: MESSAGES[0] }] });
      assert.deepEqual(
        reports.map(({ kind, frame }) => [kind, frame]),
        [['sysex', 777]],
      );
    });

    test('a bank comes back byte for byte', () => {
      const take = play({ format, sysex: BANK, frames: 48000, events: [{ param: 'send.wholeBank', value: 1 }] });
      assert.deepEqual(take.sysex, splitMessages(BANK));
    });

    test('several messages sent in one block keep their own bytes', () => {
      const dumps = [1, 2, 3].map((semitones) => voiceDump(sineVoice(semitones)));
      const events = dumps.flatMap((sysex, index) => [
        { frame: 10 * index, sysex },
        ...sendEvents('voice', 10 * index + 5),
      ]);
      assert.deepEqual(play({ format, frames: 512, events }).sysex, dumps);
    });
  });
}

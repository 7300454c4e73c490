import assert from 'node:assert/strict';
import { test } from 'vitest';
import { readSong } from '../../lib/midi/song';
import { midiFile, packet, tempoEvent } from './support';

const NOTE = [0x90, 60, 100];
const times = (bytes) => readSong(bytes).events.map(({ seconds }) => Number(seconds.toFixed(6)));

test('tempo changes in one track time the others', () => {
  const conductor = [
    [96, tempoEvent(250_000)],
    [192, tempoEvent(1_000_000)],
  ];
  assert.deepEqual(
    times(
      midiFile([
        conductor,
        [
          [96, NOTE],
          [96, NOTE],
          [192, NOTE],
        ],
      ]),
    ),
    [0.5, 0.75, 2],
  );
});

test('SMPTE time ignores the tempo', () => {
  assert.deepEqual(
    times(
      midiFile(
        [
          [
            [0, tempoEvent(1)],
            [1500, NOTE],
          ],
        ],
        { division: [256 - 25, 40] },
      ),
    ),
    [1.5],
  );
  assert.deepEqual(times(midiFile([[[300, NOTE]]], { division: [256 - 29, 10] })), [1.001]);
});

test('the pieces of a format 2 file follow each other, each with its own tempo', () => {
  assert.deepEqual(
    times(
      midiFile(
        [
          [
            [0, tempoEvent(1_000_000)],
            [96, NOTE],
          ],
          [[96, NOTE]],
        ],
        { format: 2 },
      ),
    ),
    [1, 1.5],
  );
});

test('every kind of message comes through, with running status and SysEx in packets', () => {
  const plain = [
    [0x81, 1, 2],
    [0xa2, 3, 4],
    [0xb3, 5, 6],
    [0xc4, 7],
    [0xd5, 8],
    [0xe6, 9, 10],
  ];
  const track = [...plain, [11, 12], packet(0xf0, [1, 2]), packet(0xf7, [3, 0xf7])].map((bytes) => [0, bytes]);
  const messages = readSong(midiFile([track], { format: 0 })).events.map(({ message }) => Array.from(message));
  assert.deepEqual(messages, [...plain, [0xe6, 11, 12], [0xf0, 1, 2, 3, 0xf7]]);
});

test('a file that is cut short plays what it has, and says so', () => {
  const song = readSong(
    midiFile([
      [
        [0, NOTE],
        [96, NOTE],
      ],
    ]).slice(0, -5),
  );
  assert.equal(song.events.length, 1);
  assert.match(song.warnings[0], /cut short/);
  assert.throws(() => readSong(midiFile([[]], { division: [0, 0] })), /division of zero/);
  assert.throws(() => readSong(Uint8Array.of(1, 2, 3)), /not a Standard MIDI File/);
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import { readSong } from '../../lib/midi/song';
import { chunk, join, midiFile, packet, tempoEvent } from './support';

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

const HEADER = chunk('MThd', [0, 1, 0, 2, 0, 96]);
const END = [0, 0xff, 0x2f, 0];
const [ON, OFF] = [
  [96, 0x90, 60, 100],
  [96, 0x80, 60, 0],
];
const SECOND = chunk('MTrk', [...[0x82, 0x20, 0x91, 64, 1], ...END]);
const track = (...events) => chunk('MTrk', events.flat());
const withLength = (bytes, change) => bytes.with(7, bytes[7] + change);
const PLAIN = track(ON, OFF, END);

test.each(
  Object.entries({
    'a tempo of four bytes': track([0, 0xff, 0x51, 4, 7, 0xa1, 0x20, 0], ON, OFF, END),
    'a tempo of 0, or of two bytes': track([0, 0xff, 0x51, 3, 0, 0, 0, 0, 0xff, 0x51, 2, 1, 1], ON, OFF, END),
    'meta events of any type and length': track(
      ...[0, 0x20, 0x21, 0x54, 0x58, 0x59, 0x60, 0x7f].flatMap((type) => [
        [0, 0xff, type, 0],
        [0, 0xff, type, 7, 1, 2, 3, 4, 5, 6, 0xff],
      ]),
      ON,
      OFF,
      END,
    ),
    'real-time bytes as events, whose times count': track(
      [48, 0xf8],
      [48, ...ON.slice(1)],
      [0, 0xfa, 0, 0xfc, 0, 0xfe],
      OFF,
      END,
    ),
    'real-time bytes inside a message': track([96, 0x90, 0xf8, 60, 0xfe, 100], OFF, END),
    'system messages': track([0, 0xf1, 1, 0, 0xf2, 1, 2, 0, 0xf3, 1, 0, 0xf4, 0, 0xf6], ON, OFF, END),
    'running status across other events': track(
      [0, 0x90, 200, 1],
      [0, 0xff, 1, 1, 65, 0, 0xf8, 0, 0xf7, 1, 0xfa],
      [96, 60, 100],
      OFF,
      END,
    ),
    'notes in escapes': track([96, 0xf7, 4, 0x90, 0xf8, 60, 100], [96, 0xf7, 5, 0xf3, 1, 0x80, 60, 0], END),
    'padded times': track([0x80, 0x80, 0x80, 0x80, ...ON], OFF, END),
    'no end': track(ON, OFF),
    'an end without its length': track(ON, OFF, [0, 0xff, 0x2f]),
    'padding after the end': track(ON, OFF, END, Array(9).fill(0)),
    'an early end': track(ON, END, OFF, END),
    'a length that is too short': withLength(PLAIN, -6),
    'a length that is too long': withLength(PLAIN, 5),
    'a length of 0': withLength(PLAIN, -12),
    'padding between chunks': join(PLAIN, [0, 0, 0]),
    'a foreign chunk that holds a track': join(chunk('XFIH', track([0, 0xc0, 9], END)), PLAIN),
  }),
)('a song plays whole with %s', (_, first) => {
  const { events, warnings } = readSong(join(HEADER, first, SECOND, [0x1a, 0x1a]));
  assert.deepEqual(
    events.map(({ seconds, message }) => [seconds, ...message]),
    [
      [0.5, 0x90, 60, 100],
      [1, 0x80, 60, 0],
      [1.5, 0x91, 64, 1],
    ],
  );
  assert.deepEqual(warnings, []);
});

test('a velocity past its top is the top, and damage costs only the rest of its track', () => {
  const { events, warnings } = readSong(
    join(HEADER, track([96, 0x90, 60, 140], Array(5).fill(0xff), OFF, END), SECOND),
  );
  assert.deepEqual(
    events.map(({ message }) => message),
    [
      [0x90, 60, 127],
      [0x91, 64, 1],
    ],
  );
  assert.match(warnings.join(), /^Track 1 .* damaged.*impossible time/);
});

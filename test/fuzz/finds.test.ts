// Inputs that once broke the rule that bad input is refused clearly or does no harm.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { zipSync } from 'fflate';
import { hexReadings } from '../../lib/files/read/hex-text';
import { readSong } from '../../lib/midi/song';
import { tuningTable } from '../../lib/tuning/tuning';
import { czDump, czVoice } from '../cz/support';
import { assertReads, assertRefused, chunk, join, message, midiFile, packet, read, sysexEvent } from '../files/support';

const MODE = message([0x50, 1]);
const MODE_ITEM = { type: 'setting', name: 'mode', code: 1 };
const MIDI_HEADER = chunk('MThd', [0, 1, 0, 1, 0, 96]);
const repeated = (bytes, count) => Buffer.alloc(bytes.length * count, Buffer.from(bytes));
const archiveOf = (bytes, count) => zipSync({ ...Array(count).fill(new Uint8Array(bytes)) }, { level: 0 });
const json = (items) => join(JSON.stringify({ format: 'foldline-sounds', version: 1, items }));
const tuningFile = (name, ...lines) => ({ name, text: lines.join('\n') });

test('a MIDI header that states a wrong length is read all the same', () => {
  for (const length of [0, 3, 5, 200]) {
    const file = midiFile([[[96, sysexEvent(MODE)]]]).with(7, length);
    assertReads(file, [MODE_ITEM]);
    assert.equal(readSong(file).seconds, 0.5);
  }
});

test('a tempo that is cut short leaves the times as they were', () => {
  const tracks = [chunk('MTrk', [0, 0xff, 0x51, 3, 7]), chunk('MTrk', [96, 0x90, 60, 100])];
  assert.deepEqual(readSong(join(MIDI_HEADER, ...tracks)).events, [{ seconds: 0.5, message: [0x90, 60, 100] }]);
});

test('a text of a million letters is skipped', () => {
  const text = join([0xff], packet(1, repeated('a', 1_000_000)));
  assertReads(
    midiFile([
      [
        [0, text],
        [0, sysexEvent(MODE)],
      ],
    ]),
    [MODE_ITEM],
  );
});

test('a MIDI file of millions of events or tracks is refused', () => {
  const programChanges = chunk('MTrk', join([0, 0xc0, 1], repeated([0x81, 0x81, 0x81, 0, 1], 900_000)));
  assertRefused(join(MIDI_HEADER, programChanges), /more than 4 MB of events/);
  assertRefused(join(MIDI_HEADER, repeated(chunk('MTrk', []), 65536)), /more than 65535 tracks/);
});

test('an entry that only the directory leads to cannot unpack past the limit either', () => {
  const bomb = Buffer.from(zipSync({ zeros: new Uint8Array(65 << 20), other: MODE }, { level: 1 }));
  bomb.write('spoiled header');
  bomb.writeUInt32LE(100, bomb.indexOf('PK\x01\x02') + 24);
  assertRefused(bomb, /more than 64 MB/);
});

test('the limits hold for an archive as a whole', () => {
  assertRefused(archiveOf(archiveOf([], 5001), 4), /more than 20000 entries/);
  assertRefused(archiveOf(repeated(MODE, 50_001), 2), /more than 100000 messages/);
  assertRefused(
    archiveOf(json(Array(50_001).fill({ type: 'setting', name: 'mode', value: 1 })), 2),
    /more than 100000/,
  );

  const damagedCzVoices = repeated(czDump([1, 2, 3, 4]), 1023);
  const { items } = read(zipSync({ a: damagedCzVoices, taken: czDump(czVoice()), tooMany: czDump(czVoice()) }));
  assert.equal(items.length, 1);
});

test('the stars of a hexdump do not multiply a file', () => {
  const row = (offset) => `${offset.toString(16).padStart(8, '0')} ${'f0'.repeat(64)}\n`;
  const group = (_, i) => `${[0, 1, 2, 3, 4].map((step) => row(4352 * i + 64 * step)).join('')}*\n`;
  const [bytes] = hexReadings(Array.from({ length: 5000 }, group).join(''));
  assert.ok(bytes.length > 16e6 && bytes.length <= (16 << 20) + 25_000 * 64);
});

test('a settings message in text survives a spoiled F0, and digits may be full width', () => {
  for (const text of [
    'n/a,68,3,0,112,80,1,247',
    '?? xx 44 03 00 70 50 01 F7',
    'Ｆ０ ４４ ０３ ００ ７０ ５０ ０１ Ｆ７',
  ]) {
    const other = text.includes(',') ? MODE.join() : 'F0 44 03 00 70 50 01 F7';
    assertReads(Buffer.from(`${text}\n${other}`), [MODE_ITEM, MODE_ITEM]);
  }
});

test('broken JSON is refused with its line, whatever the fault', () => {
  assertRefused(join('{"format": "foldline-sounds",\n"version": 1,\n"items": [NaN, 1, 2, 3, 4, 5]}'), /in line 3/);
  assertRefused(join('// A remark\n{"format": "foldline-sounds"}'), /in line 1/);
});

test('absurd numbers in a tuning give a refusal or finite pitches', () => {
  const scl = tuningFile('a.scl', 'A', 1, `${'9'.repeat(40)}.`);
  assert.throws(() => tuningTable({ scl }), { name: 'InputError', message: /Line 3 .* at most 1000000 cents/ });
  const kbm = tuningFile('a.kbm', 1, 0, 127, -100000, 100000, `0.${'0'.repeat(322)}1`, 100000, 0);
  assert.ok(tuningTable({ scl: tuningFile('a.scl', 'A', 1, '1000000.'), kbm }).every(Number.isFinite));
});

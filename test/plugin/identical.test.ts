// The command line, the CLAP and the VST3 give the same samples, however the host cuts its blocks.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import { CLI_PATH, FACTORY_BANK, needs } from '../../harness/paths';
import { FORMATS, noteEvents, play } from '../../harness/plugin/plugin';
import { assertSameSound, bankMessages, midiFile, readFloatWav, splitMessages } from './fixtures';

const BLOCK_SIZES = [1, 7, 64, 4096, Array.from({ length: 101 }, (_, index) => 1 + ((index * 7919) % 1021))];

/** VST3 has no order between a controller and a note of the same frame, so there notes come last. */
function song(messages, programs) {
  const isNote = ({ midi }) => Number(midi[0] < 0xa0);
  return [
    ...noteEvents(48, 0, 9000),
    ...noteEvents(64, 125, 5000, 37),
    ...noteEvents(91, 2575, 2600, 127, 9),
    ...messages.map((midi, index) => ({ frame: 3000 + 25 * index, midi })),
    { frame: 3500, midi: [0xb0, 64, 127] },
    ...programs.flatMap((program, index) => [
      { frame: 4000 + 2025 * index, midi: [0xc0, program] },
      ...noteEvents(55 + index, 4000 + 2025 * index, 5500 + 2025 * index, 60 + 10 * index),
    ]),
    ...Array.from({ length: 40 }, (_, step) => [
      { frame: 1000 + 275 * step, midi: [0xe0, (step * 37) % 128, 3 * step] },
      { frame: 1025 + 275 * step, midi: [0xb0, 1, 3 * step] },
      { frame: 1050 + 275 * step, midi: [0xd0, 127 - step] },
    ]).flat(),
    { frame: 14000, midi: [0xb0, 64, 0] },
  ].sort((a, b) => isNote(a) - isNote(b));
}

function renderOnCommandLine(events) {
  const folder = mkdtempSync(join(tmpdir(), 'foldline-'));
  try {
    writeFileSync(join(folder, 'song.mid'), midiFile(events));
    execFileSync(process.execPath, [CLI_PATH, 'render', 'song.mid', '--out', 'song.wav'], {
      cwd: folder,
      stdio: 'pipe',
    });
    return readFloatWav(readFileSync(join(folder, 'song.wav')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function assertIdenticalEverywhere(events) {
  const expected = renderOnCommandLine(events);
  const frames = Math.min(expected.left.length, 24000);
  assert(frames > 14000);
  for (const format of FORMATS) {
    for (const blockSize of BLOCK_SIZES) {
      const take = play({ format, blockSize, frames, events });
      const what = `${format} in blocks of ${Array.isArray(blockSize) ? 'many sizes' : blockSize}`;
      for (const side of ['left', 'right']) assertSameSound(take[side], expected[side].subarray(0, frames), what);
    }
  }
}

test('a song with a bank, programs and controllers is identical everywhere', () => {
  assertIdenticalEverywhere(song(bankMessages(), [3, 17, 40]));
});

test('so is one on the factory voices', needs(FACTORY_BANK), () => {
  assertIdenticalEverywhere(song(splitMessages(readFileSync(FACTORY_BANK)), [0, 13, 29, 47, 63]));
});

test('automation is identical in both formats at any block size', () => {
  const events = [
    ...noteEvents(57, 0, 9000),
    ...Array.from({ length: 200 }, (_, step) => [
      { frame: 41 * step, param: 'volume', value: -step / 8 },
      { frame: 43 * step, param: 'brightness', value: step - 100 },
      { frame: 41 * step, param: 'voice1.m1.depth', value: step % 100 },
    ]).flat(),
  ];
  const expected = play({ frames: 10000, events }).left;
  assert.notDeepEqual(expected, play({ frames: 10000, events: events.slice(0, 2) }).left);
  for (const format of FORMATS) {
    for (const blockSize of BLOCK_SIZES)
      assertSameSound(play({ format, blockSize, frames: 10000, events }).left, expected, format);
  }
});

test('an offline bounce sounds like playback, unless high quality is asked for', () => {
  const params = {
    'voice1.m1.wave': 5,
    'voice1.m1.depth': 99,
    'voice1.m2.wave': 5,
    'voice1.lineA.mode': 2,
    'voice1.m2.on': 1,
  };
  const take = { frames: 4000, events: noteEvents(84, 0, 3000) };
  for (const format of FORMATS) {
    const live = play({ format, ...take, params }).left;
    assertSameSound(play({ format, ...take, params, offline: true }).left, live);
    const fine = play({ format, ...take, params: { ...params, 'settings.offlineQuality': 1 }, offline: true }).left;
    assertSameSound(fine, play({ format, ...take, params: { ...params, 'settings.quality': 2 } }).left);
    assert.notDeepEqual(fine, live);
  }
});

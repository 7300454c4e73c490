// The VST3 in pedalboard, which is a JUCE host. `npm run test:hosts` installs it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import { assertKey, bankMessages, RATE } from '../../plugin/fixtures';
import { ROOT, VST3_PATH } from '../../../harness/paths';
import { noteEvents } from '../../../harness/plugin/plugin';

const BANK_AND_PROGRAM = [
  ...bankMessages().map((message, index) => ({ frame: 100 * index, midi: [...message] })),
  { frame: 2000, midi: [0xc2, 5] },
];

function playInPedalboard(job) {
  const folder = mkdtempSync(join(tmpdir(), 'foldline-'));
  const out = join(folder, 'left.f32');
  const input = JSON.stringify({
    plugin: VST3_PATH,
    rate: RATE,
    seconds: 1,
    setup: BANK_AND_PROGRAM,
    normalized: {},
    reopen: false,
    out,
    ...job,
  });
  try {
    execFileSync(
      join(ROOT, 'build/hosts/venv/bin/python'),
      [join(ROOT, 'test/hosts/toolchains/play_in_pedalboard.py')],
      { input },
    );
    return new Float32Array(new Uint8Array(readFileSync(out)).buffer);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('pedalboard passes a bank, a program change, notes, the pedal and bend', () => {
  const events = [
    { frame: 0, midi: [0xb2, 64, 127] },
    ...noteEvents(60, 100, 1000, 100, 2),
    { frame: 24000, midi: [0xe2, 0, 0] },
  ];
  const heard = playInPedalboard({ events });
  assertKey(heard.subarray(4000, 12000), 65);
  assertKey(heard.subarray(36000), 63);
});

test('pedalboard sets a parameter, and restores the state in a new instance', () => {
  const heard = playInPedalboard({
    normalized: { 'P1 OCTAVE': 0.75 },
    reopen: true,
    events: noteEvents(60, 100, RATE),
  });
  assertKey(heard.subarray(4000, 40000), 60 + 5 + 12);
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import { czDump, czVoice } from '../cz/support';
import { onsets } from '../effects/support';
import { midiFile, sysexEvent } from '../files/support';
import { Sound, assertNear, decibels } from '../support/measure';
import { put, render, run } from './support';

const NOTE = [
  [0, [0x90, 60, 100]],
  [48, [0x80, 60, 0]],
];
const song = (name, ...tracks) => (put(name, midiFile(tracks)), name);
const played = (...args) => render(...args, '--max-tail', '0.1');

test("a chosen voice, operation or preset outlasts the song's opening program changes, and later ones are warned of", () => {
  const plain = song('plain.mid', NOTE);
  const opening = song('opening.mid', [[0, [0xc0, 9]], ...NOTE], [[0, [0xc1, 20]]]);
  const later = song('later.mid', [...NOTE, [48, [0xc0, 9]], ...NOTE]);
  run('render', '--out', 'out.wav', '--voice', 'C3', '--save-preset', 'chosen.foldline', '--duration', '0.1');
  for (const choice of [
    ['--voice', 'H1'],
    ['--operation', 'B2'],
    ['--load', 'chosen.foldline'],
  ]) {
    const { left, stderr } = played(opening, ...choice);
    assert.deepEqual(left, played(plain, ...choice).left);
    assert.doesNotMatch(stderr, /program change/);
  }
  assert.match(played(later, '--voice', 'H1').stderr, /at 0\.50 s: it has 1 program change after/);
  assert.notDeepEqual(played(opening).left, played(plain).left);
});

test('a CZ dump in a song plays as the same dump from a file does, and a bank answers program changes', () => {
  const voices = [czVoice(), czVoice().with(0, 4)];
  const fromFile = voices.map((voice) => {
    put('cz.syx', czDump(voice));
    return played(song('plain.mid', NOTE), '--load', 'cz.syx').left;
  });
  assert.notDeepEqual(fromFile[0], fromFile[1]);
  const single = played(song('cz.mid', [[0, sysexEvent(czDump(voices[1]))], ...NOTE]));
  assert.deepEqual(single.left, fromFile[1]);
  assert.match(single.stderr, /Converted 1 Casio CZ voice/);
  const bank = voices.map((voice, slot) => [0, sysexEvent(czDump(voice, [0x20, 32 + slot]))]);
  assert.deepEqual(played(song('bank.mid', [...bank, ...NOTE])).left, fromFile[0]);
  assert.deepEqual(played(song('bank.mid', [...bank, [0, [0xc0, 33]], ...NOTE])).left, fromFile[1]);
});

test('a render past 0 dBFS says how far, and --normalize brings any render to -1 dBFS', () => {
  const chord = [
    '--duration',
    '0.8',
    '--velocity',
    '127',
    ...[48, 52, 55, 60, 64, 67, 72].flatMap((key) => ['--note', `${key}`]),
  ];
  const peakDb = ({ left, right }) => decibels(Math.max(new Sound(left).peak(), new Sound(right).peak()));
  const loud = played(...chord, '--set', 'volume=12');
  assert.ok(peakDb(loud) > 0);
  assert.ok(
    loud.stderr.includes(`+${peakDb(loud).toFixed(1)} dBFS`) && loud.stderr.includes('--normalize'),
    loud.stderr,
  );
  for (const volume of [12, -30]) {
    const normalized = played(...chord, '--set', `volume=${volume}`, '--normalize');
    assertNear(peakDb(normalized), -1, 0.001);
    assert.doesNotMatch(normalized.stderr, /warning: .*dBFS/);
    const gain = 10 ** ((-1 - peakDb(loud)) / 20);
    for (const frame of [500, 20000, 35000]) assertNear(normalized.right[frame], gain * loud.right[frame], 1e-4);
  }
  assert.equal(new Sound(played('--set', 'volume=-60', '--normalize').left).peak(), 0);
});

test("synced echoes follow the song's tempo changes", () => {
  const tempo = (bpm) => [0xff, 0x51, 3, ...[16, 8, 0].map((shift) => ((60e6 / bpm) >> shift) & 0xff)];
  const blip = [
    [0, [0x90, 84, 127]],
    [6, [0x80, 84, 0]],
  ];
  const path = song(
    'tempos.mid',
    [
      [0, tempo(100)],
      [144, tempo(150)],
    ],
    blip,
  );
  const settings = ['on=1', 'note=1/4', 'mix=50', 'feedback=80'].flatMap((text) => ['--set', `effects.delay.${text}`]);
  const { left, right } = render(path, ...settings, '--set', 'release=-100', '--max-tail', '1.2');
  const times = onsets({ left: new Sound(left), right: new Sound(right) });
  [0, 0.6, 1.1, 1.5, 1.9].forEach((seconds, i) => assertNear(times[i], seconds, 0.008, `echo ${i}`));
});

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { test } from 'vitest';
import { editBufferAt } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { blankRecords, withName } from '../../lib/files';
import { bulkDump, midiFile, sysexEvent, tempoEvent, voiceDump } from '../files/support';
import { CLI_PATH } from '../../harness/paths';
import { fails, folder, get, put, render } from './support';

const blanks = blankRecords(engineModule());
const editor = createEngine();

/** A plain sine, this many semitones up. */
function sine(semitones) {
  editor.writeImage(editBufferAt(0), blanks.voice);
  editor.setParam('voice1.m1.detune.octave', Math.floor(semitones / 12));
  editor.setParam('voice1.m1.detune.note', semitones % 12);
  return withName('voice', editor.readImage(editBufferAt(0), 336), `UP ${semitones}`);
}

/** Operation n layers voice n with itself. */
function sineBank(lowest) {
  const slots = Array.from({ length: 64 }, (_, slot) => slot);
  const layer = (slot) =>
    withName('operation', blanks.operation.with(28, slot).with(46, slot), `LAYER ${lowest + slot}`);
  return bulkDump({ voice: slots.map((slot) => sine(lowest + slot)), operation: slots.map(layer) });
}

/** As a MIDI key, from the rising zero crossings between 0.1 s and 0.3 s after `start`. */
function pitchOf({ left }, start = 0, rate = 48000) {
  const crossings = [];
  for (let i = Math.round((start + 0.1) * rate); i < (start + 0.3) * rate; i++) {
    if (left[i] <= 0 && left[i + 1] > 0) crossings.push(i + left[i] / (left[i] - left[i + 1]));
  }
  const hz = (rate * (crossings.length - 1)) / (crossings.at(-1) - crossings[0]);
  return Number((69 + 12 * Math.log2(hz / 440)).toFixed(1));
}

const short = (...args) => render('--duration', '0.4', ...args);
const sineWith = (...args) => short('--load', 'bank.syx', ...args);
const setting = (...assignments) => assignments.flatMap((assignment) => ['--set', assignment]);
const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
put('bank.syx', sineBank(0));
put('other.syx', sineBank(24));
put('voice.syx', voiceDump(sine(7)));

test("a note comes out as the engine's own samples, with its tail, in a float WAV", () => {
  const { left, right, wav } = short('--note', 'A4', '--velocity', '77');
  const expected = renderEvents(createEngine(), noteEvents(69, 0, 19200, 77), {
    frames: 19201,
    maxTailFrames: 60 * 48000,
  });
  assert.deepEqual([wav.bitDepth, wav.fmt.sampleRate, wav.fmt.numChannels], ['32f', 48000, 2]);
  assert.equal(wav.chunkSize, get('out.wav').length - 8);
  assert.deepEqual({ left, right }, expected);
  assert.ok(peak(left.subarray(19300)) > 1e-3 && left.at(-1) === 0);
});

test('sounds are chosen by slot or by name', () => {
  const pitch = (...args) => pitchOf(sineWith(...args));
  assert.equal(pitch(), 60);
  assert.equal(pitch('--voice', 'B1'), 68);
  assert.equal(pitch('--voice', 'up 11'), 71);
  assert.equal(pitch('--operation', 'a-4'), 63);
  assert.equal(pitch('--load', 'voice.syx'), 67);
  assert.equal(pitch('--load', 'other.syx', '--voice', 'A1'), 84);
  assert.equal(pitch('--load', 'other.syx', '--operation', 'LAYER 5'), 65);
  assert.equal(pitch('--card', 'other.syx', '--note', '12', '--operation', 'LAYER 64'), 76);
});

test('--rate may be as low as 1 kHz, and fractional', () => {
  assert.equal(pitchOf(sineWith('--rate', '1234.57'), 0, 1234.57), 60);
});

test('--rate, --set, --quality and Scala files', () => {
  assert.equal(
    pitchOf(sineWith('--rate', '44100', ...setting('voice1.octave=-1', 'settings.transpose=D')), 0, 44100),
    50,
  );
  assert.ok(Math.abs(peak(sineWith(...setting('volume=-20')).left) / peak(sineWith().left) - 0.1) < 0.01);
  const bright = ['--note', '96', ...setting('voice1.m1.wave=SAW5', 'voice1.m2.on=ON', 'voice1.lineA.mode=PHASE')];
  assert.notDeepEqual(sineWith(...bright, '--quality', 'draft').left, sineWith(...bright, '--quality', 'high').left);
  put('quarter.scl', Buffer.from('\ufeffQuarter tones\n1\n50.0\n', 'utf16le'));
  put('a.kbm', '0\n0\n127\n60\n60\n440\n0\n');
  assert.equal(pitchOf(sineWith('--scl', 'quarter.scl', '--note', '63')), 61.5);
  assert.equal(pitchOf(sineWith('--scl', 'quarter.scl', '--kbm', 'a.kbm', '--note', '63')), 70.5);
});

test('a song follows its tempo and its SysEx, and a key left down is released', () => {
  const spoiled = voiceDump(sine(1));
  spoiled[679] ^= 1;
  put(
    'song.mid',
    midiFile([
      [[96, tempoEvent(1_000_000)]],
      [
        [0, sysexEvent(voiceDump(sine(12)))],
        [96, sysexEvent(spoiled)],
        [96, [0x90, 60, 100]],
        [48, [0xb0, 1, 0]],
      ],
    ]),
  );
  const take = render('song.mid');
  assert.ok(Math.abs(take.left.findIndex((sample) => Math.abs(sample) > 1e-3) - 72000) < 100);
  assert.equal(pitchOf(take, 1.5), 72);
  assert.match(take.stderr, /^warning: The SysEx at 0.50 s was refused: .*checksum/im);
  assert.equal(take.left.at(-1), 0);
});

test('a long render shows its progress, and leaves nothing behind when it is stopped', async () => {
  assert.match(render('--duration', '61', '--rate', '8000').stderr, /Rendering: 50%[^]*Rendering: 100%/);
  const names = readdirSync(folder);
  const child = spawn(process.execPath, [CLI_PATH, 'render', '--duration', '9000', '--out', 'long.wav'], {
    cwd: folder,
  });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
  assert.deepEqual(readdirSync(folder), names);
});

test('mistakes are named', () => {
  const refused = (pattern, ...args) => fails(pattern, 'render', '--out', 'none.wav', ...args);
  put('cut.syx', get('bank.syx').slice(0, 2000));
  refused(/no voice "UP". Similar names: "UP 0"/, '--load', 'bank.syx', '--voice', 'UP');
  refused(/no voice in slot "B1"/, '--load', 'cut.syx', '--voice', 'B1');
  refused(/cannot be used with/, '--voice', 'A1', '--operation', 'A1');
  refused(/0 to 127/, '--note', '128');
  refused(/no parameter "cutoff"/, '--set', 'cutoff=1');
  refused(/voice1.m1.depth must be a whole number from 0 to 99/, '--set', 'voice1.m1.depth=100');
  refused(/bank.syx: It is not a Standard MIDI File/, 'bank.syx');
  refused(/a WAV file holds 186/, '--duration', '80000');
  fails(/also an input/, 'render', '--load', 'bank.syx', '--out', 'bank.syx');
  assert.ok(!readdirSync(folder).includes('none.wav'));
});

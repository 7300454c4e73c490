// Presets on the command line.
import { expect, test } from 'vitest';
import { noteEvents } from '../../lib/engine/render';
import { fails, get, put, render, run } from '../cli/support';
import { assertSameBytes, midiFile } from '../plugin/fixtures';
import { assertSameTake, INFO, PHRASE, presetOf, read, SCALE } from './sounds';

const SHORT = ['--duration', '0.1', '--max-tail', '0.1'];

function assertSameRender(actual, expected) {
  expect(actual.left.length).toBe(expected.left.length);
  assertSameTake(actual, expected);
}

test('--save-preset writes the sound that was played, and --load renders the same samples', () => {
  put('five.scl', SCALE.text);
  const sound = [
    '--operation',
    'C3',
    '--board',
    'spring',
    '--scl',
    'five.scl',
    '--quality',
    'high',
    '--set',
    'volume=-4',
  ];
  const first = render(...SHORT, ...sound, '--save-preset', 'My pad.foldline', '--author', 'Zoë', '--tag', 'wide');
  assertSameRender(render(...SHORT, '--load', 'My pad.foldline'), first);
  expect(read(get('My pad.foldline')).info).toEqual({ name: 'My pad', author: 'Zoë', tags: ['wide'] });
});

test('of a song that chooses its sound, it is the sound of the first note', () => {
  put('song.mid', midiFile([{ frame: 0, midi: [0xc0, 30] }, ...noteEvents(60, 0, 4800)]));
  const first = render('song.mid', ...SHORT, '--set', 'brightness=60', '--save-preset', 'song.vstpreset');
  assertSameRender(render('song.mid', ...SHORT, '--load', 'song.vstpreset'), first);
  assertSameRender(render(...SHORT, '--load', 'song.vstpreset'), first);
});

test('--preset plays a built-in preset, which "presets --list" names', () => {
  expect(run('presets', '--list').stdout).toMatch(/^\d+ presets\n +FOLD KEYS +Piano/);
  assertSameRender(render(...SHORT, '--preset', 'wide keys'), render(...SHORT, '--operation', 'WIDE KEYS'));
  fails(/no preset "wide"\. Similar names: .*"WIDE KEYS"/, 'render', '--preset', 'wide', '--out', 'x.wav');
});

test('list describes a preset', () => {
  put('a.foldline', presetOf('layers').bytes);
  expect(run('list', 'a.foldline').stdout).toBe(`1 preset\n  ${INFO.name}  Mallet  by Zoë  bright, a "b" <c>\n`);
  expect(JSON.parse(run('list', 'a.foldline', '--json').stdout).presets).toEqual([INFO]);
});

test('a preset goes into a .vstpreset and comes back unchanged', () => {
  put('a.foldline', presetOf('layers').bytes);
  run('convert', 'a.foldline', 'a.vstpreset');
  run('convert', 'a.vstpreset', 'b.foldline');
  assertSameBytes(get('b.foldline'), get('a.foldline'));
  expect(Buffer.from(get('a.vstpreset')).toString()).toContain('value="bright|a &#34;b&#34; &#60;c&#62;"');
});

test('convert makes a preset of one sound of a bank', () => {
  run('presets', 'bank.syx');
  fails(/holds one sound, and the file has 128/, 'convert', 'bank.syx', 'one.foldline');
  fails(/--voice is for writing a .foldline/, 'convert', 'bank.syx', 'one.syx', '--voice', 'A1');
  run('convert', 'bank.syx', 'one.foldline', '--operation', 'wide keys');
  expect(read(get('one.foldline')).info.name).toBe('WIDE KEYS');
  assertSameRender(render(...SHORT, '--load', 'one.foldline'), render(...SHORT, '--operation', 'WIDE KEYS'));
});

test('convert says what a VZ format cannot keep', () => {
  put('a.foldline', presetOf('layers').bytes);
  const { stderr } = run('convert', 'a.foldline', 'a.syx');
  for (const lost of ['BRIGHTNESS', 'SCALA TUNING', 'the patchboard', 'the calibration'])
    expect(stderr).toContain(lost);
  expect(stderr).not.toMatch(/MASTER TUNE|TRANSPOSE/);
});

test.each([
  ['a voice', ['--voice', 'B2', '--set', 'settings.transpose=3']],
  ['an edited operation', ['--operation', 'B2', '--set', 'voice1.octave=1']],
  ['areas', ['--set', 'settings.mode=3', '--set', 'area2.voice=40']],
])('the dump of %s plays as its preset does', (_, sound) => {
  put('song.mid', midiFile(PHRASE));
  const first = render('song.mid', ...SHORT, ...sound, '--save-preset', 'a.foldline');
  run('convert', 'a.foldline', 'a.syx');
  run('convert', 'a.syx', 'b.foldline');
  for (const file of ['a.syx', 'b.foldline']) assertSameRender(render('song.mid', ...SHORT, '--load', file), first);
});

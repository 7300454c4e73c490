import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { CONVERSIONS } from '../../lib/cz/values';
import { listSounds } from '../../lib/files';
import { isPlausible } from '../../lib/files/read/plausible';
import { get, put, run } from '../cli/support';
import { assertRefused, check, join, midiFile, read, sysexEvent, YAMAHA } from '../files/support';
import { range } from '../support/measure';
import { converted, czDump, czLine, czVoice } from './support';

const voices = [0, 1, 2].map((first) => czVoice([], czLine({ first, wave: [127, 220, 60, 0] })));
const dumps = voices.map((voice, slot) => czDump(voice, [0x20, 0x20 + slot]));
const listed = (bytes) => listSounds(read(bytes).items, 'voice');
const cz1 = (voice, name) => join(voice, Buffer.from(name.padEnd(16), 'latin1'));

test('the six envelope conversions give the published values, and go both ways', () => {
  const { pitch, wave, amp } = CONVERSIONS;
  const published = [
    [pitch.rate, [0x20, 0x40, 0x52, 0x7f]],
    [wave.level, [0x20, 0x40, 0x52, 0x7f]],
    [pitch.level, [0x19, 0x32, 0x44, 0x67]],
    [wave.rate, [0x26, 0x44, 0x54, 0x7f]],
    [amp.rate, [0x1e, 0x3c, 0x4c, 0x77]],
    [amp.level, [0x35, 0x4e, 0x5c, 0x7f]],
  ];
  for (const [{ toStored, toPanel, highest }, stored] of published) {
    assert.deepEqual([25, 50, 64, 99].map(toStored), stored);
    assert.equal(toStored(highest), 127);
    for (const panel of range(0, highest)) assert.equal(toPanel(toStored(panel)), panel);
    for (const value of range(0, 127)) assert.ok(toPanel(value) >= 0 && toPanel(value) <= highest);
  }
  assert.deepEqual([wave.rate.toStored(0), amp.level.toStored(0), amp.level.toPanel(10)], [8, 0, 1]);
});

test('one voice is read from either header, and from a capture of both directions', () => {
  const expected = [{ type: 'voice', part: 0, record: converted(voices[1]) }];
  const request = [0xf0, 0x44, 0, 0, 0x70, 0x10, 0x20];
  const files = [
    czDump(voices[1], [0x30]),
    czDump(voices[1], [0x30, 0x21]),
    czDump(voices[1], [0x20, 0x03]),
    join(request, czDump(voices[1], [0x30, 0x70, 0x31]), [0xf7]),
    join(dumps[1].subarray(0, -1), Array(100).fill(0x1a)),
    join(dumps[1].subarray(0, -1), Array(100).fill(0)),
    join(Buffer.from('junk'), dumps[1].subarray(1)),
  ];
  for (const file of files) assert.deepEqual(read(file).items, expected);
  assertRefused(join(request, [0xf7], [0xf0, 0x44, 0, 0, 0x70, 0x30, 0xf7]), /Passed over Casio CZ SysEx/);
});

test('a bank is read alike from SysEx, a MIDI file, text and an archive, and among other messages', () => {
  const bank = join(...dumps);
  const { items } = read(bank);
  assert.deepEqual(
    listed(bank).map(({ slot, name }) => `${slot} ${name}`),
    ['A-1 CZ VOICE 01', 'A-2 CZ VOICE 02', 'A-3 CZ VOICE 03'],
  );
  const files = [
    midiFile([dumps.map((dump) => [10, sysexEvent(dump)])]),
    Buffer.from(Buffer.from(bank).toString('hex').replace(/../g, '$& ')),
    zipSync({ 'CZ.SYX': bank }),
    join(dumps[0], YAMAHA, [0xfe], dumps[1].subarray(0, 99), [0xf8], dumps[1].subarray(99), dumps[2]),
  ];
  for (const file of files) assert.deepEqual(read(file).items, items);
  assert.equal(listed(join(...Array(65).fill(czDump(new Uint8Array(128))))).at(-1).slot, '2:A-1');
});

test('a damaged voice is left out with its cause, and the others keep their slots', () => {
  const short = join(dumps[1].subarray(0, 50), dumps[1].subarray(53));
  for (const [damaged, cause] of [
    [short, /253 data bytes instead of 256/],
    [dumps[1].with(40, 0x55), /not a nibble/],
  ]) {
    const file = join(dumps[0], damaged, dumps[2]);
    assert.deepEqual(
      listed(file).map(({ slot }) => slot),
      ['A-1', 'A-3'],
    );
    assert.match(
      read(file).warnings.find((warning) => warning.includes('A-2')),
      cause,
    );
    assertRefused(damaged, cause);
  }
  assertRefused(dumps[0].subarray(0, 200), /CZ voice is damaged/);
});

test('a CZ-1 voice keeps its name, in the letters that a VZ has', () => {
  assert.equal(listed(czDump(cz1(voices[0], '  Brass*1'), [0x21, 0x60]))[0].name, 'BRASS 1');
  const long = czDump(cz1(voices[0], 'SYNTH.STRINGS\x1b\xff2'), [0x30]);
  assert.equal(listed(long)[0].name, 'SYNTH.STRING');
  assert.match(read(long).warnings[1], /name \(shortened\)/);
});

test('the warnings say what each voice only approximates', () => {
  const said = (voice) => read(czDump(voice)).warnings[1];
  assert.equal(said(czVoice()), '"CZ VOICE 01" approximates: waveforms and wave envelope.');
  assert.match(said(czVoice([2], czLine({ modulation: 32 }))), /ring modulation/);
  assert.match(said(czVoice([2], czLine({ modulation: 24 }))), /noise/);
  assert.match(
    said(czVoice([3], czLine(), czLine({ pitch: [127, 40, 50, 0] }))),
    /pitch envelope \(that of line 1 serves both\)/,
  );
  assert.match(said(czVoice([], czLine({ pitch: [127, 103, 50, 0] }))), /limited to 63 semitones/);
  assert.match(said(czVoice().with(16, 5)), /key follow/);
  assert.match(said(new Uint8Array(128)), /"CZ EMPTY 01" is silent/);
});

test('any bytes become a voice that a VZ panel could have made', () => {
  const records = fc.oneof(
    ...[128, 144].map((length) => fc.noBias(fc.uint8Array({ minLength: length, maxLength: length }))),
  );
  check(
    fc.property(records, (record) => {
      const voice = read(czDump(record, [0x30])).items[0].record;
      assert.ok(isPlausible('voice', (at) => voice[at]));
    }),
    120,
  );
});

test('list shows them as voices with a warning, and convert writes a VZ bank', () => {
  put('cz.syx', join(...dumps));
  assert.match(run('list', 'cz.syx').stderr, /warning: cz.syx: Converted 3 Casio CZ voices/);
  const json = JSON.parse(run('list', 'cz.syx', '--json').stdout);
  assert.deepEqual(Object.keys(json), ['voices', 'operations', 'warnings']);
  assert.deepEqual([json.voices[2], json.warnings.length], [{ slot: 'A-3', name: 'CZ VOICE 03' }, 4]);
  run('convert', 'cz.syx', 'vz.syx');
  assert.deepEqual(read(get('vz.syx')).warnings, []);
  assert.deepEqual(listed(get('vz.syx'))[2].record, listed(get('cz.syx'))[2].record);
});

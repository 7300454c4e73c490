// Each untidy shape of a file gives the same result as the clean one.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { listSounds } from '../../lib/files';
import {
  assertReads,
  assertRefused,
  bulkDump,
  bulkMessages,
  check,
  chunk,
  join,
  librarianFile,
  message,
  midiFile,
  nibbles,
  only,
  operationDump,
  operationsOf,
  packet,
  panelBank,
  read,
  sysexEvent,
  voiceDump,
  voicesOf,
  YAMAHA,
} from './support';

const bank = panelBank();
const other = panelBank(2);
const dump = bulkDump(bank);
const [open, data, close] = bulkMessages(bank);
const voice = { type: 'voice', part: 0, record: bank.voice[5] };
const single = voiceDump(voice.record);
const hex = (byte) => byte.toString(16).padStart(2, '0');
const inRows = (bytes, length) =>
  Array.from({ length: Math.ceil(bytes.length / length) }, (_, row) => [
    ...bytes.slice(row * length, (row + 1) * length),
  ]);

test('any channel, junk around, other makers between, real-time bytes inside, and a missing end', () => {
  const junk = fc.uint8Array({ maxLength: 600, size: 'max' });
  const clocks = fc.array(fc.tuple(fc.nat(dump.length), fc.integer({ min: 0xf8, max: 0xff })), { maxLength: 30 });
  const ending = fc.constantFrom(0, 1, close.length, close.length + 1);
  const channels = fc.integer({ min: 1, max: 16 });
  check(
    fc.property(channels, junk, junk, clocks, ending, (channel, before, after, inserts, cut) => {
      const [first, ...rest] = bulkMessages(bank, channel);
      const bytes = [...join(first, YAMAHA, ...rest)];
      bytes.length -= cut;
      for (const [at, byte] of inserts) bytes.splice(at, 0, byte);
      assertReads(join(before, bytes, after), [bank]);
    }),
  );
});

test('spoiled or missing framing', () => {
  assertReads(join([0xce], dump.slice(1)), [bank]);
  assertReads(join(open, [0xce], data.slice(1), close), [bank]);
  assertReads(data, [bank]);
  assertReads(join(open.slice(0, -1), data.slice(0, -1), close), [bank]);
  assertReads(join(data.slice(0, -1), new Uint8Array(3000)), [bank]);
  assertReads(join(bulkMessages(voicesOf(bank))[1].slice(0, -1), new Uint8Array(20000)), [voicesOf(bank)]);
  assertReads(join(single.slice(0, -1), 'end of file'), [voice]);
  assertReads(join(single.slice(0, -1), single), [voice, voice]);
});

test('a dump that was cut into messages of their own', () => {
  assertReads(join(open, ...inRows(data.slice(1, -1), 1024).map((piece) => [0xf0, ...piece, 0xf7]), close), [bank]);
});

test('bare nibbles', () => {
  const bare = join(...bank.voice.map(nibbles));
  for (const bytes of [bare, join(bare, [0xf7]), join([0x74], bare)]) assertReads(bytes, [voicesOf(bank)]);
  assertReads(data.slice(6, -1), [bank]);
  assertReads(nibbles(voice.record), [voice]);
});

test('the files of the DOS librarian', () => {
  assertReads(librarianFile(bank.voice), [voicesOf(bank)]);
  assertReads(librarianFile([...bank.voice, ...bank.operation]), [bank]);
  assertReads(librarianFile([...bank.voice, ...other.voice]), [voicesOf(bank), voicesOf(other)]);
  assertReads(join(new Uint8Array(128), librarianFile([voice.record]), Array(46).fill(0x1a)), [voice]);
  // 51 voices and 169 operations are equally long.
  assertReads(librarianFile(bank.voice.slice(0, 51)), [only(bank, (kind, slot) => kind === 'voice' && slot < 51)]);
});

test('several dumps are all kept, and voices are joined with their operations', () => {
  const multi = Uint8Array.from({ length: 144 }, (_, i) => i);
  const bytes = join(
    message([2, 0, ...nibbles(multi)]),
    bulkDump(operationsOf(bank)),
    bulkDump(voicesOf(bank)),
    bulkDump(other),
    message([0x40, 0, 8, 5]),
    message([0x40, 7], 1, [0, 0]),
    operationDump(bank.operation[1]),
    voiceDump(voice.record, 3),
  );
  const { items } = assertReads(bytes, [
    { type: 'multi', record: multi },
    bank,
    other,
    { type: 'setting', name: 'masterTune', code: 0x85 },
    { type: 'setting', name: 'bendRange', code: 7 },
    { type: 'operation', record: bank.operation[1] },
    { ...voice, part: 3 },
  ]);
  const slots = listSounds(items, 'voice').map(({ slot }) => slot);
  assert.deepEqual([slots.length, slots[0], slots[63], slots[64], slots[128]], [129, 'A-1', 'H-8', '2:A-1', 'PART 3']);
});

test('what only a VZ-8M uses is passed over', () => {
  const extra = (body) => message(body, 1, [3, 2]);
  const extras = [extra([0x70, 3]), extra([0x74, ...Array(64 * 151 + 17).fill(0)]), extra([0x71])];
  const { notes } = assertReads(join(message([0x70, 3]), data, close, ...extras), [bank]);
  assert.match(notes.join(), /VZ-8M/);
});

test('MIDI files: whole, in packets, escaped, wrapped, and with foreign chunks', () => {
  const plain = midiFile([[[0, [0x90, 60, 1]]], [open, data, close].map((bytes) => [10, sysexEvent(bytes)])]);
  assertReads(plain, [bank]);
  assertReads(join('RIFF\0\0\0\0RMIDdata\0\0\0\0', plain, 'LIST\0\0\0\0'), [bank]);
  assertReads(join(plain.slice(0, 14), chunk('XFIH', [1, 2, 3]), plain.slice(14)), [bank]);
  assertReads(midiFile([[[0, packet(0xf7, single)]]]), [voice]);
  check(
    fc.property(fc.integer({ min: 1, max: 679 }), (size) => {
      const track = inRows(single.slice(1), size).map((piece, i) => [2, packet(i === 0 ? 0xf0 : 0xf7, piece)]);
      assertReads(midiFile([track, [[3, sysexEvent(YAMAHA)]]]), [voice]);
    }),
  );
});

test('a MIDI event with an overflowing length does not hang the reader', () => {
  assertRefused(midiFile([[[0, [0xf0, 0x8f, 0xff, 0xff, 0xff, 0x79]]]]), /Track 1 .* damaged/);
});

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0)).buffer),
];

test('hexadecimal text in any case, spacing and encoding', () => {
  const spelling = fc.constantFrom(['', ''], ['0x', ''], ['$', ''], ['', 'h'], ['\\x', '']);
  const separator = fc.constantFrom(' ', '', ',', ', ', '\t', ';', ':', '-', '\u00a0');
  const title = fc.constantFrom('', 'A bad café face, 1988\n', '# 12 voices\n', 'Patch: ', 'uint8_t dump[] = {');
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r', ' // add 5\n');
  const layout = fc.tuple(separator, fc.integer({ min: 1, max: 700 }), lineEnd, title, fc.boolean());
  check(
    fc.property(spelling, layout, fc.constantFrom(...ENCODINGS), ([prefix, suffix], style, encode) => {
      const [between, width, newline, head, isUpper] = style;
      const rows = inRows(single, width).map((row) => row.map((byte) => prefix + hex(byte) + suffix).join(between));
      const text = head + rows.join(newline);
      assertReads(encode(isUpper ? text.toUpperCase() : text), [voice]);
    }),
    400,
  );
});

test('hexadecimal text with offsets, without leading zeros, broken within a byte, or decimal', () => {
  const shown = (row) => row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.')).join('');
  const rows = (format) =>
    inRows(dump, 16)
      .map((row, i) => format(row, 16 * i))
      .join('\n');
  const offset = (at) => at.toString(16).padStart(8, '0');
  const texts = [
    rows(
      (row, at) =>
        `${offset(at)}: ${inRows(row, 2)
          .map((pair) => pair.map(hex).join(''))
          .join(' ')}  ${shown(row)}`,
    ),
    rows((row, at) => `${offset(at)}  ${row.map(hex).join(' ')}  |${shown(row)}|`),
    rows((row, at) => `${at.toString(8).padStart(7, '0')} ${row.map(hex).join(' ')}`),
    rows((row) => ` SYSX: ${row.map(hex).join(' ')}`),
    [...dump].map((byte) => byte.toString(16)).join(' '),
    Buffer.from(dump).toString('hex').replace(/.{75}/g, '$&\r\n'),
    dump.join(', '),
  ];
  for (const text of texts) assertReads(Buffer.from(text), [bank]);
});

test('other files get a message that says what they are', () => {
  assertRefused(YAMAHA, /Yamaha/);
  assertRefused([0xf0, 0x41, 0x10, 0x14, 0x12, 1, 2, 3], /Roland/);
  assertRefused([0xf0, 0, 0x20, 0x33, 1, 2, 3, 0xf7], /Access/);
  assertRefused([0xf0, 0x5d, 1, 2, 3, 0xf7], /ID 5D/);
  assertRefused(Buffer.from(YAMAHA.map(hex).join(' ')), /Yamaha/);
  assertRefused(midiFile([[[0, sysexEvent(YAMAHA)]]]), /Yamaha/);
  assertRefused(midiFile([[[0, [0x90, 60, 1]]]]), /MIDI file without SysEx/);
  assertRefused([], /empty/);
  assertRefused(new Uint8Array(55958), /No VZ data/);
  assertRefused(join(dump, new Uint8Array(16 << 20)), /larger than 16 MB/);
});

test('random bytes are refused, with no maker named', () => {
  check(
    fc.property(fc.noBias(fc.uint8Array({ minLength: 500, maxLength: 20000, size: 'max' })), (bytes) => {
      assertRefused(bytes, /^No VZ data found. It is not/);
    }),
  );
});

test('no change to a file makes the reader fail in any other way than with a message', () => {
  const files = [single, midiFile([[[0, sysexEvent(single)]]]), librarianFile(bank.operation.slice(0, 3))];
  const changes = fc.array(fc.tuple(fc.nat(700), fc.nat(255)), { minLength: 1 });
  check(
    fc.property(fc.constantFrom(...files), changes, fc.nat(720), (file, edits, length) => {
      const bytes = file.slice(0, 720 - length);
      for (const [at, byte] of edits) bytes[at] = byte;
      try {
        assert.ok(read(bytes).items.length > 0);
      } catch (error) {
        assert.equal(error.name, 'InputError', error.stack);
      }
    }),
    500,
  );
});

test('names are safe to print whatever bytes they hold', () => {
  const record = Uint8Array.from(voice.record);
  record.set([0x1b, 0x5b, 0x32, 0x4a, 0x0a, 0x9b, 0xff, 0, 0x41, 0, 0, 0], 322);
  assert.equal(listSounds(read(voiceDump(record)).items, 'voice')[0].name, '?[2J??? A');
});

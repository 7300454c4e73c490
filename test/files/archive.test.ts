import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { recordName } from '../../lib/files';
import { czDump, czVoice } from '../cz/support';
import { assertReads, assertRefused, bulkDump, join, librarianFile, panelBank, read, YAMAHA } from './support';

const bank = panelBank();
const other = panelBank(2);
const dump = bulkDump(bank);

/** As macOS writes them: each entry's length comes after its data. */
function streamedZip(files, level = 6) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, bytes] of Object.entries(files)) {
    const entry = new ZipDeflate(name, { level });
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return join(...pieces);
}

test('every bank of an archive is kept, and the clutter is not', () => {
  const { notes } = assertReads(
    zipSync({
      'banks/one.bin': dump,
      '__MACOSX/banks/._one.bin': dump,
      'banks/.DS_Store': dump,
      'readme.txt': join('Have fun'),
      'dx7.syx': join(YAMAHA),
      'TWO.O64': librarianFile(other.operation),
      'TWO.P64': [librarianFile(other.voice), { level: 0 }],
    }),
    [bank, other],
  );
  assert.deepEqual(notes, ['readme.txt: Passed over: no VZ data.', 'dx7.syx: Passed over Yamaha SysEx.']);
});

test('archives within archives, however they were written', () => {
  assertReads(zipSync({ a: zipSync({ b: dump }), c: bulkDump(other) }, { level: 0 }), [bank, other]);
  assertReads(streamedZip({ a: streamedZip({ b: dump }), c: bulkDump(other) }, 0), [bank, other]);
  assertReads(join('A self-extractor', zipSync({ a: dump })), [bank]);
  let deep = zipSync({ a: dump });
  for (let depth = 0; depth < 30; depth++) deep = zipSync({ a: deep });
  assertRefused(deep, /more than 8 deep/);
});

test('an archive that is cut short gives up its whole entries', () => {
  const { items, warnings } = read(zipSync({ first: dump, second: bulkDump(other) }).slice(0, -5000));
  assert.deepEqual(items, [bank]);
  assert.match(warnings[0], /^second: It cannot be unpacked/);
});

test('warnings name their entry, safely', () => {
  assert.match(read(zipSync({ 'a\x1b[2Jb': dump.slice(0, 9000) })).warnings[0], /^a\?\[2Jb: The bank is damaged/);
});

test('an archive that unpacks past 64 MB is refused, whatever its headers say', () => {
  const part = zipSync({ zeros: new Uint8Array(33 << 20) }, { level: 1 });
  assertRefused(zipSync({ dump, a: part, b: part }), /more than 64 MB/);

  const bomb = Buffer.from(zipSync({ zeros: new Uint8Array(65 << 20), dump }, { level: 1 }));
  assertRefused(bomb, /more than 64 MB/);
  bomb.writeUInt32LE(100, 22);
  bomb.writeUInt32LE(100, bomb.indexOf('PK\x01\x02') + 24);
  assertRefused(bomb, /more than 64 MB/);
});

test('records count only on good evidence, so a program beside a bank adds nothing', () => {
  const { voice, operation } = bank;
  const entry = librarianFile([operation[0]]);
  const spoiled = entry.with(101, entry[101] ^ 1);
  const code = (length) => Uint8Array.from({ length }, (_, i) => 128 + ((i * 37) % 100));
  const real = librarianFile(voice);
  for (const program of [
    join([0x4d, 0x5a], code(200), entry, code(100)),
    join(code(30000), entry, entry, code(9000)),
    join(code(50), spoiled),
    join(entry, code(102 * 400)),
  ]) {
    const { items, notes } = read(zipSync({ 'VZ.EXE': program, 'BANK.P64': real }));
    assert.deepEqual(items, read(real).items);
    assert.match(notes.join(), /VZ.EXE: Passed over/);
  }
  assert.deepEqual(read(join(code(100000), real)).items, read(real).items);
  assert.match(read(spoiled).warnings.join(), /checksum/);
});

test('lone CZ voices in an archive take the names of their files', () => {
  const paths = ['cz/Brass_Ens.syx', 'Flöte.SYX', 'a very long string pad 12.syx', '音.syx'];
  const { items } = read(zipSync(Object.fromEntries(paths.map((path) => [path, czDump(czVoice())]))));
  assert.deepEqual(
    items.map(({ record }) => recordName('voice', record)),
    ['BRASS ENS', 'FLOTE', 'A VERY LO 12', 'CZ VOICE 01'],
  );
});

import assert from 'node:assert/strict';
import { readdirSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { bulkDump, panelBank, YAMAHA } from '../files/support';
import { fails, folder, get, put, run } from './support';

const bank = panelBank();
const dump = bulkDump(bank);
put('bank.txt', dump);
put('cut.syx', dump.slice(0, 2000));
put('dx7.syx', Uint8Array.from(YAMAHA));

test('help', () => {
  assert.match(run('--help').stdout, /render[^]*list[^]*convert[^]*params/);
  assert.match(run('render', '--help').stdout, /--operation/);
  fails(/unknown command/, 'lsit');
});

test('list', () => {
  assert.match(
    run('list', 'bank.txt').stdout,
    /^64 voices\n +A-1 +VOICE 1\/0\n[^]*64 operations\n[^]*H-8 +OPERA 1\/63\n$/,
  );
  assert.match(run('list', 'cut.syx').stderr, /^warning: cut.syx: The bank is damaged/);
  const listed = JSON.parse(run('list', 'cut.syx', '--json').stdout);
  assert.deepEqual(
    { ...listed, warnings: listed.warnings.length },
    {
      voices: [
        { slot: 'A-1', name: 'VOICE 1/0' },
        { slot: 'A-2', name: 'VOICE 1/1' },
      ],
      operations: [],
      warnings: 2,
    },
  );
});

test('files that cannot be read', () => {
  put('huge.syx', dump);
  truncateSync(join(folder, 'huge.syx'), (16 << 20) + 1);
  fails(/huge.syx: The file is larger than 16 MB/, 'list', 'huge.syx');
  fails(/Cannot read none.syx: no such file/, 'list', 'none.syx');
  fails(/folder/, 'list', '.');
  fails(/dx7.syx: .*Yamaha/, 'list', 'dx7.syx', '--json');
});

test('convert goes through every format and back', () => {
  run('convert', 'bank.txt', '--out', 'a.JSON');
  run('convert', 'a.JSON', 'b.mid');
  run('convert', 'b.mid', 'c.vz', '--format', 'syx');
  run('convert', 'c.vz', 'd.syx', '--channel', '5');
  assert.deepEqual([get('a.JSON')[0], get('b.mid')[0]], [...Buffer.from('{M')]);
  assert.deepEqual(get('c.vz'), dump);
  assert.deepEqual(get('d.syx'), bulkDump(bank, 5));
  assert.match(run('convert', 'cut.syx', 'e.syx').stderr, /filled with an initialised voice: A-3 to H-8/);
});

test('a failed convert leaves every file as it was', () => {
  symlinkSync('cut.syx', join(folder, 'link.syx'));
  put('old.syx', 'old');
  const names = readdirSync(folder);
  fails(/also an input/, 'convert', 'cut.syx', './cut.syx');
  fails(/also an input/, 'convert', 'cut.syx', 'link.syx');
  fails(/Yamaha/, 'convert', 'dx7.syx', 'old.syx');
  fails(/Cannot write none\/a.syx: no such file/, 'convert', 'bank.txt', 'none/a.syx');
  fails(/--format/, 'convert', 'bank.txt', 'a.wav');
  fails(/1 to 16/, 'convert', 'bank.txt', 'a.syx', '--channel', '0');
  fails(/Name the file/, 'convert', 'bank.txt');
  assert.deepEqual([readdirSync(folder), get('cut.syx').length, get('old.syx').length], [names, 2000, 3]);
});

test('params', () => {
  assert.match(
    run('params', 'voice1.m1.wave').stdout,
    /^KEY .*\nvoice1.m1.wave +\d+ +P1 M1 WAVE FORM +0 +7 +\d +SINE, SAW1/,
  );
  assert.equal(JSON.parse(run('params', '--json').stdout)[0].key, 'volume');
  fails(/No parameter/, 'params', 'cutoff');
});

test('a clip of parcels reads back as the bank', () => {
  run('convert', 'bank.txt', 'clip.mid', '--format', 'parcels');
  run('convert', 'clip.mid', 'from-clip.syx');
  assert.deepEqual(Buffer.from(get('from-clip.syx')), Buffer.from(dump));
  assert.notEqual(Buffer.from(get('clip.mid')).indexOf(Buffer.from([0x7d, 0x46, 0x4c, 0x01])), -1);
});

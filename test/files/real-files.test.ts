import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { describe, test } from 'vitest';
import { engineModule } from '../../lib/engine/node';
import { FORMATS, listSounds, recordName, writeSounds } from '../../lib/files';
import { isPlausible } from '../../lib/files/read/plausible';
import { offWire } from '../support/dumps';
import { BANKS, DATA, needs } from '../../harness/paths';
import { assertReads, join, read } from './support';

const file = (name) => new Uint8Array(readFileSync(joinPath(BANKS, name)));
const named = (name, kind) => listSounds(read(file(name)).items, kind).map((entry) => `${entry.slot} ${entry.name}`);
const WHOLE_BANKS = ['VZ-factory-reconstructed.syx', 'RC100-Standard1.syx', 'RC100-Standard2.SYX', 'RC110-US1.syx'];

describe('real files', needs(DATA), () => {
  for (const name of WHOLE_BANKS) {
    test(`${name} comes back byte for byte through each format`, () => {
      const { items } = read(file(name));
      for (const format of FORMATS) {
        const again = read(writeSounds(items, format, engineModule).bytes).items;
        assert.deepEqual(writeSounds(again, 'syx', engineModule).bytes, file(name));
      }
    });

    test(`every record of ${name} would be recognised in a damaged dump`, () => {
      const [bank] = read(file(name)).items;
      for (const kind of ['voice', 'operation']) {
        assert.equal(bank[kind].filter((record) => isPlausible(kind, (at) => record[at])).length, 64);
      }
    });
  }

  test("the librarian's files", () => {
    const both = join(file('dos-librarian/PBANK1.P64'), file('dos-librarian/OBANK1.O64'));
    const [factory] = read(file(WHOLE_BANKS[0])).items;
    // The librarian's bank has another voice in A-2.
    const second = file('dos-librarian/PBANK1.P64').slice(338 + 1, 338 + 337);
    assertReads(both, [{ ...factory, voice: factory.voice.with(1, second) }]);
    assert.deepEqual(named('dos-librarian/PIANO.P02', 'voice'), ['A-1 VZ PIANO', 'A-2 THE SAX']);
    assert.deepEqual(named('dos-librarian/CINEMA.PCH', 'voice'), ['EDIT BRASS CHORUS']);
    assert.deepEqual(named('dos-librarian/ICEAGE.P06', 'operation'), ['EDIT ICE AGE']);
  });

  test('one voice as SysEx and as text', () => {
    const asItems = (message) => [{ type: 'voice', part: 0, record: offWire(message, 7, 336) }];
    const [sysex, text] = ['single/KILLER ORGAN.vzt', 'single/clavi 2 working.txt'].map(file);
    assertReads(sysex, asItems(sysex));
    assertReads(text, asItems(Buffer.from(Buffer.from(text).toString().replace(/\s/g, ''), 'hex')));
  });

  test('the damaged capture', () => {
    const [voices, operations] = ['voice', 'operation'].map((kind) => named('damaged/RC150-Wonder1.syx', kind));
    assert.deepEqual([voices.length, operations.length], [40, 39]);
    // Two splices in it have a good checksum and a good name.
    assert.doesNotMatch([...voices, ...operations].join(), /BELL-CHIME-2|PICORDER/);
    // Its operations show where their voices lay.
    const entries = listSounds(read(file('damaged/RC150-Wonder1.syx')).items, 'operation');
    const firstVoices = ['O-B-O-E--4VC', '4-TRINIDAD-4', 'DUOBRASS-DW1']
      .map((name) => entries.find((entry) => entry.name === name))
      .map(({ record, place }) => recordName('voice', place.bank.voice[record[28]]));
    assert.deepEqual(firstVoices, ['O-B-O-E', 'STEEL/P-A-N/', 'B-R-A-S-S/A/']);
  });
});

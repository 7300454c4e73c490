import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { parseMidi } from 'midi-file';
import { Refusal } from '../../dsp/protocol';
import { createEngine, engineModule } from '../../lib/engine/node';
import { bankFromImage, FORMATS, recordName, writeSounds } from '../../lib/files';
import {
  assertReads,
  assertRefused,
  bulkDump,
  check,
  join,
  message,
  only,
  operationDump,
  operationsOf,
  panelBank,
  read,
  voiceDump,
  voicesOf,
} from './support';

const bank = panelBank();
const write = (items, format, channel) => writeSounds(items, format, engineModule, channel).bytes;
const toJson = (items, reviver) => JSON.parse(Buffer.from(write(items, 'json')).toString(), reviver);
const jsonBytes = (document) => Buffer.from(JSON.stringify(document));
const withItem = (item) => jsonBytes({ format: 'foldline-sounds', version: 1, items: [item] });

const anyRecord = (length) => fc.noBias(fc.uint8Array({ minLength: length, maxLength: length }));
const anyItem = fc
  .oneof(
    fc.record({ type: fc.constant('voice'), part: fc.nat(4), record: anyRecord(336) }),
    fc.record({ type: fc.constant('operation'), record: anyRecord(100) }),
    fc.record({ type: fc.constant('multi'), record: anyRecord(144) }),
    fc.record({ type: fc.constant('setting'), name: fc.constantFrom('masterTune', 'transpose'), code: fc.nat(255) }),
    fc.record({
      type: fc.constant('setting'),
      name: fc.constantFrom('mode', 'cardBank', 'bendRange'),
      code: fc.nat(127),
    }),
  )
  .map((item) => ({ ...item }));
const slots = (length) => fc.array(anyRecord(length), { minLength: 64, maxLength: 64 });
const anyBank = fc.tuple(slots(336), slots(100)).map(([voice, operation]) => ({ type: 'bank', voice, operation }));

for (const format of FORMATS) {
  test(`${format} keeps every bit of any record`, () => {
    check(
      fc.property(fc.array(anyItem, { minLength: 1 }), fc.integer({ min: 1, max: 16 }), (items, channel) => {
        assertReads(write(items, format, channel), items);
      }),
    );
    check(
      fc.property(fc.noShrink(anyBank), anyItem, fc.noShrink(anyBank), (first, item, second) => {
        assertReads(write([first, item, voicesOf(second)], format), [first, item, voicesOf(second)]);
      }),
      3,
    );
  });
}

test("SysEx has the hardware's framing", () => {
  for (const part of [bank, voicesOf(bank), operationsOf(bank)]) {
    assert.deepEqual(write([part], 'syx', 16), bulkDump(part, 16));
  }
  const singles = join(
    voiceDump(bank.voice[0], 2),
    operationDump(bank.operation[0]),
    message([0x40, 1, 8, 2]),
    message([0x51, 3]),
    message([0x40, 24], 1, [0, 0]),
  );
  assert.deepEqual(write(read(singles).items, 'syx'), singles);
  assert.throws(() => write([bank], 'syx', 17), /1 to 16/);
});

test('a partial bank is filled up for the hardware, and stays partial in JSON', () => {
  const partial = only(bank, (kind, slot) => kind === 'voice' && slot !== 1 && slot < 60);
  const { bytes, warnings } = writeSounds([partial], 'syx', engineModule);
  assert.equal(bytes.length, 43094);
  assert.match(warnings[0], /initialised voice: A-2, H-5 to H-8\.$/);
  const engine = createEngine();
  assert.equal(engine.sysex(bytes), Refusal.None);
  const { voice } = bankFromImage(engine.image, 0);
  assert.equal(recordName('voice', voice[1]), 'INIT VOICE');
  assert.deepEqual(voice.slice(2, 60), bank.voice.slice(2, 60));
  assertReads(write([partial], 'json'), [partial]);
});

test('a MIDI file leaves each message its time on the cable', () => {
  const {
    header,
    tracks: [[tempo, ...events]],
  } = parseMidi(write([bank, voicesOf(bank)], 'mid'));
  assert.equal(events.length, 7);
  events.slice(1).forEach(({ deltaTime }, i) => {
    const seconds = (deltaTime * tempo.microsecondsPerBeat) / header.ticksPerBeat / 1e6;
    assert.ok(seconds >= (events[i].data.length + 1) / 3125 + 0.2, `${seconds} s after message ${i}`);
  });
});

test('JSON shows panel values, and an edit changes only its own bits', () => {
  const record = Uint8Array.from(bank.voice[0]);
  record.set([22, 0x80 | 64], 21); // M1's rate lies between two panel values; M2's is 50 and follows velocity
  record[0] |= 0x80;
  record[1] = 0x45;
  const document = toJson([{ type: 'voice', part: 0, record }]);
  const [item] = document.items;
  const { m1, m2, lineA } = item.fields;
  assert.deepEqual(
    [m1.env.rate1, m2.env.rate1, m1.wave, lineA.mode, m1.keyFollow.key1],
    [18, 50, 'SAW5', 'PHASE', 'C2'],
  );

  m2.env.rate1 = 99;
  m1.wave = 'saw2';
  item.name = 'MINE';
  const expected = record.with(22, 0xff).with(1, 0x42);
  expected.set(Buffer.from('MINE        '), 322);
  assert.deepEqual(read(jsonBytes(document)).items[0].record, expected);
});

test('the fields alone describe a sound', () => {
  const withoutBytes = (key, value) => (key === 'bytes' ? undefined : value);
  const document = toJson([bank], withoutBytes);
  assert.deepEqual(toJson(read(jsonBytes(document)).items, withoutBytes), document);
  const setting = { type: 'setting', name: 'transpose' };
  assertReads(withItem({ ...setting, value: -3, bytes: '00' }), [{ ...setting, code: 0x83 }]);
});

test('faults in JSON are named with their place', () => {
  const inBank = (entry) => withItem({ type: 'bank', voices: [{ slot: 'B-2', ...entry }] });
  const inModule = (m1) => inBank({ fields: { m1 } });
  assertRefused(inModule({ depth: 100 }), /^item 1: voice B-2: m1.depth must be a whole number from 0 to 99, not 100/);
  assertRefused(inModule({ depth: '100' }), /m1.depth must be/);
  assertRefused(inModule({ depth: null }), /m1.depth must be/);
  assertRefused(inModule({ wave: 'SQUARE' }), /m1.wave must be one of SINE, SAW1/);
  assertRefused(inModule({ keyFollow: { key6: 'G9' } }), /key6 must be/);
  assertRefused(inModule({ detune: { octave: 10, note: 11 } }), /cannot be/);
  assertRefused(inModule({ dept: 1 }), /no field "m1.dept"/);
  assertRefused(inBank({ feilds: {} }), /"feilds" has no meaning/);
  assertRefused(inBank({ name: 'THIRTEEN LONG' }), /at most 12/);
  assertRefused(inBank({ bytes: '00' }), /672 hexadecimal digits/);
  assertRefused(inBank({ slot: 'I-1' }), /"A-1" to "H-8"/);
  assertRefused(withItem({ type: 'bank', voices: [{ slot: 'A1' }, { slot: 'A-1' }] }), /Two voices/);
  assertRefused(jsonBytes({ format: 'foldline-sounds', version: 2 }), /newer Foldline/);
  assertRefused(jsonBytes({ name: 'x' }), /not ours/);
  assertRefused(Buffer.from('{\n"format": 1\n"version": 1}'), /broken in line 3/);
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import {
  assertRefused,
  bulkDump,
  check,
  FIRST_OPERATION_AT,
  FIRST_VOICE_AT,
  join,
  librarianFile,
  only,
  operationsOf,
  panelBank,
  read,
  voiceDump,
  voicesOf,
} from './support';

const bank = panelBank();
const dump = bulkDump(bank);
const spanOf = (kind, slot) =>
  kind === 'voice'
    ? [FIRST_VOICE_AT + 673 * slot, FIRST_VOICE_AT + 673 * (slot + 1)]
    : [FIRST_OPERATION_AT + 201 * slot, FIRST_OPERATION_AT + 201 * (slot + 1)];

/** The dump without some [from, to) ranges, and the records that they spare. */
function lose(ranges) {
  const touches = ([start, end]) => ranges.some(([from, to]) => from < end && to > start);
  const kept = new Uint8Array(dump.length).fill(1);
  for (const [from, to] of ranges) kept.fill(0, from, to);
  return { bytes: dump.filter((_, at) => kept[at]), intact: only(bank, (kind, slot) => !touches(spanOf(kind, slot))) };
}

test('a bad checksum loads, with a warning that names the slot', () => {
  const bytes = dump.slice();
  bytes[spanOf('voice', 10)[1] - 1] ^= 1;
  bytes[spanOf('operation', 63)[1] - 1] ^= 1;
  const { items, warnings } = read(bytes);
  assert.deepEqual(items, [bank]);
  assert.equal(warnings.length, 2);
  assert.match(warnings[0], /checksum of voice B-3 "VOICE 1\/10"/);
  assert.match(warnings[1], /checksum of operation H-8/);

  const cut = read(bytes.slice(0, spanOf('voice', 20)[0] + 5));
  assert.deepEqual(cut.items, [only(bank, (kind, slot) => kind === 'voice' && slot < 20)]);
  assert.match(cut.warnings.join('\n'), /voice B-3.*\n.*20 of its 64 voices.*Lost: C-5 to H-8.*\n.* 0 of its 64 op/);
});

test("a bad checksum in a single voice or a librarian's file", () => {
  const single = voiceDump(bank.voice[0]);
  single[679] ^= 1;
  assert.deepEqual(read(single).items[0].record, bank.voice[0]);
  assert.match(read(single).warnings[0], /checksum of the single voice "VOICE 1\/0"/);
  const file = librarianFile(bank.voice);
  file[337] ^= 1;
  assert.deepEqual(read(file).items, [voicesOf(bank)]);
  assert.match(read(file).warnings[0], /checksum of voice A-1/);
});

test('a single voice that lacks bytes is refused', () => {
  const single = voiceDump(bank.voice[0]);
  assertRefused(join(single.slice(0, 100), single.slice(102)), /671 data bytes instead of 673/);
});

test('a capture that lost 255-byte blocks keeps exactly its intact records, in their own slots', () => {
  const blocks = fc.uniqueArray(fc.noBias(fc.nat(217)), { minLength: 1, maxLength: 45, size: 'max' });
  check(
    fc.property(fc.nat(254), blocks, fc.boolean(), (phase, lost, hasClose) => {
      const starts = lost.map((block) => FIRST_VOICE_AT + phase + 255 * block);
      const { bytes, intact } = lose(starts.map((start) => [start, start + 255]));
      const { items, warnings } = read(hasClose ? bytes : bytes.slice(0, -7));
      assert.deepEqual(items, [intact]);
      assert.match(warnings.join(), /Lost: /);
      assert.doesNotMatch(warnings.join(), /guess|checksum/);
    }),
    100,
  );
});

test('after one loss of any length, the records behind it are counted from the end', () => {
  const start = fc.noBias(fc.integer({ min: 1000, max: dump.length - 7000 }));
  check(
    fc.property(start, fc.integer({ min: 1, max: 6000 }), (from, length) => {
      fc.pre(length % 673 !== 0 && length % 201 !== 0);
      const { bytes, intact } = lose([[from, from + length]]);
      const { items } = read(bytes);
      // A record that lost only its edge is whole again if the nibbles that moved there are the same.
      assert.deepEqual(items, [only(bank, (kind, slot) => intact[kind][slot] ?? items[0][kind][slot])]);
    }),
    100,
  );
});

test('lost, stray and spoiled bytes cost one record each', () => {
  const bytes = [...dump];
  bytes[spanOf('operation', 7)[0] + 50] = 0x90;
  bytes[spanOf('voice', 50)[0] + 50] = 0xf7;
  bytes.splice(spanOf('voice', 30)[0] + 50, 0, 3);
  bytes.splice(spanOf('voice', 9)[0] + 50, 1);
  const { items, warnings } = read(bytes);
  assert.deepEqual(items, [only(bank, (kind, slot) => !(kind === 'voice' ? [9, 30, 50] : [7]).includes(slot))]);
  assert.deepEqual(
    warnings.map((warning) => warning.split('Lost: ')[1]),
    ['B-2, D-7, G-3.', 'A-8.'],
  );
});

test('a capture that lacks its beginning', () => {
  const { bytes, intact } = lose([[0, 2000]]);
  assert.deepEqual(read(bytes).items, [intact]);
});

test('a damaged bank of one kind', () => {
  for (const [part, lost] of [
    [voicesOf(bank), [1]],
    [operationsOf(bank), [5, 6]],
  ]) {
    const whole = bulkDump(part);
    const { items } = read(join(whole.slice(0, 1030), whole.slice(1030 + 255)));
    assert.deepEqual(items, [only(part, (_, slot) => !lost.includes(slot))]);
  }
});

test('slots that cannot be worked out are called a guess', () => {
  const twice = read(
    lose([
      [2000, 3300],
      [20000, 21300],
    ]).bytes,
  );
  assert.match(twice.warnings.join(), /voices in A-\d to D-\d are intact and in order, but their slots are a guess/);
  assert.deepEqual(twice.items[0].voice.slice(32), bank.voice.slice(32));
  assert.match(read(lose([spanOf('voice', 3)]).bytes).warnings.join(), /voices in A-1 to H-7 .* guess/);
});

test('a splice of two records is left out even if its checksum is good', () => {
  for (const [kind, length] of [
    ['voice', 673],
    ['operation', 201],
  ]) {
    const from = spanOf(kind, 8)[0];
    const { bytes, intact } = lose([[from + 100, from + 355]]);
    // Makes the splice all nibbles, and turns one of its bytes until the sum fits.
    const splice = bytes.subarray(from, from + length).map((byte) => byte & 15);
    const excess = () => splice.reduce((sum, byte, i) => sum + (i % 2 || i === length - 1 ? byte : 16 * byte), 0) % 128;
    for (let turn = 0; excess() !== 0; turn++) splice.set([turn >> 4, turn & 15], 110);
    bytes.set(splice, from);
    assert.deepEqual(read(bytes).items[0][kind].slice(0, 9), intact[kind].slice(0, 9));
  }
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import { createEngine } from '../../lib/engine/node';
import { parseScale } from '../../lib/tuning/scala';
import { loadTuning, tuningSourceOf, tuningTable } from '../../lib/tuning/tuning';

const file = (name, ...lines) => ({ name, text: lines.join('\r\n') });
const JUST = file(
  'just.scl',
  '! just.scl',
  '!',
  'Just major',
  ' 7',
  '!',
  '9/8',
  '5/4',
  '4/3',
  '3/2',
  '5/3',
  '15/8',
  '2',
);
const hertz = (source) =>
  Array.from(tuningTable(source), (pitch) => Number((440 * 2 ** ((pitch - 69) / 12)).toFixed(2)));

test('every form of pitch that the specification allows', () => {
  const pitches = [
    '81/64',
    '408.0',
    '408.',
    '5',
    '-5.0',
    '10/20',
    '100.0 cents',
    '100.0 C#',
    '5/4   E\\',
    '\t3 / 2!fifth',
  ];
  const { description, cents } = parseScale(['!', '', '10 notes', ...pitches, 'Anything may follow'].join('\n'));
  assert.equal(description, '');
  assert.deepEqual(cents.map(Math.round), [408, 408, 408, 2786, -5, -1200, 100, 100, 386, 702]);
});

test('without a mapping, the scale starts on middle C', () => {
  const keys = hertz({ scl: JUST });
  assert.deepEqual(
    [53, 59, 60, 64, 67].map((key) => keys[key]),
    [130.81, 245.27, 261.63, 392.44, 523.25],
  );
});

test('a mapping places the degrees, silences keys and leaves others untuned', () => {
  const kbm = file(
    'white.kbm',
    '! size',
    12,
    21,
    108,
    60,
    69,
    '432.0',
    7,
    '! map',
    0,
    'x',
    1,
    'x',
    2,
    3,
    'X',
    4,
    'x',
    5,
  );
  const keys = hertz({ scl: JUST, kbm });
  const expected = [216, 259.2, NaN, 388.8, 432, NaN, 518.4, 7040];
  assert.deepEqual(
    [57, 60, 61, 67, 69, 71, 72, 117].map((key) => keys[key]),
    expected,
  );
  assert.equal(hertz({ kbm: file('a.kbm', 0, 0, 127, 60, 69, 415, 0) })[81], 830);
});

test('faults name the file, the line and the cause', () => {
  const refused = (source, message) => assert.throws(() => tuningTable(source), { name: 'InputError', message });
  for (const pitch of ['-3/2', '3/0', '0', '3/-2', '1.2.3', '2/1.5', 'fifth']) {
    refused({ scl: file('a.scl', 'A', 1, pitch) }, /^a.scl: Line 3 must be cents/);
  }
  refused({ scl: file('a.scl', 'A', 1, '701,955') }, /decimals with a point/);
  refused({ scl: file('a.scl', 'A', 3, '2/1') }, /should have 3 notes, but has only 1/);
  refused({ scl: file('a.scl', '') }, /ends before the number of notes/);
  refused({ kbm: file('a.kbm', 0, 0, 128) }, /^a.kbm: Line 3 must be the last key/);
  refused({ kbm: file('a.kbm', 0, 0, 127, 60, 69, 0, 0) }, /reference frequency/);
  refused({ kbm: file('a.kbm', 2, 0, 127, 60, 69, 440, 2, 0, 'x') }, /reference key, 69/);
});

test('the files survive in saved state, and a bad one changes nothing', () => {
  const engine = createEngine();
  assert.deepEqual(tuningSourceOf(engine.image), {});
  const scl = { name: 'é.scl', text: JUST.text };
  loadTuning(engine, { scl });
  assert.throws(() => loadTuning(engine, { scl: file('long.scl', 'x'.repeat(40000), 1, '3/1') }), /room for 32768/);
  const restored = createEngine();
  restored.loadState(engine.saveState());
  assert.deepEqual(tuningSourceOf(restored.image), { scl, kbm: undefined });
  assert.equal(restored.getParam('settings.customTuning'), 1);
});

// Combination mode: layouts, outputs, note counts and the settings of each part.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { LFO_WAVES, join, message, voiceDump } from '../support/dumps';
import { assertBelow, assertNear, range } from '../support/measure';
import { cutStepsOf, cutDb, outputDb, unitsOf } from '../support/vz-laws';
import { RATE, control, errorFromReferenceDb, note, numberedVoice, take, withOperation } from './rig';

/** Part n is n semitones up. */
const PARTS = [1, 2, 3, 4].map((voice) => ({ voice }));
const SPLITS = { split: 70, splits: [64, 76, 88] };
const partsHeard = (result, key) =>
  [result.left, result.right]
    .map((side) =>
      side
        .keys(0.02)
        .map((heard) => heard - key)
        .join(''),
    )
    .join('|');

/** For each key, the parts on the left and on the right; then each part's notes. */
const LAYOUTS = {
  '1+2': [{ 60: '1|2', 90: '1|2' }, [8, 8, 0, 0]],
  '3+4': [{ 60: '3|4', 90: '3|4' }, [0, 0, 8, 8]],
  '1+2+3+4': [{ 60: '12|34', 90: '12|34' }, [4, 4, 4, 4]],
  '1/3': [{ 70: '1|', 71: '|3' }, [8, 0, 8, 0]],
  '1/3+4': [{ 70: '1|', 71: '|34' }, [8, 0, 4, 4]],
  '1+2/3': [{ 70: '12|', 71: '|3' }, [4, 4, 8, 0]],
  '1+2/3+4': [{ 70: '12|', 71: '|34' }, [4, 4, 4, 4]],
  '1/2/3/4': [{ 64: '1|', 65: '2|', 76: '2|', 77: '|3', 88: '|3', 89: '|4' }, [4, 4, 4, 4]],
};

Object.entries(LAYOUTS).forEach(([layout, [zones, notes]], index) => {
  test(`${layout} sends each key to its parts and outputs, as an operation and in Combination mode`, () => {
    const combination = {
      sysex: join(message([0x50, 1]), ...[1, 2, 3, 4].map((part) => voiceDump(numberedVoice(part), 0x40 + part))),
      params: {
        'operation.layout': index + 1,
        'operation.split': 70,
        'operation.split1': 64,
        'operation.split2': 76,
        'operation.split3': 88,
      },
    };
    for (const setup of [withOperation({ layout, parts: PARTS, ...SPLITS }), combination]) {
      for (const [key, heard] of Object.entries(zones))
        assert.equal(partsHeard(take(setup, 0.32, note(Number(key))), Number(key)), heard, `key ${key}`);
    }
  });

  test(`${layout} gives its parts ${notes.join(', ')} notes`, () => {
    const counts = range(0, 3).map((heard) => {
      const parts = range(0, 3).map((part) => ({ level: part === heard ? 99 : 0 }));
      const { left, right } = take(
        withOperation({ layout, parts, ...SPLITS }),
        0.35,
        range(56, 100).map((key) => note(key, (key - 56) / 2000)),
      );
      return left.keys(0.05).length + right.keys(0.05).length;
    });
    assert.deepEqual(counts, notes);
  });
});

test('with 64 notes a four-part layer holds 16 keys', () => {
  const setup = withOperation({ layout: '1+2+3+4', parts: [{}, { voice: 24 }, {}, { voice: 24 }] }, undefined, {
    'settings.polyphony': 64,
  });
  const { left, right } = take(
    setup,
    0.35,
    range(60, 76).map((key) => note(key)),
  );
  for (const side of [left, right]) assert.deepEqual(side.keys(0.05), [...range(61, 76), ...range(85, 100)]);
});

test('each part has its own level and pitch', () => {
  const parts = [
    { level: 89, pitch: -12 },
    { level: 70, pitch: 7 + 20 / 64 },
    { level: 99, pitch: -3 - 63 / 64 },
    { level: 50, pitch: 36 },
  ];
  const { left, right } = take(withOperation({ layout: '1+2+3+4', parts }), 0.6, note(72));
  parts.forEach(({ level, pitch }, part) =>
    assertNear((part < 2 ? left : right).db(72 + pitch, 0.1, 0.6), outputDb(level), 0.03, `part ${part + 1}`),
  );
});

test('a part sounds only within its velocity range, ends included', () => {
  const parts = [
    [1, 40],
    [41, 127],
    [40, 41],
    [127, 127],
  ].map((velocities, part) => ({ ...PARTS[part], velocities }));
  for (const [velocity, heard] of [
    [1, '1|'],
    [40, '1|3'],
    [41, '2|3'],
    [126, '2|'],
    [127, '2|4'],
  ]) {
    assert.equal(
      partsHeard(take(withOperation({ layout: '1+2+3+4', parts }), 0.32, note(72, 0, 1, { velocity })), 72),
      heard,
    );
  }
});

test("velocity inverse mirrors a heard module's response, and not an exciter's", () => {
  const operation = { layout: '1+2', parts: [{}, { velocityInverse: true }] };
  const velocity = { sensitivity: 15, curve: 1 };
  const play = (voice, played) => take(withOperation(operation, voice), 0.05, note(81, 0, 1, { velocity: played }));
  for (const played of [1, 40, 127]) {
    const lossDb = (v) => cutDb((99 * 15 * (1 - (v / 127) ** 2)) / 31);
    const { left, right } = play({ modules: [{ velocity }] }, played);
    assertNear(left.db(81, 0.01, 0.05), lossDb(played), 0.05);
    assertNear(right.db(81, 0.01, 0.05), lossDb(128 - played), 0.05);
  }
  const shaped = { lines: ['phase'], modules: [{ depth: 39, velocity }, {}] };
  assertBelow(errorFromReferenceDb(play(shaped, 127).right.samples, shaped, 81), -50);
});

const gainOf = (side, key) => 10 ** (side.db(key, 0.02, 0.32) / 20);
const across = (key, from, to) => (Math.PI / 2) * Math.min(Math.max((key - from) / (to - from), 0), 1);

test('a positional cross-fade of two parts keeps the power, and is off unless switched on', () => {
  for (const layout of ['1+2', '3+4']) {
    for (const key of [58, 60, 65, 70, 79, 80, 90]) {
      const { left, right } = take(withOperation({ layout, crossfade: true, fade: [60, 80] }, {}), 0.32, note(key));
      assertNear(gainOf(left, key), Math.cos(across(key, 60, 80)), 0.005, `the lower part on key ${key}`);
      assertNear(gainOf(right, key), Math.sin(across(key, 60, 80)), 0.005, `the upper part on key ${key}`);
    }
  }
  assertNear(gainOf(take(withOperation({ layout: '1+2', fade: [60, 80] }, {}), 0.32, note(90)).left, 90), 1, 0.005);
});

test('four parts fade into one another over three ranges', () => {
  const setup = withOperation({ layout: '1+2+3+4', parts: PARTS, crossfade: true, fades: [60, 68, 72, 80, 84, 92] });
  for (const key of [58, 62, 70, 76, 82, 90, 95]) {
    const [a, b, c] = [across(key, 60, 68), across(key, 72, 80), across(key, 84, 92)];
    const { left, right } = take(setup, 0.32, note(key));
    [Math.cos(a), Math.sin(a) * Math.cos(b), Math.sin(b) * Math.cos(c), Math.sin(c)].forEach((gain, part) => {
      assertNear(gainOf(part < 2 ? left : right, key + part + 1), gain, 0.005, `part ${part + 1} on key ${key}`);
    });
  }
});

test('delay trigger postpones one part, whose note is dropped if the key comes up first', () => {
  const play = (delay, keyOff) =>
    take(withOperation({ layout: '1+2', parts: [{}, { delay }] }, {}), 0.6, note(81, 0.01, keyOff));
  for (const delay of [0, 1, 13, 42, 55]) {
    const { left, right } = play(delay, 1);
    assertNear(
      right.onset() - left.onset(),
      delay === 0 ? 0 : 0.005 * unitsOf(delay) * RATE,
      1,
      `delay ${delay} in samples`,
    );
  }
  assert.equal(play(42, 0.2).right.peak(), 0);
});

test('an inverted vibrato or tremolo mirrors that of the other part', () => {
  for (const wave of LFO_WAVES) {
    const lfo = { wave, depth: 30, rate: 52 };
    const vibrato = take(
      withOperation({ layout: '1+2', parts: [{}, { vibratoInverse: true }] }, { vibrato: lfo }),
      0.5,
      note(100),
    );
    const tremolo = take(
      withOperation(
        { layout: '1+2', parts: [{}, { tremoloInverse: true }] },
        { tremolo: lfo, modules: [{ ampSensitivity: 7 }] },
      ),
      0.5,
      note(100),
    );
    const times = range(0.02, 0.42, 0.04);
    assert.ok(
      times.some((t) => vibrato.left.pitchAt(t) > 100.4) && times.some((t) => tremolo.left.dbAt(100, t) < cutDb(25)),
    );
    for (const t of times.filter((seconds) => Math.abs(seconds - 0.22) > 0.01)) {
      assertNear(vibrato.left.pitchAt(t) + vibrato.right.pitchAt(t), 200, 0.01, `${wave} vibrato at ${t} s`);
      assertNear(
        cutStepsOf(tremolo.left.dbAt(100, t)) + cutStepsOf(tremolo.right.dbAt(100, t)),
        30,
        0.16,
        `${wave} tremolo at ${t} s`,
      );
    }
  }
});

test('a part can ignore the pedal', () => {
  const setup = withOperation({ layout: '1+2', parts: [{ voice: 1, ignoresPedal: true }, { voice: 2 }] });
  assert.equal(partsHeard(take(setup, 0.32, control(0, 64, 127), note(72, 0, 0.01)), 72), '|2');
});

test("each part's parameters edit that part alone", () => {
  for (const part of [1, 2, 3, 4]) {
    const setup = withOperation({ layout: '1+2+3+4', parts: PARTS }, undefined, { [`voice${part}.m1.on`]: 0 });
    assert.equal(partsHeard(take(setup, 0.32, note(72)), 72), '12|34'.replace(part, ''));
  }
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import { seeded } from '../../harness/seeded';
import { roughPitch } from '../../lib/analysis/pitch';
import { secondsOf, slice } from '../../lib/analysis/signal';
import { morph } from '../../lib/design/morph';
import { mutate } from '../../lib/design/mutate';
import { STARTING_POINTS, startingVoice } from '../../lib/design/starting-points';
import { valuesOf, withValues } from '../../lib/design/voice-values';
import { createEngine, engineModule } from '../../lib/engine/node';
import { recordName } from '../../lib/files/records';
import { voiceRecord } from '../../lib/files/voice-record';
import { assertBelow, assertNear, range } from '../support/measure';
import { brightnessOctaves, BUILT_IN, levelDb, listen } from './listen';

const [source, bench] = [createEngine(), createEngine()];
const OPEN = { pitch: false, envelopes: false, routing: false };
const STARTS = STARTING_POINTS.map((start) => startingVoice(start, engineModule()));

function randomFrom(seed: number) {
  const dice = seeded(seed * 7919 + 1);
  return () => dice(2 ** 20) / 2 ** 20;
}

/** At another key and rate than those that Mutate itself tries. */
function portrait(voice: Uint8Array) {
  const sound = listen(voice, { key: 57, seconds: 1.5, tailSeconds: 12 });
  const windows = range(0, 1.25, 0.25).map((from) => slice(sound, { from, to: from + 0.25 }));
  const loudest = windows.reduce((best, each) => (levelDb(each) > levelDb(best) ? each : best));
  const { hz, periodicity } = roughPitch(loudest);
  const cents = 1200 * Math.log2(hz / 220);
  return { db: levelDb(loudest), cents, periodicity, tailSeconds: secondsOf(sound) - 1.5 };
}

const offKey = (cents) => Math.abs(cents - 1200 * Math.round(cents / 1200));

function assertLegal(voice: Uint8Array) {
  const values = valuesOf(bench, voice);
  assert.deepEqual(valuesOf(bench, voiceRecord('SAME', values, engineModule)), values);
  assert(voice.length === 336 && /^[ -~]+$/.test(recordName('voice', voice)));
}

test('variations of every built-in voice are legal, about as loud, in tune, and end', () => {
  const faults = [];
  BUILT_IN.forEach((voice, slot) => {
    const parent = portrait(voice);
    for (const size of ['small', 'large'] as const) {
      const varied = mutate(source, voice, size, OPEN, randomFrom(slot))!;
      assert.notDeepEqual(varied, voice);
      assert(varied, `${recordName('voice', voice)}, ${size}`);
      assertLegal(varied);
      const child = portrait(varied);
      const isTone = parent.periodicity > 0.9 && offKey(parent.cents) < 8;
      const isInTune = !isTone || (child.periodicity > 0.8 && offKey(child.cents) < 15);
      const ends = child.tailSeconds < Math.max(6, 1.2 * parent.tailSeconds) && child.tailSeconds < 12;
      if (!(Math.abs(child.db - parent.db) < 6 && isInTune && ends))
        faults.push({ name: recordName('voice', voice), size, parent, child });
    }
  });
  assert.deepEqual(faults, []);
});

test('thirty large variations in a row do not drift into silence, noise or a drone', () => {
  for (const seed of [1, 2]) {
    const random = randomFrom(seed);
    let voice = STARTS[seed - 1];
    for (let generation = 0; generation < 30; generation++) voice = mutate(source, voice, 'large', OPEN, random)!;
    const { db, cents, periodicity, tailSeconds } = portrait(voice);
    assert(db > -36 && offKey(cents) < 15 && periodicity > 0.8 && tailSeconds < 6, `${[db, cents, periodicity]}`);
  }
});

test('a large variation changes the tone more than a small one', () => {
  const tone = (voice) => brightnessOctaves(listen(voice, { seconds: 0.3 }));
  const [small, large] = (['small', 'large'] as const).map((size) =>
    range(1, 12).reduce(
      (sum, seed) => sum + Math.abs(tone(mutate(source, STARTS[1], size, OPEN, randomFrom(seed))) - tone(STARTS[1])),
      0,
    ),
  );
  assert(small / 12 > 0.05 && large > 2 * small, `${small / 12} and ${large / 12} octaves`);
});

const LOCKED = { pitch: /detune|fixed|^octave|^pitch\.|^vibrato/, envelopes: /\.env\./, routing: /^line|\.on$/ };

test.for(Object.keys(LOCKED))('the lock on %s holds, and without it those fields move', (lock) => {
  const moved = (locks) =>
    range(0, 63, 9).flatMap((slot) => {
      const [parent, child] = [BUILT_IN[slot], mutate(source, BUILT_IN[slot], 'large', locks, randomFrom(slot))!].map(
        (voice) => valuesOf(bench, voice),
      );
      return Object.keys(parent).filter((field) => LOCKED[lock].test(field) && parent[field] !== child[field]);
    });
  assert.deepEqual(moved({ ...OPEN, [lock]: true }), []);
  assert(moved(OPEN).length > 0);
});

test('a silent voice and one that never ends give variations that sound and end', () => {
  for (const fields of [{ 'm1.on': 0 }, { 'm1.env.rate2': 0 }]) {
    const { db, tailSeconds } = portrait(
      mutate(source, voiceRecord('ODD', fields, engineModule), 'small', OPEN, randomFrom(1))!,
    );
    assert(db > -36 && tailSeconds < 6, `${db} dB, ${tailSeconds} s`);
  }
});

test('every starting point is in tune at a usual level, has few steps, and ends', () => {
  for (const voice of STARTS) {
    const { db, cents, tailSeconds } = portrait(voice);
    const name = recordName('voice', voice);
    assertNear(db, -23, 4, `the level of ${name}`);
    assertBelow(offKey(cents), 5, `the tuning of ${name}`);
    assertBelow(tailSeconds, 4);
    assert.equal(valuesOf(bench, voice)['m8.env.end'], 3);
  }
});

test('the first sounds in every mode of line A, and the initial values are still those of the hardware', () => {
  const [mix, ring, phase] = [0, 1, 2].map((mode) => listen(withValues(bench, STARTS[0], { 'lineA.mode': mode })));
  for (const sound of [ring, phase]) assertNear(levelDb(sound), levelDb(mix), 8);
  assert(brightnessOctaves(phase) > brightnessOctaves(mix) + 1);
  assert.deepEqual(
    ['m2.on', 'm1.env.end'].map((field) => bench.param(`voice1.${field}`).initialValue),
    [0, 8],
  );
});

test('a morph has the two voices at its ends, and moves the tone steadily between', () => {
  const [a, b] = [20, 60].map((depth) => withValues(bench, STARTS[1], { 'm1.depth': depth }));
  assert.deepEqual([morph(source, a, b, 0), morph(source, a, b, 1)], [a, b]);
  const tones = range(0, 1, 0.125).map((at) => brightnessOctaves(listen(morph(source, a, b, at), { seconds: 0.3 })));
  // Drive moves in decibels, so the tone moves more where there is more of it.
  const shares = tones.slice(1).map((tone, i) => (tone - tones[i]) / (tones[8] - tones[0]));
  assert(Math.min(...shares) > 0 && Math.max(...shares) < 1 / 3, `${shares}`);
});

test('between unlike voices it stays legal and audible, and ends', () => {
  const faults = [];
  for (const slot of range(0, 63, 3)) {
    const pair = [BUILT_IN[slot], BUILT_IN[(slot * 7 + 11) % 64]];
    const ends = pair.map(portrait);
    for (const at of [0.2, 0.49, 0.5, 0.8]) {
      const voice = morph(source, pair[0], pair[1], at);
      assertLegal(voice);
      const { db, tailSeconds } = portrait(voice);
      const isAudible = db > Math.min(...ends.map((end) => end.db)) - 12;
      if (!isAudible || tailSeconds > 1 + Math.max(...ends.map((end) => end.tailSeconds)))
        faults.push({ slot, at, db, tailSeconds, ends });
    }
  }
  assert.deepEqual(faults, []);
});

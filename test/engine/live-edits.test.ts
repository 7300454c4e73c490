// Changes under a held note, and the four performance controls.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { assertBelow, assertNear, range } from '../support/measure';
import { cutDb, cutStepsOf, STEP_DB, levelDb } from '../support/vz-laws';
import { VZ_MIDI, control, errorFromReferenceDb, note, ringing, set, take, withOperation, withVoice } from './rig';

const KEY = 57;
const BIASED = withOperation(
  { layout: '1+2', parts: [{ foot: { sensitivity: 40, targets: ['bias'] } }] },
  { modules: [{ ampSensitivity: 7 }] },
);
const param = (key) => (seconds, steps) => set(seconds, key, 99 - steps);

/** Each lowers the level by so many steps. */
const LEVEL_MOVES = {
  depth: param('voice1.m1.depth'),
  'the sustain level': param('voice1.m1.env.level1'),
  'total level': param('voice1.totalLevel'),
  'part level': param('part1.level'),
  volume: (seconds, steps) => set(seconds, 'volume', -steps * STEP_DB),
  'MIDI volume': (seconds, steps) => control(seconds, 7, 127 - steps),
  bias: (seconds, steps) => control(seconds, 4, Math.round(127 * (1 - steps / 40))),
};
/** These pass through the module's sine law; the others act on the output. */
const MODULE_MOVES = ['depth', 'the sustain level', 'bias'];

for (const [name, move] of Object.entries(LEVEL_MOVES)) {
  test(`${name} moves under a held note without zipper noise, and jumps without a click`, () => {
    const { left } = take(
      { ...BIASED, params: { ...BIASED.params, ...VZ_MIDI } },
      0.9,
      note(KEY),
      range(1, 20).map((steps) => move(0.05 + steps * 0.0107, steps)),
      move(0.5, 40),
      move(0.7, 0),
    );
    assertBelow(left.clickDb(0.02, 0.45), -55, 'the zipper noise');
    assertBelow(left.clickDb(0.45, 0.9), -35, 'the click');
    const lossDb = MODULE_MOVES.includes(name) ? cutDb : (steps) => -steps * STEP_DB;
    assertNear(left.db(KEY, 0.35, 0.5), lossDb(20), 0.15);
    assertNear(left.db(KEY, 0.6, 0.7), lossDb(40), 0.15);
    assertNear(left.db(KEY, 0.8, 0.9), 0, 0.05);
  });
}

test('MIDI volume 0 is silent, and VOLUME IN can refuse it', () => {
  assert.equal(take(withVoice(), 0.1, control(0, 7, 0), note(KEY)).left.peak(), 0);
  assertNear(
    take(withVoice({}, { 'settings.volumeIn': 0 }), 0.2, control(0, 7, 0), note(KEY)).left.db(KEY, 0.1, 0.2),
    0,
    0.05,
  );
});

test('a held note takes up a new wave, routing or switch without a click, and then sounds like a new note', () => {
  const setup = withVoice({ modules: [{ depth: 79 }, { detune: 12 }] });
  const edits = { 'voice1.m2.wave': 1, 'voice1.lineA.mode': 1, 'voice1.m2.on': 0, 'voice1.m3.on': 1 };
  for (const [key, value] of Object.entries(edits)) {
    const edited = take(setup, 0.5, note(KEY), set(0.1, key, value)).left;
    const fresh = take(setup, 0.5, set(0, key, value), note(KEY)).left;
    assertBelow(edited.clickDb(0.05, 0.2), -28, `the click of ${key}`);
    for (const partial of [57, 69, 81]) {
      assertNear(Math.max(edited.db(partial, 0.3, 0.5), -60), Math.max(fresh.db(partial, 0.3, 0.5), -60), 0.1, key);
    }
  }
});

test('a held note follows an edit of its pitch', () => {
  assertNear(
    take(withVoice(), 0.3, note(KEY), set(0.1, 'voice1.m1.detune.note', 7)).left.pitch(0.11, 0.3),
    KEY + 7,
    0.01,
  );
});

test('volume is in decibels, and silent at the bottom', () => {
  for (const volume of [-30.5, 12])
    assertNear(take(withVoice({}, { volume }), 0.1, note(81)).left.db(81, 0.05, 0.1), volume, 0.02);
  assert.equal(take(withVoice({}, { volume: -60 }), 0.1, note(81)).left.peak(), 0);
});

test('brightness drives the shapers by up to an octave and a half, smoothly, and can leave the rest alone', () => {
  const voice = { lines: ['phase'], modules: [{ depth: 29 }, {}, { wave: 'saw1', detune: 7 }] };
  for (const brightness of [-100, 0, 40, 100]) {
    const { samples } = take(withVoice(voice, { brightness, 'settings.brightensAll': 0 }), 0.03, note(50)).left;
    assertBelow(
      errorFromReferenceDb(samples, voice, 50, { brightness: 2 ** (0.015 * brightness) }),
      -50,
      `the error at ${brightness}`,
    );
  }
  const swept = take(
    withVoice({ ...voice, modules: voice.modules.slice(0, 2) }),
    0.4,
    note(36),
    range(1, 20).map((i) => set(0.05 + i * 0.0107, 'brightness', 5 * i)),
  );
  assertBelow(swept.left.clickDb(0.02, 0.4), -50, 'the zipper noise');
});

test('attack and release each change their own slope and no other', () => {
  const voice = {
    modules: [
      {
        envelope: {
          steps: [
            [60, 99],
            [50, 80],
            [50, 0],
          ],
          sustain: 2,
        },
      },
    ],
  };
  const slopes = (params) => {
    const { left } = take(withVoice(voice, params), 1.1, note(105, 0, 0.9));
    const cutAt = (t) => cutStepsOf(left.dbAt(105, t));
    const top = range(0.01, 0.8, 0.0005).find((t) => cutAt(t) < 2.5);
    assertNear(left.db(105, 0.8, 0.9), levelDb(80), 0.05);
    return [top, cutAt(top + 0.02) - cutAt(top + 0.04), cutAt(0.905) - cutAt(0.92)];
  };
  const plain = slopes({});
  for (const [params, ratios] of [
    [{ attack: 20 }, [4, 1, 1]],
    [{ attack: -10 }, [0.5, 1, 1]],
    [{ release: 50 }, [1, 1, 1 / 8]],
    [{ release: -50 }, [1, 1, 8]],
  ]) {
    slopes(params).forEach((value, i) =>
      assertNear(value / plain[i] / ratios[i], 1, 0.03, `part ${i} with ${JSON.stringify(params)}`),
    );
  }
});

test('a release rate edited during the tail takes effect', () => {
  const { left } = take(
    withVoice({ modules: [{ envelope: ringing(0) }] }),
    0.8,
    note(KEY, 0, 0.05),
    set(0.2, 'voice1.m1.env.rate2', 80),
  );
  assertNear(left.db(KEY, 0.1, 0.2), 0, 0.2);
  assert.equal(left.peak(0.7, 0.8), 0);
});

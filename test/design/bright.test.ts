import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { harmonicPowers, voiceParams } from '../../harness/aliasing';
import { FACTORY_BANK, needs } from '../../harness/paths';
import { Expression } from '../../dsp/protocol';
import { createEngine, engineModule } from '../../lib/engine/node';
import { bankFromImage } from '../../lib/files';
import { recordName } from '../../lib/files/records';
import { voiceRecord } from '../../lib/files/voice-record';
import { note, take, withVoice } from '../engine/rig';
import { assertBelow, assertNear, range, Sound } from '../support/measure';
import { brightnessOctaves, BUILT_IN, levelDb, listen, RATE } from './listen';

const voiceOf = (fields) => voiceRecord('TEST', fields, engineModule);
const [LEAST_OCTAVES, LEAST_RANGE_OCTAVES] = [0.1, 0.5];
/** A shaper's fundamental changes sign as it is driven, and may then cancel another module's. */
const [TYPICAL_DB, MOST_DB] = [2, 6.5];

function effectOn(voice: Uint8Array) {
  const [dark, plain, bright] = [-100, 0, 100].map((amount) => listen(voice, { bright: amount, seconds: 0.5 }));
  const [down, middle, up] = [dark, plain, bright].map(brightnessOctaves);
  const db = Math.max(...[dark, bright].map((sound) => Math.abs(levelDb(sound) - levelDb(plain))));
  return { name: recordName('voice', voice), down: middle - down, up: up - middle, db };
}

/** Asserts that Bright acts on all, and names those on which only one half of it does. */
function oneWayVoices(voices: Uint8Array[]) {
  const effects = voices.map(effectOn);
  const least = (field) => Math.min(...effects.map((effect) => effect[field])).toFixed(2);
  const dbs = effects.map(({ db }) => db).sort((a, b) => a - b);
  console.info(
    `least octaves up ${least('up')}, down ${least('down')}, range ${Math.min(...effects.map(({ up, down }) => up + down)).toFixed(2)}; dB median ${dbs[32]}, most ${dbs[63]}`,
  );
  assertBelow(dbs[32], TYPICAL_DB, 'the median change of level');
  assert.deepEqual(
    effects.filter(({ up, down, db }) => !(up + down > LEAST_RANGE_OCTAVES && db < MOST_DB)),
    [],
  );
  // A voice that is all but a sine has little to lose.
  return effects.filter(({ up, down }) => !(up > LEAST_OCTAVES && down > 0)).map(({ name }) => name);
}

test('Bright moves every built-in voice both ways, at about the same loudness', () =>
  assert.deepEqual(oneWayVoices(BUILT_IN), []));

test("it moves all of Casio's voices, and both ways all but two cascades of saws", needs(FACTORY_BANK), () => {
  const engine = createEngine();
  engine.sysex(readFileSync(FACTORY_BANK));
  const others = oneWayVoices(bankFromImage(engine.image, 0).voice as Uint8Array[]);
  assert.deepEqual(
    others.filter((name) => !['VZ PERC PAD', 'SYNBRASSES'].includes(name)),
    [],
  );
});

const RING = { 'lineA.mode': 1, 'm1.detune.octave': 2 };
const PLAIN_VOICES = {
  'a sharp saw': { 'm1.wave': 5 },
  'noise 1': { 'm1.wave': 6 },
  'noise 2': { 'm1.wave': 7 },
  'two sines': { 'm2.on': 1, 'm2.detune.octave': 3 },
  'a ring': { ...RING, 'm2.on': 1 },
  'a ring alone': RING,
  'a shaper at its floor': { 'lineA.mode': 2, 'm1.on': 0, 'm2.on': 1, 'm2.wave': 5 },
};

test.for(Object.entries(PLAIN_VOICES))('it moves %s both ways', ([, fields]) => {
  const { up, down, db } = effectOn(voiceOf(fields));
  assert(up > LEAST_OCTAVES && down > LEAST_OCTAVES && db < 2, JSON.stringify({ up, down, db }));
});

test('a lone sine gains harmonics, and has none to lose', () => {
  const { up, down, db } = effectOn(voiceOf({}));
  assert(up > 1, `${up} octaves`);
  assertNear(down, 0, 0.001);
  assertBelow(db, 0.1);
});

test('jumps of Bright make no click, and back at 0 the sound is as if it had never moved', () => {
  for (const fields of [{}, { 'm2.on': 1, 'm2.detune.octave': 2 }, PLAIN_VOICES['a ring']]) {
    const events = [100, -100, 60, 0].map((value, i) => ({ frame: 4801 * (i + 1), param: 'brightness', value }));
    const [moved, still] = [events, []].map((each) => listen(voiceOf(fields), { key: 21, seconds: 1, events: each }));
    // A sharpened wave has corners of its own.
    const steadyDb = new Sound(listen(voiceOf(fields), { key: 21, bright: 100 }).samples).clickDb(0.05, 0.6);
    assertBelow(new Sound(moved.samples).clickDb(0.05, 0.9), Math.max(steadyDb + 1, -50), 'the click');
    for (const frame of range(0.9 * RATE, 0.95 * RATE)) assertNear(moved.samples[frame], still.samples[frame], 1e-5);
  }
});

test('sharpened waves alias no more than the others may', () => {
  for (const [wave, key] of [
    [0, 84],
    [0, 103],
    [5, 60],
    [5, 96],
  ]) {
    const { aliasDb } = harmonicPowers({ ...voiceParams({ 'm1.wave': wave }), brightness: 100 }, key);
    assertBelow(aliasDb, -80, `the aliases of wave ${wave} at key ${key}`);
  }
});

test('an expression brightens its own note alone', () => {
  const { left } = take(
    withVoice({}, { 'settings.mpe.on': 1 }),
    0.5,
    [60, 67].map((key) => ({ noteOn: { key, noteId: key }, velocity: 1 })),
    { expression: Expression.Brightness, note: { noteId: 60 }, value: 1 },
  );
  assert(left.db(72, 0.1, 0.5) > -15);
  assertBelow(left.db(67 + 24, 0.1, 0.5) - left.db(60 + 24, 0.1, 0.5), 0);
  assertBelow(left.db(67 + 36, 0.1, 0.5), -30);
});

test('a project of the first release keeps the old Bright until it is switched over', () => {
  const state = gunzipSync(readFileSync(new URL('../compatibility/state-1.gz', import.meta.url)));
  const engine = createEngine();
  engine.loadState(state);
  assert.equal(engine.getParam('settings.brightensAll'), 0);
  const secondHarmonicDb = (on) =>
    take(withVoice({}, { brightness: 100, 'settings.brightensAll': on }), 0.3, note(60)).left.db(72, 0.1, 0.3);
  assertBelow(secondHarmonicDb(0), -90);
  assert(secondHarmonicDb(1) > -15);
});

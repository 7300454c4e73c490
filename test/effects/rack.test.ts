// What holds for all of the effects.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { FORMATS, noteEvents, play } from '../../harness/plugin/plugin';
import { createEngine } from '../../lib/engine/node';
import { renderEvents } from '../../lib/engine/render';
import { loadPreset, readPreset, writePreset } from '../../lib/preset';
import { control, note, set } from '../engine/rig';
import { assertBelow, assertNear, decibels, range } from '../support/measure';
import { ALL_ON, BURST, EFFECTS, NOISE, RATES, effect, engine, hear, powerDb } from './support';

const NEW_PARAMS = engine.params.filter(({ key }) => /^(effects|stereo|sync)\./.test(key));
const EFFECT_PARAMS = engine.params.filter(({ group }) => group.startsWith('Effects'));
const CHORD = [36, 48, 55, 60, 64, 67, 72, 76];
const atLimit = (params, end) => Object.fromEntries(params.map((param) => [param.key, param[end]]));
const peakOf = ({ left, right }, from?, to?) => Math.max(left.peak(from, to), right.peak(from, to));

test('they are off in a new instance, and then no setting of theirs changes a sample', () => {
  const settings = EFFECT_PARAMS.filter(({ key }) => !key.endsWith('.on'));
  assert.deepEqual(
    EFFECT_PARAMS,
    engine.params.filter(({ key }) => key.startsWith('effects.')),
  );
  const moves = settings.map(({ key, min }, i) => set(0.01 * i, key, min));
  assert.deepEqual(hear(atLimit(settings, 'max'), 0.3, [note(60), moves]).left, hear({}, 0.3, note(60)).left);
});

test('a project of the first release has them off, at their defaults', () => {
  const old = createEngine();
  for (const { key, max } of NEW_PARAMS) old.setParam(key, max);
  assert.equal(old.loadState(gunzipSync(readFileSync(new URL('../compatibility/state-1.gz', import.meta.url)))), 0);
  for (const { key, defaultValue } of [
    ...NEW_PARAMS,
    ...['settings.tempo', 'patchboard.stereo'].map((k) => engine.param(k)),
  ])
    assert.equal(old.getParam(key), defaultValue, key);
});

test('state and presets hold every setting, and dumps none', () => {
  const [edited, restored, loaded] = [createEngine(), createEngine(), createEngine()];
  for (const { key, min, max } of NEW_PARAMS) edited.setParam(key, min + 0.7 * (max - min));
  restored.loadState(edited.saveState());
  loadPreset(
    loaded,
    readPreset(writePreset(edited, { name: 'All', author: '', tags: [] }), () => engine.module),
  );
  const valuesOf = (instance) => NEW_PARAMS.map(({ key }) => instance.getParam(key));
  assert.deepEqual(valuesOf(restored), valuesOf(edited));
  assert.deepEqual(valuesOf(loaded), valuesOf(edited));
  const dumpsOf = (instance) => {
    for (const what of ['voice', 'operation', 'multi']) instance.setParam(`send.${what}`, 1);
    return instance.takeMessages();
  };
  const plain = dumpsOf(createEngine());
  assert.equal(plain.length, 3);
  assert.deepEqual(dumpsOf(edited), plain);
});

test('times and frequencies are shown and typed in their units', () => {
  for (const [key, typed, shown] of [
    ['effects.reverb.decay', '3,5s', '3.50 s'],
    ['effects.reverb.decay', '999.7 ms', '1.00 s'],
    ['effects.delay.time', '125', '125 ms'],
    ['effects.delay.highCut', '12k', '12.0 kHz'],
    ['effects.chorus.rate', '0.25 hz', '0.25 Hz'],
    ['settings.tempo', '133.3 bpm', '133.3 BPM'],
  ])
    assert.equal(engine.formatParam(key, engine.parseParam(key, typed)), shown);
  assert(Number.isNaN(engine.parseParam('effects.delay.time', '3 Hz')));
});

test.each(EFFECTS)('at its defaults the %s is heard, under the dry sound, and at no other loudness', (name) => {
  const [dry, wet] = [{}, effect(name)].map((params) => hear(params, 2, note(60), { voice: NOISE }).left.samples);
  assertNear(powerDb(wet.map((x, i) => x - dry[i])) - powerDb(dry), -9, 6, 'what it adds');
  assertNear(powerDb(wet), powerDb(dry), 1, 'the level');
});

test.each([48000, 96000])('no switch or jump of a setting clicks at %i Hz', (sampleRate) => {
  const moved = [...EFFECT_PARAMS, ...NEW_PARAMS.filter(({ key }) => /^stereo\.(?!area|part[234])/.test(key))];
  const wet = { 'effects.delay.mix': 50, 'effects.delay.note': '1/32', 'effects.reverb.mix': 50 };
  const softly = {
    modules: [
      {
        envelope: {
          steps: [
            [55, 99],
            [99, 0],
          ],
          sustain: 1,
        },
      },
    ],
  };
  const clicks = [...moved, engine.param('settings.tempo')].map(({ key, min, max }) => {
    const params = {
      ...ALL_ON,
      ...wet,
      ...effect('limiter', { on: Number(key.includes('limiter')) }),
      'effects.delay.sync': Number(key !== 'effects.delay.time'),
    };
    const jumps = [min, max, min, max].map((value, i) => set(0.2 + [0, 0.15, 0.3, 0.31][i], key, value));
    const { left, right } = hear(params, 0.8, [note(57), jumps], { voice: softly, sampleRate });
    return { key, db: Math.max(left.clickDb(0.19, 0.8), right.clickDb(0.19, 0.8)) };
  });
  console.info(`The worst: ${Math.max(...clicks.map(({ db }) => db)).toFixed(1)} dB`);
  // Pans move as every level of a note does, and the limiter rounds off a peak that it meets unprepared.
  const limitDb = (key) => (/pan|spread|ceiling/.test(key) ? -40 : -50);
  assert.deepEqual(
    clicks.filter(({ key, db }) => !(db < limitDb(key))),
    [],
  );
});

test('one note stays under +6 dBFS at the wildest settings, and at any rate', () => {
  const loud = { modules: range(1, 8).map(() => ({})) };
  // The echoes of A4 meet in phase.
  const resonant = {
    ...atLimit(NEW_PARAMS, 'max'),
    ...effect('limiter', { on: 0 }),
    ...effect('delay', { sync: 0, time: 25, lowCut: 20, mix: 50 }),
  };
  for (const sampleRate of [1000, 8000, 22050, 50000, 50001, 192000, 768000, 2000000]) {
    for (const params of [resonant, { ...atLimit(NEW_PARAMS, 'min'), ...ALL_ON }]) {
      const [seconds, key] = [Math.min(2, 100000 / sampleRate), sampleRate < 8000 ? 45 : 69];
      const peak = peakOf(
        hear({ ...params, 'effects.reverb.mix': 50 }, seconds, note(key), { voice: loud, sampleRate }),
      );
      assert(peak > 0.01 && decibels(peak) < 6, `${peak} at ${sampleRate} Hz`);
    }
  }
});

test.each(FORMATS)('in %s they add no latency, and a tail ends in zeros within the time reported', (format) => {
  for (const params of [...EFFECTS.map((name) => effect(name)), ALL_ON]) {
    const instance = createEngine();
    for (const [key, value] of Object.entries(params)) instance.setParam(key, value);
    const reported = instance.exports.tailFrames();
    const { left, right, latency } = play({
      format,
      params,
      frames: reported + 14400,
      events: noteEvents(60, 0, 4800, 127),
    });
    const last = left.findLastIndex((x, i) => x !== 0 || right[i] !== 0) - 4800;
    assert(last < reported && last > reported / 4, `${last} of ${reported} frames`);
    assertBelow(Math.abs(left[last + 4800]), 2e-6, 'the last sample');
    assert.equal(latency, engine.exports.latencyFrames());
  }
});

test('the dry sound is untouched until the first echo, even at a high rate', () => {
  const [dry, wet] = [{}, { ...effect('delay'), ...effect('reverb') }].map(
    (params) => hear(params, 0.025, note(60), { sampleRate: 192000 }).left.samples,
  );
  assertBelow(powerDb(wet.map((x, i) => x - dry[i])) - powerDb(dry), -120);
});

test('they sound alike from 44.1 to 192 kHz', () => {
  const saw = { modules: [{ wave: 'saw3' as const }] };
  const portraits = RATES.map((sampleRate) => {
    const { left } = hear(
      ALL_ON,
      1.6,
      CHORD.map((key) => note(key, 0, 0.4)),
      { voice: saw, sampleRate },
    );
    return range(0, 1.2, 0.4).map((from) => powerDb(left.between(from, from + 0.4)));
  });
  for (const portrait of portraits) portrait.forEach((db, i) => assertNear(db, portraits[1][i], 1, `stretch ${i}`));
});

test('the samples do not depend on the blocks, and are the same in the plugin and in the Wasm', () => {
  const events = [...noteEvents(60, 0, 5000), { frame: 9000, param: 'effects.reverb.size', value: 10 }];
  const instance = createEngine();
  for (const key of Object.keys(ALL_ON)) instance.setParam(key, 1);
  const { right } = renderEvents(instance, events, { frames: 40000 });
  assert.deepEqual(play({ params: ALL_ON, frames: 40000, events, blockSize: [1, 333, 64] }).right, right);
});

test('All Sound Off ends the tails without a click, and they do not come back', () => {
  const sound = hear(ALL_ON, 3, [note(57), control(1, 120, 0), note(57, 2.5)]);
  assertBelow(sound.left.clickDb(0.9, 2), -40);
  assertBelow(peakOf(sound, 1.3, 2.45), 1e-4);
  assertNear(powerDb(sound.left.between(2.5, 3)), powerDb(sound.left.between(0, 0.5)), 1, 'the next note');
});

test('an effect that was switched off has forgotten its tail', () => {
  for (const name of ['delay', 'reverb']) {
    const switches = [0, 1].map((value) => set(0.5 + 0.3 * value, `effects.${name}.on`, value));
    const [kept, forgotten] = [[], switches].map((events) => hear(effect(name), 2, [note(72, 0, 0.3), events]));
    assertBelow(decibels(peakOf(forgotten, 0.8, 2) / peakOf(kept, 0.8, 2)), -60, name);
  }
});

test('the limiter holds its ceiling whatever the volume, leaves quiet sounds alone, and keeps a held tone clean', () => {
  const chord = CHORD.map((key) => note(key));
  assert(peakOf(hear({ volume: 12 }, 0.5, chord)) > 2);
  for (const ceiling of [-1, -12])
    assertNear(
      decibels(peakOf(hear({ volume: 12, ...effect('limiter', { ceiling }) }, 0.5, chord))),
      ceiling - 0.1,
      0.1001,
    );
  assert.deepEqual(hear(effect('limiter'), 0.2, BURST).left, hear({}, 0.2, BURST).left);
  const { left } = hear({ volume: 12, ...effect('limiter', { ceiling: -18 }) }, 1.5, note(33));
  assertBelow(left.db(52.02, 0.5, 1.5) - left.db(33, 0.5, 1.5), -60, 'the third harmonic');
});

test('a controller finds every setting on a page', () => {
  const { exports } = engine;
  const paged = range(0, exports.pageCount() - 1).flatMap((page) =>
    range(0, 7).map((slot) => exports.pageParam(page, slot)),
  );
  assert.deepEqual(
    EFFECT_PARAMS.filter(({ index }) => !paged.includes(index)),
    [],
  );
});

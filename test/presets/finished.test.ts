// Plays every finished sound through the plugin, from its preset.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { noteEvents, withPlugin } from '../../harness/plugin/plugin';
import { decibels } from '../../lib/analysis/numbers';
import { createEngine, engineModule } from '../../lib/engine/node';
import { builtInPresets, loadPreset } from '../../lib/preset';
import { FINISHED_SOUNDS, VOICES } from '../../presets';
import { range } from '../support/measure';

const RATE = 32000;
/** The middle of the plain voices' levels. */
const LOUDNESS_DB = -28;
const CHORDS = [
  [36, 43, 48, 55, 60, 64, 67, 72],
  [50, 53, 57, 60, 62, 65, 69, 74],
];
const PRESETS = builtInPresets(engineModule).filter(({ info }) => info.tags.includes('finished'));
const engine = createEngine();

/** The mean square of the loudest 400 ms, which is the window of momentary loudness. */
function loudestPower({ left, right }) {
  const tenths = range(0, left.length - RATE / 10, RATE / 10).map((from) =>
    left.subarray(from, from + RATE / 10).reduce((sum, x, i) => sum + x ** 2 + right[from + i] ** 2, 0),
  );
  return Math.max(...tenths.slice(3).map((last, i) => tenths[i] + tenths[i + 1] + tenths[i + 2] + last)) / (0.8 * RATE);
}

const peakDb = ({ left, right }) =>
  decibels(left.reduce((peak, x, i) => Math.max(peak, Math.abs(x), Math.abs(right[i])), 0));

function measure(preset) {
  loadPreset(engine, preset);
  return withPlugin('clap', (plugin) => {
    assert(plugin.load(engine.saveState()));
    plugin.activate({ sampleRate: RATE });
    const hold = (keys, velocity, ...events) => {
      plugin.reset();
      return plugin.run(2 * RATE, [...events, ...keys.flatMap((key) => noteEvents(key, 0, 1.5 * RATE, velocity))]);
    };
    const powers = [48, 55, 60, 67, 72].map((key) => loudestPower(hold([key], 100)));
    const unlimited = { param: 'effects.limiter.on', value: 0 };
    return {
      name: preset.info.name,
      db: 10 * Math.log10(powers.reduce((a, b) => a + b) / powers.length),
      middleCDb: 10 * Math.log10(powers[2]),
      peakDb: Math.max(peakDb(hold(CHORDS[0], 127)), peakDb(hold(CHORDS[1], 127, { midi: [0xb0, 1, 127] }))),
      unlimitedDb: peakDb(hold(CHORDS[0], 100, unlimited)),
      tailSeconds: engine.exports.tailFrames() / 48000,
    };
  });
}

const results = PRESETS.map(measure);
const assertNone = (isWrong) => assert.deepEqual(results.filter(isWrong), []);

test('there are at least 48, in every category, and each has something that a VZ has not', () => {
  assert(PRESETS.length >= 48);
  assert.deepEqual(
    PRESETS.map(({ info }) => info.name),
    FINISHED_SOUNDS.map(({ name }) => name),
  );
  const count = (isWanted) => PRESETS.filter(({ info }) => isWanted(info)).length;
  for (const { category } of VOICES) assert(count((info) => info.category === category) >= 3, category);
  for (const tag of ['layer', 'patchboard', 'chorus', 'delay', 'reverb'])
    assert(count(({ tags }) => tags.includes(tag)) >= 12, tag);
  assert.equal(
    count(({ tags }) => !tags.some((tag) => /patchboard|chorus|delay|reverb/.test(tag))),
    0,
  );
});

test('they are equally loud within 1 dB over five keys, and within 4 dB at middle C', () => {
  const corrections = results.flatMap(({ name, db }, i) =>
    Math.abs(db - LOUDNESS_DB) < 1 ? [] : `${name} needs db: ${(FINISHED_SOUNDS[i].db + LOUDNESS_DB - db).toFixed(1)}`,
  );
  assert.deepEqual(corrections, []);
  assertNone(({ middleCDb }) => !(Math.abs(middleCDb - LOUDNESS_DB) < 4));
});

test('eight-note chords never clip, and at velocity 100 would not without the limiter either', () => {
  for (const key of ['db', 'middleCDb', 'peakDb', 'unlimitedDb', 'tailSeconds']) {
    const values = results.map((result) => result[key]);
    console.info(`${key}: ${Math.min(...values).toFixed(1)} to ${Math.max(...values).toFixed(1)}`);
  }
  assertNone(({ peakDb, unlimitedDb }) => !(peakDb < -0.9 && unlimitedDb < 0));
});

test('each ends by itself', () => assertNone(({ tailSeconds }) => !(tailSeconds < 90)));

// Strands that are played from a table of one cycle, beside the same rendered sample by sample.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Quality } from '../../dsp/protocol';
import {
  cascade,
  harmonicPowers,
  phaseLine,
  powerDb,
  powerSpectrum,
  REFINED_32X,
  voiceParams,
} from '../../harness/aliasing';
import { noteEvents, play } from '../../harness/plugin/plugin';
import { createEngine } from '../../lib/engine/node';
import { renderEvents } from '../../lib/engine/render';

const SHARP = { ...phaseLine('SAW5', 'SAW5', 99), 'm2.env.rate2': 40 };
const DEEPEST = cascade(Array(5).fill('SAW5'), Array(4).fill(99));
const WINDOW_FRAMES = 1024;
const NOTE = noteEvents(76, 100, 24000);
const at = (frame, ...midi) => ({ frame, midi });

/** Up to 18 kHz, in overlapping windows. */
function audiblePowers(samples) {
  const hann = (index) => Math.sin((Math.PI * index) / WINDOW_FRAMES) ** 2;
  return Array.from({ length: (2 * samples.length) / WINDOW_FRAMES - 1 }, (_, index) =>
    powerSpectrum(samples.subarray((index * WINDOW_FRAMES) / 2).subarray(0, WINDOW_FRAMES), hann)
      .subarray(0, (WINDOW_FRAMES * 18) / 48)
      .reduce((sum, power) => sum + power),
  );
}

/** In the worst window, over the mean power of the reference, so that a click where the method changes shows. */
function worstDifferenceDb(params, events) {
  const options = { frames: 32 * WINDOW_FRAMES, events: events.toSorted((a, b) => a.frame - b.frame) };
  const engine = createEngine();
  for (const [key, value] of Object.entries(params)) engine.setParam(key, value);
  engine.setParam('settings.quality', Quality.High);
  engine.exports.setFixedOversampling(REFINED_32X);
  const reference = renderEvents(engine, options.events, options).left;
  const errors = play({ params, ...options }).left.map((sample, frame) => sample - reference[frame]);
  const wanted = audiblePowers(reference);
  return powerDb((Math.max(...audiblePowers(errors)) * wanted.length) / wanted.reduce((sum, power) => sum + power));
}

const RINGED = { 'lineB.mode': 1, 'lineB.externalPhase': 1, 'm2.depth': 20, 'm3.on': 1, 'm4.on': 1, 'm4.wave': 2 };
const INTO_SHAPER = { 'lineA.mode': 1, 'm2.wave': 5, 'lineB.externalPhase': 1, 'm4.on': 1, 'm4.wave': 5 };
const CHORD = Array.from({ length: 24 }, (_, index) => at(0, 0x90, 56 + index, 100));

test.each([
  ['from its attack to its release', SHARP, {}, NOTE],
  ['with a release that starts late in a block', { ...SHARP, 'm1.env.rate2': 70 }, {}, noteEvents(76, 100, 24061)],
  ['while its level falls', { ...SHARP, 'm2.env.level2': 30, 'm2.env.sustain': 2 }, {}, NOTE],
  [
    // A saw's edge would follow the pitch in steps, which the reference does not smooth.
    'bent down an octave and back',
    { ...SHARP, 'm1.wave': 0 },
    { 'part1.bend.range': 12 },
    [...NOTE, at(9000, 0xe0, 0, 0), at(18000, 0xe0, 0, 64)],
  ],
  ['with vibrato', { ...SHARP, 'm1.wave': 1, 'vibrato.depth': 60 }, {}, NOTE],
  ['with Bright', SHARP, { brightness: -30 }, NOTE],
  ['ringed an octave up', { ...SHARP, ...RINGED, 'm3.detune.octave': 1 }, {}, NOTE],
  ['ringed out of tune', { ...SHARP, ...RINGED, 'm3.detune.fine': 20 }, {}, NOTE],
  ['fed by a ring whose second module is off and out of tune', { ...INTO_SHAPER, 'm2.detune.fine': 20 }, {}, NOTE],
  ['with true phase modulation', SHARP, { 'settings.phaseModulation': 1 }, NOTE],
  ['in more notes than there are tables', SHARP, { 'settings.polyphony': 32 }, CHORD],
])('a sharp strand stays within -60 dB of the reference %s', (_, fields, others, events) => {
  const differenceDb = worstDifferenceDb({ ...voiceParams(fields), ...others }, events);
  console.info(`${differenceDb.toFixed(1)} dB`);
  assert(differenceDb < -60, `${differenceDb} dB`);
});

test('the deepest cascades have aliases under -85 dB while they are held, in MIX and in PHASE lines', () => {
  const phaseLines = { 'lineB.mode': 2, 'lineC.mode': 2, 'lineD.mode': 2 };
  for (const fields of [DEEPEST, { ...DEEPEST, ...phaseLines }, cascade(Array(5).fill('SINE'), Array(4).fill(99))]) {
    for (const [key, sampleRate] of [
      [43, 48000],
      [60, 44100],
      [84, 96000],
      [108, 48000],
    ]) {
      const { aliasDb } = harmonicPowers(voiceParams(fields), key, sampleRate);
      assert(aliasDb <= -85, `${aliasDb} dB at key ${key} and ${sampleRate} Hz`);
    }
  }
});

test('a reset forgets the tables, so that a second bounce is the same as the first', () => {
  const engine = createEngine();
  for (const [key, value] of Object.entries(voiceParams(DEEPEST))) engine.setParam(key, value);
  const bounce = () => (engine.exports.reset(), renderEvents(engine, NOTE, { frames: 12000 }).left);
  assert.deepEqual(bounce(), bounce());
});

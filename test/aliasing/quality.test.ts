import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Quality } from '../../dsp/protocol';
import { createEngine } from '../../lib/engine/node';
import { renderEvents } from '../../lib/engine/render';
import { Driver } from '../../harness/plugin/driver';
import { harmonicPowers, phaseLine, voiceParams } from '../../harness/aliasing';
import { FORMATS, noteEvents, play } from '../../harness/plugin/plugin';

const BRIGHT = phaseLine('SAW3', 'SAW3', 59);
const QUALITIES = [Quality.Draft, Quality.Normal, Quality.High];
const NOTE = { frames: 6000, events: noteEvents(72, 100, 5000) };

function largestDifference(a, b) {
  return a.reduce((largest, sample, frame) => Math.max(largest, Math.abs(sample - b[frame])), 0);
}

test('each quality aliases at least 10 dB less than the one before', () => {
  const [draft, normal, high] = QUALITIES.map((quality) => harmonicPowers(voiceParams(BRIGHT, quality), 72).aliasDb);
  assert(normal < draft - 10 && high < normal - 10, `${draft}, ${normal} and ${high} dB`);
});

test('a lone saw has aliases under -70 dB even at draft quality', () => {
  const { aliasDb } = harmonicPowers(voiceParams({ 'm1.wave': 5 }, Quality.Draft), 96);
  assert(aliasDb <= -70, `${aliasDb} dB`);
});

test('all qualities have the same latency, reported and real', () => {
  const takes = QUALITIES.map((quality) => play({ params: voiceParams({ 'm1.wave': 2 }, quality), ...NOTE }));
  for (const { latency, left } of takes) {
    assert.equal(latency, takes[0].latency);
    // One frame of delay would make a difference of 0.02.
    assert(largestDifference(left, takes[2].left) < 0.001);
  }
  assert.notDeepEqual(takes[0].left, takes[2].left);
});

for (const format of FORMATS) {
  test(`a ${format} bounce is the playback, unless high quality is asked for offline`, () => {
    const take = (offline, settings) =>
      play({ format, offline, params: { ...voiceParams(BRIGHT), ...settings }, ...NOTE }).left;
    const playback = take(false, {});
    const high = take(false, { 'settings.quality': Quality.High });
    assert.notDeepEqual(high, playback);
    assert.deepEqual(take(true, {}), playback);
    assert.deepEqual(take(false, { 'settings.offlineQuality': 1 }), playback);
    assert.deepEqual(take(true, { 'settings.offlineQuality': 1 }), high);
  });
}

test('the quality is kept in the saved state', () => {
  const { state, left } = play({ params: voiceParams(BRIGHT, Quality.Draft), ...NOTE });
  assert.deepEqual(play({ state, ...NOTE }).left, left);
  assert.notDeepEqual(play({ params: voiceParams(BRIGHT), ...NOTE }).left, left);
});

test('a note that sweeps up and down through the rates does not click where it changes', () => {
  const swell = { 'm1.env.rate1': 45, 'm1.env.rate2': 45, 'm1.env.sustain': 2 };
  const params = voiceParams({ ...phaseLine('SAW2', 'SAW1', 99), ...swell });
  const options = { frames: 72000, events: noteEvents(74, 0, 72000) };
  const engine = createEngine();
  for (const [key, value] of Object.entries(params)) engine.setParam(key, value);
  engine.exports.setFixedOversampling(32);
  const afterAttack = ({ left }) => left.subarray(1024);
  const difference = largestDifference(
    afterAttack(play({ params, ...options })),
    afterAttack(renderEvents(engine, options.events, options)),
  );
  // The note peaks at 0.126, so this is -54 dB in any one sample.
  assert(difference > 0 && difference < 2.5e-4, `${difference}`);
});

test('the builds for older and newer processors give the same samples', () => {
  const sharp = { 'lineC.mode': 2, 'm5.on': 1, 'm6.on': 1, 'm6.wave': 5, 'm5.env.rate1': 80 };
  const voice = voiceParams({ ...BRIGHT, ...sharp, 'm3.on': 1, 'm3.wave': 7, 'lineB.mode': 1, 'vibrato.depth': 20 });
  const params = { ...voice, 'stereo.part1.pan': -30 };
  const chosen = play({ params, ...NOTE }).left;
  process.env.FOLDLINE_NO_AVX2 = '1';
  const driver = new Driver();
  delete process.env.FOLDLINE_NO_AVX2;
  try {
    assert.deepEqual(play({ params, driver, ...NOTE }).left, chosen);
  } finally {
    driver.stop();
  }
  assert(chosen.some((sample) => Math.abs(sample) > 0.1));
});

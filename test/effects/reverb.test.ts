import assert from 'node:assert/strict';
import { test } from 'vitest';
import { note } from '../engine/rig';
import { assertBelow, assertNear, range } from '../support/measure';
import { BURST, NOISE, RATES, decaySeconds, effect, hear, meanSpectrum, powerDb, widthDb } from './support';

const tail = (settings, seconds, setup = {}) =>
  hear(effect('reverb', { mix: 100, ...settings }), seconds, BURST, { voice: NOISE, ...setup });

test.each([
  [0.3, 60],
  [0.8, 100],
  [2.2, 0],
  [2.2, 60],
  [6, 100],
  [20, 60],
])('a decay of %f s at size %i is that within a tenth', (seconds, size) => {
  const sound = tail({ decay: `${seconds} s`, size }, 0.8 * seconds + 0.3);
  // The reverberation time of a room is the mean of these two bands.
  const measured = (decaySeconds(sound, 500) + decaySeconds(sound, 1000)) / 2;
  console.info(`${seconds} s: ${measured.toFixed(3)} s`);
  assertNear(measured / seconds, 1, 0.1);
});

test('at the damping frequency it decays about twice as fast, at every rate', () => {
  for (const sampleRate of RATES) {
    const sound = tail({ damping: '4 kHz' }, 2, { sampleRate });
    assertNear(decaySeconds(sound, 500), 2.2, 0.2, `500 Hz at ${sampleRate}`);
    assertNear(decaySeconds(sound, 4000), 1.2, 0.15, `4 kHz at ${sampleRate}`);
  }
});

test.each([0, 60, 100])('at size %i no mode stands out of the late tail', (size) => {
  const { left } = tail({ decay: '8 s', damping: '20 kHz', size }, 5);
  // The decay is undone, so that all of the tail counts alike. Bins are 5.9 Hz wide.
  const level = left.between(1, 5).map((x, i) => x * 10 ** ((3 * i) / (8 * left.rate)));
  const powers = meanSpectrum(level, 8192);
  const excess = range(30, 850).map((k) => powers[k] / powers.slice(k - 4, k + 5).sort((a, b) => a - b)[4]);
  const peakDb = 10 * Math.log10(Math.max(...excess));
  console.info(`Size ${size}: ${peakDb.toFixed(1)} dB`);
  assertBelow(peakDb, 6, 'the highest peak over its neighbours');
});

test('the tail is as dense as noise after a tenth of a second, and does not flutter', () => {
  const { left } = tail({}, 1.2);
  // Abel and Huang's echo density: 31.7 % of Gaussian noise lies beyond its standard deviation.
  const early = left.between(0.1, 0.15);
  const deviation = 10 ** (powerDb(early) / 20);
  assertNear(early.filter((x) => Math.abs(x) > deviation).length / early.length / 0.317, 1, 0.1, 'the density');
  // The burst is mostly bass, and a band that narrow wavers in any noise. Its slope is broad.
  const slope = (samples) => samples.subarray(1).map((x, i) => x - samples[i]);
  const levels = range(0.2, 1.1, 0.04).map((from) => powerDb(slope(left.between(from, from + 0.04))));
  for (let i = 1; i < levels.length - 1; i++)
    assertNear(levels[i], (levels[i - 1] + levels[i + 1]) / 2, 1.5, `step ${i}`);
});

test('the tail is wide and balanced, and waits for the pre-delay', () => {
  const sound = tail({}, 1);
  assertNear(widthDb(sound), 0, 1, 'side against middle');
  assertNear(powerDb(sound.left.samples), powerDb(sound.right.samples), 1, 'the left');
  const later = tail({ preDelay: '110 ms' }, 0.3);
  assertNear((later.left.onset(1e-4) - sound.left.onset(1e-4)) / 48, 100, 0.1, 'the added milliseconds');
});

test('a held sound is as loud in a long reverb as in a short one, and the low cut thins it', () => {
  const band = (settings, hz) =>
    hear(effect('reverb', { mix: 100, ...settings }), 4, note(60), { voice: NOISE }).left.densityDb(hz, 2.5, 4);
  assertNear(band({ decay: '6 s' }, [400, 1200]), band({ decay: '0.6 s' }, [400, 1200]), 1.5);
  assert(band({ lowCut: '20 Hz' }, [100, 250]) - band({ lowCut: '1 kHz' }, [100, 250]) > 12);
});

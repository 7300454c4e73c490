// Faults that are heard: wrong rates, zipper noise, clicks, hanging notes and wild fields.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { control, note, ringing, set, take, withAreas, withVoice } from '../engine/rig';
import { voiceRecord } from '../support/dumps';
import { assertBelow, assertNear, range } from '../support/measure';
import { FORMATS, paramCatalog, sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { A4_HZ, MODULE_PEAK, levelDb, outputDb } from '../support/vz-laws';
import { seeded } from '../../harness/seeded';
import { assertSameSound, RATE, voiceDump } from './fixtures';

const SOFT_ATTACK = { modules: [{ envelope: ringing(5, 70) }] };
const DECAY = { modules: [{ envelope: { ...ringing(40), sustain: 0 } }] };

function wildRecords() {
  const random = seeded(4);
  const audible = voiceRecord({ modules: Array(8).fill({}) });
  // Depths and key follow levels stay full, so that the random rest is heard.
  const isKept = (at) => (at >= 174 && at < 183) || (at >= 184 && at < 280 && at % 2 === 1);
  const wild = range(1, 4).map(() => audible.map((byte, at) => (isKept(at) ? byte : random(256))));
  return [new Uint8Array(336).fill(0xff), new Uint8Array(336).fill(0x7f), ...wild];
}

for (const format of FORMATS) {
  describe(`${format} sound`, () => {
    test('pitch, level, times and noise density are the same from 22.05 to 192 kHz', () => {
      const measure = (sampleRate) => {
        const hear = (voice, seconds) => take({ ...withVoice(voice), format, sampleRate }, seconds, note(81)).left;
        const [steady, decay] = [hear({}, 0.4), hear(DECAY, 0.4)];
        assertNear(steady.hz(0.1, 0.3), 2 * A4_HZ, 0.05, 'the pitch');
        const noise = hear({ modules: [{ wave: 'noise1' }] }, 1.5).densityDb([800, 4000], 0.1, 1.5);
        return { level: steady.db(81, 0.1, 0.4), decayed: decay.dbAt(81, 0.3), noise };
      };
      const usual = measure(RATE);
      assertBelow(usual.decayed, -15);
      for (const sampleRate of [22050, 44100, 96000, 192000]) {
        const { level, decayed, noise } = measure(sampleRate);
        assertNear(level, usual.level, 0.05, `the level at ${sampleRate} Hz`);
        assertNear(decayed, usual.decayed, 0.1, `the decay at ${sampleRate} Hz`);
        assertNear(noise, usual.noise, 0.5, `the noise density at ${sampleRate} Hz`);
      }
    });

    test('a level automated under a held note has no zipper noise', () => {
      for (const [param, top, fadedDb] of [
        ['volume', 0, -20],
        ['voice1.m1.depth', 99, levelDb(79)],
        ['voice1.totalLevel', 99, outputDb(79)],
      ]) {
        const fade = range(1, 20).map((steps) => set(0.05 + steps * 0.0107, param, top - steps));
        const { left } = take({ ...withVoice(), format }, 0.5, note(57), fade);
        assertNear(left.db(57, 0.35, 0.5), fadedDb, 0.15, `the level after ${param}`);
        assertBelow(left.clickDb(0.02, 0.45), -55, `the zipper noise of ${param}`);
      }
    });

    test('a stolen or repeated note makes no click', () => {
      const setup = { ...withVoice(SOFT_ATTACK), format };
      const held = range(0, 15).map((n) => note(36 + n, n / 2000));
      const thieves = range(0, 15).map((n) => note(56 + (n % 8), 0.1 + n * 0.0237));
      const stolen = take(setup, 0.9, held, thieves).left;
      assert.deepEqual(stolen.keys(0.6), range(56, 63));
      assertBelow(stolen.db(36, 0.5, 0.9), -20, 'the oldest note');
      assertBelow(stolen.clickDb(0.08, 0.9), -40, 'the click of stealing');
      const repeats = range(0, 7).map((n) => note(57, n * 0.0613, n * 0.0613 + 0.05));
      const repeated = take(setup, 0.8, repeats, note(57, 0.5)).left;
      assertNear(repeated.db(57, 0.6, 0.8), 0, 0.05, 'the level of the last repeat');
      assertBelow(repeated.clickDb(0.01, 0.8), -40, 'the click of repeating');
    });

    test('nothing hangs when notes and pedals overlap on several channels', () => {
      for (const [seed, setup] of [withVoice(), withAreas([]), withVoice({}, { 'settings.mpe.on': 1 })].entries()) {
        const random = seeded(seed);
        const span = () => [random(200) / 1000, (200 + random(200)) / 1000];
        const playing = range(0, 47).map((n) => {
          const [channel, [down, up]] = [n % 16, span()];
          return [
            note(60 + random(4), ...span(), { channel }),
            control(down, 64, 127, channel),
            control(up, 64, 0, channel),
          ];
        });
        const { left, right } = take({ ...setup, format }, 1.1, playing);
        assert(left.peak(0.15, 0.25) > MODULE_PEAK);
        assert.deepEqual([left.peak(1, 1.1), right.peak(1, 1.1)], [0, 0], `set-up ${seed}`);
      }
    });

    test('fields out of range give bounded sound and legal texts, and are exported as they came', () => {
      const fields = paramCatalog().params.filter(({ key }) => key.startsWith('voice1.'));
      const peaks = wildRecords().map((record) => {
        const sysex = voiceDump(record);
        const heard = take({ sysex, format }, 0.2, note(60));
        withPlugin(format, (plugin) => {
          plugin.activate().load(heard.state);
          const values = plugin.values();
          for (const { key, min, max } of fields) {
            assert(values[key] >= min && values[key] <= max, `${key} is ${values[key]}`);
            assert.equal(plugin.parse(key, plugin.text(key, values[key])), values[key], key);
          }
          assert.deepEqual(plugin.run(64, sendEvents('voice')).sysex, [sysex]);
        });
        assertBelow(heard.left.peak(), 2 * 8 * MODULE_PEAK, 'the peak');
        return heard.left.peak();
      });
      assert(peaks.filter((peak) => peak > 0.001).length >= 2);
    });
  });
}

describe('vst3 automation', () => {
  const BLOCK = 4096;
  const fade = (blockSize, events) => take({ ...withVoice(), format: 'vst3', blockSize }, 0.6, note(105), events).left;

  test('a fade with one point in each long block is a straight line, not a staircase', () => {
    const points = range(1, 6).map((block) => ({ frame: block * BLOCK - 1, ramp: 'volume', value: -5 * block }));
    const heard = fade(BLOCK, points);
    // The two poles of the engine's smoothing are 6 ms behind, less the half of its block by which a step comes early.
    for (const seconds of range(0.05, 0.5, 0.013))
      assertNear(heard.dbAt(105, seconds), (-5 * (seconds - 0.005) * RATE) / BLOCK, 0.1, `the level at ${seconds} s`);
  });

  test('a jump stays a jump', () => {
    const jump = set(3000 / RATE, 'volume', -20);
    assertSameSound(fade(BLOCK, jump).samples, fade(1, jump).samples);
  });
});

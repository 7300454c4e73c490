// Converted voices, played by the built plugin, against a plain CZ.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { mean, median, sum } from '../../lib/analysis/numbers';
import { findPitch } from '../../lib/analysis/pitch';
import { phasor, powerDb, powerSpectrum, slice, squared, strongestHz } from '../../lib/analysis/signal';
import { isPlausible } from '../../lib/files/read/plausible';
import { read } from '../files/support';
import { assertBelow, assertNear, range, swing } from '../support/measure';
import { needs } from '../../harness/paths';
import { converted, CZ_BANKS, czLine, czVoice, KEY, levelDb, LINE_1, playCz, playVz, realVoices } from './support';

const KEY_HZ = 440 * 2 ** ((KEY - 69) / 12);
const cents = (hz, from) => 1200 * Math.log2(hz / from);
const hzOf = (signal, from, to) => findPitch(slice(signal, { from, to })).hz;
const toneDb = (signal, hz, from, to) => powerDb(squared(phasor(slice(signal, { from, to }), hz)));
const both = (record, held, seconds) => [playCz(record, held, seconds), playVz(converted(record), held, seconds)];

/** The mean frequency of the spectrum's amplitudes, in octaves. */
function brightness(signal, from, to, highestHz = Infinity) {
  const { powers, binHz } = powerSpectrum(slice(signal, { from, to }));
  const amplitudes = Array.from(powers.subarray(0, highestHz / binHz), Math.sqrt);
  return Math.log2(sum(amplitudes.map((amplitude, bin) => amplitude * bin)) / sum(amplitudes));
}

/** The VZ's level less the CZ's, in each window in which the CZ is within 30 dB of its loudest. */
function levelErrors([cz, vz], seconds, window) {
  const starts = range(0, seconds - window, window);
  const loudest = Math.max(...starts.map((from) => levelDb(cz, from, from + window)));
  return starts
    .filter((from) => levelDb(cz, from, from + window) > loudest - 30)
    .map((from) => levelDb(vz, from, from + window) - levelDb(cz, from, from + window));
}

const spreadOf = (errors) => Math.sqrt(mean(errors.map((error) => (error - median(errors)) ** 2)));

const PANEL_WAVES = {
  saw: { first: 0 },
  square: { first: 1 },
  pulse: { first: 2 },
  'double sine': { first: 4 },
  'saw pulse': { first: 5 },
  'resonance 1': { first: 6, window: 1 },
  'resonance 2': { first: 6, window: 2 },
  'resonance 3': { first: 6, window: 3 },
  'saw and square': { first: 0, second: 1 },
  'pulse and saw pulse': { first: 2, second: 5 },
  'square and double sine': { first: 1, second: 4 },
  'saw and resonance 1': { first: 0, second: 6, window: 1 },
};

for (const [name, shape] of Object.entries(PANEL_WAVES)) {
  test(`${name} starts plain, and brightens at the CZ's pitch and loudness`, () => {
    const still = playVz(converted(czVoice([], czLine(shape))), 0.3, 0.3);
    // A double sine has two in each cycle, so in turn with another wave it makes no sine, and repeats after two cycles.
    const hz = KEY_HZ * (shape.first === 4 ? 2 : 1);
    if (shape.second === 4) assertNear(cents(hzOf(still, 0.05, 0.3), KEY_HZ), -1200, 3, 'the pitch at depth 0');
    else assertNear(toneDb(still, hz, 0.1, 0.3) - 3.01, levelDb(still, 0.1, 0.3), 0.1, 'the sine against the whole');

    const [cz, vz] = both(czVoice([], czLine({ ...shape, wave: [58, 128 + 120, 60, 0] })), 1.5, 1.5);
    const [czRise, vzRise] = [cz, vz].map((sound) =>
      [0.02, 0.6, 1.3].map((from) => brightness(sound, from, from + 0.1)),
    );
    const errors = levelErrors([cz, vz], 1.5, 0.1);
    console.info(`brightness ${(vzRise[2] - czRise[2]).toFixed(1)} octaves, level ${spreadOf(errors).toFixed(1)} dB`);
    assert.ok(vzRise[0] < vzRise[1] && vzRise[1] < vzRise[2]);
    assertNear(vzRise[2], czRise[2], 1, 'the brightness at the top, in octaves');
    assertNear(cents(hzOf(vz, 1.3, 1.5), KEY_HZ), shape.second === undefined ? 0 : -1200, 3, 'the pitch at the top');
    assertBelow(spreadOf(errors), 1.5, 'the wandering of the level');
  });
}

test('lines, octave and detune carry over, and so do ring and noise', () => {
  const fifthHz = KEY_HZ * 2 ** (-7.5 / 12);
  const head = (lines) => [lines, 1, 32 << 2, 7];
  for (const [octave, ratio] of [
    [4, 2],
    [8, 0.5],
  ])
    assertNear(cents(hzOf(both(czVoice([octave]), 0.4, 0.4)[1], 0.1, 0.4), ratio * KEY_HZ), 0, 1);
  const quiet = czLine({ amp: [119, 128 + 107, 70, 0] });
  const tones = (voice, ...pitches) =>
    both(voice, 0.6, 0.6).map((sound) => pitches.map((hz) => toneDb(sound, hz, 0.1, 0.6)));
  const cases = [
    [czVoice(head(1), czLine(), quiet), KEY_HZ],
    [czVoice(head(2), czLine(), quiet), KEY_HZ, fifthHz],
    [czVoice(head(3), czLine(), quiet), KEY_HZ, fifthHz],
    [czVoice(head(3), czLine({ modulation: 32 }), quiet), KEY_HZ, KEY_HZ + fifthHz, KEY_HZ - fifthHz],
  ];
  for (const [voice, ...pitches] of cases) {
    const [cz, vz] = tones(voice, ...pitches);
    cz.forEach((db, i) => assertNear(vz[i], db, 1, `the tone at ${pitches[i]} Hz`));
  }
  const noisy = both(czVoice(head(3), czLine({ modulation: 24, amp: [0, 0] })), 0.4, 0.4);
  assertBelow(findPitch(slice(noisy[1], { from: 0.1, to: 0.4 })).periodicity, 0.3, 'the periodicity of noise');
  assertNear(levelDb(noisy[1], 0.1, 0.4), levelDb(noisy[0], 0.1, 0.4), 7, 'the level of the noise below 10 kHz');
});

test('a delay, an attack, a decay and a release keep their times', () => {
  const [cz, vz] = both(czVoice([], czLine({ amp: [42, 30, 64, 127, 44, 128 + 100, 48, 0] })), 1.5, 2);
  const crossings = (sound) => {
    const times = range(0, 1.98, 0.005);
    const isLoud = times.map((from) => levelDb(sound, from, from + 3 / KEY_HZ)).map((db) => [db > -38, db > -58]);
    return [0, 1].flatMap((i) => times.filter((_, at) => at > 0 && isLoud[at][i] !== isLoud[at - 1][i]));
  };
  const [czTimes, vzTimes] = [cz, vz].map(crossings);
  assert.deepEqual([czTimes.length, vzTimes.length], [4, 4]);
  // A panel rate is up to an eighth off, and the release is timed from the key-off.
  czTimes.forEach((at, i) => assertNear(vzTimes[i], at, (at % 1.5) / 8, 'the time of a crossing'));
});

test('key follow reads the key that is played, whatever the octave', () => {
  const line = czLine({ amp: [119, 127, 30, 0] }).with(2, 9);
  const falls = [0, 4, 8].map((octave) => {
    const sound = playVz(converted(czVoice([octave], line)), 0.4, 0.4, { key: 84 });
    return levelDb(sound, 0.1, 0.2) - levelDb(sound, 0.3, 0.4);
  });
  for (const fall of falls) assertNear(fall, falls[0], 0.1, 'the fall in dB');
});

test('the pitch envelope keeps its times and levels, and the vibrato its settings', () => {
  const [cz, vz] = both(
    czVoice([], czLine({ amp: [119, 255, 20, 0], pitch: [44, 70, 51, 128 + 40, 28, 0] })),
    1.4,
    2.2,
  );
  for (const at of [0.3, 0.6, 1.2, 1.6, 2.1]) {
    const [czHz, vzHz] = [cz, vz].map((sound) =>
      strongestHz(slice(sound, { from: at - 0.02, to: at + 0.02 }), 200, 800),
    );
    assertNear(cents(vzHz, czHz), 0, 8, `the pitch at ${at} s`);
  }
  const vibrato = playVz(converted(czVoice([0, 0, 0, 0, 0x02, 30, 0, 0, 65, 0, 0, 47])), 1.5, 1.5, { key: 81 });
  const pitchAt = (at) => cents(strongestHz(slice(vibrato, { from: at - 0.005, to: at + 0.005 }), 500, 2000), 880);
  const { shape, high, hz } = swing(pitchAt, 0.45, 1.45);
  assert.equal(shape, 'square');
  assertNear(high, 101.6, 5, 'the depth in cents');
  assertNear(hz, 3.93, 0.1, 'the rate');
  assertNear(pitchAt(0.28), 0, 3, 'the pitch during the delay');
});

test('key follow shortens and dulls the high keys, and a CZ-1 voice answers to velocity and line level', () => {
  const plain = czVoice([], czLine({ amp: [119, 127, 30, 0], wave: [127, 128 + 100, 60, 0] }));
  const [still, following] = [plain, plain.with(LINE_1 + 2, 9).with(LINE_1 + 4, 9)].map(converted);
  const differences = (key) => {
    const [a, b] = [still, following].map((voice) => playVz(voice, 0.6, 0.6, { key }));
    const fall = (sound) => levelDb(sound, 0.1, 0.2) - levelDb(sound, 0.5, 0.6);
    return [fall(b) / fall(a), brightness(b, 0.1, 0.2) - brightness(a, 0.1, 0.2)];
  };
  const [low, high] = [36, 84].map(differences);
  // Neighbouring rate codes differ by up to an eighth, and the panel skips some.
  assertNear(low[0], 1, 0.15, 'the speed at C2');
  assertNear(low[1], 0, 0.5, 'the brightness at C2');
  assert.ok(high[0] > 2.5 && high[1] < low[1] - 0.4, `${high}`);

  const cz1 = (voice) => converted(Uint8Array.from([...voice, ...Array(16).fill(65)]));
  const level = (voice, velocity) => levelDb(playVz(cz1(voice), 0.2, 0.2, { velocity }), 0.1, 0.2);
  assertNear(level(czVoice(), 20), level(czVoice(), 127), 0.01);
  assertBelow(level(czVoice().with(LINE_1 + 6, 0xf1), 20), level(czVoice(), 127) - 15);
  assertNear(level(czVoice().with(LINE_1 + 2, 0xa0), 127), level(czVoice(), 127) - 9.5, 0.7);
});

describe('48 real voices', needs(CZ_BANKS), () => {
  const banks = {};
  for (const { bank, slot, record } of realVoices()) {
    test(`${bank} ${slot + 1}`, () => {
      banks[bank] ??= read(readFileSync(join(CZ_BANKS, `${bank}.SYX`))).items[0];
      const voice = banks[bank].voice[slot];
      assert.ok(isPlausible('voice', (at) => voice[at]));
      if (record.every((byte) => byte === 0))
        return assert.ok(playVz(voice, 0.1, 0.1).samples.every((sample) => sample === 0));

      const whole = [playCz(record, 1.2, 1.8), playVz(voice, 1.2, 1.8)];
      assertNear(levelDb(whole[1], 0, 1.8), levelDb(whole[0], 0, 1.8), 7, 'the level of the whole voice');
      // A VZ falls silent 60 dB down, well before a CZ, so a short sound is judged by its start.
      const isShort = levelDb(whole[0], 0.5, 1.1) < levelDb(whole[0], 0, 1.2) - 25;
      const span = isShort ? { from: 0, to: 0.6 } : { from: 0.5, to: 1.1 };
      const strongest = strongestHz(slice(whole[1], span), 30, 5000);
      const there = strongestHz(slice(whole[0], span), strongest / 1.03, strongest * 1.03);
      const czPeak = toneDb(whole[0], strongestHz(slice(whole[0], span), 30, 5000), span.from, span.to);
      assertBelow(
        czPeak - toneDb(whole[0], there, span.from, span.to),
        20,
        "how weak the VZ's strongest tone is on the CZ",
      );

      // Two lines beat, and hide their envelopes, so each is also played alone and without vibrato.
      for (const line of [[0], [1], [0], [0, 1]][record[0] & 3]) {
        const alone = both(record.with(0, (record[0] & 12) | line).with(11, 0), 1.2, 1.8);
        const errors = levelErrors(alone, 1.8, 0.06);
        const heard = [0.8, 0.4, 0.05].find(
          (from) => levelDb(alone[0], from, from + 0.3) > levelDb(alone[0], 0, 1.2) - 25,
        );
        const [czHz, vzHz] = alone.map((sound) => hzOf(sound, heard, heard + 0.3));
        // The conversion compares 48 harmonics. Above them, a CZ's low notes can be brighter than a VZ's.
        const [czOctaves, vzOctaves] = alone.map((sound) => brightness(sound, heard, heard + 0.3, 48 * czHz));
        const figures = [spreadOf(errors), cents(vzHz, czHz), vzOctaves - czOctaves].map((it) => it.toFixed(2));
        console.info(`line ${line + 1}: ${figures[0]} dB, ${figures[1]} cents, ${figures[2]} octaves`);
        assertNear(vzOctaves, czOctaves, 0.6, `the brightness of line ${line + 1}, in octaves`);
        assertBelow(spreadOf(errors), 2, `the RMS error of line ${line + 1}'s envelope`);
        assertNear(cents(vzHz, czHz), 0, 10, `the pitch of line ${line + 1}`);
      }
    });
  }
});

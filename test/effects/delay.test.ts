import assert from 'node:assert/strict';
import { test } from 'vitest';
import { NOTE_VALUES } from '../../dsp/fields/note-values';
import { note, set } from '../engine/rig';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { NOISE, RATES, effect, hear, onsets } from './support';

const PLAIN = { mix: 50, pingPong: 0, lowCut: 20, highCut: 20000 };
const BLIP = note(84, 0, 0.03);

test('a free time is met at every rate, and each echo is weaker by the feedback', () => {
  for (const sampleRate of RATES) {
    const sound = hear(effect('delay', { ...PLAIN, sync: 0, time: '0.25 s', feedback: 50 }), 0.9, BLIP, { sampleRate });
    const times = onsets(sound);
    assert.equal(times.length, 4);
    times.forEach((seconds, i) => assertNear(seconds - times[0], 0.25 * i, 2e-4, `echo ${i} at ${sampleRate}`));
    [0, 0, -6, -12].forEach((db, i) => assertNear(sound.left.db(84, 0.25 * i + 0.008, 0.25 * i + 0.028), db, 0.3));
  }
});

test('every note value has its length, and one that is too long for the line is halved', () => {
  const assertEchoAt = (value, tempo, seconds) => {
    const params = { ...effect('delay', { ...PLAIN, note: value, feedback: 0 }), 'settings.tempo': tempo };
    const [dry, echo] = onsets(hear(params, seconds + 0.2, BLIP));
    assertNear(echo - dry, seconds, 1e-4, value);
  };
  for (const value of NOTE_VALUES.slice(0, -2)) {
    const [, fraction, kind] = /^1\/(\d+) ?(\w?)$/.exec(value);
    const beats = (4 / Number(fraction)) * { '': 1, T: 2 / 3, D: 1.5 }[kind];
    const tempo = beats < 0.5 ? 50 : 100;
    assertEchoAt(value, tempo, (beats * 60) / tempo);
  }
  assertEchoAt('1/1', 60, 2);
});

test('ping-pong goes left, right, left', () => {
  const { left, right } = hear(effect('delay', { mix: 100, note: '1/8' }), 1, BLIP);
  [left, right, left].forEach((side, i) => {
    const peakOf = (sound) => sound.peak(0.25 * (i + 1), 0.25 * (i + 1) + 0.1);
    assertBelow(decibels(peakOf(side === left ? right : left) / peakOf(side)), -80, `the other side of echo ${i + 1}`);
  });
});

test('each echo passes the filters once more', () => {
  const params = effect('delay', {
    mix: 50,
    pingPong: 0,
    note: '1/4',
    feedback: 80,
    lowCut: '400 Hz',
    highCut: '3 kHz',
  });
  const { left } = hear(params, 1.5, note(60, 0, 0.4), { voice: NOISE });
  const lossDb = (hz, echo) => left.densityDb(hz, 0.05, 0.35) - left.densityDb(hz, echo / 2 + 0.05, echo / 2 + 0.35);
  for (const band of [
    [330, 480],
    [2800, 3200],
  ]) {
    assertNear(lossDb(band, 1), 3.1, 0.6, `the first echo at ${band}`);
    assertNear(lossDb(band, 2), 6.2 + 1.9, 1.2, `the second echo at ${band}`);
  }
});

test.each([90, 160])(
  'echoes that are under way when the tempo goes from 120 to %i land on its beats, in tune',
  (tempo) => {
    const events = [note(84, 0.25, 0.28), set(1, 'settings.tempo', tempo)];
    const sound = hear(effect('delay', { ...PLAIN, note: '1/4', feedback: 80 }), 1 + (4 * 60) / tempo, events);
    const times = onsets(sound);
    const expected = [0.25, 0.75, ...[0.5, 1.5, 2.5, 3.5].map((beats) => 1 + (beats * 60) / tempo)];
    assert.equal(times.length, expected.length);
    times.forEach((seconds, i) => assertNear(seconds, expected[i], 0.008, `echo ${i}`));
    assertNear(sound.left.pitch(times[4] + 0.005, times[4] + 0.02), 84, 0.5);
  },
);

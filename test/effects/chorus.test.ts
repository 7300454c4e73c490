import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { note } from '../engine/rig';
import { Sound, assertBelow, assertNear, range, swing } from '../support/measure';
import { NOISE, effect, hear, midAndSide, powerDb, widthDb } from './support';

describe.each(['CHORUS', 'ENSEMBLE'])('%s', (mode) => {
  test('makes a mono sound wide, and keeps every octave within 3 dB when summed to mono', () => {
    const [dry, wet] = [{}, effect('chorus', { mode })].map((params) => hear(params, 4, note(60), { voice: NOISE }));
    assertNear(widthDb(wet), -7, 3, 'side against middle');
    assertNear(powerDb(wet.left.samples), powerDb(dry.left.samples), 1, 'the level');
    const mono = new Sound(midAndSide(wet).mid);
    for (const hz of [90, 180, 360, 720, 1500, 3000, 6000])
      assertNear(mono.densityDb([hz, 2 * hz], 0, 4), dry.left.densityDb([hz, 2 * hz], 0, 4), 3, `${hz} Hz`);
  });

  test('loses no key in mono, not even a pure tone', () => {
    const dryDb = powerDb(hear({}, 0.5, note(60)).left.samples);
    const losses = range(28, 88, 2).map(
      (key) => dryDb - powerDb(midAndSide(hear(effect('chorus', { mode }), 2, note(key))).mid),
    );
    console.info(`${mode}: ${Math.max(...losses).toFixed(1)} dB`);
    assertBelow(Math.max(...losses), 5, `the worst of ${losses.map((db) => db.toFixed(1))}`);
  });
});

test('the copies sway against each other at the set rate, by the set depth', () => {
  const { left, right } = hear(effect('chorus', { mix: 100, rate: '2 Hz', depth: 100 }), 2.2, note(105));
  const pitchAt = (side) => (seconds) => side.pitch(seconds - 0.02, seconds + 0.02) - 105;
  const { low, high, hz } = swing(pitchAt(left), 0.1, 2.1);
  assertNear(hz, 2, 0.02, 'the rate');
  assertNear((high - low) / 2, 0.45, 0.03, 'the semitones');
  assert(pitchAt(left)(0.5) * pitchAt(right)(0.5) < -0.15);
});

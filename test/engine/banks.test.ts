// Casio's own voices and operations.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { join, recordsOf, voiceDump } from '../support/dumps';
import { Sound, assertBelow, range } from '../support/measure';
import { BANKS, needs } from '../../harness/paths';
import { sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { stepsPerSecond } from '../support/vz-laws';
import { BANK_FILES, dump, midi, note, program, readBank, set } from './rig';

/** Low, since some tails last a minute. */
const SAMPLE_RATE = 22050;
const AUDIBLE = 0.001;
const nameAt = (record, at) => Buffer.from(record.subarray(at, at + 12)).toString('latin1');

/** No release can outlast a full-scale move on each step that may follow the key-off. */
function longestReleaseSeconds(voice) {
  return Math.max(
    ...range(0, 7).map((module) => {
      const end = (voice[165 + module] >> 4) & 7;
      const sustain = range(0, end).findIndex((step) => voice[30 + 18 * step + module] & 0x80);
      const steps = sustain < 0 || sustain === end ? [end] : range(sustain + 1, end);
      return steps.reduce((sum, step) => sum + 127 / stepsPerSecond(voice[21 + 18 * step + module] & 0x7f), 0);
    }),
  );
}

function peakOf(plugin, seconds, events, name) {
  const { left, right } = plugin.run(seconds * SAMPLE_RATE, events);
  const peak = Math.max(new Sound(left).peak(), new Sound(right).peak());
  assertBelow(peak, 4, `the peak of ${name}`);
  return peak;
}

/** Holds the keys until they are heard; some sounds swell slowly. */
function assertSounds(plugin, number, keys, name) {
  plugin.reset();
  let peak = peakOf(
    plugin,
    0.25,
    [program(0, number), ...keys.flatMap((key) => note(key, 0, Infinity, { velocity: 100 }))],
    name,
  );
  for (let seconds = 0; peak < AUDIBLE && seconds < 10; seconds += 0.25) peak = peakOf(plugin, 0.25, [], name);
  assert.ok(peak >= AUDIBLE, `${name} is silent`);
}

function withBank(file, scenario) {
  const bank = readBank(file);
  withPlugin('clap', (plugin) => {
    plugin.activate({ sampleRate: SAMPLE_RATE }).run(64, [dump(0, bank)]);
    scenario(plugin, recordsOf(bank), bank);
  });
}

for (const file of BANK_FILES) {
  describe(file, needs(BANKS), () => {
    test('every voice sounds, stays finite, ends in exact silence and is sent back byte for byte', () => {
      withBank(file, (plugin, { voices }) =>
        voices.forEach((voice, slot) => {
          const name = nameAt(voice, 322);
          assertSounds(plugin, slot, [60], name);
          assert.deepEqual(
            plugin.run(64, [...sendEvents('voice'), midi(0, 0x80, 60, 0)]).sysex,
            [voiceDump(voice)],
            name,
          );
          const deadline = longestReleaseSeconds(voice) + 1.5;
          for (let seconds = 0; peakOf(plugin, 0.5, [], name) > 0; seconds += 0.5)
            assertBelow(seconds, deadline, `the tail of ${name}`);
        }),
      );
    });

    test('every operation plays, and the bank comes back byte for byte afterwards', () => {
      withBank(file, (plugin, { operations }, bank) => {
        plugin.run(64, [set(0, 'settings.mode', 2)]);
        operations.forEach((operation, slot) => {
          assertSounds(plugin, slot, [43, 60, 79], nameAt(operation, 1));
          const [sent] = plugin.run(64, sendEvents('operation')).sysex;
          assert.deepEqual(sent.subarray(7, -1), bank.subarray(43086 + 201 * slot, 43086 + 201 * (slot + 1)));
        });
        assert.deepEqual(join(...plugin.run(64, sendEvents('wholeBank')).sysex), bank);
      });
    });
  });
}

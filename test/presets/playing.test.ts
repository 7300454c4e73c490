// Plays every built-in sound through the plugin, chosen by program change on a new instance.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { decibels } from '../../lib/analysis/numbers';
import { MIDDLE_C, Mode } from '../../dsp/protocol';
import { OPERATIONS, VOICES } from '../../presets';
import { playDemo } from '../../scripts/setup/demo-song';
import { noteEvents, play, withPlugin } from '../../harness/plugin/plugin';

const RATE = 48000;
const CHORDS = [
  [36, 43, 48, 55, 60, 64, 67, 72],
  [50, 53, 57, 60, 62, 65, 69, 74],
];
const LONGEST_RELEASE_SECONDS = 20;
const LOUDNESS_FRAMES = 0.2 * RATE;

const peakDb = ({ left, right }) =>
  decibels(left.reduce((peak, sample, i) => Math.max(peak, Math.abs(sample), Math.abs(right[i])), 0));

function rmsDb({ left, right }, from = 0, to = left.length) {
  let sum = 0;
  for (let i = from; i < to; i++) sum += left[i] ** 2 + right[i] ** 2;
  return decibels(Math.sqrt(sum / (2 * (to - from))));
}

/** Of the loudest 200 ms. */
function loudnessDb(take) {
  const hop = LOUDNESS_FRAMES / 4;
  const starts = Array.from({ length: (take.left.length - LOUDNESS_FRAMES) / hop + 1 }, (_, i) => i * hop);
  return Math.max(...starts.map((start) => rmsDb(take, start, start + LOUDNESS_FRAMES)));
}

function differenceDb(a, b) {
  const minus = (side) => a[side].map((sample, i) => sample - b[side][i]);
  return rmsDb({ left: minus('left'), right: minus('right') }) - rmsDb(a);
}

/** `hold` starts from silence and leaves the keys down. */
function withSound(mode, program, use) {
  return withPlugin('clap', (plugin) => {
    plugin.activate({ sampleRate: RATE });
    plugin.run(0, [{ param: 'settings.mode', value: mode }]);
    plugin.run(0, [{ midi: [0xc0, program] }]);
    const hold = (keys, velocity, seconds, controls = []) => {
      plugin.reset();
      const messages = [...controls, ...keys.map((key) => [0x90, key, velocity])];
      return plugin.run(
        seconds * RATE,
        messages.map((midi) => ({ frame: 0, midi })),
      );
    };
    return use(hold, plugin);
  });
}

function endsAfterRelease(plugin, keys) {
  plugin.run(
    RATE / 10,
    keys.map((key) => ({ frame: 0, midi: [0x80, key, 0] })),
  );
  for (let seconds = 0; seconds < LONGEST_RELEASE_SECONDS; seconds += 0.5) {
    if (plugin.run(RATE / 2).silentFrames > 0) return true;
  }
  return false;
}

function assertWithin10Db(what, levels) {
  const sorted = [...levels].sort((a, b) => a.db - b.db);
  const [low, high] = [sorted[0], sorted.at(-1)];
  const range = `${what}: ${low.db.toFixed(1)} dB (${low.name}) to ${high.db.toFixed(1)} dB (${high.name})`;
  console.info(range);
  assert.ok(high.db - low.db <= 10, range);
}

for (const [kind, mode, sounds] of [
  ['voice', Mode.Normal, VOICES],
  ['operation', Mode.Operation, OPERATIONS],
] as const) {
  describe(`the 64 ${kind}s`, () => {
    const measureAll = (measure) => sounds.map(({ name }, program) => ({ name, ...withSound(mode, program, measure) }));
    const assertNone = (results, isWrong) => assert.deepEqual(results.filter(isWrong), []);

    test('play middle C at velocity 100 within 10 dB of each other', () => {
      const results = measureAll((hold) => {
        const take = hold([MIDDLE_C], 100, 2);
        return { loudness: loudnessDb(take), peak: peakDb(take) };
      });
      assert.equal(results.length, 64);
      assertNone(results, ({ loudness }) => !(loudness > -36));
      assertWithin10Db(
        'Loudest 200 ms',
        results.map(({ name, loudness }) => ({ name, db: loudness })),
      );
      if (kind === 'voice')
        assertWithin10Db(
          'Peak',
          results.map(({ name, peak }) => ({ name, db: peak })),
        );
    });

    test('play eight-note chords at velocity 127 without clipping, and end', () => {
      const results = measureAll((hold, plugin) => ({
        // The wheel is up for the second chord, since in many operations it adds level.
        peak: Math.max(peakDb(hold(CHORDS[1], 127, 1, [[0xb0, 1, 127]])), peakDb(hold(CHORDS[0], 127, 1.5))),
        ends: endsAfterRelease(plugin, CHORDS[0]),
      }));
      console.info(`Highest peak: ${Math.max(...results.map(({ peak }) => peak)).toFixed(1)} dB`);
      assertNone(results, ({ peak, ends }) => !(peak < 0 && ends));
    });

    test('sound at both ends of the keyboard, soft and hard', () => {
      const results = measureAll((hold) => ({
        weakest: Math.min(
          ...[36, 96].flatMap((key) => [30, 127].map((velocity) => peakDb(hold([key], velocity, 0.6)))),
        ),
      }));
      assertNone(results, ({ weakest }) => !(weakest > -50));
    });

    test('answer the wheel and aftertouch within 0.6 seconds', () => {
      const results = measureAll((hold) => {
        // One key on each side of most splits.
        const take = (...controls) => hold([MIDDLE_C, 72], 100, 0.6, controls);
        const plain = take();
        assert.equal(differenceDb(plain, take()), -Infinity);
        return { wheel: differenceDb(plain, take([0xb0, 1, 127])), touch: differenceDb(plain, take([0xd0, 127])) };
      });
      assertNone(results, ({ wheel, touch }) => !(wheel > -26 && touch > -26));
    });
  });
}

test("a new instance plays its key's pitch steadily, and louder for a harder note", () => {
  const take = (velocity) => play({ frames: 2 * RATE, events: noteEvents(69, 0, 2 * RATE, velocity) });
  const { left } = take(80);
  const crossings = [];
  for (let i = RATE / 2; i < left.length; i++) {
    if (left[i - 1] < 0 && left[i] >= 0) crossings.push(i - left[i] / (left[i] - left[i - 1]));
  }
  assert.ok(crossings.length > 600);
  for (let i = 20; i < crossings.length; i += 20) {
    const cents = 1200 * Math.log2((20 * RATE) / (crossings[i] - crossings[i - 20]) / 440);
    assert.ok(Math.abs(cents) < 1, `${cents} cents`);
  }
  assert.ok(loudnessDb(take(127)) - loudnessDb(take(30)) > 12);
});

test('the demo has no gap, does not clip, and has died away at its end', () => {
  const take = playDemo(RATE);
  const frames = take.left.length;
  assert.ok(peakDb(take) < -1 && peakDb(take) > -9, `${peakDb(take)} dB`);
  for (let start = 0; start < frames - 8 * RATE; start += RATE) assert.ok(rmsDb(take, start, start + RATE) > -36);
  assert.ok(rmsDb(take, frames - RATE / 10) < -70);
});

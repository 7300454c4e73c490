// What follows the tempo of a host or of a song.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, paramEvents, withPlugin } from '../../harness/plugin/plugin';
import { RATE, note } from '../engine/rig';
import { assertNear, range, swing } from '../support/measure';
import { effect, hear, onsets } from './support';

const QUARTERS = effect('delay', { mix: 50, note: '1/4', feedback: 80 });
const tempo = (seconds, bpm) => ({ frame: seconds * RATE, tempo: bpm });
const position = (seconds, beats) => ({ frame: seconds * RATE, beats });
const GATED = { modules: [{ ampSensitivity: 7 }], tremolo: { wave: 'square' as const, depth: 99 } };

/** When a square tremolo opens. */
const openings = ({ left }, to) =>
  range(0.01, to, 0.001).filter((at) => left.dbAt(96, at) > -6 && left.dbAt(96, at - 0.001) <= -6);

function assertTimes(times, expected, tolerance) {
  assert.equal(times.length, expected.length, `${times}`);
  times.forEach((seconds, i) => assertNear(seconds, expected[i], tolerance, `time ${i}`));
}

describe.each(FORMATS)('%s', (format) => {
  test("echoes keep to the host's beat through a change of tempo, whatever the own setting", () => {
    const events = [tempo(0, 100), note(84, 0, 0.03), tempo(0.9, 150), { frame: 1.2 * RATE, transport: 'stop' }];
    const sound = hear({ ...QUARTERS, 'settings.tempo': 60 }, 2.1, events, { format });
    assertTimes(onsets(sound), [0, 0.6, 1.1, 1.5, 1.9], 0.008);
  });

  test('and through a ritardando', () => {
    // From 2 beats a second down by a quarter of a beat a second in each second.
    const ramp = range(0, 3.2, 0.01).map((seconds) => tempo(seconds, 60 * (2 - (seconds + 0.005) / 4)));
    const sound = hear(QUARTERS, 3.3, [ramp, note(84, 0, 0.03)], { format });
    assertTimes(
      onsets(sound),
      range(0, 5).map((beats) => 8 - Math.sqrt(64 - 8 * beats)),
      0.008,
    );
  });

  test("the reported tail follows the host's tempo, also after the state is loaded again", () =>
    withPlugin(format, (plugin) => {
      plugin.activate({ sampleRate: RATE });
      const tailAt = (bpm) => {
        plugin.run(64, [tempo(0, bpm), ...paramEvents(QUARTERS)]);
        const { tail } = plugin;
        assert(plugin.load(plugin.save()));
        assert.equal(plugin.tail, tail);
        return tail / RATE;
      };
      assertNear(tailAt(60) - tailAt(120), 0.5 * 69, 0.5);
    }));

  test('a tremolo keeps step with the song through a jump and a change of tempo', () => {
    const events = [tempo(0, 120), position(0, 10.2), note(96, 0.02), position(0.72, 0.3), tempo(1.07, 60)];
    const sound = hear({ 'sync.part1.tremolo': '1/8' }, 2.2, events, { voice: GATED, format });
    assertTimes(openings(sound, 2.1), [0.02, 0.15, 0.4, 0.65, 0.82, 1.07, 1.57, 2.07], 0.006);
  });
});

test('with MULTI on, each key starts its own cycle', () => {
  const voice = { ...GATED, tremolo: { ...GATED.tremolo, multi: true } };
  const sound = hear({ 'sync.part1.tremolo': '1/4 T' }, 1, [tempo(0, 160), note(96, 0.1)], { voice });
  assertTimes(openings(sound, 0.9), [0.1, 0.35, 0.6, 0.85], 0.006);
});

test('a vibrato follows the tempo setting where the host has none, and only for its own part', () => {
  const hz = (params) => {
    const { left } = hear(params, 2, note(96), { voice: { vibrato: { depth: 40, rate: 75 } } });
    return swing((seconds) => left.pitchAt(seconds), 0.1, 1.9).hz;
  };
  assertNear(hz({ 'sync.part1.vibrato': '1/16', 'settings.tempo': 45 }), 3, 0.01);
  assert.equal(hz({ 'sync.part2.vibrato': '1/16', 'sync.part1.tremolo': '1/16' }), hz({}));
});

test('a sound without sync has the same samples at any tempo', () => {
  const voice = { vibrato: { depth: 40 } };
  const changes = [tempo(0, 77), position(0.1234, 99), tempo(0.2345, 200)];
  assert.deepEqual(hear({}, 0.4, [note(60), changes], { voice }).left, hear({}, 0.4, note(60), { voice }).left);
});

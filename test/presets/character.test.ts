// The built-in sounds keep the loudness and brightness that the first release gave them. A state that it saved holds
// its sounds and its laws, so the plugin can play both.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { noteEvents, withPlugin } from '../../harness/plugin/plugin';
import { indices, mean, median } from '../../lib/analysis/numbers';
import { meanSquare, powerDb, powerSpectrum } from '../../lib/analysis/signal';
import { OPERATIONS, VOICES } from '../../presets';

const FIRST_RELEASE_STATE = gunzipSync(readFileSync(new URL('../compatibility/sound-1/built-in.gz', import.meta.url)));
const RATE = 32000;
const WINDOW_FRAMES = 2048;
const WINDOWS = 24;
const HELD_WINDOWS = 17;
/** Windows further below a note's loudest do not count. */
const RANGE_DB = 30;
/** Nor do partials this far below a window's strongest. */
const FAINT_SHARE = 1e-5;
const LIMITS = { db: 2, octaves: 0.3 };

/** The level, and the mean frequency of the spectrum's amplitudes. */
function measure(sides) {
  const signals = sides.map((samples) => ({ samples, rate: RATE }));
  let [total, moment] = [0, 0];
  for (const { powers } of signals.map((signal) => powerSpectrum(signal))) {
    const faint = FAINT_SHARE * powers.reduce((a, b) => Math.max(a, b));
    powers.forEach((power, bin) => {
      const amplitude = Math.sqrt(Math.max(0, power - faint));
      total += amplitude;
      moment += amplitude * bin;
    });
  }
  return { db: powerDb(mean(signals.map(meanSquare))), octaves: Math.log2(moment / total) };
}

/** For each program and note, the measures of one window after another. */
function courses(state, mode, notes) {
  return withPlugin('clap', (plugin) => {
    if (state) assert.ok(plugin.load(state));
    plugin.activate({ sampleRate: RATE });
    plugin.run(0, [{ param: 'settings.mode', value: mode }]);
    return indices(64).map((program) =>
      notes.map(({ key, velocity, wheel = 0 }) => {
        plugin.reset();
        const { left, right } = plugin.run(WINDOWS * WINDOW_FRAMES, [
          { frame: 0, midi: [0xc0, program] },
          { frame: 0, midi: [0xb0, 1, wheel] },
          ...noteEvents(key, 0, HELD_WINDOWS * WINDOW_FRAMES, velocity),
        ]);
        const sides = mode === Mode.Normal ? [left] : [left, right];
        return indices(WINDOWS).map((i) =>
          measure(sides.map((side) => side.subarray(i * WINDOW_FRAMES, (i + 1) * WINDOW_FRAMES))),
        );
      }),
    );
  });
}

function rmsDifference(before, now, figure) {
  const lowestDb = Math.max(...before.map(({ db }) => db)) - RANGE_DB;
  return Math.sqrt(mean(before.flatMap((it, i) => (it.db > lowestDb ? [(now[i][figure] - it[figure]) ** 2] : []))));
}

const VOICE_NOTES = [36, 60, 84].flatMap((key) => [45, 120].map((velocity) => ({ key, velocity })));
const OPERATION_NOTES = [
  { key: 43, velocity: 115 },
  { key: 60, velocity: 100, wheel: 127 },
  { key: 79, velocity: 60 },
];

for (const [kind, mode, sounds, notes] of [
  ['voices', Mode.Normal, VOICES, VOICE_NOTES],
  ['operations', Mode.Operation, OPERATIONS, OPERATION_NOTES],
] as const) {
  test(`the ${kind} follow the first release's in loudness and brightness, from attack to release`, () => {
    const [before, now] = [FIRST_RELEASE_STATE, undefined].map((state) => courses(state, mode, notes));
    for (const [figure, limit] of Object.entries(LIMITS)) {
      const results = sounds.flatMap(({ name }, program) =>
        notes.map((note, i) => ({ name, ...note, error: rmsDifference(before[program][i], now[program][i], figure) })),
      );
      const errors = results.map(({ error }) => error);
      const worst = results[errors.indexOf(Math.max(...errors))];
      console.info(`${figure}: median ${median(errors).toFixed(2)}, worst ${worst.error.toFixed(2)} (${worst.name})`);
      assert.deepEqual(
        results.filter(({ error }) => !(error < limit)),
        [],
      );
    }
  });
}

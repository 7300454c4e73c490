// Seeded random event streams, against the model.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { FORMATS, withPlugin } from '../../harness/plugin/plugin';
import { seeded } from '../../harness/seeded';
import { Sound, assertBelow, assertNear, range, spectrum } from '../support/measure';
import { MODULE_PEAK, keyHz } from '../support/vz-laws';
import { NUMBERED_BANK, RATE, control, take } from '../engine/rig';
import { Model } from './model';
import { randomAction } from './random-streams';

const ROUNDS = 40;
const ACTIONS_PER_ROUND = 12;
/** No sum of these lies at the 30 ms of an overlap. */
const GAP_FRAMES = [1, 1, 0.007 * RATE, 0.014 * RATE];
const SETTLING_FRAMES = 0.1 * RATE;
const WINDOW_FRAMES = 4096;
const SHIFT_FRAMES = 256;
/** Beyond the window's main lobe. */
const APART_HZ = 70;

/** Checks the pitch and level of each tone that stands apart, and that nothing else sounds. Returns how many stood so. */
function assertTones(samples, tones, side, where) {
  const sound = new Sound(samples.subarray(-WINDOW_FRAMES - SHIFT_FRAMES));
  const near = (hz) => tones.filter(({ pitch }) => Math.abs(keyHz(pitch) - hz) < APART_HZ);
  const bins = spectrum(samples.subarray(-WINDOW_FRAMES));
  for (let bin = 10; bin < WINDOW_FRAMES / 2; bin++) {
    const hz = (bin * RATE) / WINDOW_FRAMES;
    // A full tone gives about a sixth of the window's length.
    if (Math.hypot(bins[2 * bin], bins[2 * bin + 1]) > 1e-3 * MODULE_PEAK * (WINDOW_FRAMES / 6))
      assert(near(hz).length > 0, `${where}: something sounds at ${hz} Hz`);
  }
  const lone = tones.filter(({ pitch }) => near(keyHz(pitch)).length === 1);
  for (const { pitch, gains } of lone) {
    const hz = keyHz(pitch);
    const [first, second] = [0, SHIFT_FRAMES].map((from) =>
      sound.phasor(hz, from / RATE, (from + WINDOW_FRAMES) / RATE),
    );
    assertNear(
      Math.hypot(...first) / MODULE_PEAK,
      gains[side],
      0.01 * gains[side] + 1e-3,
      `${where}: the gain of ${pitch}`,
    );
    if (gains[side] < 0.05) continue;
    const turns = (Math.atan2(second[1], second[0]) - Math.atan2(first[1], first[0])) / (2 * Math.PI);
    const slip = turns - (hz * SHIFT_FRAMES) / RATE;
    assertBelow(
      Math.abs(slip - Math.round(slip)) * (RATE / SHIFT_FRAMES),
      3e-4 * hz,
      `${where}: ${pitch}'s error in Hz`,
    );
  }
  return lone.length;
}

function playRound(plugin, model, random, newId) {
  const events = [];
  const startSeconds = model.seconds;
  let frame = 0;
  for (let action = 0; action < ACTIONS_PER_ROUND; action++) {
    frame += GAP_FRAMES[random(GAP_FRAMES.length)];
    model.seconds = startSeconds + frame / RATE;
    for (const event of randomAction(model, random, newId)) events.push({ ...event, frame: frame++ });
  }
  model.seconds += 1;
  return plugin.run(frame + SETTLING_FRAMES + WINDOW_FRAMES + SHIFT_FRAMES, events);
}

function interrupt(plugin, model, random, state) {
  const kind = random(30);
  if (kind === 0) {
    plugin.load(state);
    model.loadState();
  } else if (kind <= 2) {
    if (kind === 1) plugin.reset();
    else {
      plugin.deactivate();
      plugin.activate();
    }
    model.reset();
  }
  model.settle();
}

for (const [index, format] of FORMATS.entries()) {
  test(`${format} sounds what the model does`, () => {
    const { state } = take({ sysex: NUMBERED_BANK }, 0.001);
    let checked = 0;
    for (const seed of range(1, 15).map((each) => 1000 * index + each)) {
      withPlugin(format, (plugin) => {
        const [model, random] = [new Model(), seeded(seed)];
        const ended = [];
        const noteEnds = ({ reports }) => reports.filter(({ kind }) => kind === 'noteEnd').map(({ id }) => id);
        let idCount = 0;
        plugin.load(state);
        plugin.activate({ blockSize: [512, 100, 37] });
        for (const round of range(1, ROUNDS)) {
          const where = `seed ${seed}, round ${round}`;
          const recording = playRound(plugin, model, random, () => ++idCount);
          const tones = model.tones();
          checked += assertTones(recording.left, tones, 0, where) + assertTones(recording.right, tones, 1, where);
          ended.push(...noteEnds(recording));
          assert(
            !tones.some(({ noteId }) => ended.includes(noteId)),
            `${where}: a sounding note was reported as ended`,
          );
          interrupt(plugin, model, random, state);
        }
        ended.push(
          ...noteEnds(
            plugin.run(
              2000,
              range(0, 15).map((channel) => control(0, 120, 0, channel)),
            ),
          ),
        );
        if (format === 'clap')
          assert.deepEqual(
            ended.sort((a, b) => a - b),
            range(1, idCount),
            `seed ${seed}`,
          );
      });
    }
    assert(checked > 2000, `only ${checked} tones stood apart`);
  });
}

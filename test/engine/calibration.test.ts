// The calibration in the saved state, and a change of it while notes play.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { BuiltInCalibration, DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import { Laws } from '../../dsp/laws/laws';
import { CALIBRATION_AT, CALIBRATION_BYTES } from '../../dsp/state/layout';
import { FORMATS, play } from '../../harness/plugin/plugin';
import { seeded } from '../../harness/seeded';
import { calibrationOf, FIRST_RELEASE, loadCalibration, MEASURED } from '../../lib/calibration/record';
import { createEngine } from '../../lib/engine/node';
import { renderEvents } from '../../lib/engine/render';
import { voiceDump, voiceRecord } from '../support/dumps';
import { Sound, assertBelow, assertNear, decibels, range } from '../support/measure';
import { levelDb } from '../support/vz-laws';
import { note, stateAfter, take, withVoice } from './rig';

const FORMAT_1 = gunzipSync(readFileSync(new URL('../compatibility/sound-1/built-in.gz', import.meta.url)));
const HALF_WAY = { modules: [{ depth: 49 }] };
const halfWayDb = (setup) => take({ ...withVoice(HALF_WAY), ...setup }, 0.1, note(81)).left.db(81, 0.02, 0.1);
/** The first release's full level was a gain of one. */
const OLD_HALF_WAY_DB = -50 * 0.613 - decibels(Math.sin(1.437));

function calibrationIn(state) {
  const engine = createEngine();
  assert.equal(engine.loadState(state), 0);
  return calibrationOf(engine);
}

for (const format of FORMATS) {
  test(`a new ${format} instance saves the measured calibration, in format 2`, () => {
    const { state } = play({ format, frames: 64 });
    assert.equal(Buffer.from(state).readUInt32LE(4), 2);
    assert.deepEqual(calibrationIn(state), MEASURED);
    assertNear(halfWayDb({ format, state }), levelDb(49), 0.02);
  });

  test(`a format 1 project that ${format} saves again keeps the first release's laws`, () => {
    const { state } = play({ format, state: FORMAT_1, frames: 64 });
    assert.deepEqual(calibrationIn(state), FIRST_RELEASE);
    assertNear(halfWayDb({ format, state }), OLD_HALF_WAY_DB, 0.02);
  });

  test(`${format} plays by an owner's calibration from the state`, () => {
    const laws = new Laws(BuiltInCalibration.Measured);
    laws.values[DB_PER_LEVEL_STEP.at] = 0.4;
    const state = stateAfter((engine) => loadCalibration(engine, { name: 'Mein VZ-1 – Köln', laws }));
    assert.equal(calibrationIn(play({ format, state, frames: 64 }).state).name, 'Mein VZ-1 – Köln');
    assertNear(halfWayDb({ format, state }), decibels(Math.sin(0.1437) / Math.sin(1.437)), 0.02);
  });
}

test('a held note goes over to another calibration, without a click', () => {
  const engine = createEngine();
  engine.sysex(voiceDump(voiceRecord(HALF_WAY)));
  const change = (frame, calibration) => ({ frame, run: () => loadCalibration(engine, calibration) });
  const events = [...note(57), change(9600, FIRST_RELEASE), change(19200, MEASURED)];
  const sound = new Sound(renderEvents(engine, events, { frames: 28800 }).left);
  assertNear(sound.db(57, 0.3, 0.4), OLD_HALF_WAY_DB, 0.05);
  assertNear(sound.db(57, 0.5, 0.6), levelDb(49), 0.05);
  assertBelow(sound.clickDb(0.1, 0.6), -40, 'the click');
});

test('whatever bytes stand for the calibration, the sound is bounded and ends', () => {
  const random = seeded(2);
  const engine = createEngine();
  const extremes = [0, -1, 1e300, NaN, Infinity, 0.5, 1, 3];
  for (const program of range(0, 63)) {
    const values = Float64Array.from({ length: CALIBRATION_BYTES / 8 }, () => extremes[random(extremes.length)]);
    engine.writeImage(CALIBRATION_AT, new Uint8Array(values.buffer));
    engine.midi([0xc0, program]);
    const events = [...note(40 + program, 0, 0.05), { frame: 4000, midi: [0xb0, 120, 0] }];
    const sound = new Sound(renderEvents(engine, events, { frames: 4800, maxTailFrames: 96000 }).left);
    assertBelow(sound.peak(), 2, `the peak of program ${program}`);
    assert.equal(engine.render(64), false);
  }
});

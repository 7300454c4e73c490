// What the Voice page claims about a voice, checked against what the engine plays.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { MONITOR_ENVELOPES } from '../../dsp/protocol';
import { FIRST_RELEASE, lawsWith, loadCalibration, MEASURED } from '../../lib/calibration/record';
import { createEngine } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { calibrationInUse } from '../../ui/model/calibration';
import { quantityOf } from '../../ui/model/quantities';
import { PITCH_ENVELOPE, readEnvelope, stepSeconds } from '../../ui/voice/graphs/envelope';
import { readFlow } from '../../ui/voice/signal-flow';

const engine = createEngine();
const OWN = {
  name: 'Own',
  laws: lawsWith(MEASURED.laws, {
    AMP_SLOPE_STEPS_PER_SECOND: 0.12,
    PITCH_SLOPE_SEMITONES_PER_SECOND: 0.05,
    WIDE_SEMITONES_PER_LEVEL: 0.8,
    EXCITER_KEY_FOLLOW_SHARE: 0.3,
    CONDUIT_FLOOR_SHARE: 1.4,
    CONDUIT_DEPTH_SHARE: 0.7,
    DB_PER_OUTPUT_STEP: 0.9,
  }),
};

function setVoice(values: Record<string, number>) {
  engine.setParam('part1.voice', 126);
  engine.setParam('part1.voice', 127);
  for (const [field, value] of Object.entries(values)) engine.setParam(`voice1.${field}`, value);
  engine.exports.reset();
}

function play(values: Record<string, number>) {
  setVoice(values);
  return renderEvents(engine, noteEvents(60, 0, 2000), { frames: 1000 }).left;
}

test.each([MEASURED, FIRST_RELEASE])(
  'the diagram knows which waveforms and pitches reach the output: $name',
  (calibration) => {
    loadCalibration(engine, calibration);
    engine.exports.setFixedOversampling(1);
    const voice = fc.record(
      Object.fromEntries([
        ...[...'ABCD'].map((line) => [`line${line}.mode`, fc.nat(2)]),
        ...[...'BCD'].map((line) => [`line${line}.externalPhase`, fc.nat(1)]),
        ...[...'12345678'].flatMap((n) => [
          [`m${n}.on`, fc.nat(1)],
          [`m${n}.depth`, fc.constantFrom(0, 80, 90)],
        ]),
      ]),
    );
    fc.assert(
      fc.property(voice, (values) => {
        const plain = play(values);
        const changes = (field: string) =>
          play({ ...values, [field]: 4 }).some((sample, i) => Math.abs(sample - plain[i]) > 1e-6);
        readFlow(engine, 'voice1')
          .flatMap((line) => line.modules)
          .forEach((flow, module) => {
            const matters = flow.sounds || flow.rings;
            assert.equal(changes(`m${module + 1}.wave`), matters, `M${module + 1}'s waveform`);
            assert.equal(changes(`m${module + 1}.detune.note`), matters && flow.usesPitch, `M${module + 1}'s pitch`);
          });
      }),
      { numRuns: 150, seed: 1 },
    );
  },
);

test.each([MEASURED, FIRST_RELEASE, OWN])(
  'the decibels shown for total level are those played: $name',
  (calibration) => {
    loadCalibration(engine, calibration);
    const [full, lowered] = [99, 70].map((totalLevel) => Math.max(...play({ totalLevel })));
    const played = `${(20 * Math.log10(lowered / full)).toFixed(1)} dB`;
    assert.equal(quantityOf('voice1.totalLevel', 70, calibrationInUse(engine).laws), played);
  },
);

for (const [what, owner, index, routing] of [
  ['a heard module', 'm1', 0, {}],
  ['an exciter', 'm1', 0, { 'lineA.mode': 2, 'm2.on': 1 }],
  ['a conduit', 'm2', 1, { 'lineA.mode': 2, 'lineB.externalPhase': 1, 'm2.on': 1, 'm4.on': 1 }],
  ['the pitch', 'pitch', PITCH_ENVELOPE, {}],
] as const) {
  test.each([MEASURED, FIRST_RELEASE, OWN])(
    `the times shown for ${what} are those that the engine takes: $name`,
    (calibration) => {
      loadCalibration(engine, calibration);
      const high = owner === 'pitch' ? 0 : 36;
      const steps = [
        [36, 60],
        [30, 15],
        [38, 55],
      ].flatMap(([rate, level], i) => [
        [`${owner}.env.rate${i + 1}`, rate],
        [`${owner}.env.level${i + 1}`, level + high],
      ]);
      setVoice({
        ...Object.fromEntries(steps),
        ...routing,
        octave: -1,
        [`${owner}.env.sustain`]: 4,
        [`${owner}.env.level4`]: 50,
        [`${owner}.depth`]: 60,
        [`${owner}.keyFollow.level2`]: 55,
        'rateKeyFollow.rate2': 6,
        'pitch.range': 1,
      });
      const envelope = readEnvelope(engine, 'voice1', index);
      const framesInStep = [0, 0, 0, 0];
      engine.midi([0x90, 60, 100]);
      while (framesInStep[3] === 0) {
        engine.render(64);
        framesInStep[Math.max(Math.floor(engine.takeMonitor()?.[MONITOR_ENVELOPES + 2 * index] ?? 0), 0)] += 64;
      }
      for (const step of [0, 1, 2]) {
        const [shown, played] = [stepSeconds(envelope, step), framesInStep[step] / engine.sampleRate];
        assert.ok(
          played > 0.05 && Math.abs(shown - played) < 0.005,
          `Step ${step + 1} shows ${shown} s and takes ${played} s.`,
        );
      }
    },
  );
}

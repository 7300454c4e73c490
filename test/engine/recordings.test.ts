// The plugin against Matthias Wolff's recordings of a VZ-1.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { align, beforeCoupling, harmonicsOf } from '../../lib/analysis/harmonics';
import { findPitch } from '../../lib/analysis/pitch';
import { readRecording } from '../../lib/analysis/recording';
import { slice } from '../../lib/analysis/signal';
import { findNote, partOfNote, steadyPart } from '../../lib/analysis/take';
import { engineModule } from '../../lib/engine/node';
import { voiceRecord } from '../../lib/files/voice-record';
import { RECORDED_COUPLING_HZ, RECORDED_VOICES } from '../../scripts/measure/recorded-voices';
import { voiceDump } from '../support/dumps';
import { Sound, assertBelow, assertNear } from '../support/measure';
import { RECORDINGS, needs } from '../../harness/paths';
import { DC_BLOCKER_HZ } from '../support/vz-laws';
import { note, take } from './rig';

/** Of a full sine in the wave-*.wav files, before the high-pass. */
const RECORDED_PEAK = 0.441;
const NOISES = ['wave-noise1', 'wave-noise2'];

function steadyRecording(name) {
  const recording = readRecording(readFileSync(join(RECORDINGS, `${name}.wav`)));
  const span = findNote(recording, 20);
  return partOfNote(recording, span, steadyPart(span));
}

const played = (name, seconds) =>
  take({ sysex: voiceDump(voiceRecord('RECORDED', RECORDED_VOICES[name], engineModule)) }, seconds, note(60)).left;

/** The recorder's clock is not ours, so each side has its own pitch. */
function uncoupled(signal, cornersHz) {
  const { hz } = findPitch(signal);
  return { hz, harmonics: beforeCoupling(harmonicsOf(signal, hz), cornersHz) };
}

describe('recordings of a VZ-1', needs(RECORDINGS), () => {
  for (const name of Object.keys(RECORDED_VOICES).filter((name) => !NOISES.includes(name))) {
    test(`${name} is matched to -46 dB`, () => {
      const recording = uncoupled(steadyRecording(name), RECORDED_COUPLING_HZ);
      const render = uncoupled(slice(played(name, 1), { from: 0.25, to: 1 }), [DC_BLOCKER_HZ]);
      const { errorDb } = align(recording.harmonics, render.harmonics);
      console.info(`${name}: ${errorDb.toFixed(1)} dB`);
      assertBelow(errorDb, -46, 'the error');
      assertNear(1200 * Math.log2(render.hz / recording.hz), 0, 1, 'the pitch difference in cents');
    });
  }

  for (const name of NOISES) {
    test(`${name} has the recorded density within 1 dB`, () => {
      const [recording, render] = [new Sound(steadyRecording(name).samples), played(name, 3)];
      for (const band of [
        [400, 2000],
        [2000, 5000],
        [5000, 10000],
        [10000, 15000],
      ]) {
        const difference =
          render.densityDb(band, 0.2, 3) - recording.densityDb(band, undefined, undefined, RECORDED_PEAK);
        console.info(`${name}, ${band.join(' to ')} Hz: ${difference.toFixed(2)} dB`);
        assertNear(difference, 0, 1, 'the difference');
      }
    });
  }
});

// The plugins against whole notes of a VZ-10M, published by freewavesamples.com.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import wavefile from 'wavefile';
import { DATA, needs } from '../../harness/paths';
import { FORMATS } from '../../harness/plugin/plugin';
import { bandPowers, SPECTROGRAM_RATE, spectrogramDb, spectrogramErrorDb } from '../../lib/analysis/spectrogram';
import { assertBelow } from '../support/measure';
import { note, take } from './rig';

const FOLDER = join(DATA, 'real-notes');
const NOTES = [
  { file: 'astral-c2.wav', voice: 'astral', key: 36, keyOff: 4.435, seconds: 6, limitDb: 2 },
  { file: 'synth-bass.wav', voice: 'synth-bass', key: 60, keyOff: 2.144, seconds: 2.18, limitDb: 2.2 },
];

function errorDb({ file, key, keyOff, seconds }, format, dump) {
  const [left] = new wavefile.WaveFile(readFileSync(join(FOLDER, file))).getSamples(false, Float32Array);
  const setup = { format, sampleRate: SPECTROGRAM_RATE, sysex: readFileSync(join(FOLDER, dump)) };
  const [recorded, played] = [left, take(setup, seconds, note(key, 0, keyOff)).left.samples].map((samples) =>
    spectrogramDb(bandPowers(samples.subarray(0, seconds * SPECTROGRAM_RATE))),
  );
  return spectrogramErrorDb(recorded, played);
}

describe('whole notes of a VZ-10M', needs(FOLDER), () => {
  for (const each of NOTES) {
    for (const format of FORMATS) {
      test(`${format} plays ${each.file} within ${each.limitDb} dB`, () => {
        const error = errorDb(each, format, `${each.voice}-as-played.syx`);
        console.info(`${each.file}: ${error.toFixed(2)} dB`);
        assertBelow(error, each.limitDb, 'the error');
      });
    }
    test(`the measure tells ${each.file} from the card's unedited voice`, () =>
      assertBelow(3, errorDb(each, 'clap', `${each.voice}-card.syx`), 'the threshold'));
  }
});

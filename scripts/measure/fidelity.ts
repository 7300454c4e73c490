// Compares the engine with each recording in a folder, prints the errors and draws them as
// docs/development/fidelity.svg.
//   npm run fidelity -- FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawCharts } from '../../lib/analysis/plot';
import { readRecording } from '../../lib/analysis/recording';
import { compareWaveform, DEFAULT_LIMIT_DB } from '../../lib/analysis/waveform';
import { createEngine, engineModule } from '../../lib/engine/node';
import { playRecord } from '../../lib/files';
import { voiceRecord } from '../../lib/files/voice-record';
import { Quality } from '../../dsp/protocol';
import { RECORDED_COUPLING_HZ, RECORDED_VOICES } from './recorded-voices';
import { fail, ROOT } from '../../installer/shell';

const folder = process.argv[2] ?? fail('Name the folder that holds the recordings: npm run fidelity -- FOLDER');
const engine = createEngine();
engine.setParam('settings.quality', Quality.High);
const results = Object.entries(RECORDED_VOICES).map(([name, fields]) => {
  playRecord(engine, 'voice', voiceRecord('RECORDED', fields, engineModule));
  const recording = readRecording(readFileSync(join(folder, `${name}.wav`)));
  const result = compareWaveform(recording, engine, {
    velocity: 100,
    limitDb: DEFAULT_LIMIT_DB,
    couplingHz: RECORDED_COUPLING_HZ,
  });
  console.log(
    `${name.padEnd(20)} ${result.errorDb.toFixed(1).padStart(6)} dB${result.isTone ? '' : ' between the bands'}`,
  );
  return { name, ...result };
});

const tones = results.filter(({ isTone }) => isTone);
writeFileSync(
  join(ROOT, 'docs', 'development', 'fidelity.svg'),
  drawCharts([
    {
      title: "Foldline against Matthias Wolff's recordings of a VZ-1 (lower is closer)",
      x: { label: 'Recording', names: tones.map(({ name }) => name), range: [-1, tones.length] },
      y: { label: 'Error (dB below the recording)', range: [-70, -30] },
      series: [
        { name: 'Error', style: 'dots', points: tones.map(({ errorDb }, i) => [i, errorDb]) },
        {
          name: 'Limit of the tests',
          style: 'dashed',
          points: [
            [-1, DEFAULT_LIMIT_DB],
            [tones.length, DEFAULT_LIMIT_DB],
          ],
        },
      ],
    },
  ]),
);

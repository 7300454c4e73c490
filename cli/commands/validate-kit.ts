// The calibration kit: writes its MIDI file, or fits the constants to a recording of it.
import type { Command } from 'commander';
import { fitKit, type FittedConstant } from '../../lib/analysis/kit/fit';
import { kitMidiFile, kitSeconds } from '../../lib/analysis/kit/song';
import type { Chart, Series } from '../../lib/analysis/plot';
import { engineModule } from '../../lib/engine/node';
import { within } from '../../lib/input-error';
import { integerBetween } from '../arguments';
import { writeOutput } from '../output';
import { report, table } from '../report';
import { addPlotOptions, constantText, readRecordingFile, writePlot, type PlotOptions } from './validate-files';

interface KitOptions extends PlotOptions {
  out: string;
  channel: number;
}

/** Measuring alone scatters the readings far less than this. */
const DOUBTFUL_SCATTER = 0.1;

function instructions({ out, channel }: KitOptions): string {
  const seconds = Math.ceil(kitSeconds());
  return `Wrote ${out}, which plays for ${Math.floor(seconds / 60)} min ${seconds % 60} s.
It replaces the voice in the VZ's edit buffer, so store any edit first. Nothing in memory is changed.

1. On the VZ, set MENU 3-03 to receive on channel ${channel}, and MENU 3-04 EXCLUSIVE to ENA. Any tuning will do.
2. Press NORMAL. In MENU 2, set PORTAMENTO TIME to 0 and SOLO off. Then press PLAY, to leave the menus.
3. Centre the bend wheel, turn the other wheels down, unplug the pedals, and leave the keys alone.
4. Connect MIX OUT to the recorder's line input with a cable; a microphone would add the room.
   Record a WAV file at any rate, with limiter, noise reduction and effects off. The first note is the loudest:
   let it peak at about -6 dB.
5. Start recording, and play the whole file at its own tempo from a program that sends SysEx.
   The VZ's display should show KIT 1, KIT 2 and so on.
6. Run: foldline validate kit RECORDING.wav
`;
}

function chartOf({ name, labels, readings }: FittedConstant): Chart {
  const series = (title: string, value: 'measured' | 'present' | 'fitted', style: Series['style']): Series => ({
    name: title,
    style,
    points: readings.map((reading) => [reading.setting, reading[value]] as const),
  });
  const sizes = readings.map(({ measured }) => measured);
  return {
    title: name,
    x: { label: labels[0] },
    y: { label: labels[1], isLog: Math.max(...sizes) > 8 * Math.min(...sizes) },
    series: [
      series('Recording', 'measured', 'dots'),
      series('Fitted', 'fitted', 'rings'),
      series('Present', 'present', 'rings'),
    ],
  };
}

async function fit(path: string, options: KitOptions): Promise<void> {
  const recording = readRecordingFile(path);
  const { constants, startSeconds, clockRatio, tuningHz } = within(path, () => fitKit(recording));
  const plotted = await writePlot(constants.filter(({ readings }) => readings.length > 0).map(chartOf), options, [
    path,
  ]);
  const percent = (share: number, digits: number): string =>
    Number.isNaN(share) ? '-' : `${(100 * share).toFixed(digits)} %`;
  process.stdout.write(
    `${table([
      ['First note', `at ${startSeconds.toFixed(2)} s`],
      [
        'Clock',
        `the recording is ${percent(Math.abs(clockRatio - 1), 2)} ${clockRatio < 1 ? 'shorter' : 'longer'} than the file`,
      ],
      ['Tuning', `A4 at ${tuningHz.toFixed(1)} Hz`],
      ...plotted,
    ])}\n${table([
      ['dsp/laws/fixed.ts', 'Present', 'Fitted', 'Scatter', 'Readings'],
      ...constants.map(({ name, present, fitted, scatter, readings, planned }) => [
        name,
        constantText(present),
        constantText(fitted),
        percent(scatter, 1),
        `${readings.length} of ${planned}`,
      ]),
    ])}`,
  );
  for (const { name, scatter, readings } of constants) {
    if (readings.length === 0)
      report('warning', `${name} could not be measured: the recording is too noisy, or the VZ is far from our law.`);
    if (scatter > DOUBTFUL_SCATTER)
      report('warning', `No value of ${name} fits all its readings, so the shape of the law may be wrong.`);
  }
}

async function kit(path: string | undefined, options: KitOptions): Promise<void> {
  if (path !== undefined) return fit(path, options);
  await writeOutput(options.out, [], (file) => file.writeFile(kitMidiFile(engineModule, options.channel)));
  process.stdout.write(instructions(options));
}

export function addKitCommand(validate: Command): void {
  addPlotOptions(validate.command('kit'))
    .description('write a MIDI file to play into a VZ and record; given that recording, fit the estimated constants')
    .argument('[recording.wav]', 'the VZ playing the whole file')
    .option('-o, --out <file.mid>', 'the MIDI file to write, without a recording', 'foldline-kit.mid')
    .option('--channel <1-16>', 'the MIDI channel that the VZ receives on', integerBetween(1, 16), 1)
    .action(kit);
}

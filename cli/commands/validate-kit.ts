// The calibration kit: writes its MIDI file, or fits the constants to a recording of it.
import { parse } from 'node:path';
import type { Command } from 'commander';
import { fitKit } from '../../lib/analysis/kit/fit';
import { KIT_FILE_NAME, kitDuration, kitReport, settingUp } from '../../lib/analysis/kit/report';
import { kitMidiFile } from '../../lib/analysis/kit/song';
import { checkedName, nameAfter, writeCalibration } from '../../lib/calibration/file';
import { MEASURED } from '../../lib/calibration/record';
import { engineModule } from '../../lib/engine/node';
import { within } from '../../lib/input-error';
import { integerBetween } from '../arguments';
import { readCalibrationFile } from '../input';
import { calibrationOption } from '../instrument';
import { writeOutput } from '../output';
import { reportAll, table } from '../report';
import { addPlotOptions, readRecordingFile, writePlot, type PlotOptions } from './validate-files';

interface KitOptions extends PlotOptions {
  out?: string;
  channel: number;
  name?: string;
  calibration?: string;
}

const CALIBRATION_FILE_NAME = 'foldline-calibration.json';

async function writeKit({ out = KIT_FILE_NAME, channel }: KitOptions): Promise<void> {
  await writeOutput(out, [], (file) => file.writeFile(kitMidiFile(engineModule, channel)));
  const steps = [
    ...settingUp(channel),
    "Start recording, and play the whole file at its own tempo from a program that sends SysEx. The VZ's display should show KIT 1, KIT 2 and so on.",
    'Run: foldline validate kit RECORDING.wav',
  ];
  process.stdout.write(`Wrote ${out}, which plays for ${kitDuration()}.
It replaces the voice in the VZ's edit buffer, so store any edit first. Nothing in memory is changed.

${steps.map((step, i) => `${i + 1}. ${step}\n`).join('')}`);
}

async function fit(path: string, options: KitOptions): Promise<void> {
  const name = options.name === undefined ? nameAfter(parse(path).name) : checkedName(options.name);
  const present = options.calibration === undefined ? MEASURED : readCalibrationFile(options.calibration);
  const recording = readRecordingFile(path);
  const result = within(path, () => fitKit(recording, present.laws));
  const { figures, constants, charts, warnings } = kitReport(result);
  const inputs = [path].concat(options.calibration ?? []);
  // A script may pass the same --out as when it wrote the kit.
  const out = options.out === undefined || /\.midi?$/i.test(options.out) ? CALIBRATION_FILE_NAME : options.out;
  const plotted = await writePlot(charts, options, inputs);
  await writeOutput(out, inputs, (file) => file.writeFile(writeCalibration({ name, laws: result.laws })));
  process.stdout.write(`${table([...figures, ...plotted, ['Calibration', out]])}\n${table(constants)}`);
  reportAll('warning', warnings);
}

export function addKitCommand(validate: Command): void {
  addPlotOptions(validate.command('kit'))
    .description('write a MIDI file to play into a VZ and record; given that recording, write a calibration')
    .argument('[recording.wav]', 'the VZ playing the whole file')
    .option('-o, --out <file>', `the file to write (default: ${KIT_FILE_NAME}, or ${CALIBRATION_FILE_NAME})`)
    .option('--name <text>', "the calibration's name (default: the recording's)")
    .addOption(calibrationOption())
    .option('--channel <1-16>', 'the MIDI channel that the VZ receives on', integerBetween(1, 16), 1)
    .action((path: string | undefined, options: KitOptions) =>
      path === undefined ? writeKit(options) : fit(path, options),
    );
}

// What the validators read and write: recordings and plots.
import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { drawCharts, type Chart } from '../../lib/analysis/plot';
import { checkRecordingSize, readRecording, type Recording } from '../../lib/analysis/recording';
import { InputError, within } from '../../lib/input-error';
import { explained } from '../input';
import { writeOutput } from '../output';
import { reportAll } from '../report';

export interface PlotOptions {
  plot: string | false;
}

export function readRecordingFile(path: string): Recording {
  try {
    const stats = statSync(path);
    const recording = within(path, () => {
      if (!stats.isFile()) throw new InputError('It is not an ordinary file.');
      checkRecordingSize(stats.size);
      return readRecording(readFileSync(path));
    });
    reportAll('warning', recording.warnings, path);
    return recording;
  } catch (error) {
    throw explained(error, `Cannot read ${path}`);
  }
}

function svgPath(path: string): string {
  if (/\.svg$/i.test(path)) return path;
  throw new InvalidArgumentError('Plots are SVG files, so it must end in .svg.');
}

export function addPlotOptions(command: Command): Command {
  return command
    .option('--plot <file.svg>', 'where to draw', svgPath, `foldline-${command.name()}.svg`)
    .option('--no-plot', 'draw nothing');
}

/** Returns a row for the report, if it drew. */
export async function writePlot(
  charts: readonly Chart[],
  { plot }: PlotOptions,
  inputs: readonly string[],
): Promise<string[][]> {
  if (plot === false) return [];
  await writeOutput(plot, inputs, (file) => file.writeFile(drawCharts(charts)));
  return [['Plot', plot]];
}

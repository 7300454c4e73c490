import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { engineModule } from '../../lib/engine/node';
import { FORMATS, PARCELS, writeSounds, type Format } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import { integerBetween } from '../arguments';
import { readSoundFile, reportContents } from '../input';
import { writeOutput } from '../output';
import { reportAll } from '../report';

interface ConvertOptions {
  out?: string;
  format?: Format | typeof PARCELS;
  channel: number;
}

const FORMAT_OF_EXTENSION: Partial<Record<string, Format>> = {
  '.syx': 'syx', '.sysex': 'syx', '.mid': 'mid', '.midi': 'mid', '.smf': 'mid', '.json': 'json',
};

async function convert(input: string, outArgument: string | undefined, options: ConvertOptions): Promise<void> {
  const out = outArgument ?? options.out;
  if (!out) throw new InputError('Name the file to write: foldline convert IN --out OUT.');
  if (outArgument !== undefined && options.out !== undefined) throw new InputError('Name only one file to write.');
  const format = options.format ?? FORMAT_OF_EXTENSION[extname(out).toLowerCase()];
  if (!format) throw new InputError(`Cannot tell the format of ${out}. End it in .syx, .mid or .json, or add --format.`);
  const contents = readSoundFile(input);
  reportContents(input, contents);
  const { bytes, warnings } = writeSounds(contents.items, format, engineModule, options.channel);
  await writeOutput(out, [input], (file) => file.writeFile(bytes));
  reportAll('warning', warnings, out);
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('write the sounds of a file as clean SysEx, as a MIDI file or as JSON')
    .argument('<in>', 'any file that "foldline list" reads')
    .argument('[out]', 'the same as --out')
    .option('-o, --out <file>', 'the file to write')
    .addOption(new Option('--format <format>', `the format, if the extension does not give it; ${PARCELS} is a MIDI clip for Ardour`)
      .choices([...FORMATS, PARCELS]))
    .option('--channel <1-16>', 'the MIDI channel of the instrument that is to receive it', integerBetween(1, 16), 1)
    .action(convert);
}

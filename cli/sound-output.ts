// Writing a sound file: the options that choose its format, and the writing itself.
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { engineModule } from '../lib/engine/node';
import { FORMATS, PARCELS, writeSounds, type Format, type Item } from '../lib/files';
import { InputError } from '../lib/input-error';
import { integerBetween } from './arguments';
import { writeOutput } from './output';
import { reportAll } from './report';

export interface SoundOutputOptions {
  out?: string;
  format?: Format | typeof PARCELS;
  channel: number;
}

export type SoundOutput = Required<SoundOutputOptions>;

const FORMAT_OF_EXTENSION: Partial<Record<string, Format>> = {
  '.syx': 'syx',
  '.sysex': 'syx',
  '.mid': 'mid',
  '.midi': 'mid',
  '.smf': 'mid',
  '.json': 'json',
};

/** Adds the last argument, and the options. */
export function withSoundOutput(command: Command, moreFormats: readonly string[] = []): Command {
  const formatHelp = `the format, if the extension does not give it; ${PARCELS} is a MIDI clip for Ardour`;
  return command
    .argument('[out]', 'the same as --out')
    .option('-o, --out <file>', 'the file to write')
    .addOption(new Option('--format <format>', formatHelp).choices([...FORMATS, PARCELS, ...moreFormats]))
    .option('--channel <1-16>', 'the MIDI channel of the instrument that is to receive it', integerBetween(1, 16), 1);
}

export function outputPath(argument: string | undefined, options: SoundOutputOptions, usage: string): string {
  const out = argument ?? options.out;
  if (!out) throw new InputError(`Name the file to write: ${usage}.`);
  if (argument !== undefined && options.out !== undefined) throw new InputError('Name only one file to write.');
  return out;
}

export function chooseOutput(
  argument: string | undefined,
  options: SoundOutputOptions,
  usage: string,
  endings = '.syx, .mid or .json',
): SoundOutput {
  const out = outputPath(argument, options, usage);
  const format = options.format ?? FORMAT_OF_EXTENSION[extname(out).toLowerCase()];
  if (!format) throw new InputError(`Cannot tell the format of ${out}. End it in ${endings}, or add --format.`);
  return { out, format, channel: options.channel };
}

export async function writeSoundFile(output: SoundOutput, items: readonly Item[], inputs: string[]): Promise<void> {
  const { bytes, warnings } = writeSounds(items, output.format, engineModule, output.channel);
  await writeOutput(output.out, inputs, (file) => file.writeFile(bytes));
  reportAll('warning', warnings, output.out);
}

import type { Command } from 'commander';
import { readSoundFile, reportContents } from '../input';
import { chooseOutput, withSoundOutput, writeSoundFile, type SoundOutputOptions } from '../sound-output';

async function convert(input: string, out: string | undefined, options: SoundOutputOptions): Promise<void> {
  const output = chooseOutput(out, options, 'foldline convert IN --out OUT');
  const contents = readSoundFile(input);
  reportContents(input, contents);
  await writeSoundFile(output, contents.items, [input]);
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write the sounds of a file as clean SysEx, as a MIDI file or as JSON')
    .argument('<in>', 'any file that "foldline list" reads');
  withSoundOutput(command).action(convert);
}

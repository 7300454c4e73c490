import type { Command } from 'commander';
import { engineModule } from '../../lib/engine/node';
import { builtInBank } from '../../lib/files';
import { builtInPresets } from '../../lib/preset';
import { presetTable } from '../preset-output';
import { chooseOutput, withSoundOutput, writeSoundFile, type SoundOutputOptions } from '../sound-output';

async function writePresets(out: string | undefined, options: SoundOutputOptions & { list?: boolean }): Promise<void> {
  if (options.list) process.stdout.write(presetTable(builtInPresets(engineModule).map(({ info }) => info)));
  else await writeSoundFile(chooseOutput(out, options, 'foldline presets OUT'), [builtInBank(engineModule())], []);
}

export function addPresetsCommand(program: Command): void {
  const command = program.command('presets').description('write the built-in sounds as a bank that a VZ can load');
  withSoundOutput(command)
    .option('--list', 'write no file, and list the built-in presets that --preset plays')
    .action(writePresets);
}

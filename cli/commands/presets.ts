import type { Command } from 'commander';
import { engineModule } from '../../lib/engine/node';
import { builtInBank } from '../../lib/files';
import { chooseOutput, withSoundOutput, writeSoundFile, type SoundOutputOptions } from '../sound-output';

async function writePresets(out: string | undefined, options: SoundOutputOptions): Promise<void> {
  await writeSoundFile(chooseOutput(out, options, 'foldline presets OUT'), [builtInBank(engineModule())], []);
}

export function addPresetsCommand(program: Command): void {
  const command = program.command('presets').description('write the built-in sounds as a bank that a VZ can load');
  withSoundOutput(command).action(writePresets);
}

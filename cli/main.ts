// The `foldline` command. Each subcommand has a file in commands/.
import { Command } from 'commander';
import { InputError } from '../lib/input-error';
import packageJson from '../package.json';
import { addConvertCommand } from './commands/convert';
import { addInstallCommands } from './commands/install';
import { addListCommand } from './commands/list';
import { addParamsCommand } from './commands/params';
import { addPlayCommand } from './commands/play';
import { addPresetsCommand } from './commands/presets';
import { addRenderCommand } from './commands/render';
import { addValidateCommand } from './commands/validate';
import { report } from './report';

const program = new Command('foldline')
  .description('Plays, lists and converts Casio VZ-1 and VZ-10M sounds.')
  .version(packageJson.version)
  .showHelpAfterError('Add --help to see the options.');

addRenderCommand(program);
addListCommand(program);
addConvertCommand(program);
addPresetsCommand(program);
addParamsCommand(program);
addPlayCommand(program);
addValidateCommand(program);
addInstallCommands(program);

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report('error', `Cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  report('error', error instanceof InputError ? error.message : `Foldline itself failed: ${String(error)}`);
  process.exitCode = 1;
}

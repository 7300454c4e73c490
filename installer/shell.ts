// What the scripts share: the project's folder, running commands and failing plainly.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Also right in the command line's bundle, since dist/ lies as deep as installer/. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function fail(message: string): never {
  console.error(`\n${message}`);
  process.exit(1);
}

export function announce(step: string): void {
  console.log(`\n== ${step}`);
}

/** Runs a command in the project's folder, showing its output. */
export function succeeds(command: string, args: readonly string[]): boolean {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' });
  if ((error as NodeJS.ErrnoException)?.code === 'ENOENT') console.error(`${command} is not installed.`);
  else if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Ends the script if the command fails. */
export function run(command: string, args: readonly string[]): void {
  if (!succeeds(command, args)) fail(`This failed: ${[command, ...args].join(' ')}`);
}

/** A command's standard output, or undefined if there is no such command. */
export function outputOf(command: string, args: readonly string[]): string | undefined {
  const { stdout, error } = spawnSync(command, args, { cwd: ROOT, encoding: 'utf8' });
  return error ? undefined : stdout;
}

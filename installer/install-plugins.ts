// `npm start`, `foldline install` and the Linux archive all install with install.sh.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { announce, ROOT, succeeds } from './shell';

export const INSTALLER = join(ROOT, 'installer', 'install.sh');

/** The script names the cause of its own failure. */
function runInstaller(argument: string, home = homedir()): void {
  if (!succeeds('env', [`HOME=${home}`, 'sh', INSTALLER, argument])) process.exit(1);
}

/** Copies the built plugins to the user's plugin folders, and returns where they are. */
export function installPlugins(buildFolder: string, home = homedir()): string[] {
  announce('Installing the plugins');
  runInstaller(buildFolder, home);
  return [join(home, '.clap', 'Foldline.clap'), join(home, '.vst3', 'Foldline.vst3')];
}

export function uninstallPlugins(): void {
  runInstaller('--uninstall');
}

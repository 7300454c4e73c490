import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { buildWithCMake, PLUGIN_TARGETS } from '../../installer/cmake';
import { installPlugins, uninstallPlugins } from '../../installer/install-plugins';
import { directionsForPlugins, mentionArmArchive } from '../../installer/other-systems';
import { announce, fail } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';
import { explained } from '../input';
import { ENDING_SIGNALS } from '../output';

function requireLinux(): void {
  const directions = directionsForPlugins('foldline play');
  if (directions) fail(directions);
}

/** The package's own folder may be read-only. */
function temporaryFolder(): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'foldline-build-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    // Ctrl+C also ends the compilers. Outliving them lets us clear up.
    for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(1));
    return folder;
  } catch (error) {
    throw explained(error, `Cannot build in ${tmpdir()}`);
  }
}

function install({ apt }: { apt: boolean }): void {
  requireLinux();
  mentionArmArchive();
  if (apt) installSystemPackages('build');
  const folder = temporaryFolder();
  announce('Building the plugins, which takes a few minutes');
  buildWithCMake(folder, { targets: PLUGIN_TARGETS });
  installPlugins(folder);
  console.log('\nRescan the plugins in your DAW and load Foldline on an instrument track.');
}

function uninstall(): void {
  requireLinux();
  uninstallPlugins();
}

export function addInstallCommands(program: Command): void {
  program
    .command('install')
    .description('build the CLAP and VST3 plugins, and install them in ~/.clap and ~/.vst3')
    .option('--no-apt', 'do not install missing Debian packages')
    .action(install);
  program.command('uninstall').description('remove the two plugins; your sounds stay').action(uninstall);
}

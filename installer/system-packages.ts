import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce, fail, outputOf, ROOT, succeeds } from './shell';

export type Purpose =
  'build' | 'test' | 'window' | 'fuzz' | 'package' | 'cross' | 'sysroot' | 'platforms' | 'windows' | 'hosts' | 'bench';

export function packagesFor(purposes: readonly Purpose[]): string[] {
  return readFileSync(join(ROOT, 'installer', 'system-packages.txt'), 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([purpose]) => purposes.includes(purpose as Purpose))
    .map(([, name]) => name);
}

function apt(args: readonly string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=300', ...args];
  return process.getuid?.() === 0 ? succeeds('env', command) : succeeds('sudo', ['env', ...command]);
}

export function installPackages(names: readonly string[]): void {
  const states = outputOf('dpkg-query', ['--show', '--showformat=${Package} ${db:Status-Status}\n', ...names]);
  if (states === undefined) {
    console.log(`This system has no apt. It needs its own versions of these Debian packages: ${names.join(' ')}`);
    return;
  }
  const missing = names.filter((name) => !states.split('\n').includes(`${name} installed`));
  if (missing.length === 0) return;

  announce(
    `Installing system packages with apt${process.getuid?.() === 0 ? '' : ', through sudo'}: ${missing.join(' ')}`,
  );
  // One broken source of the user's fails the update, and may not matter to us; the install will tell.
  apt(['update']);
  if (!apt(['install', '--yes', '--no-install-recommends', ...missing])) {
    fail(
      `The packages could not be installed. As root, run this and then try again:\n  apt-get install ${missing.join(' ')}`,
    );
  }
}

/** Installs what system-packages.txt lists for these purposes, where it is missing. */
export function installSystemPackages(...purposes: Purpose[]): void {
  installPackages(packagesFor(purposes));
}

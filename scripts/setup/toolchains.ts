// Python and Rust, for the tools that come from their registries.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, run } from '../../installer/shell';
import { installPackages } from '../../installer/system-packages';

/** Our crates need Rust 1.85. Debian 12's own is older, but it has a newer one for building browsers. */
const OLDEST_RUST_MINOR = 85;

/** Installs into the virtual environment `venv`, which is made if it is missing. */
export function pipInstall(venv: string, args: readonly string[]): void {
  // Debian's Python comes first, because python3-venv is for that one.
  if (!existsSync(join(venv, 'bin/pip')))
    run(existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3', ['-m', 'venv', venv]);
  run(join(venv, 'bin/pip'), ['install', '--quiet', '--disable-pip-version-check', ...args]);
}

export function findCargo(): string {
  const minor = Number(outputOf('cargo', ['--version'])?.match(/^cargo 1\.(\d+)/)?.[1]);
  if (minor >= OLDEST_RUST_MINOR) return 'cargo';
  installPackages(['cargo-web', 'rustc-web']);
  process.env.RUSTC = '/usr/bin/rustc';
  return '/usr/bin/cargo';
}

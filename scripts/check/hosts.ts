// npm run test:hosts: the hosts that need Python or Rust. Whatever they install or build stays in build/hosts.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { JOBS } from '../../installer/cmake';
import { buildAll } from '../build/all';
import { announce, fail, outputOf, ROOT, run, succeeds } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';
import { findCargo, pipInstall } from '../setup/toolchains';

const SOURCES = 'test/hosts/toolchains';

function setUpPedalboard(): void {
  announce('Setting up pedalboard');
  pipInstall(join(ROOT, 'build/hosts/venv'), ['--requirement', join(SOURCES, 'requirements.txt')]);
}

function lintPython(): void {
  announce('Ruff and mypy');
  const tool = (name: string): string => join(ROOT, 'build/hosts/venv/bin', name);
  run(tool('ruff'), ['check', '--no-cache', 'bench', 'test']);
  run(tool('mypy'), ['--strict', '--ignore-missing-imports', '--cache-dir=build/hosts/mypy', 'bench']);
}

function setUpClack(): void {
  announce('Building the clack host');
  // It is built from a copy, so that Cargo's lock file stays out of the source.
  const crate = join(ROOT, 'build/hosts/clack');
  cpSync(join(ROOT, SOURCES, 'clack'), crate, { recursive: true, preserveTimestamps: true });
  const options = [
    '--quiet',
    '--jobs',
    String(JOBS),
    '--manifest-path',
    join(crate, 'Cargo.toml'),
    '--target-dir',
    join(crate, 'target'),
  ];
  const cargo = findCargo();
  run(cargo, ['build', ...options]);
  if (outputOf(cargo, ['clippy', '--version'])?.startsWith('clippy'))
    run(cargo, ['clippy', ...options, '--', '--deny', 'warnings']);
  else console.log('This Rust has no Clippy, so the host was not linted.');
}

installSystemPackages('build', 'window', 'hosts');
buildAll({ strict: true });
setUpPedalboard();
lintPython();
setUpClack();
announce('Tests');
process.env.FOLDLINE_TOOLCHAINS = '1';
if (!succeeds('npx', ['vitest', 'run', '--project=toolchains'])) fail('Failed: tests in other hosts.');

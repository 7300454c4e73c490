// The second peer: Dexed's engine, through its Python wrapper, in an environment of its own under build/.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, succeeds } from '../installer/shell';
import { BUILD } from '../harness/paths';
import { figure, mean, requireSound } from './report';

/** Yamaha's first ROM voices, which come with hexter. */
const VOICES = '/usr/share/hexter/dx7_roms.dx7';
const VENV = join(BUILD, 'bench/venv');

function install(): boolean {
  return (
    (existsSync(join(VENV, 'bin/pip')) || succeeds('/usr/bin/python3', ['-m', 'venv', VENV])) &&
    succeeds(join(VENV, 'bin/pip'), [
      'install',
      '--quiet',
      '--disable-pip-version-check',
      '--requirement',
      'bench/requirements.txt',
    ])
  );
}

export function benchDexed(): void {
  const output = install() ? outputOf(join(VENV, 'bin/python'), ['bench/time_dexed.py', VOICES]) : undefined;
  if (!output) {
    console.log('  Dexed was not measured: dexed-py could not be installed or run.');
    return;
  }
  const rows = output
    .trim()
    .split('\n')
    .map((row) => row.split(' ').map(Number));
  rows.forEach(([, rms], voice) => requireSound(`Dexed's voice ${voice}`, rms));
  figure('dexed-py, mean of 64 DX7 voices, a note at a time', mean(rows.map(([ns]) => ns)), 'ns');
}

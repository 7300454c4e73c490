import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { JOBS } from '../../installer/cmake';
import { ROOT, succeeds } from '../../installer/shell';

export function testsIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => join(folder, name));
}

export function testsPass(files: readonly string[]): boolean {
  return succeeds('npx', ['vitest', 'run', `--maxWorkers=${JOBS}`, ...files]);
}

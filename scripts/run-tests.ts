import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { JOBS } from './build-all';
import { ROOT, succeeds } from './shell';

export function testsIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => join(folder, name));
}

export function testsPass(files: readonly string[]): boolean {
  return succeeds(process.execPath, [
    '--import',
    'tsx',
    '--test',
    '--test-reporter=spec',
    `--test-concurrency=${JOBS}`,
    ...files,
  ]);
}

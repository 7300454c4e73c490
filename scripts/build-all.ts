import { availableParallelism } from 'node:os';
import { announce, run } from './shell';

/** CMake's own variable sets the limit for all our parallel work. */
export const JOBS = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism();

/**
 * Builds the engine, both plugins, the test driver and the command line. Warnings are errors only when `strict`, so
 * that a newer compiler's new warning does not keep a musician from installing.
 */
export function buildAll({ strict }: { strict: boolean }): void {
  announce('Building the plugins');
  run('cmake', ['-S', '.', '-B', 'build', '--log-level=WARNING', ...(strict ? ['-DFOLDLINE_WERROR=ON'] : [])]);
  run('cmake', ['--build', 'build', '--parallel', String(JOBS)]);
  announce('Building the command line');
  run('npm', ['run', '--silent', 'build:cli']);
}

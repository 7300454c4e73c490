import { availableParallelism } from 'node:os';
import { run } from './shell';

/** CMake's own variable sets the limit for all our parallel work. */
export const JOBS = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism();

export const PLUGIN_TARGETS = ['foldline_clap', 'foldline_vst3'];

interface CMakeBuild {
  /** Makes warnings errors. It is off for users, so that a newer compiler's new warning does not stop them. */
  strict?: boolean;
  options?: readonly string[];
  targets?: readonly string[];
}

export function buildWithCMake(folder: string, { strict, options = [], targets = ['all'] }: CMakeBuild): void {
  run('cmake', [
    '-S',
    '.',
    '-B',
    folder,
    '--log-level=WARNING',
    ...(strict ? ['-DFOLDLINE_WERROR=ON'] : []),
    ...options,
  ]);
  run('cmake', ['--build', folder, '--parallel', String(JOBS), '--target', ...targets]);
}

import { buildWithCMake, PLUGIN_TARGETS } from '../../installer/cmake';
import { announce, run } from '../../installer/shell';

/** Builds the engine, both plugins and the command line. Of the tests' programs it builds all, or just `testTargets`. */
export function buildAll({ strict, testTargets }: { strict: boolean; testTargets?: readonly string[] }): void {
  announce('Building the plugins');
  buildWithCMake('build', {
    strict,
    targets: testTargets && [...PLUGIN_TARGETS, 'foldline_dist_wasm', ...testTargets],
  });
  announce('Building the command line');
  run('npm', ['run', '--silent', 'build:cli']);
}

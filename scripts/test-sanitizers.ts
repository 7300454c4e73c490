// npm run test:sanitizers: the shell's tests again, on builds of their own with sanitizers.
import { buildAll, JOBS } from './build-all';
import { testsIn, testsPass } from './run-tests';
import { announce, fail, run } from './shell';
import { installSystemPackages } from './system-packages';

const BUILDS = [
  { folder: 'build/thread', sanitizers: 'thread', tests: ['test/plugin/threads.test.ts', 'test/plugin/traps.test.ts'] },
  // A sanitizer's own libraries and memory are not the plugin's footprint.
  {
    folder: 'build/address',
    sanitizers: 'address,undefined',
    tests: testsIn('test/plugin').filter((file) => !file.includes('footprint')),
  },
];

installSystemPackages('build');
buildAll({ strict: true });
for (const { folder, sanitizers, tests } of BUILDS) {
  announce(`Sanitizers: ${sanitizers}`);
  run('cmake', [
    '-S',
    '.',
    '-B',
    folder,
    '--log-level=WARNING',
    `-DFOLDLINE_SANITIZE=${sanitizers}`,
    '-DCMAKE_CXX_FLAGS_RELEASE=-O1',
  ]);
  run('cmake', ['--build', folder, '--parallel', String(JOBS)]);
  process.env.FOLDLINE_BUILD = folder;
  // A report must end the test host at once, because nothing waits for its exit code.
  process.env.TSAN_OPTIONS = 'halt_on_error=1';
  if (!testsPass(tests)) fail(`Failed: tests with ${sanitizers}.`);
}

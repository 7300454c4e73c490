// npm test: every check, then every test/<area>/*.test.ts. `npm test -- plugin cli` runs only those areas' tests.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeLinuxArchive, makeWindowsArchive } from '../package/archives';
import { buildAll } from '../build/all';
import { clangTidyPasses } from './clang-tidy';
import { testsIn, testsPass } from './run-tests';
import { announce, fail, ROOT, succeeds } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';

const allAreas = readdirSync(join(ROOT, 'test')).filter(
  (name) => !name.includes('.') && testsIn(join('test', name)).length > 0,
);
const chosenAreas = process.argv.slice(2);
const unknown = chosenAreas.find((area) => !allAreas.includes(area));
if (unknown) fail(`There are no tests in test/${unknown}. The areas are: ${allAreas.join(' ')}`);

const CHECKS: Record<string, () => boolean | Promise<boolean>> = {
  ESLint: () => succeeds('npm', ['run', '--silent', 'lint', '--', '--max-warnings=0']),
  Prettier: () => succeeds('npx', ['prettier', '--check', '**/*.{ts,tsx,js,css}']),
  'Type check': () => succeeds('npm', ['run', '--silent', 'typecheck']),
  ShellCheck: () => succeeds('shellcheck', ['.ci/run', 'scripts/setup/npm-packages.sh', 'installer/install.sh']),
  Luacheck: () => succeeds('luacheck', ['--quiet', 'test']),
  'clang-tidy': clangTidyPasses,
};

/** These areas test the archives. They compile and install, which would starve the others, so they have their own turn. */
const ARCHIVE_AREAS: Record<string, () => void> = {
  install: makeLinuxArchive,
  windows: () => {
    installSystemPackages('package', 'windows');
    makeWindowsArchive(['foldline_driver', 'foldline_sdk_host', 'foldline_stand_in_clap', 'foldline_stand_in_vst3']);
  },
};

function areasPass(areas: readonly string[]): boolean {
  if (areas.length === 0) return true;
  announce(`Tests: ${areas.join(' ')}`);
  return testsPass(areas.flatMap((area) => testsIn(join('test', area))));
}

installSystemPackages('build', 'test', 'window', 'fuzz');
buildAll({ strict: true });

const failed: string[] = [];
for (const [name, passes] of chosenAreas.length > 0 ? [] : Object.entries(CHECKS)) {
  announce(name);
  if (!(await passes())) failed.push(name);
}
const areas = chosenAreas.length > 0 ? chosenAreas : allAreas;
if (!areasPass(areas.filter((area) => !(area in ARCHIVE_AREAS)))) failed.push('tests');
const archiveAreas = areas.filter((area) => area in ARCHIVE_AREAS);
for (const area of archiveAreas) ARCHIVE_AREAS[area]();
if (!areasPass(archiveAreas)) failed.push('tests of the archives');
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`);

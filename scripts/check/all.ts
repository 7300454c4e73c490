// npm test: one build, every check, then every test. `npm test -- plugin cli` runs only the tests in those folders.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { announce, fail, ROOT, succeeds } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';
import { buildAll } from '../build/all';
import { clangTidyPasses } from './clang-tidy';

const MAC_SCRIPTS = readdirSync(join(ROOT, 'installer', 'macos')).map((name) => `installer/macos/${name}`);

const CHECKS: Record<string, () => boolean | Promise<boolean>> = {
  ESLint: () => succeeds('npm', ['run', '--silent', 'lint', '--', '--max-warnings=0']),
  Prettier: () => succeeds('npx', ['prettier', '--check', '**/*.{ts,tsx,js,css}']),
  'Type check': () => succeeds('npm', ['run', '--silent', 'typecheck']),
  ShellCheck: () => succeeds('shellcheck', ['.ci/run', 'installer/install.sh', ...MAC_SCRIPTS]),
  Luacheck: () => succeeds('luacheck', ['--quiet', 'test']),
  'clang-tidy': clangTidyPasses,
};

const allAreas = readdirSync(join(ROOT, 'test'));
const areas = process.argv.slice(2);
const unknown = areas.find((area) => !allAreas.includes(area));
if (unknown) fail(`There are no tests in test/${unknown}. The areas are: ${allAreas.join(' ')}`);

installSystemPackages('build', 'test', 'window', 'fuzz');
buildAll({ strict: true });

const failed: string[] = [];
for (const [name, passes] of areas.length > 0 ? [] : Object.entries(CHECKS)) {
  announce(name);
  if (!(await passes())) failed.push(name);
}
announce('Tests');
if (!succeeds('npx', ['vitest', 'run', ...areas.map((area) => `test/${area}/`)])) failed.push('tests');
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`);

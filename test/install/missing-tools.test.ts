// `foldline install` on a system that lacks what the build needs. apt and the tools are stand-ins that log their calls.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { CLI_PATH } from '../../harness/paths';
import { attempt, filesIn, folderOfPrograms, INSTALLED, newFolder, put } from './support';

/** Says that all it is asked about is installed, except for CMake and SIMDe. */
const DPKG_QUERY = 'shift 2; for name; do case $name in cmake|libsimde-dev) ;; *) echo "$name installed";; esac; done';

/** Each of these installs fails, and must leave nothing behind and the old plugin as it was. */
function failedInstall(standIns, ...options) {
  const [HOME, TMPDIR, PATH] = [newFolder('home'), newFolder('temporary'), folderOfPrograms(['env'])];
  const LOG = join(PATH, 'log');
  put(LOG, '');
  for (const [name, script] of Object.entries({ sudo: 'exec "$@"', ...standIns }))
    put(join(PATH, name), `#!/bin/sh\necho "${name} $*" >>"$LOG"\n${script}\n`, 0o755);
  put(join(HOME, INSTALLED.clap), 'the old plugin');
  const before = filesIn(HOME);
  const result = attempt([process.execPath, CLI_PATH, 'install', ...options], { HOME, TMPDIR, PATH, LOG });
  assert.equal(result.status, 1);
  assert.deepEqual([filesIn(HOME), readdirSync(TMPDIR)], [before, []]);
  return { ...result, calls: readFileSync(LOG, 'utf8') };
}

test('missing Debian packages are installed before the build', () => {
  const { calls, stderr } = failedInstall({ 'dpkg-query': DPKG_QUERY, 'apt-get': '', cmake: 'exit 1' });
  assert.match(calls, /^apt-get .* install --yes --no-install-recommends cmake libsimde-dev\ncmake /m);
  assert.match(stderr, /This failed: cmake/);
});

test('if apt fails, the user gets the command to run', () => {
  const { calls, stderr } = failedInstall({ 'dpkg-query': DPKG_QUERY, 'apt-get': 'exit 100', cmake: '' });
  assert.match(stderr, /As root, run this and then try again:\n {2}apt-get install cmake libsimde-dev\n/);
  assert.doesNotMatch(calls, /^cmake/m);
});

test('--no-apt leaves the system alone', () => {
  const { calls } = failedInstall({ 'dpkg-query': DPKG_QUERY, 'apt-get': '', cmake: 'exit 1' }, '--no-apt');
  assert.match(calls, /^cmake [^\n]*\n$/);
});

test('a system without apt is told what it needs', () => {
  const { stdout, stderr } = failedInstall({});
  assert.match(stdout, /This system has no apt\. .*: cmake make g\+\+ /);
  assert.match(stderr, /cmake is not installed/);
});

test('a build that is interrupted leaves nothing behind', () => {
  failedInstall({ cmake: 'echo half >"$4/build.log"; kill -INT $PPID $$' });
});

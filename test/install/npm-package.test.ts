// The npm package, made in a fresh clone and installed in each of the four ways.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { beforeAll, test } from 'vitest';
import { pathToFileURL } from 'node:url';
import { assertSameBytes, assertSameSound, readFloatWav } from '../plugin/fixtures';
import { ROOT } from '../../harness/paths';
import { FORMATS, noteEvents, play } from '../../harness/plugin/plugin';
import { assertPluginsPlay, filesIn, INSTALLED, newFolder, put, succeed } from './support';

const npmSetting = (name) => succeed(['npm', 'config', 'get', name], process.env, ROOT).trim();
const env = {
  // `npm test` hands down the checkout's place and its tools, which a user would not have.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config)|npm_.*prefix|GIT_)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  HOME: newFolder('home'),
  npm_config_prefix: newFolder('unused prefix'),
  ...Object.fromEntries(
    ['userconfig', 'globalconfig', 'cache'].map((name) => [`npm_config_${name}`, npmSetting(name)]),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

/** The working files as a repository of their own, so that uncommitted work is tested and dist/ is not rewritten. */
function makeRepository() {
  const folder = newFolder('repository');
  const listing = succeed(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], process.env, ROOT);
  for (const path of listing.split('\0').filter((path) => path && existsSync(join(ROOT, path))))
    cpSync(join(ROOT, path), join(folder, path));
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  for (const step of [['init'], ['add', '.'], ['commit', '--message=All']])
    succeed(['git', ...identity, ...step], env, folder);
  return folder;
}

const INSTALLERS = {
  locally(source) {
    const project = newFolder('project');
    put(join(project, 'package.json'), '{}');
    succeed(['npm', 'install', source], env, project);
    return { foldline: join(project, 'node_modules/.bin/foldline'), modules: join(project, 'node_modules') };
  },
  globally(source) {
    const prefix = newFolder('prefix');
    succeed(['npm', 'install', '--global', source], { ...env, npm_config_prefix: prefix });
    return { foldline: join(prefix, 'bin/foldline'), modules: join(prefix, 'lib/node_modules') };
  },
};

const sources = {};
let reference;

beforeAll(() => {
  const repository = makeRepository();
  succeed(['npm', 'pack'], env, repository);
  sources['the tarball'] = join(
    repository,
    readdirSync(repository).find((name) => name.endsWith('.tgz')),
  );
  sources['a git URL'] = `git+${pathToFileURL(repository)}`;
  reference = INSTALLERS.globally(sources['the tarball']);
});

function assertRenders(foldline) {
  const folder = newFolder('music');
  succeed([foldline, 'render', '--duration', '0.1', '--out', 'a note.wav'], env, folder);
  const { left } = readFloatWav(readFileSync(join(folder, 'a note.wav')));
  assertSameSound(left.subarray(0, 6000), play({ frames: 6000, events: noteEvents(60, 0, 4800) }).left);
}

async function assertServes(foldline) {
  const server = spawn(foldline, ['play', '--port', '0', '--no-open'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    // These are the files that the browser's tests play.
    for (const name of readdirSync(join(ROOT, 'dist/web'))) {
      const served = new Uint8Array(await (await fetch(address + name)).arrayBuffer());
      assertSameBytes(served, readFileSync(join(ROOT, 'dist/web', name)), `the bytes of ${name}`);
    }
  } finally {
    server.kill();
    await ended;
  }
}

for (const source of ['the tarball', 'a git URL']) {
  for (const [how, install] of Object.entries(INSTALLERS)) {
    test(`installed ${how} from ${source}, it renders and serves the page`, async () => {
      const { foldline, modules } = install(sources[source]);
      assertRenders(foldline);
      await assertServes(foldline);
      // So the one build below stands for all four.
      assert.deepEqual(filesIn(join(modules, 'foldline')), filesIn(join(reference.modules, 'foldline')));
      assert.deepEqual(
        readdirSync(modules).filter((name) => !name.startsWith('.')),
        ['foldline'],
      );
    });
  }
}

test('foldline install builds both plugins without writing to the package, and uninstall removes them', () => {
  const [HOME, TMPDIR] = [newFolder('home'), newFolder('temporary')];
  const user = { ...env, HOME, TMPDIR, CMAKE_C_COMPILER_LAUNCHER: '', CMAKE_CXX_COMPILER_LAUNCHER: '' };
  const packageBefore = filesIn(reference.modules);
  assert.match(succeed([reference.foldline, 'install'], user), /Installed .*Foldline\.vst3\n/);
  assert.deepEqual(filesIn(reference.modules), packageBefore);
  assert.deepEqual(readdirSync(TMPDIR), []);
  assert.deepEqual(Object.keys(filesIn(HOME)), Object.values(INSTALLED));
  assertPluginsPlay(HOME, INSTALLED);
  const page = readFileSync(join(ROOT, 'build/editor/page.html'));
  for (const format of FORMATS)
    assert(readFileSync(join(HOME, INSTALLED[format])).includes(page), `${format} lacks the editor's page`);

  succeed([reference.foldline, 'uninstall'], user);
  assert.deepEqual(filesIn(HOME), {});
});

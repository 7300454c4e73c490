// The Linux archive and its install.sh, which `npm start` and `foldline install` also use. "npm test -- install" makes it.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { LINUX_ARCHIVE } from '../../scripts/package/archives';
import { assertSameBytes, assertSameSound } from '../plugin/fixtures';
import { Driver } from '../../harness/plugin/driver';
import { BUILD, ROOT } from '../../harness/paths';
import { FORMATS, noteEvents, play, PluginSession } from '../../harness/plugin/plugin';
import {
  assertPluginsPlay,
  attempt,
  filesIn,
  folderOfPrograms,
  INSTALLED,
  newFolder,
  PACKED,
  put,
  succeed,
} from './support';

const PATH = folderOfPrograms('sh uname dirname readlink mkdir rmdir cp mv rm chmod touch sync sed ldd'.split(' '));
const unpacked = newFolder("it's [a] $folder");
succeed(['tar', '--extract', '--file', LINUX_ARCHIVE, '--strip-components=1'], process.env, unpacked);
const SCRIPT = join(unpacked, 'install.sh');

function homeWithPlugins() {
  const HOME = newFolder('home');
  succeed([SCRIPT], { HOME, PATH });
  return HOME;
}

/** The archive with a mark after each library, so that it can be told from the installed one. */
function nextVersion() {
  const folder = newFolder('next version');
  cpSync(unpacked, folder, { recursive: true });
  for (const format of FORMATS) appendFileSync(join(folder, PACKED[format]), 'next');
  return folder;
}

test('the archive holds the plugins with their editor, the licences and a readme', () => {
  const paths = Object.keys(filesIn(unpacked));
  for (const path of ['LICENSE', 'THIRD-PARTY-NOTICES.md', 'docs/manual/README.md']) assert(paths.includes(path), path);
  const text = (path) => readFileSync(join(unpacked, path), 'utf8');
  assert.match(text('licences/Apache-2.0.txt'), /Apache License\s+Version 2\.0/);
  assert.match(text('licences/OFL-1.1.txt'), /SIL OPEN FONT LICENSE Version 1\.1/);
  assert.match(text('README.txt'), /glibc 2\.\d\d or later, and a libstdc\+\+ with GLIBCXX_3\.4\.\d\d\n/);
  for (const format of FORMATS) {
    const library = readFileSync(join(unpacked, PACKED[format]));
    for (const part of ['foldline-webview', 'foldline-notice', 'page.html'])
      assert(library.includes(readFileSync(join(BUILD, 'editor', part))), `${format} lacks ${part}`);
    assert(!library.includes(join(ROOT, 'build')), `${format} names the build folder`);
  }
});

test('the plugins play where they were unpacked', () => assertPluginsPlay(unpacked, PACKED));

test('the script installs them without Node, from any folder and through a link', () => {
  const link = join(newFolder('links'), 'install');
  symlinkSync(SCRIPT, link);
  for (const [command, cwd] of [[[SCRIPT]], [['sh', 'install.sh'], unpacked], [[link]]]) {
    const HOME = newFolder('home');
    assert.match(succeed(command, { HOME, PATH }, cwd), /Installed .*Foldline\.clap\nInstalled .*Foldline\.vst3\n/);
    assert.deepEqual(Object.keys(filesIn(HOME)), Object.values(INSTALLED));
    assertPluginsPlay(HOME, INSTALLED);
  }
});

for (const format of FORMATS) {
  test(`a host plays on while its ${format} is replaced, and then removed`, (context) => {
    const HOME = homeWithPlugins();
    const next = nextVersion();
    const driver = new Driver();
    context.onTestFinished(() => driver.stop());
    const plugin = new PluginSession(format, { path: join(HOME, INSTALLED[format]), driver }).activate();
    const events = noteEvents(60, 0, 9000);
    const heard = [...plugin.run(4096, events.slice(0, 1)).left];
    succeed([SCRIPT, next], { HOME, PATH });
    assertSameBytes(readFileSync(join(HOME, INSTALLED[format])), readFileSync(join(next, PACKED[format])));
    heard.push(...plugin.run(2048).left);
    succeed([SCRIPT, '--uninstall'], { HOME, PATH });
    heard.push(...plugin.run(2048).left);
    assertSameSound(Float32Array.from(heard), play({ format, frames: 8192, events, keepLatency: true }).left);
    assert(plugin.load(plugin.save()));
    plugin.close();
  });
}

const rewrite = (path, change) => put(path, Buffer.from(change(readFileSync(path, 'latin1')), 'latin1'));
const FAILURES = [
  ['a missing plugin', /There is no plugin for this system at .*Foldline\.so/, (vst3) => rmSync(vst3)],
  ['half a download', /Foldline\.so is damaged/, (vst3) => rewrite(vst3, (bytes) => bytes.slice(0, 50_000))],
  [
    'too old a system',
    /lacks what the plugins need:\nversion `GLIBC_9\.9\.9' not found/,
    (vst3) => rewrite(vst3, (bytes) => bytes.replace('GLIBC_2.2.5', 'GLIBC_9.9.9')),
  ],
  [
    'a missing library',
    /lacks what the plugins need:\s+libabsent\.so\.6 => not found/,
    (vst3) => rewrite(vst3, (bytes) => bytes.replace('libstdc++.so.6', 'libabsent.so.6')),
  ],
  ['a full disk', /Cannot write to .*\.clap/, () => {}, 'ulimit -c 0; ulimit -f 100'],
];

for (const [what, message, spoil, limits = ':'] of FAILURES) {
  test(`${what} is named, and leaves the old plugins whole`, () => {
    const HOME = homeWithPlugins();
    const before = filesIn(HOME);
    const next = nextVersion();
    spoil(join(next, PACKED.vst3));
    const { status, stderr } = attempt(['sh', '-c', `${limits}; exec "$0"`, join(next, 'install.sh')], { HOME, PATH });
    assert.equal(status, 1);
    assert.match(stderr, message);
    assert.deepEqual(filesIn(HOME), before);
  });
}

test('a folder with the name of a plugin is not touched', () => {
  const HOME = newFolder('home');
  put(join(HOME, INSTALLED.clap, 'notes.txt'), 'mine');
  const before = filesIn(HOME);
  assert.match(attempt([SCRIPT], { HOME, PATH }).stderr, /Foldline\.clap is in the way/);
  assert.match(succeed([SCRIPT, '--uninstall'], { HOME, PATH }), /not installed/);
  assert.deepEqual(filesIn(HOME), before);
});

test("uninstalling leaves the user's sounds and other plugins", () => {
  const HOME = newFolder('home');
  const others = ['.local/share/foldline/library/mine.syx', '.clap/Foldline 2.clap', '.vst3/Other.vst3/Contents/x.so'];
  for (const path of others) put(join(HOME, path), path);
  const before = filesIn(HOME);
  succeed([SCRIPT], { HOME, PATH });
  assert.match(succeed([SCRIPT, '--uninstall'], { HOME, PATH }), /^Removed .*\nRemoved .*\n$/);
  assert.deepEqual(filesIn(HOME), before);
  assert.deepEqual(readdirSync(join(HOME, '.vst3')), ['Other.vst3']);
  assert.match(succeed([SCRIPT, '--uninstall'], { HOME, PATH }), /not installed/);
});

test('what the user has put into the bundle outlasts both installing and uninstalling', () => {
  const HOME = homeWithPlugins();
  const preset = '.vst3/Foldline.vst3/Contents/Resources/mine.vstpreset';
  put(join(HOME, preset), 'mine');
  for (const args of [[], ['--uninstall']]) succeed([SCRIPT, ...args], { HOME, PATH });
  assert.deepEqual(Object.keys(filesIn(HOME)), [preset]);
});

test('links to another copy are replaced or removed, and that copy is left alone', () => {
  const other = nextVersion();
  const before = filesIn(other);
  for (const args of [[], ['--uninstall']]) {
    const HOME = newFolder('home');
    for (const format of FORMATS) {
      mkdirSync(join(HOME, `.${format}`));
      symlinkSync(join(other, `Foldline.${format}`), join(HOME, `.${format}`, `Foldline.${format}`));
    }
    succeed([SCRIPT, ...args], { HOME, PATH });
    assert.deepEqual(filesIn(other), before);
    assert.deepEqual(filesIn(HOME), args.length > 0 ? {} : filesIn(homeWithPlugins()));
  }
});

test('an unknown option installs nothing', () => {
  const HOME = newFolder('home');
  const { status, stderr } = attempt([SCRIPT, '--remove'], { HOME, PATH });
  assert.deepEqual([status, readdirSync(HOME)], [1, []]);
  assert.match(stderr, /^Usage: /);
});

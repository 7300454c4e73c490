// The two archives for people without Node, in build/package. Both are made after `buildAll`.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { version } from '../../package.json';
import { linuxReadme, windowsReadme } from './archive-readme';
import { buildWithCMake, PLUGIN_TARGETS } from '../../installer/cmake';
import { INSTALLER } from '../../installer/install-plugins';
import { announce, fail, ROOT, run } from '../../installer/shell';

const PACKAGES = join(ROOT, 'build', 'package');
const LINUX_NAME = `foldline-${version}-linux-${machine()}`;
const WINDOWS_NAME = `foldline-${version}-windows-x86_64`;
const MINGW_LICENCES = '/usr/share/doc/mingw-w64-common/copyright';

export const WINDOWS_BUILD = join(ROOT, 'build', 'windows');
export const LINUX_ARCHIVE = join(PACKAGES, `${LINUX_NAME}.tar.gz`);
export const WINDOWS_ARCHIVE = join(PACKAGES, `${WINDOWS_NAME}.zip`);

/** Fills a new folder with what both archives hold, and returns it. */
function gather(name: string, buildFolder: string): string {
  const folder = join(PACKAGES, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const copy = (from: string, items: readonly string[]): void =>
    items.forEach((item) =>
      cpSync(join(from, item), join(folder, item), { recursive: true, preserveTimestamps: true }),
    );
  copy(buildFolder, ['Foldline.clap', 'Foldline.vst3']);
  copy(ROOT, ['LICENSE', 'THIRD-PARTY-NOTICES.md', 'docs']);
  copy(join(ROOT, 'dist'), ['licences']);
  return folder;
}

export function makeLinuxArchive(): void {
  announce('Making the Linux archive');
  const build = join(ROOT, 'build');
  const helpers = ['foldline-webview', 'foldline-notice'].map((name) => join(build, 'editor', name));
  if (!helpers.every(existsSync)) fail('The plugins were built without their editor, so no archive is made of them.');
  const folder = gather(LINUX_NAME, build);
  cpSync(INSTALLER, join(folder, 'install.sh'));
  const plugins = ['Foldline.clap', `Foldline.vst3/Contents/${machine()}-linux/Foldline.so`];
  const binaries = [...plugins.map((path) => join(folder, path)), ...helpers];
  writeFileSync(join(folder, 'README.txt'), linuxReadme(version, binaries));
  const neutral = ['--sort=name', '--owner=0', '--group=0', '--numeric-owner', '--mode=u=rwX,go=rX'];
  run('tar', ['--create', '--gzip', '--file', LINUX_ARCHIVE, ...neutral, '--directory', PACKAGES, LINUX_NAME]);
  rmSync(folder, { recursive: true });
}

export function makeWindowsArchive(moreTargets: readonly string[] = []): void {
  announce('Building the Windows plugins');
  const options = ['--toolchain', join(ROOT, 'cmake', 'mingw.cmake')];
  buildWithCMake(WINDOWS_BUILD, { options, targets: [...PLUGIN_TARGETS, ...moreTargets] });
  const folder = gather(WINDOWS_NAME, WINDOWS_BUILD);
  if (!existsSync(MINGW_LICENCES)) fail(`The zip must carry the licences of MinGW's runtime, from ${MINGW_LICENCES}.`);
  cpSync(MINGW_LICENCES, join(folder, 'licences', 'MinGW-w64.txt'), { dereference: true });
  writeFileSync(join(folder, 'README.txt'), windowsReadme(version));
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [`${WINDOWS_NAME}/${path}`, readFileSync(join(folder, path))]);
  writeFileSync(WINDOWS_ARCHIVE, zipSync(Object.fromEntries(files)));
  rmSync(folder, { recursive: true });
}

// What all the archives share: their folder, their contents and the two ways of packing them.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync, type ZippableFile } from 'fflate';
import { version } from '../../package.json';
import { PLUGIN_TARGETS } from '../../installer/cmake';
import { ROOT, run } from '../../installer/shell';

export const PACKAGES = join(ROOT, 'build', 'package');
export const ARCHIVE_TARGETS = [...PLUGIN_TARGETS, 'foldline_self_check'];
export const BUNDLES = ['Foldline.clap', 'Foldline.vst3'];
export const SELF_CHECK = 'foldline-self-check';

/** The path of a system's archive without its ending, and of the folder that is packed into it. */
export const stemOf = (system: string): string => join(PACKAGES, `foldline-${version}-${system}`);

export function copyItems(from: string, items: readonly string[], folder: string): void {
  for (const item of items) cpSync(join(from, item), join(folder, item), { recursive: true, preserveTimestamps: true });
}

/** Makes a new folder with the docs and the licences, and returns it. */
export function gather(system: string): string {
  const folder = stemOf(system);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyItems(ROOT, ['LICENSE', 'THIRD-PARTY-NOTICES.md', 'docs'], folder);
  copyItems(join(ROOT, 'dist'), ['licences'], folder);
  return folder;
}

export function turnIntoTar(folder: string): void {
  const neutral = ['--sort=name', '--owner=0', '--group=0', '--numeric-owner', '--mode=u=rwX,go=rX'];
  run('tar', ['--create', '--gzip', '--file', `${folder}.tar.gz`, ...neutral, '-C', PACKAGES, basename(folder)]);
  rmSync(folder, { recursive: true });
}

/** With Unix modes, without which a Mac would run none of the programs. */
function zipEntry(path: string): ZippableFile {
  const UNIX = 3;
  const mode = statSync(path).mode & 0o100 ? 0o100755 : 0o100644;
  return [readFileSync(path), { os: UNIX, attrs: mode * 2 ** 16 }];
}

export function turnIntoZip(folder: string): void {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [`${basename(folder)}/${path}`, zipEntry(join(folder, path))]);
  writeFileSync(`${folder}.zip`, zipSync(Object.fromEntries(files)));
  rmSync(folder, { recursive: true });
}

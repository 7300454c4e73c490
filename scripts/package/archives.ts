// The archives for people without Node, in build/package. All are made after `buildAll`.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { version } from '../../package.json';
import { linuxReadme, macReadme, windowsReadme } from './archive-readme';
import { ARM_SYSROOT, setUpArmSysroot } from './arm-sysroot';
import { crossBuild } from './cross-build';
import { ARCHIVE_TARGETS, BUNDLES, copyItems, gather, SELF_CHECK, stemOf, turnIntoTar, turnIntoZip } from './gather';
import { buildForMac, MAC_PROCESSORS, writeMacBundles, writeMacLicences, writeMacProgram } from './macos';
import { INSTALLER } from '../../installer/install-plugins';
import { announce, fail, ROOT } from '../../installer/shell';

const MINGW_LICENCES = '/usr/share/doc/mingw-w64-common/copyright';

const linuxSystem = (processor: string): string => `linux-${processor.replace('aarch64', 'arm64')}`;

export const WINDOWS_BUILD = join(ROOT, 'build', 'windows');
export const ARM_BUILD = join(ROOT, 'build', 'linux-arm64');
export const LINUX_ARCHIVE = `${stemOf(linuxSystem(machine()))}.tar.gz`;
export const ARM_ARCHIVE = `${stemOf(linuxSystem('aarch64'))}.tar.gz`;
export const WINDOWS_ARCHIVE = `${stemOf('windows-x86_64')}.zip`;
export const MAC_ARCHIVE = `${stemOf('macos-universal')}.zip`;

function packForLinux(build: string, processor: string): void {
  const helpers = ['foldline-webview', 'foldline-notice'].map((name) => join(build, 'editor', name));
  if (!helpers.every(existsSync)) fail('The plugins were built without their editor, so no archive is made of them.');
  const folder = gather(linuxSystem(processor));
  copyItems(build, [...BUNDLES, SELF_CHECK], folder);
  cpSync(INSTALLER, join(folder, 'install.sh'));
  const plugins = ['Foldline.clap', `Foldline.vst3/Contents/${processor}-linux/Foldline.so`];
  const binaries = [...plugins.map((path) => join(folder, path)), ...helpers];
  writeFileSync(join(folder, 'README.txt'), linuxReadme(version, processor, binaries));
  turnIntoTar(folder);
}

export function makeLinuxArchive(): void {
  announce('Making the Linux archive');
  packForLinux(join(ROOT, 'build'), machine());
}

export function makeArmArchive(moreTargets: readonly string[] = []): void {
  setUpArmSysroot();
  announce('Building for Linux on arm64');
  crossBuild(ARM_BUILD, 'arm64', [...ARCHIVE_TARGETS, ...moreTargets], [`-DCMAKE_SYSROOT=${ARM_SYSROOT}`]);
  packForLinux(ARM_BUILD, 'aarch64');
}

export function makeMacArchive(moreTargets: readonly string[] = []): void {
  for (const processor of MAC_PROCESSORS) buildForMac(processor, [...ARCHIVE_TARGETS, ...moreTargets]);
  const folder = gather('macos-universal');
  writeMacBundles(folder);
  writeMacProgram(folder, SELF_CHECK);
  writeMacLicences(folder);
  copyItems(join(ROOT, 'installer', 'macos'), ['install.command', 'uninstall.command', 'self-check.command'], folder);
  writeFileSync(join(folder, 'README.txt'), macReadme(version));
  turnIntoZip(folder);
}

export function makeWindowsArchive(moreTargets: readonly string[] = []): void {
  announce('Building the Windows plugins');
  crossBuild(WINDOWS_BUILD, 'mingw', [...ARCHIVE_TARGETS, ...moreTargets]);
  const folder = gather('windows-x86_64');
  copyItems(WINDOWS_BUILD, [...BUNDLES, `${SELF_CHECK}.exe`], folder);
  if (!existsSync(MINGW_LICENCES)) fail(`The zip must carry the licences of MinGW's runtime, from ${MINGW_LICENCES}.`);
  cpSync(MINGW_LICENCES, join(folder, 'licences', 'MinGW-w64.txt'), { dereference: true });
  writeFileSync(join(folder, 'README.txt'), windowsReadme(version));
  // Without CR, cmd.exe can miss a label.
  for (const name of ['install.cmd', 'uninstall.cmd'])
    writeFileSync(
      join(folder, name),
      readFileSync(join(ROOT, 'installer', 'windows', name), 'utf8').replace(/\r?\n/g, '\r\n'),
    );
  turnIntoZip(folder);
}

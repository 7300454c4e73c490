// The archives for macOS and Arm Linux, unpacked, and how their programs are run here. "npm run test:platforms" makes them.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD } from '../../harness/paths';
import { ARM_ARCHIVE, ARM_BUILD, MAC_ARCHIVE } from '../../scripts/package/archives';
import { macBuild } from '../../scripts/package/macos';
import { newFolder, succeed } from '../install/support';

const QEMU = ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu'];

export function unpack(archive) {
  const parent = join(newFolder('Téléchargements'), "it's here");
  mkdirSync(parent);
  succeed(archive.endsWith('.zip') ? ['unzip', '-q', archive] : ['tar', 'xf', archive], process.env, parent);
  return join(parent, readdirSync(parent)[0]);
}

export const macFolder = unpack(MAC_ARCHIVE);
export const armFolder = unpack(ARM_ARCHIVE);

function mac(name, processor, runner) {
  return {
    name,
    runner,
    folder: macFolder,
    driver: [...runner, join(macBuild(processor), 'foldline-driver')],
    env: { PATH: process.env.PATH, HOME: newFolder('home'), FOLDLINE_UNWINDER: join(macBuild(processor), 'unwinder') },
    clap: join(macFolder, 'Foldline.clap/Contents/MacOS/Foldline'),
    vst3: join(macFolder, 'Foldline.vst3/Contents/MacOS/Foldline'),
  };
}

export const INTEL_MAC = mac('macOS on Intel', 'x86_64', [join(BUILD, 'mach-o')]);
export const ARM_MAC = mac('macOS on Apple silicon', 'aarch64', [...QEMU, join(ARM_BUILD, 'mach-o')]);
export const ARM_LINUX = {
  name: 'Linux on arm64',
  runner: QEMU,
  folder: armFolder,
  driver: [...QEMU, join(ARM_BUILD, 'foldline-driver')],
  env: { PATH: process.env.PATH, HOME: newFolder('home') },
  clap: join(armFolder, 'Foldline.clap'),
  vst3: join(armFolder, 'Foldline.vst3/Contents/aarch64-linux/Foldline.so'),
};

// The compiler and the signer for macOS, which Debian lacks. Both stay in build/tools.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { JOBS } from '../../installer/cmake';
import { announce, fail, ROOT, run } from '../../installer/shell';
import { findCargo, pipInstall } from '../setup/toolchains';

const TOOLS = join(ROOT, 'build', 'tools');
const ZIG_VERSION = '0.15.2';
const ZIG_CACHE = join(TOOLS, 'zig-cache');
const SIGNER_VERSION = '0.29.0';

/** It has clang, libc++, and the headers and symbol list of Apple's C library. */
export const ZIG_FOLDER = join(TOOLS, `zig-${ZIG_VERSION}`, 'ziglang');
export const OLDEST_MACOS = '11.0';

/** zig compiles its libraries when it first links, and says where it put them. cmake/macos-linking.cmake takes copies. */
function buildRuntime(processor: string): void {
  const runtime = join(ZIG_FOLDER, `runtime-${processor}`);
  const libraries = ['libc++.a', 'libc++abi.a', 'libcompiler_rt.a'];
  if (libraries.every((name) => existsSync(join(runtime, name)))) return;
  announce(`Building the C++ library for macOS on ${processor}`);
  const source = join(TOOLS, `empty-${processor}.cpp`);
  writeFileSync(source, '');
  const target = `${processor}-macos.${OLDEST_MACOS}`;
  const args = ['c++', '-target', target, '-O2', '-shared', '-s', '-v', '-o', `${source}.dylib`, source];
  const { stderr } = spawnSync(join(ZIG_FOLDER, 'zig'), args, { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28 });
  for (const name of libraries) {
    const folder = stderr.match(new RegExp(`zig-cache/(o/\\w+)/${name.replaceAll('+', '\\+')}`))?.[1];
    if (!folder) fail(`${stderr.slice(-4000)}\nzig did not build ${name}.`);
    cpSync(join(ZIG_CACHE, folder, name), join(runtime, name));
  }
}

export function setUpZig(processor: string): void {
  process.env.ZIG_GLOBAL_CACHE_DIR = process.env.ZIG_LOCAL_CACHE_DIR = ZIG_CACHE;
  if (!existsSync(ZIG_FOLDER)) {
    announce('Installing zig');
    pipInstall(join(TOOLS, 'venv'), ['--target', dirname(ZIG_FOLDER), `ziglang==${ZIG_VERSION}`]);
  }
  buildRuntime(processor);
}

/** Returns the path of rcodesign. The linker's own signature would not cover a bundle's Info.plist. */
export function setUpSigner(): string {
  const root = join(TOOLS, `apple-codesign-${SIGNER_VERSION}`);
  const program = join(root, 'bin', 'rcodesign');
  if (!existsSync(program)) {
    announce('Building rcodesign, which takes some minutes the first time');
    const quickly = ['--debug', '--config', 'profile.dev.debug=false', '--no-default-features', '--jobs', String(JOBS)];
    run(findCargo(), [
      'install',
      '--quiet',
      '--locked',
      ...quickly,
      '--root',
      root,
      `apple-codesign@${SIGNER_VERSION}`,
    ]);
  }
  return program;
}

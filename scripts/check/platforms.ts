// npm run test:platforms: the archives for macOS and Arm Linux, Windows' editor and Node, and every self-check.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { announce, fail, ROOT, run, succeeds } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';
import { buildAll } from '../build/all';
import { makeArmArchive, makeLinuxArchive, makeMacArchive, makeWindowsArchive } from '../package/archives';
import { findCargo } from '../setup/toolchains';

const TEST_TARGETS = ['foldline_driver', 'foldline_mach_o'];
const TRAP_TARGETS = ['foldline_stand_in_clap', 'foldline_stand_in_vst3'];

/** From a copy, so that Cargo's lock file stays out of the source. */
function fetchBindings(): void {
  announce("Fetching bindings that were generated from the systems' headers");
  const folder = join(ROOT, 'build', 'tools', 'bindings');
  cpSync(join(ROOT, 'test', 'platforms', 'bindings'), folder, { recursive: true });
  run(findCargo(), ['vendor', '--quiet', '--manifest-path', join(folder, 'Cargo.toml'), join(folder, 'crates')]);
}

installSystemPackages('build', 'package', 'cross', 'windows', 'window', 'platforms');
buildAll({ strict: true, testTargets: [...TEST_TARGETS, ...TRAP_TARGETS, 'foldline_self_check'] });
makeLinuxArchive();
makeWindowsArchive(['foldline_driver', 'foldline_webview2_stand_in']);
makeArmArchive([...TEST_TARGETS, ...TRAP_TARGETS]);
makeMacArchive(TEST_TARGETS);
fetchBindings();
announce('Tests');
process.env.FOLDLINE_PLATFORMS = '1';
if (!succeeds('npx', ['vitest', 'run', '--project=platforms', ...process.argv.slice(2)]))
  fail('Failed: tests of other platforms.');

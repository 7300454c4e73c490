// Builds for both of the Mac's processors, and joins them into signed bundles.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../package.json';
import { announce, ROOT, run } from '../../installer/shell';
import { crossBuild } from './cross-build';
import { OLDEST_MACOS, setUpSigner, setUpZig, ZIG_FOLDER } from './macos-tools';

export const MAC_PROCESSORS = ['x86_64', 'aarch64'] as const;
export const macBuild = (processor: string): string => join(ROOT, 'build', `macos-${processor}`);

export function buildForMac(processor: string, targets: readonly string[]): void {
  setUpZig(processor);
  announce(`Building for macOS on ${processor}`);
  crossBuild(macBuild(processor), 'macos', targets, [
    `-DFOLDLINE_ZIG_DIR=${ZIG_FOLDER}`,
    `-DFOLDLINE_MAC_PROCESSOR=${processor}`,
    `-DFOLDLINE_MAC_VERSION=${OLDEST_MACOS}`,
  ]);
}

function infoPlist(format: string): string {
  const entries = Object.entries({
    CFBundleExecutable: 'Foldline',
    CFBundleIdentifier: `org.foldline.foldline.${format}`,
    CFBundleInfoDictionaryVersion: '6.0',
    CFBundleName: 'Foldline',
    CFBundlePackageType: 'BNDL',
    CFBundleShortVersionString: version,
    CFBundleVersion: version,
    LSMinimumSystemVersion: OLDEST_MACOS,
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
<dict>
${entries.map(([key, text]) => `  <key>${key}</key><string>${text}</string>`).join('\n')}
</dict>
</plist>
`;
}

/** Joins the file at `path` in each processor's build into one, at the same path in `folder`. */
function joinProcessors(folder: string, path: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  const slices = MAC_PROCESSORS.map((processor) => join(macBuild(processor), path));
  run('llvm-lipo-14', ['-create', ...slices, '-output', join(folder, path)]);
}

/** Without a certificate the signature is ad hoc, which is the least that Apple's own processors run. */
function sign(path: string): void {
  run(setUpSigner(), ['sign', '--timestamp-url', 'none', path]);
}

export function writeMacBundles(folder: string): void {
  for (const format of ['clap', 'vst3']) {
    const bundle = `Foldline.${format}`;
    rmSync(join(folder, bundle), { recursive: true, force: true });
    joinProcessors(folder, `${bundle}/Contents/MacOS/Foldline`);
    writeFileSync(join(folder, bundle, 'Contents', 'Info.plist'), infoPlist(format));
    writeFileSync(join(folder, bundle, 'Contents', 'PkgInfo'), 'BNDL????');
    sign(join(folder, bundle));
  }
}

/** Of the libraries that zig supplies. */
export function writeMacLicences(folder: string): void {
  cpSync(join(ZIG_FOLDER, 'lib', 'libcxx', 'LICENSE.TXT'), join(folder, 'licences', 'LLVM.txt'));
  cpSync(join(ZIG_FOLDER, 'LICENSE'), join(folder, 'licences', 'Zig.txt'));
}

export function writeMacProgram(folder: string, name: string): void {
  joinProcessors(folder, name);
  sign(join(folder, name));
}

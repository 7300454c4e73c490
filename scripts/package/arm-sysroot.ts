// Debian's arm64 WebKitGTK, unpacked in build/tools to build against. The machine's own packages are left alone.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { announce, ROOT, run } from '../../installer/shell';
import { packagesFor } from '../../installer/system-packages';

export const ARM_SYSROOT = join(ROOT, 'build', 'tools', 'arm64-sysroot');
/** Headers and libraries, without the largest of those that only a graphics driver loads. */
const NEEDED_TO_LINK = /^(?!libllvm|libz3|libgl1-mesa-dri)(lib|zlib|shared-mime-info|[^_]*-dev_).*\.deb$/;

/** Runs apt with lists and a cache of its own, as on an empty arm64 system. Returns the folder of the packages. */
function download(work: string): string {
  const archives = join(work, 'archives');
  for (const folder of [archives, join(work, 'lists')]) mkdirSync(join(folder, 'partial'), { recursive: true });
  writeFileSync(join(work, 'status'), '');
  const settings = join(work, 'apt.conf');
  writeFileSync(
    settings,
    `#clear APT::Architectures;
#clear APT::Update;
APT { Architecture "arm64"; Architectures { "arm64"; }; Install-Recommends "false"; };
Dir { State "${work}"; State::status "${work}/status"; Cache "${work}"; };
Acquire::Languages "none";
`,
  );
  run('apt-get', ['-qq', '--config-file', settings, 'update']);
  run('apt-get', ['-qq', '--config-file', settings, 'install', '--download-only', ...packagesFor(['sysroot'])]);
  return archives;
}

/** An absolute link would lead to this machine's own files. */
function keepLinksInside(root: string, folder = root): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) keepLinksInside(root, path);
    const target = entry.isSymbolicLink() ? readlinkSync(path) : '';
    if (!isAbsolute(target)) continue;
    rmSync(path);
    symlinkSync(relative(dirname(path), join(root, target)), path);
  }
}

export function setUpArmSysroot(): void {
  if (existsSync(ARM_SYSROOT)) return;
  announce("Fetching Debian's arm64 libraries");
  const work = `${ARM_SYSROOT}-download`;
  const archives = download(work);
  const root = join(work, 'root');
  for (const name of readdirSync(archives).filter((name) => NEEDED_TO_LINK.test(name)))
    run('dpkg-deb', ['--extract', join(archives, name), root]);
  keepLinksInside(root);
  renameSync(root, ARM_SYSROOT);
  rmSync(work, { recursive: true });
}

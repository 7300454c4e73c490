// Makes a fresh clone ready for `prepare`. It is plain JavaScript, because it runs before tsx is there.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_execpath: npm = '', npm_package_name: name = '' } = process.env;
const root = realpathSync('.');

// `npm install -g GIT-URL` means to install the development packages in its temporary clone, but passes -g on. So it
// installs none, and puts a link to the clone where the package is about to be unpacked. Then it deletes the clone.
const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
const isNpmsClone = /^git-clone\w{6}$/.test(basename(root));
if (isNpmsClone && existsSync(installed) && realpathSync(installed) === root) {
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/tsx')) {
  const here = ['--no-global', '--location=project', '--no-dry-run'];
  // Standard output is left to `npm pack`, whose caller may read it.
  execFileSync(process.execPath, [npm, 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

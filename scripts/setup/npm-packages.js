// Installs the npm packages if any is missing or out of date. It is plain JavaScript, because it runs before tsx is there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** On Windows npm is a batch file, which only a shell can start. */
const npm = (args, stdio) => spawnSync(`npm ${args}`, { shell: true, stdio }).status ?? 1;

if (!existsSync('node_modules') || npm('ls --depth=0 --include=dev', 'ignore') !== 0) {
  console.log('Installing the npm packages.');
  process.exitCode = npm('ci --include=dev --no-audit --no-fund', 'inherit');
}

// npm run test:sanitizers: the shell's tests again, on builds of their own with sanitizers. Arguments choose among the
// builds, by name.
import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { machine } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildWithCMake } from '../../installer/cmake';
import { buildAll } from '../build/all';
import { announce, fail, ROOT, succeeds } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';

interface Build {
  name: string;
  sanitizers: string;
  /** Deliberate faults of test/realtime/stand-in/offences.cpp, and what the report of each must say. */
  canaries: Record<string, RegExp>;
}

const BUILDS: readonly Build[] = [
  { name: 'thread', sanitizers: 'thread', canaries: { race: /data race/ } },
  {
    name: 'address',
    sanitizers: 'address,undefined',
    canaries: { overrun: /heap-buffer-overflow/, leak: /detected memory leaks/, signedOverflow: /add_overflow/ },
  },
];
const ADDR_NO_RANDOMIZE = 0x40000;
const EXIT_DEADLINE_MS = 300_000;

/** GCC 12's sanitizers crash at start where addresses have more than 28 random bits, as on newer kernels. */
function restartWithFixedAddresses(): void {
  if (parseInt(readFileSync('/proc/self/personality', 'utf8'), 16) & ADDR_NO_RANDOMIZE) return;
  const withSetarch = (...command: string[]): number | null =>
    spawnSync('setarch', [machine(), '--addr-no-randomize', ...command], { stdio: 'inherit' }).status;
  if (withSetarch('true') === 0)
    process.exit(withSetarch(process.execPath, ...process.execArgv, ...process.argv.slice(1)) ?? 1);
  console.warn('Addresses stay random here. If the sanitizers crash at start, set vm.mmap_rnd_bits to 28.');
}

function runsFrom(folder: string, pid: string): boolean {
  try {
    return readlinkSync(`/proc/${pid}/exe`).startsWith(`${folder}/`);
  } catch {
    return false;
  }
}

/** Waits for the build's programs to end, which is when leaks are found. Returns their reports, and removes them. */
async function takeReports(folder: string): Promise<string> {
  for (const start = Date.now(); readdirSync('/proc').some((pid) => runsFrom(folder, pid)); await sleep(100)) {
    if (Date.now() - start > EXIT_DEADLINE_MS) fail(`A program from ${folder} does not end.`);
  }
  const reports = join(folder, 'reports');
  const files = existsSync(reports) ? readdirSync(reports) : [];
  const text = files.map((name) => readFileSync(join(reports, name), 'utf8')).join('');
  rmSync(reports, { recursive: true, force: true });
  mkdirSync(reports);
  return text;
}

async function check({ name, sanitizers, canaries }: Build): Promise<void> {
  announce(`Sanitizers: ${sanitizers}`);
  const plainBuild = realpathSync(join(ROOT, 'build'));
  const folder = join(plainBuild, name);
  buildWithCMake(folder, {
    options: [
      `-DFOLDLINE_SANITIZE=${sanitizers}`,
      `-DFOLDLINE_PLAIN_BUILD=${plainBuild}`,
      '-DCMAKE_CXX_FLAGS_RELEASE=-Og -D_GLIBCXX_ASSERTIONS',
    ],
    targets: ['foldline_sanitized'],
  });
  Object.assign(process.env, { FOLDLINE_BUILD: folder, FOLDLINE_SANITIZED: sanitizers });
  await takeReports(folder);

  for (const [offence, expected] of Object.entries(canaries)) {
    const canary = ['--import', 'tsx', 'test/realtime/sanitized/canary.ts', offence];
    const { stderr } = spawnSync(process.execPath, canary, { cwd: ROOT, encoding: 'utf8' });
    const report = await takeReports(folder);
    if (!expected.test(report)) fail(`${stderr}${report}\nThe deliberate fault "${offence}" was not reported.`);
    console.log(`The deliberate fault "${offence}" was reported.`);
  }

  const passed = succeeds('npx', ['vitest', 'run', '--project=sanitized']);
  const reports = await takeReports(folder);
  if (!passed || reports) fail(`${reports}\nFailed: tests with ${sanitizers}.`);
}

restartWithFixedAddresses();
const names = process.argv.slice(2);
const unknown = names.find((name) => !BUILDS.some((build) => build.name === name));
if (unknown) fail(`There is no build "${unknown}". The builds are: ${BUILDS.map(({ name }) => name).join(' ')}`);
installSystemPackages('build', 'window');
buildAll({ strict: true });
for (const build of BUILDS) if (names.length === 0 || names.includes(build.name)) await check(build);

// npm run fuzz [-- TARGET SECONDS FOLDER...]: docs/development/fuzzing.md describes it.
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildFuzzers, FUZZ_BUILD } from '../../harness/fuzz/build';
import { buildAll } from '../build/all';
import { announce, fail } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';

const [choice = 'all', seconds = '600', ...seedFolders] = process.argv.slice(2);
const cpuSeconds = Number(seconds);
if (!(cpuSeconds > 0)) fail(`The seconds must be a number above zero, not "${seconds}".`);

installSystemPackages('build', 'fuzz');
buildAll({ strict: true });
// The seeds come from the engine, so this has to wait for the build.
const { runFuzzer, TARGETS } = await import('../../harness/fuzz/run');
const targets = TARGETS.filter((target) => choice === 'all' || choice === target);
if (targets.length === 0) fail(`There is no target "${choice}". The choices are: all ${TARGETS.join(' ')}`);
announce('Building the fuzzers');
await buildFuzzers();

const figures: string[] = [];
for (const target of targets) {
  announce(`Fuzzing ${target} for ${cpuSeconds} s of processor time`);
  const corpus = join(FUZZ_BUILD, 'corpus', target);
  mkdirSync(corpus, { recursive: true });
  const folders = seedFolders.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
  const { passed, executions, covered, counters } = await runFuzzer(target, {
    args: ['-timeout=30', '-entropic_scale_per_exec_time=1', corpus, ...folders],
    cpuSeconds,
    onOutput: (text) => process.stderr.write(text),
  });
  if (!passed) fail(`Fuzzing ${target} failed. The cause is above, and the input is in build/fuzz/finds.`);
  figures.push(`${target}: ${executions} inputs, ${covered} of ${counters} counters reached, no finding`);
}
console.log(`\n${figures.join('\n')}`);

// Runs one fuzzer, and reads its figures.
import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cpuTicksOf, TICKS_PER_SECOND } from '../processes';
import { FUZZ_BUILD, NODE_TARGETS } from './build';
import { SEEDS } from './seeds';

export type Target = keyof typeof SEEDS;
export const TARGETS = Object.keys(SEEDS) as Target[];

/** A whole bank must fit where one can be read. */
const LONGEST_INPUT_BYTES = { sysex: 60_000, state: 16_000, editor: 8_000, files: 60_000, tuning: 40_000 };

export interface Options {
  /** For libFuzzer: flags, and the folders of a corpus. */
  args: string[];
  /** Ends the run when it has had this much of a processor, however busy the machine is. */
  cpuSeconds?: number;
  /** A fault to plant, for testing the oracle. */
  fault?: string;
  onOutput?: (text: string) => void;
}

export interface Outcome {
  passed: boolean;
  log: string;
  executions: number;
  /** The counters that were reached, and all that there are. */
  covered: number;
  counters: number;
}

const seedFlags: Partial<Record<Target, string>> = {};

/** libFuzzer reads a folder in the file system's order, which would make a seeded run differ between machines. */
function writeSeeds(target: Target): string {
  mkdirSync(join(FUZZ_BUILD, 'seeds'), { recursive: true });
  const names = SEEDS[target]().map((seed, index) => {
    const name = join('seeds', `${target}-${index}`);
    writeFileSync(join(FUZZ_BUILD, name), seed);
    return name;
  });
  return `-seed_inputs=${names.join(',')}`;
}

function stopAfter(fuzzer: ChildProcess, cpuSeconds: number): void {
  const timer = setInterval(() => {
    if (cpuTicksOf(fuzzer.pid!) >= cpuSeconds * TICKS_PER_SECOND) fuzzer.kill('SIGUSR2');
  }, 1000);
  fuzzer.on('exit', () => clearInterval(timer));
}

export async function runFuzzer(target: Target, { args, cpuSeconds, fault, onOutput }: Options): Promise<Outcome> {
  const [program, ...script] = target in NODE_TARGETS ? [process.execPath, `${target}.mjs`] : [`./${target}`];
  mkdirSync(join(FUZZ_BUILD, 'finds'), { recursive: true });
  const flags = [
    (seedFlags[target] ??= writeSeeds(target)),
    `-max_len=${LONGEST_INPUT_BYTES[target]}`,
    `-artifact_prefix=${join(FUZZ_BUILD, 'finds', target)}-`,
    '-malloc_limit_mb=64',
    '-rss_limit_mb=1024',
    '-reload=0',
    '-print_funcs=0',
    '-print_final_stats=1',
  ];
  // The leak check needs ptrace, which containers often forbid; a leak still ends at the limit on memory.
  // large-blocks.cpp gives all blocks back through `free`.
  // Looking up the names in a stack takes seconds, which a planted fault is not worth.
  const sanitizer = `detect_leaks=0:alloc_dealloc_mismatch=0:quarantine_size_mb=32:symbolize=${Number(!fault)}`;
  const env = { ...process.env, ASAN_OPTIONS: sanitizer, FOLDLINE_FUZZ_FAULT: fault };
  const fuzzer = spawn(program, [...script, ...flags, ...args], {
    cwd: FUZZ_BUILD,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (cpuSeconds) stopAfter(fuzzer, cpuSeconds);
  let log = '';
  fuzzer.stderr.setEncoding('utf8').on('data', (text: string) => {
    log += text;
    onOutput?.(text);
  });
  const status = await new Promise((resolve, reject) => fuzzer.on('close', resolve).on('error', reject));
  const last = (pattern: RegExp): number => Number([...log.matchAll(pattern)].at(-1)?.[1] ?? 0);
  return {
    passed: status === 0,
    log,
    executions: last(/number_of_executed_units: (\d+)/g),
    covered: last(/ cov: (\d+)/g),
    counters: last(/\((\d+) inline 8-bit counters/g),
  };
}

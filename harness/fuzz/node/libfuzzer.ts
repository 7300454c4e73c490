// Runs a TypeScript target under libFuzzer (../native/node-addon.cpp), guided by Istanbul's counters.
import { createRequire } from 'node:module';
import { seeded, type Dice } from '../../seeded';

interface Addon {
  /** `flags` is the command line, with a zero after each word. Ends the process. */
  run(
    flags: Uint8Array,
    counters: Uint8Array,
    testOne: (input: Buffer) => void,
    mutate: (input: Buffer, seed: number) => Uint8Array,
  ): never;
  /** Returns the new length. */
  mutateInBuffer(buffer: Uint8Array, usedBytes: number): number;
}

/** For statements, and for each arm of a branch. */
interface FileCoverage {
  s: Record<number, number>;
  b: Record<number, number[]>;
}

const addon: Addon = createRequire(import.meta.url)('./libfuzzer.node');

/** One of libFuzzer's own mutations. */
export function mutateFreely(bytes: Uint8Array): Uint8Array {
  const buffer = new Uint8Array(bytes.length + 64);
  buffer.set(bytes);
  return buffer.subarray(0, addon.mutateInBuffer(buffer, bytes.length));
}

export function pick<T>(choices: readonly T[], dice: Dice): T {
  return choices[dice(choices.length)];
}

function reported<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    console.error('FINDING:', error);
    throw error;
  }
}

export function fuzz(
  testOne: (input: Uint8Array) => void,
  mutate: (input: Uint8Array, dice: Dice) => Uint8Array,
): never {
  const files = Object.values((globalThis as unknown as { __coverage__: Record<string, FileCoverage> }).__coverage__);
  const groups = files
    .flatMap(({ s, b }) => [s, ...Object.values(b)])
    .map((counts) => ({ counts, length: Object.keys(counts).length }));
  const counters = new Uint8Array(groups.reduce((sum, { length }) => sum + length, 0));
  const takeCounts = (): void => {
    let at = 0;
    for (const { counts, length } of groups) {
      for (let i = 0; i < length; counts[i++] = 0) counters[at++] = Math.min(counts[i], 255);
    }
  };
  // Node needs SIGSEGV for the Wasm's traps.
  const words = [...process.argv.slice(1), '-handle_segv=0'];
  // libFuzzer discards the counts of a first run on nothing, so what ran while the modules loaded is added to the next.
  let hasRun = false;
  return addon.run(
    Buffer.from(words.map((word) => `${word}\0`).join('')),
    counters,
    (input) => {
      reported(() => testOne(new Uint8Array(input)));
      if (hasRun) takeCounts();
      hasRun = true;
    },
    (input, seed) => reported(() => mutate(new Uint8Array(input), seeded(seed))),
  );
}

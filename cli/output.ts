// Output files appear whole or not at all, and never in place of an input.
import { randomUUID } from 'node:crypto';
import { realpathSync, rmSync, statSync, type Stats } from 'node:fs';
import { open, rename, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../lib/input-error';
import { explained } from './input';

type Fill = (file: FileHandle) => Promise<void>;

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function checkTarget(path: string, existing: Stats, inputs: readonly string[]): void {
  if (!existing.isFile()) throw new InputError(`Cannot write ${path}: it is not an ordinary file.`);
  const isInput = inputs.some((input) => {
    const stats = statSync(input, { throwIfNoEntry: false });
    return stats?.dev === existing.dev && stats.ino === existing.ino;
  });
  if (isInput) throw new InputError(`${path} is also an input, and will not be overwritten. Choose another name.`);
}

async function replaceFile(target: string, mode: number | undefined, fill: Fill): Promise<void> {
  const draft = join(dirname(target), `.foldline-${randomUUID()}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, abandon);
  try {
    const file = await open(draft, 'wx+', mode);
    try {
      await fill(file);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, abandon);
    rmSync(draft, { force: true });
  }
}

/** `fill` writes a draft beside `path`, which then takes its place. */
export async function writeOutput(path: string, inputs: readonly string[], fill: Fill): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) checkTarget(path, existing, inputs);
    await replaceFile(existing ? realpathSync(path) : path, existing?.mode, fill);
  } catch (error) {
    throw explained(error, `Cannot write ${path}`);
  }
}

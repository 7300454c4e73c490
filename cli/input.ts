import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { readCalibration } from '../lib/calibration/file';
import type { Calibration } from '../lib/calibration/record';
import { engineModule } from '../lib/engine/node';
import { readSounds, type Contents } from '../lib/files';
import { checkFileSize, MAX_FILE_BYTES } from '../lib/files/limits';
import { InputError, within } from '../lib/input-error';
import { reportAll } from './report';

/** Turns a failed system call into a plain message, and leaves any other error as it is. */
export function explained(error: unknown, action: string): unknown {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return cause ? new InputError(`${action}: ${cause}.`) : error;
}

/** Pipes and devices have no size, so the limit also holds while reading. */
function readLimited(descriptor: number): Uint8Array {
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) throw new InputError('It is a folder, not a file.');
  checkFileSize(stats.size);
  const bytes = new Uint8Array(MAX_FILE_BYTES + 1);
  let length = 0;
  for (let count; (count = readSync(descriptor, bytes, length, bytes.length - length, null)) > 0;) {
    checkFileSize((length += count));
  }
  return bytes.slice(0, length);
}

export function readInput(path: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    const opened = (descriptor = openSync(path, 'r'));
    return within(path, () => readLimited(opened));
  } catch (error) {
    throw explained(error, `Cannot read ${path}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readCalibrationFile(path: string): Calibration {
  const bytes = readInput(path);
  return within(path, () => readCalibration(bytes));
}

export function readSoundFile(path: string, bytes = readInput(path)): Contents {
  return within(path, () => readSounds(bytes, engineModule));
}

export function reportContents(path: string, { warnings, notes }: Contents): void {
  reportAll('note', notes, path);
  reportAll('warning', warnings, path);
}

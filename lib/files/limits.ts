// What one file may cost, so that none can stall the editor or exhaust its memory.
import { SLOT_COUNT } from '../../dsp/state/layout';
import { InputError } from '../input-error';

export const MAX_FILE_BYTES = 16 << 20;
export const MAX_UNPACKED_BYTES = 64 << 20;
const MAX_ENTRIES = 20_000;
/** More than the largest file can hold of the smallest dumps. */
const MAX_MESSAGES = 100_000;
/** Converting takes a few milliseconds a voice. */
export const MAX_CZ_VOICES = 16 * SLOT_COUNT;

/** Refuses the whole file, where any other fault in an archive costs only one entry. */
export class TooLargeError extends InputError {}

/** What is left. An archive shares it with all that lies within it. */
export interface Budget {
  bytes: number;
  entries: number;
  messages: number;
  czVoices: number;
}

const EXCESSES = {
  bytes: `The archive unpacks to more than ${MAX_UNPACKED_BYTES >> 20} MB`,
  entries: `The archive has more than ${MAX_ENTRIES} entries`,
  messages: `The file holds more than ${MAX_MESSAGES} messages, sounds or settings`,
};

export function fullBudget(): Budget {
  return { bytes: MAX_UNPACKED_BYTES, entries: MAX_ENTRIES, messages: MAX_MESSAGES, czVoices: MAX_CZ_VOICES };
}

/** Refuses the file unless that much is left. */
export function checkRoom(budget: Budget, what: keyof typeof EXCESSES, amount: number): void {
  if (amount > budget[what]) throw new TooLargeError(`${EXCESSES[what]}, so it was not read.`);
}

export function spend(budget: Budget, what: keyof typeof EXCESSES, amount = 1): void {
  checkRoom(budget, what, amount);
  budget[what] -= amount;
}

/** Call it with a file's size before reading the file. */
export function checkFileSize(byteCount: number): void {
  if (byteCount > MAX_FILE_BYTES) {
    throw new TooLargeError(`The file is larger than ${MAX_FILE_BYTES >> 20} MB, so it was not read.`);
  }
}

import { InputError } from '../input-error';

export const MAX_FILE_BYTES = 16 << 20;
export const MAX_UNPACKED_BYTES = 64 << 20;

/** Refuses the whole file, where any other fault in an archive costs only one entry. */
export class TooLargeError extends InputError {}

/** Call it with a file's size before reading the file. */
export function checkFileSize(byteCount: number): void {
  if (byteCount > MAX_FILE_BYTES) {
    throw new TooLargeError(`The file is larger than ${MAX_FILE_BYTES >> 20} MB, so it was not read.`);
  }
}

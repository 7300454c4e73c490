// Reads the files that a page was given by a drop or a picker.
import { checkFileSize } from '../../lib/files';
import { InputError } from '../../lib/input-error';
import type { NamedBytes } from '../bridge/bridge';

/** A file that cannot be read is reported, and the others are still returned. */
export async function readFiles(files: readonly File[], onError: (message: string) => void): Promise<NamedBytes[]> {
  const read: NamedBytes[] = [];
  for (const file of files) {
    try {
      checkFileSize(file.size);
      read.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      onError(
        `${file.name}: ${error instanceof InputError ? error.message : 'It cannot be read. It may be a folder.'}`,
      );
    }
  }
  return read;
}

// Opening and saving files, as a page can.
import type { NamedBytes } from '../bridge';
import { readFiles } from '../../library/import/incoming';

/** Long enough for a browser that asks where to save before it reads the data. */
const DOWNLOAD_LIFE_MS = 10 * 60 * 1000;

/** The picker has no filter, because sound files are known by content and carry all kinds of extension. */
export function pickFiles(onError: (message: string) => void): Promise<NamedBytes[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => resolve(readFiles(Array.from(input.files ?? []), onError));
    input.oncancel = () => resolve([]);
    input.click();
  });
}

/** The browser chooses or asks for the place, and never overwrites a file unasked. */
export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

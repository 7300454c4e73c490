// The built browser version: reading it, and writing a copy.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../lib/input-error';
import { explained } from './input';
import { writeOutput } from './output';

/** Contents by file name. The folder is flat. */
export type WebFiles = ReadonlyMap<string, Buffer>;

export const INDEX = 'index.html';
const OUR_TITLE = '<title>Foldline</title>';
/** Beside the bundled command line, or in dist/ when this file runs as source. */
const PLACES = ['./web/', '../dist/web/'];

export function readWebFolder(): WebFiles {
  const folder = PLACES.map((place) => fileURLToPath(new URL(place, import.meta.url))).find((path) =>
    existsSync(path + INDEX),
  );
  if (!folder) throw new InputError('dist/web is missing. Build it with "npm run build:ui".');
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return new Map(entries.map(({ name }) => [name, readFileSync(folder + name)]));
}

/** Replaces an earlier copy, but nobody else's files. */
export async function writeWebFolder(files: WebFiles, folder: string): Promise<void> {
  try {
    mkdirSync(folder, { recursive: true });
    const index = join(folder, INDEX);
    const isOurs = existsSync(index) && readFileSync(index, 'utf8').includes(OUR_TITLE);
    const taken = [...files.keys()].find((name) => existsSync(join(folder, name)));
    if (taken && !isOurs)
      throw new InputError(`${join(folder, taken)} exists and is not Foldline's. Choose another folder.`);
  } catch (error) {
    throw explained(error, `Cannot write to ${folder}`);
  }
  for (const [name, bytes] of files) await writeOutput(join(folder, name), [], (file) => file.writeFile(bytes));
}

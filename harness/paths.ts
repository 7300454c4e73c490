import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** FOLDLINE_BUILD runs the same tests on another build, such as one with a sanitizer. */
export const BUILD = resolve(ROOT, process.env.FOLDLINE_BUILD ?? 'build');
export const CLAP_PATH = join(BUILD, 'Foldline.clap');
export const VST3_PATH = join(BUILD, 'Foldline.vst3');
export const DRIVER_PATH = join(BUILD, 'foldline-driver');
export const CLI_PATH = join(ROOT, 'dist', 'foldline.js');

/** Recordings and dumps of real instruments. They are not ours to ship, so tests skip where they are absent. */
export const DATA = resolve(ROOT, '../shared/data');
export const BANKS = join(DATA, 'vz-banks');
export const RECORDINGS = join(DATA, 'recordings');
export const FACTORY_BANK = join(BANKS, 'VZ-factory-reconstructed.syx');

/** Options for `test` or `describe` that skip it, saying why, unless `path` exists. */
export function needs(path: string): { skip: string | false } {
  return { skip: !existsSync(path) && `${path} is absent` };
}

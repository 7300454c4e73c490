import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const PLUGINS = [
  { name: 'Foldline.clap', folder: '.clap' },
  { name: 'Foldline.vst3', folder: '.vst3' },
];

/** Copies the built plugins to the user's plugin folders, and returns where they are. */
export function installPlugins(buildFolder: string, home = homedir()): string[] {
  return PLUGINS.map(({ name, folder }) => {
    mkdirSync(join(home, folder), { recursive: true });
    // Writing over a library would crash a host that has it loaded, so a new copy takes the old one's place.
    const staging = mkdtempSync(join(home, folder, '.foldline-'));
    const target = join(home, folder, name);
    try {
      cpSync(join(buildFolder, name), join(staging, name), { recursive: true, preserveTimestamps: true });
      rmSync(target, { recursive: true, force: true });
      renameSync(join(staging, name), target);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
    return target;
  });
}

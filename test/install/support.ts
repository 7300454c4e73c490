// A made-up user, whose folders all have spaces in their names, and who has nothing of the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { machine, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { assertSameSound } from '../plugin/fixtures';
import { Driver } from '../../harness/plugin/driver';
import { FORMATS, noteEvents, play } from '../../harness/plugin/plugin';

const sandbox = mkdtempSync(join(tmpdir(), 'foldline install '));
afterAll(() => rmSync(sandbox, { recursive: true, force: true }));

/** Where the two libraries lie, in an archive and in a home folder. */
export const PACKED = { clap: 'Foldline.clap', vst3: `Foldline.vst3/Contents/${machine()}-linux/Foldline.so` };
export const INSTALLED = { clap: `.clap/${PACKED.clap}`, vst3: `.vst3/${PACKED.vst3}` };

export const newFolder = (name) => mkdtempSync(join(sandbox, `${name} `));

export function put(path, contents, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents, { mode });
}

/** A folder for PATH that has only these of the system's programs. */
export function folderOfPrograms(names) {
  const folder = newFolder('programs');
  for (const name of names) {
    const places = process.env.PATH.split(delimiter).map((place) => join(place, name));
    symlinkSync(places.find(existsSync), join(folder, name));
  }
  return folder;
}

export function attempt([program, ...args], env, cwd = sandbox) {
  const result = spawnSync(program, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 });
  assert.ifError(result.error);
  return result;
}

export function succeed(command, env, cwd = sandbox) {
  const { status, stdout, stderr } = attempt(command, env, cwd);
  assert.equal(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** The hash of each file, by its path in the folder. */
export function filesIn(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => lstatSync(join(folder, path)).isFile())
      .sort()
      .map((path) => [
        path,
        createHash('sha256')
          .update(readFileSync(join(folder, path)))
          .digest('hex'),
      ]),
  );
}

/** Both libraries sound as the checkout's do, in a new host process. */
export function assertPluginsPlay(folder, places) {
  const driver = new Driver();
  const take = { frames: 6000, events: noteEvents(60, 0, 4000) };
  try {
    for (const format of FORMATS) {
      const { left } = play({ format, ...take, path: join(folder, places[format]), driver });
      assertSameSound(left, play({ format, ...take }).left, format);
    }
  } finally {
    driver.stop();
  }
}

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import wavefile from 'wavefile';
import { CLI_PATH } from '../../harness/paths';

export const folder = mkdtempSync(join(tmpdir(), 'foldline-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const put = (name, bytes) => writeFileSync(join(folder, name), bytes);
export const get = (name) => new Uint8Array(readFileSync(join(folder, name)));
const spawn = (args) => spawnSync(process.execPath, [CLI_PATH, ...args], { cwd: folder, encoding: 'utf8' });

export function run(...args) {
  const result = spawn(args);
  assert.equal(result.status, 0, result.stderr);
  return result;
}

export function fails(pattern, ...args) {
  const { status, stdout, stderr } = spawn(args);
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, pattern);
  assert.doesNotMatch(stderr, /^\s+at |itself failed/m);
}

export function render(...args) {
  const { stderr } = run('render', '--out', 'out.wav', ...args);
  const wav = new wavefile.WaveFile(get('out.wav'));
  const [left, right] = wav.getSamples(false, Float32Array);
  return { left, right, wav, stderr };
}

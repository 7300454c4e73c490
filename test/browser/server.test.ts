import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, test } from 'vitest';
import { FOLDLINE, startServer } from '../support/browser';
import { ROOT } from '../../harness/paths';

const WEB = join(ROOT, 'dist', 'web');
const scratch = mkdtempSync(join(tmpdir(), 'foldline-play-'));
let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => {
  server.stop();
  rmSync(scratch, { recursive: true });
});

/** Sends the path as it is written, where fetch would tidy it. */
async function ask(path, options = {}) {
  const [response] = await once(request(server.url, { path, agent: false, ...options }).end(), 'response');
  return { status: response.statusCode, type: response.headers['content-type'], body: await buffer(response) };
}

function play(...args) {
  return spawnSync(process.execPath, [...FOLDLINE, 'play', ...args], { cwd: ROOT, encoding: 'utf8', timeout: 120_000 });
}

test('serves the built folder, with the types that browsers insist on', async () => {
  assert.deepEqual((await ask('/')).body, readFileSync(join(WEB, 'index.html')));
  for (const name of readdirSync(WEB)) assert.deepEqual((await ask(`/${name}?1`)).body, readFileSync(join(WEB, name)));
  assert.match((await ask('/worklet.js')).type, /^text\/javascript/);
  assert.match((await ask('/editor.css')).type, /^text\/css/);
});

test('listens on loopback only', { skip: process.platform !== 'linux' }, () => {
  const port = Number(new URL(server.url).port).toString(16).toUpperCase().padStart(4, '0');
  const listening = [...readFileSync('/proc/net/tcp', 'utf8').matchAll(new RegExp(`(\\w+):${port} \\w+:0000 0A`, 'g'))];
  assert.deepEqual(
    listening.map((match) => match[1]),
    ['0100007F'],
  );
});

test('answers only to the names of this computer', async () => {
  const { port } = new URL(server.url);
  assert.equal((await ask('/', { headers: { host: `localhost:${port}` } })).status, 200);
  for (const host of ['other.example', `localhost.example:${port}`, `127.0.0.1.example:${port}`]) {
    assert.equal((await ask('/', { headers: { host } })).status, 403, host);
  }
});

test('serves nothing outside the folder, and takes nothing in', async () => {
  for (const path of [
    '/../../package.json',
    '/../engine.wasm',
    '/%2e%2e/engine.wasm',
    '/..%2fengine.wasm',
    '/%',
    '//',
  ]) {
    assert.equal((await ask(path)).status, 404, path);
  }
  assert.equal((await ask('/index.html', { method: 'PUT' })).status, 405);
});

test('names a port that is busy or impossible', () => {
  const { port } = new URL(server.url);
  const busy = play('--port', port, '--no-open');
  assert.equal(busy.status, 1);
  assert.match(busy.stderr, new RegExp(`Port ${port} is in use.*--port`));
  assert.match(play('--port', '70000').stderr, /0 to 65535/);
});

test('--out writes the folder and renews it, but replaces no other page', () => {
  const folder = join(scratch, 'my site', 'synth');
  for (let run = 0; run < 2; run++) assert.equal(play('--out', folder).status, 0);
  assert.deepEqual(readdirSync(folder), readdirSync(WEB));
  assert.deepEqual(readFileSync(join(folder, 'engine.wasm')), readFileSync(join(ROOT, 'dist', 'engine.wasm')));

  writeFileSync(join(scratch, 'index.html'), 'mine');
  const refused = play('--out', scratch);
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /index\.html exists and is not Foldline's/);
  assert.equal(readFileSync(join(scratch, 'index.html'), 'utf8'), 'mine');
});

import assert from 'node:assert/strict';
import { test } from 'vitest';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { ROOT } from '../../harness/paths';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  }).outputFiles[0].text;

test('the engine runs with only the globals of an AudioWorklet', () => {
  const scope = { compiled: engineModule(), WebAssembly };
  runInNewContext(
    bundle(`
    import { Engine } from './lib/engine/engine';
    const engine = new Engine(compiled, 44100);
    engine.midi([0x90, 60, 100]);
    globalThis.result = [engine.render(128), engine.formatParam('voice1.m1.wave', 1), typeof TextDecoder].join();
  `),
    scope,
  );
  assert.equal(scope.result, 'true,SAW1,undefined');
});

test('files, songs and tunings bundle for a browser', () => {
  const code = bundle(['files', 'midi/song', 'tuning/tuning'].map((path) => `export * from './lib/${path}';`).join(''));
  assert.doesNotMatch(code, /["']node:|\bBuffer\./);
});

test('rendering removes the latency and keeps the tail', () => {
  const raw = createEngine();
  const latency = raw.exports.latencyFrames();
  const expected = [];
  for (let frame = 0; frame < 2000 + latency; frame++) {
    if (frame === 777) raw.midi([0x90, 60, 100]);
    raw.render(1);
    expected.push(raw.left[0]);
  }
  const { left } = renderEvents(createEngine(), noteEvents(60, 777, 4000), { frames: 4001, maxTailFrames: 960_000 });
  assert.deepEqual(Array.from(left.subarray(0, 2000)), expected.slice(latency));
  assert.ok(left.subarray(4001).some((sample) => Math.abs(sample) > 1e-3));
  assert.ok(left.length < 960_000 && left.at(-1) === 0);
});

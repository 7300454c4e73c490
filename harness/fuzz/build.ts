// Builds the fuzzers in build/fuzz, from a finished build of the plugins.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { JOBS } from '../../installer/cmake';
import { BUILD, ROOT } from '../paths';

export const FUZZ_BUILD = join(ROOT, 'build', 'fuzz');

/** The TypeScript targets, and the sources whose coverage guides each. */
export const NODE_TARGETS = { files: /^lib\/(files|cz|midi|text|bytes)/, tuning: /^lib\/(tuning|text)/ };

async function bundle(target: string, guiding: RegExp): Promise<void> {
  const instrumenter = createInstrumenter({
    esModules: true,
    parserPlugins: ['typescript'],
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
  });
  await build({
    entryPoints: [join(ROOT, 'harness/fuzz/node', `${target}.ts`)],
    outfile: join(FUZZ_BUILD, `${target}.mjs`),
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    plugins: [
      {
        name: 'counters',
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
            guiding.test(relative(ROOT, path))
              ? { contents: instrumenter.instrumentSync(readFileSync(path, 'utf8'), path), loader: 'ts' }
              : undefined,
          ),
      },
    ],
  });
}

export async function buildFuzzers(): Promise<void> {
  const cmake = (...args: string[]): unknown =>
    execFileSync('cmake', args, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const compilers = ['-DCMAKE_C_COMPILER=clang', '-DCMAKE_CXX_COMPILER=clang++'];
  cmake('-S', 'harness/fuzz/native', '-B', FUZZ_BUILD, ...compilers, `-DFOLDLINE_PLAIN_BUILD=${BUILD}`);
  cmake('--build', FUZZ_BUILD, '--parallel', String(JOBS));
  for (const [target, guiding] of Object.entries(NODE_TARGETS)) await bundle(target, guiding);
}

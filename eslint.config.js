import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/check/import-rules.js';

/** Lowest first: each may import only those before it. docs/development/architecture.md gives their jobs. */
const IMPORT_ORDER = {
  '.': ['package.json', 'dsp', 'lib', ['presets', 'installer'], ['ui', 'cli'], 'harness', 'scripts', 'bench', 'test'],
  dsp: [
    'protocol.ts',
    'base',
    'laws',
    'fields',
    'state',
    'params',
    'preset',
    'voice',
    'render',
    'patchboard',
    'effects',
    'play',
    'sysex',
    'output',
    'control',
    'index.ts',
  ],
};

export default defineConfig(
  { ignores: ['build/', 'dist/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['*/**/*.{ts,tsx,js}'],
    plugins: { imports },
    rules: { 'imports/one-way': ['error', IMPORT_ORDER], 'imports/no-circle': 'error' },
  },
  // In AssemblyScript a 64-bit literal is exact.
  { files: ['dsp/**'], rules: { 'no-loss-of-precision': 'off' } },
);

// Node only: finds and compiles the built engine.
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../input-error';
import { Engine } from './engine';

/** Beside the bundled command line, or in dist/ when this file runs as source. */
const PLACES = ['./engine.wasm', '../../dist/engine.wasm'];

let compiled: WebAssembly.Module | undefined;

export function engineModule(): WebAssembly.Module {
  if (!compiled) {
    const place = PLACES.map((path) => new URL(path, import.meta.url)).find(existsSync);
    if (!place) throw new InputError('dist/engine.wasm is missing. Build it with "npm run build:engine".');
    compiled = new WebAssembly.Module(readFileSync(place));
  }
  return compiled;
}

export function createEngine(sampleRate?: number): Engine {
  return new Engine(engineModule(), sampleRate);
}

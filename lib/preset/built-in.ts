// The built-in presets. scripts/build/engine.ts puts their files into the engine, where the plugins find them too.
import { inflateSync } from 'fflate';
import type { EngineSource } from '../engine/engine';
import { readPreset, type Preset } from './read';

/** A custom section of the Wasm: the files, with a zero after each, deflated. */
export const PRESET_SECTION = 'presets';

const lists = new WeakMap<WebAssembly.Module, Preset[]>();

function readAll(module: WebAssembly.Module): Preset[] {
  const files = inflateSync(new Uint8Array(WebAssembly.Module.customSections(module, PRESET_SECTION)[0]));
  const presets: Preset[] = [];
  for (let at = 0, end; (end = files.indexOf(0, at)) >= 0; at = end + 1) {
    presets.push(readPreset(files.slice(at, end), () => module));
  }
  return presets;
}

/** They need nothing from memory, and play by the instrument's own tuning, calibration and settings. */
export function builtInPresets(source: EngineSource): readonly Preset[] {
  const module = source();
  const presets = lists.get(module) ?? readAll(module);
  lists.set(module, presets);
  return presets;
}

// The shim has to be imported before the loader.
import { removeWorkletShim } from './worklet-shim';
import { instantiateSync } from '@assemblyscript/loader';
import type { EngineExports } from './exports';

removeWorkletShim();

export function instantiate(module: WebAssembly.Module): EngineExports {
  return instantiateSync<EngineExports>(module).exports as EngineExports;
}

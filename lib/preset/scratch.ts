// An engine to try things on. It is shared, because one takes milliseconds and megabytes to make.
import { Engine } from '../engine/engine';
import { newImage } from '../files/memory';

const engines = new WeakMap<WebAssembly.Module, Engine>();

/** In the state of a new instance, or of `image`. It lasts until the next call. */
export function scratchEngine(module: WebAssembly.Module, image = newImage(module)): Engine {
  const engine = engines.get(module) ?? new Engine(module);
  engines.set(module, engine);
  if (image !== engine.image) engine.replaceImage(image);
  return engine;
}

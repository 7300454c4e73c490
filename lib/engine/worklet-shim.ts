// The loader makes a TextDecoder as it is imported, and an AudioWorklet has none. It only uses it for AssemblyScript
// strings, which never cross the engine's boundary, so an empty class can stand in during that import.

const isMissing = !('TextDecoder' in globalThis);
if (isMissing) Reflect.set(globalThis, 'TextDecoder', class {});

export function removeWorkletShim(): void {
  if (isMissing) Reflect.deleteProperty(globalThis, 'TextDecoder');
}

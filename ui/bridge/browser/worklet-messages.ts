// What the page and the AudioWorklet say to each other. The worklet answers with nothing but the monitor.

export const PROCESSOR_NAME = 'foldline';

export interface WorkletOptions {
  /** As bytes, because not every browser lets a compiled module into a worklet. */
  wasm: ArrayBuffer;
  image: Uint8Array;
}

export type WorkletInput =
  /** A channel message, packed into one number so that playing leaves no garbage on the audio thread. */
  number | { param: number; value: number } | { command: Uint8Array } | { sysex: Uint8Array };

export function packMidi(message: ArrayLike<number>): number {
  return (message[0] << 16) | ((message[1] ?? 0) << 8) | (message[2] ?? 0);
}

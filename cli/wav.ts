// Writes stereo 32-bit float WAV piece by piece, so that a long song need not fit in memory.
import type { FileHandle } from 'node:fs/promises';
import wavefile from 'wavefile';
import type { Stereo } from '../lib/engine/render';

const CHANNELS = 2;
const FRAME_BYTES = CHANNELS * Float32Array.BYTES_PER_ELEMENT;
const BUFFER_FRAMES = 1 << 15;
/** A WAV file's sizes have 32 bits. */
export const MAX_WAV_FRAMES = Math.floor((2 ** 32 - 1024) / FRAME_BYTES);

/** The header of an empty file, which ends with the size of the data, corrected for `frames`. */
function header(sampleRate: number, frames: number): Buffer {
  const empty = new wavefile.WaveFile();
  // The format has whole rates only.
  empty.fromScratch(CHANNELS, Math.round(sampleRate), '32f', []);
  const bytes = Buffer.from(empty.toBuffer());
  bytes.writeUInt32LE(bytes.length - 8 + frames * FRAME_BYTES, 4);
  bytes.writeUInt32LE(frames * FRAME_BYTES, bytes.length - 4);
  return bytes;
}

/** Returns the peak. */
export async function writeWav(file: FileHandle, sampleRate: number, blocks: Iterable<Stereo>): Promise<number> {
  const samples = new Float32Array(BUFFER_FRAMES * CHANNELS);
  let filled = 0;
  let frames = 0;
  let peak = 0;
  const flush = async (): Promise<void> => {
    await file.writeFile(new Uint8Array(samples.buffer, 0, filled * Float32Array.BYTES_PER_ELEMENT));
    filled = 0;
  };
  await file.writeFile(header(sampleRate, 0));
  for (const { left, right } of blocks) {
    for (let i = 0; i < left.length; i++) {
      samples[filled++] = left[i];
      samples[filled++] = right[i];
      peak = Math.max(peak, Math.abs(left[i]), Math.abs(right[i]));
      if (filled === samples.length) await flush();
    }
    frames += left.length;
  }
  await flush();
  const finished = header(sampleRate, frames);
  await file.write(finished, 0, finished.length, 0);
  return peak;
}

/** Multiplies the samples that `writeWav` wrote. */
export async function scaleWav(file: FileHandle, gain: number): Promise<void> {
  const samples = new Float32Array(BUFFER_FRAMES * CHANNELS);
  const bytes = new Uint8Array(samples.buffer);
  for (let at = header(1, 0).length; ;) {
    const { bytesRead } = await file.read(bytes, 0, bytes.length, at);
    if (bytesRead === 0) return;
    for (let i = 0; i < samples.length; i++) samples[i] *= gain;
    at += (await file.write(bytes, 0, bytesRead, at)).bytesWritten;
  }
}

// A WAV file as a recorder wrote it.
import wavefile from 'wavefile';
import { asciiBytes, findBytes } from '../bytes';
import { InputError } from '../input-error';
import { cheapest, indices } from './numbers';
import type { Signal } from './signal';

export interface Recording extends Signal {
  warnings: string[];
}

interface Format {
  audioFormat: number;
  subformat: number[];
  numChannels: number;
  sampleRate: number;
  blockAlign: number;
}

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
const LOWEST_RATE = 8000;
const CHUNK_HEADER_BYTES = 8;
const CLIPPED_SHARE = 1e-3;

/** Call it with a file's size before reading the file. */
export function checkRecordingSize(byteCount: number): void {
  if (byteCount > 1 << 30) throw new InputError('It is larger than 1 GB. Cut it down to the part that matters.');
}

/** wavefile's own decoding takes extensible floats for integers, and is slow for a recording of minutes. */
function decoder(view: DataView, code: number, size: number, isLittle: boolean): (at: number) => number {
  if (code === FLOAT && size === 4) return (at) => view.getFloat32(at, isLittle);
  if (code === FLOAT && size === 8) return (at) => view.getFloat64(at, isLittle);
  if (code === PCM && size === 1) return (at) => view.getUint8(at) / 128 - 1;
  if (code === PCM && size === 2) return (at) => view.getInt16(at, isLittle) / 2 ** 15;
  if (code === PCM && size === 4) return (at) => view.getInt32(at, isLittle) / 2 ** 31;
  if (code === PCM && size === 3) {
    return (at) =>
      (view.getInt16(isLittle ? at + 1 : at, isLittle) * 256 + view.getUint8(isLittle ? at : at + 2)) / 2 ** 23;
  }
  throw new InputError('Its samples are compressed or of an unusual size. Save it as PCM or float.');
}

/** A recorder that is switched off early leaves the size of the data at 0. */
function withDataSize(bytes: Uint8Array): Uint8Array {
  const at = findBytes(bytes.subarray(0, 1 << 16), asciiBytes('data\0\0\0\0'));
  if (at < 0) return bytes;
  const mended = Uint8Array.from(bytes);
  new DataView(mended.buffer).setUint32(at + 4, bytes.length - at - CHUNK_HEADER_BYTES, true);
  return mended;
}

function parse(bytes: Uint8Array): wavefile.WaveFile {
  try {
    return new wavefile.WaveFile(withDataSize(bytes));
  } catch (error) {
    throw new InputError(`It is not a WAV file that can be read: ${(error as Error).message}`);
  }
}

/** Takes the channel that varies most. A sum could cancel, since a VZ's two outputs differ in phase. */
export function readRecording(bytes: Uint8Array): Recording {
  const wav = parse(bytes);
  const { audioFormat, subformat, numChannels, sampleRate: rate, blockAlign } = wav.fmt as Format;
  const data = (wav.data as { samples: Uint8Array }).samples;
  const size = blockAlign / numChannels;
  const code = audioFormat === EXTENSIBLE ? subformat[0] & 0xffff : audioFormat;
  const decode = decoder(new DataView(data.buffer, data.byteOffset, data.length), code, size, wav.container !== 'RIFX');
  const frames = Math.floor(data.length / blockAlign);
  if (rate < LOWEST_RATE)
    throw new InputError(`Its sample rate is ${rate} Hz, and at least ${LOWEST_RATE} Hz are needed.`);

  const channels = indices(numChannels).map((channel) => {
    let [total, squares, clipped] = [0, 0, 0];
    for (let frame = 0; frame < frames; frame++) {
      const sample = decode(frame * blockAlign + channel * size);
      total += sample;
      squares += sample * sample;
      if (Math.abs(Math.abs(sample) - 1) < 1e-4) clipped++;
    }
    return { channel, offset: total / frames, power: squares / frames - (total / frames) ** 2, clipped };
  });
  const { channel, offset, power, clipped } = cheapest(channels, (it) => -it.power);
  if (frames > 0 && !Number.isFinite(power)) throw new InputError('It holds samples that are not numbers.');
  if (!(power > 1e-14)) throw new InputError('It is silent.');
  const samples = new Float32Array(frames);
  for (let frame = 0; frame < frames; frame++) samples[frame] = decode(frame * blockAlign + channel * size) - offset;
  const warnings =
    clipped > CLIPPED_SHARE * frames ? ['The recording is clipped, which spoils the result. Record lower.'] : [];
  return { samples, rate, warnings };
}

// Plays a voice unheard, to tell how loud it is, what pitch it has and when it ends.
import { Quality } from '../../dsp/protocol';
import { CALIBRATION_AT, CALIBRATION_BYTES, editBufferAt } from '../../dsp/state/layout';
import { roughPitch, type Pitch } from '../analysis/pitch';
import { meanSquare, powerDb } from '../analysis/signal';
import { Engine } from '../engine/engine';

const RATE = 16000;
const WINDOW_FRAMES = RATE / 4;
const HOLD_SECONDS = 1.5;
/** For a voice that is still swelling. */
const LONGEST_HOLD_SECONDS = 6;
const SWELLING_DB = 1;
export const LONGEST_TAIL_SECONDS = 10;
export const SILENCE_DB = -70;

export interface Audition {
  /** Of the loudest quarter of a second, in dB from full scale. */
  levelDb: number;
  /** During that. */
  pitch: Pitch;
  /** From the key's release to silence, up to the longest. */
  tailSeconds: number;
}

const benches = new WeakMap<WebAssembly.Module, Engine>();

/** A spare engine that plays one voice dry, under the laws of `source`. It lasts until the next call. */
export function benchLike(source: Engine): Engine {
  const bench = benches.get(source.module) ?? new Engine(source.module, RATE);
  benches.set(source.module, bench);
  bench.writeImage(CALIBRATION_AT, source.readImage(CALIBRATION_AT, CALIBRATION_BYTES));
  bench.setParam('settings.phaseModulation', source.getParam('settings.phaseModulation'));
  bench.setParam('settings.quality', Quality.Draft);
  return bench;
}

function nextWindow(bench: Engine): { samples: Float32Array; isSounding: boolean } {
  const samples = new Float32Array(WINDOW_FRAMES);
  let isSounding = true;
  for (let at = 0; at < WINDOW_FRAMES; at += bench.left.length) {
    const frames = Math.min(bench.left.length, WINDOW_FRAMES - at);
    isSounding = bench.render(frames);
    samples.set(bench.left.subarray(0, frames), at);
  }
  return { samples, isSounding };
}

export function audition(bench: Engine, record: Uint8Array, key: number): Audition {
  bench.writeImage(editBufferAt(0), record);
  bench.exports.reset();
  bench.midi([0x90, key, 100]);
  let loudest = { levelDb: -Infinity, samples: new Float32Array(WINDOW_FRAMES) as Float32Array };
  for (let seconds = 0, isSwelling = true; seconds < (isSwelling ? LONGEST_HOLD_SECONDS : HOLD_SECONDS);) {
    const { samples } = nextWindow(bench);
    const levelDb = powerDb(meanSquare({ samples, rate: RATE }));
    isSwelling = levelDb > loudest.levelDb + SWELLING_DB || loudest.levelDb < SILENCE_DB;
    if (levelDb > loudest.levelDb) loudest = { levelDb, samples };
    seconds += WINDOW_FRAMES / RATE;
  }
  bench.midi([0x80, key, 0]);
  let tailSeconds = 0;
  while (tailSeconds < LONGEST_TAIL_SECONDS && nextWindow(bench).isSounding) tailSeconds += WINDOW_FRAMES / RATE;
  bench.exports.reset();
  return { levelDb: loudest.levelDb, pitch: roughPitch({ samples: loudest.samples, rate: RATE }), tailSeconds };
}

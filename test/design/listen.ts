// Plays one voice in the engine, and measures it.
import { editBufferAt } from '../../dsp/state/layout';
import { meanSquare, powerDb, powerSpectrum } from '../../lib/analysis/signal';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { builtInBank } from '../../lib/files';

export const RATE = 48000;
export const BUILT_IN = builtInBank(engineModule()).voice as Uint8Array[];
const engine = createEngine();

export function listen(voice: Uint8Array, { key = 60, seconds = 0.7, tailSeconds = 0, bright = 0, events = [] } = {}) {
  engine.writeImage(editBufferAt(0), voice);
  engine.setParam('brightness', bright);
  engine.exports.reset();
  const frames = seconds * RATE;
  const options = { frames: frames + 1, maxTailFrames: tailSeconds * RATE };
  return { samples: renderEvents(engine, [...noteEvents(key, 0, frames), ...events], options).left, rate: RATE };
}

export const levelDb = (signal) => powerDb(meanSquare(signal));

/** The root mean square frequency of what is audible, in octaves. */
export function brightnessOctaves({ samples, rate }) {
  const size = 2048;
  const sums = new Float64Array(size * 4);
  let binHz = 0;
  for (let at = 0; at + size <= samples.length; at += size) {
    const spectrum = powerSpectrum({ samples: samples.subarray(at, at + size), rate });
    binHz = spectrum.binHz;
    spectrum.powers.forEach((power, bin) => (sums[bin] += power));
  }
  let [weighted, total] = [0, 0];
  sums.forEach((power, bin) => {
    if (bin * binHz > 20000) return;
    weighted += (bin * binHz) ** 2 * power;
    total += power;
  });
  return Math.log2(weighted / total) / 2;
}

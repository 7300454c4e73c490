// The routing formulas, one sample at a time, for voices of pitched waves and gate envelopes.
import { cut99, type Voice } from './dumps';
import {
  DC_BLOCKER_HZ,
  EDGE_SHARES,
  MODULE_PEAK,
  STEP_DB,
  fixedHz,
  keyHz,
  shaperRadians,
  stepsPerSecond,
  waveAt,
} from './vz-laws';

const FULL = shaperRadians(99);
const FLOOR = shaperRadians(0);
const DEPTH_CYCLES = FULL / (2 * Math.PI);

const heardGain = (u) => (u > 0 ? 10 ** ((STEP_DB * (u - 127)) / 20) : 0);
const flooredGain = (u) => shaperRadians(u - 28) / FULL;
const hiddenGain = (u) => (shaperRadians(u - 28) - FLOOR) / (FULL - FLOOR);

function gainLaws(mode, fed, feeds) {
  const odd = mode === 'phase' && !fed ? flooredGain : mode === 'phase' || feeds ? hiddenGain : heardGain;
  // An even module that feeds a line is either its chain's exciter or a conduit.
  return [odd, feeds ? flooredGain : heardGain];
}

function buildModule({ off, wave = 'sine', depth = 99, detune = 0, fixed }, law, key) {
  const hz = fixed ? fixedHz(detune) / (fixed === 'x1' ? 1 : 16) : keyHz(key + detune);
  const top = off ? 0 : 127 - cut99(depth);
  const slope = stepsPerSecond(127);
  const held = law(top);
  const softened = Math.min(0.5, Math.max(EDGE_SHARES[wave], hz / 10000));
  return {
    gain: (seconds) => (slope * seconds >= top ? held : law(slope * seconds)),
    run: (seconds, added = 0) => waveAt(softened, hz * seconds + added),
    shape: (cycles) => waveAt(EDGE_SHARES[wave], cycles),
  };
}

/** The output of a held key. `brightness` scales every phase input; `modulates` is true phase modulation. */
export function referenceNote(voice: Voice, key, rate, frames, { modulates = false, brightness = 1 } = {}) {
  const { modules = [{}], lines = [], external = [] } = voice;
  const built = [0, 1, 2, 3].map((line) => {
    const [mode, fed, feeds] = [lines[line] ?? 'mix', Boolean(external[line]), Boolean(external[line + 1])];
    const [odd, even] = gainLaws(mode, fed, feeds).map((law, i) =>
      buildModule(modules[2 * line + i] ?? { off: true }, law, key),
    );
    return { mode, fed, feeds, odd, even };
  });
  const samples = new Float64Array(frames);
  const warped = Math.tan((Math.PI * DC_BLOCKER_HZ) / rate);
  let lastSum = 0;
  for (let frame = 0; frame < frames; frame++) {
    const t = frame / rate;
    let sum = 0;
    let previous = 0;
    for (const { mode, fed, feeds, odd, even } of built) {
      const first = odd.gain(t) * odd.run(t);
      const input = brightness * DEPTH_CYCLES * ((fed ? previous : 0) + (mode === 'phase' ? first : 0));
      const wave = !fed && mode !== 'phase' ? even.run(t) : modulates ? even.run(t, input) : even.shape(input);
      if (mode === 'mix') previous = even.gain(t) * wave + first;
      else if (mode === 'ring') previous = wave * (even.gain(t) + first);
      else previous = even.gain(t) * wave;
      if (!feeds) sum += MODULE_PEAK * previous;
    }
    samples[frame] = (sum - lastSum + (1 - warped) * (frame > 0 ? samples[frame - 1] : 0)) / (1 + warped);
    lastSum = sum;
  }
  return samples;
}

// The routing formulas and the level laws, one sample at a time, for voices of pitched waves.
import { ampLevel, cut99, GATE, type Voice } from './dumps';
import { expectedAt } from './envelope-course';
import {
  DC_BLOCKER_HZ,
  EDGE_SHARES,
  FULL_DEPTH_RADIANS,
  OUTPUT_SCALE,
  along,
  angleOf,
  exciterSteps,
  fixedHz,
  keyHz,
  stepsPerSecond,
  velocityCurve,
  waveAt,
} from './vz-laws';

const DEPTH_CYCLES = FULL_DEPTH_RADIANS / (2 * Math.PI);

/** The modules, from 0, that keep a shaper alive: one for each. */
export function flooredModules({ lines = [], external = [] }: Voice) {
  return [0, 1, 2, 3].flatMap((line) => (lines[line] === 'phase' ? [2 * line] : external[line] ? [2 * line - 1] : []));
}

/** The level in steps at each time, under a held key. */
function levelCourse({ off, depth = 99, envelope = GATE, keyFollow, velocity }, hasFloor, key, played) {
  const floor = hasFloor ? exciterSteps(0) : 0;
  const byKey = keyFollow ? 99 - along(keyFollow, key) : 0;
  const byVelocity = velocity ? 99 * (velocity.sensitivity / 31) * (1 - velocityCurve(velocity.curve, played)) : 0;
  const cut = hasFloor ? 127 - exciterSteps(depth) + (byKey + byVelocity) / 2 : cut99(depth) + byKey + byVelocity;
  const steps = envelope.steps.map(([rate, level]) => [rate, off ? 0 : Math.max(ampLevel(level) - cut - floor, 0)]);
  const held = steps.slice(0, envelope.sustain || undefined).map((_, step) => step + 1);
  const aboveFloor = expectedAt(steps, { held }, stepsPerSecond);
  const settled = aboveFloor(Number.MAX_VALUE);
  // A gate has long settled by then, and most of the samples come later.
  return (seconds) => floor + (envelope === GATE && seconds > 0.002 ? settled : aboveFloor(seconds));
}

function buildModule(module, hasFloor, key, velocity) {
  const { wave = 'sine', detune = 0, fixed } = module;
  const hz = fixed ? fixedHz(detune) / (fixed === 'x1' ? 1 : 16) : keyHz(key + detune);
  const stepsAt = levelCourse(module, hasFloor, key, velocity);
  const softened = Math.min(0.5, Math.max(EDGE_SHARES[wave], hz / 10000));
  let [lastSteps, lastAngle] = [0, 0];
  return {
    angle: (seconds) => {
      const steps = stepsAt(seconds);
      if (steps !== lastSteps) [lastSteps, lastAngle] = [steps, angleOf(steps)];
      return lastAngle;
    },
    run: (seconds, added = 0) => waveAt(softened, hz * seconds + added),
    shape: (cycles) => waveAt(EDGE_SHARES[wave], cycles),
  };
}

/** The output of a held key. `brightness` scales every phase input; `modulates` is true phase modulation. */
export function referenceNote(
  voice: Voice,
  key,
  rate,
  frames,
  { modulates = false, brightness = 1, velocity = 127 } = {},
) {
  const { modules = [{}], lines = [], external = [], octave = 0 } = voice;
  const floored = flooredModules(voice);
  const built = [0, 1, 2, 3].map((line) => {
    const [mode, fed, feeds] = [lines[line] ?? 'mix', Boolean(external[line]), Boolean(external[line + 1])];
    const [odd, even] = [2 * line, 2 * line + 1].map((index) =>
      buildModule(modules[index] ?? { off: true }, floored.includes(index), key + 12 * octave, velocity),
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
      const first = Math.sin(odd.angle(t)) * odd.run(t);
      const input = brightness * DEPTH_CYCLES * ((fed ? previous : 0) + (mode === 'phase' ? first : 0));
      const wave = !fed && mode !== 'phase' ? even.run(t) : modulates ? even.run(t, input) : even.shape(input);
      if (mode === 'mix') previous = Math.sin(even.angle(t)) * wave + first;
      else if (mode === 'ring') previous = wave * Math.sin(even.angle(t) / 2 + (Math.PI / 4) * first);
      else previous = Math.sin(even.angle(t)) * wave;
      if (!feeds) sum += OUTPUT_SCALE * previous;
    }
    samples[frame] = (sum - lastSum + (1 - warped) * (frame > 0 ? samples[frame - 1] : 0)) / (1 + warped);
    lastSum = sum;
  }
  return samples;
}

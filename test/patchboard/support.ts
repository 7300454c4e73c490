// Patches a board by hand, and plays it in the built plugin.
import { createEngine } from '../../lib/engine/node';
import { boardValues } from '../../lib/patchboard/boards';
import { voiceParams } from '../../harness/aliasing';
import { Sound } from '../support/measure';
import { play } from '../../harness/plugin/plugin';

export const RATES = [44100, 48000, 96000, 192000];
export const engine = createEngine();

/** The voice is one sine, and every source is at full or unity level unless `knobs` says otherwise. */
export function boardParams(white, knobs = {}, green = []) {
  const generators = [
    'osc1.sineLevel',
    'osc1.rampLevel',
    'osc2.pulseLevel',
    'osc2.triangleLevel',
    'osc3.pulseLevel',
    'osc3.triangleLevel',
    'noise.level',
    'envelope.trapezoidLevel',
  ];
  const levels = { ...Object.fromEntries(generators.map((key) => [key, 10])), 'input1.level': 6, 'input2.level': 6 };
  return {
    ...voiceParams({}),
    ...boardValues(engine, { name: '', description: '', white, green, knobs: { ...levels, ...knobs } }),
  };
}

/** Events are timed in seconds, by `at`. */
export function hear(params, seconds, { events = [], rate = 48000, ...options } = {}) {
  const timed = events.map(({ at = 0, ...event }) => ({ frame: at * rate, ...event }));
  const take = play({ params, sampleRate: rate, frames: seconds * rate, events: timed, ...options });
  return Object.assign(new Sound(take.left, rate), { right: new Sound(take.right, rate), take });
}

export const key = (number, from, to?) => [
  { at: from, midi: [0x90, number, 100] },
  ...(to === undefined ? [] : [{ at: to, midi: [0x80, number, 0] }]),
];

export const amplitude = (sound, hz, from, to) => Math.hypot(...sound.phasor(hz, from, to));

// What one short note of middle C tells of a sound.
import { Quality } from '../../dsp/protocol';
import { powerDb, powerSpectrum } from '../analysis/signal';
import { Engine } from '../engine/engine';

export const LEVEL_POINTS = 60;
/** The key is let go after this many points. */
export const HELD_POINTS = 40;
/** The lowest rate will do, and a point is then 32 ms. */
const SAMPLE_RATE = 8000;
const FRAMES_PER_POINT = 256;
const SECONDS_PER_POINT = FRAMES_PER_POINT / SAMPLE_RATE;
const KEY = 60;
const KEY_HZ = 261.63;
const VELOCITY = 100;
const SPECTRUM_FRAMES = 2048;
/** Wide enough for the window's leakage and for chorus. */
const HARMONIC_WIDTH = { hz: 14, share: 0.012 };
const RELEASE_POINTS = 8;

export interface Traits {
  /** From 0 to 1, the loudest. */
  levels: number[];
  /** Until the level is within 3 dB of its peak. */
  attackSeconds: number;
  /** The level at the end of 1.3 s, against the peak. */
  heldDb: number;
  /** The level 0.25 s after the key is let go, against that before. */
  releasedDb: number;
  /** Of the power, as a multiple of the key's frequency. */
  centroid: number;
  /** The share of the power that lies on harmonics of the octave below the key, or two below for a low sound. */
  harmonicShare: number;
}

export function measuringEngine(module: WebAssembly.Module): Engine {
  const engine = new Engine(module, SAMPLE_RATE);
  engine.setParam('settings.quality', Quality.Draft);
  return engine;
}

function spectralTraits(samples: Float32Array): Pick<Traits, 'centroid' | 'harmonicShare'> {
  const { powers, binHz } = powerSpectrum({ samples, rate: SAMPLE_RATE });
  const total = powers.reduce((sum, power) => sum + power, 0) || 1;
  let below = 0;
  const lowestHz = powers.findIndex((power) => (below += power) > total / 20) * binHz;
  const spacingHz = KEY_HZ / (lowestHz < KEY_HZ / 3 ? 4 : 2);
  let [moment, harmonic] = [0, 0];
  powers.forEach((power, bin) => {
    const hz = bin * binHz;
    moment += power * hz;
    const offHz = Math.abs(hz - Math.round(hz / spacingHz) * spacingHz);
    if (offHz < Math.max(HARMONIC_WIDTH.hz, hz * HARMONIC_WIDTH.share)) harmonic += power;
  });
  return { centroid: moment / total / KEY_HZ, harmonicShare: harmonic / total };
}

/** Plays the sound that a `measuringEngine` has loaded. */
export function measureTraits(engine: Engine): Traits {
  engine.exports.reset();
  engine.midi([0x90, KEY, VELOCITY]);
  const samples = new Float32Array(LEVEL_POINTS * FRAMES_PER_POINT);
  const energies = Array.from({ length: LEVEL_POINTS }, (_, point) => {
    if (point === HELD_POINTS) engine.midi([0x80, KEY, 0]);
    engine.render(FRAMES_PER_POINT);
    let energy = 0;
    for (let frame = 0; frame < FRAMES_PER_POINT; frame++) {
      samples[point * FRAMES_PER_POINT + frame] = engine.left[frame] + engine.right[frame];
      energy += engine.left[frame] ** 2 + engine.right[frame] ** 2;
    }
    return energy;
  });
  const peak = Math.max(...energies) || 1;
  const attackPoints = Math.max(
    energies.findIndex((energy) => energy > peak / 2),
    0,
  );
  // The greatest of several points, since detuned modules beat.
  const held = Math.max(...energies.slice(HELD_POINTS - RELEASE_POINTS, HELD_POINTS));
  const from = Math.min(attackPoints * FRAMES_PER_POINT, samples.length - SPECTRUM_FRAMES);
  return {
    levels: energies.map((energy) => Math.sqrt(energy / peak)),
    attackSeconds: attackPoints * SECONDS_PER_POINT,
    heldDb: powerDb(held / peak),
    releasedDb: powerDb(energies[HELD_POINTS + RELEASE_POINTS]) - powerDb(held),
    ...spectralTraits(samples.subarray(from, from + SPECTRUM_FRAMES)),
  };
}

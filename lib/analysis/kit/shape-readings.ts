// The readings that come from a note's harmonics: how far a shaper is driven, and how steep a saw is.
import * as constants from '../../../dsp/laws/calibration';
import { EDGE_SHARES, RING_SWING_RADIANS } from '../../../dsp/laws/fixed';
import type { Laws } from '../../../dsp/laws/laws';
import { Role, Wave } from '../../../dsp/laws/routing';
import { attenuationSteps, levelSteps, roleOf } from '../module-levels';
import { clamp, minimise, sum } from '../numbers';
import { fftOf } from '../signal';
import type { NoteMeter } from './measure';
import type { KitNote, Lowering } from './plan';
import { reading, type Reading } from './readings';
import { CONDUIT_INPUT_DEPTH, kitVoice, RING_EXCITER_DEPTH, STRAIGHT_CURVE } from './voices';

/** A cycle, by its phase in radians, with one unknown. */
type Cycle = (unknown: number, phase: number) => number;

const CYCLE_POINTS = 256;
const MOST_RADIANS = 30;
/** Of the partials' power. A wave that leaves more is not of the shape that was sought. */
const MOST_UNEXPLAINED = 0.02;
const OFF: Lowering = { depth: 0 };

/** The unknown at which the cycle's harmonics, beside a pilot tone of size one, are nearest to those recorded. */
function fitCycle(partials: readonly number[], cycle: Cycle, low: number, high: number, points: number): number {
  const samples = new Float64Array(CYCLE_POINTS);
  const bins = new Float64Array(2 * CYCLE_POINTS);
  const unexplained = (unknown: number): number => {
    for (let i = 0; i < CYCLE_POINTS; i++) samples[i] = cycle(unknown, (2 * Math.PI * i) / CYCLE_POINTS);
    fftOf(CYCLE_POINTS).realTransform(bins, samples);
    const model = partials.map((_, n) => (n === 0 ? 1 : (2 * Math.hypot(bins[2 * n], bins[2 * n + 1])) / CYCLE_POINTS));
    const dot = (a: readonly number[], b: readonly number[]): number => sum(a.map((value, n) => value * b[n]));
    return 1 - dot(model, partials) ** 2 / dot(model, model) / dot(partials, partials);
  };
  const best = minimise(unexplained, low, high, points);
  return unexplained(best) < MOST_UNEXPLAINED ? best : NaN;
}

function saw(edgeShare: number, phase: number): number {
  const distance = Math.min(phase, 2 * Math.PI - phase) / Math.PI;
  const bent = distance <= edgeShare ? distance / edgeShare : 1 + (distance - edgeShare) / (1 - edgeShare);
  return Math.sign(Math.PI - phase) * Math.sin((Math.PI / 2) * bent);
}

/** `lowDb` is what the recording's coupling does to the first harmonic of the shapers' notes. */
export function shapeReadings(note: KitNote, meter: NoteMeter, lowDb: number): Reading[] {
  const { test, velocity } = note;
  const voice = kitVoice(test);
  const gain = (laws: Laws, module: number, lowering: Lowering): number => {
    const { level = 99, depth = 99, keyFollow = 99, sensitivity = 0 } = lowering;
    const role: Role = roleOf(laws, (field) => voice[field] ?? 0, module);
    const velocitySteps = laws.velocityAttenuationSteps(sensitivity, STRAIGHT_CURVE, velocity / 127);
    const cut = laws.levelCutSteps(role, attenuationSteps(depth), attenuationSteps(keyFollow), velocitySteps);
    return laws.levelGain(role, Math.max(levelSteps(level) - cut, laws.floorSteps(role)));
  };
  const radians = (laws: Laws, ...gains: number[]): number => laws.of(constants.FULL_DEPTH_RADIANS) * sum(gains);
  /** The factor on `input` within a sine shaper. */
  const drive = (input: (phase: number) => number = Math.sin, most = MOST_RADIANS): number => {
    const partials = meter.partials().map((size, n) => (n === 1 ? size / 10 ** (lowDb / 20) : size));
    return fitCycle(partials, (factor, phase) => Math.sin(factor * input(phase)), 0, most, 200);
  };
  switch (test.kind) {
    case 'exciter': {
      const filed: [constants.Constant, number | undefined][] = [
        [constants.SHAPER_DEPTH_RADIANS, test.depth],
        [constants.FULL_DEPTH_RADIANS, test.level],
        [constants.EXCITER_KEY_FOLLOW_SHARE, test.keyFollow],
      ];
      const [constant, setting] = filed.find(([, value]) => value !== undefined) ?? [constants.EXCITER_VELOCITY_SHARE];
      return [reading(constant, setting ?? velocity, drive(), (laws) => radians(laws, gain(laws, 0, test)))];
    }
    case 'modulator':
      return [
        reading(constants.FULL_DEPTH_RADIANS, test.level, drive(), (laws) =>
          radians(laws, gain(laws, 0, test), gain(laws, 1, OFF)),
        ),
      ];
    case 'phaseLine':
      return [
        reading(constants.FLOOR_IN_PHASE_LINE, test.depth, drive(), (laws) =>
          radians(laws, gain(laws, 1, test), gain(laws, 2, OFF)),
        ),
      ];
    case 'conduit': {
      const measure = (laws: Laws): number => {
        const inner = radians(laws, gain(laws, 0, { depth: CONDUIT_INPUT_DEPTH }));
        return drive((phase) => Math.sin(inner * Math.sin(phase)));
      };
      const constant = test.depth === 0 ? constants.CONDUIT_FLOOR_SHARE : constants.CONDUIT_DEPTH_SHARE;
      return [reading(constant, test.depth, measure, (laws) => radians(laws, gain(laws, 1, test)))];
    }
    case 'ringIntoShaper': {
      const constant = constants.RING_INTO_SHAPER_GAIN;
      const measure = (laws: Laws): number => {
        const [first, second] = [gain(laws, 0, test), gain(laws, 1, { depth: RING_EXCITER_DEPTH })];
        const amplifier = (wave: number): number =>
          laws.ringsThroughSine
            ? Math.sin(Math.asin(second) / 2 + RING_SWING_RADIANS * first * wave)
            : second + first * wave;
        return drive((phase) => radians(laws, Math.sin(phase) * amplifier(Math.sin(2 * phase))), 1.2 * constant.high);
      };
      return [reading(constant, test.depth, measure, (laws) => laws.of(constant))];
    }
    case 'saw': {
      const [hz, constant] = [meter.toneHz * meter.clockRatio, constants.SHORTEST_EDGE_SECONDS];
      return [
        reading(constant, Math.round(hz), fitCycle(meter.partials(), saw, 0.01, 0.5, 25), (laws) =>
          clamp(hz * laws.of(constant), EDGE_SHARES[Wave.Saw5], 0.5),
        ),
      ];
    }
    default:
      return [];
  }
}

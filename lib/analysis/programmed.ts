// What a voice's settings say that its heard modules will do, worked out apart from the engine's own envelopes.
import { VELOCITY_RATE_CODES_PER_SENSITIVITY } from '../../dsp/laws/calibration';
import { RING_SWING_RADIANS } from '../../dsp/laws/fixed';
import { LineMode, Role } from '../../dsp/laws/routing';
import { FASTEST_RATE_CODE, rateCode } from '../../dsp/laws/units';
import { MODULE_COUNT } from '../../dsp/state/layout';
import { calibrationOf } from '../calibration/record';
import type { Engine } from '../engine/engine';
import { heldCourse, releaseCourse, releaseRamps, valueAt, type Contour } from './contour';
import { attenuationSteps, dryRingGain, fromFullDb, levelSteps, lineModeOf, roleOf } from './module-levels';
import { indices, interpolate } from './numbers';
import type { NoteChoice } from './take';

export interface ProgrammedStep {
  /** From 1, with its panel values. */
  step: number;
  rate: number;
  level: number;
  /** Where it starts and ends, or where the key-off cuts it short. Decibels count from a module at full level. */
  from: { seconds: number; db: number };
  to: { seconds: number; db: number };
  /** The way between them, which the level law bends. */
  dbAt(seconds: number): number;
}

export interface ProgrammedModule {
  name: string;
  steps: ProgrammedStep[];
}

const KEY_FOLLOW_POINTS = 6;
/** Step 0 is silence, so a ramp's end is given just above it. */
const LEAST_STEPS = 1e-6;

export function programmedModules(
  engine: Engine,
  { key, velocity }: Required<NoteChoice>,
  keyOff: number,
): ProgrammedModule[] {
  const get = (field: string): number => engine.getParam(`voice1.${field}`);
  const { laws } = calibrationOf(engine);
  const followedKey = laws.followedKey(key + engine.getParam('settings.transpose'), get('octave'));
  const follow = (curve: string, value: string, stored: (panel: number) => number): number => {
    const points = (name: string): number[] => indices(KEY_FOLLOW_POINTS).map((i) => get(`${curve}.${name}${i + 1}`));
    return interpolate(points('key'), points(value).map(stored), followedKey);
  };
  const keyCodes = Math.round(follow('rateKeyFollow', 'rate', rateCode));
  const velocityCodes = Math.round(
    laws.of(VELOCITY_RATE_CODES_PER_SENSITIVITY) *
      get('rateVelocity.sensitivity') *
      laws.velocityResponse(get('rateVelocity.curve'), velocity / 127),
  );
  const db = (module: number, steps: number): number => {
    let gain = laws.levelGain(Role.Heard, Math.max(steps, LEAST_STEPS));
    if (lineModeOf(get, module >> 1) === LineMode.Ring && laws.ringsThroughSine)
      gain = module % 2 === 1 ? dryRingGain(laws, gain) : Math.sin(RING_SWING_RADIANS * gain);
    return fromFullDb(laws, gain * laws.outputGain(attenuationSteps(get('totalLevel')) - LEAST_STEPS));
  };

  return indices(MODULE_COUNT)
    .flatMap((module): ProgrammedModule[] => {
      const m = `m${module + 1}`;
      if (roleOf(laws, get, module) !== Role.Heard || !get(`${m}.on`)) return [];
      const cut =
        attenuationSteps(get(`${m}.depth`)) +
        follow(`${m}.keyFollow`, 'level', attenuationSteps) +
        laws.velocityAttenuationSteps(get(`${m}.velocity.sensitivity`), get(`${m}.velocity.curve`), velocity / 127);
      const panel = indices(get(`${m}.env.end`)).map((i) => ({
        step: i + 1,
        rate: get(`${m}.env.rate${i + 1}`),
        level: get(`${m}.env.level${i + 1}`),
      }));
      const sustain = get(`${m}.env.sustain`) - 1;
      const contour: Contour = {
        ramps: panel.map(({ step, rate, level }) => ({
          perSecond: laws.ampStepsPerSecond(
            Math.min(
              FASTEST_RATE_CODE,
              rateCode(rate) + keyCodes + get(`${m}.env.velocityRate${step}`) * velocityCodes,
            ),
          ),
          level: Math.max(0, levelSteps(level) - cut),
        })),
        sustain: sustain >= 0 && sustain < panel.length ? sustain : undefined,
      };
      const [held, release] = [heldCourse(contour), releaseCourse(contour, keyOff)];
      const stepsOf = (course: typeof held, first: number, until: number): ProgrammedStep[] =>
        indices(course.seconds.length - 1)
          .filter((i) => course.seconds[i] < until)
          .map((i) => {
            const dbAt = (seconds: number): number => db(module, valueAt(course, seconds));
            const [from, to] = [course.seconds[i], Math.min(until, course.seconds[i + 1])].map((seconds) => ({
              seconds,
              db: dbAt(seconds),
            }));
            return { ...panel[first + i], from, to, dbAt };
          });
      const steps = [
        ...stepsOf(held, 0, keyOff),
        ...stepsOf(release, panel.length - releaseRamps(contour).length, Infinity),
      ];
      return [{ name: m.toUpperCase(), steps: steps.filter(({ from, to }) => to.seconds > from.seconds) }];
    })
    .filter(({ steps }) => steps.length > 0);
}

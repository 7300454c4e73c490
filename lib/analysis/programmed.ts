// What a voice's settings say that its heard modules will do, worked out apart from the engine's own envelopes.
import { DB_PER_LEVEL_STEP, VELOCITY_RATE_CODES_PER_SENSITIVITY } from '../../dsp/laws/calibration';
import { MODULE_COUNT } from '../../dsp/state/layout';
import { LINE_COUNT, Role } from '../../dsp/laws/routing';
import { FASTEST_RATE_CODE, FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET, rateCode } from '../../dsp/laws/units';
import type { Engine } from '../engine/engine';
import { heldCourse, releaseCourse, releaseRamps, valueAt, type Contour } from './contour';
import { indices, interpolate } from './numbers';
import type { NoteChoice } from './take';
import { MEASURED } from '../calibration/record';

export interface ProgrammedStep {
  /** From 1, with its panel values. */
  step: number;
  rate: number;
  level: number;
  /** Where it starts and ends, or where the key-off cuts it short. Decibels count from a module at full level. */
  from: { seconds: number; db: number };
  to: { seconds: number; db: number };
}

export interface ProgrammedModule {
  name: string;
  steps: ProgrammedStep[];
}

const KEY_FOLLOW_POINTS = 6;
const LINE_NAMES = 'ABCD';

/** Depths and key-follow levels are stored as what they take away, and 0 takes all. */
const cutSteps = (panel: number): number => (panel === 0 ? FULL_LEVEL_STEPS : 99 - panel);

export function programmedModules(
  engine: Engine,
  { key, velocity }: Required<NoteChoice>,
  keyOff: number,
): ProgrammedModule[] {
  const get = (field: string): number => engine.getParam(`voice1.${field}`);
  const follow = (curve: string, value: string, stored: (panel: number) => number): number => {
    const points = (name: string): number[] => indices(KEY_FOLLOW_POINTS).map((i) => get(`${curve}.${name}${i + 1}`));
    return interpolate(points('key'), points(value).map(stored), key + engine.getParam('settings.transpose'));
  };
  const isFed = (line: number): boolean =>
    line > 0 && line < LINE_COUNT && get(`line${LINE_NAMES[line]}.externalPhase`) === 1;
  const keyCodes = Math.round(follow('rateKeyFollow', 'rate', rateCode));
  const velocityCodes = Math.round(
    MEASURED.laws.of(VELOCITY_RATE_CODES_PER_SENSITIVITY) *
      get('rateVelocity.sensitivity') *
      MEASURED.laws.velocityResponse(get('rateVelocity.curve'), velocity / 127),
  );
  const db = (steps: number): number =>
    (steps - FULL_LEVEL_STEPS - cutSteps(get('totalLevel'))) * MEASURED.laws.of(DB_PER_LEVEL_STEP);

  return indices(MODULE_COUNT)
    .flatMap((module): ProgrammedModule[] => {
      const [m, line] = [`m${module + 1}`, module >> 1];
      const role = MEASURED.laws.moduleRole(
        module % 2 === 1,
        get(`line${LINE_NAMES[line]}.mode`),
        isFed(line),
        isFed(line + 1),
        isFed(line + 1) ? get(`line${LINE_NAMES[line + 1]}.mode`) : 0,
      );
      if (role !== Role.Heard || !get(`${m}.on`)) return [];
      const cut =
        cutSteps(get(`${m}.depth`)) +
        follow(`${m}.keyFollow`, 'level', cutSteps) +
        MEASURED.laws.velocityAttenuationSteps(
          get(`${m}.velocity.sensitivity`),
          get(`${m}.velocity.curve`),
          velocity / 127,
        );
      const panel = indices(get(`${m}.env.end`)).map((i) => ({
        step: i + 1,
        rate: get(`${m}.env.rate${i + 1}`),
        level: get(`${m}.env.level${i + 1}`),
      }));
      const sustain = get(`${m}.env.sustain`) - 1;
      const contour: Contour = {
        ramps: panel.map(({ step, rate, level }) => ({
          perSecond: MEASURED.laws.ampStepsPerSecond(
            Math.min(
              FASTEST_RATE_CODE,
              rateCode(rate) + keyCodes + get(`${m}.env.velocityRate${step}`) * velocityCodes,
            ),
          ),
          level: Math.max(0, (level && level + PANEL_LEVEL_OFFSET) - cut),
        })),
        sustain: sustain >= 0 && sustain < panel.length ? sustain : undefined,
      };
      const [held, release] = [heldCourse(contour), releaseCourse(contour, keyOff)];
      const stepsOf = (course: typeof held, first: number, until: number): ProgrammedStep[] =>
        indices(course.seconds.length - 1)
          .filter((i) => course.seconds[i] < until)
          .map((i) => {
            const [from, to] = [course.seconds[i], Math.min(until, course.seconds[i + 1])].map((seconds) => ({
              seconds,
              db: db(valueAt(course, seconds)),
            }));
            return { ...panel[first + i], from, to };
          });
      const steps = [
        ...stepsOf(held, 0, keyOff),
        ...stepsOf(release, panel.length - releaseRamps(contour).length, Infinity),
      ];
      return [{ name: m.toUpperCase(), steps: steps.filter(({ from, to }) => to.seconds > from.seconds) }];
    })
    .filter(({ steps }) => steps.length > 0);
}

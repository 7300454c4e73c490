// The envelope, depth, key follow and velocity of each module in a block.
import { DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import { FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET } from '../../dsp/laws/units';
import { clamp, decibels, interpolate, sum } from '../analysis/numbers';
import { prefixed, type VoiceFields } from '../files/voice-record';
import type { HeardModule, LineStates } from './layout';
import { DEPTHS, type Match } from './match';
import { ampEnvelopeFields, FOLLOW_KEYS, keyFollowFields, MIDDLE_KEY } from './panel';
import { ampGain, type PlayingLine } from './playing-line';
import { trace } from './trace';
import { MEASURED } from '../calibration/record';

/** A gain that moves less than this, in level steps, is taken as steady, and the CZ's own envelope is kept. */
const STEADY_STEPS = 2.5;
/** Moments this far below a line's loudest do not count toward that. */
const AUDIBLE_SHARE = 0.05;
/** Key follow may give a lower key at most this much more level than middle C has. */
const MOST_LOW_KEY_STEPS = 6;
const LEAST_GAIN = 0.01;
const STRAIGHT_CURVE = 3;

export interface HeardLevels {
  /** How many steps above its CZ envelope the module has to be able to go. */
  boostSteps: number;
  keepsEnvelope: boolean;
  /** For a voice whose modules are all lowered by `cutSteps`, so that the loudest fits. */
  fields(cutSteps: number): VoiceFields;
}

export function velocityFields(sensitivity: number): VoiceFields {
  return sensitivity > 0 ? prefixed('velocity', { sensitivity: Math.min(31, sensitivity), curve: STRAIGHT_CURVE }) : {};
}

/** KF LEVEL can only lower, so the envelope has to be raised by `raise` for the keys that want more than middle C. */
function followKeys(levelAt: (key: number) => number, mostRaise: number): { raise: number; fields: VoiceFields } {
  const changes = FOLLOW_KEYS.map((key) => Math.round(levelAt(key) - levelAt(MIDDLE_KEY)));
  const raise = Math.min(mostRaise, Math.max(...changes));
  return {
    raise,
    fields: prefixed(
      'keyFollow',
      keyFollowFields(
        'level',
        changes.map((change) => clamp(99 + change - raise, 1, 99)),
      ),
    ),
  };
}

/** For a module that drives the shaper: the wave envelope, with its levels put through the match. */
export function driverFields(line: PlayingLine, { levels }: Match, keyCodes: number): VoiceFields {
  const levelFor = (wave: number, key?: number): number => interpolate(DEPTHS, levels, line.depth(wave, key));
  const highest = Math.max(...line.contours.wave.ramps.map(({ level }) => levelFor(level)));
  const follow = followKeys((key) => line.typical(({ wave }) => levelFor(wave, key)), Math.floor(99 - highest));
  const floor = PANEL_LEVEL_OFFSET + follow.raise + levels[0];
  const contour = trace({
    sources: [line.contours.wave, line.contours.amp],
    level: ([wave]) => PANEL_LEVEL_OFFSET + follow.raise + levelFor(wave),
    weight: ([wave, amp]) => Math.sqrt(ampGain(amp)) * (20 / (10 + levelFor(wave))),
    floor,
    endLevel: levels[0] > 0 ? floor : 0,
    keyOffSeconds: line.keyOffSeconds,
    slowest: MEASURED.laws.ampStepsPerSecond(keyCodes),
  });
  const velocity = velocityFields(Math.round((line.settings.wave.velocity / 15) * (highest / 99) * 31));
  return { on: 1, ...ampEnvelopeFields(contour, keyCodes), ...follow.fields, ...velocity };
}

export function heardLevels(module: HeardModule, lines: readonly PlayingLine[], keyCodes: number): HeardLevels {
  const lead = lines[module.lines[0]];
  const gainSteps = (states: LineStates): number =>
    decibels(Math.max(LEAST_GAIN, module.gain(states))) / MEASURED.laws.of(DB_PER_LEVEL_STEP);
  const gainAt = (moment: number, key?: number): number =>
    gainSteps(
      lines.map((line) => ({ amp: line.moments[moment].amp, depth: line.depth(line.moments[moment].wave, key) })),
    );
  const loudest = Math.max(...lead.moments.map(({ gain }) => gain));
  const gains = lead.moments.flatMap(({ gain }, moment) => (gain >= AUDIBLE_SHARE * loudest ? [gainAt(moment)] : []));
  const keepsEnvelope = module.lines.length === 1 && Math.max(...gains) - Math.min(...gains) <= STEADY_STEPS;
  const follow = followKeys((key) => lead.typical((_, moment) => gainAt(moment, key)), MOST_LOW_KEY_STEPS);
  const ownSteps = Math.round(keepsEnvelope ? lead.typical((_, moment) => gainAt(moment)) : Math.max(...gains));

  const followed = [...module.lines, ...(module.alsoFollows ?? [])];
  const levelOf = (values: number[]): number => {
    const states = lines.map((line, index) => {
      const at = 2 * followed.indexOf(index);
      return at < 0 ? { amp: 0, depth: 0 } : { amp: values[at], depth: line.depth(values[at + 1]) };
    });
    const amps = module.lines.map((line) => states[line].amp);
    const steps = FULL_LEVEL_STEPS + sum(amps.map((amp) => amp - FULL_LEVEL_STEPS)) + gainSteps(states) - ownSteps;
    return amps.includes(0) ? 0 : clamp(steps, 0, FULL_LEVEL_STEPS);
  };
  const contour = keepsEnvelope
    ? lead.contours.amp
    : trace({
        sources: followed.flatMap((line) => [lines[line].contours.amp, lines[line].contours.wave]),
        level: levelOf,
        weight: (values) => Math.sqrt(ampGain(levelOf(values))) + 0.02,
        floor: 0,
        endLevel: 0,
        keyOffSeconds: Math.min(...module.lines.map((line) => lines[line].keyOffSeconds)),
        slowest: MEASURED.laws.ampStepsPerSecond(keyCodes),
      });
  const boostSteps = ownSteps + follow.raise;
  return {
    boostSteps,
    keepsEnvelope,
    fields: (cutSteps) => ({
      on: 1,
      depth: Math.max(1, 99 + boostSteps - cutSteps),
      ...ampEnvelopeFields(contour, keyCodes),
      ...follow.fields,
      ...velocityFields(sum(module.lines.map((line) => lines[line].settings.amp.velocity))),
    }),
  };
}

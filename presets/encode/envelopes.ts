// Envelopes in seconds as steps of rate and level.
import { DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import type { Role } from '../../dsp/laws/routing';
import { FASTEST_RATE_CODE, PANEL_LEVEL_OFFSET, rateCode } from '../../dsp/laws/units';
import type { Envelope, PitchEnvelope } from '../vocabulary/voice';
import { laws, nearestPanelValue, prefixed, type FieldValues } from './units';

const FULL_LEVEL = 99;
const HIGHEST_PITCH_LEVEL = 63;
const STEPS_IN_60_DB = 60 / laws.of(DB_PER_LEVEL_STEP);
const NO_SUSTAIN = 0;

/** `keyCodes` is what KF RATE adds at middle C. */
function rateFor(slopeOf: (code: number) => number, distance: number, seconds: number, keyCodes: number): number {
  if (seconds === 0) return 99;
  if (distance === 0) throw new Error('An envelope step that takes time must change the level.');
  return nearestPanelValue(
    (rate) => slopeOf(Math.min(rateCode(rate) + keyCodes, FASTEST_RATE_CODE)),
    distance / seconds,
  );
}

function stepFields(steps: readonly (readonly [rate: number, level: number])[], sustain: number): FieldValues {
  const fields: FieldValues = { sustain, end: steps.length };
  steps.forEach(([rate, level], i) => Object.assign(fields, { [`rate${i + 1}`]: rate, [`level${i + 1}`]: level }));
  return prefixed('env.', fields);
}

/** What the voice around it does to a module's envelope. */
export interface Surroundings {
  role: Role;
  keyCodes: number;
  hasAttackVel: boolean;
}

export function ampEnvelopeFields(
  { path, decaySeconds, releaseSeconds }: Envelope,
  depth: number,
  { role, keyCodes, hasAttackVel }: Surroundings,
): FieldValues {
  const levels = path.map(([, level]) => level);
  const cutSteps = laws.levelCutSteps(role, FULL_LEVEL - depth, 0, 0);
  const height = (level = 0): number =>
    Math.max(level === 0 ? 0 : level + PANEL_LEVEL_OFFSET - cutSteps, laws.lowestEnvelopeSteps(role));
  const rate = (distance: number, seconds: number): number =>
    rateFor((code) => laws.ampStepsPerSecond(code), Math.abs(distance), seconds, keyCodes);
  const steps = path.map(
    ([seconds, level], i) => [rate(height(level) - height(levels[i - 1]), seconds), level] as const,
  );
  for (const seconds of decaySeconds === undefined ? [releaseSeconds] : [decaySeconds, releaseSeconds]) {
    steps.push([rate(STEPS_IN_60_DB, seconds), 0]);
  }
  const fields = stepFields(steps, decaySeconds === undefined ? path.length : NO_SUSTAIN);
  for (let step = 0; hasAttackVel && step <= levels.indexOf(Math.max(...levels)); step++)
    fields[`env.velocityRate${step + 1}`] = 1;
  return { depth, ...fields };
}

export function pitchEnvelopeFields({ path, release, vel = 0 }: PitchEnvelope, keyCodes: number): FieldValues {
  const all = release ? [...path, release] : path;
  const isWide = all.some(([, semitones]) => Math.abs(semitones) > HIGHEST_PITCH_LEVEL * laws.semitonesPerLevel(false));
  const steps = all.map(
    ([seconds, semitones], i) =>
      [
        rateFor(
          (code) => laws.pitchSemitonesPerSecond(code),
          Math.abs(semitones - (all[i - 1]?.[1] ?? 0)),
          seconds,
          keyCodes,
        ),
        semitones / laws.semitonesPerLevel(isWide),
      ] as const,
  );
  return {
    range: isWide ? 'WIDE' : 'NARROW',
    'velocity.sensitivity': vel,
    ...stepFields(steps, release ? path.length : NO_SUSTAIN),
  };
}

// Envelopes in seconds as steps of rate and level.
import { DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import { FASTEST_RATE_CODE, PANEL_LEVEL_OFFSET, rateCode } from '../../dsp/laws/units';
import type { Envelope, PitchEnvelope } from '../vocabulary/voice';
import { nearestPanelValue, prefixed, type FieldValues } from './units';
import { MEASURED } from '../../lib/calibration/record';

const FULL_LEVEL = 99;
const HIGHEST_PITCH_LEVEL = 63;
const STEPS_IN_60_DB = 60 / MEASURED.laws.of(DB_PER_LEVEL_STEP);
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

/** The envelope is raised to peak at 99 and ENV DEPTH lowered by as much, so that this knob has room both ways. */
export function ampEnvelopeFields(
  envelope: Envelope,
  depth: number,
  keyCodes: number,
  hasAttackVel: boolean,
): FieldValues {
  const { path, decaySeconds, releaseSeconds } = envelope;
  const levels = path.map(([, level]) => level);
  const peak = Math.max(...levels);
  const lift = FULL_LEVEL - peak;
  const height = (level = 0): number => (level === 0 ? 0 : level + PANEL_LEVEL_OFFSET);
  const steps = path.map(
    ([seconds, level], i) =>
      [
        rateFor(
          (value) => MEASURED.laws.ampStepsPerSecond(value),
          Math.abs(height(level) - height(levels[i - 1])),
          seconds,
          keyCodes,
        ),
        level === 0 ? 0 : level + lift,
      ] as const,
  );
  for (const seconds of decaySeconds === undefined ? [releaseSeconds] : [decaySeconds, releaseSeconds]) {
    steps.push([rateFor((value) => MEASURED.laws.ampStepsPerSecond(value), STEPS_IN_60_DB, seconds, keyCodes), 0]);
  }
  const fields = stepFields(steps, decaySeconds === undefined ? path.length : NO_SUSTAIN);
  for (let step = 0; hasAttackVel && step <= levels.indexOf(peak); step++) fields[`env.velocityRate${step + 1}`] = 1;
  return { depth: depth - lift, ...fields };
}

export function pitchEnvelopeFields({ path, release, vel = 0 }: PitchEnvelope, keyCodes: number): FieldValues {
  const all = release ? [...path, release] : path;
  const isWide = all.some(
    ([, semitones]) => Math.abs(semitones) > HIGHEST_PITCH_LEVEL * MEASURED.laws.semitonesPerLevel(false),
  );
  const steps = all.map(
    ([seconds, semitones], i) =>
      [
        rateFor(
          (value) => MEASURED.laws.pitchSemitonesPerSecond(value),
          Math.abs(semitones - (all[i - 1]?.[1] ?? 0)),
          seconds,
          keyCodes,
        ),
        semitones / MEASURED.laws.semitonesPerLevel(isWide),
      ] as const,
  );
  return {
    range: isWide ? 'WIDE' : 'NARROW',
    'velocity.sensitivity': vel,
    ...stepFields(steps, release ? path.length : NO_SUSTAIN),
  };
}

// Physical values as the nearest settings of a VZ's panel.
import { FASTEST_RATE_CODE, FINE_STEPS_PER_SEMITONE, PANEL_LEVEL_OFFSET, rateCode } from '../../dsp/laws/units';
import type { Contour } from '../analysis/contour';
import { cheapest, clamp, indices, sum } from '../analysis/numbers';
import { envelopeFields, prefixed, type VoiceFields } from '../files/voice-record';
import { laws } from './amplifier';

/** The points of every key-follow curve, as keys that are played. */
export const FOLLOW_KEYS = [36, 48, 60, 72, 84, 96];
/** Envelopes are made exact for this key. */
export const MIDDLE_KEY = 60;
const PANEL_RATES = indices(100);
const HIGHEST_PITCH_LEVEL = 63;
export const HIGHEST_PITCH_SEMITONES = HIGHEST_PITCH_LEVEL * laws.semitonesPerLevel(true);
const HIGHEST_DETUNE_FINE_STEPS = 72 * FINE_STEPS_PER_SEMITONE - 1;

export function nearestRate(code: number): number {
  return cheapest(PANEL_RATES, (rate) => Math.abs(rateCode(rate) - code));
}

/** `keyCodes` is what the voice's KF RATE adds to every step. */
const codeOf = (rate: number, keyCodes: number): number => Math.min(FASTEST_RATE_CODE, rateCode(rate) + keyCodes);

function rateFor(perSecond: number, speedOf: (code: number) => number, keyCodes: number): number {
  const speed = (rate: number): number => speedOf(codeOf(rate, keyCodes));
  return cheapest(PANEL_RATES, (rate) => Math.max(speed(rate) / perSecond, perSecond / speed(rate)));
}

const ampSpeed = (code: number): number => laws.ampStepsPerSecond(code);

export function nearestAmpSpeed(perSecond: number, keyCodes: number): number {
  return ampSpeed(codeOf(rateFor(perSecond, ampSpeed, keyCodes), keyCodes));
}

/** `contour` is in level steps. Its levels are entered `liftSteps` higher, for ENV DEPTH and KF LEVEL to take off. */
export function ampEnvelopeFields({ ramps, sustain = -1 }: Contour, liftSteps: number, keyCodes: number): VoiceFields {
  const steps = ramps.map(
    ({ perSecond, level }) =>
      [
        rateFor(perSecond, ampSpeed, keyCodes),
        level === 0 ? 0 : clamp(Math.round(level + liftSteps - PANEL_LEVEL_OFFSET), 1, 99),
      ] as const,
  );
  return envelopeFields(steps, sustain + 1);
}

/** `contour` is in semitones. Range and depth are chosen so that the levels fit best, above all the one that is held. */
export function pitchEnvelopeFields({ ramps, sustain = -1 }: Contour, keyCodes: number): VoiceFields {
  const scales = [laws.semitonesPerLevel(false), laws.semitonesPerLevel(true)].flatMap((unit, range) =>
    indices(HIGHEST_PITCH_LEVEL).map((cut) => {
      const depth = HIGHEST_PITCH_LEVEL - cut;
      const perLevel = (unit * depth) / HIGHEST_PITCH_LEVEL;
      const levels = ramps.map(({ level }) => Math.min(HIGHEST_PITCH_LEVEL, Math.round(level / perLevel)));
      return { range, depth, levels, semitones: levels.map((level) => level * perLevel) };
    }),
  );
  const { range, depth, levels, semitones } = cheapest(scales, (scale) =>
    Number(sum(ramps.map(({ level }, i) => (i === sustain ? 100 : 1) * (scale.semitones[i] - level) ** 2)).toFixed(6)),
  );
  const steps = ramps.map(({ perSecond, level }, i) => {
    const stretch = (semitones[i] - (semitones[i - 1] ?? 0)) / (level - (ramps[i - 1]?.level ?? 0));
    return [
      rateFor(perSecond * (stretch > 0 ? stretch : 1), (code) => laws.pitchSemitonesPerSecond(code), keyCodes),
      levels[i],
    ] as const;
  });
  return prefixed('pitch', { range, depth, ...envelopeFields(steps, sustain + 1) });
}

export function detuneFields(semitones: number): VoiceFields {
  const fineSteps = Math.min(HIGHEST_DETUNE_FINE_STEPS, Math.round(Math.abs(semitones) * FINE_STEPS_PER_SEMITONE));
  const whole = Math.floor(fineSteps / FINE_STEPS_PER_SEMITONE);
  const polarity = semitones < 0 && fineSteps > 0 ? 0 : 1;
  return prefixed('detune', {
    polarity,
    octave: Math.floor(whole / 12),
    note: whole % 12,
    fine: fineSteps % FINE_STEPS_PER_SEMITONE,
  });
}

/** `values` has one for each of `FOLLOW_KEYS`. */
export function keyFollowFields(name: 'level' | 'rate', values: readonly number[], octave: number): VoiceFields {
  return Object.fromEntries(
    FOLLOW_KEYS.flatMap((key, i) => [
      [`key${i + 1}`, laws.followedKey(key, octave)],
      [`${name}${i + 1}`, values[i]],
    ]),
  );
}

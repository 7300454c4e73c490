// What each note of the kit says about a law, and what a calibration would have it say.
import * as constants from '../../../dsp/laws/calibration';
import type { Laws } from '../../../dsp/laws/laws';
import { Role } from '../../../dsp/laws/routing';
import { FASTEST_RATE_CODE, FULL_LEVEL_STEPS, rateCode } from '../../../dsp/laws/units';
import { attenuationSteps, dryRingGain, fromFullDb } from '../module-levels';
import { indices, interpolate, median } from '../numbers';
import { restingValue, slopeBetween, swingOf, swingOnset, type NoteMeter, type Trace } from './measure';
import type { KitNote } from './plan';
import { OCTAVE_CURVE } from './voices';

export interface Reading {
  /** The one that it is filed under. */
  constant: constants.Constant;
  setting: number;
  /** Given the laws that were fitted before this one. NaN if the recording does not show it. */
  measure(laws: Laws): number;
  predict(laws: Laws): number;
}

export const reading = (
  constant: Reading['constant'],
  setting: number,
  measured: number | Reading['measure'],
  predict: Reading['predict'],
): Reading => ({ constant, setting, measure: typeof measured === 'number' ? () => measured : measured, predict });

/** Total level lowers the pilot tone too, so it is measured across notes, and only if the gain holds this still. */
const MOST_GAIN_CHANGE_DB = 1;
const VELOCITY_EXPONENTS: Record<number, constants.Constant> = {
  1: constants.VELOCITY_CURVE_1_EXPONENT,
  2: constants.VELOCITY_CURVE_2_EXPONENT,
  5: constants.VELOCITY_CURVE_5_EXPONENT,
};

const lossDb = (laws: Laws, cutSteps: number): number =>
  -fromFullDb(laws, laws.levelGain(Role.Heard, Math.max(FULL_LEVEL_STEPS - cutSteps, 1)));

/** Turns a loss in decibels back into the steps of the level law, in which ramps are straight. */
function stepsDown(laws: Laws): (db: number) => number {
  const cuts = indices(FULL_LEVEL_STEPS);
  const losses = cuts.map((cut) => lossDb(laws, cut));
  return (db) => interpolate(losses, cuts, db);
}

/** `referenceDb` is a tone at full level, from the pilot tone. */
export function levelReadings({ test, key, velocity }: KitNote, meter: NoteMeter, referenceDb: number): Reading[] {
  const loss = (): number => referenceDb - meter.steadyDb();
  const cuts = (laws: Laws, { seconds, values }: Trace): Trace => {
    const steps = stepsDown(laws);
    return { seconds, values: values.map((db) => steps(referenceDb - db)) };
  };
  const stepsPerSecond = (laws: Laws): number => {
    const levels = meter.levels();
    const [least, most] = [0.5, Math.min(30, referenceDb - levels.noiseDb - 18)].map(stepsDown(laws));
    return slopeBetween(cuts(laws, levels), least, most);
  };
  switch (test.kind) {
    case 'level':
      return [reading(constants.DB_PER_LEVEL_STEP, 99 - test.value, loss(), (laws) => lossDb(laws, 99 - test.value))];
    case 'ampSlope':
      return [
        reading(constants.AMP_SLOPE_STEPS_PER_SECOND, test.rate, stepsPerSecond, (laws) =>
          laws.ampStepsPerSecond(rateCode(test.rate)),
        ),
      ];
    case 'velocityRate': {
      const constant = constants.VELOCITY_RATE_CODES_PER_SENSITIVITY;
      return [
        reading(constant, test.sensitivity, stepsPerSecond, (laws) =>
          laws.ampStepsPerSecond(
            Math.min(FASTEST_RATE_CODE, rateCode(test.rate) + laws.of(constant) * test.sensitivity),
          ),
        ),
      ];
    }
    case 'velocity':
      return [
        reading(VELOCITY_EXPONENTS[test.curve] ?? constants.VELOCITY_RANGE_STEPS, velocity, loss(), (laws) =>
          lossDb(laws, laws.velocityAttenuationSteps(test.sensitivity, test.curve, velocity / 127)),
        ),
      ];
    case 'tremolo': {
      const [levels, constant] = [meter.levels(), constants.TREMOLO_STEPS_PER_DEPTH];
      const swing = (laws: Laws): number => 2 * swingOf(cuts(laws, levels)).amplitude;
      return [
        reading(constants.LFO_HZ_PER_UNIT, test.rate, swingOf(levels).hz, (laws) => laws.lfoHz(test.rate)),
        reading(constant, test.depth, swing, (laws) => laws.of(constant) * test.depth),
      ];
    }
    case 'ring':
      return [
        reading(constants.RING_THROUGH_SINE, 99, 10 ** (-loss() / 20), (laws) => {
          const full = laws.levelGain(Role.Heard, FULL_LEVEL_STEPS);
          return dryRingGain(laws, full) / full;
        }),
      ];
    case 'octave':
      return [
        reading(constants.KEY_FOLLOW_AFTER_OCTAVE, test.octave, loss(), (laws) => {
          const level = interpolate(OCTAVE_CURVE.keys, OCTAVE_CURVE.levels, laws.followedKey(key, test.octave));
          return lossDb(laws, attenuationSteps(level));
        }),
      ];
    default:
      return [];
  }
}

export function pitchReadings({ test }: KitNote, meter: NoteMeter): Reading[] {
  if (test.kind === 'pitchSlope') {
    const pitch = meter.semitones();
    const reached = median(pitch.values.slice(-9));
    const slope = slopeBetween(pitch, 0.08 * reached, 0.92 * reached);
    const unit = test.isWide ? constants.WIDE_SEMITONES_PER_LEVEL : constants.NARROW_SEMITONES_PER_LEVEL;
    return [
      reading(constants.PITCH_SLOPE_SEMITONES_PER_SECOND, test.rate, slope, (laws) =>
        laws.pitchSemitonesPerSecond(rateCode(test.rate)),
      ),
      ...(test.rests ? [reading(unit, test.level, restingValue(pitch), (laws) => laws.of(unit) * test.level)] : []),
    ];
  }
  if (test.kind !== 'vibrato') return [];
  if (test.delay > 0) {
    const { delaySeconds, fadeSeconds } = swingOnset(meter.semitones());
    return [
      reading(constants.LFO_DELAY_SECONDS_PER_UNIT, test.delay, delaySeconds, (laws) =>
        laws.lfoDelaySeconds(test.delay),
      ),
      reading(constants.LFO_FADE_IN_SECONDS, test.delay, fadeSeconds, (laws) => laws.of(constants.LFO_FADE_IN_SECONDS)),
    ];
  }
  const { hz, amplitude } = swingOf(meter.semitones());
  return [
    reading(constants.LFO_HZ_PER_UNIT, test.rate, hz, (laws) => laws.lfoHz(test.rate)),
    reading(constants.VIBRATO_SEMITONES_PER_UNIT, test.depth, amplitude, (laws) => laws.vibratoSemitones(test.depth)),
  ];
}

/** Each lowered note is set against the full ones on both sides of it. */
export function totalLevelReadings(notes: readonly KitNote[], meters: readonly NoteMeter[]): Reading[] {
  const played = notes.flatMap(({ test }, i) =>
    test.kind === 'totalLevel' ? [{ cut: 99 - test.level, db: meters[i].recordedDb() }] : [],
  );
  const full = played.filter(({ cut }) => cut === 0).map(({ db }) => db);
  const isSteady = Math.max(...full) - Math.min(...full) < MOST_GAIN_CHANGE_DB;
  const constant = constants.DB_PER_OUTPUT_STEP;
  return played.flatMap(({ cut, db }, i) => {
    if (cut === 0) return [];
    const loss = isSteady ? (played[i - 1].db + played[i + 1].db) / 2 - db : NaN;
    return [reading(constant, cut, loss, (laws) => laws.of(constant) * cut)];
  });
}

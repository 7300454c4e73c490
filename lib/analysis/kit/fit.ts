// Fits the constants of dsp/laws/fixed.ts to a recording of the kit.
import { CONSTANTS } from '../../../dsp/laws/calibration';
import { REFERENCE_A4_HZ } from '../../../dsp/laws/fixed';
import { panelCurve, rateCode } from '../../../dsp/laws/units';
import { InputError } from '../../input-error';
import { mean, median, minimise, sum } from '../numbers';
import { slice, strongestHz, type Signal } from '../signal';
import { locateNotes } from './locate';
import { NoteMeter, restingValue, slopeBetween, swingOf, swingOnset } from './measure';
import { KIT_KEY, planKit, type KitNote } from './plan';
import { MEASURED } from '../../calibration/record';

const calibration = Object.fromEntries(CONSTANTS.map((c) => [c.key, MEASURED.laws.of(c)])) as Constants;

/** Each comes after those that its readings depend on. */
const QUANTITIES = {
  DB_PER_LEVEL_STEP: ['Steps below 99', 'Attenuation (dB)'],
  AMP_SLOPE_STEPS_PER_SECOND: ['Rate', 'Slope (dB/s)'],
  PITCH_SLOPE_SEMITONES_PER_SECOND: ['Rate', 'Slope (semitones/s)'],
  NARROW_SEMITONES_PER_LEVEL: ['Level', 'Pitch (semitones)'],
  WIDE_SEMITONES_PER_LEVEL: ['Level', 'Pitch (semitones)'],
  VELOCITY_RANGE_STEPS: ['Velocity', 'Attenuation (dB)'],
  VELOCITY_CURVE_1_EXPONENT: ['Velocity', 'Attenuation (dB)'],
  VELOCITY_CURVE_2_EXPONENT: ['Velocity', 'Attenuation (dB)'],
  VELOCITY_CURVE_5_EXPONENT: ['Velocity', 'Attenuation (dB)'],
  VELOCITY_RATE_CODES_PER_SENSITIVITY: ['Sensitivity', 'Slope (dB/s)'],
  LFO_HZ_PER_UNIT: ['Rate', 'Frequency (Hz)'],
  VIBRATO_SEMITONES_PER_UNIT: ['Depth', 'Swing each way (semitones)'],
  TREMOLO_STEPS_PER_DEPTH: ['Depth', 'Swing (dB)'],
  LFO_DELAY_SECONDS_PER_UNIT: ['Delay', 'Delay (s)'],
  LFO_FADE_IN_SECONDS: ['Delay', 'Fade-in (s)'],
} as const;

type Name = keyof typeof QUANTITIES;
type Constants = Record<Name, number>;

interface Reading {
  name: Name;
  setting: number;
  /** NaN if the recording does not show it. */
  measured: number;
  predict(constants: Constants): number;
}

export interface FittedConstant {
  name: Name;
  present: number;
  /** NaN without a reading. */
  fitted: number;
  /** How far the readings stray from the fitted law, RMS, as a share. It shows whether the law has the right shape. */
  scatter: number;
  labels: readonly [setting: string, measured: string];
  /** Only those that the recording shows, out of `planned`. */
  readings: { setting: number; measured: number; present: number; fitted: number }[];
  planned: number;
}

export interface KitFit {
  constants: FittedConstant[];
  startSeconds: number;
  clockRatio: number;
  /** What key A4 would sound. */
  tuningHz: number;
}

/** Clocks agree far better than this, so more is the sequencer's tempo, and says nothing about the recorder. */
const MOST_DRIFT = 0.01;
const SEARCH_FACTOR = 100;
const LEAST_DB_PER_STEP = 0.1;
const MOST_PILOT_DIFFERENCE_DB = 12;
/** MASTER TUNE and TRANSPOSE together. */
const TUNING_REACH = 2 ** (7.5 / 12);

/** The shape that amplitude and pitch slopes share. */
const rateFactor = (code: number): number =>
  MEASURED.laws.ampStepsPerSecond(Math.min(127, code)) / calibration.AMP_SLOPE_STEPS_PER_SECOND;

function readingsOf({ test, velocity }: KitNote, meter: NoteMeter, referenceDb: number): Reading[] {
  const reading = (name: Name, setting: number, measured: number, predict: Reading['predict']): Reading => ({
    name,
    setting,
    measured,
    predict,
  });
  const dbPerSecond = (): number => {
    const levels = meter.levels();
    return slopeBetween(levels, Math.max(referenceDb - 30, levels.noiseDb + 18), referenceDb - 0.5);
  };
  const slopeAt = (c: Constants, code: number): number =>
    rateFactor(code) * c.AMP_SLOPE_STEPS_PER_SECOND * c.DB_PER_LEVEL_STEP;
  const lfoRate = (rate: number, hz: number): Reading =>
    reading('LFO_HZ_PER_UNIT', rate, hz, (c) => c.LFO_HZ_PER_UNIT * panelCurve(rate));
  switch (test.kind) {
    case 'reference':
      return [];
    case 'level':
      return [
        reading(
          'DB_PER_LEVEL_STEP',
          99 - test.value,
          referenceDb - meter.steadyDb(),
          (c) => c.DB_PER_LEVEL_STEP * (99 - test.value),
        ),
      ];
    case 'ampSlope':
      return [reading('AMP_SLOPE_STEPS_PER_SECOND', test.rate, dbPerSecond(), (c) => slopeAt(c, rateCode(test.rate)))];
    case 'velocityRate':
      return [
        reading('VELOCITY_RATE_CODES_PER_SENSITIVITY', test.sensitivity, dbPerSecond(), (c) =>
          slopeAt(c, rateCode(test.rate) + c.VELOCITY_RATE_CODES_PER_SENSITIVITY * test.sensitivity),
        ),
      ];
    case 'pitchSlope': {
      const pitch = meter.semitones();
      const reached = median(pitch.values.slice(-9));
      const unit = test.isWide ? 'WIDE_SEMITONES_PER_LEVEL' : 'NARROW_SEMITONES_PER_LEVEL';
      return [
        reading(
          'PITCH_SLOPE_SEMITONES_PER_SECOND',
          test.rate,
          slopeBetween(pitch, 0.08 * reached, 0.92 * reached),
          (c) => rateFactor(rateCode(test.rate)) * c.PITCH_SLOPE_SEMITONES_PER_SECOND,
        ),
        ...(test.rests ? [reading(unit, test.level, restingValue(pitch), (c) => c[unit] * test.level)] : []),
      ];
    }
    case 'velocity': {
      const exponent = (
        ['VELOCITY_CURVE_1_EXPONENT', 'VELOCITY_CURVE_2_EXPONENT', 'VELOCITY_CURVE_5_EXPONENT'] as const
      )[[1, 2, 5].indexOf(test.curve)];
      return [
        reading(
          exponent ?? 'VELOCITY_RANGE_STEPS',
          velocity,
          referenceDb - meter.steadyDb(),
          (c) =>
            ((c.DB_PER_LEVEL_STEP * c.VELOCITY_RANGE_STEPS * test.sensitivity) / 31) *
            (1 - (velocity / 127) ** (exponent ? c[exponent] : 1)),
        ),
      ];
    }
    case 'vibrato': {
      if (test.delay > 0) {
        const { delaySeconds, fadeSeconds } = swingOnset(meter.semitones());
        return [
          reading(
            'LFO_DELAY_SECONDS_PER_UNIT',
            test.delay,
            delaySeconds,
            (c) => c.LFO_DELAY_SECONDS_PER_UNIT * panelCurve(test.delay),
          ),
          reading('LFO_FADE_IN_SECONDS', test.delay, fadeSeconds, (c) => c.LFO_FADE_IN_SECONDS),
        ];
      }
      const { hz, amplitude } = swingOf(meter.semitones());
      return [
        lfoRate(test.rate, hz),
        reading(
          'VIBRATO_SEMITONES_PER_UNIT',
          test.depth,
          amplitude,
          (c) => c.VIBRATO_SEMITONES_PER_UNIT * panelCurve(test.depth),
        ),
      ];
    }
    case 'tremolo': {
      const { hz, amplitude } = swingOf(meter.levels());
      return [
        lfoRate(test.rate, hz),
        reading(
          'TREMOLO_STEPS_PER_DEPTH',
          test.depth,
          2 * amplitude,
          (c) => c.TREMOLO_STEPS_PER_DEPTH * c.DB_PER_LEVEL_STEP * test.depth,
        ),
      ];
    }
  }
}

function fitConstants(all: readonly Reading[]): FittedConstant[] {
  const constants: Constants = { ...calibration };
  return (Object.keys(QUANTITIES) as Name[]).map((name) => {
    const planned = all.filter((reading) => reading.name === name);
    const readings = planned.filter(({ measured }) => measured > 0);
    const present = calibration[name];
    const errors = (value: number): number[] => {
      const tried = { ...constants, [name]: value };
      return readings.map(({ measured, predict }) => Math.log(Math.max(predict(tried), 1e-9) / measured));
    };
    // Absolute errors, so that one spoiled note does not move the result.
    const cost = (log: number): number =>
      sum(errors(present * SEARCH_FACTOR ** log).map((error) => Math.hypot(error, 0.01)));
    const fitted = readings.length > 0 ? present * SEARCH_FACTOR ** minimise(cost, -1, 1, 60) : NaN;
    if (readings.length > 0) constants[name] = fitted;
    return {
      name,
      present,
      fitted,
      scatter: Math.sqrt(mean(errors(fitted).map((error) => error ** 2))),
      labels: QUANTITIES[name],
      readings: readings.map(({ setting, measured, predict }) => ({
        setting,
        measured,
        present: predict(calibration),
        fitted: predict(constants),
      })),
      planned: planned.length,
    };
  });
}

export function fitKit(recording: Signal): KitFit {
  const notes = planKit();
  const { spans, clockRatio } = locateNotes(recording, notes);
  const drift = Math.abs(clockRatio - 1) < MOST_DRIFT ? clockRatio : 1;
  const keyRatio = 2 ** ((KIT_KEY - 69) / 12);
  const nominalHz = REFERENCE_A4_HZ * keyRatio;
  const toneHz = strongestHz(slice(recording, spans[0]), nominalHz / TUNING_REACH, nominalHz * TUNING_REACH);
  const meters = spans.map((span) => new NoteMeter(recording, span, toneHz, drift));
  const referenceDb = meters[0].steadyDb();
  const readings = notes.flatMap((note, i) => readingsOf(note, meters[i], referenceDb));
  const steps = readings.filter(({ name, measured }) => name === 'DB_PER_LEVEL_STEP' && !Number.isNaN(measured));
  const hasPilot = Math.abs(referenceDb) < MOST_PILOT_DIFFERENCE_DB;
  if (!hasPilot || !(median(steps.map(({ setting, measured }) => measured / setting)) > LEAST_DB_PER_STEP)) {
    throw new InputError(
      "The notes are there, but they do not have the kit's voices, so the VZ did not take the dumps. " +
        'Set MENU 3-04 EXCLUSIVE to ENA, leave the menus, and let the sequencer send SysEx.',
    );
  }
  return {
    constants: fitConstants(readings),
    startSeconds: spans[0].from,
    clockRatio,
    tuningHz: (toneHz * drift) / keyRatio,
  };
}

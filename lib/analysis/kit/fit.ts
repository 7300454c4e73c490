// Fits a calibration to a recording of the kit.
import * as constants from '../../../dsp/laws/calibration';
import { REFERENCE_A4_HZ } from '../../../dsp/laws/fixed';
import type { Laws } from '../../../dsp/laws/laws';
import { lawsWith, MEASURED } from '../../calibration/record';
import { InputError } from '../../input-error';
import { cheapest, mean, median, minimise, sum } from '../numbers';
import { slice, strongestHz, type Signal } from '../signal';
import { locateNotes } from './locate';
import { NoteMeter } from './measure';
import { KIT_KEY, planKit } from './plan';
import { levelReadings, pitchReadings, totalLevelReadings, type Reading } from './readings';
import { shapeReadings } from './shape-readings';

type Constant = constants.Constant;
/** The labels of a setting and of what is measured, and the constants. Readings are filed under the first. */
type Law = [setting: string, measured: string, ...constants: Constant[]];

const [LOSS, DRIVE] = ['Attenuation (dB)', 'Drive of the shaper (radians)'];
/** Each comes after those that its readings depend on. */
const LAWS: Law[] = [
  ['Steps below 99', LOSS, constants.DB_PER_LEVEL_STEP, constants.FULL_LEVEL_RADIANS, constants.LEVELS_THROUGH_SINE],
  ['Rate', 'Slope (steps/s)', constants.AMP_SLOPE_STEPS_PER_SECOND],
  ['Rate', 'Slope (semitones/s)', constants.PITCH_SLOPE_SEMITONES_PER_SECOND],
  ['Level', 'Pitch (semitones)', constants.NARROW_SEMITONES_PER_LEVEL],
  ['Level', 'Pitch (semitones)', constants.WIDE_SEMITONES_PER_LEVEL],
  ['Velocity', LOSS, constants.VELOCITY_RANGE_STEPS],
  ['Velocity', LOSS, constants.VELOCITY_CURVE_1_EXPONENT],
  ['Velocity', LOSS, constants.VELOCITY_CURVE_2_EXPONENT],
  ['Velocity', LOSS, constants.VELOCITY_CURVE_5_EXPONENT],
  ['Sensitivity', 'Slope (steps/s)', constants.VELOCITY_RATE_CODES_PER_SENSITIVITY],
  ['Rate', 'Frequency (Hz)', constants.LFO_HZ_PER_UNIT],
  ['Depth', 'Swing each way (semitones)', constants.VIBRATO_SEMITONES_PER_UNIT],
  ['Depth', 'Swing (steps)', constants.TREMOLO_STEPS_PER_DEPTH],
  ['Delay', 'Delay (s)', constants.LFO_DELAY_SECONDS_PER_UNIT],
  ['Delay', 'Fade-in (s)', constants.LFO_FADE_IN_SECONDS],
  ['ENV DEPTH', DRIVE, constants.SHAPER_DEPTH_RADIANS],
  ['Envelope level', DRIVE, constants.FULL_DEPTH_RADIANS],
  ['Key follow level', DRIVE, constants.EXCITER_KEY_FOLLOW_SHARE],
  ['Velocity', DRIVE, constants.EXCITER_VELOCITY_SHARE],
  ['ENV DEPTH', DRIVE, constants.FLOOR_IN_PHASE_LINE],
  ['ENV DEPTH', DRIVE, constants.CONDUIT_FLOOR_SHARE],
  ['ENV DEPTH', DRIVE, constants.CONDUIT_DEPTH_SHARE],
  ['Envelope level', 'Gain in RING over that in MIX', constants.RING_THROUGH_SINE],
  ["The first module's ENV DEPTH", 'Gain', constants.RING_INTO_SHAPER_GAIN],
  ['OCTAVE', LOSS, constants.KEY_FOLLOW_AFTER_OCTAVE],
  ['Pitch (Hz)', "The edge's share of a cycle", constants.SHORTEST_EDGE_SECONDS],
  ['Steps below 99', LOSS, constants.DB_PER_OUTPUT_STEP],
];

export interface FittedLaw {
  constants: Constant[];
  /** How far the readings stray from the fitted law, RMS, as a share. It shows whether the law has the right shape. */
  scatter: number;
  labels: readonly [setting: string, measured: string];
  /** Only those that the recording shows, out of `planned`. */
  readings: { setting: number; measured: number; present: number; fitted: number }[];
  planned: number;
}

export interface KitFit {
  present: Laws;
  /** What the recording does not show is as in `present`. */
  laws: Laws;
  fits: FittedLaw[];
  hasBothParts: boolean;
  startSeconds: number;
  clockRatio: number;
  /** What key A4 would sound. */
  tuningHz: number;
}

/** Clocks agree far better than this, so more is the sequencer's tempo, and says nothing about the recorder. */
const MOST_DRIFT = 0.01;
const LEAST_DB_PER_STEP = 0.1;
const MOST_PILOT_DIFFERENCE_DB = 12;
/** MASTER TUNE and TRANSPOSE together. */
const TUNING_REACH = 2 ** (7.5 / 12);
const KEPT_DIGITS = 5;

const rounded = (value: number): number => Number(value.toPrecision(KEPT_DIGITS));
const logError = (predicted: number, measured: number): number => Math.log(Math.max(predicted, 1e-9) / measured);

/** Leaves the best values in `laws`, and returns their cost. A constant that makes no difference keeps its value. */
function search(laws: Laws, [constant, ...others]: Constant[], cost: () => number): number {
  if (!constant) return cost();
  const { at, low, high, isSwitch } = constant;
  const start = laws.values.slice();
  const costOf = (value: number): number => {
    laws.values.set(start);
    laws.values[at] = value;
    return search(laws, others, cost);
  };
  const valueAt = (share: number): number => (low > 0 ? low * (high / low) ** share : share * high);
  const best = isSwitch ? 1 - start[at] : rounded(valueAt(minimise((share) => costOf(valueAt(share)), 0, 1, 30)));
  return costOf(cheapest([start[at], best], costOf));
}

function fitLaw([setting, quantity, ...own]: Law, all: readonly Reading[], laws: Laws, present: Laws): () => FittedLaw {
  const planned = all.filter(({ constant }) => constant === own[0]);
  const readings = planned.map((it) => ({ ...it, measured: it.measure(laws) })).filter(({ measured }) => measured > 0);
  const errors = (): number[] => readings.map(({ measured, predict }) => logError(predict(laws), measured));
  if (own[0] === constants.SHAPER_DEPTH_RADIANS) {
    for (const { setting: depth, measured } of readings)
      laws.values[own[0].at + constants.SHAPER_DEPTH_LEVELS.indexOf(depth)] = rounded(measured);
  } else if (readings.length > 0) {
    // Absolute errors, so that one spoiled note does not move the result.
    search(laws, own, () => sum(errors().map((error) => Math.hypot(error, 0.01))));
  }
  laws.limitValues();
  return () => ({
    constants: own,
    scatter: Math.sqrt(mean(errors().map((error) => error ** 2))),
    labels: [setting, quantity],
    readings: readings.map((it) => ({
      setting: it.setting,
      measured: it.measured,
      present: it.predict(present),
      fitted: it.predict(laws),
    })),
    planned: planned.length,
  });
}

export function fitKit(recording: Signal, present = MEASURED.laws): KitFit {
  const plan = planKit();
  const { spans, clockRatio } = locateNotes(recording, plan);
  const notes = plan.slice(0, spans.length);
  const drift = Math.abs(clockRatio - 1) < MOST_DRIFT ? clockRatio : 1;
  const keyRatio = 2 ** ((KIT_KEY - 69) / 12);
  const nominalHz = REFERENCE_A4_HZ * keyRatio;
  const toneHz = strongestHz(slice(recording, spans[0]), nominalHz / TUNING_REACH, nominalHz * TUNING_REACH);
  const meters = notes.map(
    ({ toneKey }, i) => new NoteMeter(recording, spans[i], toneHz * 2 ** ((toneKey - KIT_KEY) / 12), drift),
  );
  const referenceDb = meters[0].steadyDb();
  const levels = notes.flatMap((note, i) => levelReadings(note, meters[i], referenceDb));
  const dbPerStep = levels
    .filter(({ constant }) => constant === constants.DB_PER_LEVEL_STEP)
    .map(({ measure, setting }) => measure(present) / setting)
    .filter((db) => !Number.isNaN(db));
  if (!(Math.abs(referenceDb) < MOST_PILOT_DIFFERENCE_DB && median(dbPerStep) > LEAST_DB_PER_STEP)) {
    throw new InputError(
      "The notes are there, but they do not have the kit's voices, so the VZ did not take the dumps. " +
        'Set MENU 3-04 EXCLUSIVE to ENA, leave the menus, and let the sequencer send SysEx.',
    );
  }
  const lowDb = meters[notes.findIndex(({ test }) => test.kind === 'lowReference')]?.steadyDb();
  const readings = [
    ...levels,
    ...notes.flatMap((note, i) => [...pitchReadings(note, meters[i]), ...shapeReadings(note, meters[i], lowDb)]),
    ...totalLevelReadings(notes, meters),
  ];
  const laws = lawsWith(present, {});
  const reports = LAWS.map((law) => fitLaw(law, readings, laws, present));
  return {
    present,
    laws,
    fits: reports.map((report) => report()).filter(({ planned }) => planned > 0),
    hasBothParts: notes.length === plan.length,
    startSeconds: spans[0].from,
    clockRatio,
    tuningHz: (toneHz * drift) / keyRatio,
  };
}

// A note's level over time: the engine's against the programmed steps, and a recording's against the engine's.
import { MIDDLE_C } from '../../dsp/protocol';
import { AMP_SLOPE_STEPS_PER_SECOND, DB_PER_LEVEL_STEP } from '../../dsp/laws/calibration';
import { calibrationOf, lawsWith, loadCalibration } from '../calibration/record';
import type { Engine } from '../engine/engine';
import { InputError } from '../input-error';
import {
  EnvelopeFitter,
  fittedDb,
  SPEED_RANGE,
  STEP_SCALE_RANGE,
  type EnvelopeFit,
  type RecordedLevels,
  type RenderedLevels,
} from './envelope-fit';
import { levelTrack, RANGE_DB, recordedLevels, windowSeconds } from './levels';
import { fromFullDb } from './module-levels';
import { cheapest, clamp, fitLine, indices, mean, quantile } from './numbers';
import { findPitch } from './pitch';
import type { Chart, Series } from './plot';
import { programmedModules, type ProgrammedModule, type ProgrammedStep } from './programmed';
import { meanSquare, slice, trackAt, type Signal, type Track } from './signal';
import {
  describePitch,
  findKey,
  findNote,
  partOfNote,
  pitchFault,
  renderNote,
  renderPart,
  steadyPart,
  type Comparison,
  type NoteChoice,
} from './take';

export interface EnvelopeComparison extends Comparison {
  /** A table of the steps, with a heading row. */
  steps: string[][];
  /** Those that the recording shows. */
  constants: { name: string; present: number; fitted: number }[];
}

/** The error that passes grows with how much the recorded level moves, since a real VZ's rates may not follow our law. */
const LIMIT = { leastDb: 0.5, mostDb: 3, shareOfSpread: 0.2 };
const MOST_POINTS = 400;
const LONGEST_NOTE_SECONDS = 60;
const MARGIN_SECONDS = 0.25;
const LEAST_SLOPE_POINTS = 5;
const PIECES_PER_STEP = 16;
const [MOST_REFITS, SETTLED_SHARE] = [3, 0.01];

const trackPoints = ({ values, hopSeconds }: Track): Series['points'] => values.map((db, i) => [i * hopSeconds, db]);
const programmedPoints = ({ steps }: ProgrammedModule): Series['points'] =>
  steps.flatMap(({ from, to, dbAt }) =>
    indices(PIECES_PER_STEP + 1)
      .map((i) => from.seconds + (i / PIECES_PER_STEP) * (to.seconds - from.seconds))
      .map((seconds) => [seconds, dbAt(seconds)] as const),
  );
const programmedCells = (name: string, { step, rate, level, to }: ProgrammedStep): string[] => [
  name,
  `${step}`,
  `${rate}`,
  `${level}`,
  to.seconds.toFixed(3),
  to.db.toFixed(1),
];
const PROGRAMMED_HEADINGS = ['Module', 'Step', 'Rate', 'Level', 'Ends (s)', 'At (dB)'];

function levelChart(title: string, series: Series[], seconds: number, [lowDb, highDb]: number[]): Chart {
  return {
    title,
    x: { label: 'Time from the key-on (s)', range: [-seconds / 50, seconds] },
    y: { label: 'Level (dB from a sine at full level)', range: [lowDb, highDb] },
    series: series.map((it) => ({ ...it, points: cutAt(it.points, seconds, lowDb) })),
  };
}

/** Lines that leave the chart keep their slope up to its edge. */
function cutAt(points: Series['points'], seconds: number, lowDb: number): Series['points'] {
  return points
    .flatMap(([x, y], i) => {
      const [lastX, lastY] = points[i - 1] ?? [x, y];
      const shares = [(lowDb - lastY) / (y - lastY), (seconds - lastX) / (x - lastX)].filter(
        (share) => share > 0 && share < 1,
      );
      const crossings = shares
        .sort()
        .map((share) => [lastX + share * (x - lastX), lastY + share * (y - lastY)] as const);
      return [...crossings, [x, y] as const];
    })
    .filter(([x]) => x <= seconds * 1.0001);
}

export function describeEnvelope(engine: Engine, choice: NoteChoice, heldSeconds: number): EnvelopeComparison {
  const note = { key: choice.key ?? MIDDLE_C, velocity: choice.velocity };
  const modules = programmedModules(engine, note, heldSeconds);
  const lastCorner = Math.max(heldSeconds, ...modules.map(({ steps }) => steps.at(-1)!.to.seconds));
  const seconds = Math.min(lastCorner, heldSeconds + LONGEST_NOTE_SECONDS / 4) * 1.05;
  const render = renderNote(engine, note, heldSeconds, seconds);
  const window = windowSeconds(findPitch(slice(render, steadyPart({ from: 0, to: heldSeconds }))));
  const track = levelTrack(render, window, seconds / (3 * MOST_POINTS));
  const unityDb = fromFullDb(calibrationOf(engine).laws, 1);
  track.values = track.values.map((db) => db + unityDb);
  const series = modules.map((module): Series => ({
    name: `${module.name}, programmed`,
    points: programmedPoints(module),
    style: 'dashed',
  }));
  const rendered = ({ to }: ProgrammedStep): string =>
    to.seconds <= seconds && trackAt(track, to.seconds) > -100 ? trackAt(track, to.seconds).toFixed(1) : '-';
  return {
    figures: [['Note', `key ${note.key} at velocity ${note.velocity}, held for ${heldSeconds} s`]],
    steps: [
      [...PROGRAMMED_HEADINGS, 'Whole voice, rendered (dB)'],
      ...modules.flatMap(({ name, steps }) => steps.map((step) => [...programmedCells(name, step), rendered(step)])),
    ],
    constants: [],
    charts: [
      levelChart('Level over time', [{ name: 'Foldline', points: trackPoints(track) }, ...series], seconds, [
        -80,
        Math.max(0, quantile(track.values, 1)) + 5,
      ]),
    ],
    fault: meanSquare(render) === 0 ? 'the voice is silent' : undefined,
  };
}

/** Slopes are a step's mean. The recording's is found from how it departs from the programmed way, in the step's middle. */
function recordedCells(
  { from, to, dbAt }: ProgrammedStep,
  fit: EnvelopeFit,
  recorded: RecordedLevels,
  offsetDb: number,
): string[] {
  const [start, end] = [from, to].map(({ seconds }) => fit.keyOnSeconds + seconds / fit.speed);
  const margin = (end - start) / 10;
  const inside = indices(recorded.db.length).filter(
    (i) =>
      recorded.seconds[i] > start + margin && recorded.seconds[i] < end - margin && recorded.db[i] > recorded.floorDb,
  );
  const slope = ((to.db - from.db) / (to.seconds - from.seconds)).toFixed(1);
  if (inside.length < LEAST_SLOPE_POINTS) return [slope, '-', '-', '-'];
  const line = fitLine(
    inside.map((i) => recorded.seconds[i]),
    inside.map((i) => recorded.db[i] - dbAt((recorded.seconds[i] - fit.keyOnSeconds) * fit.speed)),
  );
  const endDb = to.db + line.intercept + line.slope * end;
  return [
    slope,
    (end - fit.keyOnSeconds).toFixed(3),
    endDb > recorded.floorDb ? (endDb - offsetDb).toFixed(1) : '-',
    ((to.db - from.db) / (end - start) + line.slope).toFixed(1),
  ];
}

function errorLimitDb({ db, floorDb }: RecordedLevels): number {
  const heard = db.filter((level) => level > floorDb);
  const centre = mean(heard);
  return clamp(
    LIMIT.shareOfSpread * Math.sqrt(mean(heard.map((level) => (level - centre) ** 2))),
    LIMIT.leastDb,
    LIMIT.mostDb,
  );
}

function fitFault({ errorDb, speed, stepScale }: EnvelopeFit, limitDb: number): string | undefined {
  const isAtLimit = (value: number, [low, high]: number[]): boolean => value < low * 1.05 || value > high / 1.05;
  if (!(errorDb <= limitDb)) {
    return `the levels differ by ${errorDb.toFixed(1)} dB at best, and the limit is ${limitDb.toFixed(1)} dB`;
  }
  if (isAtLimit(speed, SPEED_RANGE))
    return `its envelopes would have to run at ${speed.toFixed(1)} times their speed, or further off still`;
  if (isAtLimit(stepScale, STEP_SCALE_RANGE))
    return `its level steps would have to be ${stepScale.toFixed(1)} times their size, or further off still`;
  return undefined;
}

export function compareEnvelope(recording: Signal, engine: Engine, choice: NoteChoice): EnvelopeComparison {
  const span = findNote(recording, RANGE_DB);
  const part = steadyPart(span);
  const recordedPitch = findPitch(partOfNote(recording, span, part));
  const found = findKey(engine, choice, recordedPitch, part);
  const note = { key: found.key, velocity: choice.velocity };
  const renderedPitch = findPitch(renderPart(engine, note, part));

  const start = Math.max(0, span.from - MARGIN_SECONDS);
  const length = Math.min(span.to + MARGIN_SECONDS - start, LONGEST_NOTE_SECONDS);
  const window = windowSeconds(recordedPitch);
  const hop = Math.max(window / 4, length / MOST_POINTS);
  const track = levelTrack(slice(recording, { from: start, to: start + length }), window, hop, span.noisePower);
  const recorded = recordedLevels(track, window, span.noisePower);
  if (!recorded.db.some((db) => db > recorded.floorDb))
    throw new InputError('The note is too short for its level to be followed.');

  const longest = SPEED_RANGE[1] * length;
  const renderTrack = (heldSeconds: number, from: number): Track => {
    const render = slice(renderNote(engine, note, heldSeconds, from + longest), { from, to: from + longest });
    return levelTrack(render, windowSeconds(renderedPitch), hop / 2);
  };
  const fitRender = (): {
    rendered: RenderedLevels;
    fitter: EnvelopeFitter;
    fit: ReturnType<EnvelopeFitter['best']>;
  } => {
    const held = renderTrack(longest, 0);
    // A release depends on the level at the key-off, which is known only after a first fit.
    const withKeyOff = (keyOffSeconds: number): RenderedLevels => ({
      held,
      release: renderTrack(keyOffSeconds, keyOffSeconds),
      keyOffSeconds,
    });
    const first = new EnvelopeFitter(recorded, withKeyOff(length / 2)).best();
    const rendered = withKeyOff(Math.max(hop, (first.keyOffSeconds - first.keyOnSeconds) * first.speed));
    const fitter = new EnvelopeFitter(recorded, rendered);
    return { rendered, fitter, fit: fitter.best() };
  };
  const calibration = calibrationOf(engine);
  const { laws } = calibration;
  const present = fitRender();
  const plain = present.fitter.at(1, 1);
  let { rendered, fit } = present;
  let { stepScale } = fit;
  // The fitter stretches decibels evenly, but the level law bends, so the note is played again with the step it found.
  for (let round = 0; round < MOST_REFITS && Math.abs(fit.stepScale - 1) > SETTLED_SHARE; round++) {
    const tried = lawsWith(laws, { [DB_PER_LEVEL_STEP.key]: stepScale * laws.of(DB_PER_LEVEL_STEP) });
    loadCalibration(engine, { ...calibration, laws: tried });
    ({ rendered, fit } = fitRender());
    stepScale = clamp(stepScale * fit.stepScale, STEP_SCALE_RANGE[0], STEP_SCALE_RANGE[1]);
  }
  loadCalibration(engine, calibration);
  const { held } = present.rendered;

  const heldSeconds = fit.keyOffSeconds - fit.keyOnSeconds;
  const modules = programmedModules(engine, note, heldSeconds * fit.speed);
  const loudest =
    modules.length > 0 ? [cheapest(modules, ({ steps }) => -Math.max(...steps.map(({ to }) => to.db)))] : [];
  // The recording's gain is unknown, so the peaks are put level.
  const renderedPeakDb = Math.max(-100, quantile(held.values, 1));
  const offsetDb = fit.gainDb + fit.stepScale * Math.max(-100, quantile(rendered.held.values, 1)) - renderedPeakDb;
  const curve = (level: (seconds: number) => number): Series['points'] =>
    track.values.map((_, i) => [i * hop - fit.keyOnSeconds, Math.max(-200, level(i * hop) - offsetDb)]);
  const rangeDb = quantile(track.values, 1) - recorded.floorDb;
  const unfitted = { ...fit, speed: 1, stepScale: 1, gainDb: offsetDb };
  const limitDb = errorLimitDb(recorded);
  const fault =
    (quantile(held.values, 1) < -150 ? 'the voice is silent' : undefined) ??
    pitchFault(recordedPitch, renderedPitch, found.isFixed) ??
    fitFault({ ...fit, stepScale }, limitDb);
  return {
    figures: [
      ['Note', `from ${(start + fit.keyOnSeconds).toFixed(2)} s, held for about ${heldSeconds.toFixed(2)} s`],
      ['Pitch', describePitch(recordedPitch, renderedPitch, found)],
      [
        'Error',
        `${plain.errorDb.toFixed(2)} dB RMS with the present constants, over ${rangeDb.toFixed(0)} dB of range`,
      ],
      ['Fitted', `${fit.errorDb.toFixed(2)} dB RMS (limit ${limitDb.toFixed(1)} dB)`],
    ],
    steps: fault
      ? []
      : [
          [...PROGRAMMED_HEADINGS, 'dB/s', 'Recorded: ends (s)', 'At (dB)', 'dB/s'],
          ...loudest.flatMap(({ name, steps }) =>
            steps.map((step) => [...programmedCells(name, step), ...recordedCells(step, fit, recorded, offsetDb)]),
          ),
        ],
    constants: fault
      ? []
      : [
          { constant: AMP_SLOPE_STEPS_PER_SECOND, factor: fit.speed, isKnown: fit.knowsSpeed },
          { constant: DB_PER_LEVEL_STEP, factor: stepScale, isKnown: present.fit.knowsStep },
        ]
          .filter(({ isKnown }) => isKnown)
          .map(({ constant, factor }) => ({
            name: constant.key,
            present: laws.of(constant),
            fitted: laws.of(constant) * factor,
          })),
    charts: [
      levelChart(
        'Level over time',
        [
          { name: 'Recording', points: curve((seconds) => trackAt(track, seconds)) },
          { name: 'Foldline', points: curve((seconds) => fittedDb(present.rendered, unfitted, seconds)) },
          { name: 'Foldline, fitted', points: curve((seconds) => fittedDb(rendered, fit, seconds)), style: 'dashed' },
          ...programmedModules(engine, note, heldSeconds).map((module): Series => ({
            name: `${module.name}, programmed`,
            points: programmedPoints(module),
            style: 'dashed',
          })),
        ],
        length - fit.keyOnSeconds,
        [renderedPeakDb - RANGE_DB - 10, renderedPeakDb + 8],
      ),
    ],
    fault,
  };
}

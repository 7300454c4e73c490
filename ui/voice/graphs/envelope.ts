// An envelope's steps, how long they take, and where they lie on a graph.
import { MODULE_COUNT } from '../../../dsp/state/layout';
import type { Laws } from '../../../dsp/laws/laws';
import { Role } from '../../../dsp/laws/routing';
import { FASTEST_RATE_CODE, PANEL_LEVEL_OFFSET, rateCode } from '../../../dsp/laws/units';
import { attenuationSteps, levelSteps, roleOf } from '../../../lib/analysis/module-levels';
import type { Engine } from '../../../lib/engine/engine';
import { calibrationInUse } from '../../model/calibration';
import { followedKey, followValueAt, readFollowPoints } from './key-follow';
import type { Point } from './plot';

/** Envelopes are numbered as in the monitor: M1 to M8 from 0, then this one. */
export const PITCH_ENVELOPE = MODULE_COUNT;
export const STEPS = [0, 1, 2, 3, 4, 5, 6, 7];
const HIGHEST_LEVEL = 99;
const HIGHEST_PITCH_LEVEL = 63;
const HIGHEST_RATE = 99;
/** Times are given for middle C, before velocity. */
const REFERENCE_KEY = 60;

export interface EnvelopeStep {
  rate: number;
  level: number;
  velocityRate: number;
}

export interface Envelope {
  /** The start of its keys, such as `voice1.m1.env`. */
  prefix: string;
  isPitch: boolean;
  /** All eight, though only the first `count` play. */
  steps: EnvelopeStep[];
  count: number;
  /** From 0. */
  sustain: number | undefined;
  /** From depth and key follow: level steps taken off, or the share of the pitch levels that is left. */
  scaling: number;
  /** In level steps: where it starts and the least that it aims for, and the least that its module plays at. */
  lowest: number;
  floor: number;
  laws: Laws;
  semitonesPerLevel: number;
  addedRateCodes: number;
}

export function envelopeOwner(voice: string, index: number): string {
  return index === PITCH_ENVELOPE ? `${voice}.pitch` : `${voice}.m${index + 1}`;
}

export function readEnvelope(engine: Engine, voice: string, index: number): Envelope {
  const owner = envelopeOwner(voice, index);
  const isPitch = index === PITCH_ENVELOPE;
  const get = (field: string): number => engine.getParam(`${owner}.${field}`);
  const followed = (prefix: string, field: 'level' | 'rate', stored: (value: number) => number): number =>
    followValueAt(
      readFollowPoints(engine, { prefix, field }).map(({ key, value }) => ({ key, value: stored(value) })),
      followedKey(engine, voice, REFERENCE_KEY),
    );
  const { laws } = calibrationInUse(engine);
  const role = isPitch ? Role.Heard : roleOf(laws, (field) => engine.getParam(`${voice}.${field}`), index);
  const [sustain, count] = [get('env.sustain'), get('env.end')];
  return {
    prefix: `${owner}.env`,
    isPitch,
    steps: STEPS.map((step) => ({
      rate: get(`env.rate${step + 1}`),
      level: get(`env.level${step + 1}`),
      velocityRate: get(`env.velocityRate${step + 1}`),
    })),
    count,
    sustain: sustain > 0 && sustain <= count ? sustain - 1 : undefined,
    scaling: isPitch
      ? (get('depth') * followed(`${owner}.keyFollow`, 'level', (value) => value)) / HIGHEST_PITCH_LEVEL ** 2
      : laws.levelCutSteps(
          role,
          attenuationSteps(get('depth')),
          followed(`${owner}.keyFollow`, 'level', attenuationSteps),
          0,
        ),
    lowest: laws.lowestEnvelopeSteps(role),
    floor: laws.floorSteps(role),
    laws,
    semitonesPerLevel: laws.semitonesPerLevel(isPitch && get('range') === 1),
    addedRateCodes: Math.round(followed(`${voice}.rateKeyFollow`, 'rate', rateCode)),
  };
}

export function levelRange({ isPitch }: Envelope): { min: number; max: number } {
  return isPitch ? { min: -HIGHEST_PITCH_LEVEL, max: HIGHEST_PITCH_LEVEL } : { min: 0, max: HIGHEST_LEVEL };
}

/** Level steps or semitones, as programmed or after depth and key follow. */
function target(envelope: Envelope, step: number, scaled: boolean): number {
  const level = step < 0 ? 0 : envelope.steps[step].level;
  if (envelope.isPitch) return level * envelope.semitonesPerLevel * (scaled ? envelope.scaling : 1);
  return scaled ? Math.max(levelSteps(level) - envelope.scaling, envelope.lowest) : levelSteps(level);
}

function distance(envelope: Envelope, step: number, scaled: boolean): number {
  return Math.abs(target(envelope, step, scaled) - target(envelope, step - 1, scaled));
}

function slope({ isPitch, addedRateCodes, laws }: Envelope, rate: number): number {
  const code = Math.min(rateCode(rate) + addedRateCodes, FASTEST_RATE_CODE);
  return isPitch ? laws.pitchSemitonesPerSecond(code) : laws.ampStepsPerSecond(code);
}

export function stepSeconds(envelope: Envelope, step: number, rate = envelope.steps[step].rate): number {
  return distance(envelope, step, true) / slope(envelope, rate);
}

// Steps last from a millisecond to minutes, so a step's width grows with a root of its time. One second is about 1 wide.
const WIDTH_EXPONENT = 0.3;
const LEAST_WIDTH = 0.1;
const SUSTAIN_WIDTH = 0.6;
const LEAST_TOTAL_WIDTH = 2;
const ROOM_TO_GROW = 1.06;
/** Lets a step that goes nowhere still be dragged to another rate. */
const NOMINAL_DISTANCE = 10;

/** Widths follow the programmed levels, so that the shape holds still while the depth changes. */
function stepWidth(
  envelope: Envelope,
  step: number,
  rate = envelope.steps[step].rate,
  way = distance(envelope, step, false),
): number {
  return LEAST_WIDTH + (way / slope(envelope, rate)) ** WIDTH_EXPONENT;
}

/** The rate that comes nearest to making a step wider by this much, and how much wider it does make it. */
export function widenStep(envelope: Envelope, step: number, widening: number): { rate: number; gained: number } {
  const way = distance(envelope, step, false) || NOMINAL_DISTANCE;
  let best = envelope.steps[step].rate;
  const start = stepWidth(envelope, step, best, way);
  const gain = (rate: number): number => stepWidth(envelope, step, rate, way) - start;
  const error = (rate: number): number => Math.abs(gain(rate) - widening);
  for (let rate = 0; rate <= HIGHEST_RATE; rate++) if (error(rate) < error(best)) best = rate;
  return { rate: best, gained: gain(best) };
}

export interface Segment {
  from: Point;
  to: Point;
}

/** The width that the graph spans, and that of each step. */
export interface Layout {
  span: number;
  widths: number[];
}

export interface EnvelopeShape extends Layout {
  baseline: number;
  segments: Segment[];
  /** Where the sustain's level stretch begins and ends. */
  hold?: [number, number];
  programmed: Point[];
  /** After depth and key follow, and never below the module's floor. */
  effective: Point[];
}

function widthThrough({ sustain }: Envelope, widths: number[], last: number): number {
  return widths.slice(0, last + 1).reduce((sum, width) => sum + width, (sustain ?? last) < last ? SUSTAIN_WIDTH : 0);
}

/**
 * A new level changes the times of two steps, most of all next to 0. So a drag keeps the layout that it began with, but
 * for its own step's width, and the handle stays under the pointer for as long as it fits.
 */
export function draggedLayout(envelope: Envelope, start: Layout, step: number, gained: number): Layout {
  const widths = start.widths.with(step, Math.max(start.widths[step] + gained, LEAST_WIDTH));
  return { widths, span: Math.max(start.span, widthThrough(envelope, widths, step)) };
}

export function envelopeShape(envelope: Envelope, held?: Layout): EnvelopeShape {
  const { count, sustain, steps, isPitch, scaling } = envelope;
  const widths = held?.widths ?? STEPS.slice(0, count).map((step) => stepWidth(envelope, step));
  const span = held?.span ?? Math.max(widthThrough(envelope, widths, count) * ROOM_TO_GROW, LEAST_TOTAL_WIDTH);
  const { min, max } = levelRange(envelope);
  const height = (level: number): number => (level - min) / (max - min);
  const baseline = height(0);
  const floorLevel = Math.max(envelope.floor - PANEL_LEVEL_OFFSET, 0);
  const shape: EnvelopeShape = {
    span,
    widths,
    baseline,
    segments: [],
    programmed: [[0, baseline]],
    effective: [[0, height(floorLevel)]],
  };
  const lineTo = (x: number, level: number): Point => {
    shape.programmed.push([x, height(level)]);
    shape.effective.push([x, height(isPitch ? level * scaling : Math.max(level - scaling, floorLevel))]);
    return [x, height(level)];
  };
  let from = shape.programmed[0];
  widths.forEach((width, step) => {
    const to = lineTo(from[0] + width / span, steps[step].level);
    shape.segments.push({ from, to });
    from = step === sustain ? lineTo(to[0] + SUSTAIN_WIDTH / span, steps[step].level) : to;
    if (step === sustain) shape.hold = [to[0], from[0]];
  });
  return shape;
}

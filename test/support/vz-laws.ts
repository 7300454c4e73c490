// What the VZ is known or estimated to do, stated apart from dsp/ so that a slip in either shows.

export const STEP_DB = 0.503;
/** An amplifier's angle at a level of 0 to 127 steps. Its gain is the sine of that. */
export const angleOf = (steps) => (steps > 0 ? 1.437 * 10 ** ((STEP_DB * (steps - 127)) / 20) : 0);
export const gainOf = (steps) => Math.sin(angleOf(steps));
/** The output for a gain of one. */
export const OUTPUT_SCALE = 10 ** (-18 / 20);
/** One module at full level. */
export const MODULE_PEAK = OUTPUT_SCALE * gainOf(127);
export const DC_BLOCKER_HZ = 10;
/** A new instance's master tune, five steps below 442 Hz. */
export const A4_HZ = 442 * 2 ** (-5 / 768);

export const keyHz = (key) => A4_HZ * 2 ** ((key - 69) / 12);
export const fixedHz = (semitones) => 442 * 2 ** ((6 + semitones - 69) / 12);
export const rateCode = (rate) => Math.floor((rate * 127) / 99);
const speed = (code) => (8 + (code % 8)) * 2 ** Math.floor(code / 8);
export const stepsPerSecond = (code) => 0.2 * speed(code);
export const semitonesPerSecond = (code) => 0.03815 * speed(code);
/** Of a module this many steps below full level. */
export const cutDb = (steps) => 20 * Math.log10(gainOf(127 - steps) / gainOf(127));
/** The inverse of `cutDb`. */
export const cutStepsOf = (db) => (-20 * Math.log10(Math.asin(gainOf(127) * 10 ** (db / 20)) / angleOf(127))) / STEP_DB;
/** Of a module's panel level. */
export const levelDb = (level) => cutDb(99 - level);
/** Of a total, part or area level. */
export const outputDb = (level) => STEP_DB * (level - 99);
/** Of MIDI volume above 0. */
export const volumeDb = (value) => STEP_DB * (value - 127);

/** The curve behind the LFO, delay and portamento settings, for whole values. */
export function unitsOf(value) {
  const [start, first, slope] = [
    [96, 575, 32],
    [80, 287, 16],
    [64, 143, 8],
    [48, 71, 4],
    [32, 35, 2],
    [0, 1, 1],
  ].find(([from]) => value >= from);
  return first + slope * (value - start);
}

export const lfoHz = (rate) => 0.026 * unitsOf(rate);
export const vibratoSemitones = (depth) => unitsOf(depth) / 64;

/** Curves 1 to 8, of a velocity from 0 to 1. */
const VELOCITY_CURVES = [
  (v) => v ** 2,
  (v) => v ** 3,
  (v) => v,
  (v) => 1 - v,
  (v) => v ** 0.45,
  (v) => (1 - Math.cos(Math.PI * v)) / 2,
  (v) => Number(v > 0.5),
  (v) => Number(v < 0.5),
];
export const velocityCurve = (curve, velocity) => VELOCITY_CURVES[curve - 1](velocity / 127);

/** Straight between [key, value] points, and level outside them. */
export function along(points, key) {
  const next = points.findIndex(([at]) => at >= key);
  if (next <= 0) return points.at(next)[1];
  const [[lowKey, low], [highKey, high]] = points.slice(next - 1);
  return low + ((high - low) * (key - lowKey)) / (highKey - lowKey);
}

/** [level, radians]: a shaper's peak input, fitted to Matthias Wolff's recordings. */
const SHAPER_DEPTHS = [
  [0, 0.7337],
  [9, 1.2525],
  [19, 1.7718],
  [29, 2.3679],
  [39, 3.1443],
  [49, 4.1672],
  [59, 5.4779],
  [69, 7.1167],
  [79, 9.0461],
  [89, 11.038],
  [99, 12.442],
];
export const shaperRadians = (level) => along(SHAPER_DEPTHS, level);
/** A shaper's input from a gain of one. */
export const FULL_DEPTH_RADIANS = shaperRadians(99) / gainOf(127);
/** The level at which an exciter drives a shaper as it does at this ENV DEPTH. Exact at the fitted depths. */
export const exciterSteps = (depth) => 127 - cutStepsOf(20 * Math.log10(shaperRadians(depth) / shaperRadians(99)));

export const EDGE_SHARES = { sine: 1 / 2, saw1: 1 / 3, saw2: 1 / 5, saw3: 1 / 9, saw4: 1 / 17, saw5: 1 / 33 };

export function waveAt(edgeShare, cycles) {
  const p = cycles - Math.round(cycles);
  const size = Math.abs(p);
  const q = size <= edgeShare / 2 ? size / (2 * edgeShare) : 1 / 4 + (size - edgeShare / 2) / (2 * (1 - edgeShare));
  return Math.sign(p) * Math.sin(2 * Math.PI * q);
}

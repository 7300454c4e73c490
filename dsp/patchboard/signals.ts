// A block of samples for every source, and their sums at the destinations.
//
// Work goes from sample `from` up to `to`, four at a time, and so may run up to three past `to`. What it leaves there is
// finite, and is worked out again before anything depends on it.
import { BLOCK_FRAMES } from '../base/clock';
import { Control, control, fourControls, isSteady } from './controls';
import { Destination, MATRIX_SIZE, SOURCE_COUNT, Source } from '../fields/board-matrix';
import { NoiseGenerator } from './noise';
import { softLimit } from './quads';
import { isLate } from './schedule';
import { pinControl, sourcesPinnedTo } from './wiring';

/** Every signal input bends toward the supply rails, which is what keeps any feedback finite. */
const RAIL_KNEE: f32 = 2;
const RAIL: f32 = 4;
/** Noise far below hearing keeps decays out of the slow denormal range, and starts feedback. */
export const NOISE_FLOOR: f32 = 1e-12;

/** The most samples in a block, and a spare vector after them. */
const ROW_BYTES = 4 * 2 * BLOCK_FRAMES + 16;
/** A source's row has one more vector in front, which ends with the last sample of the block before. */
const SOURCES = memory.data(SOURCE_COUNT * (16 + ROW_BYTES), 16);
const SUMS = memory.data(MATRIX_SIZE * ROW_BYTES, 16);
const ZEROS = memory.data(ROW_BYTES, 16);
const FLOOR = memory.data(ROW_BYTES, 16);

/** A source's samples, before its level knob. */
export function samplesOf(source: Source): usize {
  return SOURCES + 16 + source * (16 + ROW_BYTES);
}

export function resetSignals(noise: NoiseGenerator): void {
  memory.fill(SOURCES, 0, SOURCE_COUNT * (16 + ROW_BYTES));
  for (let at = 0; at < ROW_BYTES; at += 4) store<f32>(FLOOR + at, noise.white() * NOISE_FLOOR);
}

/** Call when a block of this many samples is finished. */
export function carryOver(samples: i32): void {
  for (let source = 0; source < SOURCE_COUNT; source++)
    store<f32>(samplesOf(source) - 4, load<f32>(samplesOf(source) + 4 * (samples - 1)));
}

function addPins(start: usize, destination: Destination, from: i32, to: i32): usize {
  const sums = SUMS + destination * ROW_BYTES;
  let soFar = start;
  for (let rest = sourcesPinnedTo(destination); rest != 0; rest &= rest - 1) {
    const source = ctz(rest);
    const samples = samplesOf(source) - (isLate(source, destination) ? 4 : 0);
    const pin = pinControl(source, destination);
    const level = Control.Levels + source;
    const moves = !isSteady(pin) || !isSteady(level);
    let gains = f32x4.splat(control(pin, from) * control(level, from));
    for (let n = from; n < to; n += 4) {
      if (moves) gains = f32x4.mul(fourControls(pin, n), fourControls(level, n));
      v128.store(sums + 4 * n, f32x4.add(v128.load(soFar + 4 * n), f32x4.mul(v128.load(samples + 4 * n), gains)));
    }
    soFar = sums;
  }
  return soFar;
}

/** Returns the samples that reach a control input or the meter. */
export function voltagesAt(destination: Destination, from: i32, to: i32): usize {
  return addPins(ZEROS, destination, from, to);
}

/** Returns the samples that reach a signal input. */
export function signalAt(destination: Destination, from: i32, to: i32): usize {
  const sums = addPins(FLOOR, destination, from, to);
  for (let at = 4 * from; at < 4 * to; at += 16)
    v128.store(sums + at, softLimit(v128.load(sums + at), RAIL_KNEE, RAIL));
  return sums;
}

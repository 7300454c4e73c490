// What leaves the board: its two outputs, panned and limited, and the meter's level.
import { greater } from '../base/fast-math';
import { Control, fourControls } from './controls';
import { Destination, Source } from '../fields/board-matrix';
import { greatestLane, softLimit } from './quads';
import { samplesOf, voltagesAt } from './signals';
import { twinOf } from './width';

/** The DC blocker after the board can double a peak, so this keeps the plugin under +6 dBFS. */
export const OUTPUT_CEILING: f32 = 0.99;
const OUTPUT_KNEE: f32 = 0.7;

let meterLevel: f32 = 0;

function outputAt(output: Source, n: i32): v128 {
  const samples = f32x4.add(v128.load(samplesOf(output) + 4 * n), v128.load(twinOf(output) + 4 * n));
  return f32x4.mul(samples, fourControls(Control.Levels + output, n));
}

function panned(first: v128, second: v128, side: i32, n: i32): v128 {
  const sum = f32x4.add(
    f32x4.mul(first, fourControls(Control.Output1Left + side, n)),
    f32x4.mul(second, fourControls(Control.Output2Left + side, n)),
  );
  return softLimit(sum, OUTPUT_KNEE, OUTPUT_CEILING);
}

export function mixOutputs(left: usize, right: usize, samples: i32): void {
  for (let n = 0; n < samples; n += 4) {
    const first = outputAt(Source.Output1, n);
    const second = outputAt(Source.Output2, n);
    v128.store(left + 4 * n, panned(first, second, 0, n));
    v128.store(right + 4 * n, panned(first, second, 1, n));
  }
}

export function readMeter(samples: i32): void {
  const voltages = voltagesAt(Destination.Meter, 0, samples);
  let peaks = f32x4.splat(0);
  for (let at = 0; at < 4 * samples; at += 16) peaks = f32x4.pmax(peaks, f32x4.abs(v128.load(voltages + at)));
  meterLevel = greater(meterLevel, greatestLane(peaks));
}

/** The highest level at the meter since the last call. */
export function takeMeterLevel(): f32 {
  const level = meterLevel;
  meterLevel = 0;
  return level;
}

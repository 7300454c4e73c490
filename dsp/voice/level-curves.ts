// The level laws as tables: from a module's level to the factor that the sample loop multiplies by.
import { nearestInteger } from '../base/fast-math';
import { RING_SWING_RADIANS } from '../laws/fixed';
import { ROLE_COUNT, Role } from '../laws/routing';
import { laws, takeStoredCalibration } from '../state/laws-in-use';

export enum Curve {
  Gain,
  /** For the two modules of a line that rings through a sine: what each adds to its angle, in radians. */
  RingSwing,
  RingAngle,
}
const CURVE_COUNT = 3;

// For each curve, role and whole step, the value and its rise to the next step.
const STEPS = 128;
const ENTRY_BYTES = 8;
const TABLE_BYTES = STEPS * ENTRY_BYTES;
const TABLES = memory.data(CURVE_COUNT * ROLE_COUNT * TABLE_BYTES, 8);

/** Counts the calibrations, so that a note can tell which it was set up for. */
export let lawsSerial = 0;

export function levelTable(curve: Curve, role: Role): usize {
  return TABLES + (curve * ROLE_COUNT + role) * TABLE_BYTES;
}

function writeEntry(table: usize, step: i32, value: f64): void {
  const entry = table + ENTRY_BYTES * step;
  store<f32>(entry, <f32>value);
  if (step > 0) store<f32>(entry - 4, <f32>value - load<f32>(entry - ENTRY_BYTES));
}

/** Call when the calibration in the image may have changed. */
export function followCalibration(): void {
  if (!takeStoredCalibration()) return;
  lawsSerial++;
  for (let role = 0; role < ROLE_COUNT; role++) {
    for (let step = 0; step < STEPS; step++) {
      const gain = laws.levelGain(role, step);
      writeEntry(levelTable(Curve.Gain, role), step, gain);
      writeEntry(levelTable(Curve.RingSwing, role), step, RING_SWING_RADIANS * gain);
      writeEntry(levelTable(Curve.RingAngle, role), step, Math.asin(min(gain, 1)) / 2);
    }
  }
}

/** `steps` lies within 0 to 127. */
export function lookUpLevel(table: usize, steps: f32): f32 {
  const step = nearestInteger(<f64>steps - 0.4999999);
  const entry = table + ENTRY_BYTES * step;
  return load<f32>(entry) + load<f32>(entry, 4) * (steps - <f32>step);
}

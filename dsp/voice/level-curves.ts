// From a module's level to its gain: decibels for what is heard, the measured depth curve for what feeds a shaper.
import { SHAPER_DEPTH_LEVELS, SHAPER_DEPTH_RADIANS } from '../laws/fixed';
import { nearestInteger } from '../base/fast-math';
import { Role } from '../laws/routing';
import { FULL_LEVEL_STEPS, PANEL_LEVEL_OFFSET, attenuationGain } from '../laws/units';

const LAST_POINT = SHAPER_DEPTH_LEVELS.length - 1;
const FLOOR_RADIANS = SHAPER_DEPTH_RADIANS[0];
const FULL_RADIANS = SHAPER_DEPTH_RADIANS[LAST_POINT];

/** How many cycles of a shaper's waveform a full-level input sweeps each way. */
export const FULL_DEPTH_CYCLES = FULL_RADIANS / (2 * Math.PI);

function secant(point: i32): f64 {
  return (
    (SHAPER_DEPTH_RADIANS[point + 1] - SHAPER_DEPTH_RADIANS[point]) /
    (SHAPER_DEPTH_LEVELS[point + 1] - SHAPER_DEPTH_LEVELS[point])
  );
}

/** The harmonic mean of the neighbouring slopes keeps the cubic monotone (Fritsch and Butland). */
function tangent(point: i32): f64 {
  if (point == 0) return (3 * secant(0) - secant(1)) / 2;
  if (point == LAST_POINT) return (3 * secant(point - 1) - secant(point - 2)) / 2;
  return 2 / (1 / secant(point - 1) + 1 / secant(point));
}

function depthRadians(level: f64): f64 {
  let point = 0;
  while (point < LAST_POINT - 1 && level > SHAPER_DEPTH_LEVELS[point + 1]) point++;
  const width = SHAPER_DEPTH_LEVELS[point + 1] - SHAPER_DEPTH_LEVELS[point];
  const t = (level - SHAPER_DEPTH_LEVELS[point]) / width;
  const chord = secant(point);
  const bulge = (1 - t) * (tangent(point) - chord) - t * (tangent(point + 1) - chord);
  return SHAPER_DEPTH_RADIANS[point] + width * t * (chord + (1 - t) * bulge);
}

function exactGain(role: Role, steps: f64): f64 {
  if (role == Role.Heard) return attenuationGain(FULL_LEVEL_STEPS - steps);
  const radians = depthRadians(max(steps - PANEL_LEVEL_OFFSET, 0));
  return role == Role.Modulator ? (radians - FLOOR_RADIANS) / (FULL_RADIANS - FLOOR_RADIANS) : radians / FULL_RADIANS;
}

// For each role and whole step, the gain and its rise to the next step.
const STEPS = 128;
const ROLES = 4;
const TABLE = memory.data(ROLES * STEPS * 8, 8);
for (let entry = 0; entry < ROLES * STEPS; entry++) {
  const role = entry / STEPS;
  const step = entry % STEPS;
  store<f32>(TABLE + 8 * entry, <f32>exactGain(role, step));
  store<f32>(TABLE + 8 * entry, <f32>(exactGain(role, min(step + 1, STEPS - 1)) - exactGain(role, step)), 4);
}

/** `steps` lies within 0 to 127. */
export function levelGain(role: Role, steps: f32): f32 {
  const step = nearestInteger(<f64>steps - 0.4999999);
  const entry = TABLE + 8 * (role * STEPS + step);
  return load<f32>(entry) + load<f32>(entry, 4) * (steps - <f32>step);
}

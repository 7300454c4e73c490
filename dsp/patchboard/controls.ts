// The values that the modules work with. Each glides to a new setting, so that no knob or pin clicks.
import { MATRIX_SIZE, SOURCE_COUNT } from './matrix';
import { Rate } from './rate';

export enum Control {
  /** Frequencies are log2 of Hz, with key tracking. */
  Osc1Octaves,
  Osc2Octaves,
  Osc3Octaves,
  FilterOctaves,
  Osc1Shape,
  Osc2Shape,
  Osc3Shape,
  NoiseColour,
  FilterFeedback,
  ReverbMix,
  Output1Left,
  Output1Right,
  Output2Left,
  Output2Right,
  JoystickX,
  JoystickY,
  /** One for each Source. */
  Levels,
  /** One for each Source and Destination, row by row. */
  Pins = Levels + SOURCE_COUNT,
}

const CONTROL_COUNT = Control.Pins + SOURCE_COUNT * MATRIX_SIZE;
export const GLIDE_SECONDS = 0.02;

@unmanaged
class Glide {
  value: f32 = 0;
  target: f32 = 0;
  step: f32 = 0;
  samplesLeft: i32 = 0;
}

const GLIDE_BYTES = 16;
const GLIDES = memory.data(CONTROL_COUNT * GLIDE_BYTES, 16);
const MOVING = memory.data(CONTROL_COUNT * 4, 4);
let movingCount = 0;

function controlAddress(control: Control): usize {
  return GLIDES + control * GLIDE_BYTES;
}

export function control(which: Control): f32 {
  return changetype<Glide>(controlAddress(which)).value;
}

/** Whether it is, or is about to be, anything but zero. */
export function isInUse(which: Control): bool {
  const glide = changetype<Glide>(controlAddress(which));
  return glide.value != 0 || glide.target != 0;
}

export function aim(which: Control, target: f32, seconds: f64 = GLIDE_SECONDS): void {
  const glide = changetype<Glide>(controlAddress(which));
  if (target == glide.target) return;
  if (glide.samplesLeft == 0) store<usize>(MOVING + 4 * movingCount++, changetype<usize>(glide));
  glide.target = target;
  glide.samplesLeft = 1 + <i32>(seconds * Rate.hz);
  glide.step = (target - glide.value) / <f32>glide.samplesLeft;
}

export function isGliding(): bool {
  return movingCount > 0;
}

/** One sample on, or all the way. */
export function glideOn(allTheWay: bool): void {
  for (let index = movingCount - 1; index >= 0; index--) {
    const glide = changetype<Glide>(load<usize>(MOVING + 4 * index));
    glide.samplesLeft = allTheWay ? 0 : glide.samplesLeft - 1;
    glide.value = glide.target - glide.step * <f32>glide.samplesLeft;
    if (glide.samplesLeft == 0) store<usize>(MOVING + 4 * index, load<usize>(MOVING + 4 * --movingCount));
  }
}

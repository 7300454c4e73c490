// The values that the modules work with. Each glides to a new setting, so that no knob or pin clicks.
import { greater } from '../base/fast-math';
import { MATRIX_SIZE, SOURCE_COUNT } from '../fields/board-matrix';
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
  Stereo,
  /** One for each Source. */
  Levels,
  /** One for each Source and Destination, row by row. */
  Pins = Levels + SOURCE_COUNT,
}

const CONTROL_COUNT = Control.Pins + SOURCE_COUNT * MATRIX_SIZE;
export const GLIDE_SECONDS = 0.02;

@unmanaged
class Glide {
  target: f32 = 0;
  step: f32 = 0;
  /** From the start of the block. */
  samplesLeft: f32 = 0;

  valueAfter(samples: i32): f32 {
    return this.target - this.step * greater<f32>(this.samplesLeft - <f32>samples, 0);
  }
}

const GLIDE_BYTES = 12;
const GLIDES = memory.data(CONTROL_COUNT * GLIDE_BYTES, 4);
const MOVING = memory.data(CONTROL_COUNT * 4, 4);
let movingCount = 0;

function glideOf(which: Control): Glide {
  return changetype<Glide>(GLIDES + which * GLIDE_BYTES);
}

/** Its value at sample `n` of the block. */
export function control(which: Control, n: i32): f32 {
  const glide = glideOf(which);
  return isSteady(which) ? glide.target : glide.valueAfter(n + 1);
}

/** Its values at sample `n` and the next three. */
function fourControls(which: Control, n: i32): v128 {
  const glide = glideOf(which);
  if (isSteady(which)) return f32x4.splat(glide.target);
  const left = f32x4.pmax(f32x4.sub(f32x4.splat(glide.samplesLeft - <f32>n), f32x4(1, 2, 3, 4)), f32x4.splat(0));
  return f32x4.sub(f32x4.splat(glide.target), f32x4.mul(f32x4.splat(glide.step), left));
}

export { fourControls };

export function isSteady(which: Control): bool {
  return glideOf(which).samplesLeft <= 0;
}

/** Whether it is, or is about to be, anything but zero. */
export function isInUse(which: Control): bool {
  return glideOf(which).target != 0 || !isSteady(which);
}

/** The glide starts at sample `from` of the block, and the control is no longer right before that. */
export function aim(which: Control, target: f32, seconds: f64 = GLIDE_SECONDS, from: i32 = 0): void {
  const glide = glideOf(which);
  if (target == glide.target) return;
  if (isSteady(which)) store<i32>(MOVING + 4 * movingCount++, which);
  const samples = 1 + <i32>(seconds * Rate.hz);
  glide.step = (target - glide.valueAfter(from)) / <f32>samples;
  glide.target = target;
  glide.samplesLeft = <f32>(from + samples);
}

export function isGliding(): bool {
  return movingCount > 0;
}

/** Moves on by a block's samples, or with infinity all the way. */
export function glideOn(samples: f32): void {
  for (let index = movingCount - 1; index >= 0; index--) {
    const glide = glideOf(load<i32>(MOVING + 4 * index));
    glide.samplesLeft = greater<f32>(glide.samplesLeft - samples, 0);
    if (glide.samplesLeft == 0) store<i32>(MOVING + 4 * index, load<i32>(MOVING + 4 * --movingCount));
  }
}

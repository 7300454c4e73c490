// RING's amplifier: the sine of the second module's angle plus the first module's output.
import { Shape } from '../voice/shape';
import { Pass, scaledSine } from './kernel';

/** A cycle is 2 pi units. The angle stays within a quarter of it either way, so nothing needs wrapping. */
const SINE = changetype<Shape>(memory.data(offsetof<Shape>(), 16));
SINE.set(0.5, 2 * Mathf.PI);

export function ringSine(radians: f32): f32 {
  const square = radians * radians;
  const offCentre = square - SINE.centre;
  return SINE.factor * radians * (square - SINE.root) * (offCentre * offCentre + SINE.lift);
}

function ramp(start: f32, perSample: f32): v128 {
  return f32x4.add(f32x4.splat(start), f32x4.mul(f32x4.splat(perSample), f32x4(0, 1, 2, 3)));
}

/** Replaces each sample of the pass's length by `scale * sin(angle + sample)`. Both move in straight lines. */
export function ringThroughSine(samples: usize, angle: f32, endAngle: f32, scale: f32, endScale: f32): void {
  const centre = f32x4.splat(SINE.centre);
  const lift = f32x4.splat(SINE.lift);
  const root = f32x4.splat(SINE.root);
  const anglePerSample = (endAngle - angle) * Pass.perSample;
  const levelPerSample = (endScale - scale) * SINE.factor * Pass.perSample;
  const angleStep = f32x4.splat(4 * anglePerSample);
  const levelStep = f32x4.splat(4 * levelPerSample);
  let angles = ramp(angle + (endAngle - angle) * Pass.start, anglePerSample);
  let levels = ramp((scale + (endScale - scale) * Pass.start) * SINE.factor, levelPerSample);
  for (let at = samples, end = samples + 4 * Pass.samples; at < end; at += 16) {
    v128.store(at, inline.always(scaledSine(f32x4.add(v128.load(at), angles), levels, centre, lift, root)));
    angles = f32x4.add(angles, angleStep);
    levels = f32x4.add(levels, levelStep);
  }
}

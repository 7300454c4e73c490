// The pan law.
import { greater } from '../base/fast-math';
import { Note, Side } from './note';

/** `pan` is -1 to 1, and moves a note from its own side toward the left or the right, at constant power. */
export function aimOutputs(note: Note, gain: f32, pan: f32): void {
  for (let side = Side.Left; side <= Side.Centre; side++) note.output(side).target = 0;
  if (pan == 0) {
    note.output(note.side).target = gain;
    return;
  }
  const home: f32 = note.side == Side.Left ? -1 : note.side == Side.Right ? 1 : 0;
  const toward: f32 = pan < 0 ? -1 : 1;
  const angle: f32 = ((1 + home + (toward - home) * abs(pan)) * Mathf.PI) / 4;
  const power = note.side == Side.Centre ? gain * Mathf.SQRT2 : gain;
  const left = greater<f32>(power * Mathf.cos(angle), 0);
  const right = power * Mathf.sin(angle);
  const common = note.side == Side.Centre ? min(left, right) : <f32>0;
  note.output(Side.Left).target = left - common;
  note.output(Side.Right).target = right - common;
  note.output(Side.Centre).target = common;
}

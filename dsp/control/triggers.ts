// The send keys fire on the rising edge, because an automation lane repeats its value in every block.
import { clock } from '../base/clock';
import { Field } from '../fields/field';
import { sendFieldList } from '../fields/global-fields';

/** A key reads 0 again at once, so a host's button never sends a 0. One that is no longer repeated comes up by itself. */
const HELD_SECONDS = 2.0;

const secondsLeft = new StaticArray<f64>(sendFieldList.fields.length);
let anyHeld: bool = false;

/** Returns whether it fires. */
export function moveTrigger(trigger: Field, down: bool): bool {
  const wasUp = secondsLeft[trigger.id] <= 0;
  secondsLeft[trigger.id] = down ? HELD_SECONDS : 0;
  if (down) anyHeld = true;
  return down && wasUp;
}

export function ageTriggers(frames: i32): void {
  if (!anyHeld) return;
  anyHeld = false;
  for (let id = 0; id < secondsLeft.length; id++) {
    secondsLeft[id] -= frames * clock.secondsPerFrame;
    if (secondsLeft[id] > 0) anyHeld = true;
  }
}

export function isTriggerHeld(): bool {
  return anyHeld;
}

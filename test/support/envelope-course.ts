// Where an envelope should be at each time, worked out apart from the engine.
import { rateCode } from './vz-laws';

/** The value after so long on a way from `value` through [rate, target] steps. */
function walk(value, steps, seconds, slopeOf) {
  for (const [rate, target] of steps) {
    const slope = slopeOf(rateCode(rate));
    const needed = Math.abs(target - value) / slope;
    if (seconds < needed) return value + Math.sign(target - value) * slope * seconds;
    [value, seconds] = [target, seconds - needed];
  }
  return value;
}

/** `held` and `released` name the steps that must run before and after the key-off. */
export function expectedAt(steps, { held, keyOff = Infinity, released = [] }, slopeOf) {
  const pick = (numbers) => numbers.map((number) => steps[number - 1]);
  return (t) =>
    walk(walk(0, pick(held), Math.min(t, keyOff), slopeOf), pick(released), Math.max(t - keyOff, 0), slopeOf);
}

// The keys and the wheel, which work alike on every control.
import { setValue, type Binding } from './binding';
import { wheelSteps } from './drag';

const ARROWS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

function stepSize({ stepped, min, max }: Binding, fine: boolean): number {
  if (stepped) return 1;
  return 10 ** Math.round(Math.log10((max - min) / 100)) / (fine ? 10 : 1);
}

export function hasCommandKey(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=radio], [type=button])')
  );
}

function valueForKey(binding: Binding, { key, shiftKey }: KeyboardEvent, isList: boolean): number | undefined {
  const step = stepSize(binding, shiftKey);
  // A list runs downward.
  const up = isList ? -step : step;
  if (key === 'ArrowUp' || key === 'ArrowDown') return binding.value + ARROWS[key] * up;
  if (key in ARROWS) return binding.value + ARROWS[key] * step;
  if (key === 'PageUp') return binding.value + 10 * up;
  if (key === 'PageDown') return binding.value - 10 * up;
  return { Home: binding.min, End: binding.max, Delete: binding.initial, Backspace: binding.initial }[key];
}

export function stepByKey(binding: Binding, event: KeyboardEvent, isList = false): void {
  const value = hasCommandKey(event) ? undefined : valueForKey(binding, event, isList);
  if (value === undefined) return;
  event.preventDefault();
  setValue(binding, value, { merge: true });
}

export function stepByWheel(binding: Binding, event: WheelEvent, isList = false): void {
  const steps = wheelSteps(event) * (isList ? -1 : 1);
  if (steps !== 0) setValue(binding, binding.value + steps * stepSize(binding, event.shiftKey), { merge: true });
}

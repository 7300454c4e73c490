import { useBinding, type Binding } from '../controls';

const BRACKETED = /\((\S+) (\S+)\)$/;

/** The engine's "6.00 (262 Hz)" is too wide for a knob, so this shows "262 Hz". The status bar has both. */
export function useUnitBinding(key: string): Binding {
  const binding = useBinding(key);
  const unit = BRACKETED.exec(binding.format(binding.min))?.[2];
  return {
    ...binding,
    format(value) {
      const text = binding.format(value);
      const [, amount, shownUnit] = BRACKETED.exec(text) ?? [];
      return amount ? `${Number(amount) === 0 ? 0 : amount} ${shownUnit}` : text;
    },
    // A bare number beyond the knob's end cannot be a position.
    parse: (text) => binding.parse(unit && Number(text) > binding.max ? `${text} ${unit}` : text),
  };
}

// Values that the Performance page and the front panel show alike.
import { clamp, paramBinding, type Binding } from '../controls/binding';
import type { Editor } from '../model/editor';

/** One of a run of parameters that must not pass each other, and stay `gap` apart. */
export function orderedBinding(editor: Editor, keys: readonly string[], index: number, gap = 0): Binding {
  const binding = paramBinding(editor, keys[index]);
  const lowest = index > 0 ? editor.value(keys[index - 1]) + gap : binding.min;
  const highest = index < keys.length - 1 ? editor.value(keys[index + 1]) - gap : binding.max;
  return {
    ...binding,
    begin: (options) => {
      const gesture = binding.begin(options);
      return { set: (value) => gesture.set(clamp(value, lowest, highest)), end: gesture.end };
    },
  };
}

/** A choice among texts that is no parameter. */
export function listBinding(
  name: string,
  texts: readonly string[],
  value: number,
  set: (value: number) => void,
): Binding {
  const squeezed = (text: string): string => text.toUpperCase().replace(/\s/g, '');
  return {
    name,
    value,
    min: 0,
    max: texts.length - 1,
    initial: 0,
    stepped: true,
    format: (index) => texts[index],
    parse: (text) => {
      const index = texts.findIndex((other) => squeezed(other).startsWith(squeezed(text)));
      return index < 0 ? NaN : index;
    },
    begin: () => ({ set, end: () => undefined }),
  };
}

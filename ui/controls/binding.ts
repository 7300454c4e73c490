// What a control needs of the value that it shows: an engine parameter, or anything made to look like one.
import { ParamFlag } from '../../dsp/protocol';
import { calibrationInUse } from '../model/calibration';
import type { Editor, EditOptions } from '../model/editor';
import { explain } from '../model/explanations';
import { useEditor, useEditorState } from '../model/hooks';
import { scaleOf, valueForAmount, type Scale } from '../model/quantities';

export interface Binding {
  /** Only an engine parameter has one, and so MIDI learn. */
  key?: string;
  name: string;
  hint?: string;
  value: number;
  /** What the value comes to, where its number does not say. */
  quantity?: string;
  min: number;
  max: number;
  initial: number;
  stepped: boolean;
  /** The MIDI controller that has been learnt for it. */
  controller?: number;
  format(value: number): string;
  /** NaN for a text that means no value. */
  parse(text: string): number;
  begin(options?: EditOptions): { set(value: number): void; end(): void };
}

/** A parameter's key, or a binding. */
export type Source = string | Binding;

/** Shows what the value comes to, and takes that when it is typed with its unit. */
export function withScale(binding: Binding, scale: Scale | undefined): Binding {
  if (!scale) return binding;
  return {
    ...binding,
    quantity: scale.unit.format(scale.amountAt(binding.value)),
    parse(text) {
      const value = valueForAmount(text, scale, binding);
      return Number.isNaN(value) ? binding.parse(text) : value;
    },
  };
}

export function paramBinding(editor: Editor, key: string): Binding {
  const { name, min, max, flags } = editor.param(key);
  const { laws } = calibrationInUse(editor.mirror);
  const binding: Binding = {
    key,
    name,
    min,
    max,
    hint: explain(key, laws),
    value: editor.value(key),
    initial: editor.initial(key),
    stepped: (flags & ParamFlag.Stepped) !== 0,
    controller: editor.learn.controllerOf(key),
    format: (value) => editor.text(key, value),
    parse: (text) => editor.mirror.parseParam(key, text),
    begin: (options) => {
      const gesture = editor.beginGesture(name, { ...options, held: [key] });
      return { set: (value) => gesture.set(key, value), end: gesture.end };
    },
  };
  return withScale(binding, scaleOf(key, laws));
}

export function useBinding(source: Source): Binding {
  useEditorState(
    (editor) =>
      typeof source === 'string' && [
        editor.value(source),
        editor.text(source),
        editor.learn.controllerOf(source),
        calibrationInUse(editor.mirror),
      ],
  );
  const editor = useEditor();
  return typeof source === 'string' ? paramBinding(editor, source) : source;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function nearestValue({ min, max, stepped }: Binding, value: number): number {
  return clamp(stepped ? Math.round(value) : value, min, max);
}

/** A whole gesture. */
export function setValue(binding: Binding, value: number, options?: EditOptions): void {
  const gesture = binding.begin(options);
  gesture.set(nearestValue(binding, value));
  gesture.end();
}

/** What the status bar, the context menu, MIDI learn and screen readers find on a control's element. */
export function describedBy({ key, name, hint, controller }: Binding): Record<string, string | number | undefined> {
  return { 'data-param': key, 'data-hint': hint, 'data-cc': controller, 'aria-label': name, 'aria-description': hint };
}

/** The same for anything that is not a parameter. */
export function hinted(hint: string | undefined): Record<string, string | undefined> {
  return { 'data-hint': hint, 'aria-description': hint };
}

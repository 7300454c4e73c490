// How components follow the editor. Each renders again only when what it read has changed.
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Calibration } from '../../lib/calibration/record';
import { calibrationInUse } from './calibration';
import type { Editor } from './editor';
import type { Observable, Signal } from './signal';

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error('This component is outside the editor.');
  return editor;
}

/** Compares arrays, typed arrays and plain objects by their content. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a instanceof Set) return false;
  const [first, second] = [Object.values(a), Object.values(b)];
  return first.length === second.length && first.every((value, i) => isSame(value, second[i]));
}

function useObserved<T>(source: Observable, read: () => T): T {
  const [, renderAgain] = useReducer<number, void>((count) => count + 1, 0);
  const shown = { read, value: read() };
  const latest = useRef(shown);
  latest.current = shown;
  useLayoutEffect(() => {
    const check = (): void => {
      if (!isSame(latest.current.value, latest.current.read())) renderAgain();
    };
    check();
    return source.subscribe(check);
  }, [source]);
  return shown.value;
}

/** `read` runs after every change, so it should be quick, and return copies rather than views of the image. */
export function useEditorState<T>(read: (editor: Editor) => T): T {
  const editor = useEditor();
  return useObserved(editor, () => read(editor));
}

export function useParam(key: string): number {
  return useEditorState((editor) => editor.value(key));
}

export function useCalibration(): Calibration {
  return useEditorState(({ mirror }) => calibrationInUse(mirror));
}

export function useSignal<T>(signal: Signal<T>): T {
  return useObserved(signal, () => signal.value);
}

/** Something from the monitor (dsp/protocol.ts). Keep it in a small component: it changes often while notes play. */
export function useMonitor<T>(read: (values: Float32Array) => T): T {
  const { monitor } = useEditor();
  return useObserved(monitor, () => read(monitor.value));
}

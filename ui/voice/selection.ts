// What the Voice page is showing in detail.
import type { Editor } from '../model/editor';
import { useEditorState } from '../model/hooks';
import { Signal } from '../model/signal';

export enum View {
  Module,
  Pitch,
  Rates,
}

export const shownView = new Signal(View.Module);
/** From 0. */
export const selectedModule = new Signal(0);

export function selectModule(module: number): void {
  selectedModule.value = module;
  shownView.value = View.Module;
}

/** The start of the keys of the voice being edited, such as `voice1`. */
export function voiceKey(editor: Editor): string {
  return `voice${editor.part + 1}`;
}

export function useVoiceKey(): string {
  return useEditorState(voiceKey);
}

export function moduleKey(voice: string, module: number): string {
  return `${voice}.m${module + 1}`;
}

export function moduleName(module: number): string {
  return `M${module + 1}`;
}

export function moduleHue(module: number): string {
  return `hue-${(module >> 1) + 1}`;
}

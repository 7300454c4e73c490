// Copying and initialising modules and voices.
import { editBufferAt } from '../../dsp/state/layout';
import { STARTING_ENVELOPE, startingVoice, type StartingPoint } from '../../lib/design/starting-points';
import type { Editor } from '../model/editor';
import { Signal } from '../model/signal';
import { moduleKey, moduleName, voiceKey } from './selection';

/** A module's values by the ends of their keys, such as `env.rate1`. It outlasts changes of part and program. */
export const copiedModule = new Signal<[field: string, value: number][] | undefined>(undefined);

function prefixOf(editor: Editor, module: number): string {
  return `${moduleKey(voiceKey(editor), module)}.`;
}

function keysOf(editor: Editor, module: number): string[] {
  const prefix = prefixOf(editor, module);
  return editor.mirror.params.map(({ key }) => key).filter((key) => key.startsWith(prefix));
}

export function copyModule(editor: Editor, module: number): void {
  const prefix = prefixOf(editor, module);
  copiedModule.value = keysOf(editor, module).map((key) => [key.slice(prefix.length), editor.value(key)]);
}

/** Pastes the fields that start with `section`. */
export function pasteModule(editor: Editor, module: number, section: string): void {
  const fields = (copiedModule.value ?? []).filter(([field]) => field.startsWith(section));
  const prefix = prefixOf(editor, module);
  editor.setAll(
    `Paste into ${moduleName(module)}`,
    Object.fromEntries(fields.map(([field, value]) => [prefix + field, value])),
  );
}

/** Leaves its switch as it is. */
export function initialiseModule(editor: Editor, module: number): void {
  const keys = keysOf(editor, module).filter((key) => !key.endsWith('.on'));
  const { length } = prefixOf(editor, module);
  const values = keys.map((key) => [key, STARTING_ENVELOPE[key.slice(length)] ?? editor.initial(key)]);
  editor.setAll(`Initialise ${moduleName(module)}`, Object.fromEntries(values));
}

export function initialiseVoice(editor: Editor, start: StartingPoint): void {
  editor.transact('Initialise the voice', (mirror) =>
    mirror.writeImage(editBufferAt(editor.part), startingVoice(start, mirror.module)),
  );
}

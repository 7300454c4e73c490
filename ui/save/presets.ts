// Saves the playing sound as a preset in the user folder.
import { SETUP_AT, SETUP_BYTES } from '../../dsp/state/layout';
import { sameBytes } from '../../lib/bytes';
import {
  loadPreset,
  playingPreset,
  PRESET_EXTENSION,
  readPreset,
  writePreset,
  type PresetInfo,
} from '../../lib/preset';
import { scratchEngine } from '../../lib/preset/scratch';
import type { FileStore } from '../bridge/bridge';
import { safeFileName } from '../library/user-folder';
import type { Editor } from '../model/editor';

/** Leaves room for a number in a file's name. */
export const MAX_NAME_LENGTH = 50;
const MOST_NAMESAKES = 999;

/** What to do if the name is taken. To refuse still updates the file that this editor has last saved. */
export type IfTaken = 'refuse' | 'number' | 'replace';

const lastSaved = new WeakMap<Editor, Uint8Array>();

export function presetFileName(name: string): string {
  return safeFileName(name.trim() + PRESET_EXTENSION);
}

export function shortName(name: string): string {
  return Array.from(name).slice(0, MAX_NAME_LENGTH).join('').trim() || 'Untitled';
}

/** Takes the first free name of "Pad", "Pad 2" and so on, and returns it. */
export async function writeNumbered(
  store: FileStore,
  name: string,
  write: (name: string) => Uint8Array,
): Promise<string> {
  const taken = new Set((await store.list()).map((file) => file.name));
  for (let number = 1; number <= MOST_NAMESAKES; number++) {
    const numbered = number === 1 ? name : `${name} ${number}`;
    const file = presetFileName(numbered);
    // Another instance may take a name at any moment.
    if (!taken.has(file) && (await store.write(file, write(numbered)))) return numbered;
  }
  throw new Error('Too many presets have this name.');
}

/** Whether the playing preset has this name, and its file is still as this editor saved it. */
export async function isOwnPreset(editor: Editor, name: string): Promise<boolean> {
  const saved = lastSaved.get(editor);
  if (!saved || playingPreset(editor.mirror)?.name !== name.trim()) return false;
  const stored = await editor.bridge.library.read(presetFileName(name)).catch(() => undefined);
  return stored !== undefined && sameBytes(stored, saved);
}

/** Resolves to the name that it got, or to undefined if it was refused. Rejects with a sentence if it cannot write. */
export async function savePreset(editor: Editor, info: PresetInfo, ifTaken: IfTaken): Promise<string | undefined> {
  const store = editor.bridge.library;
  let bytes: Uint8Array = new Uint8Array();
  editor.compare(false);
  const { module } = editor.mirror;
  const image = editor.mirror.image.slice();
  const write = (name: string): Uint8Array => (bytes = writePreset(scratchEngine(module, image), { ...info, name }));
  let name = info.name.trim();
  if (ifTaken === 'number') name = await writeNumbered(store, name, write);
  else {
    const replace = ifTaken === 'replace' || (await isOwnPreset(editor, name));
    if (!(await store.write(presetFileName(name), write(name), { replace }))) return undefined;
  }
  lastSaved.set(editor, bytes);
  // The preset now plays, unless the sound has changed while it was being written.
  if (sameBytes(bytes, writePreset(editor.mirror, { ...info, name }))) {
    const preset = readPreset(bytes, () => module);
    editor.transact(`Save ${name}`, (mirror) => {
      // A preset has only the parts that sound, and the others keep their edits.
      const setup = mirror.readImage(SETUP_AT, SETUP_BYTES);
      loadPreset(mirror, preset);
      mirror.writeImage(SETUP_AT, setup);
    });
  }
  return name;
}

// What can be done to one sound on a shelf.
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { recordName, type SoundKind } from '../../lib/files';
import { loadPreset, playingPreset } from '../../lib/preset';
import { playedArea, playingChannel } from '../keyboard/channel';
import type { Editor } from '../model/editor';
import { editBufferOf, voiceSource } from '../model/programs';
import { initialise, programOf, rename, selectSound } from './edits';
import { entryOf, type Entry } from './index/entries';
import type { Library } from './library';
import { INTERNAL, playingOperation, type Place } from './memory';
import { playingSource } from './playing-source';
import { inserted, reorder, swapped } from './reorder';
import type { Sound } from './sounds';

const AUDITION = { key: 60, velocity: 100, ms: 900 };
const SELECT_LABEL = 'Select sound';
const NOTE_ON = 0x90;
const NOTE_OFF = 0x80;

export interface Playing {
  kind: SoundKind;
  name: string;
  place: Place;
}

/** The operation in Operation Memory mode, and otherwise the selected part's voice. Nothing in Multi Channel mode. */
export function playingSound({ mirror, part }: Editor): Playing | undefined {
  if (mirror.getParam('settings.mode') === Mode.Multi) return undefined;
  const place = playingOperation(mirror);
  if (place)
    return { kind: 'operation', name: recordName('operation', mirror.readImage(SETUP_AT, OPERATION_BYTES)), place };
  return { kind: 'voice', name: recordName('voice', editBufferOf(mirror, part)), place: voiceSource(mirror, part) };
}

let endAudition: (() => void) | undefined;

function audition(editor: Editor): void {
  const channel = playingChannel(editor);
  editor.bridge.midi(NOTE_ON | channel, AUDITION.key, AUDITION.velocity);
  const timer = setTimeout(() => endAudition?.(), AUDITION.ms);
  // The editor's window may close while the note is held.
  const end = (): void => {
    clearTimeout(timer);
    removeEventListener('pagehide', end);
    editor.bridge.midi(NOTE_OFF | channel, AUDITION.key, 0);
    endAudition = undefined;
  };
  addEventListener('pagehide', (endAudition = end));
}

/** The parameter that selects a stored sound of this kind, if the mode has one and no preset is playing. */
export function selectorKey({ mirror, part }: Editor, kind: Entry['kind']): string | undefined {
  const mode = mirror.getParam('settings.mode');
  if (kind !== (mode === Mode.Operation ? 'operation' : 'voice') || playingPreset(mirror)) return undefined;
  if (mode === Mode.Operation) return 'settings.operation';
  return mode === Mode.Multi ? `area${playedArea.value + 1}.voice` : `part${mode === Mode.Normal ? 1 : part + 1}.voice`;
}

/** The program number that reaches it as the card's bank is set now. */
export function programReaching(editor: Editor, entry: Entry): number | undefined {
  if (entry.kind === 'preset') return undefined;
  const {
    shelf: { bank },
    slot,
  } = entry.sound;
  return bank === INTERNAL || bank === editor.value('settings.cardBank') ? programOf({ bank, slot }) : undefined;
}

/** A program is set as a parameter where it can be, so that a host can record it. */
function select(library: Library, entry: Entry): void {
  const { editor } = library;
  const key = selectorKey(editor, entry.kind);
  const program = programReaching(editor, entry);
  if (key && program !== undefined && (program !== editor.value(key) || key.startsWith('area')))
    return editor.setAll(SELECT_LABEL, { [key]: program }, { merge: true });
  const load = (engine: Engine): void =>
    entry.kind === 'preset' ? loadPreset(engine, entry.preset) : selectSound(engine, entry.sound, editor.part);
  library.edit(SELECT_LABEL, load, { merge: true });
}

export function play(library: Library, entry: Entry, withNote = library.auditions.value): void {
  const { editor } = library;
  endAudition?.();
  const { name, isEdited } = playingSource(library);
  library.lastPlayed = entry;
  select(library, entry);
  // An equal copy changes nothing in the engine, but is another source.
  editor.emit();
  if (isEdited && !playingSource(library).isEdited)
    editor.notify(`Your edits to ${name} were not saved. Undo brings them back.`);
  if (withNote) audition(editor);
}

/** An empty slot is only pointed at, so that it can be picked for writing the playing sound. */
export function choose(library: Library, sound: Sound): void {
  library.show({ shelfId: sound.shelf.id, slot: sound.slot });
  if (!sound.isEmpty) play(library, entryOf(library.engine, sound));
}

/** A file's sounds cannot be changed. */
function editStored(
  library: Library,
  { shelf, slot }: Sound,
  label: string,
  change: (engine: Engine, place: Place) => void,
): boolean {
  const { bank } = shelf;
  if (bank !== undefined) return library.edit(label, (engine) => change(engine, { bank, slot }));
  library.editor.notify(
    'Files and the built-in sounds stay as they are. Load the bank or copy the sound into memory to change it.',
  );
  return false;
}

export function renameSound(library: Library, sound: Sound, name: string): void {
  editStored(library, sound, `Rename ${sound.name}`, (engine, place) => rename(engine, sound.kind, place, name));
}

export function initialiseSound(library: Library, sound: Sound): void {
  if (sound.isEmpty) return;
  const isDone = editStored(library, sound, `Initialise ${sound.name}`, (engine, place) =>
    initialise(engine, sound.kind, place),
  );
  if (isDone) library.editor.notify(`${sound.name} was initialised. Undo brings it back.`);
}

/** A swap leaves every other sound its program number. */
export function moveSound(library: Library, sound: Sound, to: number, how: 'swap' | 'insert'): void {
  const order = (how === 'swap' ? swapped : inserted)(sound.slot, to);
  const isDone = editStored(library, sound, `Move ${sound.name}`, (engine, { bank }) =>
    reorder(engine, sound.kind, bank, order),
  );
  if (isDone) library.show({ slot: to });
}

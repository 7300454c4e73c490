// What can be done to one sound on a shelf.
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { recordName, type SoundKind } from '../../lib/files';
import { playingChannel } from '../keyboard/channel';
import type { Editor } from '../model/editor';
import { editBufferOf, isVoiceEdited, playingParts, voiceSource } from '../model/programs';
import { initialise, rename, selectSound } from './edits';
import type { Library } from './library';
import { playingOperation, type Place } from './memory';
import { inserted, reorder, swapped } from './reorder';
import type { Shelf, Sound } from './sounds';
import { sameRecord } from './user-folder';

const AUDITION = { key: 60, velocity: 100, ms: 900 };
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

/** An edited voice that no shelf holds would be lost but for Undo. */
function hasUnsavedVoice({ engine, shelves }: Library): boolean {
  return playingParts(engine).some((part) => {
    const voice = editBufferOf(engine, part);
    const isHeld = ({ records }: Shelf): boolean => records.voice.some((other) => sameRecord(other, voice));
    return isVoiceEdited(engine, part) && !shelves.some(isHeld);
  });
}

export function play(library: Library, sound: Sound, withNote = library.auditions.value): void {
  const { editor } = library;
  if (!sound.record) return;
  endAudition?.();
  const wasUnsaved = hasUnsavedVoice(library);
  library.edit('Select sound', (engine) => selectSound(engine, sound, editor.part), { merge: true });
  if (wasUnsaved && !hasUnsavedVoice(library)) editor.notify('Your edited voice was not written. Undo brings it back.');
  if (withNote) audition(editor);
}

/** An empty slot is only pointed at, so that it can be picked for writing the playing sound. */
export function choose(library: Library, sound: Sound): void {
  library.show({ shelfId: sound.shelf.id, slot: sound.slot });
  if (!sound.isEmpty) play(library, sound);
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
  library.editor.notify('Files stay as they are. Load the bank or copy the sound into memory to change it.');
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

// Finds the sound that --voice, --operation or --preset names, and makes the engine play it.
import { BANK_COUNT } from '../dsp/state/layout';
import { sameBytes } from '../lib/bytes';
import type { Engine } from '../lib/engine/engine';
import {
  bankFromImage,
  listSounds,
  parseSlot,
  playRecord,
  playStored,
  storeBank,
  type Entry,
  type Item,
  type SoundKind,
} from '../lib/files';
import { InputError } from '../lib/input-error';
import { builtInPresets, loadPreset } from '../lib/preset';
import { quoted } from '../lib/text';

const MOST_SUGGESTED = 6;

const plainName = (text: string): string => text.toUpperCase().replace(/\s+/g, ' ').trim();
const plainSlot = (text: string): string => text.toUpperCase().replace(/[-\s]/g, '').replace(/^1:/, '');

function notFound(noun: string, wanted: string, sounds: { name: string }[], advice: string): InputError {
  const similar = sounds.filter(({ name }) => plainName(name).includes(plainName(wanted)));
  const names = [...new Set(similar.map(({ name }) => quoted(name)))].slice(0, MOST_SUGGESTED);
  const hint = names.length > 0 ? `Similar names: ${names.join(', ')}.` : advice;
  return new InputError(`There is no ${noun} ${quoted(wanted)}. ${hint}`);
}

function findEntry(loaded: Entry[], builtIn: Entry[], kind: SoundKind, wanted: string): Entry {
  const hasSlot = (entry: Entry): boolean => plainSlot(entry.slot) === plainSlot(wanted);
  const hasName = (entry: Entry): boolean => plainName(entry.name) === plainName(wanted);
  const found = loaded.find(hasSlot) ?? loaded.find(hasName);
  if (found) return found;
  // Playing a built-in sound in place of one that a damaged bank has lost would mislead.
  if (parseSlot(wanted) !== undefined && loaded.some((entry) => entry.place)) {
    throw new InputError(`The loaded files have no ${kind} in slot ${quoted(wanted)}.`);
  }
  const own = builtIn.find(hasSlot) ?? builtIn.find(hasName);
  if (own) return own;
  throw notFound(kind, wanted, [...loaded, ...builtIn], 'Give a slot from A1 to H8, or a name.');
}

/** `files` are searched in order, and then the presets that are built in. */
export function choosePreset(engine: Engine, files: readonly Item[][], wanted: string): void {
  const loaded = files.flat().flatMap((item) => (item.type === 'preset' ? item.preset : []));
  const presets = [...loaded, ...builtInPresets(() => engine.module)];
  const preset = presets.find(({ info }) => plainName(info.name) === plainName(wanted));
  const advice = '"foldline presets --list" names the built-in ones, and --load takes a file.';
  if (!preset)
    throw notFound(
      'preset',
      wanted,
      presets.map(({ info }) => info),
      advice,
    );
  loadPreset(engine, preset);
}

/** `files` are searched in order, and then the sounds that are built in. */
export function chooseSound(engine: Engine, files: readonly Item[][], kind: SoundKind, wanted: string): void {
  const memory = Array.from({ length: BANK_COUNT }, (_, bank) => bankFromImage(engine.image, bank));
  const loaded = files.flatMap((items) => listSounds(items, kind));
  const { record, place } = findEntry(loaded, listSounds([memory[0]], kind), kind, wanted);
  if (!place) return playRecord(engine, kind, record);
  // An operation needs its own bank's voices, so all that it brings must be there. If not, it is loaded again.
  const memoryBank = memory.findIndex(
    (bank) =>
      sameBytes(bank[kind][place.slot]!, record) &&
      (kind === 'voice' || place.bank.voice.every((voice, slot) => !voice || sameBytes(bank.voice[slot]!, voice))),
  );
  if (memoryBank < 0) storeBank(engine, place.bank, 0);
  playStored(engine, kind, Math.max(0, memoryBank), place.slot);
}

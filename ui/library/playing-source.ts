// Where the playing sound truly comes from. A program number cannot tell: a file's sound leaves it as it was.
import { Mode } from '../../dsp/protocol';
import { CALIBRATION_AT, CALIBRATION_BYTES, ORIGIN_AT, TUNING_AT, TUNING_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { recordName, type SoundKind } from '../../lib/files';
import { areaVoiceOf, builtInPresets, loadPreset, playingPreset, type Preset } from '../../lib/preset';
import { scratchEngine } from '../../lib/preset/scratch';
import { essenceOf } from '../../lib/search/fingerprint';
import { playedArea } from '../keyboard/channel';
import { useEditorState, useSignal } from '../model/hooks';
import { holdsBytes } from '../model/image-diff';
import { ALL_PARTS, editBufferOf, voiceSource } from '../model/programs';
import { draftOf, playingDraft, type Draft } from './edits';
import { entryOf, type Entry } from './index/entries';
import type { Library } from './library';
import { placeOf, playingOperation, type Place } from './memory';
import { soundsOf } from './sounds';

export interface PlayingSource {
  kind: Entry['kind'];
  name: string;
  /** Missing if the sound is stored nowhere, as after a single dump by MIDI. */
  entry?: Entry;
  isEdited: boolean;
}

/** With more changes than this, and another name or slot, a sound no longer counts as an edit of a stored one. */
const MOST_EDITED_BYTES = 24;
const PRESET_RANGES = [
  [0, ORIGIN_AT],
  [TUNING_AT, TUNING_BYTES],
  [CALIBRATION_AT, CALIBRATION_BYTES],
];

function differingBytes(kind: SoundKind, a: Uint8Array, b: Uint8Array): number {
  const other = essenceOf(kind, b);
  return essenceOf(kind, a).reduce((count, byte, at) => count + Number(byte !== other[at]), 0);
}

function distance(playing: Draft, stored: Draft): number {
  return playing.voices.reduce(
    (sum, { part, voice }) => {
      const other = stored.voices.find((candidate) => candidate.part === part)?.voice;
      return sum + (voice && other ? differingBytes('voice', voice, other) : 0);
    },
    differingBytes(playing.kind, playing.record, stored.record),
  );
}

/** What the header is about, and where its program number points. */
function playingRecord({ engine, editor }: Library): { draft: Draft; place: Place } {
  const operation = playingOperation(engine);
  if (operation) return { draft: playingDraft(engine), place: operation };
  const isMulti = engine.getParam('settings.mode') === Mode.Multi;
  const place = isMulti
    ? placeOf(engine, engine.getParam(`area${playedArea.value + 1}.voice`))
    : voiceSource(engine, editor.part);
  const record = isMulti ? areaVoiceOf(engine, playedArea.value) : editBufferOf(engine, editor.part);
  return { draft: { kind: 'voice', record, voices: [] }, place };
}

function reloaded(engine: Engine, preset: Preset): Engine {
  const scratch = scratchEngine(engine.module, engine.image);
  loadPreset(scratch, preset);
  return scratch;
}

/** Whether loading it again would change nothing. */
function playsAsSaved(engine: Engine, preset: Preset): boolean {
  const { image } = reloaded(engine, preset);
  return PRESET_RANGES.every(([at, length]) => holdsBytes(engine.image, at, image.subarray(at, at + length)));
}

/** A host offers the sounds of the built-in bank as presets too. */
function presetOf(engine: Engine, entry: Entry): Preset | undefined {
  if (entry.kind === 'preset') return entry.preset;
  if (entry.source !== 'builtIn') return undefined;
  return builtInPresets(() => engine.module).find(({ info }) => info.name === entry.name);
}

function presetSource({ engine, index, lastPlayed }: Library, name: string): PlayingSource {
  const named = index.named(name).toSorted((a, b) => Number(b.id === lastPlayed?.id) - Number(a.id === lastPlayed?.id));
  const candidates = named.filter((entry) => presetOf(engine, entry));
  const same = candidates.find((entry) => playsAsSaved(engine, presetOf(engine, entry)!));
  return { kind: 'preset', name, entry: same ?? candidates[0], isEdited: !same && candidates.length > 0 };
}

export function playingSource(library: Library): PlayingSource {
  const preset = playingPreset(library.engine);
  return preset ? presetSource(library, preset.name) : recordSource(library);
}

function recordSource(library: Library): PlayingSource {
  const { engine, index, lastPlayed } = library;
  const { draft, place } = playingRecord(library);
  const name = recordName(draft.kind, draft.record);
  const pointed = entryOf(engine, soundsOf(engine, library.shelves[place.bank], draft.kind)[place.slot]);
  const named = index.named(name);
  // Of equal copies the one that was chosen counts, and then the one that the program number names.
  const likely = [...named.filter(({ id }) => id === lastPlayed?.id), pointed];
  let best = { entry: undefined as Entry | undefined, bytes: Infinity };
  for (const entry of [...likely, ...named, ...(lastPlayed && lastPlayed.source !== 'memory' ? [lastPlayed] : [])]) {
    if (entry.kind === 'preset' || entry.kind !== draft.kind) continue;
    const bytes = distance(draft, draftOf(engine, entry.sound, entry.sound.record)) + Number(entry.name !== name);
    const isPlausible = bytes <= MOST_EDITED_BYTES || (entry.name === name && likely.includes(entry));
    if (isPlausible && bytes < best.bytes) best = { entry, bytes };
    if (bytes === 0) break;
  }
  return { kind: draft.kind, name, entry: best.entry, isEdited: best.entry !== undefined && best.bytes > 0 };
}

/** What Compare plays in place of the slots' voices, by part. A preset that is stored nowhere has only itself. */
export function originalVoices(library: Library): Map<number, Uint8Array> {
  const { engine, editor } = library;
  const { kind, entry } = playingSource(library);
  if (kind === 'preset') {
    const source = entry ? reloaded(engine, presetOf(engine, entry)!) : engine;
    return new Map(ALL_PARTS.map((part) => [part, editBufferOf(source, part)]));
  }
  if (!entry || entry.kind === 'preset' || engine.getParam('settings.mode') === Mode.Multi) return new Map();
  const { record, voices } = draftOf(engine, entry.sound, entry.sound.record);
  if (kind === 'voice') return new Map([[editor.part, record]]);
  return new Map(voices.flatMap(({ part, voice }) => (voice ? [[part, voice]] : [])));
}

/** Renders again when the playing sound has another source or state. */
export function usePlayingSource(library: Library): PlayingSource {
  useSignal(playedArea);
  useEditorState(() => {
    const { kind, name, entry, isEdited } = playingSource(library);
    return [kind, name, entry?.id, isEdited];
  });
  return playingSource(library);
}

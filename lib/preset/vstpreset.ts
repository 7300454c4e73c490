// Presets as the files that VST3 hosts keep. The layout is that of Steinberg's "Preset Format" for VST 3:
// "VST3", a version (u32), the plugin's class ID in 32 digits and the offset of the list (u64); then the chunks; then
// "List", a count (u32) and for each chunk its ID, offset (u64) and size (u64).
import { Mode, Refusal } from '../../dsp/protocol';
import { editBufferAt, SETUP_AT } from '../../dsp/state/layout';
import { asciiBytes, concatBytes, hasBytesAt } from '../bytes';
import type { Engine, EngineSource } from '../engine/engine';
import { RECORD_BYTES, recordName } from '../files/records';
import { InputError } from '../input-error';
import { decodeText } from '../text';
import { playingPreset, type PresetInfo } from './info';
import { isPresetText, readPreset, type Preset } from './read';
import { scratchEngine } from './scratch';
import { writePreset } from './write';

export const VSTPRESET_EXTENSION = '.vstpreset';

/** As in plugin-host/vst3/entry.cpp. */
const CLASS_ID = '466F6C646C696E659D3B4A71B25E08C6';
const CLASS_ID_AT = 8;
const LIST_OFFSET_AT = 40;
const HEADER_BYTES = 48;
const LIST_ENTRY_BYTES = 20;

const u32 = (value: number): Uint8Array => new Uint8Array(Uint32Array.of(value).buffer);
const u64 = (value: number): Uint8Array => concatBytes([u32(value), u32(0)]);

/** What a host's browser shows. */
function metaInfo({ name, author, category, tags }: PresetInfo): string {
  const attributes = {
    MediaType: 'VstPreset',
    PlugInName: 'Foldline',
    PlugInCategory: 'Instrument|Synth',
    Name: name,
    MediaAuthor: author,
    MusicalInstrument: category,
    MusicalCharacter: tags.join('|'),
  };
  const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const lines = Object.entries(attributes).flatMap(([id, value]) =>
    value ? `\t<Attribute id="${id}" value="${escaped(value)}" type="string"/>\n` : [],
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n<MetaInfo>\n${lines.join('')}</MetaInfo>\n`;
}

/** The component's state is the preset's own text, so a host that loads it replaces no bank and none of the set-up. */
export function writeVstPreset({ bytes, info }: Preset): Uint8Array {
  // The zero ends the text for a host whose stream runs on past the chunk.
  const [state, xml] = [`${decodeText(bytes)}\0`, metaInfo(info)].map((text) => new TextEncoder().encode(text));
  const xmlAt = HEADER_BYTES + state.length;
  return concatBytes([
    ...[asciiBytes('VST3'), u32(1), asciiBytes(CLASS_ID), u64(xmlAt + xml.length), state, xml],
    ...[asciiBytes('List'), u32(2)],
    ...[asciiBytes('Comp'), u64(HEADER_BYTES), u64(state.length)],
    ...[asciiBytes('Info'), u64(xmlAt), u64(xml.length)],
  ]);
}

export function isVstPreset(bytes: Uint8Array): boolean {
  return hasBytesAt(bytes, 0, asciiBytes('VST3'));
}

function componentState(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const reaching = (at: number, length: number): number => {
    if (at + length > bytes.length) throw new InputError('The .vstpreset file is cut short.');
    return at;
  };
  const offsetAt = (at: number): number => Number(view.getBigUint64(reaching(at, 8), true));
  const listAt = offsetAt(LIST_OFFSET_AT);
  if (decodeText(bytes.subarray(CLASS_ID_AT, LIST_OFFSET_AT)).toUpperCase() !== CLASS_ID)
    throw new InputError('The .vstpreset file is for another plugin.');
  const count = view.getUint32(reaching(listAt + 4, 4), true);
  reaching(listAt + 8, count * LIST_ENTRY_BYTES);
  for (let i = 0, at = listAt + 8; i < count; i++, at += LIST_ENTRY_BYTES) {
    if (!hasBytesAt(bytes, at, asciiBytes('Comp'))) continue;
    const size = offsetAt(at + 12);
    const start = reaching(offsetAt(at + 4), size);
    return bytes.slice(start, start + size);
  }
  throw new InputError('The .vstpreset file holds no sound.');
}

/** The playing preset's description, or else one that has only the name that the sound has on a VZ. */
export function describeSound(engine: Engine): PresetInfo {
  const mode = engine.getParam('settings.mode');
  const [kind, at] =
    mode === Mode.Operation ? (['operation', SETUP_AT] as const) : (['voice', editBufferAt(0)] as const);
  const name = mode === Mode.Multi ? 'MULTI CHANNEL' : recordName(kind, engine.readImage(at, RECORD_BYTES[kind]));
  return playingPreset(engine) ?? { name: name.trim() || 'NO NAME', author: '', tags: [] };
}

/** A file that a host saved holds the whole state, of which this takes the playing sound. */
export function readVstPreset(bytes: Uint8Array, source: EngineSource): { preset: Preset; isWholeState: boolean } {
  const state = componentState(bytes);
  if (isPresetText(decodeText(state)))
    return { preset: readPreset(state.slice(0, state.indexOf(0) >>> 0), source), isWholeState: false };
  const engine = scratchEngine(source());
  const refusal = engine.loadState(state);
  if (refusal !== Refusal.None) throw new InputError(engine.refusalText(refusal));
  return { preset: readPreset(writePreset(engine, describeSound(engine)), source), isWholeState: true };
}

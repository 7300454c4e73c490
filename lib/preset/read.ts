// Reads a preset file. The engine judges it (dsp/preset/read.ts); here its JSON only becomes an outline.
import { ENTRY_HEADER_BYTES, EntryKind, MAX_DEPTH, PRESET_FORMAT, STAGED_INFO_AT } from '../../dsp/preset/format';
import { Engine, type EngineSource } from '../engine/engine';
import { InputError } from '../input-error';
import { parseJson } from '../parse-json';
import { decodeText } from '../text';
import { decodeInfo, type PresetInfo } from './info';

export interface Preset {
  info: PresetInfo;
  /** The file that it was read from. */
  bytes: Uint8Array;
  /** Loads it into an engine of this build. Store `bytes`, never this. */
  command: Uint8Array;
}

const encoder = new TextEncoder();
const readers = new WeakMap<WebAssembly.Module, { engine: Engine; outline: Uint8Array }>();

/** Returns the length written. */
function writeOutline(document: unknown, outline: Uint8Array): number {
  const view = new DataView(outline.buffer);
  let length = 0;
  const advance = (count: number): number => {
    if ((length += count) > outline.length) throw new InputError('It holds more than any preset can.');
    return length - count;
  };
  const addText = (text: string): number => {
    const { read, written } = encoder.encodeInto(text, outline.subarray(length));
    advance(read < text.length ? Infinity : written);
    return written;
  };
  const addMembers = (group: object, depth: number): void => {
    for (const [name, value] of Object.entries(group)) {
      const at = advance(ENTRY_HEADER_BYTES);
      view.setUint32(at + 2, addText(name), true);
      const contentAt = length;
      let kind = value === null ? EntryKind.Null : EntryKind.Group;
      if (typeof value === 'string') {
        kind = EntryKind.Text;
        addText(value);
      } else if (typeof value !== 'object') {
        kind = EntryKind.Number;
        view.setFloat64(advance(8), Number(value), true);
      }
      outline[at] = depth;
      outline[at + 1] = kind;
      view.setUint32(at + 6, length - contentAt, true);
      if (kind === EntryKind.Group && depth < MAX_DEPTH) addMembers(value, depth + 1);
    }
  };
  if (typeof document === 'object' && document !== null) addMembers(document, 0);
  return length;
}

/** Whether the text says that it is a preset, sound or not. */
export function isPresetText(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${PRESET_FORMAT}"`).test(text);
}

/** Throws an `InputError` that names the cause. */
export function readPreset(bytes: Uint8Array, source: EngineSource): Preset {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const text = decodeText(bytes);
  if (!/^\s*\{/.test(text) && !isPresetText(text))
    throw new InputError('It is not a Foldline preset, which is JSON text.');
  const module = source();
  let reader = readers.get(module);
  if (!reader) {
    const engine = new Engine(module);
    readers.set(module, (reader = { engine, outline: new Uint8Array(engine.exports.inputCapacity()) }));
  }
  const { engine, outline } = reader;
  const command = engine.readPreset(outline.subarray(0, writeOutline(parseJson(text), outline)));
  return { info: decodeInfo(command, STAGED_INFO_AT), bytes, command };
}

/** Overwrites no stored sound, and leaves the set-up alone. */
export function loadPreset(instrument: { command(bytes: Uint8Array): unknown }, preset: Preset): void {
  instrument.command(preset.command);
}

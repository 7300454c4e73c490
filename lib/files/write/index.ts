// The writers of sound files.
import { concatBytes } from '../../bytes';
import type { EngineSource } from '../../engine/engine';
import { InputError } from '../../input-error';
import { parcelClip } from '../../midi/parcels';
import { presetToVz } from '../../preset/to-vz';
import { quoted } from '../../text';
import type { Item, VzItem } from '../contents';
import { writeJson } from '../json/write';
import { MAX_FILE_BYTES } from '../limits';
import { toMessages } from './messages';
import { toMidiFile } from './midi';

export const FORMATS = ['syx', 'mid', 'json'] as const;
export type Format = (typeof FORMATS)[number];

/** A MIDI file for hosts that drop long messages. Only Foldline reads it, so it is not one of the FORMATS. */
export const PARCELS = 'parcels';
const MESSAGE_WRITERS = { syx: concatBytes, mid: toMidiFile, [PARCELS]: parcelClip };

export interface Written {
  bytes: Uint8Array;
  warnings: string[];
}

function asVzItems(item: Item, engine: EngineSource, warnings: string[]): VzItem[] {
  if (item.type !== 'preset') return [item];
  const name = quoted(item.preset.info.name);
  const { items, lost } = presetToVz(item.preset, engine);
  warnings.push(`A VZ format cannot keep these of ${name}: ${lost.join('; ')}.`);
  if (items[0].type === 'bank')
    warnings.push(`The voices of ${name} were put into a bank, which will replace all voices in a VZ's memory.`);
  return items;
}

/** `channel` is the MIDI channel, 1 to 16, of the instrument that is to receive the file; JSON has none. */
export function writeSounds(
  items: readonly Item[],
  format: Format | typeof PARCELS,
  engine: EngineSource,
  channel = 1,
): Written {
  if (!Number.isInteger(channel) || channel < 1 || channel > 16) {
    throw new InputError(`The MIDI channel must be 1 to 16, not ${channel}.`);
  }
  const losses: string[] = [];
  const vzItems = items.flatMap((item) => asVzItems(item, engine, losses));
  let written: Written;
  if (format === 'json') {
    written = { bytes: new TextEncoder().encode(writeJson(vzItems, engine)), warnings: losses };
  } else {
    const { messages, warnings } = toMessages(vzItems, channel, engine);
    written = { bytes: MESSAGE_WRITERS[format](messages), warnings: [...losses, ...warnings] };
  }
  if (written.bytes.length > MAX_FILE_BYTES) {
    throw new InputError(`The result would be larger than ${MAX_FILE_BYTES >> 20} MB, and so could not be read back.`);
  }
  return written;
}

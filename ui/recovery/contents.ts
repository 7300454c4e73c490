// What a kept entry is called, how it comes back, and what file it makes.
import { PresetStatus } from '../../dsp/protocol';
import { Cause } from '../../dsp/state/kept-format';
import {
  HAND_FLAGS_AT,
  MULTI_BYTES,
  PRESET_STATUS_AT,
  SAVED_MARKS_AT,
  SETUP_AT,
  SETUP_BYTES,
} from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { bankFromImage, builtInBank, recordName, storeBank, type Item } from '../../lib/files';
import { SOUND_KINDS } from '../../lib/files/records';
import { describeSound, loadPreset, readPreset, writePreset } from '../../lib/preset';
import { scratchEngine } from '../../lib/preset/scratch';
import { counted } from '../../lib/text';
import { bankName, BANKS, checkWritable } from '../library/memory';
import { sameRecord } from '../library/user-folder';
import { ALL_PARTS, editBufferOf, playingParts } from '../model/programs';
import { shortName } from '../save/presets';
import type { Kept, KeptSlots, KeptSound } from './kept';

const MOST_NAMES = 4;

export const REPLACERS: Record<Cause, string> = {
  [Cause.Editor]: 'a load, a write or Undo',
  [Cause.Selection]: 'the choice of another sound',
  [Cause.ProgramChange]: 'a program change',
  [Cause.Sysex]: 'MIDI SysEx',
  [Cause.Host]: "the host's preset",
};

/** An engine that plays it, with the present tuning and calibration. It lasts until the next call. */
function playerOf(engine: Engine, { ranges }: KeptSound): Engine {
  const image = engine.image.slice();
  for (const { offset, bytes } of ranges) image.set(bytes, offset);
  // The preset's description is another's by now.
  image[PRESET_STATUS_AT] = PresetStatus.None;
  return scratchEngine(engine.module, image);
}

function slotNames({ records }: KeptSlots): string {
  const names = SOUND_KINDS.toReversed().flatMap((kind) =>
    records[kind].flatMap((record) => (record ? [recordName(kind, record)] : [])),
  );
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function titleOf(engine: Engine, kept: Kept): string {
  return 'records' in kept ? slotNames(kept) : shortName(kept.presetName || describeSound(playerOf(engine, kept)).name);
}

export function kindOf(kept: Kept): string {
  if (!('records' in kept)) return 'Edited sound';
  const counts = SOUND_KINDS.flatMap((kind) => {
    const count = kept.records[kind].filter(Boolean).length;
    return count > 0 ? [counted(count, kind)] : [];
  });
  return `${counts.join(' and ')} of ${bankName(kept.bank)}`;
}

export function presetOf(engine: Engine, kept: KeptSound, name: string, tags: string[] = []): Uint8Array {
  return writePreset(playerOf(engine, kept), { name, author: '', tags });
}

/** The voices of its parts that do not sound, which a preset leaves out, unless memory has them. */
export function silentVoicesOf(engine: Engine, kept: KeptSound): Item[] {
  const player = playerOf(engine, kept);
  const banks = [builtInBank(engine.module), ...BANKS.map((bank) => bankFromImage(engine.image, bank))];
  const isStored = (record: Uint8Array): boolean =>
    banks.some(({ voice }) => voice.some((other) => sameRecord(other, record)));
  return ALL_PARTS.filter((part) => !playingParts(player).includes(part))
    .map((part) => ({ type: 'voice' as const, part: part + 1, record: editBufferOf(player, part) }))
    .filter(({ record }) => !isStored(record));
}

/** Slots go back where they were. A sound plays as a preset would, but no file has it, so it is not marked as saved. */
export function restore(engine: Engine, kept: Kept): void {
  if ('records' in kept) {
    checkWritable(engine, kept.bank);
    return storeBank(engine, kept.records, kept.bank);
  }
  const marks = engine.readImage(SAVED_MARKS_AT, HAND_FLAGS_AT - SAVED_MARKS_AT);
  const preset = readPreset(presetOf(engine, kept, titleOf(engine, kept)), () => engine.module);
  loadPreset(engine, preset);
  engine.writeImage(SAVED_MARKS_AT, marks);
  // A preset leaves out the parts and areas that do not sound, and those may be what was lost.
  engine.writeImage(SETUP_AT, kept.ranges[0].bytes.subarray(SETUP_AT, SETUP_AT + SETUP_BYTES + MULTI_BYTES));
}

// Items from an engine's image, for saving them.
import { BANK_COUNT, MULTI_AT, SLOT_COUNT, storedOperationAt, storedVoiceAt } from '../../dsp/state/layout';
import { Engine } from '../engine/engine';
import type { Bank } from './contents';
import { RECORD_BYTES, type RecordKind, type SoundKind } from './records';

export const STORED_AT = { voice: storedVoiceAt, operation: storedOperationAt } as const;

const newImages = new WeakMap<WebAssembly.Module, Uint8Array>();

/** Kept, because an engine takes milliseconds and megabytes to make. */
export function newImage(module: WebAssembly.Module): Uint8Array {
  const image = newImages.get(module) ?? new Engine(module).image.slice();
  newImages.set(module, image);
  return image;
}

/** Bank 0 is internal memory; 1 to 4 are the card's. */
export function bankFromImage(image: Uint8Array, bank: number): Bank {
  const records = (kind: SoundKind): Uint8Array[] =>
    Array.from({ length: SLOT_COUNT }, (_, slot) => {
      const at = STORED_AT[kind](bank, slot);
      return image.slice(at, at + RECORD_BYTES[kind]);
    });
  return { type: 'bank', voice: records('voice'), operation: records('operation') };
}

/** Foldline's own sounds, as a new instance has them in internal memory. */
export function builtInBank(module: WebAssembly.Module): Bank {
  return bankFromImage(newImage(module), 0);
}

/** Newly initialised records, as a new instance has them on its empty card. */
export function blankRecords(module: WebAssembly.Module): Record<RecordKind, Uint8Array> {
  const record = (kind: RecordKind): Uint8Array => {
    const at = kind === 'multi' ? MULTI_AT : STORED_AT[kind](BANK_COUNT - 1, SLOT_COUNT - 1);
    return newImage(module).slice(at, at + RECORD_BYTES[kind]);
  };
  return { voice: record('voice'), operation: record('operation'), multi: record('multi') };
}

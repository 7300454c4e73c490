// Which parts play, and where their sounds came from.
import { Mode } from '../../dsp/protocol';
import { editBufferAt, PART_COUNT, SLOT_COUNT, storedVoiceAt, VOICE_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { holdsBytes } from './image-diff';

export const ALL_PARTS: readonly number[] = Array.from({ length: PART_COUNT }, (_, part) => part);

/** The parts, from 0, that the mode and the layout use. None in Multi Channel mode. */
export function playingParts(engine: Engine): number[] {
  const mode = engine.getParam('settings.mode');
  if (mode === Mode.Multi) return [];
  if (mode === Mode.Normal || engine.getParam('operation.layout') === 0) return [0];
  const layout = engine.formatParam('operation.layout');
  return ALL_PARTS.filter((part) => layout.includes(String(part + 1)));
}

/** The memory bank, 0 to 4, and the slot of the voice that a part was loaded from. */
export function voiceSource(engine: Engine, part: number): { bank: number; slot: number } {
  const program = engine.getParam(`part${part + 1}.voice`);
  const playsCardOperation =
    engine.getParam('settings.mode') === Mode.Operation && engine.getParam('settings.operation') >= SLOT_COUNT;
  const onCard = program >= SLOT_COUNT || playsCardOperation;
  return { bank: onCard ? engine.getParam('settings.cardBank') : 0, slot: program % SLOT_COUNT };
}

export function storedVoiceOf(engine: Engine, part: number): Uint8Array {
  const { bank, slot } = voiceSource(engine, part);
  return engine.readImage(storedVoiceAt(bank, slot), VOICE_BYTES);
}

export function editBufferOf(engine: Engine, part: number): Uint8Array {
  return engine.readImage(editBufferAt(part), VOICE_BYTES);
}

export function isVoiceEdited(engine: Engine, part: number): boolean {
  return !holdsBytes(engine.image, editBufferAt(part), storedVoiceOf(engine, part));
}

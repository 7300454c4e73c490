// Which parts play, and where their sounds came from.
import { Mode } from '../../dsp/protocol';
import { editBufferAt, SLOT_COUNT, storedVoiceAt, VOICE_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { holdsBytes } from './image-diff';

export { ALL_PARTS, playingParts } from '../../lib/preset/playing';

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

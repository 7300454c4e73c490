// The voices that an engine plays.
import { Mode } from '../../dsp/protocol';
import {
  AREA_COUNT,
  AREA_VOICES_AT,
  AREAS_WITH_VOICES_AT,
  PART_COUNT,
  SLOT_COUNT,
  storedVoiceAt,
  VOICE_BYTES,
} from '../../dsp/state/layout';
import type { Engine } from '../engine/engine';

export const ALL_PARTS: readonly number[] = Array.from({ length: PART_COUNT }, (_, part) => part);

/** The parts, from 0, that the mode and the layout use. None in Multi Channel mode. */
export function playingParts(engine: Engine): number[] {
  const mode = engine.getParam('settings.mode');
  if (mode === Mode.Multi) return [];
  if (mode === Mode.Normal || engine.getParam('operation.layout') === 0) return [0];
  const layout = engine.formatParam('operation.layout');
  return ALL_PARTS.filter((part) => layout.includes(String(part + 1)));
}

/** The areas, from 0, that can sound. None outside Multi Channel mode. */
export function playingAreas(engine: Engine): number[] {
  if (engine.getParam('settings.mode') !== Mode.Multi) return [];
  const areas = Array.from({ length: AREA_COUNT }, (_, area) => area);
  return areas.filter((area) => engine.getParam(`area${area + 1}.polyphony`) > 0);
}

/** The voice that a preset gave the area, or else the stored one that it names. */
export function areaVoiceOf(engine: Engine, area: number): Uint8Array {
  if (engine.image[AREAS_WITH_VOICES_AT] & (1 << area))
    return engine.readImage(AREA_VOICES_AT + area * VOICE_BYTES, VOICE_BYTES);
  const program = engine.getParam(`area${area + 1}.voice`);
  const bank = program < SLOT_COUNT ? 0 : engine.getParam('settings.cardBank');
  return engine.readImage(storedVoiceAt(bank, program % SLOT_COUNT), VOICE_BYTES);
}

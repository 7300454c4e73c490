// Makes voice records from panel values.
import type { EngineSource } from '../engine/engine';
import { FieldCodec } from './json/fields';
import { blankRecords } from './memory';
import { withName } from './records';

/** By parameter key, without `voice1.`. */
export type VoiceFields = Record<string, number>;

/** Fields that are left out keep the values of an initialised voice. */
export function voiceRecord(name: string, fields: VoiceFields, engine: EngineSource): Uint8Array {
  const module = engine();
  return withName('voice', FieldCodec.of(module).withFields('voice', blankRecords(module).voice, fields), name);
}

export function prefixed(prefix: string, fields: VoiceFields): VoiceFields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [`${prefix}.${key}`, value]));
}

/** Steps are a panel rate and level each. `sustain` counts from 1, and 0 is none. */
export function envelopeFields(steps: readonly (readonly [number, number])[], sustain: number): VoiceFields {
  const fields = steps.flatMap(([rate, level], i) => [
    [`rate${i + 1}`, rate],
    [`level${i + 1}`, level],
  ]);
  return prefixed('env', { ...Object.fromEntries(fields), sustain, end: steps.length });
}

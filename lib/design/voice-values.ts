// A voice as panel values that can be worked on, and the way back to its record.
import { LINE_COUNT, MODULE_COUNT } from '../../dsp/laws/routing';
import { editBufferAt, VOICE_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../engine/engine';
import type { VoiceFields } from '../files/voice-record';

const PREFIX = 'voice1.';
const SEMITONE_STEPS = 64;
export const OCTAVE_STEPS = 12 * SEMITONE_STEPS;
export const MODULES = Array.from({ length: MODULE_COUNT }, (_, module) => `m${module + 1}`);
export const LINES = Array.from({ length: LINE_COUNT }, (_, line) => `line${'ABCD'[line]}`);

export type Step = readonly [rate: number, level: number];

/** These two use the edit buffer of part 1, so `bench` must be an engine that can be spared. */
export function valuesOf(bench: Engine, record: Uint8Array): VoiceFields {
  bench.writeImage(editBufferAt(0), record);
  const params = bench.params.filter(({ key }) => key.startsWith(PREFIX));
  return Object.fromEntries(params.map(({ key }) => [key.slice(PREFIX.length), bench.getParam(key)]));
}

/** Values are rounded and limited. A field that keeps its value keeps its bytes, which can be finer. */
export function withValues(bench: Engine, record: Uint8Array, values: VoiceFields): Uint8Array {
  bench.writeImage(editBufferAt(0), record);
  const entries = Object.entries(values);
  // Fields that share their bits can stand in each other's way until both have been set.
  for (const [field, value] of [...entries, ...entries]) bench.setParam(PREFIX + field, Math.round(value));
  return bench.readImage(editBufferAt(0), VOICE_BYTES);
}

export function fieldsUnder(values: VoiceFields, prefix: string): string[] {
  return Object.keys(values).filter((field) => field.startsWith(`${prefix}.`));
}

/** In 64ths of a semitone. */
export function detuneOf(values: VoiceFields, module: string): number {
  const get = (field: string): number => values[`${module}.detune.${field}`];
  const magnitude = get('octave') * OCTAVE_STEPS + get('note') * SEMITONE_STEPS + get('fine');
  return get('polarity') === 1 ? magnitude : -magnitude;
}

export function detuneFields(steps: number): VoiceFields {
  const magnitude = Math.round(Math.abs(steps));
  return {
    'detune.polarity': Number(steps >= 0),
    'detune.octave': Math.floor(magnitude / OCTAVE_STEPS),
    'detune.note': Math.floor(magnitude / SEMITONE_STEPS) % 12,
    'detune.fine': magnitude % SEMITONE_STEPS,
  };
}

/** The steps that play. `sustain` counts from 1, and 0 is none. */
export function envelopeOf(values: VoiceFields, owner: string): { steps: Step[]; sustain: number } {
  const get = (field: string): number => values[`${owner}.env.${field}`];
  return {
    steps: Array.from({ length: get('end') }, (_, i) => [get(`rate${i + 1}`), get(`level${i + 1}`)]),
    sustain: get('sustain') > get('end') ? 0 : get('sustain'),
  };
}

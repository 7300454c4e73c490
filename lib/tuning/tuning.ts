// From Scala's files to the engine's tuning table, and to the source text that is kept beside it.
import { MIDDLE_C } from '../../dsp/protocol';
import {
  KEY_COUNT,
  MIDI_TUNING_AT,
  MIDI_TUNING_BYTES,
  TUNING_AT,
  TUNING_SOURCE_AT,
  TUNING_SOURCE_BYTES,
} from '../../dsp/state/layout';
import { writeImageCommand } from '../engine/commands';
import type { Instrument } from '../files/load';
import { InputError, within } from '../input-error';
import { printable } from '../text';
import { parseMapping, parseScale, type Mapping, type Scale } from './scala';

export interface TuningFile {
  name: string;
  text: string;
}

/** Either file may be missing: the scale is then 12-tone equal temperament, and the mapping Scala's default. */
export interface TuningSource {
  scl?: TuningFile;
  kbm?: TuningFile;
}

const SOURCE_VERSION = 1;
const A4_KEY = 69;
const A4_HZ = 440;

const EQUAL_TEMPERAMENT: Scale = { description: '', cents: Array.from({ length: 12 }, (_, i) => 100 * (i + 1)) };
const LINEAR_MAPPING: Mapping = {
  size: 0,
  firstKey: 0,
  lastKey: KEY_COUNT - 1,
  middleKey: MIDDLE_C,
  referenceKey: MIDDLE_C,
  referenceHz: A4_HZ * 2 ** ((MIDDLE_C - A4_KEY) / 12),
  periodDegree: 0,
  degrees: [],
};

function degreeCents({ cents }: Scale, degree: number): number {
  if (cents.length === 0) return 0;
  const periods = Math.floor(degree / cents.length);
  return periods * cents[cents.length - 1] + (cents[degree - periods * cents.length - 1] ?? 0);
}

/** Above degree 0, or NaN for a silent key. */
function keyCents(scale: Scale, { size, middleKey, periodDegree, degrees }: Mapping, key: number): number {
  if (size === 0) return degreeCents(scale, key - middleKey);
  const repeats = Math.floor((key - middleKey) / size);
  const degree = degrees[key - middleKey - repeats * size];
  if (degree === undefined) return NaN;
  // Files in circulation write 0 for the scale's own period.
  return repeats * degreeCents(scale, periodDegree || scale.cents.length) + degreeCents(scale, degree);
}

/** Each key's pitch in semitones, with 69 for 440 Hz, or NaN for a silent key. */
export function tuningTable({ scl, kbm }: TuningSource): Float32Array {
  const scale = scl ? within(printable(scl.name), () => parseScale(scl.text)) : EQUAL_TEMPERAMENT;
  const mapping = kbm ? within(printable(kbm.name), () => parseMapping(kbm.text)) : LINEAR_MAPPING;
  const referenceCents = keyCents(scale, mapping, mapping.referenceKey);
  if (Number.isNaN(referenceCents)) {
    throw new InputError(`The mapping leaves its reference key, ${mapping.referenceKey}, without a degree.`);
  }
  const referencePitch = A4_KEY + 12 * (Math.log2(mapping.referenceHz) - Math.log2(A4_HZ));
  return Float32Array.from({ length: KEY_COUNT }, (_, key) => {
    if (key < mapping.firstKey || key > mapping.lastKey) return key;
    return referencePitch + (keyCents(scale, mapping, key) - referenceCents) / 100;
  });
}

function encodeSource({ scl, kbm }: TuningSource): Uint8Array {
  const text = new TextEncoder().encode(JSON.stringify({ version: SOURCE_VERSION, scl, kbm }));
  if (text.length > TUNING_SOURCE_BYTES) {
    throw new InputError(`The tuning files take ${text.length} bytes, and there is room for ${TUNING_SOURCE_BYTES}.`);
  }
  const padded = new Uint8Array(TUNING_SOURCE_BYTES);
  padded.set(text);
  return padded;
}

/** Stores a tuning and switches it on, in place of any that came by MIDI. A fault in either file throws an `InputError` and changes nothing. */
export function loadTuning(instrument: Pick<Instrument, 'command' | 'setParam'>, source: TuningSource): void {
  instrument.command(
    writeImageCommand([
      { offset: TUNING_AT, bytes: new Uint8Array(tuningTable(source).buffer) },
      { offset: TUNING_SOURCE_AT, bytes: encodeSource(source) },
      { offset: MIDI_TUNING_AT, bytes: new Uint8Array(MIDI_TUNING_BYTES) },
    ]),
  );
  instrument.setParam('settings.customTuning', 1);
}

export function hasMidiTuning(image: Uint8Array): boolean {
  return image.subarray(MIDI_TUNING_AT, MIDI_TUNING_AT + MIDI_TUNING_BYTES).some(Boolean);
}

function asFile(value: Partial<TuningFile> | undefined): TuningFile | undefined {
  const { name, text } = value ?? {};
  return typeof name === 'string' && typeof text === 'string' ? { name, text } : undefined;
}

/** The files that an image's tuning was made from. Empty if it has none, or none that this version understands. */
export function tuningSourceOf(image: Uint8Array): TuningSource {
  const padded = image.slice(TUNING_SOURCE_AT, TUNING_SOURCE_AT + TUNING_SOURCE_BYTES);
  const end = padded.indexOf(0);
  try {
    const { version, scl, kbm } = JSON.parse(new TextDecoder().decode(padded.subarray(0, end < 0 ? undefined : end)));
    return version === SOURCE_VERSION ? { scl: asFile(scl), kbm: asFile(kbm) } : {};
  } catch {
    return {};
  }
}

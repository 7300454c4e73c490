// A calibration as the state image holds it.
import { BUILT_IN_NAMES, BuiltInCalibration, CONSTANTS, type Constant } from '../../dsp/laws/calibration';
import { Laws } from '../../dsp/laws/laws';
import { CALIBRATION_AT, CALIBRATION_BYTES, CALIBRATION_NAME_BYTES } from '../../dsp/state/layout';
import type { Engine } from '../engine/engine';
import { decodeUtf8, encodeUtf8 } from '../engine/utf8';

export interface Calibration {
  /** At most `CALIBRATION_NAME_BYTES` of UTF-8. */
  name: string;
  laws: Laws;
}

/** The record's last byte is 1 once the editor has said that the project plays by the first release's laws. */
export const OLDER_LAWS_TOLD_AT = CALIBRATION_AT + CALIBRATION_BYTES - 1;

function builtIn(record: BuiltInCalibration): Calibration {
  return { name: BUILT_IN_NAMES[record], laws: new Laws(record) };
}

/** A new instance's, and what the built-in sounds and CZ conversions are made for. */
export const MEASURED = builtIn(BuiltInCalibration.Measured);
/** What a project from the first release plays by. */
export const FIRST_RELEASE = builtIn(BuiltInCalibration.FirstRelease);

export function valuesOf(laws: Laws, { at, count }: Constant): number[] {
  return Array.from(laws.values.subarray(at, at + count));
}

export function differingConstants(laws: Laws, other: Laws): Constant[] {
  return CONSTANTS.filter((constant) => valuesOf(laws, constant).join() !== valuesOf(other, constant).join());
}

/** A copy of `laws` with other values, by key. They are not limited. */
export function lawsWith(laws: Laws, changes: Readonly<Record<string, number | readonly number[]>>): Laws {
  const changed = new Laws(BuiltInCalibration.Measured);
  changed.values.set(laws.values);
  for (const { key, at } of CONSTANTS) if (key in changes) changed.values.set([changes[key]].flat(), at);
  return changed;
}

export function calibrationOf({ image }: Pick<Engine, 'image'>): Calibration {
  const record = image.slice(CALIBRATION_AT, CALIBRATION_AT + CALIBRATION_BYTES);
  const laws = new Laws(BuiltInCalibration.Measured);
  laws.values.set(new Float64Array(record.buffer, CALIBRATION_NAME_BYTES, laws.values.length));
  laws.limitValues();
  return { name: decodeUtf8(record.subarray(0, CALIBRATION_NAME_BYTES)).replace(/\0.*/s, ''), laws };
}

export function loadCalibration(engine: Engine, { name, laws }: Calibration): void {
  const record = new Uint8Array(OLDER_LAWS_TOLD_AT - CALIBRATION_AT);
  record.set(encodeUtf8(name).subarray(0, CALIBRATION_NAME_BYTES));
  record.set(new Uint8Array(laws.values.buffer), CALIBRATION_NAME_BYTES);
  engine.writeImage(CALIBRATION_AT, record);
}

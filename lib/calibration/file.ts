// The calibration file. It is edited by hand, so a fault refuses all of it, and nothing is guessed or limited.
import { CONSTANTS, type Constant } from '../../dsp/laws/calibration';
import { CALIBRATION_NAME_BYTES } from '../../dsp/state/layout';
import { encodeUtf8 } from '../engine/utf8';
import { isObject } from '../files/json/fields';
import { InputError } from '../input-error';
import { parseJson } from '../parse-json';
import { decodeText, quoted } from '../text';
import { differingConstants, lawsWith, MEASURED, valuesOf, type Calibration } from './record';

export const CALIBRATION_FORMAT = 'foldline-calibration';
const VERSION = 1;
/** A hundred times what one needs. */
const MAX_BYTES = 256 << 10;

export function jsonValue(laws: Calibration['laws'], constant: Constant): boolean | number | number[] {
  if (constant.isSwitch) return laws.of(constant) >= 0.5;
  return constant.count > 1 ? valuesOf(laws, constant) : laws.of(constant);
}

export function calibrationToJson({ name, laws }: Calibration): object {
  const constants = Object.fromEntries(CONSTANTS.map((constant) => [constant.key, jsonValue(laws, constant)]));
  return { format: CALIBRATION_FORMAT, version: VERSION, name, constants };
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return isObject(value) ? 'an object' : String(value);
}

function readValues({ key, low, high, count, isSwitch }: Constant, value: unknown): number[] {
  if (value === undefined) throw new InputError(`${key} is missing.`);
  if (isSwitch) {
    if (typeof value === 'boolean') return [Number(value)];
    throw new InputError(`${key} must be true or false, not ${shown(value)}.`);
  }
  const inRange = (number: unknown, what: string): number => {
    if (typeof number === 'number' && number >= low && number <= high) return number;
    throw new InputError(`${what} must be a number from ${low} to ${high}, not ${shown(number)}.`);
  };
  if (count === 1) return [inRange(value, key)];
  if (!Array.isArray(value) || value.length !== count)
    throw new InputError(`${key} must be a list of ${count} numbers, not ${shown(value)}.`);
  return value.map((number, i) => inRange(number, `Entry ${i + 1} of ${key}`));
}

/** Throws an `InputError` unless the state can hold the name. */
export function checkedName(name: unknown): string {
  if (typeof name !== 'string' || name.trim() === '' || /[\p{Cc}\p{Surrogate}]/u.test(name))
    throw new InputError('The "name" must be one line of text.');
  if (encodeUtf8(name).length > CALIBRATION_NAME_BYTES)
    throw new InputError(`The "name" is too long: it can take ${CALIBRATION_NAME_BYTES} bytes of UTF-8.`);
  return name;
}

/** A name that the state can hold, made of any text. */
export function nameAfter(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Surrogate}]/gu, ' ').trim()];
  while (encodeUtf8(letters.join('')).length > CALIBRATION_NAME_BYTES) letters.pop();
  return letters.join('') || 'Unnamed';
}

function readLaws(constants: unknown): Calibration['laws'] {
  if (!isObject(constants)) throw new InputError('"constants" must be an object.');
  const unknown = Object.keys(constants).find((given) => !CONSTANTS.some(({ key }) => key === given));
  if (unknown !== undefined) throw new InputError(`There is no constant ${quoted(unknown)}.`);
  const values = CONSTANTS.map((constant) => [constant.key, readValues(constant, constants[constant.key])] as const);
  const laws = lawsWith(MEASURED.laws, Object.fromEntries(values));
  // Every number is in range by now, so all that the engine would still correct is a table that does not rise.
  const limited = lawsWith(laws, {});
  limited.limitValues();
  const [table] = differingConstants(laws, limited);
  if (!table) return laws;
  const given = valuesOf(laws, table);
  const at = valuesOf(limited, table).findIndex((value, i) => value !== given[i]);
  throw new InputError(`${table.key} must rise, but entry ${at + 1} is ${given[at]}, after ${given[at - 1]}.`);
}

/** Throws an `InputError` that names the cause. */
export function calibrationFromJson(value: unknown): Calibration {
  const { format, version, name, constants, ...others } = isObject(value) ? value : ({} as Record<string, unknown>);
  if (format !== CALIBRATION_FORMAT) {
    const found = typeof format === 'string' ? `is ${quoted(format)}, not` : 'is not';
    throw new InputError(`It is not a Foldline calibration: "format" ${found} "${CALIBRATION_FORMAT}".`);
  }
  if (typeof version === 'number' && version > VERSION)
    throw new InputError(`The calibration has version ${version}, which needs a newer Foldline.`);
  if (version !== VERSION) throw new InputError(`"version" must be the number ${VERSION}.`);
  const [other] = Object.keys(others);
  if (other !== undefined) throw new InputError(`${quoted(other)} has no meaning in a calibration.`);
  return { name: checkedName(name), laws: readLaws(constants) };
}

export function writeCalibration(calibration: Calibration): Uint8Array {
  return encodeUtf8(`${JSON.stringify(calibrationToJson(calibration), undefined, 2)}\n`);
}

export function readCalibration(bytes: Uint8Array): Calibration {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const text = bytes.length > MAX_BYTES ? '' : decodeText(bytes).trimEnd();
  if (!/^\s*[{[]/.test(text) && !text.includes(CALIBRATION_FORMAT))
    throw new InputError('It is not a Foldline calibration, which is a small JSON file.');
  const [opened, closed] = ['{', '}'].map((brace) => text.replace(/"(\\.|[^"\\])*"/g, '').split(brace).length);
  if (opened > closed) throw new InputError('The file is cut short.');
  return calibrationFromJson(parseJson(text));
}

/** Whether it says that it is one, sound or not. A file that only carries a calibration within it is not. */
export function isCalibrationFile(bytes: Uint8Array): boolean {
  const text = bytes.length > MAX_BYTES ? '' : decodeText(bytes);
  try {
    const value = parseJson(text);
    return isObject(value) && value.format === CALIBRATION_FORMAT;
  } catch {
    return /"format"\s*:\s*"([^"]*)"/.exec(text)?.[1] === CALIBRATION_FORMAT;
  }
}

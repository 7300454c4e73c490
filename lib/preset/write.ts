// The one writer of presets; docs/development/presets.md gives the format.
import { PRESET_FORMAT, PRESET_VERSION } from '../../dsp/preset/format';
import { Mode, ParamFlag, Scope } from '../../dsp/protocol';
import {
  editBufferAt,
  MULTI_AT,
  SETUP_AT,
  TUNING_AT,
  TUNING_BYTES,
  TUNING_SOURCE_AT,
  TUNING_SOURCE_BYTES,
} from '../../dsp/state/layout';
import { toHex } from '../bytes';
import { calibrationToJson } from '../calibration/file';
import { calibrationOf } from '../calibration/record';
import type { Engine, Param } from '../engine/engine';
import type { Fields } from '../files/json/fields';
import { layOut } from '../files/json/lay-out';
import { RECORD_BYTES, recordName, type RecordKind } from '../files/records';
import type { PresetInfo } from './info';
import { areaVoiceOf, playingAreas, playingParts } from './playing';
import { readPreset } from './read';
import { scratchEngine } from './scratch';

export interface PresetOptions {
  /** Leaves out the tuning, the calibration and the instrument's settings, so that it plays by the user's own. */
  followsInstrument?: boolean;
}

/** The keys of the parameters that lie in the VZ's own records. */
export const RECORD_KEY = /^(?:operation|part\d|voice\d|area\d)\./;

/** The shortest number that comes back as the same f32. */
function shortFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Nested by the names in their keys. A group that is all neutral is left out. */
function describeParams(engine: Engine, isWanted: (param: Param) => boolean): Fields {
  const groupOf = ({ key }: Param): string => key.slice(0, key.lastIndexOf('.') + 1);
  const valueOf = ({ index }: Param): number => engine.exports.paramValue(index);
  const params = engine.params.filter(isWanted);
  const moved = params.filter((param) => valueOf(param) !== param.initialValue);
  const groups = new Set(['', 'settings.', ...moved.map(groupOf)]);
  const fields: Fields = {};
  for (const param of params.filter((candidate) => groups.has(groupOf(candidate)))) {
    const names = param.key.split('.');
    const parent = names.slice(0, -1).reduce((node, name) => (node[name] ??= {}) as Fields, fields);
    parent[names[names.length - 1]] =
      param.flags & ParamFlag.List ? engine.formatParam(param.key) : shortFloat(valueOf(param));
  }
  return fields;
}

function describeRecord(engine: Engine, kind: RecordKind, at: number, key: string): Fields {
  const record = engine.readImage(at, RECORD_BYTES[kind]);
  return {
    ...(kind !== 'multi' && { name: recordName(kind, record) }),
    ...(describeParams(engine, (param) => param.key.startsWith(`${key}.`))[key] as Fields),
    bytes: toHex(record),
  };
}

function describeRecords(engine: Engine): Fields {
  const isMulti = engine.getParam('settings.mode') === Mode.Multi;
  const parts = playingParts(engine);
  const areas = playingAreas(engine);
  const prefixes = [...parts.map((part) => `part${part + 1}.`), ...areas.map((area) => `area${area + 1}.`)];
  const fields: Fields = {
    ...(isMulti
      ? { multi: describeRecord(engine, 'multi', MULTI_AT, 'multi') }
      : { operation: describeRecord(engine, 'operation', SETUP_AT, 'operation') }),
    ...describeParams(engine, ({ key }) => prefixes.some((prefix) => key.startsWith(prefix))),
  };
  for (const part of parts) {
    fields[`voice${part + 1}`] = describeRecord(engine, 'voice', editBufferAt(part), `voice${part + 1}`);
  }
  for (const area of areas) {
    // Only a part's voice has parameters.
    const scratch = scratchEngine(engine.module, engine.image);
    scratch.writeImage(editBufferAt(0), areaVoiceOf(engine, area));
    fields[`areaVoice${area + 1}`] = describeRecord(scratch, 'voice', editBufferAt(0), 'voice1');
  }
  return fields;
}

const oneLine = (text: string): string =>
  text
    .replace(/\p{Cc}+/gu, ' ')
    .replace(/\p{Surrogate}/gu, '\ufffd')
    .trim();

function describeTuning(engine: Engine): object {
  const keys = Array.from(new Float32Array(engine.readImage(TUNING_AT, TUNING_BYTES).buffer), shortFloat);
  const source = new TextDecoder().decode(engine.readImage(TUNING_SOURCE_AT, TUNING_SOURCE_BYTES));
  // eslint-disable-next-line no-control-regex -- The padding ends it, and JSON has no other control characters.
  return { keys, source: source.replace(/[\0-\x1f].*/s, '') };
}

/** Throws an `InputError` if the description has no name, or is too long. */
export function writePreset(engine: Engine, info: PresetInfo, { followsInstrument }: PresetOptions = {}): Uint8Array {
  const scopes = followsInstrument ? [Scope.Sound] : [Scope.Sound, Scope.Instrument];
  const isHeld = ({ key, scope }: Param): boolean =>
    scopes.includes(scope) &&
    !RECORD_KEY.test(key) &&
    (key !== 'settings.operation' || engine.getParam('settings.mode') === Mode.Operation);
  const document = {
    format: PRESET_FORMAT,
    version: PRESET_VERSION,
    name: oneLine(info.name),
    author: oneLine(info.author),
    ...(info.category && { category: oneLine(info.category) }),
    tags: info.tags.map(oneLine).filter(Boolean),
    ...(followsInstrument && { followsInstrument }),
    sound: { ...describeParams(engine, isHeld), ...describeRecords(engine) },
    ...(!followsInstrument && engine.getParam('settings.customTuning') === 1 && { tuning: describeTuning(engine) }),
    ...(!followsInstrument && { calibration: calibrationToJson(calibrationOf(engine)) }),
  };
  // Nothing is written that would not open again.
  return readPreset(new TextEncoder().encode(`${layOut(document, '')}\n`), () => engine.module).bytes;
}

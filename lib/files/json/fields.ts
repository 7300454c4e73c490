// A record as named fields in panel values, and back. A scratch engine does the work, so its parameters are the only table.
import { ParamFlag } from '../../../dsp/protocol';
import { editBufferAt, MULTI_AT, SETUP_AT } from '../../../dsp/state/layout';
import { Engine, type Param } from '../../engine/engine';
import { describeRange, strictValue } from '../../engine/values';
import { InputError } from '../../input-error';
import { quoted } from '../../text';
import { RECORD_BYTES, type RecordKind } from '../records';

export interface Fields {
  [name: string]: number | string | Fields;
}

interface Edit {
  path: string;
  param: Param;
  value: number;
}

/** Where a record plays, and which parameters are then its fields. What `key` captures is the field's path. */
const PLACES: Record<RecordKind, { at: number; key: RegExp }> = {
  voice: { at: editBufferAt(0), key: /^voice1\.(.*)/ },
  operation: { at: SETUP_AT, key: /^(?:operation\.|(?=part\d\.))(.*)/ },
  multi: { at: MULTI_AT, key: /^(area\d\..*)/ },
};

const MAX_PATH_LENGTH = 60;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const codecs = new WeakMap<WebAssembly.Module, FieldCodec>();

export class FieldCodec {
  private readonly engine: Engine;
  private readonly paramsByPath = new Map<RecordKind, Map<string, Param>>();
  /** Display texts by parameter index and value; a bank asks for each many times. */
  private readonly texts: Record<number, string>[] = [];

  constructor(module: WebAssembly.Module) {
    this.engine = new Engine(module);
  }

  /** One for all callers, because an engine takes milliseconds and megabytes to make. */
  static of(module: WebAssembly.Module): FieldCodec {
    const codec = codecs.get(module) ?? new FieldCodec(module);
    codecs.set(module, codec);
    return codec;
  }

  toFields(kind: RecordKind, record: Uint8Array): Fields {
    this.engine.writeImage(PLACES[kind].at, record);
    const fields: Fields = {};
    for (const [path, param] of this.paramsOf(kind)) {
      const names = path.split('.');
      const parent = names.slice(0, -1).reduce((node, name) => (node[name] ??= {}) as Fields, fields);
      parent[names[names.length - 1]] = this.panelValue(param);
    }
    return fields;
  }

  /** Changes only the fields that differ from the record's, so that all the bits which no field shows survive. */
  withFields(kind: RecordKind, record: Uint8Array, fields: Record<string, unknown>): Uint8Array {
    const { engine } = this;
    engine.writeImage(PLACES[kind].at, record);
    const edits = this.collect(kind, fields, '').filter(({ param, value }) => value !== engine.getParam(param.key));
    // Fields that share their bits can stand in each other's way until both have been set.
    for (const { param, value } of [...edits, ...edits]) engine.setParam(param.key, value);
    const failed = edits.find(({ param, value }) => value !== engine.getParam(param.key));
    if (failed) throw new InputError(`${failed.path} cannot be ${failed.value} together with the fields beside it.`);
    return engine.readImage(PLACES[kind].at, RECORD_BYTES[kind]);
  }

  private paramsOf(kind: RecordKind): Map<string, Param> {
    let params = this.paramsByPath.get(kind);
    if (!params) {
      params = new Map(
        this.engine.params.flatMap((param) => {
          const path = PLACES[kind].key.exec(param.key)?.[1];
          return path ? [[path, param] as const] : [];
        }),
      );
      this.paramsByPath.set(kind, params);
    }
    return params;
  }

  /** A number where the panel shows one. Programs are numbers too, as their texts depend on what memory holds. */
  private panelValue({ index, key, flags }: Param): number | string {
    const value = this.engine.exports.paramValue(index);
    if (flags & ParamFlag.Selector) return value;
    const text = ((this.texts[index] ??= {})[value] ??= this.engine.formatParam(key, value));
    return Number(text) === value ? value : text;
  }

  private collect(kind: RecordKind, fields: Record<string, unknown>, prefix: string): Edit[] {
    const params = this.paramsOf(kind);
    return Object.entries(fields).flatMap(([name, given]) => {
      const path = prefix + name;
      const param = params.get(path);
      if (param)
        return given === this.panelValue(param) ? [] : [{ path, param, value: this.valueOf(param, path, given) }];
      if (!isObject(given) || path.length > MAX_PATH_LENGTH) throw new InputError(`There is no field ${quoted(path)}.`);
      return this.collect(kind, given, `${path}.`);
    });
  }

  private valueOf(param: Param, path: string, given: unknown): number {
    const value = ['string', 'number', 'boolean'].includes(typeof given)
      ? strictValue(this.engine, param, typeof given === 'string' ? given : Number(given))
      : undefined;
    if (value !== undefined) return value;
    const other = typeof given === 'object' ? 'a list, an object or null' : given;
    const shown = typeof given === 'string' ? quoted(given) : other;
    throw new InputError(`${path} must be ${describeRange(this.engine, param)}, not ${shown}.`);
  }
}

// One instance of engine.wasm. Runs in Node, in a page and in an AudioWorklet.
import {
  HIGHEST_SAMPLE_RATE,
  LOWEST_SAMPLE_RATE,
  MONITOR_LENGTH,
  ParamText,
  Refusal,
  type Scope,
} from '../../dsp/protocol';
import { InputError } from '../input-error';
import { writeImageCommand } from './commands';
import type { EngineExports } from './exports';
import { instantiate } from './instantiate';
import { decodeUtf8, encodeUtf8 } from './utf8';

export interface Param {
  readonly index: number;
  readonly id: number;
  readonly key: string;
  readonly name: string;
  readonly group: string;
  readonly min: number;
  readonly max: number;
  readonly defaultValue: number;
  /** The value in an initialised voice or part, for a reset. */
  readonly initialValue: number;
  /** `ParamFlag` bits. */
  readonly flags: number;
  readonly scope: Scope;
}

/** Gives the compiled engine to code that may not need it. */
export type EngineSource = () => WebAssembly.Module;

/** Every instance of a module has the same parameters, so they are read once. */
const paramTables = new WeakMap<WebAssembly.Module, { list: Param[]; byKey: Map<string, Param> }>();

export class Engine {
  /** The exports themselves, for the calls that take and return only numbers. */
  readonly exports: EngineExports;
  /** A view of the state image (dsp/state/layout.ts). Change it through `writeImage` or `replaceImage`. */
  readonly image: Uint8Array;
  /** Views of the samples of the last `render`; their length is the most that one call can make. */
  readonly left: Float32Array;
  readonly right: Float32Array;

  private readonly memory: Uint8Array;
  private readonly input: Uint8Array;
  private rateHz = 48000;

  constructor(
    readonly module: WebAssembly.Module,
    sampleRate?: number,
  ) {
    const exports = instantiate(module);
    const { buffer } = exports.memory;
    this.exports = exports;
    this.memory = new Uint8Array(buffer);
    this.input = new Uint8Array(buffer, exports.inputAddress(), exports.inputCapacity());
    this.image = new Uint8Array(buffer, exports.imageAddress(), exports.imageBytes());
    this.left = new Float32Array(buffer, exports.leftAddress(), exports.maxFrames());
    this.right = new Float32Array(buffer, exports.rightAddress(), exports.maxFrames());
    if (sampleRate !== undefined) this.setSampleRate(sampleRate);
  }

  get sampleRate(): number {
    return this.rateHz;
  }

  setSampleRate(hz: number): void {
    if (!this.exports.setSampleRate(hz))
      throw new InputError(`The sample rate must be ${LOWEST_SAMPLE_RATE} to ${HIGHEST_SAMPLE_RATE} Hz, not ${hz}.`);
    this.rateHz = hz;
  }

  /** Fills the start of `left` and `right`. False if they are silent and nothing is sounding. */
  render(frames: number): boolean {
    if (frames > this.left.length) throw new RangeError(`One call renders at most ${this.left.length} frames.`);
    return this.exports.render(frames) !== 0;
  }

  /** One channel message, or SysEx that starts with F0. */
  midi(message: ArrayLike<number>): Refusal {
    if (message[0] === 0xf0) return this.sysex(Uint8Array.from(message));
    this.exports.midi(message[0], message[1] ?? 0, message[2] ?? 0);
    return Refusal.None;
  }

  /** Any stretch of SysEx, of any length. Returns the first refusal. */
  sysex(bytes: Uint8Array): Refusal {
    let first = Refusal.None;
    for (let at = 0; at < bytes.length; at += this.input.length) {
      const refusal = this.exports.sysex(this.put(bytes.subarray(at, at + this.input.length)));
      if (first === Refusal.None) first = refusal;
    }
    return first;
  }

  /** The messages that the instrument has sent since the last call. */
  takeMessages(): Uint8Array[] {
    const messages: Uint8Array[] = [];
    for (let length; (length = this.exports.takeMessage()) > 0;) messages.push(this.output(length));
    return messages;
  }

  get params(): readonly Param[] {
    return this.paramTable().list;
  }

  findParam(key: string): Param | undefined {
    return this.paramTable().byKey.get(key);
  }

  param(key: string): Param {
    const param = this.findParam(key);
    if (!param) throw new InputError(`There is no parameter "${key}".`);
    return param;
  }

  getParam(key: string): number {
    return this.exports.paramValue(this.param(key).index);
  }

  setParam(key: string, value: number): void {
    this.exports.setParam(this.param(key).index, value);
  }

  /** The display text of a value, by default of the present one. */
  formatParam(key: string, value = this.getParam(key)): string {
    return this.text(this.exports.formatParam(this.param(key).index, value));
  }

  /** The value that a display text means, or NaN. */
  parseParam(key: string, text: string): number {
    const bytes = encodeUtf8(`${text}\0`);
    if (bytes.length > this.input.length) return NaN;
    return this.exports.parseParam(this.param(key).index, this.put(bytes) - 1);
  }

  /** Takes the bytes that commands.ts builds. */
  command(bytes: Uint8Array): Refusal {
    return bytes.length > this.input.length ? Refusal.BadCommand : this.exports.command(this.put(bytes));
  }

  readImage(offset: number, length: number): Uint8Array {
    return this.image.slice(offset, offset + length);
  }

  writeImage(offset: number, bytes: Uint8Array): void {
    const refusal = this.command(writeImageCommand([{ offset, bytes }]));
    if (refusal !== Refusal.None) throw new RangeError(this.refusalText(refusal));
  }

  /** Mirrors another instance: takes its whole image, or the live head of it. */
  replaceImage(bytes: Uint8Array): void {
    this.image.set(bytes);
    this.exports.imageReplaced();
  }

  saveState(): Uint8Array {
    return this.output(this.exports.saveState());
  }

  loadState(state: Uint8Array): Refusal {
    return state.length > this.input.length ? Refusal.StateNotOurs : this.exports.loadState(this.put(state));
  }

  /** Takes the outline of a preset's JSON, and gives the command that loads it. It changes nothing. */
  readPreset(outline: Uint8Array): Uint8Array {
    const length = this.exports.readPreset(this.put(outline));
    if (length < 0) throw new InputError(this.text(-length));
    return this.output(length);
  }

  refusalText(refusal: Refusal): string {
    return this.text(this.exports.refusalText(refusal));
  }

  /** A copy of the monitor (dsp/protocol.ts), or undefined when nothing has changed since the last call. */
  takeMonitor(): Float32Array | undefined {
    if (this.exports.writeMonitor() === 0) return undefined;
    return new Float32Array(this.output(MONITOR_LENGTH * Float32Array.BYTES_PER_ELEMENT).buffer);
  }

  private paramTable(): { list: Param[]; byKey: Map<string, Param> } {
    let table = paramTables.get(this.module);
    if (!table) {
      const list = Array.from({ length: this.exports.paramCount() }, (_, index) => this.readParam(index));
      table = { list, byKey: new Map(list.map((param) => [param.key, param])) };
      paramTables.set(this.module, table);
    }
    return table;
  }

  private readParam(index: number): Param {
    const { exports } = this;
    return {
      index,
      id: exports.paramId(index),
      key: this.text(exports.paramText(index, ParamText.Key)),
      name: this.text(exports.paramText(index, ParamText.Name)),
      group: this.text(exports.paramText(index, ParamText.Group)),
      min: exports.paramMin(index),
      max: exports.paramMax(index),
      defaultValue: exports.paramDefault(index),
      initialValue: exports.paramInitial(index),
      flags: exports.paramFlags(index),
      scope: exports.paramScope(index),
    };
  }

  private put(bytes: Uint8Array): number {
    this.input.set(bytes);
    return bytes.length;
  }

  private output(length: number): Uint8Array {
    const address = this.exports.outputAddress();
    return this.memory.slice(address, address + length);
  }

  private text(length: number): string {
    return decodeUtf8(this.output(length));
  }
}

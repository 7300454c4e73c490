// One instance of a built plugin, driven call by call.
import { machine } from 'node:os';
import { join } from 'node:path';
import { Driver, type Field, type Reply } from './driver';
import { CLAP_PATH, VST3_PATH } from '../paths';
import { eventFields, paramCatalog, paramEvents, paramId, type PluginEvent } from './plugin-events';
import { type Habit, habitBits } from './plugin-habits';

export const FORMATS = ['clap', 'vst3'] as const;
export type Format = (typeof FORMATS)[number];

export const BINARIES = { clap: CLAP_PATH, vst3: join(VST3_PATH, 'Contents', `${machine()}-linux`, 'Foldline.so') };
const WHOLE = 2 ** 30;

/** harness/driver/hosted-plugin.h has the same list. */
const REPORT_KINDS = [
  'sysex',
  'param',
  'recordedParam',
  'gesture',
  'noteEnd',
  'rescanValues',
  'rescanTexts',
  'dirty',
  /** The value is the item's number. */
  'menuChoice',
  /** The frame is x, and the value y. */
  'menuPopup',
] as const;

/** Where the plugin can get a timer for its editor. harness/driver/hosted-editor.h has the same list. */
export enum TimerSource {
  Usual,
  Vst3Context,
  None,
}

/** Something that the plugin told the host. A 'param' is news only; a 'recordedParam' counts as the user's edit. */
export interface Report {
  kind: (typeof REPORT_KINDS)[number];
  frame: number;
  /** Of the parameter or the note. */
  id: number;
  /** The parameter's value, or the note's channel * 128 + key. */
  value: number;
  bytes: Uint8Array;
}

export interface Recording {
  left: Float32Array;
  right: Float32Array;
  /** The messages that the plugin sent, F0 to F7. */
  sysex: Uint8Array[];
  reports: Report[];
  /** The frames in blocks that the plugin marked as silent. */
  silentFrames: number;
  /** The frames in blocks that met a denormal number, by the processor's flags. */
  denormalFrames: number;
  /** Empty unless the host takes them. */
  extraOutputs: { left: Float32Array; right: Float32Array }[];
}

/** What a plugin can list, with each row's text and numbers. */
export type Topic =
  /** The name; channels, and whether it is the main one. */
  | 'outputs'
  /** How often the plugin has announced new voice counts (CLAP) or program lists (VST3) since the last look. */
  | 'changes'
  /** CLAP. Section/name; the page's ID and its parameters' IDs. */
  | 'pages'
  /** CLAP. Count, capacity and flags. */
  | 'voices'
  /** CLAP. The name; the ID, and whether it can be modulated per note. */
  | 'modulatable'
  /** VST3. The names of one channel. */
  | 'programs'
  /** VST3. The name and the text of 0.75; the type, the default, the flags and what that text is read as. */
  | 'expressions'
  /** VST3. The types for movement across, along, pressure and an unknown gesture. */
  | 'gestures';

export interface ParamInfo {
  id: number;
  name: string;
  group: string;
  min: number;
  max: number;
  defaultValue: number;
  stepped: boolean;
  list: boolean;
  automatable: boolean;
  hidden: boolean;
}

export interface Activation {
  /** 48000 if left out. */
  sampleRate?: number;
  /** 512 if left out. A list is used in turn, over and over. */
  blockSize?: number | readonly number[];
  offline?: boolean;
}

export interface Source {
  /** Another binary than the built plugin's. */
  path?: string;
  /** A host process of the caller's own. */
  driver?: Driver;
  habits?: readonly Habit[];
}

function readReports(reply: Reply): Report[] {
  return reply.list(() => ({
    kind: REPORT_KINDS[reply.number()],
    frame: reply.number(),
    id: reply.number(),
    value: reply.number(),
    bytes: reply.bytes(),
  }));
}

function readRecording(reply: Reply): Recording {
  const stereo = (): Record<'left' | 'right', Float32Array> => ({
    left: new Float32Array(reply.bytes().buffer),
    right: new Float32Array(reply.bytes().buffer),
  });
  const main = stereo();
  const silentFrames = reply.number();
  const denormalFrames = reply.number();
  const reports = readReports(reply);
  return {
    ...main,
    extraOutputs: reply.list(stereo),
    silentFrames,
    denormalFrames,
    reports,
    sysex: reports.filter(({ kind }) => kind === 'sysex').map(({ bytes }) => bytes),
  };
}

function asBytes(integers: readonly number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(integers).buffer);
}

let allIds: Uint8Array | undefined;
let sharedDriver: Driver | undefined;
let sessionCount = 0;

export class PluginSession {
  private readonly number = sessionCount++;
  private readonly driver: Driver;
  private blockSizes: readonly number[] = [512];

  /** A new, inactive instance. */
  constructor(
    readonly format: Format,
    { path = BINARIES[format], driver, habits = [] }: Source = {},
  ) {
    this.driver = driver ?? (sharedDriver ??= new Driver());
    this.ask('open', [format, path, habitBits(habits)]);
  }

  /** For the habits that show in blocks. */
  changeHabits(habits: readonly Habit[]): void {
    this.ask('habits', [habitBits(habits)]);
  }

  /** Makes the calls of a careless host, on an active instance. */
  oddCalls(): { what: string; answeredWell: boolean }[] {
    const reply = this.ask('odd');
    return reply.list(() => ({ what: reply.text(), answeredWell: reply.flag() }));
  }

  close(): void {
    this.ask('close');
  }

  activate({ sampleRate = 48000, blockSize = 512, offline = false }: Activation = {}): this {
    this.blockSizes = [blockSize].flat();
    const accepted = this.ask('activate', [sampleRate, Math.max(...this.blockSizes), offline]).flag();
    if (!accepted) throw new Error(`The plugin refused to run at ${sampleRate} Hz.`);
    return this;
  }

  deactivate(): void {
    this.ask('deactivate');
  }

  reset(): void {
    this.ask('reset');
  }

  get latency(): number {
    return this.ask('latency').number();
  }

  get tail(): number {
    return this.ask('tail').number();
  }

  /** Plays on, with latency left in. Frames count from this call's start. With 0 frames it is one call without buffers. */
  run(frames: number, events: readonly PluginEvent[] = []): Recording {
    return readRecording(this.ask('run', this.runFields(frames, events)));
  }

  /** `run` on a thread of its own. Until `join`, only the calls that hosts make on the main thread are allowed. */
  start(frames: number, events: readonly PluginEvent[] = []): void {
    this.ask('start', this.runFields(frames, events));
  }

  get running(): boolean {
    return this.ask('running').flag();
  }

  join(): Recording {
    return readRecording(this.ask('join'));
  }

  /** Sets parameters without playing: by CLAP's flush, or through VST3's controller alone, which counts only until blocks run. */
  set(params: Readonly<Record<string, number>>): void {
    this.ask('set', eventFields(paramEvents(params)));
  }

  /** Gives the plugin its turn on the main thread. Returns what it has said outside `run` since the last call. */
  idle(): Report[] {
    return readReports(this.ask('idle'));
  }

  save(pieceBytes = WHOLE): Uint8Array {
    return this.ask('save', [pieceBytes, false]).bytes();
  }

  /** False if the plugin refuses it. */
  load(state: Uint8Array, pieceBytes = WHOLE): boolean {
    return this.ask('load', [state, pieceBytes, false]).flag();
  }

  /** CLAP's presets, in a file or else built in. `said` has a row of words for each call that the plugin made. */
  presets(action: 'load' | 'discover', { path = '', key = '' } = {}): { succeeded: boolean; said: string[][] } {
    const reply = this.ask('presets', [action, path, key]);
    const succeeded = reply.flag();
    const lines = reply.text().split('\n').slice(0, -1);
    return { succeeded, said: lines.map((line) => line.split('\t')) };
  }

  /** The state of VST3's controller, which hosts keep beside the other. */
  saveController(): Uint8Array {
    return this.ask('save', [WHOLE, true]).bytes();
  }

  loadController(state: Uint8Array): boolean {
    return this.ask('load', [state, WHOLE, true]).flag();
  }

  /** All that the host sees, VST3's MIDI proxies included. */
  paramInfos(): ParamInfo[] {
    const reply = this.ask('params');
    return reply.list(() => ({
      id: reply.number(),
      name: reply.text(),
      group: reply.text(),
      min: reply.number(),
      max: reply.number(),
      defaultValue: reply.number(),
      stepped: reply.flag(),
      list: reply.flag(),
      automatable: reply.flag(),
      hidden: reply.flag(),
    }));
  }

  list(topic: Topic, channel = 0): { text: string; numbers: number[] }[] {
    const reply = this.ask('list', [topic, channel]);
    return reply.list(() => ({ text: reply.text(), numbers: [...new Float64Array(reply.bytes().buffer)] }));
  }

  /** From now on all extra outputs get buffers. `active` has a bit for each that is switched on. */
  takeExtraOutputs(active: number): this {
    this.ask('outputs', [active]);
    return this;
  }

  get(param: string | number): number {
    return this.ask('values', [asBytes([paramId(param)])]).number();
  }

  /** Every engine parameter's value as the host reads it, by key. */
  values(): Record<string, number> {
    return this.captureValues()();
  }

  /** Reads the values now, and leaves the slow part, naming them, to a caller who wants them. */
  captureValues(): () => Record<string, number> {
    const { params } = paramCatalog();
    const reply = this.ask('values', [(allIds ??= asBytes(params.map(({ id }) => id)))]);
    let values: Record<string, number> | undefined;
    return () => (values ??= Object.fromEntries(params.map(({ key }) => [key, reply.number()])));
  }

  text(param: string | number, value = this.get(param)): string {
    return this.ask('format', [paramId(param), value]).text();
  }

  /** NaN if the plugin refuses the text. */
  parse(param: string | number, text: string): number {
    return this.ask('parse', [paramId(param), text]).number();
  }

  /** One step in the life of the editor. Returns its size, or for 'requested' the last one that it asked the host for. */
  editor(
    action: 'create' | 'attach' | 'scale' | 'resize' | 'requested' | 'destroy',
    ...numbers: number[]
  ): [number, number] {
    const reply = this.ask('editor', [action, ...numbers]);
    return [reply.number(), reply.number()];
  }

  private runFields(frames: number, events: readonly PluginEvent[]): Field[] {
    return [Math.round(frames), asBytes(this.blockSizes), ...eventFields(events)];
  }

  private ask(command: string, fields: readonly Field[] = []): Reply {
    return this.driver.ask([command, this.number, ...fields]);
  }
}

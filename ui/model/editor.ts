// The editor's state and every way to change it. Pages read `mirror` freely, and change it only through this class.
import {
  Command,
  MONITOR_CONTROLLER_SERIAL,
  MONITOR_ENVELOPES,
  MONITOR_LAST_CONTROLLER,
  MONITOR_LAST_REFUSAL,
  MONITOR_LENGTH,
  MONITOR_REFUSAL_SERIAL,
  MONITOR_SCOPE,
  ParamFlag,
} from '../../dsp/protocol';
import { editBufferAt, LIVE_BYTES, REPLACEMENT_COUNT_AT, VOICE_BYTES } from '../../dsp/state/layout';
import { compareCommand, forgetCommand, soloModuleCommand } from '../../lib/engine/commands';
import { Engine, type Param } from '../../lib/engine/engine';
import type { Bridge, ImageUpdate, NoticeLevel } from '../bridge/bridge';
import { EngineLink } from './engine-link';
import { emptyStep, extendStep, History, wholeStep, type Aside, type Step } from './history';
import { diffImages, holdsBytes, undoablePart } from './image-diff';
import { MidiLearn } from './midi-learn';
import { Notices } from './notices';
import { ALL_PARTS, playingParts, storedVoiceOf } from './programs';
import { Emitter, Signal } from './signal';

/** One movement of the hand: one gesture for the host on each parameter that it sets, and one step to undo. */
export interface Gesture {
  set(key: string, value: number): void;
  end(): void;
}

export interface EditOptions {
  /** Joins a quick run of edits with the same label into one step. */
  merge?: boolean;
}

const SILENT_MONITOR = new Float32Array(MONITOR_LENGTH).fill(-1, MONITOR_ENVELOPES, MONITOR_SCOPE);

/** Emits whenever the image, the history, the selected part, the solo or the comparison has changed. */
export class Editor extends Emitter {
  readonly mirror: Engine;
  readonly history = new History();
  readonly notices = new Notices();
  readonly learn = new MidiLearn(this);
  readonly monitor = new Signal<Float32Array>(SILENT_MONITOR);
  /** The ID of the page that is showing. */
  readonly page = new Signal('voice');
  /** Resolves when the first image has arrived. */
  readonly ready: Promise<void>;
  /** By part, the unedited voices of a sound that came from a preset or a file. The Library knows them. */
  findOriginals = (): ReadonlyMap<number, Uint8Array> => new Map();

  private readonly link: EngineLink;
  private readonly gestures = new Set<{ step: Step }>();
  private selectedPart = 0;
  private soloedModule: number | undefined;
  private comparing = false;
  private sentComparison = compareCommand(false);
  private lastPlayingParts = '';

  constructor(
    readonly bridge: Bridge,
    module: WebAssembly.Module,
  ) {
    super();
    this.mirror = new Engine(module);
    this.link = new EngineLink(bridge, this.mirror);
    this.ready = new Promise((resolve) =>
      bridge.connect({
        image: (update) => {
          this.receiveImage(update);
          resolve();
        },
        monitor: (values) => this.receiveMonitor(values),
        notice: (text, level) => this.notify(text, level),
      }),
    );
  }

  param(key: string): Param {
    return this.mirror.param(key);
  }

  value(key: string): number {
    return this.mirror.getParam(key);
  }

  text(key: string, value?: number): string {
    return this.mirror.formatParam(key, value);
  }

  initial(key: string): number {
    return this.mirror.exports.paramInitial(this.param(key).index);
  }

  get memoryRevision(): number {
    return this.link.memoryRevision;
  }

  /** A whole gesture on one parameter. */
  set(key: string, value: number, options?: EditOptions): void {
    this.setAll(this.param(key).name, { [key]: value }, options);
  }

  /** A whole gesture on a few parameters, in the order given. */
  setAll(label: string, values: Record<string, number>, options?: EditOptions): void {
    const gesture = this.beginGesture(label, options);
    for (const [key, value] of Object.entries(values)) gesture.set(key, value);
    gesture.end();
  }

  /** `held` names parameters that the host should see as touched at once, before they move. */
  beginGesture(label: string, { merge = false, held = [] }: EditOptions & { held?: string[] } = {}): Gesture {
    const open = { step: emptyStep(label) };
    this.gestures.add(open);
    const touched = new Set<Param>();
    const touch = (param: Param): void => {
      if (!touched.has(param)) this.bridge.beginEdit(param.index);
      touched.add(param);
    };
    for (const key of held) touch(this.param(key));
    return {
      set: (key, unlimited) => {
        const param = this.param(key);
        if (key.startsWith('voice') || param.flags & ParamFlag.Selector) this.compare(false);
        const limited = Math.min(Math.max(unlimited, param.min), param.max);
        const value = param.flags & ParamFlag.Stepped ? Math.round(limited) : Math.fround(limited);
        if (Number.isNaN(value) || value === this.value(key)) return;
        touch(param);
        extendStep(open.step, this.applyParam(param, value));
        this.changed();
      },
      end: () => {
        for (const { index } of touched) this.bridge.endEdit(index);
        touched.clear();
        if (this.gestures.delete(open)) this.history.record(open.step, merge);
        this.changed();
      },
    };
  }

  /**
   * One step to undo, for anything but a few parameters: `edit` works on the mirror, and the difference is sent. The
   * engine keeps any sound that this destroys.
   */
  transact<T>(label: string, edit: (mirror: Engine) => T, { merge = false }: EditOptions = {}): T {
    this.compare(false);
    this.recordGestures();
    const before = undoablePart(this.mirror.image);
    try {
      const result = edit(this.mirror);
      const changes = diffImages(before, this.mirror.image);
      this.link.rebuildMirror();
      this.link.write(changes, Command.Load);
      if (changes.length > 0) this.link.touch();
      this.history.record(wholeStep(label, before, this.mirror.image), merge);
      return result;
    } finally {
      this.link.rebuildMirror();
      this.changed();
    }
  }

  /** A gesture that edits the selected part's voice as a whole. Unlike `transact`, it is no load, and keeps nothing. */
  beginRewrite(
    label: string,
    { merge = false }: EditOptions = {},
  ): { write(voice: Uint8Array, aside: Aside): void; end(): void } {
    const open = { step: emptyStep(label) };
    const offset = editBufferAt(this.selectedPart);
    this.gestures.add(open);
    return {
      write: (after, aside) => {
        this.compare(false);
        const former = this.mirror.readImage(0, LIVE_BYTES);
        this.link.write([{ offset, before: former.subarray(offset, offset + VOICE_BYTES), after }], Command.WriteImage);
        this.link.touch();
        extendStep(open.step, { ...wholeStep(label, former, this.mirror.image), aside });
        aside.after();
        this.changed();
      },
      end: () => {
        if (this.gestures.delete(open)) this.history.record(open.step, merge);
        this.changed();
      },
    };
  }

  /** Has the engine keep the selected part's voice, unless it exists elsewhere, by replacing a spare byte and back. */
  keepVoice(): void {
    const offset = editBufferAt(this.selectedPart) + VOICE_BYTES - 1;
    const own = this.mirror.readImage(offset, 1);
    const other = own.map((byte) => byte ^ 1);
    this.link.touch();
    this.link.write([{ offset, before: own, after: other }], Command.Revert);
    this.link.write([{ offset, before: other, after: own }], Command.WriteImage);
  }

  undo(): void {
    this.recordGestures();
    this.applyStep(this.history.undo());
  }

  redo(): void {
    this.recordGestures();
    this.applyStep(this.history.redo());
  }

  /** Drops an entry of the engine's kept sounds. This cannot be undone. */
  forget(entryId: number): void {
    this.link.command(forgetCommand(entryId));
    this.emit();
  }

  /** The part, 0 to 3, whose voice is being edited. */
  get part(): number {
    return this.selectedPart;
  }

  selectPart(part: number): void {
    if (part !== this.selectedPart) this.solo(undefined);
    this.selectedPart = part;
    this.emit();
  }

  /** The module, from 0, of the selected part that is heard alone. */
  get soloModule(): number | undefined {
    return this.soloedModule;
  }

  solo(module: number | undefined): void {
    if (module === this.soloedModule) return;
    this.soloedModule = module;
    this.bridge.command(soloModuleCommand(this.selectedPart, module));
    this.emit();
  }

  /** While this is true the stored voices are heard and shown, and the edit buffers wait. Editing a voice ends it. */
  get isComparing(): boolean {
    return this.comparing;
  }

  get canCompare(): boolean {
    return this.comparing || this.hasEditedVoice();
  }

  compare(on: boolean): void {
    if (on === this.comparing) return;
    this.comparing = on;
    this.link.rebuildMirror();
    this.showComparison();
    this.emit();
  }

  notify(text: string, level: NoticeLevel = 'info'): void {
    this.notices.show(text, level);
  }

  private hasEditedVoice(originals = this.findOriginals()): boolean {
    const { mirror } = this;
    return playingParts(mirror).some(
      (part) => !holdsBytes(mirror.image, editBufferAt(part), originals.get(part) ?? storedVoiceOf(mirror, part)),
    );
  }

  private showComparison(): void {
    const originals = this.comparing ? this.findOriginals() : new Map<number, Uint8Array>();
    this.comparing &&= this.hasEditedVoice(originals);
    const command = compareCommand(this.comparing, originals);
    if (command.join() !== this.sentComparison.join()) this.bridge.command((this.sentComparison = command));
    if (!this.comparing) return;
    for (const part of ALL_PARTS)
      this.mirror.writeImage(editBufferAt(part), originals.get(part) ?? storedVoiceOf(this.mirror, part));
  }

  private applyParam(param: Param, value: number): Step {
    const before = this.value(param.key);
    const isSelector = (param.flags & ParamFlag.Selector) !== 0;
    // A selector ends a preset, and that reaches the tuning and the calibration.
    const former = isSelector ? undoablePart(this.mirror.image) : this.mirror.readImage(0, LIVE_BYTES);
    this.link.setParam(param, value);
    if (!(param.flags & ParamFlag.Trigger)) this.link.touch();
    // Setting a selector back would load the stored sound, not the edited one that it replaced.
    if (isSelector) return { ...wholeStep(param.name, former, this.mirror.image), source: 'selection' };
    const params = new Map([[param.key, { before, after: value }]]);
    return { ...emptyStep(param.name), changes: diffImages(former, this.mirror.image), params };
  }

  /** What unfinished gestures have done so far must lie in the history before whatever comes next. */
  private recordGestures(): void {
    for (const gesture of this.gestures) {
      this.history.record(gesture.step, false);
      gesture.step = emptyStep(gesture.step.label);
    }
  }

  private applyStep(step: Step | undefined): void {
    if (!step) return;
    this.compare(false);
    if (step.isWhole) this.link.write(step.changes, Command.Revert);
    else this.replayGesture(step);
    step.aside?.after();
    this.link.touch();
    this.changed();
  }

  private replayGesture({ changes, params }: Step): void {
    const { image } = this.mirror;
    const isUndisturbed = changes.every(({ offset, before }) => holdsBytes(image, offset, before));
    for (const [key, { after }] of params) {
      const param = this.param(key);
      this.bridge.beginEdit(param.index);
      this.link.setParam(param, after);
      this.bridge.endEdit(param.index);
    }
    // A dump's bytes can be finer than a parameter's value. But fields share bytes, and automation may have moved one.
    const missing = changes.filter(({ offset, after }) => !holdsBytes(image, offset, after));
    if (isUndisturbed) this.link.write(missing, Command.WriteImage);
  }

  private receiveImage(update: ImageUpdate): void {
    if (this.comparing) this.link.rebuildMirror();
    const expected = undoablePart(this.mirror.image);
    this.link.receive(update);
    // The mirror has counted the editor's own replacements, and counts none before the editor's first change.
    const count = expected[REPLACEMENT_COUNT_AT];
    if (count !== 0 && count !== this.mirror.image[REPLACEMENT_COUNT_AT]) {
      this.recordGestures();
      this.history.recordOutside(expected, this.mirror.image);
    }
    this.showComparison();
    this.changed();
  }

  private receiveMonitor(values: Float32Array): void {
    const before = this.monitor.value;
    this.monitor.value = values;
    const moved = (index: number): boolean => values[index] !== before[index];
    if (moved(MONITOR_CONTROLLER_SERIAL)) this.learn.controllerMoved(values[MONITOR_LAST_CONTROLLER]);
    // The first monitor may tell of a refusal from long before the editor opened.
    if (moved(MONITOR_REFUSAL_SERIAL) && before !== SILENT_MONITOR && values[MONITOR_LAST_REFUSAL] !== 0) {
      this.notify(this.mirror.refusalText(values[MONITOR_LAST_REFUSAL]), 'warning');
    }
  }

  /** When the layout leaves the selected part out, the selection moves to one that plays. */
  private changed(): void {
    const parts = playingParts(this.mirror);
    const isNewLayout = parts.join() !== this.lastPlayingParts;
    this.lastPlayingParts = parts.join();
    if (isNewLayout && parts.length > 0 && !parts.includes(this.selectedPart)) this.selectPart(parts[0]);
    this.emit();
  }
}

// The editor's state and every way to change it. Pages read `mirror` freely, and change it only through this class.
import {
  MONITOR_CONTROLLER_SERIAL,
  MONITOR_ENVELOPES,
  MONITOR_LAST_CONTROLLER,
  MONITOR_LAST_REFUSAL,
  MONITOR_LENGTH,
  MONITOR_REFUSAL_SERIAL,
  MONITOR_SCOPE,
  ParamFlag,
} from '../../dsp/protocol';
import { editBufferAt, LIVE_BYTES } from '../../dsp/state/layout';
import { compareCommand, soloModuleCommand } from '../../lib/engine/commands';
import { Engine, type Param } from '../../lib/engine/engine';
import type { Bridge, ImageUpdate, NoticeLevel } from '../bridge/bridge';
import { EngineLink } from './engine-link';
import { emptyStep, extendStep, History, type Step } from './history';
import { diffImages, holdsBytes } from './image-diff';
import { MidiLearn } from './midi-learn';
import { Notices } from './notices';
import { ALL_PARTS, isVoiceEdited, playingParts, storedVoiceOf } from './programs';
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

  private readonly link: EngineLink;
  private selectedPart = 0;
  private soloedModule: number | undefined;
  private comparing = false;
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
    const step = emptyStep(label);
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
        extendStep(step, this.applyParam(param, value));
        this.changed();
      },
      end: () => {
        for (const { index } of touched) this.bridge.endEdit(index);
        touched.clear();
        this.history.record(step, merge);
        this.changed();
      },
    };
  }

  /** One step to undo, for anything but a few parameters: `edit` works on the mirror, and the difference is sent. */
  transact<T>(label: string, edit: (mirror: Engine) => T, { merge = false }: EditOptions = {}): T {
    this.compare(false);
    const before = this.mirror.image.slice();
    try {
      const result = edit(this.mirror);
      const changes = diffImages(before, this.mirror.image);
      this.link.write(changes.map(({ offset, after }) => ({ offset, bytes: after })));
      this.history.record({ ...emptyStep(label), changes }, merge);
      return result;
    } finally {
      this.link.rebuildMirror();
      this.changed();
    }
  }

  undo(): void {
    this.applyStep(this.history.undo());
  }

  redo(): void {
    this.applyStep(this.history.redo());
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
    this.bridge.command(compareCommand(on));
    this.link.rebuildMirror();
    this.showComparison();
    this.emit();
  }

  notify(text: string, level: NoticeLevel = 'info'): void {
    this.notices.show(text, level);
  }

  private hasEditedVoice(): boolean {
    return playingParts(this.mirror).some((part) => isVoiceEdited(this.mirror, part));
  }

  private showComparison(): void {
    if (this.comparing && !this.hasEditedVoice()) this.compare(false);
    if (!this.comparing) return;
    for (const part of ALL_PARTS) this.mirror.writeImage(editBufferAt(part), storedVoiceOf(this.mirror, part));
  }

  private applyParam(param: Param, value: number): Step {
    const before = this.value(param.key);
    const live = this.mirror.readImage(0, LIVE_BYTES);
    this.link.setParam(param, value);
    const step = { ...emptyStep(param.name), changes: diffImages(live, this.mirror.image) };
    // Setting a selector back would load the stored sound, not the edited one that it replaced.
    if (!(param.flags & ParamFlag.Selector)) step.params.set(param.key, { before, after: value });
    return step;
  }

  private applyStep(step: Step | undefined): void {
    if (!step) return;
    this.compare(false);
    const { image } = this.mirror;
    const isUndisturbed = step.changes.every(({ offset, before }) => holdsBytes(image, offset, before));
    for (const [key, { after }] of step.params) {
      const param = this.param(key);
      this.bridge.beginEdit(param.index);
      this.link.setParam(param, after);
      this.bridge.endEdit(param.index);
    }
    // A dump's bytes can be finer than a parameter's value. But fields share bytes, and automation may have moved one.
    if (isUndisturbed || step.params.size === 0) {
      const missing = step.changes.filter(({ offset, after }) => !holdsBytes(image, offset, after));
      this.link.write(missing.map(({ offset, after }) => ({ offset, bytes: after })));
    }
    this.changed();
  }

  private receiveImage(update: ImageUpdate): void {
    this.link.receive(update);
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

// Sounds measured on an engine of their own, and remembered by content. It works in slices, so the page stays quick.
import { loadCalibration, type Calibration } from '../../../lib/calibration/record';
import type { Engine } from '../../../lib/engine/engine';
import { loadPreset } from '../../../lib/preset';
import { measureTraits, measuringEngine, type Traits } from '../../../lib/search/traits';
import { calibrationInUse } from '../../model/calibration';
import { Emitter } from '../../model/signal';
import { draftOf, playDraft } from '../edits';
import type { Entry } from './entries';

const SLICE_MS = 8;
const REPORT_MS = 400;

/** Emits when those that are in sight are ready, and now and then during a long run. */
export class Measurements extends Emitter {
  private readonly ready = new Map<string, { traits: Traits; calibration: Calibration }>();
  private readonly urgent = new Map<string, Entry>();
  private backlog: Entry[] = [];
  private bench?: { engine: Engine; image: Uint8Array };
  private isWorking = false;
  private reportedMs = 0;

  /** `mirror` holds the voices of the memory's operations. */
  constructor(private readonly mirror: Engine) {
    super();
  }

  get pendingCount(): number {
    return this.backlog.length;
  }

  known({ fingerprint }: Entry): Traits | undefined {
    return this.ready.get(fingerprint)?.traits;
  }

  /** For a sound in sight. Undefined until it is ready, and out of date for a moment after a change of calibration. */
  of(entry: Entry): Traits | undefined {
    if (this.isCurrent(entry)) return this.known(entry);
    this.urgent.set(entry.fingerprint, entry);
    this.start();
    return this.known(entry);
  }

  /** Measures these when nothing else is wanted, in place of those that were given before. */
  whenIdle(entries: readonly Entry[]): void {
    this.backlog = entries.filter((entry) => !this.known(entry)).reverse();
    if (this.backlog.length > 0) this.start();
  }

  private isCurrent({ fingerprint }: Entry): boolean {
    return this.ready.get(fingerprint)?.calibration === calibrationInUse(this.mirror);
  }

  private start(): void {
    if (!this.isWorking) setTimeout(() => this.work());
    this.isWorking = true;
  }

  private measure(entry: Entry): void {
    this.urgent.delete(entry.fingerprint);
    if (this.isCurrent(entry)) return;
    if (!this.bench) {
      const engine = measuringEngine(this.mirror.module);
      this.bench = { engine, image: engine.image.slice() };
    }
    const { engine, image } = this.bench;
    const calibration = calibrationInUse(this.mirror);
    loadCalibration(engine, calibration);
    if (entry.kind === 'preset') loadPreset(engine, entry.preset);
    else playDraft(engine, draftOf(this.mirror, entry.sound, entry.sound.record));
    this.ready.set(entry.fingerprint, { traits: measureTraits(engine), calibration });
    if (entry.kind === 'preset') engine.replaceImage(image);
  }

  private work(): void {
    const wasUrgent = this.urgent.size > 0;
    for (const endMs = performance.now() + SLICE_MS; performance.now() < endMs;) {
      const entry = this.urgent.values().next().value ?? this.backlog.pop();
      if (!entry) break;
      this.measure(entry);
    }
    this.isWorking = false;
    if (this.urgent.size + this.backlog.length > 0) this.start();
    if (this.isWorking && !(wasUrgent && this.urgent.size === 0) && performance.now() < this.reportedMs + REPORT_MS)
      return;
    this.reportedMs = performance.now();
    // Whoever still waits asks again, so sounds that are no longer shown hold nothing up.
    this.urgent.clear();
    this.emit();
  }
}

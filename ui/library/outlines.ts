// A sound's outline: its level over one short note, rendered on an engine of its own and remembered by content.
import { Quality } from '../../dsp/protocol';
import { Engine } from '../../lib/engine/engine';
import { Emitter } from '../model/signal';
import { playDraft, type Draft } from './edits';

export const OUTLINE_POINTS = 60;
/** The key is let go after this many points. */
export const OUTLINE_HELD_POINTS = 40;
/** The lowest rate will do for a level, and a point is then 32 ms. */
const SAMPLE_RATE = 8000;
const FRAMES_PER_POINT = 256;
const KEY = 60;
const VELOCITY = 100;
const SLICE_MS = 8;
const MOST_REMEMBERED = 4096;

function keyOf({ record, voices }: Draft): string {
  return [record, ...voices.map(({ voice }) => voice ?? [])].map((bytes) => String.fromCharCode(...bytes)).join('');
}

function render(engine: Engine, draft: Draft): number[] {
  engine.exports.reset();
  playDraft(engine, draft);
  engine.midi([0x90, KEY, VELOCITY]);
  const levels = Array.from({ length: OUTLINE_POINTS }, (_, point) => {
    if (point === OUTLINE_HELD_POINTS) engine.midi([0x80, KEY, 0]);
    engine.render(FRAMES_PER_POINT);
    let energy = 0;
    for (let frame = 0; frame < FRAMES_PER_POINT; frame++) energy += engine.left[frame] ** 2 + engine.right[frame] ** 2;
    return Math.sqrt(energy);
  });
  const loudest = Math.max(...levels) || 1;
  return levels.map((level) => level / loudest);
}

/** Emits when more outlines are ready. It works in short slices, so that the page stays quick. */
export class Outlines extends Emitter {
  private readonly ready = new Map<string, number[]>();
  private readonly wanted = new Map<string, Draft>();
  private readonly engine: Engine;

  constructor(module: WebAssembly.Module) {
    super();
    this.engine = new Engine(module, SAMPLE_RATE);
    this.engine.setParam('settings.quality', Quality.Draft);
  }

  /** Levels from 0 to 1, or undefined until they are ready. */
  of(draft: Draft): number[] | undefined {
    const key = keyOf(draft);
    if (this.ready.has(key)) return this.ready.get(key);
    if (this.wanted.size === 0) setTimeout(() => this.work());
    this.wanted.set(key, draft);
    return undefined;
  }

  private work(): void {
    if (this.ready.size > MOST_REMEMBERED) this.ready.clear();
    const endMs = performance.now() + SLICE_MS;
    for (const [key, draft] of this.wanted) {
      this.ready.set(key, render(this.engine, draft));
      if (performance.now() > endMs) break;
    }
    // Whoever still waits asks again, so a bank that is no longer shown holds nothing up.
    this.wanted.clear();
    this.emit();
  }
}

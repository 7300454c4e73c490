// The steps that can be undone and redone. It only keeps them; the editor applies them.
import { BANKS_AT, TUNING_AT } from '../../dsp/state/layout';
import { diffImages, holdsBytes, mergeChanges, type Change } from './image-diff';

export interface Step {
  label: string;
  changes: Change[];
  /** The parameters that a gesture set, by key, so that undoing it is a gesture too. */
  params: Map<string, { before: number; after: number }>;
  /** Its changes span all that plays, so that going back or forth gives a whole sound, whatever has happened since. */
  isWhole: boolean;
  /** Whether it only chose another sound, or came from outside. What comes from outside next joins such a step. */
  source?: 'selection' | 'outside';
  aside?: Aside;
}

/** Sets what a page keeps beside the image to what it was before a step, or after it. */
export interface Aside {
  before(): void;
  after(): void;
}

const MAX_STEPS = 500;
/** Turns of the wheel and key repeats that follow each other this closely are one step. */
const MERGE_WINDOW_MS = 700;

export function emptyStep(label: string): Step {
  return { label, changes: [], params: new Map(), isWhole: false };
}

export function wholeStep(label: string, before: Uint8Array, after: Uint8Array): Step {
  return { ...emptyStep(label), changes: diffImages(before, after, true), isWhole: true };
}

function changesNothing({ changes }: Step): boolean {
  return changes.every(({ before, after }) => holdsBytes(before, 0, after));
}

export function extendStep(step: Step, later: Step): void {
  step.changes = mergeChanges(step.changes, later.changes);
  step.isWhole ||= later.isWhole;
  step.source = later.source;
  if (later.aside) step.aside = { before: (step.aside ?? later.aside).before, after: later.aside.after };
  for (const [key, { before, after }] of later.params)
    step.params.set(key, { before: step.params.get(key)?.before ?? before, after });
}

function reversed({ changes, params, aside, ...rest }: Step): Step {
  return {
    ...rest,
    aside: aside && { before: aside.after, after: aside.before },
    changes: changes.map(({ offset, before, after }) => ({ offset, before: after, after: before })),
    params: new Map([...params].reverse().map(([key, { before, after }]) => [key, { before: after, after: before }])),
  };
}

export class History {
  private readonly done: Step[] = [];
  private undone: Step[] = [];
  private mergesUntilMs = 0;

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  /** With `merge`, it joins a step of the same label that was recorded in the same way just before. */
  record(step: Step, merge: boolean): void {
    if (changesNothing(step)) return;
    const last = this.done.at(-1);
    if (merge && last?.label === step.label && performance.now() < this.mergesUntilMs) extendStep(last, step);
    else this.done.push(step);
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone = [];
    this.mergesUntilMs = merge ? performance.now() + MERGE_WINDOW_MS : 0;
  }

  /**
   * MIDI or the host has replaced a sound. That is a step too, or the steps before it would be undone on the wrong
   * sound. A flood of them is one step, so that it pushes out no others.
   */
  recordOutside(before: Uint8Array, after: Uint8Array): void {
    const step: Step = { ...wholeStep('Sound from MIDI or the host', before, after), source: 'outside' };
    const reachesMemory = step.changes.some(({ offset }) => offset >= BANKS_AT && offset < TUNING_AT);
    if (reachesMemory) step.label = 'Memory replaced by MIDI or the host';
    const last = this.done.at(-1);
    const joins = last?.source === 'outside' || (last?.source === 'selection' && !reachesMemory);
    if (!joins || changesNothing(step)) return this.record(step, false);
    extendStep(last, step);
    if (reachesMemory) last.label = step.label;
    this.undone = [];
    this.endMerging();
  }

  /** What is recorded next is a step of its own, however soon it comes. */
  endMerging(): void {
    this.mergesUntilMs = 0;
  }

  /** The step that takes the last one back. */
  undo(): Step | undefined {
    const step = this.move(this.done, this.undone);
    return step && reversed(step);
  }

  redo(): Step | undefined {
    return this.move(this.undone, this.done);
  }

  private move(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.endMerging();
    return step;
  }
}

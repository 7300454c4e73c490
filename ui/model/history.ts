// The steps that can be undone and redone. It only keeps them; the editor applies them.
import { holdsBytes, mergeChanges, type Change } from './image-diff';

export interface Step {
  label: string;
  changes: Change[];
  /** The parameters that a gesture set, by key, so that undoing it is a gesture too. */
  params: Map<string, { before: number; after: number }>;
}

const MAX_STEPS = 500;
/** Turns of the wheel and key repeats that follow each other this closely are one step. */
const MERGE_WINDOW_MS = 700;

export function emptyStep(label: string): Step {
  return { label, changes: [], params: new Map() };
}

export function extendStep(step: Step, later: Step): void {
  step.changes = mergeChanges(step.changes, later.changes);
  for (const [key, { before, after }] of later.params)
    step.params.set(key, { before: step.params.get(key)?.before ?? before, after });
}

function reversed({ label, changes, params }: Step): Step {
  return {
    label,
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
    if (step.changes.every(({ before, after }) => holdsBytes(before, 0, after))) return;
    const last = this.done.at(-1);
    if (merge && last?.label === step.label && performance.now() < this.mergesUntilMs) extendStep(last, step);
    else this.done.push(step);
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone = [];
    this.mergesUntilMs = merge ? performance.now() + MERGE_WINDOW_MS : 0;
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
    this.mergesUntilMs = 0;
    return step;
  }
}

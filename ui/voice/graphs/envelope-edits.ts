// Adding and removing an envelope's steps, which the hardware leaves to be done by retyping the later ones.
import type { Editor } from '../../model/editor';
import { STEPS, type Envelope, type EnvelopeStep } from './envelope';

function rewrite(
  editor: Editor,
  label: string,
  { prefix }: Envelope,
  steps: EnvelopeStep[],
  sustain: number | undefined,
): void {
  const fields = steps.flatMap((step, i) =>
    Object.entries(step).map(([field, value]) => [`${prefix}.${field}${i + 1}`, value]),
  );
  editor.setAll(label, {
    ...Object.fromEntries(fields),
    [`${prefix}.end`]: steps.length,
    [`${prefix}.sustain`]: (sustain ?? -1) + 1,
  });
}

/** The new step becomes number `at`, from 0, and takes the rate of the step that it splits. */
export function insertStep(editor: Editor, envelope: Envelope, at: number, level: number): void {
  const { count, steps, sustain } = envelope;
  if (count === STEPS.length)
    return editor.notify('An envelope has at most eight steps. Double-click one to remove it.');
  const added = { ...steps[Math.min(at, count - 1)], level };
  const movedSustain = sustain !== undefined && sustain >= at ? sustain + 1 : sustain;
  rewrite(editor, 'Add an envelope step', envelope, steps.slice(0, count).toSpliced(at, 0, added), movedSustain);
}

/** If it was the sustain step, the one before takes that over. */
export function removeStep(editor: Editor, envelope: Envelope, at: number): void {
  const { count, steps, sustain } = envelope;
  if (count === 1) return;
  const movedSustain = sustain !== undefined && sustain >= at ? sustain - 1 : sustain;
  rewrite(editor, 'Remove an envelope step', envelope, steps.slice(0, count).toSpliced(at, 1), movedSustain);
}

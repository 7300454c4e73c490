// A module's pitch as one number, in place of the panel's sign, octave, note and fine.
import { FINE_STEPS_PER_SEMITONE, fixedPitchHz, harmonicFineSteps } from '../../dsp/laws/units';
import { detuneFields } from '../../lib/design/voice-values';
import { clamp, type Binding } from '../controls/binding';
import type { Editor } from '../model/editor';
import { formatHz, parseAmount, SEMITONES } from '../model/quantities';

const STEPS_PER_OCTAVE = 12 * FINE_STEPS_PER_SEMITONE;
const HIGHEST_HARMONIC = 63;
const MOST_RELATIVE_STEPS = 6 * STEPS_PER_OCTAVE - 1;
const MOST_FIXED_STEPS = 128 * FINE_STEPS_PER_SEMITONE - 1;

export interface Detune {
  /** In 64ths of a semitone: from the played note, or from the lowest fixed pitch. */
  steps: number;
  fixed: boolean;
  lowRange: boolean;
}

export function readDetune(editor: Editor, module: string): Detune {
  const [polarity, octave, note, fine] = ['polarity', 'octave', 'note', 'fine'].map((field) =>
    editor.value(`${module}.detune.${field}`),
  );
  const fixed = editor.value(`${module}.fixed`) === 1;
  const magnitude = octave * STEPS_PER_OCTAVE + note * FINE_STEPS_PER_SEMITONE + fine;
  return {
    steps: fixed || polarity === 1 ? magnitude : -magnitude,
    fixed,
    lowRange: editor.value(`${module}.fixedRange`) === 1,
  };
}

function nearestHarmonic(steps: number): number {
  return clamp(Math.round(2 ** (steps / STEPS_PER_OCTAVE)), 1, HIGHEST_HARMONIC);
}

export function formatDetune({ steps, fixed, lowRange }: Detune): string {
  if (fixed) return formatHz(fixedPitchHz(steps / FINE_STEPS_PER_SEMITONE, lowRange));
  const harmonic = nearestHarmonic(steps);
  if (harmonicFineSteps(harmonic) === steps) return `×${harmonic}`;
  const ratio = 2 ** (steps / STEPS_PER_OCTAVE);
  return `×${steps % STEPS_PER_OCTAVE === 0 ? Number(ratio.toPrecision(3)) : ratio.toFixed(ratio < 10 ? 3 : 2)}`;
}

function beginDetune(
  editor: Editor,
  module: string,
  name: string,
  toSteps: (value: number) => number,
): Binding['begin'] {
  return (options) => {
    const gesture = editor.beginGesture(name, options);
    const set = (value: number): void => {
      for (const [field, part] of Object.entries(detuneFields(toSteps(value)))) gesture.set(`${module}.${field}`, part);
    };
    return { set, end: gesture.end };
  };
}

function nameOf(editor: Editor, module: string, quantity: string): string {
  return editor.param(`${module}.fixed`).name.replace('PITCH FIX', quantity);
}

/** A pitch between harmonics shows as the nearest, marked as lying above or below it. */
export function harmonicBinding(editor: Editor, module: string, { steps }: Detune): Binding {
  const name = nameOf(editor, module, 'HARMONIC');
  const nearest = nearestHarmonic(steps);
  const mark = ['−', '', '+'][Math.sign(steps - harmonicFineSteps(nearest)) + 1];
  return {
    name,
    hint: 'Tunes the module to a harmonic of the played note. A + or − means that it lies above or below that harmonic.',
    value: nearest,
    min: 1,
    max: HIGHEST_HARMONIC,
    initial: 1,
    stepped: true,
    format: (value) => `${value}${value === nearest && mark ? ` ${mark}` : ''}`,
    parse: (text) => Number(text),
    begin: beginDetune(editor, module, name, harmonicFineSteps),
  };
}

/** The ratio to the played note, or the frequency of a fixed pitch. */
export function frequencyBinding(editor: Editor, module: string, detune: Detune): Binding {
  const { fixed, lowRange } = detune;
  const name = nameOf(editor, module, fixed ? 'FREQUENCY' : 'RATIO');
  return {
    name,
    hint: fixed
      ? 'The fixed frequency. Type one in Hz.'
      : 'The pitch as a multiple of the played note. Type any ratio, such as 0.5 or 1.41, or an interval in st or ct.',
    value: detune.steps,
    min: fixed ? 0 : -MOST_RELATIVE_STEPS,
    max: fixed ? MOST_FIXED_STEPS : MOST_RELATIVE_STEPS,
    initial: 0,
    stepped: true,
    format: (steps) => formatDetune({ ...detune, steps }),
    parse: (text) => {
      const semitones = parseAmount(text, SEMITONES);
      if (!fixed && !Number.isNaN(semitones)) return semitones * FINE_STEPS_PER_SEMITONE;
      const number = parseFloat(text.replace(/^\s*[x×*]/i, '').replace(',', '.')) * (/k/i.test(text) ? 1000 : 1);
      return STEPS_PER_OCTAVE * Math.log2(fixed ? number / fixedPitchHz(0, lowRange) : number);
    },
    begin: beginDetune(editor, module, name, (steps) => steps),
  };
}

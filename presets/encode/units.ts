// Physical units as the nearest panel values, by searching the engine's own laws.
import { FINE_STEPS_PER_SEMITONE } from '../../dsp/laws/units';
import { MEASURED } from '../../lib/calibration/record';

export const { laws } = MEASURED;

/** Parameter keys within a record, with their panel values or display texts. */
export type FieldValues = Record<string, number | string>;

const PANEL_VALUES = Array.from({ length: 100 }, (_, value) => value);

/** The panel value, 0 to 99, at which a rising law comes nearest to `wanted`, by ratio. */
export function nearestPanelValue(law: (value: number) => number, wanted: number): number {
  if (wanted <= law(0)) return 0;
  if (wanted >= law(99)) return 99;
  const distance = (value: number): number => Math.abs(Math.log(law(value) / wanted));
  return PANEL_VALUES.reduce((best, value) => (distance(value) < distance(best) ? value : best));
}

export function prefixed(prefix: string, fields: FieldValues): FieldValues {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [prefix + key, value]));
}

export function pitchOffsetFields(semitones: number, fine = 0): FieldValues {
  const steps = Math.round(semitones * FINE_STEPS_PER_SEMITONE) + fine;
  const whole = Math.floor(Math.abs(steps) / FINE_STEPS_PER_SEMITONE);
  return {
    polarity: steps < 0 ? '-' : '+',
    octave: Math.floor(whole / 12),
    note: whole % 12,
    fine: Math.abs(steps) % FINE_STEPS_PER_SEMITONE,
  };
}

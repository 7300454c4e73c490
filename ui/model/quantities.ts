// Panel values in physical units, as text and from it.
import { DB_PER_OUTPUT_STEP } from '../../dsp/laws/calibration';
import type { Laws } from '../../dsp/laws/laws';
import { FINE_STEPS_PER_SEMITONE } from '../../dsp/laws/units';

function rounded(value: number): string {
  return value.toFixed(value < 0.995 ? 2 : value < 9.95 ? 1 : 0);
}

export function formatSeconds(seconds: number): string {
  if (seconds === 0) return '0 ms';
  return seconds < 0.9995 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

export function formatHz(hz: number): string {
  return hz < 999.5
    ? `${hz.toFixed(hz < 0.995 ? 2 : hz < 99.95 ? 1 : 0)} Hz`
    : `${(hz / 1000).toFixed(hz < 9995 ? 2 : 1)} kHz`;
}

export function formatSemitones(semitones: number): string {
  return semitones < 0.995 ? `${Math.round(semitones * 100)} ct` : `${rounded(semitones)} st`;
}

function formatDecibels(decibels: number): string {
  return decibels === -Infinity ? 'silent' : `${decibels.toFixed(1)} dB`;
}

/** How a kind of amount is shown, and the size of each unit that it can be typed in. */
export interface Unit {
  format(amount: number): string;
  sizes: Record<string, number>;
}

export const SECONDS: Unit = { format: formatSeconds, sizes: { s: 1, sec: 1, second: 1, ms: 0.001, min: 60 } };
export const SEMITONES: Unit = {
  format: (semitones) => (semitones < 0 ? '-' : '') + formatSemitones(Math.abs(semitones)),
  sizes: { st: 1, semi: 1, semitone: 1, c: 0.01, ct: 0.01, cent: 0.01, oct: 12 },
};
const HERTZ: Unit = { format: formatHz, sizes: { hz: 1, khz: 1000 } };
const DECIBELS: Unit = { format: formatDecibels, sizes: { db: 1 } };

/** What a control's whole numbers come to. */
export interface Scale {
  unit: Unit;
  amountAt(value: number): number;
}

/** NaN unless the text is a number and one of the units. */
export function parseAmount(text: string, { sizes }: Unit): number {
  const plain = text.toLowerCase().replaceAll(' ', '').replace('−', '-').replace(',', '.');
  const [, number, name = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z]+)$/.exec(plain) ?? [];
  const known = Object.keys(sizes).find((unit) => name === unit || name === `${unit}s`);
  return known ? Number(number) * sizes[known] : NaN;
}

/** The value whose amount is nearest to the text's, or NaN. Of equals it takes the one nearest to `value`. */
export function valueForAmount(
  text: string,
  { unit, amountAt }: Scale,
  { min, max, value }: { min: number; max: number; value: number },
): number {
  const wanted = parseAmount(text, unit);
  if (Number.isNaN(wanted)) return NaN;
  const error = (each: number): number => Math.abs(amountAt(each) - wanted);
  const values = Array.from({ length: max - min + 1 }, (_, i) => min + i);
  return values.sort((a, b) => error(a) - error(b) || Math.abs(a - value) - Math.abs(b - value))[0];
}

const QUANTITIES: [RegExp, Unit, (value: number, laws: Laws) => number][] = [
  [/\.(vibrato|tremolo)\.rate$/, HERTZ, (rate, laws) => laws.lfoHz(rate)],
  [/\.(vibrato|tremolo)\.delay$/, SECONDS, (delay, laws) => laws.lfoDelaySeconds(delay)],
  [/\.vibrato\.depth$/, SEMITONES, (depth, laws) => laws.vibratoSemitones(depth)],
  [/\.portamento\.time$/, SECONDS, (time, laws) => laws.portamentoSeconds(time)],
  [/\.delayTrigger$/, SECONDS, (delay, laws) => laws.triggerDelaySeconds(delay)],
  [/\.fine$/, SEMITONES, (steps) => steps / FINE_STEPS_PER_SEMITONE],
  [
    /(\.totalLevel|^(part|area)\d\.level)$/,
    DECIBELS,
    (level, laws) => (level === 0 ? -Infinity : (level - 99) * laws.of(DB_PER_OUTPUT_STEP)),
  ],
];

export function scaleOf(key: string, laws: Laws): Scale | undefined {
  const row = QUANTITIES.find(([pattern]) => pattern.test(key));
  return row && { unit: row[1], amountAt: (value) => row[2](value, laws) };
}

/** What a parameter's value comes to, where the panel's number does not say. */
export function quantityOf(key: string, value: number, laws: Laws): string | undefined {
  const scale = scaleOf(key, laws);
  return scale?.unit.format(scale.amountAt(value));
}

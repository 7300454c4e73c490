// Panel values in physical units, as text.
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

const QUANTITIES: [RegExp, (value: number, laws: Laws) => string][] = [
  [/\.(vibrato|tremolo)\.rate$/, (rate, laws) => formatHz(laws.lfoHz(rate))],
  [/\.(vibrato|tremolo)\.delay$/, (delay, laws) => formatSeconds(laws.lfoDelaySeconds(delay))],
  [/\.vibrato\.depth$/, (depth, laws) => formatSemitones(laws.vibratoSemitones(depth))],
  [/\.portamento\.time$/, (time, laws) => formatSeconds(laws.portamentoSeconds(time))],
  [/\.delayTrigger$/, (delay, laws) => formatSeconds(laws.triggerDelaySeconds(delay))],
  [/\.fine$/, (steps) => formatSemitones(steps / FINE_STEPS_PER_SEMITONE)],
  [
    /(\.totalLevel|^(part|area)\d\.level)$/,
    (level, laws) => (level === 0 ? 'silent' : `${((level - 99) * laws.of(DB_PER_OUTPUT_STEP)).toFixed(1)} dB`),
  ],
];

/** What a parameter's value comes to, where the panel's number does not say. */
export function quantityOf(key: string, value: number, laws: Laws): string | undefined {
  return QUANTITIES.find(([pattern]) => pattern.test(key))?.[1](value, laws);
}

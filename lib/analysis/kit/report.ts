// What the command line and the browser's guide tell an owner about the kit and its result.
import { DB_PER_OUTPUT_STEP, SHAPER_DEPTH_LEVELS, type Constant } from '../../../dsp/laws/calibration';
import { valuesOf } from '../../calibration/record';
import { constantText } from '../numbers';
import type { Chart, Series } from '../plot';
import type { FittedLaw, KitFit } from './fit';
import { kitSeconds } from './song';

export interface KitReport {
  /** Rows of a name and a value. */
  figures: string[][];
  /** A table, with a heading row. */
  constants: string[][];
  charts: Chart[];
  warnings: string[];
}

export const KIT_FILE_NAME = 'foldline-kit.mid';
/** Measuring alone scatters the readings far less than this. */
const DOUBTFUL_SCATTER = 0.1;
const FIRST_PART_ONLY =
  "The recording holds only the kit's first part, which was the first release's whole kit. Shapers, RING, OCTAVE, " +
  'saws and total level keep their present values; record the present kit to measure those too.';

export function kitDuration(): string {
  const seconds = Math.ceil(kitSeconds());
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export const settingUp = (channel: number): string[] => [
  `On the VZ, set MENU 3-03 to receive on channel ${channel}, and MENU 3-04 EXCLUSIVE to ENA. Any tuning will do.`,
  'Press NORMAL. In MENU 2, set PORTAMENTO TIME to 0 and SOLO off. Then press PLAY, to leave the menus.',
  'Centre the bend wheel, turn the other wheels down, unplug the pedals, and leave the keys alone.',
  "Connect MIX OUT to the recorder's line input with a cable; a microphone would add the room.",
  'Record a WAV file with automatic gain, limiter and effects off. Let the first note peak at about -6 dB.',
];

const percent = (share: number, digits: number): string =>
  Number.isNaN(share) ? '-' : `${(100 * share).toFixed(digits)} %`;

function chartOf({ constants, labels, readings }: FittedLaw): Chart {
  const series = (name: string, value: 'measured' | 'present' | 'fitted', style: Series['style']): Series => ({
    name,
    style,
    points: readings.map((reading) => [reading.setting, reading[value]] as const),
  });
  const sizes = readings.flatMap(({ measured, present }) => [measured, present]);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  return {
    title: constants.map(({ key }) => key).join(', '),
    x: { label: labels[0] },
    // From zero, or a close match would be magnified into a difference.
    y: { label: labels[1], ...(most > 8 * least ? { isLog: true } : { range: [0, 1.15 * most] }) },
    series: [
      series('Recording', 'measured', 'dots'),
      series('Fitted', 'fitted', 'rings'),
      series('Present', 'present', 'rings'),
    ],
  };
}

function rowsOf(constant: Constant, { scatter, readings, planned }: FittedLaw, { present, laws }: KitFit): string[][] {
  const text = (value: number): string => (constant.isSwitch ? String(value >= 0.5) : constantText(value));
  return valuesOf(laws, constant).map((fitted, i) => [
    constant.count > 1 ? `${constant.key}[${SHAPER_DEPTH_LEVELS[i]}]` : constant.key,
    text(valuesOf(present, constant)[i]),
    readings.length > 0 ? text(fitted) : '-',
    ...(i === 0 ? [percent(scatter, 1), `${readings.length} of ${planned}`] : ['', '']),
  ]);
}

function warningsOf({ constants, scatter, readings }: FittedLaw, { laws }: KitFit): string[] {
  const [{ key }] = constants;
  if (readings.length === 0) {
    const cause = key === DB_PER_OUTPUT_STEP.key ? "the recorder's gain moves" : 'the VZ is far from our law';
    return [`${key} could not be measured, and keeps its value: the recording is too noisy, or ${cause}.`];
  }
  const isAtLimit = (it: Constant): boolean =>
    !it.isSwitch && [it.low, it.high].some((limit) => Math.abs(laws.of(it) / limit - 1) < 1e-3);
  return [
    ...(scatter > DOUBTFUL_SCATTER
      ? [`No value of ${key} fits all its readings, so the shape of the law may be wrong.`]
      : []),
    ...constants.filter(isAtLimit).map((it) => `${it.key} is at the end of its range, and the VZ may lie beyond it.`),
  ];
}

export function kitReport(fit: KitFit): KitReport {
  const { fits, startSeconds, clockRatio, tuningHz, hasBothParts } = fit;
  const drift = `${percent(Math.abs(clockRatio - 1), 2)} ${clockRatio < 1 ? 'shorter' : 'longer'}`;
  return {
    figures: [
      ['First note', `at ${startSeconds.toFixed(2)} s`],
      ['Clock', `the recording is ${drift} than the file`],
      ['Tuning', `A4 at ${tuningHz.toFixed(1)} Hz`],
    ],
    constants: [
      ['Constant', 'Present', 'Fitted', 'Scatter', 'Readings'],
      ...fits.flatMap((law) => law.constants.flatMap((constant) => rowsOf(constant, law, fit))),
    ],
    charts: fits.filter(({ readings }) => readings.length > 0).map(chartOf),
    warnings: [...(hasBothParts ? [] : [FIRST_PART_ONLY]), ...fits.flatMap((law) => warningsOf(law, fit))],
  };
}

// The board's modules as the page groups them: their rows of the matrix, their colour and their knobs.
import { Source } from '../../dsp/fields/board-matrix';

export interface ModuleKnob {
  /** Without the board's prefix. */
  key: string;
  label: string;
  /** The one row that it acts on, where the module has two. */
  row?: Source;
}

export interface BoardModule {
  title: string;
  hue: string;
  rows: Source[];
  knobs: ModuleKnob[];
}

const [GENERATOR_HUE, TREATMENT_HUE, ENVELOPE_HUE, IN_OUT_HUE] = ['hue-4', 'hue-1', 'hue-2', 'hue-3'];

function oscillator(number: number, firstRow: Source, waves: [string, string]): BoardModule {
  return {
    title: `Oscillator ${number}`,
    hue: GENERATOR_HUE,
    rows: [firstRow, firstRow + 1],
    knobs: [
      { key: `osc${number}.frequency`, label: 'Freq' },
      { key: `osc${number}.shape`, label: 'Shape' },
      { key: `osc${number}.tracking`, label: 'Track' },
      ...waves.map((wave, i) => ({ key: `osc${number}.${wave}Level`, label: wave, row: firstRow + i })),
    ],
  };
}

export const MODULES = {
  osc1: oscillator(1, Source.Osc1Sine, ['sine', 'ramp']),
  osc2: oscillator(2, Source.Osc2Pulse, ['pulse', 'triangle']),
  osc3: oscillator(3, Source.Osc3Pulse, ['pulse', 'triangle']),
  noise: {
    title: 'Noise',
    hue: GENERATOR_HUE,
    rows: [Source.Noise],
    knobs: [
      { key: 'noise.colour', label: 'Colour' },
      { key: 'noise.level', label: 'Level' },
    ],
  },
  filter: {
    title: 'Filter',
    hue: TREATMENT_HUE,
    rows: [Source.Filter],
    knobs: [
      { key: 'filter.frequency', label: 'Freq' },
      { key: 'filter.response', label: 'Response' },
      { key: 'filter.tracking', label: 'Track' },
      { key: 'filter.level', label: 'Level' },
    ],
  },
  ring: { title: 'Ring mod', hue: TREATMENT_HUE, rows: [Source.Ring], knobs: [{ key: 'ring.level', label: 'Level' }] },
  reverb: {
    title: 'Reverb',
    hue: TREATMENT_HUE,
    rows: [Source.Reverb],
    knobs: [
      { key: 'reverb.mix', label: 'Mix' },
      { key: 'reverb.level', label: 'Level' },
    ],
  },
  envelope: {
    title: 'Envelope shaper',
    hue: ENVELOPE_HUE,
    rows: [Source.Trapezoid, Source.Envelope],
    knobs: [
      { key: 'envelope.attack', label: 'Attack' },
      { key: 'envelope.onTime', label: 'On' },
      { key: 'envelope.decay', label: 'Decay' },
      { key: 'envelope.offTime', label: 'Off' },
      { key: 'envelope.trapezoidLevel', label: 'Trapezoid', row: Source.Trapezoid },
      { key: 'envelope.signalLevel', label: 'Signal', row: Source.Envelope },
    ],
  },
  inputs: {
    title: 'Inputs',
    hue: IN_OUT_HUE,
    rows: [Source.Input1, Source.Input2],
    knobs: [1, 2].map((n) => ({ key: `input${n}.level`, label: `Level ${n}`, row: Source.Input1 + n - 1 })),
  },
  outputs: {
    title: 'Outputs',
    hue: IN_OUT_HUE,
    rows: [Source.Output1, Source.Output2],
    knobs: [1, 2].flatMap((n) => [
      { key: `output${n}.level`, label: `Level ${n}`, row: Source.Output1 + n - 1 },
      { key: `output${n}.pan`, label: `Pan ${n}`, row: Source.Output1 + n - 1 },
    ]),
  },
} satisfies Record<string, BoardModule>;

export function hueOfRow(row: Source): string | undefined {
  return Object.values<BoardModule>(MODULES).find(({ rows }) => rows.includes(row))?.hue;
}

export function isKnobIdle(module: BoardModule, { row }: ModuleKnob, inPath: Source[]): boolean {
  return !(row === undefined ? module.rows : [row]).some((source) => inPath.includes(source));
}

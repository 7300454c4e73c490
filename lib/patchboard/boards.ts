// The starting boards, the plain ones first.
import { Pin } from '../../dsp/fields/board-matrix';
import type { Engine } from '../engine/engine';

const PREFIX = 'patchboard.';
export const BOARD_SWITCH = `${PREFIX}on`;

export interface StartingBoard {
  readonly name: string;
  readonly description: string;
  /** Each is "source > destination", by the keys of dsp/fields/board-matrix.ts. */
  readonly white: readonly string[];
  readonly green?: readonly string[];
  /** By key without the prefix, as positions or as display texts. What is left out has its initial value. */
  readonly knobs: Readonly<Record<string, number | string>>;
}

const bothInputsTo = (destination: string): string[] => [`input1 > ${destination}`, `input2 > ${destination}`];
const toBothOutputs = (source: string): string[] => [`${source} > output1`, `${source} > output2`];
const through = (module: string): string[] => [...bothInputsTo(module), ...toBothOutputs(module)];
const STRAIGHT = ['input1 > output1', 'input2 > output2'];
const FULL_INPUTS = { 'input1.level': 6, 'input2.level': 6 };
// A little of the carrier always leaks through the ring modulator, so the envelope shaper closes it a while after the keys.
const GATED_CARRIER = ['osc1Sine > envelope', 'envelope > ringB'];
const LONG_GATE = { 'osc1.sineLevel': 10, 'envelope.attack': 0, 'envelope.onTime': 10, 'envelope.decay': 5 };
const STICK_ON_FILTER = { 'joystickX.target': 'FILTER FREQ', 'joystickX.range': 5 };

export const STARTING_BOARDS: readonly StartingBoard[] = [
  {
    name: 'Filter',
    description: 'The ladder filter with a little resonance. The joystick moves the cut-off.',
    white: through('filter'),
    knobs: {
      'filter.frequency': 6.5,
      'filter.response': 3,
      'filter.level': 8.4,
      'filter.tracking': 50,
      ...STICK_ON_FILTER,
    },
  },
  {
    name: 'Spring',
    description: 'The dry sound in stereo, with the spring behind it. The joystick is the amount.',
    white: [...STRAIGHT, ...through('reverb')],
    knobs: {
      ...FULL_INPUTS,
      'reverb.mix': 8,
      'reverb.level': 2.6,
      'joystickX.target': 'REVERB MIX',
      'joystickX.range': 10,
    },
  },
  {
    name: 'Filter sweep',
    description: 'Each key sends the trapezoid through the cut-off.',
    white: [...through('filter'), 'trapezoid > filterFrequency'],
    knobs: {
      'filter.frequency': 3.6,
      'filter.response': 6,
      'filter.level': 9,
      'filter.tracking': 50,
      ...STICK_ON_FILTER,
      'envelope.attack': 8,
      'envelope.decay': 4.4,
      'envelope.trapezoidLevel': 6.2,
    },
  },
  {
    name: 'Ring modulation',
    description: 'The sound times a sine. The joystick tunes the sine.',
    white: [...bothInputsTo('ringA'), ...GATED_CARRIER, ...toBothOutputs('ring')],
    knobs: {
      'osc1.frequency': '392 Hz',
      ...LONG_GATE,
      'ring.level': 8.6,
      'joystickX.target': 'OSC 1 FREQ',
      'joystickX.range': 6,
    },
  },
  {
    name: 'Filter and spring',
    description: 'The filter, then the spring. The joystick has the cut-off and the amount.',
    white: [...bothInputsTo('filter'), 'filter > reverb', ...toBothOutputs('reverb')],
    knobs: {
      'filter.frequency': 7,
      'filter.response': 4,
      'filter.level': 9,
      'filter.tracking': 50,
      'reverb.mix': 3.5,
      'reverb.level': 6.6,
      ...STICK_ON_FILTER,
      'joystickY.target': 'REVERB MIX',
      'joystickY.range': 7,
    },
  },
  {
    name: 'Slow wah',
    description: 'Oscillator 3 rocks a resonant filter. Up on the joystick is faster.',
    white: [...through('filter'), 'osc3Triangle > filterFrequency'],
    knobs: {
      'filter.frequency': 5.7,
      'filter.response': 7,
      'filter.level': 9.2,
      'osc3.frequency': '0.6 Hz',
      'osc3.triangleLevel': 3.8,
      ...STICK_ON_FILTER,
      'joystickY.target': 'OSC 3 FREQ',
      'joystickY.range': 7,
    },
  },
  {
    name: 'Tremolo and spring',
    description: "A guitar amplifier's pair of effects. The joystick is the speed.",
    white: [...through('reverb'), 'osc3Triangle > output1Level', 'osc3Triangle > output2Level'],
    knobs: {
      'reverb.mix': 3,
      'reverb.level': 6.6,
      'osc3.frequency': '5.5 Hz',
      'osc3.triangleLevel': 8,
      'joystickX.target': 'OSC 3 FREQ',
      'joystickX.range': 4,
    },
  },
  {
    name: 'Chopper',
    description: 'The trapezoid triggers itself and cuts the sound into pulses. The joystick is their length.',
    white: [...bothInputsTo('envelope'), 'envelope > reverb', ...toBothOutputs('reverb')],
    knobs: {
      'envelope.trigger': 'SELF',
      'envelope.attack': 1,
      'envelope.onTime': 2,
      'envelope.decay': 2.7,
      'envelope.offTime': 1.5,
      'envelope.signalLevel': 7,
      'reverb.mix': 1.5,
      'joystickX.target': 'DECAY',
      'joystickX.range': 6,
    },
  },
  {
    name: 'Tuned bells',
    description: 'A ring modulator whose sine follows the keys a tritone up, so that every key clangs alike.',
    white: [...bothInputsTo('ringA'), ...GATED_CARRIER, 'ring > reverb', ...toBothOutputs('reverb')],
    green: bothInputsTo('reverb'),
    knobs: {
      'osc1.frequency': '740 Hz',
      'osc1.tracking': 100,
      ...LONG_GATE,
      'ring.level': 8.8,
      'reverb.mix': 3,
      'joystickX.target': 'OSC 1 FREQ',
      'joystickX.range': 4,
    },
  },
  {
    name: 'Sub oscillator',
    description: 'A filtered pulse an octave under the newest key, for bass lines and leads.',
    white: [...STRAIGHT, 'osc2Pulse > filter', 'filter > envelope', ...toBothOutputs('envelope')],
    knobs: {
      ...FULL_INPUTS,
      'osc2.frequency': '130.81 Hz',
      'osc2.tracking': 100,
      'osc2.pulseLevel': 5,
      'filter.frequency': 4.6,
      'filter.tracking': 100,
      'filter.response': 1,
      'filter.level': 7,
      'envelope.attack': 1,
      'envelope.decay': 2.8,
      ...STICK_ON_FILTER,
    },
  },
  {
    name: 'Growl',
    description: 'An overdriven filter whose cut-off is shaken at audio rate. Up on the joystick tunes the shaking.',
    white: [...through('filter'), 'osc2Triangle > filterFrequency'],
    knobs: {
      'input1.level': 10,
      'input2.level': 10,
      'filter.frequency': 5.6,
      'filter.response': 7,
      'filter.tracking': 100,
      'filter.level': 3.8,
      'osc2.frequency': '65.41 Hz',
      'osc2.tracking': 100,
      'osc2.triangleLevel': 4.3,
      ...STICK_ON_FILTER,
      'joystickY.target': 'OSC 2 FREQ',
      'joystickY.range': 4,
    },
  },
  {
    name: 'Wind',
    description: 'Noise through a wandering, whistling filter rises and falls with the keys.',
    white: [
      ...STRAIGHT,
      'noise > filter',
      'osc3Triangle > filterFrequency',
      'filter > envelope',
      'envelope > reverb',
      ...toBothOutputs('reverb'),
    ],
    green: ['trapezoid > filterFrequency'],
    knobs: {
      ...FULL_INPUTS,
      'noise.level': 10,
      'noise.colour': 3.5,
      'filter.frequency': 4.8,
      'filter.response': 7.6,
      'filter.tracking': 60,
      'filter.level': 5.5,
      'osc3.frequency': '0.17 Hz',
      'osc3.triangleLevel': 2.6,
      'osc3.shape': 3.5,
      'envelope.attack': 10,
      'envelope.decay': 5.4,
      'envelope.trapezoidLevel': 6,
      'reverb.mix': 5,
      ...STICK_ON_FILTER,
    },
  },
];

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

/** Case, spaces and hyphens do not matter. */
export function findBoard(name: string): StartingBoard | undefined {
  return STARTING_BOARDS.find((board) => plain(board.name) === plain(name));
}

/** Every parameter of the patchboard, by key, with the switch last so that the board starts complete. */
export function boardValues(engine: Engine, board: StartingBoard): Record<string, number> {
  const values: Record<string, number> = {};
  const put = (key: string, value: number | string): void => {
    values[engine.param(PREFIX + key).key] = typeof value === 'number' ? value : engine.parseParam(PREFIX + key, value);
  };
  for (const { key, initialValue } of engine.params) {
    if (key.startsWith(PREFIX) && key !== BOARD_SWITCH)
      values[key] = key.startsWith(`${PREFIX}pin.`) ? Pin.None : initialValue;
  }
  for (const [key, value] of Object.entries({ stereo: 1, ...board.knobs })) put(key, value);
  for (const pin of [...board.white, 'output1 > meter']) put(`pin.${pin.replace(' > ', '.')}`, Pin.White);
  for (const pin of board.green ?? []) put(`pin.${pin.replace(' > ', '.')}`, Pin.Green);
  return { ...values, [BOARD_SWITCH]: 1 };
}

export function applyBoard(engine: Engine, board: StartingBoard): void {
  for (const [key, value] of Object.entries(boardValues(engine, board))) engine.setParam(key, value);
}

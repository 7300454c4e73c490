// The rows and columns of the pin matrix. Portable: TypeScript imports it too.

export enum Source {
  Output1,
  Output2,
  Osc1Sine,
  Osc1Ramp,
  Osc2Pulse,
  Osc2Triangle,
  Osc3Pulse,
  Osc3Triangle,
  Noise,
  Input1,
  Input2,
  Filter,
  Trapezoid,
  Envelope,
  Ring,
  Reverb,
  /** The joystick has no rows; each axis is switched to one control input. */
  JoystickX,
  JoystickY,
}

export enum Destination {
  Meter,
  Output1,
  Output2,
  Envelope,
  RingA,
  RingB,
  Reverb,
  Filter,
  Osc1Frequency,
  Osc2Frequency,
  Osc3Frequency,
  Decay,
  ReverbMix,
  FilterFrequency,
  Output1Level,
  Output2Level,
}

export enum Pin {
  None,
  Green,
  White,
}

export const MATRIX_SIZE = 16;
export const SOURCE_COUNT = 18;
export const FIRST_CONTROL_INPUT = 8;
/** A bit for each source of the oscillators and the noise. */
export const GENERATORS = (1 << Source.Input1) - (1 << Source.Osc1Sine);

/** By Source: the destinations that its module reads. */
export const MODULE_INPUTS: Destination[][] = [
  [Destination.Output1, Destination.Output1Level],
  [Destination.Output2, Destination.Output2Level],
  [Destination.Osc1Frequency],
  [Destination.Osc1Frequency],
  [Destination.Osc2Frequency],
  [Destination.Osc2Frequency],
  [Destination.Osc3Frequency],
  [Destination.Osc3Frequency],
  [],
  [],
  [],
  [Destination.Filter, Destination.FilterFrequency],
  [Destination.Decay],
  [Destination.Envelope, Destination.Decay],
  [Destination.RingA, Destination.RingB],
  [Destination.Reverb, Destination.ReverbMix],
  [],
  [],
];

export const SOURCE_KEYS: string[] = [
  'output1',
  'output2',
  'osc1Sine',
  'osc1Ramp',
  'osc2Pulse',
  'osc2Triangle',
  'osc3Pulse',
  'osc3Triangle',
  'noise',
  'input1',
  'input2',
  'filter',
  'trapezoid',
  'envelope',
  'ring',
  'reverb',
];
export const SOURCE_NAMES: string[] = [
  'OUTPUT 1',
  'OUTPUT 2',
  'OSC 1 SINE',
  'OSC 1 RAMP',
  'OSC 2 PULSE',
  'OSC 2 TRIANGLE',
  'OSC 3 PULSE',
  'OSC 3 TRIANGLE',
  'NOISE',
  'INPUT 1',
  'INPUT 2',
  'FILTER',
  'TRAPEZOID',
  'ENV SIGNAL',
  'RING MOD',
  'REVERB',
];
export const DESTINATION_KEYS: string[] = [
  'meter',
  'output1',
  'output2',
  'envelope',
  'ringA',
  'ringB',
  'reverb',
  'filter',
  'osc1Frequency',
  'osc2Frequency',
  'osc3Frequency',
  'decay',
  'reverbMix',
  'filterFrequency',
  'output1Level',
  'output2Level',
];
export const DESTINATION_NAMES: string[] = [
  'METER',
  'OUTPUT 1',
  'OUTPUT 2',
  'ENVELOPE',
  'RING A',
  'RING B',
  'REVERB',
  'FILTER',
  'OSC 1 FREQ',
  'OSC 2 FREQ',
  'OSC 3 FREQ',
  'DECAY',
  'REVERB MIX',
  'FILTER FREQ',
  'OUTPUT 1 LEVEL',
  'OUTPUT 2 LEVEL',
];

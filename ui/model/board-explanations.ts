// One line on what each parameter of the patchboard does.
import { DESTINATION_KEYS, FIRST_CONTROL_INPUT, SOURCE_KEYS } from '../../dsp/fields/board-matrix';

/** By row and by column of the matrix, as they stand in a sentence. */
const SOURCES = [
  'Output 1',
  'Output 2',
  'Oscillator 1’s sine',
  'Oscillator 1’s ramp',
  'Oscillator 2’s pulse',
  'Oscillator 2’s triangle',
  'Oscillator 3’s pulse',
  'Oscillator 3’s triangle',
  'Noise',
  'Input 1 (the voices, left)',
  'Input 2 (the voices, right)',
  'Filter',
  'Trapezoid',
  'Envelope signal',
  'Ring modulator',
  'Reverb',
];
const DESTINATIONS = [
  'the meter',
  'output 1',
  'output 2',
  'the envelope shaper',
  'the ring modulator’s A',
  'the ring modulator’s B, the carrier',
  'the reverb',
  'the filter',
  'oscillator 1’s frequency',
  'oscillator 2’s frequency',
  'oscillator 3’s frequency',
  'decay time',
  'reverb mix',
  'filter frequency',
  'output 1’s level',
  'output 2’s level',
];

const KNOBS: [RegExp, string][] = [
  [/^on$/, 'Sends the voices through the board. Off, the output is untouched.'],
  [/^osc3\.frequency$/, 'The pitch of the slow oscillator, which suits sweeps and tremolo.'],
  [/^stereo$/, 'Keeps the width of a stereo sound that passes through the filter, ring, envelope or spring.'],
  [/^osc\d\.frequency$/, 'The oscillator’s pitch. At 6 it is middle C.'],
  [/^osc1\.shape$/, 'Adds a second harmonic to the sine, which is pure at 5.'],
  [/^osc\d\.shape$/, 'The width of the pulse and the lean of the triangle. Both are even at 5.'],
  [/\.tracking$/, 'How far the frequency follows the newest key. At 100 % it plays in tune.'],
  [/^osc\d\.\w+Level$/, 'The strength of this waveform on its row of the matrix.'],
  [/^noise\.colour$/, 'Dark below 5, white at 5 and bright above.'],
  [/^noise\.level$/, 'The strength of the noise on its row of the matrix.'],
  [/^filter\.frequency$/, 'The cut-off of the low-pass filter.'],
  [/^filter\.response$/, 'The resonance. It thins the bass, and above 8.3 the filter oscillates.'],
  [/^envelope\.attack$/, 'How long the trapezoid takes to rise.'],
  [/^envelope\.onTime$/, 'How long the trapezoid stays at the top once no key is held.'],
  [/^envelope\.decay$/, 'How long the trapezoid takes to fall.'],
  [/^envelope\.offTime$/, 'The pause before the trapezoid starts again, with the trigger at SELF.'],
  [/^envelope\.trapezoidLevel$/, 'The strength of the trapezoid as a control voltage.'],
  [/^envelope\.signalLevel$/, 'The level of the signal that the trapezoid has shaped. 6 is unity.'],
  [/^envelope\.trigger$/, 'Keys always start the trapezoid. At SELF it also repeats by itself.'],
  [/^reverb\.mix$/, 'From the dry signal alone to the spring alone.'],
  [/^input\d\.level$/, 'How hard the voices drive the board: 1 is left and 2 is right. 6 is unity.'],
  [/\.level$/, 'The level that this module passes on. 6 is unity.'],
  [/\.pan$/, 'Where this output lies between left and right.'],
  [/^joystickX\.position$/, 'The joystick from left to right. Right raises its target.'],
  [/^joystickY\.position$/, 'The joystick from bottom to top. Up raises its target.'],
  [/\.range$/, 'How far this axis of the joystick moves its target.'],
  [/\.target$/, 'The control input that this axis of the joystick moves.'],
];

function explainPin(source: number, destination: number): string {
  const use = destination < FIRST_CONTROL_INPUT ? '' : ', as a control';
  return `${SOURCES[source]} to ${DESTINATIONS[destination]}${use}. Click for white, green (12 dB weaker) or no pin.`;
}

/** `key` is without the board's prefix. */
export function explainBoard(key: string): string | undefined {
  const [section, source, destination] = key.split('.');
  if (section === 'pin') return explainPin(SOURCE_KEYS.indexOf(source), DESTINATION_KEYS.indexOf(destination));
  return KNOBS.find(([pattern]) => pattern.test(key))?.[1];
}

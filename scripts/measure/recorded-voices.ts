// The voices of Matthias Wolff's recordings of a VZ-1 (github.com/matthias-wolff/Casio-VZ-virtual-instrument), by the
// names that we give the files.
import { LineMode, Wave } from '../../dsp/laws/routing';
import { envelopeFields, prefixed, type VoiceFields } from '../../lib/files/voice-record';

const MODULE = {
  on: 1,
  fixed: 1,
  'detune.octave': 2,
  'detune.fine': 9,
  ...envelopeFields(
    [
      [99, 99],
      [99, 0],
    ],
    1,
  ),
};
const WAVES = [Wave.Sine, Wave.Saw1, Wave.Saw2, Wave.Saw3, Wave.Saw4, Wave.Saw5, Wave.Noise1, Wave.Noise2];
const SHAPED: [Wave, number][] = [
  ...[0, 9, 19, 29, 39, 59, 69, 89, 99].map((depth): [Wave, number] => [Wave.Sine, depth]),
  [Wave.Saw1, 29],
  [Wave.Saw5, 29],
];

export const RECORDED_VOICES: Record<string, VoiceFields> = Object.fromEntries([
  ...WAVES.map((wave) => [`wave-${Wave[wave].toLowerCase()}`, prefixed('m1', { ...MODULE, wave })]),
  ...SHAPED.map(([wave, depth]) => [
    `phase-${Wave[wave].toLowerCase()}-depth${String(depth).padStart(2, '0')}`,
    { 'lineA.mode': LineMode.Phase, ...prefixed('m1', { ...MODULE, wave, depth }), ...prefixed('m2', MODULE) },
  ]),
]);

/** The corners of the high-pass that all of them went through. */
export const RECORDED_COUPLING_HZ = [12.17, 12.17];

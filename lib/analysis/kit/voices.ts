// The kit's voices. Most add a steady pilot tone to measure against, so that neither a recorder's automatic gain nor
// the VZ's changing outputs matter.
import { LineMode, Wave } from '../../../dsp/laws/routing';
import { envelopeFields, prefixed, type VoiceFields } from '../../files/voice-record';
import { indices } from '../numbers';
import { KIT_KEY, PILOT_SEMITONES, type Lowering, type Test } from './plan';

export const STRAIGHT_CURVE = 3;
/** ENV DEPTH of the exciter before a conduit, and of the one that a RING line multiplies. */
export const [CONDUIT_INPUT_DEPTH, RING_EXCITER_DEPTH] = [19, 59];
/** TRANSPOSE reaches six keys up and five down, so a curve that is level over those shows OCTAVE alone. */
export const OCTAVE_CURVE = {
  keys: [-48, -6, -5, 6, 7, 30].map((distance) => KIT_KEY + distance),
  levels: [89, 89, 69, 69, 89, 89],
};

/** The steps, held at the last, and then an instant release. */
const gated = (...steps: [rate: number, level: number][]): VoiceFields =>
  envelopeFields([...steps, [99, 0]], steps.length);

const numbered = (name: string, values: number[]): VoiceFields =>
  Object.fromEntries(values.map((value, i) => [`${name}${i + 1}`, value]));

function sine(module: string, lowering: Lowering = {}, more: VoiceFields = {}): VoiceFields {
  const { level = 99, depth = 99, keyFollow = 99, sensitivity } = lowering;
  return prefixed(module, {
    on: 1,
    depth,
    ...gated([99, level]),
    ...numbered('keyFollow.level', indices(6).fill(keyFollow)),
    ...(sensitivity && prefixed('velocity', { curve: STRAIGHT_CURVE, sensitivity })),
    ...more,
  });
}

const pilot = (module: string): VoiceFields =>
  sine(module, {}, { 'detune.octave': Math.floor(PILOT_SEMITONES / 12), 'detune.note': PILOT_SEMITONES % 12 });

const tone = (fields: VoiceFields): VoiceFields => ({ ...sine('m1', {}, fields), ...pilot('m2') });

/** Line A goes through a sine in M4. */
const shaped = (fields: VoiceFields): VoiceFields => ({
  'm1.on': 0,
  'lineB.externalPhase': 1,
  ...sine('m4'),
  ...pilot('m8'),
  ...fields,
});

export function kitVoice(test: Test): VoiceFields {
  switch (test.kind) {
    case 'reference':
    case 'lowReference':
      return tone({});
    case 'level':
      return tone(test.field === 'level' ? gated([99, test.value]) : { depth: test.value });
    case 'ampSlope':
      return tone(test.isRising ? gated([test.rate, 99]) : gated([99, 99], [test.rate, 1]));
    case 'velocity':
      return tone(prefixed('velocity', { curve: test.curve, sensitivity: test.sensitivity }));
    case 'velocityRate':
      return {
        ...tone({ ...gated([99, 99], [test.rate, 1]), 'env.velocityRate2': 1 }),
        ...prefixed('rateVelocity', { curve: STRAIGHT_CURVE, sensitivity: test.sensitivity }),
      };
    case 'tremolo':
      return {
        ...tone({ ampSensitivity: 7 }),
        ...prefixed('tremolo', { rate: test.rate, depth: test.depth, multi: 1 }),
      };
    case 'pitchSlope':
      return { ...sine('m1'), ...prefixed('pitch', { range: Number(test.isWide), ...gated([test.rate, test.level]) }) };
    case 'vibrato':
      return {
        ...sine('m1'),
        ...prefixed('vibrato', { rate: test.rate, depth: test.depth, delay: test.delay, multi: 1 }),
      };
    case 'exciter':
      return { 'lineA.mode': LineMode.Phase, ...sine('m1', test), ...sine('m2'), ...pilot('m8') };
    case 'modulator':
      return shaped(sine('m1', test));
    case 'phaseLine':
      return shaped({ 'lineB.mode': LineMode.Phase, ...sine('m2', test) });
    case 'conduit':
      return shaped({
        'lineA.mode': LineMode.Phase,
        ...sine('m1', { depth: CONDUIT_INPUT_DEPTH }),
        ...sine('m2', test),
      });
    case 'ring':
      return { 'lineA.mode': LineMode.Ring, 'm1.on': 0, ...sine('m2'), ...pilot('m8') };
    case 'ringIntoShaper':
      return shaped({
        'lineA.mode': LineMode.Ring,
        ...sine('m1', test, { 'detune.octave': 1 }),
        ...sine('m2', { depth: RING_EXCITER_DEPTH }),
      });
    case 'octave':
      return {
        octave: test.octave,
        ...tone({
          ...numbered('keyFollow.key', OCTAVE_CURVE.keys),
          ...numbered('keyFollow.level', OCTAVE_CURVE.levels),
        }),
      };
    case 'saw':
      return tone({ wave: Wave.Saw5 });
    case 'totalLevel':
      return { ...tone({}), totalLevel: test.level };
  }
}

// The voices that Init offers. They are not the hardware's initialised voice, which `paramInitial` describes.
import { LineMode, Wave } from '../../dsp/laws/routing';
import { harmonicFineSteps } from '../../dsp/laws/units';
import { envelopeFields, prefixed, voiceRecord, type VoiceFields } from '../files/voice-record';
import { detuneFields, MODULES, type Step } from './voice-values';

export interface StartingPoint {
  title: string;
  name: string;
  fields: VoiceFields;
}

/** A decay to the sustain and a release, each a rate, after an instant attack. */
function held(decay: number, level: number, release: number, attack = 99): VoiceFields {
  const steps: Step[] = [
    [attack, 99],
    [decay, level],
    [release, 0],
  ];
  return envelopeFields(steps, 2);
}

function module(number: number, ratio: number, depth: number, more: VoiceFields = {}): VoiceFields {
  return prefixed(`m${number}`, { on: 1, depth, ...detuneFields(harmonicFineSteps(ratio)), ...more });
}

export const STARTING_ENVELOPE = held(45, 92, 58);
const touch = (sensitivity: number): VoiceFields => ({ 'velocity.sensitivity': sensitivity, 'velocity.curve': 3 });
const dying = (rate: number): VoiceFields => ({ ...held(rate, 0, rate + 6), ...touch(8) });

/** The first is a sine in MIX. Both modules of line A are on, so that RING and PHASE sound too. */
export const STARTING_POINTS: StartingPoint[] = [
  { title: 'Sine', name: 'INIT VOICE', fields: { ...module(1, 1, 70), ...module(2, 1, 90), totalLevel: 98 } },
  {
    title: 'Two-module PHASE',
    name: 'INIT PHASE',
    fields: {
      'lineA.mode': LineMode.Phase,
      ...module(1, 1, 55, { wave: Wave.Saw1, ...held(34, 76, 50), ...touch(10) }),
      ...module(2, 1, 99, { ...held(30, 88, 58), ...touch(6) }),
    },
  },
  {
    title: 'Ring bell',
    name: 'INIT BELL',
    fields: {
      'lineA.mode': LineMode.Ring,
      ...module(1, 3.5, 99, dying(30)),
      ...module(2, 1, 99, dying(25)),
      ...module(3, 2, 80, dying(28)),
    },
  },
  {
    title: 'Cascade',
    name: 'INIT CASCADE',
    fields: {
      'lineA.mode': LineMode.Phase,
      'lineB.externalPhase': 1,
      ...module(1, 1, 30, { wave: Wave.Saw1, ...held(36, 70, 50), ...touch(10) }),
      ...module(2, 1, 40, held(30, 80, 50)),
      ...module(4, 1, 99, { ...held(30, 88, 58), ...touch(6) }),
    },
  },
  {
    title: 'Detuned saws',
    name: 'INIT SAWS',
    fields: {
      ...module(1, 1.003, 86, { wave: Wave.Saw4, ...held(30, 95, 46, 62) }),
      ...module(2, 0.997, 86, { wave: Wave.Saw4, ...held(30, 95, 46, 62) }),
      ...module(3, 2, 70, { wave: Wave.Saw3, ...held(30, 95, 46, 58) }),
    },
  },
  {
    title: 'Drawbars',
    name: 'INIT ORGAN',
    fields: Object.assign(
      {},
      ...[1, 2, 3, 4, 6, 8].map((harmonic, i) => module(i + 1, harmonic, 86 - 4 * i, held(50, 99, 75))),
    ),
  },
];

export function startingVoice({ name, fields }: StartingPoint, engine: WebAssembly.Module): Uint8Array {
  const envelopes = MODULES.map((each) => prefixed(each, STARTING_ENVELOPE));
  return voiceRecord(name, Object.assign({ 'pitch.env.end': 2 }, ...envelopes, fields), () => engine);
}

// The notes of the calibration kit. M1 plays the tone that is measured. Where that is a level, M2 adds a steady pilot
// tone to measure it against, so that neither a recorder's automatic gain nor the VZ's changing outputs matter.
import { envelopeFields, prefixed, type VoiceFields } from '../../files/voice-record';

export type Test =
  | { kind: 'reference' }
  | { kind: 'level'; field: 'level' | 'depth'; value: number }
  | { kind: 'ampSlope'; rate: number; isRising: boolean }
  | { kind: 'pitchSlope'; rate: number; isWide: boolean; level: number; rests: boolean }
  | { kind: 'velocity'; curve: number; sensitivity: number }
  | { kind: 'velocityRate'; rate: number; sensitivity: number }
  | { kind: 'vibrato'; rate: number; depth: number; delay: number }
  | { kind: 'tremolo'; rate: number; depth: number };

export interface KitNote {
  test: Test;
  velocity: number;
  /** In the file's time. The dump is left out when the note before had the same voice. */
  dumpSeconds?: number;
  onSeconds: number;
  heldSeconds: number;
}

/** A5: far above hum, and low enough for any recorder. */
export const KIT_KEY = 81;
/** Between the tone's second and third harmonics. */
export const PILOT_SEMITONES = 16;
const LEAD_IN_SECONDS = 2;
/** A voice takes 0.22 s on a MIDI cable. The rest is for slow interfaces, and for the instrument to act on it. */
const DUMP_SECONDS = 0.7;
const PAUSE_SECONDS = 0.25;
const STEADY_SECONDS = 0.6;

type Entry = [test: Test, heldSeconds: number, velocity?: number];

const velocities = (curve: number, sensitivity: number, ...played: number[]): Entry[] =>
  played.map((velocity) => [{ kind: 'velocity', curve, sensitivity }, STEADY_SECONDS, velocity]);

/** Times leave room for a real VZ to be half or twice as fast as the present constants say. */
const ENTRIES: Entry[] = [
  [{ kind: 'reference' }, 1.5],
  ...[89, 79, 69, 59, 49, 39].map((value): Entry => [{ kind: 'level', field: 'level', value }, STEADY_SECONDS]),
  ...[84, 64].map((value): Entry => [{ kind: 'level', field: 'depth', value }, STEADY_SECONDS]),
  ...[
    [5, 5],
    [15, 4],
    [25, 3],
    [35, 2],
    [45, 1],
    [55, 0.8],
  ].map(([rate, seconds]): Entry => [{ kind: 'ampSlope', rate, isRising: false }, seconds]),
  ...[
    [38, 3.5],
    [52, 1],
  ].map(([rate, seconds]): Entry => [{ kind: 'ampSlope', rate, isRising: true }, seconds]),
  ...(
    [
      [10, false, 48, 3],
      [22, false, 48, 2.5],
      [34, false, 48, 2.5],
      [42, true, 12, 1.5],
      [46, false, 40, 1],
      [50, true, 14, 0.8],
    ] as const
  ).map(([rate, isWide, level, seconds]): Entry => [
    { kind: 'pitchSlope', rate, isWide, level, rests: rate > 30 },
    seconds,
  ]),
  ...velocities(3, 8, 1, 64, 100),
  ...velocities(3, 16, 32, 80, 110),
  ...[1, 2, 5].flatMap((curve) => velocities(curve, 12, 24, 52, 80, 106)),
  ...[4, 8, 12].map((sensitivity): Entry => [{ kind: 'velocityRate', rate: 15, sensitivity }, 2]),
  ...[
    [36, 60, 6],
    [55, 40, 4],
    [75, 10, 3],
    [75, 72, 2.5],
    [92, 25, 2],
  ].map(([rate, depth, seconds]): Entry => [{ kind: 'vibrato', rate, depth, delay: 0 }, seconds]),
  ...[
    [15, 2.5],
    [40, 3],
    [60, 4.5],
  ].map(([delay, seconds]): Entry => [{ kind: 'vibrato', rate: 88, depth: 45, delay }, seconds]),
  ...[
    [50, 10, 4],
    [65, 20, 3],
    [80, 30, 2],
  ].map(([rate, depth, seconds]): Entry => [{ kind: 'tremolo', rate, depth }, seconds]),
];

export function planKit(): KitNote[] {
  let seconds = LEAD_IN_SECONDS;
  return ENTRIES.map(([test, heldSeconds, velocity = 127], i) => {
    const isNewVoice = JSON.stringify(test) !== JSON.stringify(ENTRIES[i - 1]?.[0]);
    const dumpSeconds = isNewVoice ? seconds : undefined;
    const onSeconds = seconds + (isNewVoice ? DUMP_SECONDS : PAUSE_SECONDS);
    seconds = onSeconds + heldSeconds + PAUSE_SECONDS;
    return { test, velocity, dumpSeconds, onSeconds, heldSeconds };
  });
}

/** The steps, held at the last, and then an instant release. */
const gated = (...steps: [rate: number, level: number][]): VoiceFields =>
  envelopeFields([...steps, [99, 0]], steps.length);

export function kitVoice(test: Test): VoiceFields {
  const pitched = prefixed('m1', gated([99, 99]));
  const pilot = {
    on: 1,
    'detune.octave': Math.floor(PILOT_SEMITONES / 12),
    'detune.note': PILOT_SEMITONES % 12,
    ...gated([99, 99]),
  };
  const tone = (fields: VoiceFields): VoiceFields => ({
    ...pitched,
    ...prefixed('m1', fields),
    ...prefixed('m2', pilot),
  });
  switch (test.kind) {
    case 'reference':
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
        ...prefixed('rateVelocity', { curve: 3, sensitivity: test.sensitivity }),
      };
    case 'tremolo':
      return {
        ...tone({ ampSensitivity: 7 }),
        ...prefixed('tremolo', { rate: test.rate, depth: test.depth, multi: 1 }),
      };
    case 'pitchSlope':
      return { ...pitched, ...prefixed('pitch', { range: Number(test.isWide), ...gated([test.rate, test.level]) }) };
    case 'vibrato':
      return {
        ...pitched,
        ...prefixed('vibrato', { rate: test.rate, depth: test.depth, delay: test.delay, multi: 1 }),
      };
  }
}

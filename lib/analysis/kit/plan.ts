// The notes of the calibration kit; voices.ts has their voices.
import { SHAPER_DEPTH_LEVELS } from '../../../dsp/laws/calibration';

/** What lowers a module from full level. Key follow is the same at every key, and velocity follows the straight curve. */
export interface Lowering {
  level?: number;
  depth?: number;
  keyFollow?: number;
  sensitivity?: number;
}

export type Test =
  | { kind: 'reference' }
  | { kind: 'level'; field: 'level' | 'depth'; value: number }
  | { kind: 'ampSlope'; rate: number; isRising: boolean }
  | { kind: 'pitchSlope'; rate: number; isWide: boolean; level: number; rests: boolean }
  | { kind: 'velocity'; curve: number; sensitivity: number }
  | { kind: 'velocityRate'; rate: number; sensitivity: number }
  | { kind: 'vibrato'; rate: number; depth: number; delay: number }
  | { kind: 'tremolo'; rate: number; depth: number }
  /** The reference again, at the pitch of the shapers' notes. */
  | { kind: 'lowReference' }
  | ({ kind: 'exciter' } & Lowering)
  | { kind: 'modulator'; level: number }
  /** A module of line A with an ENV DEPTH, into a PHASE line. */
  | { kind: 'phaseLine'; depth: number }
  | { kind: 'conduit'; depth: number }
  | { kind: 'ring' }
  /** The ENV DEPTH of the line's first module. */
  | { kind: 'ringIntoShaper'; depth: number }
  | { kind: 'octave'; octave: number }
  | { kind: 'saw'; key: number }
  | { kind: 'totalLevel'; level: number };

export interface KitNote {
  test: Test;
  key: number;
  /** The key that sounds, after the voice's OCTAVE. */
  toneKey: number;
  velocity: number;
  /** It may be too quiet to find, and lies midway between its neighbours. */
  isQuiet: boolean;
  /** In the file's time. The dump is left out when the note before had the same voice. */
  dumpSeconds?: number;
  onSeconds: number;
  heldSeconds: number;
}

/** A5: far above hum, and low enough for any recorder. */
export const KIT_KEY = 81;
/** A3, so that a shaper's harmonics stay low too. */
const SHAPER_KEY = 57;
/** Between the tone's second and third harmonics. */
export const PILOT_SEMITONES = 16;
const LEAD_IN_SECONDS = 2;
/** A voice takes 0.22 s on a MIDI cable. The rest is for slow interfaces, and for the instrument to act on it. */
const DUMP_SECONDS = 0.7;
const PAUSE_SECONDS = 0.25;
const STEADY_SECONDS = 0.6;

type Entry = [test: Test, heldSeconds: number, velocity?: number];

const steady = (...tests: Test[]): Entry[] => tests.map((test) => [test, STEADY_SECONDS]);
const velocities = (curve: number, sensitivity: number, ...played: number[]): Entry[] =>
  played.map((velocity) => [{ kind: 'velocity', curve, sensitivity }, STEADY_SECONDS, velocity]);

/** Times leave room for a real VZ to be half or twice as fast as the present constants say. */
const FIRST_PART: Entry[] = [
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

const SECOND_PART: Entry[] = [
  ...steady(...[95, 92].map((value): Test => ({ kind: 'level', field: 'level', value }))),
  ...steady({ kind: 'lowReference' }, ...SHAPER_DEPTH_LEVELS.map((depth): Test => ({ kind: 'exciter', depth }))),
  ...steady(...[85, 70].map((level): Test => ({ kind: 'exciter', level }))),
  ...steady(...[99, 85, 70].map((level): Test => ({ kind: 'modulator', level }))),
  ...steady(...[87, 74, 59].map((keyFollow): Test => ({ kind: 'exciter', keyFollow }))),
  ...[1, 48, 88].map((velocity): Entry => [{ kind: 'exciter', sensitivity: 12 }, STEADY_SECONDS, velocity]),
  ...steady({ kind: 'phaseLine', depth: 79 }, ...[0, 49, 69, 84].map((depth): Test => ({ kind: 'conduit', depth }))),
  ...steady({ kind: 'ring' }, ...[0, 70, 85].map((depth): Test => ({ kind: 'ringIntoShaper', depth }))),
  ...steady(...[2, -1].map((octave): Test => ({ kind: 'octave', octave }))),
  ...steady(...[76, 81, 88].map((key): Test => ({ kind: 'saw', key }))),
  ...steady(...[99, 87, 99, 74, 99, 59, 99].map((level): Test => ({ kind: 'totalLevel', level }))),
];

/** The first release's kit was the first part alone. Its recordings stay good for as long as that part is unchanged. */
export const FIRST_PART_NOTES = FIRST_PART.length;
const ENTRIES = [...FIRST_PART, ...SECOND_PART];
const SHAPER_KINDS = ['lowReference', 'exciter', 'modulator', 'phaseLine', 'conduit', 'ringIntoShaper'];

export function planKit(): KitNote[] {
  let seconds = LEAD_IN_SECONDS;
  return ENTRIES.map(([test, heldSeconds, velocity = 127], i) => {
    const isNewVoice = JSON.stringify(test) !== JSON.stringify(ENTRIES[i - 1]?.[0]);
    const dumpSeconds = isNewVoice ? seconds : undefined;
    const onSeconds = seconds + (isNewVoice ? DUMP_SECONDS : PAUSE_SECONDS);
    seconds = onSeconds + heldSeconds + PAUSE_SECONDS;
    const toneKey = test.kind === 'saw' ? test.key : SHAPER_KINDS.includes(test.kind) ? SHAPER_KEY : KIT_KEY;
    const key = toneKey - (test.kind === 'octave' ? 12 * test.octave : 0);
    const isQuiet = test.kind === 'totalLevel' && test.level < 99;
    return { test, key, toneKey, velocity, isQuiet, dumpSeconds, onSeconds, heldSeconds };
  });
}

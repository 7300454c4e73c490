// What the waveform and envelope validators share: the note in a recording, and the same note from the engine.
import { MIDDLE_C } from '../../dsp/protocol';
import type { Engine } from '../engine/engine';
import { noteEvents, renderEvents } from '../engine/render';
import { InputError } from '../input-error';
import { cheapest, clamp, quantile, sum } from './numbers';
import { roughPitch, type Pitch } from './pitch';
import type { Chart } from './plot';
import { meanSquare, powerDb, slice, spansAbove, trackOf, type Signal, type Span } from './signal';

export interface NoteChoice {
  /** Found from the recording's pitch if it is left out. */
  key?: number;
  velocity: number;
}

export interface RecordedNote extends Span {
  /** The mean square of the hiss and hum; 0 if the recording has no pause to show it. */
  noisePower: number;
}

export interface Comparison {
  /** Rows of a name and a value. */
  figures: string[][];
  charts: Chart[];
  /** Why the recording is not of this voice, if it is not. */
  fault?: string;
}

/** Below this periodicity a sound has no pitch to speak of. */
export const PITCHED = 0.3;
const HOP_SECONDS = 0.01;
const WINDOW_SECONDS = 0.03;
const SHORTEST_NOTE_SECONDS = 0.1;
const LEAST_PAUSE_DEPTH_DB = 15;
const LONGEST_STEADY_SECONDS = 2;
/** MASTER TUNE reaches a semitone either way, and does not move fixed pitches. */
const [FIXED_PITCH_TOLERANCE_CENTS, KEY_PITCH_TOLERANCE_CENTS] = [50, 110];

/** The strongest note, for as long as it stays within `rangeDb` of its peak and above the noise. */
export function findNote(recording: Signal, rangeDb: number): RecordedNote {
  const track = trackOf(recording, WINDOW_SECONDS, HOP_SECONDS, meanSquare);
  const peak = quantile(track.values, 1);
  // Editors pad a file with zeros, which say nothing about the noise.
  const quietest = quantile(
    track.values.filter((power) => power > peak * 1e-10),
    0.03,
  );
  const noisePower = powerDb(peak / quietest) > LEAST_PAUSE_DEPTH_DB ? quietest : 0;
  const energy = ({ from, to }: Span): number => sum(track.values.slice(from / HOP_SECONDS, to / HOP_SECONDS + 1));
  const spans = spansAbove(track, Math.max(peak * 10 ** (-rangeDb / 10), 4 * noisePower), 0.1);
  const note = cheapest(spans, (span) => -energy(span));
  if (!note || note.to - note.from < SHORTEST_NOTE_SECONDS) {
    throw new InputError(`The recording has no note that lasts ${SHORTEST_NOTE_SECONDS} s or more.`);
  }
  return { ...note, noisePower };
}

/** Counted from the note's start, and clear of the thump that the coupling makes at both its ends. */
export function steadyPart({ from, to }: Span): Span {
  const length = to - from;
  const start = Math.min(0.15, length / 4);
  return { from: start, to: Math.min(start + LONGEST_STEADY_SECONDS, length - Math.min(0.1, length / 6)) };
}

export function partOfNote(recording: Signal, note: Span, { from, to }: Span): Signal {
  return slice(recording, { from: note.from + from, to: note.from + to });
}

/** The key goes down at 0. */
export function renderNote(engine: Engine, note: Required<NoteChoice>, heldSeconds: number, seconds: number): Signal {
  const rate = engine.sampleRate;
  engine.exports.reset();
  const events = noteEvents(note.key, 0, heldSeconds * rate, note.velocity);
  const { left, right } = renderEvents(engine, events, { frames: seconds * rate });
  return { samples: left.map((sample, i) => (sample + right[i]) / 2), rate };
}

export function renderPart(engine: Engine, note: Required<NoteChoice>, part: Span): Signal {
  return slice(renderNote(engine, note, part.to, part.to), part);
}

const cents = (hz: number, fromHz: number): number => 1200 * Math.log2(hz / fromHz);

/** The key at which the voice is nearest to a pitch. `isFixed` if no key changes the voice's. */
export function findKey(
  engine: Engine,
  { key, velocity }: NoteChoice,
  pitch: Pitch,
  part: Span,
): { key: number; isFixed: boolean } {
  const [low, high] = [MIDDLE_C, MIDDLE_C + 7].map((tried) =>
    roughPitch(renderPart(engine, { key: tried, velocity }, part)),
  );
  const isFixed = Math.abs(cents(high.hz, low.hz)) < FIXED_PITCH_TOLERANCE_CENTS;
  const follows = !isFixed && Math.min(low.periodicity, pitch.periodicity) > PITCHED;
  return { key: key ?? clamp(MIDDLE_C + (follows ? Math.round(cents(pitch.hz, low.hz) / 100) : 0), 0, 127), isFixed };
}

export function describePitch(
  recorded: Pitch,
  rendered: Pitch,
  { key, isFixed }: { key: number; isFixed: boolean },
): string {
  if (recorded.periodicity <= PITCHED) return 'none';
  const hz = `${recorded.hz.toFixed(3)} Hz`;
  if (rendered.periodicity <= PITCHED) return hz;
  const origin = isFixed ? "the voice's fixed pitch" : `key ${key}`;
  return `${hz}, ${cents(recorded.hz, rendered.hz).toFixed(1)} cents from ${origin}`;
}

/** Why the two cannot be the same note, if they cannot. */
export function pitchFault(recorded: Pitch, rendered: Pitch, isFixed: boolean): string | undefined {
  if (Math.min(recorded.periodicity, rendered.periodicity) <= PITCHED) return undefined;
  if (Math.abs(cents(recorded.hz, rendered.hz)) <= (isFixed ? FIXED_PITCH_TOLERANCE_CENTS : KEY_PITCH_TOLERANCE_CENTS))
    return undefined;
  const [theirs, ours] = [recorded, rendered].map(({ hz }) => hz.toFixed(2));
  return `the recording is at ${theirs} Hz, and the voice ${isFixed ? 'is fixed' : 'plays'} at ${ours} Hz`;
}

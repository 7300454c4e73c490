// The piece that `npm start` renders.
import { noteEvents, type TimedEvent } from '../lib/engine/render';

export interface DemoSong {
  frames: number;
  events: TimedEvent[];
}

const BEATS_PER_MINUTE = 96;
const RING_OUT_SECONDS = 2.5;
/** A bass note and the chord above it, for each bar. */
const BARS = [
  [45, 60, 64, 67, 71],
  [41, 57, 60, 64, 69],
  [48, 55, 62, 64, 67],
  [43, 59, 62, 64, 69],
];
const ARPEGGIO = [1, 2, 3, 4, 3, 2, 4, 3];

export function demoSong(sampleRate: number): DemoSong {
  const beat = (sampleRate * 60) / BEATS_PER_MINUTE;
  const note = (key: number, start: number, beats: number, velocity: number): TimedEvent[] =>
    noteEvents(key, Math.round(start * beat), Math.round((start + beats) * beat), velocity);

  const verse = BARS.flatMap((keys, bar) => [
    ...note(keys[0], bar * 4, 3.9, 96),
    ...ARPEGGIO.flatMap((index, step) => note(keys[index], bar * 4 + step / 2, 0.9, step % 2 ? 72 : 104)),
  ]);
  const end = BARS.length * 4;
  const lastChord = BARS[0].flatMap((key, index) => note(key, end + index / 12, 3, 92));
  return { frames: Math.round((end + 3.5) * beat + RING_OUT_SECONDS * sampleRate), events: [...verse, ...lastChord] };
}

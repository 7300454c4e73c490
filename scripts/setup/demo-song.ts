// The piece that `npm start` renders: twenty-one bars in D major for ten of the built-in presets, an instance each.
import { noteEvents, play, type PlayOptions } from '../../harness/plugin/plugin';
import { createEngine, engineModule } from '../../lib/engine/node';
import type { Stereo } from '../../lib/engine/render';
import { builtInPresets, loadPreset } from '../../lib/preset';

/** Times are in beats. */
type Note = readonly [start: number, length: number, key: number, velocity: number];

interface Chord {
  bass: number;
  keys: readonly number[];
}

const BEATS_PER_MINUTE = 112;
const BEATS_PER_BAR = 4;
const RING_OUT_SECONDS = 7;

const G_MAJOR_9 = { bass: 43, keys: [59, 62, 66, 69] };
const D_OVER_F_SHARP = { bass: 42, keys: [57, 62, 64, 69] };
const E_MINOR_9 = { bass: 40, keys: [55, 59, 62, 66] };
const A_SUSPENDED = { bass: 45, keys: [55, 59, 62, 64] };
const B_MINOR_9 = { bass: 47, keys: [57, 61, 62, 66] };
const D_MAJOR_9 = { bass: 38, keys: [57, 61, 64, 66] };
const OPENING = [G_MAJOR_9, D_OVER_F_SHARP, E_MINOR_9, A_SUSPENDED];
const ANSWER = [B_MINOR_9, G_MAJOR_9, E_MINOR_9, A_SUSPENDED];
const BARS: readonly Chord[] = [...OPENING, ...OPENING, ...ANSWER, ...OPENING, ...ANSWER, D_MAJOR_9];
const VERSE = 4;
const CHORUS = 12;
const LAST_BAR = BARS.length - 1;

/** Plays a figure, timed from the start of its bar, in each bar from `first` up to but not including `end`. */
function inBars(first: number, end: number, figure: (chord: Chord) => Note[]): Note[] {
  return BARS.slice(first, end).flatMap((chord, i) =>
    figure(chord).map(([start, ...rest]): Note => [(first + i) * BEATS_PER_BAR + start, ...rest]));
}

function chordAt(start: number, length: number, keys: readonly number[], velocity: number, roll = 0): Note[] {
  return keys.map((key, i) => [start + i * roll, length - i * roll, key, velocity]);
}

/** From "key:beats" words, with "-" for a rest. */
function melody(firstBar: number, velocity: number, words: string): Note[] {
  let beat = firstBar * BEATS_PER_BAR;
  return words.split(/\s+/).flatMap((word): Note[] => {
    const [key, length] = word.split(':').map(Number);
    beat += length;
    // Longer notes are leaned on.
    return Number.isNaN(key) ? [] : [[beat - length, length * 0.95, key, velocity + Math.min(length, 2) * 6]];
  });
}

const TRACKS: Record<string, Note[]> = {
  'Studio Tines': [
    ...inBars(0, VERSE, ({ bass, keys }) => [
      [0, 3.9, bass, 92], ...chordAt(0, 2.4, keys, 84, 0.04),
      [2.5, 1.4, keys[1] + 12, 100], [3, 0.9, keys[3], 76], [3.5, 0.45, keys[2], 88],
    ]),
    ...inBars(VERSE, LAST_BAR, ({ keys }) => [...chordAt(0, 2.4, keys, 70, 0.03), ...chordAt(2.5, 1.4, keys, 58)]),
    ...inBars(LAST_BAR, BARS.length, ({ bass, keys }) => chordAt(0, 6, [bass + 12, ...keys], 84, 0.08)),
  ],
  'Session Bass': [
    ...inBars(VERSE, CHORUS, ({ bass }) => [[0, 1.4, bass, 100], [1.5, 1.9, bass, 86], [3.5, 0.4, bass + 12, 80]]),
    ...inBars(CHORUS, LAST_BAR, ({ bass }) => [
      [0, 0.7, bass, 112], [0.75, 0.2, bass, 90], [1.5, 0.3, bass + 12, 116],
      [2, 0.9, bass, 102], [3.25, 0.2, bass, 92], [3.5, 0.3, bass + 12, 118],
    ]),
    ...inBars(LAST_BAR, BARS.length, ({ bass }) => [[0, 6, bass, 102]]),
  ],
  'Canyon Flute': melody(VERSE, 106, `-:1 74:0.5 76:0.5 78:1.5 81:0.5 76:3 74:1 -:0.5 71:0.5 74:0.5 76:0.5 78:1 79:1 76:3.5 -:0.5
    -:1 78:0.5 81:0.5 85:1.5 86:0.5 83:2 81:1 78:1 79:1.5 78:0.5 76:1 74:1 76:3.5`),
  'Tiled Patio': inBars(VERSE, CHORUS, ({ keys }) =>
    [0, 2, 1, 0, 2, 1].map((index, i) => [0.5 + i / 2, 0.9, keys[index] - (keys[index] > 64 ? 12 : 0), i % 3 ? 76 : 90])),
  'Scoring Stage': inBars(VERSE + 4, LAST_BAR, ({ keys }) => chordAt(0, 3.9, [keys[0], keys[2], keys[3] + 12], 84)),
  'Rain on Wood': inBars(CHORUS, LAST_BAR, ({ keys }) => [[0, 0.4, keys[3] + 12, 122], [0.5, 0.4, keys[1] + 12, 112]]),
  'Session Horns': inBars(CHORUS, LAST_BAR, ({ keys }) =>
    [...chordAt(1.5, 0.3, keys.slice(1), 104), ...chordAt(3, 0.6, keys.slice(1), 96)]),
  'Pulse Runner': melody(CHORUS, 100, `78:1.5 81:0.5 83:1 81:0.5 78:0.5 81:1.5 76:0.5 74:2
    71:0.5 74:0.5 78:1 79:0.5 78:0.5 74:1 76:3 -:1 78:1.5 81:0.5 85:1 86:1 83:1.5 81:0.5 78:2
    79:1 83:1 81:1 79:0.5 78:0.5 76:2 74:1 76:1 74:4`),
  'Stone Choir': inBars(LAST_BAR, BARS.length, ({ keys }) => chordAt(0, 6, [50, ...keys], 62)),
  'Star Chart': melody(LAST_BAR, 98, '-:1 69:0.5 74:0.5 76:0.5 78:0.5 81:3'),
};

/** The mix. Tracks of chords come down, and the bass and the tunes go up. */
const VOLUMES_DB: Record<string, number> = {
  'Studio Tines': 3, 'Session Bass': 7, 'Canyon Flute': 5, 'Tiled Patio': 3, 'Scoring Stage': -2,
  'Rain on Wood': 1, 'Session Horns': 0, 'Pulse Runner': 5, 'Stone Choir': 0, 'Star Chart': 4,
};

/** `setUp` says which plugin plays it, and how. */
export function playDemo(sampleRate: number, setUp: Partial<PlayOptions> = {}): Stereo {
  const frameAt = (beat: number): number => Math.round((beat * sampleRate * 60) / BEATS_PER_MINUTE);
  const frames = frameAt((BARS.length + 0.5) * BEATS_PER_BAR) + RING_OUT_SECONDS * sampleRate;
  const mix = { left: new Float32Array(frames), right: new Float32Array(frames) };
  const engine = createEngine();
  for (const [name, notes] of Object.entries(TRACKS)) {
    const preset = builtInPresets(engineModule).find(({ info }) => info.name === name);
    if (!preset) throw new Error(`There is no preset ${name}.`);
    loadPreset(engine, preset);
    engine.setParam('volume', VOLUMES_DB[name]);
    const played = notes.flatMap(([start, length, key, velocity]) =>
      noteEvents(key, frameAt(start), frameAt(start + length), Math.round(velocity)));
    const events = [{ tempo: BEATS_PER_MINUTE }, ...played.flatMap((event) => ('midi' in event ? [event] : []))];
    const take = play({ ...setUp, sampleRate, state: engine.saveState(), frames, events });
    for (const side of ['left', 'right'] as const) take[side].forEach((sample, at) => (mix[side][at] += sample));
  }
  return mix;
}

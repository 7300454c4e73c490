// Compares a whole recorded note with the engine's, by their spectrograms.
import { masterTuneHz } from '../../dsp/laws/units';
import type { Engine } from '../engine/engine';
import { InputError } from '../input-error';
import { noiseBands, NoteSearch, renderedDb, type Given } from './note-search';
import { mean, quantile } from './numbers';
import type { Chart, Picture } from './plot';
import { meanSquare, resampled, secondsOf, slice, type Signal } from './signal';
import {
  BAND_COUNT,
  bandPowers,
  BINS_PER_BAND,
  COMPARED_DB,
  FIRST_BIN,
  FLOOR_DB,
  HOP_FRAMES,
  SPECTROGRAM_RATE,
  spectrogramDb,
  spectrogramErrorDb,
  WINDOW_FRAMES,
} from './spectrogram';
import { findNote, type Comparison } from './take';

export interface NoteOptions extends Given {
  /** How much to compare, from the key-on. By default, all. */
  seconds?: number;
  limitDb: number;
}

export interface NoteComparison extends Comparison {
  /** Null for what makes no difference to this note. Times count from the start of the recording. */
  found: {
    key: number;
    velocity: number | null;
    keyOnSeconds: number;
    keyOffSeconds: number | null;
    tuningHz: number;
    seconds: number;
    errorDb: number;
  };
}

export const NOTE_LIMIT_DB = 3;
/** A slow attack starts well before it is heard. */
const [LEAD_SECONDS, TAIL_SECONDS] = [1, 0.15];
const LONGEST_SECONDS = 20;
const DIFFERENCE_DB = 12;

function chartsOf(recorded: Float64Array, rendered: Float64Array): Chart[] {
  const [recordedPeak, renderedPeak] = [recorded, rendered].map((cells) => quantile(cells, 1));
  const isCompared = (cell: number): boolean =>
    recorded[cell] > recordedPeak + COMPARED_DB || rendered[cell] > renderedPeak + COMPARED_DB;
  const differences = rendered.map((db, cell) => db - recorded[cell]);
  const offset = mean(Array.from(differences.filter((_, cell) => isCompared(cell))));
  const start = (WINDOW_FRAMES - HOP_FRAMES) / 2 / SPECTROGRAM_RATE;
  const hz = (band: number): number => ((FIRST_BIN - 0.5 + band * BINS_PER_BAND) * SPECTROGRAM_RATE) / WINDOW_FRAMES;
  const chart = (title: string, values: Float64Array, range: Picture['range']): Chart => ({
    title,
    x: {
      label: 'Time from the key-on (s)',
      range: [start, start + ((values.length / BAND_COUNT) * HOP_FRAMES) / SPECTROGRAM_RATE],
    },
    y: { label: 'Frequency (Hz)', range: [hz(0), hz(BAND_COUNT)] },
    series: [],
    picture: { rows: BAND_COUNT, values, range },
  });
  const shown = differences.map((db, cell) => (isCompared(cell) ? db - offset : 0));
  return [
    chart(
      'Recording',
      recorded.map((db) => db - recordedPeak),
      [FLOOR_DB, 0],
    ),
    chart(
      'Foldline',
      rendered.map((db) => db - renderedPeak),
      [FLOOR_DB, 0],
    ),
    chart('Difference (red where Foldline is louder)', shown, [-DIFFERENCE_DB, DIFFERENCE_DB]),
  ];
}

/** The engine runs at `SPECTROGRAM_RATE`. */
export function compareNote(whole: Signal, engine: Engine, options: NoteOptions): NoteComparison {
  const span = findNote(whole, -FLOOR_DB);
  const start = Math.max(0, span.from - LEAD_SECONDS);
  const end = Math.min(span.to + TAIL_SECONDS, span.from + Math.max(LONGEST_SECONDS, options.seconds ?? 0));
  const recording = resampled(slice(whole, { from: start, to: end }), SPECTROGRAM_RATE);
  const noise = noiseBands(slice(recording, { from: 0, to: span.from - start }));
  const search = new NoteSearch(recording, noise, engine, options);
  const playing = search.find();
  const { key, keyOn, keyOff } = playing;
  const seconds = Math.min(options.seconds ?? Infinity, secondsOf(recording) - keyOn);
  const [theirs, ours] = [recording, search.render(playing, secondsOf(recording))].map((signal) =>
    slice(signal, { from: keyOn, to: keyOn + seconds }),
  );
  if (theirs.samples.length < WINDOW_FRAMES) throw new InputError('The note is too short to compare.');
  if (meanSquare(ours) === 0) throw new InputError('The voice is silent, so there is nothing to compare it with.');
  const powers = bandPowers(theirs.samples);
  const [recorded, rendered] = [spectrogramDb(powers), renderedDb(bandPowers(ours.samples), powers, noise)];
  const errorDb = spectrogramErrorDb(recorded, rendered);
  const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
  const found = {
    key,
    velocity: options.velocity ?? (search.shows(playing, { velocity: 1 }, { velocity: 127 }) ? playing.velocity : null),
    keyOnSeconds: rounded(start + keyOn, 3),
    keyOffSeconds: search.shows(playing, { keyOff: Infinity }) ? rounded(start + keyOff, 3) : null,
    tuningHz: rounded(masterTuneHz(playing.tune), 1),
    seconds: rounded(seconds, 3),
    errorDb: rounded(errorDb, 2),
  };
  const held = `at ${(start + keyOff).toFixed(3)} s, after ${(keyOff - keyOn).toFixed(3)} s`;
  return {
    found,
    figures: [
      ['Key', `${key}, with A4 at about ${found.tuningHz} Hz`],
      ['Velocity', `${found.velocity ?? 'does not show in this note'}`],
      ['Key-on', `at ${found.keyOnSeconds.toFixed(3)} s`],
      ['Key-off', found.keyOffSeconds === null ? 'does not show in this note' : held],
      ['Error', `${errorDb.toFixed(2)} dB over ${seconds.toFixed(2)} s (limit ${options.limitDb} dB)`],
    ],
    charts: chartsOf(recorded, rendered),
    fault:
      errorDb <= options.limitDb
        ? undefined
        : `the spectrograms differ by ${errorDb.toFixed(1)} dB at best, and the limit is ${options.limitDb} dB`,
  };
}

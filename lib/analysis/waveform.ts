// Compares the steady sound of a recorded note with the engine's. docs/development/fidelity.md describes the method.
import { DC_BLOCKER_HZ } from '../../dsp/laws/fixed';
import type { Engine } from '../engine/engine';
import {
  align,
  beforeCoupling,
  delayed,
  fitCoupling,
  harmonicCount,
  harmonicsOf,
  startValue,
  totalPower,
} from './harmonics';
import { cheapest, indices, mean, sum } from './numbers';
import { findPitch } from './pitch';
import type { Chart, Series } from './plot';
import {
  meanSquare,
  phasor,
  powerDb,
  powerSpectrum,
  secondsOf,
  slice,
  squared,
  type Complex,
  type Signal,
} from './signal';
import {
  describePitch,
  findKey,
  findNote,
  partOfNote,
  PITCHED,
  pitchFault,
  renderPart,
  steadyPart,
  type Comparison,
  type NoteChoice,
} from './take';

export interface WaveformOptions extends NoteChoice {
  /** The highest error that passes. */
  limitDb: number;
  /** The corners of the recording's high-pass sections. They are fitted if left out. */
  couplingHz?: number[];
}

export interface WaveformComparison extends Comparison {
  /** For a tone, what is left of the recording. For a noise, the RMS difference of the octave bands. */
  errorDb: number;
  isTone: boolean;
}

export const DEFAULT_LIMIT_DB = -40;
/** Two seconds of noise differ from another two by a third of this. */
const BAND_LIMIT_DB = 1.5;
/** Periodicities. */
const [STEADY_TONE, EXACT_TONE] = [0.95, 0.99999];
const START_DOUBT_SECONDS = 0.015;
const HIGHEST_LIMIT_DB = -28;
const NOTE_RANGE_DB = 20;
const CYCLE_POINTS = 720;
const LOWEST_DB = -100;
/** Weaker bands hold the recorder's hiss and hum. */
const LOWEST_BAND_DB = -36;
const STRETCH_SECONDS = 0.025;
const BAND_EDGES_HZ = [32, 125, 250, 500, 1000, 2000, 4000, 8000, 12_000, 16_000];

function toneCharts(hz: number, recorded: Complex[], rendered: Complex[]): Chart[] {
  const difference = recorded.map(([real, imaginary], i): Complex => [
    real - rendered[i][0],
    imaginary - rendered[i][1],
  ]);
  const cycle = (values: Complex[], start: number): number[] =>
    indices(CYCLE_POINTS + 1).map((i) => startValue(delayed(values, -(start + i) / CYCLE_POINTS)));
  const unmoved = cycle(rendered, 0);
  const peak = Math.max(...unmoved.map(Math.abs));
  const start = cheapest(indices(CYCLE_POINTS), (i) => -Math.abs(unmoved[i + 1] - unmoved[i])) - CYCLE_POINTS / 4;
  const wave = (values: Complex[]): Series['points'] =>
    cycle(values, start).map((value, i) => [(1000 * i) / CYCLE_POINTS / hz, value / peak]);
  const spectrum = (values: Complex[]): Series['points'] =>
    values
      .map((value, i) => [(i + 1) * hz, powerDb(squared(value) / totalPower(recorded))] as const)
      .filter(([, db]) => db > LOWEST_DB);
  return [
    {
      title: 'One cycle, with the coupling undone',
      x: { label: 'Time (ms)', range: [0, 1000 / hz] },
      y: { label: 'Amplitude (share of the peak)' },
      series: [
        { name: 'Recording', points: wave(recorded) },
        { name: 'Foldline', points: wave(rendered), style: 'dashed' },
        { name: 'Difference', points: wave(difference) },
      ],
    },
    {
      title: 'Harmonics',
      x: { label: 'Frequency (Hz)', isLog: true },
      y: { label: 'Level (dB below the whole)', range: [LOWEST_DB, 5] },
      series: [
        { name: 'Recording', points: spectrum(recorded), style: 'dots' },
        { name: 'Foldline', points: spectrum(rendered), style: 'rings' },
      ],
    },
  ];
}

/** How much a voice whose tone moves differs from itself, when a note's start is only known roughly. */
function ownMotionDb(render: Signal, hz: number, count: number): number {
  const [early, late] = [0, START_DOUBT_SECONDS].map((from) =>
    harmonicsOf(slice(render, { from, to: from + secondsOf(render) - START_DOUBT_SECONDS }), hz, count),
  );
  return align(early.values, late.values).errorDb;
}

function compareTones(
  signals: Signal[],
  [recordedHz, renderedHz]: number[],
  options: WaveformOptions,
): WaveformComparison {
  const count = harmonicCount(recordedHz, signals[0].rate);
  const coupled = harmonicsOf(signals[0], recordedHz, count);
  const rendered = beforeCoupling(harmonicsOf(signals[1], renderedHz, count), [DC_BLOCKER_HZ]);
  const couplingHz = options.couplingHz ?? fitCoupling(coupled, rendered);
  const recorded = beforeCoupling(coupled, couplingHz);
  const { errorDb, aligned } = align(recorded, rendered);
  const noiseDb = powerDb(
    totalPower(indices(count).map((i) => phasor(signals[0], (i + 1.5) * recordedHz))) / totalPower(recorded),
  );
  const sizes = (values: Complex[]): Complex[] => values.map((value) => [Math.sqrt(squared(value)), 0]);
  const levelsDb = align(sizes(recorded), sizes(rendered)).errorDb;
  const corners = couplingHz.map((hz) => hz.toFixed(2)).join(' and ');
  const motionDb = errorDb > options.limitDb ? ownMotionDb(signals[1], renderedHz, count) : -Infinity;
  const limitDb = Math.max(options.limitDb, Math.min(Math.round(motionDb), HIGHEST_LIMIT_DB));
  const limit = `${limitDb} dB${limitDb > options.limitDb ? ", as the voice's tone moves" : ''}`;
  let hint = '';
  if (levelsDb <= limitDb) hint = ', though their levels agree: a filter may have turned the phases';
  if (noiseDb > errorDb - 3) hint = ', but that is no more than the noise of the recording';
  return {
    errorDb,
    isTone: true,
    figures: [
      [
        'Coupling',
        couplingHz.length > 0 ? `high-pass at ${corners} Hz${options.couplingHz ? '' : ' (fitted)'}` : 'none shows',
      ],
      ['Error', `${errorDb.toFixed(1)} dB over ${count} harmonics (limit ${limit})`],
      ['Levels alone', `${levelsDb.toFixed(1)} dB`],
      ['Noise', `${noiseDb.toFixed(1)} dB`],
    ],
    charts: toneCharts(recordedHz, recorded, aligned),
    fault:
      errorDb <= limitDb
        ? undefined
        : `the waves differ by ${errorDb.toFixed(1)} dB, and the limit is ${limitDb} dB${hint}`,
  };
}

/** For noise and for beating modules, which have no cycle. The recording's bands move by its `pitchRatio`. */
function compareBands(signals: Signal[], pitchRatio: number): WaveformComparison {
  const edges = BAND_EDGES_HZ.filter((hz) => hz < 0.46 * signals[0].rate);
  const [recorded, rendered] = signals.map(powerSpectrum).map(({ powers, binHz }, side) => {
    const bins = edges.map((hz) => Math.round((hz * (side === 0 ? pitchRatio : 1)) / binHz));
    const bandPowers = bins.slice(1).map((top, band) => powers.subarray(bins[band], top).reduce((a, b) => a + b, 0));
    return bandPowers.map((power) => Math.max(LOWEST_BAND_DB, powerDb(power / sum(bandPowers))));
  });
  const heard = indices(recorded.length).filter((band) => Math.max(recorded[band], rendered[band]) > LOWEST_BAND_DB);
  const errorDb = Math.sqrt(mean(heard.map((band) => (recorded[band] - rendered[band]) ** 2)));
  const bands = (levels: number[]): Series['points'] =>
    levels.flatMap((db, band) => [band, band + 1].map((edge) => [edges[edge], db] as const));
  const wave = (signal: Signal): Series['points'] => {
    const rms = Math.sqrt(meanSquare(signal));
    return Array.from(slice(signal, { from: 0, to: STRETCH_SECONDS }).samples, (sample, i) => [
      (1000 * i) / signal.rate,
      sample / rms,
    ]);
  };
  return {
    errorDb,
    isTone: false,
    figures: [
      ['Error', `${errorDb.toFixed(2)} dB RMS over ${heard.length} bands (limit ${BAND_LIMIT_DB} dB)`],
      ['Method', 'band levels, since the voice has no steady cycle'],
    ],
    charts: [
      {
        title: 'A stretch of each, not aligned',
        x: { label: 'Time (ms)' },
        y: { label: 'Amplitude (times the RMS)' },
        series: [
          { name: 'Recording', points: wave(signals[0]) },
          { name: 'Foldline', points: wave(signals[1]) },
        ],
      },
      {
        title: 'Spectrum',
        x: { label: 'Frequency (Hz)', isLog: true },
        y: { label: 'Band level (dB below the whole)' },
        series: [
          { name: 'Recording', points: bands(recorded) },
          { name: 'Foldline', points: bands(rendered), style: 'dashed' },
        ],
      },
    ],
    fault:
      errorDb <= BAND_LIMIT_DB
        ? undefined
        : `the spectra differ by ${errorDb.toFixed(1)} dB, and the limit is ${BAND_LIMIT_DB} dB`,
  };
}

export function compareWaveform(recording: Signal, engine: Engine, options: WaveformOptions): WaveformComparison {
  const note = findNote(recording, NOTE_RANGE_DB);
  const part = steadyPart(note);
  const steady = partOfNote(recording, note, part);
  const recorded = findPitch(steady);
  const found = findKey(engine, options, recorded, part);
  const render = renderPart(engine, { key: found.key, velocity: options.velocity }, part);
  const rendered = findPitch(render);
  const isInTune = rendered.periodicity > PITCHED && Math.abs(Math.log2(recorded.hz / rendered.hz)) < 1 / 6;
  const bands = compareBands([steady, render], isInTune ? recorded.hz / rendered.hz : 1);
  const isTone = rendered.periodicity >= STEADY_TONE;
  const comparison = isTone ? compareTones([steady, render], [recorded.hz, rendered.hz], options) : bands;
  // A detuned module lies between the harmonics, where only the bands show it.
  const bandFault = rendered.periodicity < EXACT_TONE ? bands.fault : undefined;
  const lacksPitch =
    comparison.isTone && recorded.periodicity <= PITCHED
      ? 'the voice has a steady pitch, and the recording has none'
      : undefined;
  const isSilent = meanSquare(render) === 0 ? 'the voice is silent' : undefined;
  return {
    ...comparison,
    figures: [
      ['Note', `${note.from.toFixed(2)} to ${note.to.toFixed(2)} s`],
      ['Pitch', describePitch(recorded, rendered, found)],
      ...comparison.figures,
    ],
    fault: isSilent ?? lacksPitch ?? pitchFault(recorded, rendered, found.isFixed) ?? comparison.fault ?? bandFault,
  };
}

// Measures aliasing, for the tests and for the benchmark.
import FFT from 'fft.js';
import { Quality } from '../dsp/protocol';
import { createEngine } from '../lib/engine/node';
import { renderEvents } from '../lib/engine/render';
import { paramCatalog, play } from './plugin/plugin';
import { seeded } from './seeded';

const SIZE = 32768;
const LOWEST_HZ = 20;
const HIGHEST_HZ = 18000;
/** Albrecht's seven-term window: its side lobes lie under -160 dB, and its main lobe reaches seven bins each way. */
const WINDOW = [
  0.27105140069342, -0.43329793923448, 0.21812299954311, -0.06592544638803, 0.01081174209837, -0.00077658482522,
  0.00001388721735,
];
const LOBE_BINS = 8;
const WAVES = ['SINE', 'SAW1', 'SAW2', 'SAW3', 'SAW4', 'SAW5'];

export interface AliasCase {
  name: string;
  key: number;
  limitDb: number;
  /** Of voice 1, without the prefix, over an initialised voice. */
  fields: Record<string, number>;
}

export function phaseLine(shaper: string, exciter: string, depth: number): Record<string, number> {
  return {
    'lineA.mode': 2,
    'm1.wave': WAVES.indexOf(exciter),
    'm1.depth': depth,
    'm2.on': 1,
    'm2.wave': WAVES.indexOf(shaper),
  };
}

/** An oscillator into one to four shapers in a row. `depths` has the ENV DEPTH of each module but the last. */
export function cascade(waves: readonly string[], depths: readonly number[]): Record<string, number> {
  const fields = phaseLine(waves[1], waves[0], depths[0]);
  for (let line = 1; line < depths.length; line++) {
    fields[`m${2 * line}.depth`] = depths[line];
    fields[`line${'ABCD'[line]}.externalPhase`] = 1;
    fields[`m${2 * line + 2}.on`] = 1;
    fields[`m${2 * line + 2}.wave`] = WAVES.indexOf(waves[line + 1]);
  }
  return fields;
}

/** The same on every run: any waveform into saw shapers, at any depths, from key 36 to 96. */
function randomCascades(shapers: number): Omit<AliasCase, 'limitDb'>[] {
  const dice = seeded(shapers);
  return Array.from({ length: 60 }, () => {
    const waves = [WAVES[dice(6)], ...Array.from({ length: shapers }, () => WAVES[1 + dice(5)])];
    const depths = Array.from({ length: shapers }, () => dice(100));
    const name = waves.map((wave, index) => (index < shapers ? `${wave} at ${depths[index]}` : wave)).join(' into ');
    return { name, key: 36 + dice(61), fields: cascade(waves, depths) };
  });
}

export const CASCADE_LIMIT_DB = -65;
export const CASCADE_LENGTHS = [1, 2, 3, 4];

/** The exciter falls as slowly as it can, which keeps a strand from being played as a table. */
export const DRIFTING = { 'm1.env.rate2': 0, 'm1.env.level2': 0, 'm1.env.sustain': 2 };

export const ALIAS_CASES: AliasCase[] = [
  { name: 'SAW5 alone', key: 96, limitDb: -85, fields: { 'm1.wave': 5 } },
  { name: 'SINE(SINE), 99', key: 96, limitDb: -90, fields: phaseLine('SINE', 'SINE', 99) },
  { name: 'SINE(SAW5), 99', key: 72, limitDb: -70, fields: phaseLine('SINE', 'SAW5', 99) },
  { name: 'SAW5(SINE), 99', key: 72, limitDb: -70, fields: phaseLine('SAW5', 'SINE', 99) },
  { name: 'SAW3(SAW3), 59', key: 72, limitDb: -70, fields: phaseLine('SAW3', 'SAW3', 59) },
  { name: 'SAW5(SAW5), 99', key: 72, limitDb: -65, fields: phaseLine('SAW5', 'SAW5', 99) },
  { name: 'SAW5(SINE), 99', key: 96, limitDb: -65, fields: phaseLine('SAW5', 'SINE', 99) },
  {
    name: 'SAW3 at 39 into SAW3 at 49 into SAW1',
    key: 84,
    limitDb: -65,
    fields: cascade(['SAW3', 'SAW3', 'SAW1'], [39, 49]),
  },
];

export function powerSpectrum(samples: ArrayLike<number>, weight: (index: number) => number = () => 1): Float64Array {
  const fft = new FFT(samples.length);
  const bins = fft.createComplexArray();
  fft.realTransform(
    bins,
    Array.from(samples, (sample, index) => sample * weight(index)),
  );
  return Float64Array.from({ length: samples.length / 2 }, (_, bin) => bins[2 * bin] ** 2 + bins[2 * bin + 1] ** 2);
}

function windowAt(index: number): number {
  return WINDOW.reduce((sum, term, order) => sum + term * Math.cos((2 * Math.PI * order * index) / SIZE), 0);
}

export function powerDb(powerRatio: number): number {
  return 10 * Math.log10(powerRatio);
}

/** At the master tune of 442 Hz, which `voiceParams` sets. */
export function tunedKeyHz(key: number): number {
  return 442 * 2 ** ((key - 69) / 12);
}

export function voiceParams(fields: Record<string, number>, quality = Quality.Normal): Record<string, number> {
  const initial = paramCatalog()
    .params.filter(({ key }) => key.startsWith('voice1.'))
    .map(({ key, initialValue: value }) => [key, value]);
  const own = Object.entries(fields).map(([key, value]) => [`voice1.${key}`, value]);
  return Object.fromEntries([...initial, ...own, ['settings.tune', 0], ['settings.quality', quality]]);
}

/** Plays a steady note in the built plugin: the power on each harmonic (index 0 is unused), and that between them. */
export function harmonicPowers(
  params: Record<string, number>,
  key: number,
  sampleRate = 48000,
): { harmonics: number[]; aliasDb: number } {
  const settled = sampleRate / 2;
  const { left } = play({ params, sampleRate, frames: settled + SIZE, events: [{ midi: [0x90, key, 100] }] });
  const binHz = sampleRate / SIZE;
  const harmonics: number[] = [];
  let between = 0;
  powerSpectrum(left.subarray(settled), windowAt).forEach((power, bin) => {
    if (bin * binHz < LOWEST_HZ || bin * binHz > HIGHEST_HZ) return;
    const harmonic = Math.round((bin * binHz) / tunedKeyHz(key));
    if (harmonic > 0 && Math.abs(bin - (harmonic * tunedKeyHz(key)) / binHz) <= LOBE_BINS)
      harmonics[harmonic] = (harmonics[harmonic] ?? 0) + power;
    else between += power;
  });
  return { harmonics, aliasDb: powerDb(between / harmonics.reduce((sum, power) => sum + power, 0)) };
}

/** The aliases of 60 random cascades, worst last. */
export function cascadeAliases(shapers: number, quality = Quality.Normal): { name: string; aliasDb: number }[] {
  return randomCascades(shapers)
    .map(({ name, key, fields }) => ({
      name: `${name}, key ${key}`,
      aliasDb: harmonicPowers(voiceParams(fields, quality), key).aliasDb,
    }))
    .sort((a, b) => a.aliasDb - b.aliasDb);
}

function audiblePower(samples: Float32Array): number {
  return powerSpectrum(samples)
    .subarray(Math.ceil((LOWEST_HZ * SIZE) / 48000), (HIGHEST_HZ * SIZE) / 48000)
    .reduce((sum, power) => sum + power);
}

export interface VoiceDifference {
  name: string;
  key: number;
  differenceDb: number;
}

/** 32 times the rate, with the rough stretches refined. Without that the deepest voices alias even there. */
export const REFINED_32X = 1024;

/**
 * For each voice of a bank at four keys, worst last: the first 0.68 s from the built plugin less the same from the
 * engine at `factor` times the rate, as audible power over the reference's.
 */
export function differencesFromReference(
  bank: Uint8Array,
  quality = Quality.Normal,
  factor = REFINED_32X,
): VoiceDifference[] {
  const engine = createEngine();
  engine.sysex(bank);
  engine.exports.setFixedOversampling(factor);
  const differences: VoiceDifference[] = [];
  for (let program = 0; program < 64; program++) {
    engine.midi([0xc0, program]);
    engine.setParam('settings.quality', quality);
    const state = engine.saveState();
    engine.setParam('settings.quality', Quality.High);
    for (const key of [48, 60, 72, 84]) {
      const events = [{ frame: 0, midi: [0x90, key, 100] }];
      engine.exports.reset();
      const reference = renderEvents(engine, events, { frames: SIZE }).left;
      const difference = play({ state, frames: SIZE, events }).left.map((sample, frame) => sample - reference[frame]);
      differences.push({
        name: engine.formatParam('part1.voice'),
        key,
        differenceDb: powerDb(audiblePower(difference) / audiblePower(reference)),
      });
    }
  }
  return differences.sort((a, b) => a.differenceDb - b.differenceDb);
}

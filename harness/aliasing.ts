// Measures aliasing, for the tests and for the benchmark.
import FFT from 'fft.js';
import { Quality } from '../dsp/protocol';
import { createEngine } from '../lib/engine/node';
import { renderEvents } from '../lib/engine/render';
import { paramCatalog, play } from './plugin/plugin';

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

export const ALIAS_CASES: AliasCase[] = [
  { name: 'SAW5 alone', key: 96, limitDb: -85, fields: { 'm1.wave': 5 } },
  { name: 'SINE(SINE), 99', key: 96, limitDb: -90, fields: phaseLine('SINE', 'SINE', 99) },
  { name: 'SINE(SAW5), 99', key: 72, limitDb: -70, fields: phaseLine('SINE', 'SAW5', 99) },
  { name: 'SAW5(SINE), 99', key: 72, limitDb: -60, fields: phaseLine('SAW5', 'SINE', 99) },
  { name: 'SAW3(SAW3), 59', key: 72, limitDb: -70, fields: phaseLine('SAW3', 'SAW3', 59) },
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

/**
 * For each voice of a bank at four keys, worst last: the first 0.68 s from the built plugin less the same from the
 * engine at 32 times the rate, as audible power over the reference's.
 */
export function differencesFromReference(bank: Uint8Array, quality = Quality.Normal): VoiceDifference[] {
  const engine = createEngine();
  engine.sysex(bank);
  engine.setParam('settings.quality', quality);
  engine.exports.setFixedOversampling(32);
  const differences: VoiceDifference[] = [];
  for (let program = 0; program < 64; program++) {
    engine.midi([0xc0, program]);
    const state = engine.saveState();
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

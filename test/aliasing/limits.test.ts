import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import {
  ALIAS_CASES,
  CASCADE_LENGTHS,
  CASCADE_LIMIT_DB,
  cascadeAliases,
  powerDb,
  differencesFromReference,
  DRIFTING,
  harmonicPowers,
  tunedKeyHz,
  phaseLine,
  powerSpectrum,
  voiceParams,
} from '../../harness/aliasing';
import { FACTORY_BANK, needs } from '../../harness/paths';
import { EDGE_SHARES, shaperRadians, waveAt } from '../support/vz-laws';

const EDGES = Object.values(EDGE_SHARES);

/** The harmonics of one cycle, sampled 65,536 times. */
function idealHarmonics({ fields, key }) {
  const edge = Math.min(0.5, Math.max(EDGES[fields['m1.wave']], tunedKeyHz(key) / 10000));
  const cycle = Array.from({ length: 65536 }, (_, index) => {
    let value = waveAt(edge, index / 65536);
    for (let shaper = 2; fields[`m${shaper}.on`]; shaper += 2) {
      const radians = shaperRadians(fields[`m${Math.max(shaper - 2, 1)}.depth`]);
      value = waveAt(EDGES[fields[`m${shaper}.wave`]], (value * radians) / (2 * Math.PI));
    }
    return value;
  });
  return powerSpectrum(cycle);
}

for (const each of ALIAS_CASES) {
  test(`${each.name} at key ${each.key} has aliases under ${each.limitDb} dB and all its harmonics`, () => {
    const { harmonics, aliasDb } = harmonicPowers(voiceParams(each.fields), each.key);
    console.info(`${aliasDb.toFixed(1)} dB`);
    assert(aliasDb <= each.limitDb, `${aliasDb} dB`);
    const drifting = harmonicPowers(voiceParams({ ...each.fields, ...DRIFTING }), each.key).aliasDb;
    assert(drifting <= each.limitDb, `${drifting} dB while it drifts`);

    const ideal = idealHarmonics(each);
    const strongest = harmonics.indexOf(harmonics.reduce((a, b) => Math.max(a, b)));
    let compared = 0;
    for (let harmonic = 1; harmonic * tunedKeyHz(each.key) <= 16000; harmonic++) {
      const expectedDb = powerDb(ideal[harmonic] / ideal[strongest]);
      // Even harmonics of a symmetrical wave are not there at all.
      if (expectedDb < -70) continue;
      const errorDb = powerDb(harmonics[harmonic] / harmonics[strongest]) - expectedDb;
      assert(Math.abs(errorDb) <= 0.5, `harmonic ${harmonic} is off by ${errorDb} dB`);
      compared++;
    }
    assert(compared >= 4);
  });
}

for (const shapers of CASCADE_LENGTHS) {
  test(`random cascades, ${shapers} saw shapers deep, have aliases under ${CASCADE_LIMIT_DB} dB`, () => {
    const { name, aliasDb } = cascadeAliases(shapers).at(-1);
    assert(aliasDb <= CASCADE_LIMIT_DB, `${name} has ${aliasDb} dB`);
  });
}

test('a refined strand is as clean through a ring, with true phase modulation, panned, and at 44.1 kHz', () => {
  const sharp = { ...phaseLine('SAW5', 'SINE', 99), ...DRIFTING };
  for (const [params, sampleRate] of [
    [voiceParams({ ...sharp, 'lineB.mode': 1, 'm3.on': 1, ...fed('B', 4, 0), 'm2.depth': 20 }), 48000],
    [{ ...voiceParams(sharp), 'settings.phaseModulation': 1 }, 48000],
    [{ ...voiceParams(sharp), 'stereo.part1.pan': -40 }, 48000],
    [voiceParams(sharp), 44100],
  ]) {
    const { aliasDb } = harmonicPowers(params, 86, sampleRate);
    assert(aliasDb <= -65, `${aliasDb} dB`);
  }
});

const fed = (line, shaper, waveform, depth = 99) => ({
  [`line${line}.externalPhase`]: 1,
  [`m${shaper}.on`]: 1,
  [`m${shaper}.wave`]: waveform,
  [`m${shaper}.depth`]: depth,
});
const OTHER_ROUTINGS = {
  'a ring of two saws': { 'lineA.mode': 1, 'm1.wave': 5, 'm2.on': 1, 'm2.wave': 4, 'm2.detune.octave': 2 },
  'a ring of two high sines': { 'lineA.mode': 1, 'm1.detune.octave': 5, 'm2.on': 1, 'm2.detune.octave': 4 },
  // Only RING's own third and fifth harmonics reach past the band here.
  'a ring of a high sine with a low one': { 'lineA.mode': 1, 'm1.detune.octave': 4, 'm2.on': 1 },
  'a ring of a high sine with a module that is off': { 'lineA.mode': 1, 'm1.detune.octave': 3 },
  'a ring into a shaper': {
    'lineA.mode': 1,
    'm1.wave': 2,
    'm1.depth': 85,
    'm2.on': 1,
    'm2.depth': 80,
    'm2.detune.octave': 1,
    ...fed('B', 4, 0),
  },
  'a cascade of three sine shapers': {
    ...phaseLine('SINE', 'SINE', 40),
    'm2.depth': 40,
    ...fed('B', 4, 0, 40),
    ...fed('C', 6, 0),
  },
  'a cascade through a saw': { ...phaseLine('SAW1', 'SAW2', 30), 'm2.depth': 30, ...fed('B', 4, 0) },
  'a shaper that is ringed': {
    'm1.on': 0,
    'm2.on': 1,
    'm2.depth': 70,
    'lineB.mode': 1,
    'm3.on': 1,
    'm3.wave': 5,
    'm3.detune.octave': 1,
    ...fed('B', 4, 1),
  },
};

for (const [name, fields] of Object.entries(OTHER_ROUTINGS)) {
  test(`${name} has aliases under -70 dB over the keyboard, at 44.1 and 96 kHz too`, () => {
    for (const [key, sampleRate] of [
      [37, 48000],
      [55, 48000],
      [67, 44100],
      [74, 48000],
      [79, 96000],
    ]) {
      const { aliasDb } = harmonicPowers(voiceParams(fields), key, sampleRate);
      assert(aliasDb <= -70, `${aliasDb} dB at key ${key} and ${sampleRate} Hz`);
    }
  });
}

test('every saw alone has aliases under -85 dB over the keyboard', () => {
  for (let waveform = 1; waveform <= 5; waveform++) {
    for (let key = 35 + waveform; key <= 110; key += 7) {
      const { aliasDb } = harmonicPowers(voiceParams({ 'm1.wave': waveform }), key);
      assert(aliasDb <= -85, `SAW${waveform} has ${aliasDb} dB at key ${key}`);
    }
  }
});

test('true phase modulation and full brightness are allowed for', () => {
  const params = voiceParams(phaseLine('SAW1', 'SINE', 59));
  for (const option of [{ 'settings.phaseModulation': 1, 'voice1.m2.detune.octave': 3 }, { brightness: 100 }]) {
    const { aliasDb } = harmonicPowers({ ...params, ...option }, 79);
    assert(aliasDb <= -70, `${aliasDb} dB with ${JSON.stringify(option)}`);
  }
});

test(
  'the factory voices differ from a refined render at 32 times the rate by a median under -90 dB, and all by under -65 dB',
  needs(FACTORY_BANK),
  () => {
    const differences = differencesFromReference(readFileSync(FACTORY_BANK));
    const median = differences[differences.length / 2].differenceDb;
    console.info(`median ${median.toFixed(1)} dB, worst ${JSON.stringify(differences.at(-1))}`);
    assert(median < -90, `${median} dB`);
    assert(differences.at(-1).differenceDb < -65, JSON.stringify(differences.at(-1)));
    assert(differences.at(-1).differenceDb > -200, 'the reference is the same render');
  },
);

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { compareEnvelope } from '../../lib/analysis/envelope';
import { readRecording } from '../../lib/analysis/recording';
import { compareWaveform } from '../../lib/analysis/waveform';
import { RECORDED_VOICES } from '../../scripts/measure/recorded-voices';
import { fails, folder, get, put, run } from '../cli/support';
import { assertBelow, assertNear } from '../support/measure';
import { needs, RECORDINGS } from '../../harness/paths';
import { dumpOf, engineWith, GATE, m1, playNote, recorded, wavFile } from './support';

const OPTIONS = { velocity: 100, limitDb: -40 };
const saw = (wave) => m1(GATE, 1, { wave });
const SWELL = m1(
  [
    [50, 99],
    [36, 75],
    [48, 0],
  ],
  2,
  { wave: 2 },
);
const figure = ({ figures }, name) => figures.find(([label]) => label === name)[1];
const text = (name) => Buffer.from(get(name)).toString();

test('WAV is read as recorders write it', () => {
  const sound = {
    samples: Float32Array.from({ length: 1000 }, (_, i) => 0.8 * Math.sin((2 * Math.PI * i) / 50)),
    rate: 88200,
  };
  const formats = [
    { bits: 16, channels: 1 },
    { bits: 24 },
    { bits: 32 },
    { bits: 32, isFloat: true },
    { bits: 64, isFloat: true },
    { bits: 24, isExtensible: true, channels: 4 },
    { bits: 32, isFloat: true, isExtensible: true },
    { isUnfinished: true },
  ];
  for (const format of formats) {
    const { samples, rate, warnings } = readRecording(wavFile(sound, format));
    assert.deepEqual([rate, samples.length, warnings], [88200, 1000, []]);
    samples.forEach((sample, i) => assertNear(sample, sound.samples[i], 1e-4, JSON.stringify(format)));
  }
  assert.equal(readRecording(wavFile(sound).subarray(0, -2000)).samples.length, 669);
  assert.match(
    readRecording(wavFile({ ...sound, samples: sound.samples.map((sample) => 2 * sample) })).warnings[0],
    /clipped/,
  );
  assert.throws(() => readRecording(wavFile({ ...sound, samples: new Float32Array(99) })), /It is silent/);
  assert.throws(() => readRecording(Buffer.from('ID3 and an MP3 file')), /not a WAV file/);
});

test('the waveform validator finds key, tuning and coupling at any rate, and tells neighbouring waves apart', () => {
  for (const [key, rate] of [
    [28, 44100],
    [57, 96000],
    [91, 32000],
  ]) {
    const hardware = engineWith(saw(2), rate);
    hardware.setParam('settings.tune', 0);
    const take = recorded(playNote(hardware, key, 0.9, 1), { highPassHz: [10], stretch: 1.0002, humDb: -60 });
    const result = compareWaveform(take, engineWith(saw(2)), OPTIONS);
    assert.equal(result.fault, undefined);
    assertBelow(result.errorDb, -50, `the error at key ${key}`);
    assert.match(figure(result, 'Pitch'), new RegExp(`, 7\\.\\d cents from key ${key}$`));
    if (key < 60) assert.match(figure(result, 'Coupling'), /at (9\.[89]|10\.[01])\d and/);
    assert.match(compareWaveform(take, engineWith(saw(1)), OPTIONS).fault, /the waves differ by/);
  }
});

test('a voice whose modules beat passes too, though its tuning differs', () => {
  const beating = { ...saw(1), 'm2.on': 1, 'm2.wave': 2, 'm2.detune.fine': 5, 'm2.depth': 90 };
  const hardware = engineWith(beating, 22050);
  hardware.setParam('settings.tune', 0);
  const take = recorded(playNote(hardware, 55, 0.9, 1));
  assert.equal(compareWaveform(take, engineWith(beating), OPTIONS).fault, undefined);
  assert.ok(compareWaveform(take, engineWith({ ...beating, 'm2.wave': 4 }), OPTIONS).fault);
});

test('the waveform validator says when the fault is the noise, the pitch or a silent voice', () => {
  const note = playNote(engineWith(saw(3)), 40, 0.6, 0.7);
  const fault = (take, voice) => compareWaveform(take, engineWith(voice), OPTIONS).fault;
  assert.match(fault(recorded(note, { hissDb: -22 }), saw(3)), /no more than the noise/);
  assert.match(
    fault(recorded(note), m1(GATE, 1, { wave: 3, fixed: 1, 'detune.octave': 4 })),
    /82.41 Hz, and the voice is fixed at/,
  );
  assert.match(fault(recorded(note), { 'm1.on': 0 }), /silent/);
});

test('the envelope validator passes its own voice with the present constants, and fails others', () => {
  const take = recorded(playNote(engineWith(SWELL, 22050), 64, 1.4, 2));
  const { fault, constants, figures } = compareEnvelope(take, engineWith(SWELL, 16000), OPTIONS);
  assert.equal(fault, undefined);
  assert.match(figures[0][1], /from 0\.(69|70|71) s, held for about 1\.(39|40|41) s/);
  assert.equal(constants.length, 2);
  for (const { name, present, fitted } of constants) assertNear(fitted / present, 1, 0.02, name);
  for (const other of [
    saw(2),
    m1(
      [
        [99, 99],
        [25, 0],
        [48, 0],
      ],
      0,
    ),
    m1(
      [
        [50, 99],
        [36, 75],
        [30, 0],
      ],
      2,
    ),
  ]) {
    assert.ok(compareEnvelope(take, engineWith(other, 16000), OPTIONS).fault);
  }
});

test('the commands print, draw, and exit with a reason', () => {
  put('swell.syx', dumpOf(SWELL));
  put('saw.syx', dumpOf(saw(4)));
  put('saw.wav', wavFile(recorded(playNote(engineWith(saw(4)), 45, 0.6, 0.7))));
  assert.match(
    run('validate', 'waveform', 'saw.wav', '--load', 'saw.syx').stdout,
    /^Error +-\d\d\.\d dB.*matches the voice/ms,
  );
  assert.match(text('foldline-waveform.svg'), /Time \(ms\).*Frequency \(Hz\)/s);
  assert.throws(
    () =>
      run('validate', 'waveform', 'saw.wav', '--load', 'saw.syx', '--set', 'voice1.m1.wave=SAW5', '--plot', 'no.svg'),
    /error: saw.wav does not match "TEST": the waves differ by/,
  );
  assert.ok(existsSync(join(folder, 'no.svg')));
  assert.throws(() => run('validate', 'envelope', 'saw.wav', '--load', 'swell.syx', '--no-plot'), /does not match/);

  // Level 75 is 24 steps down, where sin(0.358) is 9.0 dB below sin(1.437). Rates 50 and 36 take 0.310 and 0.268 s to get there.
  const { stdout } = run('validate', 'envelope', '--load', 'swell.syx', '--plot', 'swell.svg');
  assert.match(stdout, /^M1 +2 +36 +75 +0\.578 +-9\.0 +-[89]\.\d$/m);
  assert.match(text('swell.svg'), /Time from the key-on \(s\).*M1, programmed/s);
  fails(/Cannot read none.wav/, 'validate', 'waveform', 'none.wav', '--load', 'saw.syx');
  fails(/saw.syx: It is not a WAV file/, 'validate', 'kit', 'saw.syx');
});

describe('recordings of a VZ-1', needs(RECORDINGS), () => {
  const recording = (name) => readRecording(readFileSync(join(RECORDINGS, `${name}.wav`)));
  const waveformFault = (name, voice) =>
    compareWaveform(recording(name), engineWith(RECORDED_VOICES[voice]), OPTIONS).fault;

  for (const name of Object.keys(RECORDED_VOICES)) {
    test(`${name} passes as a waveform`, () => assert.equal(waveformFault(name, name), undefined));
  }

  test('the nearest other voices fail', () => {
    const pairs = [
      ['wave-saw4', 'wave-saw5'],
      ['wave-sine', 'phase-sine-depth00'],
      ['phase-sine-depth00', 'wave-sine'],
      ['phase-sine-depth89', 'phase-sine-depth99'],
      ['wave-noise1', 'wave-noise2'],
      ['wave-noise1', 'wave-sine'],
      ['wave-saw5', 'wave-noise2'],
    ];
    for (const [name, voice] of pairs) assert.ok(waveformFault(name, voice), `${name} passed as ${voice}`);
  });

  test('their gate passes as an envelope and shows no constant, and a slow decay or release fails', () => {
    for (const name of ['wave-saw4', 'wave-noise2', 'phase-sine-depth59']) {
      const { fault, constants } = compareEnvelope(recording(name), engineWith(RECORDED_VOICES[name], 24000), OPTIONS);
      assert.deepEqual([fault, constants], [undefined, []]);
    }
    for (const envelope of [
      m1(
        [
          [99, 99],
          [15, 0],
          [99, 0],
        ],
        0,
      ),
      m1(
        [
          [99, 99],
          [40, 0],
        ],
        1,
      ),
    ]) {
      const engine = engineWith({ ...RECORDED_VOICES['wave-sine'], ...envelope }, 16000);
      assert.ok(compareEnvelope(recording('wave-sine'), engine, OPTIONS).fault);
    }
  });
});

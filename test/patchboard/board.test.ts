// The board as a whole: switching, bounds, state, tail and the starting boards.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import fc from 'fast-check';
import { boardValues, findBoard, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { rms } from '../plugin/fixtures';
import { voiceParams } from '../../harness/aliasing';
import { assertBelow, assertNear, decibels } from '../support/measure';
import { CLI_PATH } from '../../harness/paths';
import { FORMATS, noteEvents, paramEvents, play, withPlugin } from '../../harness/plugin/plugin';
import { boardParams, engine, hear, key, RATES } from './support';

const BOARD_PARAMS = engine.params.filter((param) => param.key.startsWith('patchboard.'));
const board = (name) => boardValues(engine, findBoard(name));
const CHORD = [48, 55, 60, 64].flatMap((number) => key(number, 0, 1));

test('its 256 pins and its knobs are parameters in groups that start with Patchboard, and it starts off', () => {
  assert.equal(BOARD_PARAMS.filter((param) => param.key.includes('.pin.')).length, 256);
  assert.deepEqual(
    engine.params.filter(({ group }) => group.startsWith('Patchboard')),
    BOARD_PARAMS,
  );
  assert.equal(engine.param('patchboard.on').defaultValue, 0);
  assert.equal(engine.formatParam('patchboard.envelope.decay', 4), '4.00 (425 ms)');
});

test('switched off, no setting of it changes a bit of the output, and that holds again soon after switching off', () => {
  const plain = hear(voiceParams({ 'm1.wave': 3 }), 3, { events: [...CHORD, ...key(60, 2)] });
  const growl = { ...voiceParams({ 'm1.wave': 3 }), ...board('growl') };
  assert.deepEqual(
    hear({ ...growl, 'patchboard.on': 0 }, 3, { events: [...CHORD, ...key(60, 2)] }).samples,
    plain.samples,
  );
  const switched = hear(growl, 3, { events: [...CHORD, { at: 0.5, param: 'patchboard.on', value: 0 }, ...key(60, 2)] });
  assert.notDeepEqual(switched.between(0, 0.5), plain.between(0, 0.5));
  assert.deepEqual(switched.between(2, 3), plain.between(2, 3));
});

test('switching it, moving a pin or a knob, and choosing another board make no click', () => {
  const moves = [
    { 'patchboard.on': 1 },
    { 'patchboard.pin.filter.output1': 0 },
    { 'patchboard.pin.osc1Sine.output1': 2 },
    { 'patchboard.pin.osc1Sine.output1': 1 },
    { 'patchboard.pin.filter.output1': 2 },
    { 'patchboard.filter.frequency': 2 },
    { 'patchboard.output1.pan': 100 },
    board('ring modulation'),
    board('spring'),
    { 'patchboard.on': 0 },
  ];
  const events = moves.flatMap((move, i) =>
    Object.entries(move).map(([param, value]) => ({ at: 0.2 + 0.1013 * i, param, value })),
  );
  const sound = hear(voiceParams({}), 1.4, { events: [...key(45, 0), ...events] });
  // A cut would be about +10 dB on this scale.
  assertBelow(sound.clickDb(0.1, 1.4), -50);
  assert(decibels(sound.peak(0.35, 0.4) / sound.peak(0.15, 0.2)) < -30, 'the pin was not pulled');
});

test('a drone fades in and out with the switch, even in silence', () => {
  const params = { ...boardParams(['osc1Sine > output1'], { 'osc1.frequency': '110 Hz' }), 'patchboard.on': 0 };
  const sound = hear(params, 1, {
    events: [
      { at: 0.1, param: 'patchboard.on', value: 1 },
      { at: 0.4, param: 'patchboard.on', value: 0 },
    ],
  });
  assertNear(sound.peak(0.3, 0.4), 0.5, 0.01);
  assertBelow(sound.clickDb(0, 1), -50);
  assert.equal(sound.peak(0.9, 1), 0);
});

test('seeded random boards stay finite and under +6 dBFS, also while changing into one another', () => {
  const anyValue = ({ key: name, min, max }, density) =>
    name.includes('.pin.')
      ? fc.oneof(
          { arbitrary: fc.constant(0), weight: density },
          { arbitrary: fc.integer({ min: 1, max: 2 }), weight: 1 },
        )
      : fc.oneof(
          fc.constant(max),
          fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100),
        );
  const boards = [0, 2, 8, 20].flatMap((density) =>
    fc.sample(fc.record(Object.fromEntries(BOARD_PARAMS.map((param) => [param.key, anyValue(param, density)]))), {
      seed: 7 + density,
      numRuns: 30,
    }),
  );
  const peaks = boards.map((values, i) => {
    const next = paramEvents({ ...boards[(7 * i + 1) % boards.length], 'patchboard.on': 1 }).map(
      ({ param, value }) => ({ at: 0.15, param, value }),
    );
    const sound = hear({ ...values, 'patchboard.on': 1 }, 0.3, {
      events: [...CHORD, ...next],
      rate: [...RATES, 22050][i % 5],
    });
    return Math.max(sound.peak(), sound.right.peak());
  });
  console.info(`highest peak ${decibels(Math.max(...peaks)).toFixed(1)} dBFS`);
  for (const peak of peaks) assertBelow(decibels(peak), 6);
  assert(peaks.filter((peak) => peak > 0.9).length > boards.length / 2, 'too few boards were driven hard');
});

for (const format of FORMATS) {
  test(`in ${format} it is kept in the saved state, and gives the same samples at any block size`, () => {
    const options = { frames: 12000, events: [...noteEvents(60, 777, 5000), ...noteEvents(67, 3001, 6000)] };
    const first = play({ params: board('wind'), ...options });
    assert.notDeepEqual(first.left, play(options).left);
    for (const blockSize of [1, 7, 4096])
      assert.deepEqual(play({ format, state: first.state, blockSize, ...options }).left, first.left);
  });

  test(`in ${format} the reported tail covers the spring's, and is endless for a drone`, () => {
    const tailOf = (params) =>
      withPlugin(format, (plugin) => {
        plugin.activate().run(64, paramEvents(params));
        return plugin.tail;
      });
    const tail = tailOf(board('spring'));
    assertNear((tail - tailOf({})) / 48000, 4.7, 0.1);
    assert.equal(tailOf(boardParams(['osc1Sine > output1'])), 0xffffffff);
    assert.equal(tailOf(boardParams(['input1 > reverb', 'reverb > reverb', 'reverb > output1'])), 0xffffffff);
    const sound = hear({ ...voiceParams({}), ...board('spring') }, 1.1 + tail / 48000, { events: CHORD, format });
    assert(sound.peak(1.5, 2) > 1e-3);
    assert.equal(sound.peak(1 + tail / 48000), 0);
  });
}

test('an oscillator behind the envelope sounds for each key, also of a silent voice, and then ends within the tail', () => {
  const knobs = { 'osc1.frequency': '440 Hz', 'envelope.decay': '7.5 s' };
  const gated = (more = {}, pins = []) => ({
    ...boardParams(['osc1Sine > envelope', 'envelope > output1', ...pins], { ...knobs, ...more }),
    'voice1.totalLevel': 0,
  });
  const tailSeconds = (params) =>
    withPlugin('clap', (plugin) => {
      plugin.activate().run(64, paramEvents(params));
      return plugin.tail / 48000;
    });
  const tail = tailSeconds(gated());
  const releaseSeconds = tail - 12.5;
  assert(releaseSeconds > 0 && releaseSeconds < 0.5);
  const sound = hear(gated(), tail + 2, { events: [...key(60, 0.5, 0.6), ...key(60, tail + 1, tail + 1.001)] });
  assert.equal(sound.peak(0, 0.49), 0);
  assert(sound.peak(7, 7.5) > 0.03, 'the decay outlasts the spring');
  assert.equal(sound.peak(0.6 + tail, tail + 0.99), 0);
  assert(sound.peak(tail + 1) > 0.4, 'the second key woke it');
  assertNear(tailSeconds(gated({}, ['osc3Pulse > decay'])), 5 + 64 * 7.5 + releaseSeconds, 0.1);
  assert.equal(tailSeconds(gated({ 'envelope.trigger': 'SELF' })), 0xffffffff / 48000);
});

test('no dump holds any of it, and no dump changes it', () => {
  const sent = (params) =>
    play({
      params,
      frames: 4096,
      events: ['voice', 'operation', 'wholeBank'].map((what) => ({ param: `send.${what}`, value: 1 })),
    }).sysex;
  const dumps = sent({});
  assert.equal(dumps.length, 5);
  assert.deepEqual(sent(board('growl')), dumps);
  const { params } = play({ params: board('growl'), frames: 64, events: dumps.map((sysex) => ({ sysex })) });
  for (const [name, value] of Object.entries(board('growl'))) assertNear(params[name], value, 1e-5, name);
});

test('each starting board changes the sound, keeps its loudness within 6 dB, and is silent between notes', () => {
  const voice = voiceParams({ 'm1.wave': 4 });
  const dry = hear(voice, 1, { events: CHORD });
  const heard = STARTING_BOARDS.map(({ name }) => {
    const sound = hear({ ...voice, ...board(name) }, 9, {
      events: CHORD.map((event) => ({ ...event, at: event.at + 0.1 })),
    });
    const changeDb = decibels(rms(sound.between(0.1, 1.1)) / rms(dry.samples));
    console.info(`${name}: ${changeDb.toFixed(1)} dB`);
    return { name, sound, changeDb };
  });
  for (const { name, sound, changeDb } of heard) {
    assertNear(changeDb, 0, 6, name);
    assertBelow(Math.max(sound.peak(0, 0.09), sound.peak(8.8)), 1e-4, `${name} at rest`);
  }
  assert.equal(new Set(heard.map(({ changeDb }) => changeDb)).size, 12);
});

test("foldline render --board gives the plugin's samples, and names the boards when one is unknown", () => {
  const folder = mkdtempSync(join(tmpdir(), 'foldline-'));
  const render = (name) => [
    CLI_PATH,
    'render',
    '--board',
    name,
    '--duration',
    '0.25',
    '--max-tail',
    '0.1',
    '--out',
    join(folder, 'out.wav'),
  ];
  try {
    execFileSync(process.execPath, render('Filter-Sweep'), { stdio: 'ignore' });
    const stereo = new Float32Array(new Uint8Array(readFileSync(join(folder, 'out.wav')).subarray(44)).buffer);
    const { left } = play({ params: board('filter sweep'), frames: 14000, events: noteEvents(60, 0, 12000) });
    assert.deepEqual(
      left,
      left.map((_, frame) => stereo[2 * frame]),
    );
    const { status, stderr } = spawnSync(process.execPath, render('flanger'), { encoding: 'utf8' });
    assert.notEqual(status, 0);
    assert.match(stderr, /no board "flanger".*filter-sweep/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

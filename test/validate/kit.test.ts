// The kit, played by an engine that was compiled with other constants, as a real VZ may have them.
import assert from 'node:assert/strict';
import { beforeAll, test } from 'vitest';
import * as calibration from '../../dsp/laws/fixed';
import { compareEnvelope } from '../../lib/analysis/envelope';
import { fitKit } from '../../lib/analysis/kit/fit';
import { slice } from '../../lib/analysis/signal';
import { Engine } from '../../lib/engine/engine';
import { renderEvents } from '../../lib/engine/render';
import { isPlausible } from '../../lib/files/read/plausible';
import { readSong } from '../../lib/midi/song';
import { folder, get, put, run } from '../cli/support';
import { read } from '../files/support';
import { assertNear } from '../support/measure';
import { compileAltered, engineWith, m1, playNote, recorded, wavFile } from './support';

const ALTERED = {
  DB_PER_LEVEL_STEP: 0.75,
  AMP_SLOPE_STEPS_PER_SECOND: 0.094,
  PITCH_SLOPE_SEMITONES_PER_SECOND: 0.061,
  NARROW_SEMITONES_PER_LEVEL: 0.2,
  WIDE_SEMITONES_PER_LEVEL: 1.1,
  VELOCITY_RANGE_STEPS: 80,
  VELOCITY_CURVE_1_EXPONENT: 1.4,
  VELOCITY_CURVE_2_EXPONENT: 2.2,
  VELOCITY_CURVE_5_EXPONENT: 0.6,
  VELOCITY_RATE_CODES_PER_SENSITIVITY: 1.25,
  LFO_HZ_PER_UNIT: 0.034,
  VIBRATO_SEMITONES_PER_UNIT: 0.011,
  TREMOLO_STEPS_PER_DEPTH: 1.3,
  LFO_DELAY_SECONDS_PER_UNIT: 0.014,
  LFO_FADE_IN_SECONDS: 0.25,
};
const RATE = 16000;
const CHANNEL = 5;

let altered, song, instructions, sound;

/** `dumpPause` is how long the sequencer stops for each dump. */
function playKit(module, { transpose = 0, dumpPause = 0, takesDumps = true } = {}) {
  const engine = takesDumps
    ? new Engine(module, RATE)
    : engineWith(
        m1(
          [
            [99, 99],
            [99, 0],
          ],
          1,
        ),
        RATE,
        module,
      );
  const settings = { channel: CHANNEL, tune: 0, transpose, exclusive: Number(takesDumps), quality: 0 };
  for (const [key, value] of Object.entries(settings)) engine.setParam(`settings.${key}`, value);
  let late = 0;
  const events = song.events.map(({ seconds, message }, i) => {
    if (message[0] === 0xf0) late += dumpPause;
    const jitter = (i % 4) / 1000;
    return { frame: (seconds + late + jitter) * RATE, midi: message };
  });
  return { samples: renderEvents(engine, events, { frames: (song.seconds + late) * RATE }).left, rate: RATE };
}

beforeAll(() => {
  altered = compileAltered(folder, ALTERED);
  instructions = run('validate', 'kit', '--channel', `${CHANNEL}`).stdout;
  song = readSong(get('foldline-kit.mid'));
  sound = playKit(altered, { dumpPause: 0.23, transpose: -2 });
});

test('the kit lasts a few minutes, leaves each dump its time on the cable, and holds only voices that a panel can make', () => {
  assert.match(instructions, /channel 5.*EXCLUSIVE to ENA.*MIX OUT.*validate kit RECORDING/s);
  assert.ok(song.seconds > 120 && song.seconds < 240);
  song.events.forEach(({ seconds, message }, i) => {
    if (message[0] === 0xf0) assert.ok(song.events[i + 1].seconds - seconds > 2 * (message.length / 3125));
  });
  const { items } = read(get('foldline-kit.mid'));
  assert.ok(items.length > 30);
  for (const item of items)
    assert.ok(item.type === 'voice' && item.part === 0 && isPlausible('voice', (at) => item.record[at]));
});

test('altered constants come back from a recording with noise, hum, an offset, drift and a wandering gain', () => {
  const gainAt = (seconds) => 1 + 0.2 * Math.sin(seconds);
  const take = recorded(sound, {
    gain: -1.6,
    lead: 3.217,
    hissDb: -58,
    humDb: -40,
    stretch: 1.003,
    highPassHz: [20],
    gainAt,
  });
  put('kit.wav', wavFile(take, { bits: 16 }));
  const { stdout, stderr } = run('validate', 'kit', 'kit.wav', '--plot', 'kit.svg');
  console.info(stdout);
  assert.equal(stderr, '');
  assertNear(Number(/A4 at ([\d.]+) Hz/.exec(stdout)[1]), 442 * 2 ** (-2 / 12), 0.3, 'the tuning');
  assertNear(Number(/([\d.]+) % longer/.exec(stdout)[1]), 0.3, 0.1, 'the drift');
  for (const [name, value] of Object.entries(ALTERED)) {
    const [present, fitted] = new RegExp(`^${name} +(\\S+) +(\\S+)`, 'm').exec(stdout).slice(1).map(Number);
    assertNear(present / calibration[name], 1, 0.001, `the present ${name}`);
    assertNear(
      fitted / value,
      1,
      name === 'LFO_FADE_IN_SECONDS' ? 0.05 : 0.015,
      `the fitted ${name} over the true one`,
    );
  }
  assert.match(Buffer.from(get('kit.svg')).toString(), /^<svg.*Slope \(dB\/s\).*<\/svg>\n$/s);
});

test('a recording that is cut short, that lacks its start, or of a VZ that ignored the dumps, is refused', () => {
  assert.throws(() => fitKit(slice(sound, { from: 0, to: 40 })), /Only the first \d+ of the kit's \d+ notes/);
  assert.throws(() => fitKit(slice(sound, { from: 20, to: 50 })), /start of the kit is not in the recording/);
  assert.throws(() => fitKit(playKit(altered, { takesDumps: false })), /did not take the dumps/);
});

test('one note of that engine gives the envelope validator its speed and its level step', () => {
  const voice = m1(
    [
      [55, 99],
      [38, 70],
      [28, 82],
      [45, 0],
    ],
    3,
  );
  const note = recorded(playNote(engineWith(voice, RATE, altered), 57, 2.6, 4));
  const { fault, constants } = compareEnvelope(note, engineWith(voice), { velocity: 100 });
  assert.equal(fault, undefined);
  assert.deepEqual(
    constants.map(({ name }) => name),
    ['AMP_SLOPE_STEPS_PER_SECOND', 'DB_PER_LEVEL_STEP'],
  );
  for (const { name, fitted } of constants) assertNear(fitted / ALTERED[name], 1, 0.02, name);
});

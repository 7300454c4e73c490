// The kit, played by an engine with another calibration, as a real VZ may have it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeAll, test } from 'vitest';
import { CONSTANTS } from '../../dsp/laws/calibration';
import { compareEnvelope } from '../../lib/analysis/envelope';
import { fitKit } from '../../lib/analysis/kit/fit';
import { kitReport } from '../../lib/analysis/kit/report';
import { slice } from '../../lib/analysis/signal';
import { readCalibration } from '../../lib/calibration/file';
import { FIRST_RELEASE, lawsWith, MEASURED, valuesOf } from '../../lib/calibration/record';
import { isPlausible } from '../../lib/files/read/plausible';
import { readSong } from '../../lib/midi/song';
import { get, put, run } from '../cli/support';
import { read } from '../files/support';
import { assertNear } from '../support/measure';
import { engineWith, m1, playKit, playNote, recorded, wavFile } from './support';

const ALTERED = {
  DB_PER_LEVEL_STEP: 0.65,
  FULL_LEVEL_RADIANS: 1.25,
  AMP_SLOPE_STEPS_PER_SECOND: 0.13,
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
const ALTERED_SECOND_PART = {
  FULL_DEPTH_RADIANS: 14.5,
  SHAPER_DEPTH_RADIANS: [0.55, 1, 1.6, 2.5, 3.5, 4.4, 6, 7.5, 9.9, 12, 13.7],
  EXCITER_KEY_FOLLOW_SHARE: 0.9,
  EXCITER_VELOCITY_SHARE: 0.3,
  CONDUIT_FLOOR_SHARE: 1.8,
  CONDUIT_DEPTH_SHARE: 1.5,
  RING_INTO_SHAPER_GAIN: 1.6,
  KEY_FOLLOW_AFTER_OCTAVE: 0,
  SHORTEST_EDGE_SECONDS: 0.00016,
  DB_PER_OUTPUT_STEP: 0.7,
};
const altered = { name: 'Altered', laws: lawsWith(MEASURED.laws, { ...ALTERED, ...ALTERED_SECOND_PART }) };
const FAULTS = { gain: -1.6, lead: 3.217, hissDb: -58, humDb: -40, stretch: 1.003, highPassHz: [20] };
const CHANNEL = 5;

let song, instructions, sound;

function assertFitted(fitted, truth, constants = CONSTANTS) {
  for (const constant of constants) {
    const share = constant.key === 'LFO_FADE_IN_SECONDS' ? 0.05 : 0.015;
    valuesOf(truth, constant).forEach((value, i) =>
      assertNear(valuesOf(fitted, constant)[i], value, share * value + 1e-9, constant.key),
    );
  }
}

beforeAll(() => {
  instructions = run('validate', 'kit', '--channel', `${CHANNEL}`).stdout;
  song = readSong(get('foldline-kit.mid'));
  sound = playKit(song, altered, { channel: CHANNEL, dumpPause: 0.23, transpose: -2 });
});

test('the kit lasts a few minutes, leaves each dump its time on the cable, and holds only voices that a panel can make', () => {
  assert.match(instructions, /channel 5.*EXCLUSIVE to ENA.*MIX OUT.*validate kit RECORDING/s);
  assert.ok(song.seconds > 120 && song.seconds < 300);
  song.events.forEach(({ seconds, message }, i) => {
    if (message[0] === 0xf0) assert.ok(song.events[i + 1].seconds - seconds > 2 * (message.length / 3125));
  });
  const { items } = read(get('foldline-kit.mid'));
  assert.ok(items.length > 30);
  for (const item of items)
    assert.ok(item.type === 'voice' && item.part === 0 && isPlausible('voice', (at) => item.record[at]));
});

test('altered constants come back, as a calibration file, from a recording with noise, hum, an offset and drift', () => {
  put('my VZ.wav', wavFile(recorded(sound, FAULTS), { bits: 16 }));
  const { stdout, stderr } = run('validate', 'kit', 'my VZ.wav', '--plot', 'kit.svg');
  console.info(stdout);
  assert.equal(stderr, '');
  assertNear(Number(/A4 at ([\d.]+) Hz/.exec(stdout)[1]), 442 * 2 ** (-2 / 12), 0.3, 'the tuning');
  assertNear(Number(/([\d.]+) % longer/.exec(stdout)[1]), 0.3, 0.1, 'the drift');
  assert.match(stdout, /^DB_PER_LEVEL_STEP +0.503 +0.6[45]/m);
  const { name, laws } = readCalibration(get('foldline-calibration.json'));
  assert.equal(name, 'my VZ');
  assertFitted(laws, altered.laws);
  assert.match(Buffer.from(get('kit.svg')).toString(), /^<svg.*Slope \(steps\/s\).*<\/svg>\n$/s);
});

test('a wandering gain costs only the total level, which keeps its value', () => {
  const fit = fitKit(recorded(sound, { ...FAULTS, gainAt: (seconds) => 1 + 0.2 * Math.sin(seconds) }));
  assertFitted(fit.laws, lawsWith(altered.laws, { DB_PER_OUTPUT_STEP: 0.503 }));
  assert.match(kitReport(fit).warnings.join('\n'), /^DB_PER_OUTPUT_STEP could not be measured.*gain moves.$/);
});

test('the other form of each law that it plays is recognised', () => {
  const fit = fitKit(recorded(playKit(song, FIRST_RELEASE)));
  assertFitted(fit.laws, lawsWith(FIRST_RELEASE.laws, { ENVELOPES_START_AT_FLOOR: 1 }));
});

test("a recording of the first release's kit gives what it holds, and says what it lacks", () => {
  const fit = fitKit(
    recorded(playKit(readSong(readFileSync(new URL('first-release-kit.mid', import.meta.url))), altered)),
  );
  assertFitted(fit.laws, lawsWith(MEASURED.laws, ALTERED));
  assert.match(kitReport(fit).warnings.join('\n'), /^The recording holds only the kit's first part[^\n]*$/);
});

test('a recording that is cut short, that lacks its start, or of a VZ that ignored the dumps, is refused', () => {
  assert.throws(() => fitKit(slice(sound, { from: 0, to: 40 })), /Only the first \d+ of the kit's \d+ notes/);
  assert.throws(() => fitKit(slice(sound, { from: 0, to: 190 })), /Only the first \d+ of/);
  assert.throws(() => fitKit(slice(sound, { from: 20, to: 50 })), /start of the kit is not in the recording/);
  assert.throws(() => fitKit(playKit(song, altered, { exclusive: 0, rate: 8000 })), /did not take the dumps/);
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
  const note = recorded(playNote(engineWith(voice, 16000, altered), 57, 2.6, 4));
  const { fault, constants } = compareEnvelope(note, engineWith(voice, 16000), { velocity: 100 });
  assert.equal(fault, undefined);
  assert.deepEqual(
    constants.map(({ name }) => name),
    ['AMP_SLOPE_STEPS_PER_SECOND', 'DB_PER_LEVEL_STEP'],
  );
  for (const { name, fitted } of constants) assertNear(fitted / ALTERED[name], 1, 0.02, name);
});

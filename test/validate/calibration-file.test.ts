import assert from 'node:assert/strict';
import { test } from 'vitest';
import {
  calibrationFromJson,
  calibrationToJson,
  isCalibrationFile,
  readCalibration,
  writeCalibration,
} from '../../lib/calibration/file';
import { FIRST_RELEASE, lawsWith, MEASURED } from '../../lib/calibration/record';
import { fails, put, render, run } from '../cli/support';

const OWN = { name: 'Jörg\'s {VZ "1"', laws: lawsWith(MEASURED.laws, { DB_PER_OUTPUT_STEP: 1 }) };
const TEXT = Buffer.from(writeCalibration(OWN)).toString();

test('a calibration comes back whole, however an editor saved it', () => {
  for (const calibration of [MEASURED, FIRST_RELEASE, OWN])
    assert.deepEqual(calibrationFromJson(calibrationToJson(calibration)), calibration);
  const windows = `\ufeff${TEXT.replaceAll('\n', '\r\n')}`;
  const wide = Buffer.from(windows, 'utf16le');
  for (const bytes of [Buffer.from(windows), wide, Buffer.from(wide).swap16(), Buffer.from(TEXT, 'latin1')]) {
    assert.ok(isCalibrationFile(bytes));
    assert.deepEqual(readCalibration(bytes), OWN);
  }
  assert.ok(!isCalibrationFile(Buffer.from(`{"calibration":${TEXT},"format":"foldline-preset"}`)));
});

test.each([
  ['0.503', '1.5', /DB_PER_LEVEL_STEP must be a number from 0.25 to 1, not 1.5/],
  ['0.503', '1e999', /DB_PER_LEVEL_STEP must be .* not Infinity/],
  ['0.503', '"0.503"', /DB_PER_LEVEL_STEP must be .* not the text "0.503"/],
  ['0.503', 'null', /DB_PER_LEVEL_STEP must be .* not null/],
  ['0.503', '0,503', /broken in line 11/],
  ['true', '1', /LEVELS_THROUGH_SINE must be true or false/],
  ['1.7718', '1.2', /SHAPER_DEPTH_RADIANS must rise, but entry 3 is 1.2, after 1.2525/],
  ['1.7718', '21', /Entry 3 of SHAPER_DEPTH_RADIANS must be a number from 0.1 to 20/],
  ['1.7718,', '', /list of 11 numbers, not a list of 10/],
  ['LFO_HZ_PER_UNIT', '__proto__', /no constant "__proto__"/],
  ['"LFO_HZ_PER_UNIT": 0.026,', '', /LFO_HZ_PER_UNIT is missing/],
  ['"version": 1', '"version": 2', /version 2, which needs a newer Foldline/],
  ['"version": 1', '"version": 1, "extra": 1', /"extra" has no meaning/],
  ['Jörg', 'ö'.repeat(30), /"name" is too long/],
  ['Jörg', '\\n', /"name" must be one line/],
  ['foldline-calibration', 'foldline-sounds', /not a Foldline calibration: "format" is "foldline-sounds"/],
  [/"LFO_HZ.*/s, '', /cut short/],
  ['{', '// Mine\n{', /broken in line 1/],
  [/.*/s, 'RIFF', /not a Foldline calibration/],
  [/.*/s, '[]', /not a Foldline calibration/],
])('%s as %s is refused with the cause', (from, to, cause) => {
  assert.throws(() => readCalibration(Buffer.from(TEXT.replace(from, to))), cause);
});

test('render plays by the file and will not overwrite it, and list says what it is', () => {
  put('own.json', TEXT);
  put('cut.json', TEXT.slice(0, 400));
  const peakDb = (...args) => {
    const { left } = render('--duration', '0.2', '--max-tail', '0', '--set', 'voice1.totalLevel=79', ...args);
    return 20 * Math.log10(Math.max(...left));
  };
  assert.ok(Math.abs(peakDb() - peakDb('--calibration', 'own.json') - 20 * (1 - 0.503)) < 0.01);
  fails(/cut.json: The file is cut short/, 'render', '-o', 'out.wav', '--calibration', 'cut.json');
  fails(/also an input/, 'render', '-o', 'own.json', '--calibration', 'own.json');
  fails(/It is a calibration, and holds no sounds/, 'render', '-o', 'out.wav', '--load', 'own.json');
  assert.match(run('list', 'own.json').stdout, /^Calibration "Jörg.* 1 difference .*\n +DB_PER_OUTPUT_STEP +1\n$/);
});

// Projects keep their sound. The first release wrote these states, and played the levels beside them. Never rewrite them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from 'vitest';
import { FACTORY_BANK, needs } from '../../harness/paths';
import { FORMATS } from '../../harness/plugin/plugin';
import { assertNear } from '../support/measure';
import { programLevelsDb } from './band-levels';

const LIMIT_DB = 0.3;
/** Bands further below a sound's strongest hold only rounding and aliases. */
const RANGE_DB = 60;

const read = (name) => readFileSync(new URL(`sound-1/${name}`, import.meta.url));

function assertSoundsAsFrozen(format, stateName, levelsName, options = {}) {
  const frozen = read(`${levelsName}.tsv`).toString().trim().split('\n');
  const now = programLevelsDb(format, gunzipSync(read(`${stateName}.gz`)), options);
  assert.equal(frozen.length, now.length);
  frozen.forEach((row, program) => {
    const levels = row.split('\t').map(Number);
    const floor = Math.max(...levels) - RANGE_DB;
    levels.forEach((level, band) => {
      const what = `band ${band} of program ${program}`;
      assertNear(Math.max(now[program][band], floor), Math.max(level, floor), LIMIT_DB, what);
    });
  });
}

for (const format of FORMATS) {
  test(`a format 1 state plays its built-in voices as it did, in ${format}`, () =>
    assertSoundsAsFrozen(format, 'built-in', 'built-in-voices'));
}

test('a format 1 state plays its built-in operations as it did', () =>
  assertSoundsAsFrozen('clap', 'built-in', 'built-in-operations', { mode: 2 }));

test('a format 1 state plays random routings, envelopes and key follow as it did, with the macros turned', () =>
  assertSoundsAsFrozen('clap', 'random', 'random-voices'));

test("a format 1 state plays Casio's voices from a track as it did", needs(FACTORY_BANK), () =>
  assertSoundsAsFrozen('clap', 'built-in', 'casio-voices', { sysex: readFileSync(FACTORY_BANK) }),
);

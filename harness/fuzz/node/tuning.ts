// Fuzzes the reading of Scala files. An input is a scale, a form feed and a mapping; either may be empty.
import assert from 'node:assert/strict';
import { decodeText } from '../../../lib/text';
import { loadTuning, tuningSourceOf, tuningTable, type TuningFile } from '../../../lib/tuning/tuning';
import type { Dice } from '../../seeded';
import { fuzz, mutateFreely, pick } from './libfuzzer';
import { mutateNumberInText } from './mutate';
import { checkLoading } from './oracle';

const FORM_FEED = 12;

function fileOf(name: string, bytes: Uint8Array): TuningFile | undefined {
  return bytes.length > 0 ? { name, text: decodeText(bytes) } : undefined;
}

function testOne(input: Uint8Array): void {
  const cut = input.includes(FORM_FEED) ? input.indexOf(FORM_FEED) : input.length;
  const source = { scl: fileOf('a.scl', input.subarray(0, cut)), kbm: fileOf('a.kbm', input.subarray(cut + 1)) };
  checkLoading(
    (engine) => {
      loadTuning(engine, source);
      assert.deepEqual(tuningSourceOf(engine.image), source);
      const isPitch = (pitch: number): boolean => Number.isFinite(pitch) || (Number.isNaN(pitch) && !!source.kbm);
      assert.ok(tuningTable(source).every(isPitch), 'a key has no pitch, and no mapping silences it');
    },
    [0, input.length % 128, 127],
  );
}

function mutate(input: Uint8Array, dice: Dice): Uint8Array {
  return pick([mutateFreely, mutateNumberInText], dice)(input, dice) ?? mutateFreely(input);
}

fuzz(testOne, mutate);

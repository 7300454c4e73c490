// What projects and scripts rely on. The files beside this one are never rewritten: a release that adds parameters or a
// state format adds files of its own.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { gunzipSync } from 'node:zlib';
import { assertNear } from '../support/measure';
import { FORMATS, paramCatalog, withPlugin } from '../../harness/plugin/plugin';
import { BINARIES } from '../../harness/plugin/plugin-session';
import { portrait } from './portrait';

const read = (name) => readFileSync(new URL(name, import.meta.url));
const filesNamed = (pattern) => readdirSync(new URL('.', import.meta.url)).filter((name) => pattern.test(name));
const PARAMS = filesNamed(/^params-.*\.tsv$/).flatMap((name) =>
  read(name)
    .toString()
    .trim()
    .split('\n')
    .map((row) => row.split('\t')),
);
const STATES = filesNamed(/^state-\d+\.gz$/);

test('the plugins keep their IDs', () => {
  assert(readFileSync(BINARIES.clap).includes('org.foldline.foldline\0'));
  assert(readFileSync(BINARIES.vst3).includes(Buffer.from('466F6C646C696E659D3B4A71B25E08C6', 'hex')));
});

test('every parameter is frozen, with its key', () => {
  assert.deepEqual(
    paramCatalog()
      .params.map(({ id, key }) => `${id} ${key}`)
      .sort(),
    PARAMS.map(([id, key]) => `${id} ${key}`).sort(),
  );
});

for (const format of FORMATS) {
  test(`the ${format} parameters keep their IDs and ranges`, () =>
    withPlugin(format, (plugin) => {
      const ranges = new Map(plugin.paramInfos().map(({ id, min, max }) => [id, [min, max]]));
      for (const [id, key, min, max] of PARAMS)
        assert.deepEqual(ranges.get(Number(id)), [Number(min), Number(max)], key);
    }));

  test(`every released state opens whole in ${format}, and plays as it did`, () => {
    assert(STATES.length > 0);
    for (const name of STATES) {
      const expected = JSON.parse(read(name.replace('.gz', '.json')).toString());
      const now = portrait(
        format,
        gunzipSync(read(name)),
        PARAMS.slice(0, expected.paramCount).map(([, key]) => key),
      );
      assert.equal(now.params, expected.params, 'the parameters');
      assert.equal(now.dumps, expected.dumps, 'the dumps');
      assert.equal(now.levelsDb.length, expected.levelsDb.length);
      now.levelsDb.forEach((level, index) =>
        assertNear(level, expected.levelsDb[index], 0.2, `level ${index} of ${name}`),
      );
    }
  });
}

// What the host is told of parameters that it did not move itself.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { createEngine } from '../../lib/engine/node';

test('a host that keeps what it set and what it was told always ends with the true values', () => {
  const { params } = createEngine();
  const indices = params.flatMap(({ key }, index) =>
    /^(voice[12]\.(totalLevel|m8\.depth)|part[12]\.(voice|level)|area8\.voice|settings\.(mode|operation))$/.test(key)
      ? [index]
      : [],
  );
  assert.equal(indices.length, 11);
  // Few programs and values, so that a record often comes back to bytes that it had before.
  const step = fc.oneof(
    fc.record({ index: fc.constantFrom(...indices), value: fc.integer({ min: 0, max: 3 }) }),
    fc.record({ program: fc.integer({ min: 0, max: 2 }) }),
    fc.record({ takes: fc.constantFrom(1, 20, Infinity) }),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
      const engine = createEngine();
      const { paramValue, setParam, takeChangedParam } = engine.exports;
      const known = params.map((_, index) => paramValue(index));
      for (const { index, value, program, takes = 0 } of [...steps, { takes: Infinity }]) {
        if (index !== undefined) setParam(index, (known[index] = value));
        if (program !== undefined) engine.midi([0xc0, program]);
        for (let left = takes, changed; left > 0 && (changed = takeChangedParam()) >= 0; left--)
          known[changed] = paramValue(changed);
      }
      assert.deepEqual(
        params.filter((_, index) => known[index] !== paramValue(index)).map(({ key }) => key),
        [],
      );
    }),
    { seed: 5, numRuns: 150 },
  );
});

import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { createEngine } from '../../lib/engine/node';
import { partGain, partOutput } from '../../ui/performance/players';
import { assertNear } from '../support/measure';

const PARTS = [0, 1, 2, 3];

function peaks(engine, key: number) {
  engine.exports.reset();
  engine.midi([0x90, key, 100]);
  const highest = [0, 0];
  for (let block = 0; block < 60; block++) {
    engine.render(128);
    if (block < 40) continue;
    [engine.left, engine.right].forEach(
      (side, i) => (highest[i] = Math.max(highest[i], ...side.subarray(0, 128).map(Math.abs))),
    );
  }
  return highest;
}

test('the key map draws the levels, and names the sides, that the engine plays', () => {
  const engine = createEngine();
  for (const part of PARTS) engine.setParam(`part${part + 1}.voice`, 127);
  engine.setParam('settings.mode', Mode.Combination);
  const [full] = peaks(engine, 69);
  engine.setParam('operation.crossfade.on', 1);
  for (let layout = 1; layout <= 8; layout++) {
    engine.setParam('operation.layout', layout);
    for (const part of PARTS) {
      for (const other of PARTS) engine.setParam(`part${other + 1}.level`, other === part ? 99 : 0);
      const side = partOutput(engine, part)?.startsWith('Right') ? 1 : 0;
      for (const key of [52, 53, 59, 60, 65, 80, 85]) {
        assertNear(
          peaks(engine, key)[side] / full,
          partGain(engine, part, key),
          0.02,
          `layout ${layout}, part ${part + 1}, key ${key}`,
        );
      }
    }
  }
});

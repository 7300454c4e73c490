import assert from 'node:assert/strict';
import { test } from 'vitest';
import { createEngine } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { applyBoard, findBoard, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { boardKey, PIN_KEYS } from '../../ui/patchboard/keys';
import { isKnobIdle, MODULES } from '../../ui/patchboard/modules';
import { signalPath } from '../../ui/patchboard/signal-path';

function engineWith(board, values = {}) {
  const engine = createEngine();
  applyBoard(engine, board);
  for (const [key, value] of Object.entries(values)) engine.setParam(boardKey(key), value);
  return engine;
}

function sound(board, values = {}) {
  const { left, right } = renderEvents(engineWith(board, values), noteEvents(64, 0, 3000), { frames: 6000 });
  return Buffer.from(Float32Array.from([...left, ...right]).buffer);
}

test('knobs shown as idle change no sample, and every level shown as active does', () => {
  for (const board of STARTING_BOARDS) {
    const { sources } = signalPath(engineWith(board));
    const knobs = Object.values(MODULES).flatMap((module) =>
      module.knobs.map((knob) => ({ key: knob.key, isIdle: isKnobIdle(module, knob, sources) })),
    );
    const plain = sound(board);
    const idle = knobs.filter(({ isIdle }) => isIdle).map(({ key }) => [key, 9.7]);
    assert.ok(idle.length > 0 && sound(board, Object.fromEntries(idle)).equals(plain), board.name);
    for (const { key } of knobs.filter(({ key, isIdle }) => !isIdle && /level$/i.test(key))) {
      assert.ok(!sound(board, { [key]: 9.7 }).equals(plain), `${board.name}: ${key}`);
    }
  }
});

test('the voices count as heard only by way of signal inputs, also through a loop', () => {
  const heardWith = (...pins) => {
    const engine = engineWith(findBoard('Filter'));
    for (const key of PIN_KEYS) engine.setParam(key, Number(pins.some((pin) => key === boardKey(`pin.${pin}`))));
    return signalPath(engine).heard;
  };
  assert.equal(heardWith('input1.filter', 'filter.meter', 'input1.output1Level'), 'nothing');
  assert.equal(heardWith('input1.osc1Frequency', 'osc1Sine.output2'), 'modules');
  assert.equal(heardWith('input2.reverb', 'reverb.filter', 'filter.reverb', 'filter.output1'), 'voices');
});

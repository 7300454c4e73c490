import assert from 'node:assert/strict';
import { onTestFinished, test, vi } from 'vitest';
import fc from 'fast-check';
import { editBufferAt, storedVoiceAt, VOICE_BYTES } from '../../dsp/state/layout';
import { createEngine } from '../../lib/engine/node';
import { loadSounds } from '../../lib/files';
import { explain } from '../../ui/model/explanations';
import { editBufferOf } from '../../ui/model/programs';
import { madeUpBank } from '../browser/made-up-bank';
import { connectEditor, soundsOf } from './slow-host';

const DEPTH = 'voice1.m1.depth';
const bank = madeUpBank();
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(soundsOf(a), soundsOf(b)) === 0;

test('a drag is one gesture for the host and one step to undo', () => {
  const { editor, engine, gestures, deliver } = connectEditor();
  const before = editor.value(DEPTH);
  const drag = editor.beginGesture('Depth');
  for (const value of [1, 1.2, 2]) drag.set(DEPTH, value);
  drag.end();
  editor.undo();
  deliver();
  const [begin, end] = [`begin ${DEPTH}`, `end ${DEPTH}`];
  assert.deepEqual(gestures, [begin, `${DEPTH} = 1`, `${DEPTH} = 2`, end, begin, `${DEPTH} = ${before}`, end]);
  assert.equal(engine.getParam(DEPTH), before);
  assert.equal(editor.history.undoLabel, undefined);
});

test('turns of the wheel are one step to undo until they pause, or the editor ends the run', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { editor } = connectEditor();
  const before = editor.value(DEPTH);
  const turn = (value, afterMs) => {
    vi.advanceTimersByTime(afterMs);
    editor.setAll('Depth', { [DEPTH]: value }, { merge: true });
  };
  turn(1, 0);
  turn(2, 600);
  turn(3, 800);
  editor.history.endMerging();
  turn(4, 10);
  for (const expected of [3, 2, before]) {
    editor.undo();
    assert.equal(editor.value(DEPTH), expected);
  }
});

test('a stale image shows automation but does not move the dragged control', () => {
  const { editor, engine, deliver } = connectEditor();
  const drag = editor.beginGesture('Depth');
  drag.set(DEPTH, 10);
  drag.set(DEPTH, 20);
  engine.setParam('volume', -6);
  deliver(2);
  assert.equal(engine.getParam(DEPTH), 10);
  assert.deepEqual([editor.value(DEPTH), editor.value('volume')], [20, -6]);

  drag.end();
  deliver();
  engine.setParam(DEPTH, 30);
  deliver();
  assert.equal(editor.value(DEPTH), 30);
});

test('what the host sets is neither echoed nor a step to undo', () => {
  const { editor, engine, gestures, deliver } = connectEditor();
  engine.setParam(DEPTH, 5);
  deliver();
  assert.deepEqual([editor.value(DEPTH), gestures, editor.history.undoLabel], [5, [], undefined]);
});

test('undo leaves automation alone, even of a field in the same byte', () => {
  const { editor, engine, deliver } = connectEditor();
  const before = editor.value('voice1.m1.wave');
  editor.set('voice1.m1.wave', 7);
  deliver();
  engine.setParam('voice1.m2.wave', 6);
  deliver();
  editor.undo();
  deliver();
  assert.deepEqual([engine.getParam('voice1.m1.wave'), engine.getParam('voice1.m2.wave')], [before, 6]);
});

test('undo brings back a stored byte that is finer than the panel value', () => {
  const { editor, engine, deliver } = connectEditor();
  const rateAt = editBufferAt(0) + 21;
  engine.writeImage(rateAt, Uint8Array.of(126));
  deliver();
  assert.equal(editor.value('voice1.m1.env.rate1'), 99);
  editor.set('voice1.m1.env.rate1', 10);
  editor.undo();
  deliver();
  assert.equal(engine.image[rateAt], 126);
});

test('undoing a program change brings back the whole edited voice, whatever the host chose since', () => {
  const { editor, engine, deliver } = connectEditor();
  editor.transact('Load', (mirror) => loadSounds(mirror, [bank]));
  editor.set('voice1.m4.wave', 3);
  const edited = editBufferOf(editor.mirror, 0);
  editor.set('part1.voice', 1);
  deliver();
  engine.setParam('part1.voice', 2);
  engine.setParam('voice1.vibrato.rate', 3);
  deliver();
  editor.undo();
  deliver();
  assert.deepEqual(editBufferOf(engine, 0), edited);
  assert.equal(engine.getParam('part1.voice'), 0);
});

test('any run of edits and loads can be undone and redone to the byte, however late the engine answers', () => {
  const keys = createEngine()
    .params.map(({ key }) => key)
    .filter((key) => !key.startsWith('send.'));
  const key = fc.oneof(
    fc.constantFrom(...keys),
    fc.constantFrom('settings.mode', 'settings.operation', 'part1.voice', 'volume'),
  );
  const edit = fc.record({
    key,
    value: fc.integer({ min: -3, max: 99 }),
    loadsInto: fc.integer({ min: -20, max: 4 }),
    delivered: fc.nat(4),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 10 }), (edits) => {
      const { editor, engine, deliver } = connectEditor();
      const start = engine.image.slice();
      for (const { key, value, loadsInto, delivered } of edits) {
        if (loadsInto >= 0) editor.transact('Load', (mirror) => loadSounds(mirror, [bank], { firstBank: loadsInto }));
        else editor.set(key, value);
        deliver(delivered);
      }
      const shown = editor.mirror.image.slice();
      deliver();
      assert.ok(same(engine.image, shown));
      while (editor.history.undoLabel) editor.undo();
      deliver();
      assert.ok(same(engine.image, start));
      while (editor.history.redoLabel) editor.redo();
      deliver();
      assert.ok(same(engine.image, shown));
    }),
    { numRuns: 40, seed: 1 },
  );
});

test('a transaction that fails changes nothing', () => {
  const { editor, engine, deliver } = connectEditor();
  const start = engine.image.slice();
  assert.throws(
    () =>
      editor.transact('Load', (mirror) => {
        loadSounds(mirror, [bank]);
        throw new Error('The rest is damaged.');
      }),
    /damaged/,
  );
  assert.ok(same(editor.mirror.image, start));
  deliver();
  assert.ok(same(engine.image, start));
});

test('comparing shows the stored voice, while the state that a host would save keeps the edit', () => {
  const { editor, engine, deliver } = connectEditor();
  assert.equal(editor.canCompare, false);
  editor.set(DEPTH, 3);
  editor.compare(true);
  editor.set('volume', -3);
  deliver();
  assert.deepEqual(editBufferOf(editor.mirror, 0), engine.readImage(storedVoiceAt(0, 0), VOICE_BYTES));
  assert.equal(engine.getParam(DEPTH), 3);

  editor.set('voice1.octave', 2);
  assert.deepEqual([editor.isComparing, editor.value(DEPTH)], [false, 3]);
});

test('learning a second controller for a parameter frees the first, and mode messages are never learnt', () => {
  const { editor, engine, deliver } = connectEditor();
  for (const controller of [20, 123, 21]) {
    editor.learn.request.value = { key: DEPTH };
    engine.midi([0xb0, controller, 0]);
    deliver();
    deliver();
    assert.equal(editor.learn.controllerOf(DEPTH), controller === 123 ? 20 : controller);
  }
  engine.midi([0xb0, 21, 127]);
  engine.midi([0xb0, 20, 0]);
  assert.equal(engine.getParam(DEPTH), 99);
});

test('every parameter has an explanation', () => {
  assert.deepEqual(
    createEngine()
      .params.filter(({ key }) => !explain(key))
      .map(({ key }) => key),
    [],
  );
});

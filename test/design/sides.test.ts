// Mutate, A/B and the morph in the editor's model: one Undo each, and no work lost.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { editBufferAt, VOICE_BYTES } from '../../dsp/state/layout';
import { FIRST_RELEASE, MEASURED } from '../../lib/calibration/record';
import { paramBinding } from '../../ui/controls/binding';
import { quantityOf, scaleOf, valueForAmount } from '../../ui/model/quantities';
import { readKept } from '../../ui/recovery/kept';
import { beginMorph, chooseSide, morphPosition, mutateVoice } from '../../ui/voice/vary/sides';
import { connectEditor } from '../editor/slow-host';
import { range } from '../support/measure';

const OPEN = { pitch: false, envelopes: false, routing: false };
const DEPTH = 'voice1.m1.depth';

function connect() {
  const { editor, engine, deliver } = connectEditor();
  const voiceIn = (image) => image.slice(editBufferAt(0), editBufferAt(0) + VOICE_BYTES);
  const playing = () => (deliver(), voiceIn(engine.image));
  const kept = () => (deliver(), readKept(engine.image).map((entry) => voiceIn(entry.ranges[0].bytes)));
  return { editor, engine, playing, kept };
}

function morphTo(editor, ...positions) {
  const gesture = beginMorph(editor);
  for (const position of positions) gesture.set(position);
  gesture.end();
}

test('each Mutate is one Undo; the edited voice is kept once, and the last variation when it is replaced', () => {
  const { editor, engine, playing, kept } = connect();
  editor.set(DEPTH, 41);
  const seen = [playing()];
  for (const size of ['small', 'large', 'large'] as const) {
    mutateVoice(editor, size, OPEN);
    seen.push(playing());
  }
  assert.equal(new Set(seen.map(String)).size, 4);
  assert.deepEqual(kept(), [seen[0]]);
  engine.midi([0xc0, 5]);
  assert.deepEqual(kept(), [seen[0], seen[3]]);
  for (const voice of seen.toReversed()) {
    editor.undo();
    assert.deepEqual(playing(), voice);
  }
});

test('A and B are edited apart, and the side that is left outlasts the editor', () => {
  const { editor, playing, kept } = connect();
  editor.set(DEPTH, 20);
  const a = playing();
  chooseSide(editor, 1);
  editor.set(DEPTH, 60);
  const b = playing();
  assert.deepEqual(kept(), [a]);
  for (const side of [0, 1, 0]) {
    chooseSide(editor, side);
    assert.deepEqual(playing(), [a, b][side]);
  }
  assert.deepEqual(kept(), [a, b]);
  editor.undo();
  assert.deepEqual([morphPosition(editor), playing()], [100, b]);
  chooseSide(editor, 0);
  assert.deepEqual(playing(), a);
});

test('a morph is one Undo, leaves its sides alone, and is kept once it has been edited', () => {
  const { editor, playing, kept } = connect();
  const a = playing();
  chooseSide(editor, 1);
  editor.set('part1.voice', 9);
  const b = playing();
  morphTo(editor, 80, 0, 30);
  assert.equal(morphPosition(editor), 30);
  editor.undo();
  assert.deepEqual([morphPosition(editor), playing()], [100, b]);
  editor.redo();
  morphTo(editor, 0);
  assert.deepEqual(playing(), a);
  morphTo(editor, 60);
  editor.set('voice1.vibrato.rate', 3);
  const edited = playing();
  chooseSide(editor, 0);
  assert.deepEqual([playing(), kept().at(-1)], [a, edited]);
});

test('whatever is shown in a unit can be typed in it, under either calibration', () => {
  const { editor } = connectEditor();
  for (const { laws } of [MEASURED, FIRST_RELEASE]) {
    const params = editor.mirror.params.filter(({ key }) => scaleOf(key, laws) && /^\w+1\./.test(key));
    assert(params.length > 15);
    for (const { key, min, max } of params) {
      for (const value of range(min + 1, max, 7)) {
        const shown = quantityOf(key, value, laws)!;
        assert.equal(
          quantityOf(key, valueForAmount(shown, scaleOf(key, laws)!, { min, max, value: min }), laws),
          shown,
        );
      }
    }
  }
  const typed = (key, text) => paramBinding(editor, `voice1.${key}`).parse(text);
  assert.deepEqual(
    [
      typed('vibrato.rate', '3 Hz'),
      typed('vibrato.rate', '3'),
      typed('totalLevel', '−6db'),
      typed('m1.detune.fine', '50 cents'),
    ],
    [59, 3, 87, 32],
  );
  assert.deepEqual([typed('vibrato.delay', '0,2 s'), typed('vibrato.delay', '3 Hz')], [19, NaN]);
});

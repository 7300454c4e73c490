// Naming, writing, copying and saving from the front panel.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { engineModule } from '../../lib/engine/node';
import { readSounds, recordName } from '../../lib/files';
import { libraryOf } from '../../ui/library/library';
import { editBufferOf } from '../../ui/model/programs';
import { Menu } from '../../ui/panel/front-panel';
import * as keys from '../../ui/panel/keys';
import { bank, left, rig, right } from './panel-rig';
import { connectEditor } from './slow-host';

test('a name is entered by repeated presses, and written only where memory is unprotected', () => {
  const { editor, engine, press, open, text, name } = rig();
  open(Menu.Voice, 18);
  press(
    keys.write,
    keys.yes,
    keys.bank(1),
    keys.bank(1),
    keys.bank(1),
    right,
    keys.bank(7),
    keys.bank(7),
    keys.bank(7),
  );
  editor.set('settings.protectInternal', 1);
  press(keys.play, keys.write, keys.bank(2), keys.yes);
  assert.match(text(), /MEMORY PROTECT/);
  assert.equal(name('voice', 0, 16), 'TEST 16');
  editor.set('settings.protectInternal', 0);
  press(keys.write, keys.bank(2), keys.yes);
  assert.deepEqual([name('voice', 0, 16), name('voice', 0, 0), engine.getParam('part1.voice')], ['FX', 'TEST 0', 16]);
  editor.undo();
  press();
  assert.equal(name('voice', 0, 16), 'TEST 16');
});

test('COMPARE/RECALL shows the stored voice and keeps the edit', () => {
  const { press, open, text } = rig();
  open(Menu.Voice, 10);
  press(keys.no, keys.compare);
  assert.match(text(), /^COMPARE[^]*=99/);
  press(keys.compare);
  assert.match(text(), /^VOICE[^]*=98/);
});

test('an operation is copied to Combination, a part is copied, and the result is written', () => {
  const { editor, engine, press, open, name } = rig();
  press(keys.mode(Mode.Operation), keys.number(5), keys.write, keys.mode(Mode.Combination));
  assert.deepEqual(
    ['settings.mode', 'part1.voice', 'part2.voice'].map((key) => engine.getParam(key)),
    [Mode.Combination, 5, 6],
  );
  editor.set('part1.level', 70);
  open(Menu.Effect, 17);
  press(left, keys.yes);
  assert.deepEqual([engine.getParam('part2.level'), recordName('voice', editBufferOf(engine, 1))], [70, 'TEST 5']);
  press(keys.play, keys.write, keys.bank(7), keys.yes);
  assert.equal(name('operation', 0, 61), 'TEST OP 5');
});

test('menu 3 saves to the card and to MIDI, formats the card and calls a preset', () => {
  const { editor, engine, deliver, press, open, name } = rig();
  const preset = recordName('voice', editBufferOf(connectEditor().engine, 0));
  open(Menu.Total, 2);
  press(left, keys.yes);
  assert.deepEqual([name('voice', 1, 63), name('operation', 1, 2)], ['TEST 63', 'TEST OP 2']);
  press(right, right, keys.yes, left, left, keys.yes);
  assert.deepEqual(engine.takeMessages(), []);
  libraryOf(editor).dialog.value().props.onConfirm();
  deliver();
  const sent = readSounds(Buffer.concat(engine.takeMessages()), engineModule).items;
  assert.deepEqual(
    sent.find(({ type }) => type === 'bank'),
    bank,
  );
  open(Menu.Total, 6);
  press(left, keys.yes);
  assert.equal(name('voice', 1, 0), preset);
  open(Menu.Total, 7);
  press(left, keys.yes);
  assert.deepEqual([recordName('voice', editBufferOf(engine, 0)), name('voice', 0, 0)], [preset, 'TEST 0']);
});

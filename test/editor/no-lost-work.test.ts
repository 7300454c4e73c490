// The editor's model against a real engine: Undo gives only states that existed, and no work is lost.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import * as layout from '../../dsp/state/layout';
import { seeded } from '../../harness/seeded';
import { toHex } from '../../lib/bytes';
import { createEngine, engineModule } from '../../lib/engine/node';
import { loadSounds, readSounds } from '../../lib/files';
import { builtInPresets, loadPreset, playingPreset, readPreset } from '../../lib/preset';
import { adoptVoice, playingDraft, writeSound } from '../../ui/library/edits';
import { programAt } from '../../ui/library/memory';
import { usersOf } from '../../ui/library/slot-users';
import { suggestPlace } from '../../ui/library/suggest-place';
import { editBufferOf, playingParts } from '../../ui/model/programs';
import { recoveryOf } from '../../ui/recovery/recovery';
import { savePreset } from '../../ui/save/presets';
import { madeUpBank } from '../browser/made-up-bank';
import { bankMessages, join, message, operationDump, voiceDump } from '../support/dumps';
import { connectEditor, folderInMemory, soundsOf } from './slow-host';

const DEPTH = 'voice1.m1.depth';
const BANKS = ['ONE', 'TWO', 'THREE'].map((prefix) => madeUpBank(prefix));
const dumpOf = ({ voice, operation }) => join(...bankMessages(voice, operation));
const named = (name) => ({ name, author: '', tags: [] });
const stateOf = (engine) => createHash('sha1').update(soundsOf(engine.image)).digest('hex');
const voiceDraft = (engine, part = 0) => ({ kind: 'voice', record: editBufferOf(engine, part), voices: [] });

/** Whether an edit buffer in use, a slot, the store or a file has the voice. */
function finder(engine, folder) {
  const image = Buffer.from(engine.image);
  if (engine.getParam('settings.mode') !== Mode.Operation) image.fill(0, layout.PARKED_SETUP_AT, layout.LEARN_AT);
  const texts = [...folder.files.values()].map((bytes) => Buffer.from(bytes).toString());
  return (voice) => image.includes(voice) || texts.some((text) => text.includes(toHex(voice)));
}

async function playAtRandom(seed) {
  const dice = seeded(seed);
  const pick = (list) => list[dice(list.length)];
  const folder = folderInMemory();
  const engine = createEngine();
  let { editor, deliver } = connectEditor(engine, folder);
  let recovery = recoveryOf(editor);
  const presets = builtInPresets(engineModule).slice(0, 3);
  const work: Uint8Array[] = [];
  const existed = new Set([stateOf(engine)]);
  const midi = () =>
    pick([
      () => engine.midi([0xc0, dice(128)]),
      () => engine.midi([0xc0, engine.getParam('part1.voice')]),
      () => engine.sysex(dumpOf(pick(BANKS))),
      () => engine.sysex(voiceDump(pick(pick(BANKS).voice), 0x40 + dice(5))),
      () => engine.sysex(operationDump(pick(pick(BANKS).operation))),
      () => engine.sysex(message([0x50, dice(4)])),
      () => engine.setParam(pick(['part1.voice', 'settings.operation', 'settings.mode']), dice(3)),
      () => loadPreset(engine, pick(presets)),
    ])();
  const actions = {
    edit() {
      const part = pick(playingParts(engine)) ?? 0;
      editor.set(`voice${part + 1}.m${1 + dice(8)}.depth`, dice(100));
      work.push(editBufferOf(editor.mirror, part));
    },
    turn: () => editor.set(pick(['brightness', 'attack', 'patchboard.on']), dice(2) * dice(50)),
    select: () => editor.set(pick(['part1.voice', 'part2.voice', 'settings.operation', 'settings.mode']), dice(4)),
    save: (step) => savePreset(editor, named(`Sound ${step}`), 'refuse'),
    write: (step) =>
      editor.transact('Write', (mirror) => {
        const place = { bank: dice(2), slot: dice(4) };
        writeSound(mirror, voiceDraft(mirror), `WRITTEN ${step}`, place);
        work.push(mirror.readImage(layout.storedVoiceAt(place.bank, place.slot), layout.VOICE_BYTES));
        adoptVoice(mirror, 0, place);
      }),
    load: () => editor.transact('Load', (mirror) => loadSounds(mirror, [pick(BANKS)], { firstBank: dice(2) })),
    preset: () => editor.transact('Load', (mirror) => loadPreset(mirror, pick(presets))),
    recover: () => recovery.own.value.length > 0 && recovery.restore(pick(recovery.own.value)),
    midi,
    undo: () => editor.undo(),
    redo: () => editor.redo(),
    closed() {
      for (let count = 0; count < 12; count++) midi();
      ({ editor, deliver } = connectEditor(engine, folder));
      recovery = recoveryOf(editor);
    },
  };
  const names = [...Object.keys(actions), 'edit', 'edit', 'edit', 'edit', 'midi', 'midi', 'undo', 'undo', 'undo'];
  const story: string[] = [];
  for (let step = 0; step < 60; step++) {
    const name = pick(names);
    story.push(name);
    // A write gives the voice a new name.
    const had = work
      .filter(finder(engine, folder))
      .map((voice) => voice.subarray(0, name === 'write' ? layout.VOICE_NAME_AT : undefined));
    await actions[name](step);
    deliver();
    await recovery.settled();
    deliver();
    const where = `seed ${seed}: ${story.join(' ')}`;
    if (name === 'undo' || name === 'redo') assert(existed.has(stateOf(engine)), `A mixture, ${where}`);
    else if (name !== 'edit') assert(had.every(finder(engine, folder)), `Lost work, ${where}`);
    assert.equal(stateOf(editor.mirror), stateOf(engine), where);
    existed.add(stateOf(engine));
  }
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])('edits, saves, loads, MIDI and Undo at random, seed %i', playAtRandom);

test('Undo after a program change brings the edited voice back, however many came', () => {
  const { editor, engine, deliver } = connectEditor();
  const start = stateOf(engine);
  editor.set(DEPTH, 33);
  deliver();
  const edited = stateOf(engine);
  for (let program = 0; program < 600; program++) {
    engine.midi([0xc0, program % 64]);
    if (program % 20 === 0) deliver();
  }
  deliver();
  for (const expected of [edited, start]) {
    editor.undo();
    deliver();
    assert.equal(stateOf(engine), expected);
  }
});

test('a program change in the middle of a drag splits it', () => {
  const { editor, engine, deliver } = connectEditor();
  const states = [stateOf(engine)];
  const drag = editor.beginGesture('Depth');
  for (const act of [() => drag.set(DEPTH, 10), () => engine.midi([0xc0, 9]), () => drag.set(DEPTH, 20)]) {
    act();
    deliver();
    states.unshift(stateOf(engine));
  }
  drag.end();
  for (const expected of states.slice(1)) {
    editor.undo();
    deliver();
    assert.equal(stateOf(engine), expected);
  }
});

test('a written voice that a MIDI bank replaces while the editor is closed reaches the folder when it can', async () => {
  const first = connectEditor();
  first.editor.set(DEPTH, 33);
  first.editor.transact('Write', (mirror) => writeSound(mirror, voiceDraft(mirror), 'MINE', { bank: 0, slot: 9 }));
  first.deliver();
  const mine = first.engine.readImage(layout.storedVoiceAt(0, 9), layout.VOICE_BYTES);
  for (const bank of BANKS) first.engine.sysex(dumpOf(bank));
  const engine = createEngine();
  engine.loadState(first.engine.saveState());

  const folder = Object.assign(folderInMemory(), { failure: 'The disk is full.' });
  const { editor } = connectEditor(engine, folder);
  const recovery = recoveryOf(editor);
  await recovery.settled();
  assert.match(editor.notices.value.at(-1).text, /stay under Recover.*The disk is full/);
  folder.failure = '';
  recovery.open();
  await recovery.settled();
  const [bank] = readSounds(folder.files.get('Recovered from Internal.json'), engineModule).items;
  assert.deepEqual([bank.voice[9], bank.voice.filter(Boolean).length], [mine, 1]);
});

test('edited sounds move into the folder before they could be pushed out', async () => {
  const folder = folderInMemory();
  const { editor, engine, deliver } = connectEditor(createEngine(), folder);
  const recovery = recoveryOf(editor);
  const voices = [];
  for (let program = 1; program <= 30; program++) {
    editor.set('voice1.m8.env.rate8', program);
    editor.set('voice3.m8.env.rate8', program);
    voices.push(editBufferOf(editor.mirror, 0), editBufferOf(editor.mirror, 2));
    editor.set('part1.voice', program);
    deliver();
    await recovery.settled();
  }
  deliver();
  assert.deepEqual(
    voices.map(finder(engine, folder)),
    voices.map(() => true),
  );
  assert.equal(recovery.own.value.length, 7);
});

test('two instances that save under one name at once keep both, and neither replaces the other unasked', async () => {
  const folder = folderInMemory();
  const editors = [10, 20].map((brightness) => {
    const { editor } = connectEditor(createEngine(), folder);
    editor.set('brightness', brightness);
    return editor;
  });
  const brightnessOf = (name) => {
    const engine = createEngine();
    loadPreset(engine, readPreset(folder.files.get(`${name}.foldline`), engineModule));
    return engine.getParam('brightness');
  };
  const saveAll = (ifTaken) => Promise.all(editors.map((editor) => savePreset(editor, named('Pad'), ifTaken)));
  assert.deepEqual(await saveAll('number'), ['Pad', 'Pad 2']);
  editors[0].set('brightness', 11);
  assert.deepEqual(await saveAll('refuse'), ['Pad', undefined]);
  assert.deepEqual(['Pad', 'Pad 2'].map(brightnessOf), [11, 20]);
  await savePreset(editors[1], named('Pad'), 'replace');
  assert.equal(await savePreset(editors[0], named('Pad'), 'refuse'), undefined);
  assert.deepEqual([brightnessOf('Pad'), playingPreset(editors[1].mirror).name], [20, 'Pad']);
});

test('the suggested slot is one that nothing else plays, in a bank with room for edited voices', () => {
  const engine = createEngine();
  loadSounds(engine, [BANKS[0]]);
  const home = { bank: 0, slot: 5 };
  assert.deepEqual(usersOf(engine, home), ['ONE OP 4', 'ONE OP 5']);
  assert.deepEqual(suggestPlace(engine, voiceDraft(engine), undefined, home), { bank: 1, slot: 0 });
  assert.equal(suggestPlace(engine, voiceDraft(engine), 0), undefined);
  // An internal operation that plays the card's first slot, empty as it is.
  engine.writeImage(layout.storedOperationAt(0, 5) + programAt(0), Uint8Array.of(64));
  engine.writeImage(layout.storedOperationAt(0, 4) + programAt(1), Uint8Array.of(64));
  assert.deepEqual(suggestPlace(engine, voiceDraft(engine), undefined, home), home);
  assert.deepEqual(suggestPlace(engine, voiceDraft(engine)), { bank: 1, slot: 1 });

  engine.setParam('settings.mode', Mode.Operation);
  assert.deepEqual(suggestPlace(engine, playingDraft(engine), undefined, home), home);
  engine.setParam(DEPTH, 3);
  assert.deepEqual(suggestPlace(engine, playingDraft(engine), undefined, home), { bank: 1, slot: 0 });
});

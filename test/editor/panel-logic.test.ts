import assert from 'node:assert/strict';
import { test } from 'vitest';
import fc from 'fast-check';
import { Mode } from '../../dsp/protocol';
import { editBufferAt } from '../../dsp/state/layout';
import { withName } from '../../lib/files';
import { setValue } from '../../ui/controls/binding';
import { editBufferOf } from '../../ui/model/programs';
import { drawDisplay } from '../../ui/panel/display/draw';
import { glyphRows } from '../../ui/panel/display/font';
import { Menu } from '../../ui/panel/front-panel';
import * as keys from '../../ui/panel/keys';
import { MENUS } from '../../ui/panel/menus/menus';
import { selectedModule } from '../../ui/voice/selection';
import { left, rig, right } from './panel-rig';

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

test('every printable capital, digit and sign has a glyph of its own', () => {
  const characters = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)).filter(
    (one) => !/[a-z]/.test(one),
  );
  assert.equal(new Set(characters.map((one) => glyphRows(one).join())).size, characters.length);
  assert.ok(characters.every((one) => glyphRows(one).length === 7));
});

test('the pages reach every parameter of the hardware, and fit the display at both ends of every range', () => {
  const { editor, panel } = rig();
  const reached = new Set<string>();
  const visit = () => {
    for (const end of ['min', 'max']) {
      for (let i = 0; i < panel.fields.length; i++) {
        const { binding } = panel.fields[i];
        reached.add(binding.key!);
        if (binding.key === 'operation.layout') continue;
        setValue(binding, binding[end]);
        for (const { text } of panel.page.rows) assert.ok(text.trimEnd().length <= 16, text);
      }
    }
    for (const line of drawDisplay(panel).lines.slice(0, 2)) assert.ok(line.length <= 16, line);
  };
  const visitMenu = (menu: Menu) => {
    for (const entry of panel.offered(menu)) {
      panel.choose(menu, entry, true);
      for (const { binding } of panel.fields) reached.add(binding.key!);
      if (!entry.name.endsWith('NAME')) visit();
    }
  };
  for (const module of EIGHT) {
    selectedModule.value = module;
    visitMenu(Menu.Voice);
  }
  visitMenu(Menu.Total);
  for (const [mode, layout] of [
    [Mode.Combination, 1],
    [Mode.Combination, 3],
    [Mode.Combination, 4],
    [Mode.Combination, 8],
    [Mode.Operation, 8],
    [Mode.Multi, 8],
  ]) {
    editor.setAll('Layout', { 'settings.mode': mode, 'operation.layout': layout });
    visitMenu(Menu.Effect);
    keys.press(panel, keys.play);
    visit();
  }
  const hardware = editor.mirror.params.filter(
    ({ key, group }) =>
      /^(voice1|part1|area1|operation|settings)\./.test(key) && group !== 'Options' && key !== 'settings.midiStyle',
  );
  const onKeys = /^settings\.mode$|\.m\d\.on$|\.env\.(sustain|end)$/;
  assert.deepEqual(
    hardware.map(({ key }) => key).filter((key) => !reached.has(key) && !onKeys.test(key)),
    [],
  );
});

test('a menu key lists, opens and closes a function, and an edit is a gesture that can be undone', () => {
  const { editor, engine, gestures, press, text } = rig();
  press(keys.menu(Menu.Voice), keys.yes, keys.menu(Menu.Voice), keys.number(2), keys.yes, keys.bank(2));
  assert.match(text(), /01\[WAVE FORM\] M3\nFORM +=SAW1/);
  assert.deepEqual(gestures.slice(0, 3), ['begin voice1.m3.wave', 'voice1.m3.wave = 1', 'end voice1.m3.wave']);
  assert.equal(engine.getParam('voice1.m3.on'), 1);
  editor.undo();
  editor.undo();
  assert.match(text(), /=SINE/);
  press(keys.menu(Menu.Voice));
  assert.match(text(), /00 LINE\n01 WAVE FORM/);
});

test('the display follows the host, and leaves a function that the mode no longer has', () => {
  const { engine, deliver, open, text } = rig();
  open(Menu.Voice, 15);
  engine.setParam('voice1.totalLevel', 42);
  deliver();
  assert.match(text(), /LEVEL +=42/);
  engine.setParam('settings.mode', Mode.Multi);
  deliver();
  assert.match(text(), /^MULTI CH +AREA 1/);
});

test('bank, number, INTERNAL and CARD choose programs for the selected part or area', () => {
  const { engine, press, text } = rig();
  press(keys.bank(1), keys.number(2));
  assert.match(text(), /INT B-3\nTEST 10/);
  press(keys.card, keys.card);
  assert.deepEqual([engine.getParam('part1.voice'), engine.getParam('settings.cardBank')], [74, 2]);
  press(
    keys.internal,
    keys.mode(Mode.Combination),
    keys.area(1),
    keys.bank(7),
    keys.mode(Mode.Multi),
    keys.area(-1),
    keys.number(4),
  );
  assert.deepEqual(
    ['part1', 'part2', 'area8'].map((player) => engine.getParam(`${player}.voice`)),
    [10, 56, 4],
  );
});

test('SUSTAIN and END mark the step under the cursor, and WRITE copies and initialises the function', () => {
  const { engine, press, open, text } = rig();
  const envelope = (module) =>
    ['rate2', 'sustain', 'end'].map((field) => engine.getParam(`voice1.${module}.env.${field}`));
  open(Menu.Voice, 9);
  press(right, right, keys.yes, keys.internal, right, right, keys.card);
  assert.match(text(), /R2=51 L2= {2}0 SUS\nR3=50 L3= {2}0 END$/);
  press(keys.write, keys.number(4));
  assert.deepEqual(envelope('m5'), [51, 2, 3]);
  press(keys.write, keys.yes);
  assert.deepEqual(
    [envelope('m1'), envelope('m5')],
    [
      [50, 1, 8],
      [51, 2, 3],
    ],
  );
});

test('DISPLAY draws the values, and PAGE/ZOOM has four scales', () => {
  const { panel, press, open } = rig();
  const graph = () =>
    drawDisplay(panel)
      .dots.slice(96 * 17, 96 * 55)
      .join('');
  open(Menu.Voice, 9);
  press(keys.display, keys.area(-1));
  const pictures = new Set([graph()]);
  for (const key of [keys.area(1), keys.area(1), keys.area(1), keys.area(1)]) {
    press(key);
    pictures.add(graph());
  }
  assert.equal(pictures.size, 4);
  for (const number of [5, 7, 11, 12, 13, 16, 17]) {
    open(Menu.Voice, number);
    press(keys.display);
    const before = graph();
    if (![12, 17].includes(number)) press(right);
    setValue(panel.field.binding, 30);
    assert.notEqual(graph(), before, `function ${number}`);
  }
});

test('split points stay in order', () => {
  const { editor, panel, open } = rig();
  editor.setAll('Layout', { 'settings.mode': Mode.Combination, 'operation.layout': 8 });
  open(Menu.Effect, 9);
  setValue(panel.field.binding, 120);
  assert.equal(editor.value('operation.split1'), editor.value('operation.split2') - 1);
});

test('any run of keys leaves a display with a field under the cursor', () => {
  const { editor, panel, press, open } = rig();
  editor.transact('Odd name', (mirror) =>
    mirror.writeImage(editBufferAt(0), withName('voice', editBufferOf(mirror, 0), '<b>\x01\xff&')),
  );
  const all = [
    keys.play,
    keys.compare,
    keys.write,
    keys.power,
    keys.yes,
    keys.no,
    keys.internal,
    keys.card,
    keys.display,
    keys.line,
    left,
    right,
    keys.area(1),
    keys.area(-1),
    keys.bank(3),
    keys.number(6),
    ...[0, 1, 2, 3].map(keys.mode),
    ...[0, 1, 2].map(keys.menu),
  ];
  fc.assert(
    fc.property(fc.nat(2), fc.nat(18), fc.array(fc.nat(all.length - 1), { minLength: 8 }), (menu, number, run) => {
      open(menu, number % MENUS[menu].functions.length);
      for (const index of run) {
        press(all[index]);
        assert.ok(panel.field && drawDisplay(panel).dots.includes(1));
      }
    }),
    { numRuns: 60 },
  );
});

// What each key of the panel does.
import { Mode } from '../../dsp/protocol';
import { AREA_COUNT, MODULE_COUNT, SLOT_COUNT } from '../../dsp/state/layout';
import { panicCommand } from '../../lib/engine/commands';
import { clamp, setValue } from '../controls/binding';
import { playedArea } from '../keyboard/channel';
import { playingParts } from '../model/programs';
import { isMulti } from '../performance/players';
import { moduleKey, moduleName, selectedModule, voiceKey } from '../voice/selection';
import { AT_REST, Menu, ZOOMS, type FrontPanel } from './front-panel';
import { cycleLetter, setLetter } from './names';
import { copyOperation, programKey } from './play-pages';

/** `withWrite`: WRITE is being held. */
export type Key = (panel: FrontPanel, withWrite: boolean) => void;

const BANK_SLOTS = 8;

export function press(panel: FrontPanel, key: Key): void {
  const { holdsWrite, overlay, message } = panel.state;
  // These keys would change a value that the message hides.
  const onlyUncovers = Boolean(message ?? overlay) && (key === yes || key === no);
  const keepsRouting = overlay === 'routing' && key === line;
  panel.update({ holdsWrite: false, message: undefined, overlay: keepsRouting ? overlay : undefined });
  if (!onlyUncovers) key(panel, holdsWrite);
}

export const play: Key = (panel) => panel.update(AT_REST);

export const mode =
  (value: Mode): Key =>
  (panel) => {
    const { editor } = panel;
    const isCopy =
      panel.state.writeTarget !== undefined &&
      editor.value('settings.mode') === Mode.Operation &&
      value < Mode.Operation;
    if (isCopy) copyOperation(editor);
    else editor.set('settings.mode', value);
    panel.update(AT_REST);
  };

export const menu =
  (pressed: Menu): Key =>
  (panel) => {
    if (panel.offered(pressed).length === 0) return panel.say('MENU 1', 'NOT IN MULTI', 'CHANNEL MODE');
    const { selected, state } = panel;
    if (state.menu === pressed && selected) panel.choose(pressed, selected, !state.isOpen);
    else panel.update({ ...AT_REST, menu: pressed });
  };

export const compare: Key = (panel) => {
  const { editor } = panel;
  if (editor.canCompare) editor.compare(!editor.isComparing);
  else panel.say('COMPARE', 'NO VOICE', 'IS EDITED');
};

export const write: Key = (panel, withWrite) => {
  const { editor, state } = panel;
  if (state.menu !== undefined) return panel.update({ holdsWrite: !withWrite });
  if (state.writeTarget !== undefined) return panel.update(AT_REST);
  if (isMulti(editor.mirror)) return panel.say('WRITE', 'THE AREAS NEED', 'NO WRITING');
  editor.compare(false);
  panel.update({ writeTarget: editor.value(programKey(editor)) });
  panel.update({ cursor: panel.fields.length - 1 });
};

export const midiClear: Key = ({ editor }) => editor.bridge.command(panicCommand());

export const power: Key = (panel) => {
  midiClear(panel, false);
  panel.update({ ...AT_REST, overlay: 'start-up' });
};

function step(panel: FrontPanel, by: number): void {
  const { binding } = panel.field;
  setValue(binding, binding.value + by, { merge: true });
}

export const cursor =
  (by: number): Key =>
  (panel) => {
    if (panel.state.menu !== undefined && !panel.isEditing) return step(panel, by);
    const { fields, field } = panel;
    const next = (fields.indexOf(field) + by + fields.length) % fields.length;
    panel.update({ cursor: next });
    const { part } = fields[next];
    if (part !== undefined) panel.editor.selectPart(part);
  };

function functionKeys(panel: FrontPanel): string[] {
  const content = panel.selected?.content(panel);
  return (
    content?.keys ?? content?.rows.flatMap(({ fields }) => fields.flatMap(({ binding }) => binding.key ?? [])) ?? []
  );
}

function initialise(panel: FrontPanel): void {
  const { editor, selected } = panel;
  const values = Object.fromEntries(functionKeys(panel).map((key) => [key, editor.param(key).initialValue]));
  const letters =
    selected
      ?.content(panel)
      .rows.flatMap(({ fields }) => fields)
      .filter(({ isLetter }) => isLetter) ?? [];
  if (letters.length + Object.keys(values).length === 0) return panel.say('INITIALIZE', 'NOTHING TO', 'INITIALIZE');
  for (const letter of letters) setLetter(letter, ' ');
  panel.attempt('INITIALIZE', () => editor.setAll(`Initialise ${selected?.name}`, values));
}

function copyToModule(panel: FrontPanel, module: number): void {
  const { editor } = panel;
  editor.compare(false);
  const [from, to] = [selectedModule.value, module].map((index) => `${moduleKey(voiceKey(editor), index)}.`);
  const keys = functionKeys(panel).filter((key) => key.startsWith(from));
  if (keys.length === 0) return panel.say('COPY', 'NOT A MODULE', 'FUNCTION');
  const values = Object.fromEntries(keys.map((key) => [key.replace(from, to), editor.value(key)]));
  const copy = (): void => editor.setAll(`Copy ${panel.selected?.name} to ${moduleName(module)}`, values);
  panel.attempt('COPY', copy, `${moduleName(selectedModule.value)} > ${moduleName(module)} OK!`);
}

export const yes: Key = (panel, withWrite) => {
  if (withWrite) initialise(panel);
  else if (panel.field.run) panel.field.run();
  else step(panel, 1);
};

export const no: Key = (panel, withWrite) => {
  if (panel.field.run && panel.state.writeTarget !== undefined) panel.update(AT_REST);
  else if (!withWrite) step(panel, -1);
};

/** The program that the bank and number keys show: the one to be written over, or the one that plays. */
export function shownProgram({ editor, state }: FrontPanel): number {
  return state.writeTarget ?? editor.value(programKey(editor));
}

function chooseProgram(panel: FrontPanel, program: number): void {
  if (panel.state.writeTarget !== undefined) panel.update({ writeTarget: program });
  else panel.editor.set(programKey(panel.editor), program);
}

/** A to H, which are also MODULE ON/OFF. */
export const bank =
  (index: number): Key =>
  (panel, withWrite) => {
    const { editor, field } = panel;
    const program = shownProgram(panel);
    const on = `${moduleKey(voiceKey(editor), index)}.on`;
    if (field.isLetter) cycleLetter(field, index);
    else if (panel.state.menu !== Menu.Voice)
      chooseProgram(panel, (program & SLOT_COUNT) + index * BANK_SLOTS + (program % BANK_SLOTS));
    else if (withWrite) copyToModule(panel, index);
    else editor.set(on, 1 - editor.value(on));
  };

/** 1 to 8, which are also MODULE SELECT. */
export const number =
  (index: number): Key =>
  (panel, withWrite) => {
    const program = shownProgram(panel);
    if (panel.field.isLetter) cycleLetter(panel.field, MODULE_COUNT + index);
    else if (panel.state.menu !== Menu.Voice) chooseProgram(panel, program - (program % BANK_SLOTS) + index);
    else if (withWrite) copyToModule(panel, index);
    else selectedModule.value = index;
  };

/** Also SUSTAIN. */
export const internal: Key = (panel) => {
  const {
    editor,
    field: { step: marked },
  } = panel;
  const key = `${marked?.envelope}.sustain`;
  if (marked) editor.set(key, editor.value(key) === marked.number ? 0 : marked.number);
  else if (panel.state.menu !== Menu.Voice) chooseProgram(panel, shownProgram(panel) % SLOT_COUNT);
};

/** Also END. On the end step it brings back all eight, and on the card it goes on to the next bank. */
export const card: Key = (panel) => {
  const {
    editor,
    field: { step: marked },
  } = panel;
  const key = marked ? `${marked.envelope}.end` : 'settings.cardBank';
  const [value, { max }] = [editor.value(key), editor.param(key)];
  if (marked) return editor.set(key, value === marked.number ? max : marked.number);
  if (panel.state.menu === Menu.Voice) return;
  if (shownProgram(panel) >= SLOT_COUNT) editor.set(key, (value % max) + 1);
  else chooseProgram(panel, shownProgram(panel) + SLOT_COUNT);
};

export const display: Key = (panel) => {
  const { selected, state } = panel;
  if (!selected?.content(panel).graph) return panel.say('DISPLAY', 'NO GRAPHIC', 'PAGE HERE');
  if (!state.isOpen && state.menu !== undefined) panel.choose(state.menu, selected, true);
  panel.update({ showsGraph: !state.showsGraph });
};

export const line: Key = (panel) => {
  if (isMulti(panel.editor.mirror)) panel.say('LINE', 'NOT IN MULTI', 'CHANNEL MODE');
  else panel.update({ overlay: panel.state.overlay ? undefined : 'routing' });
};

/** MULTI AREA, which also chooses the part, and zooms an envelope's graph. */
export const area =
  (by: number): Key =>
  (panel) => {
    const { editor, state } = panel;
    if (state.showsGraph && panel.page.zooms)
      return panel.update({ zoomIndex: clamp(state.zoomIndex + by, 0, ZOOMS.length - 1) });
    if (isMulti(editor.mirror)) return void (playedArea.value = (playedArea.value + by + AREA_COUNT) % AREA_COUNT);
    const parts = playingParts(editor.mirror);
    editor.selectPart(parts[(Math.max(parts.indexOf(editor.part), 0) + by + parts.length) % parts.length]);
    const partField = panel.fields.findIndex(({ part }) => part === editor.part);
    if (partField >= 0) panel.update({ cursor: partField });
  };

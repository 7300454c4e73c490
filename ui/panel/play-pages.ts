// The display outside the menus: what each mode plays, and writing it to memory.
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT, SETUP_BYTES, SLOT_COUNT } from '../../dsp/state/layout';
import { recordName, slotLabel, type SoundKind } from '../../lib/files/records';
import { playedArea } from '../keyboard/channel';
import { adoptVoice, playingDraft, writeSound, type Draft } from '../library/edits';
import { placeOf, playingOperation, programAt, storedRecord } from '../library/memory';
import type { Editor } from '../model/editor';
import { ALL_PARTS, editBufferOf, isVoiceEdited, playingParts, voiceSource } from '../model/programs';
import { listBinding } from '../performance/bindings';
import { selectedPlayer } from '../performance/players';
import type { Panel } from './panel-function';
import { actionRow, fieldOf, paramField, paramRows, row, valueRow, type Field, type Page, type Row } from './page';

const PROGRAMS = Array.from({ length: 2 * SLOT_COUNT }, (_, program) => program);

/** The parameter that the bank and number keys set. */
export function programKey(editor: Editor): string {
  const mode = editor.value('settings.mode');
  return mode === Mode.Operation
    ? 'settings.operation'
    : mode === Mode.Normal
      ? 'part1.voice'
      : `${selectedPlayer(editor)}.voice`;
}

function placeText(editor: Editor, program: number): string {
  return `${program < SLOT_COUNT ? 'INT' : `CARD${editor.value('settings.cardBank')}`} ${slotLabel(program % SLOT_COUNT)}`;
}

function programField(editor: Editor, key: string): Field {
  return { ...paramField(editor, key), text: placeText(editor, editor.value(key)) };
}

function voiceName(editor: Editor, part: number): string {
  return recordName('voice', editBufferOf(editor.mirror, part));
}

function editMark(editor: Editor, part: number): string {
  return isVoiceEdited(editor.mirror, part) ? '*' : ' ';
}

function normalPage(editor: Editor): Page {
  const name = voiceName(editor, 0);
  return {
    title: 'NORMAL',
    rows: [row(''), row(programField(editor, 'part1.voice'), isVoiceEdited(editor.mirror, 0) ? ' EDITED' : '')],
    picture: (screen) => {
      screen.letters(name, 48 - 3 * name.length, 36, 1, 2);
      screen.frame([5, 30, 86, 26]);
      screen.lines.push(name);
    },
  };
}

function combinationPage(editor: Editor): Page {
  const partRow = (part: number): Row => {
    const key = `part${part + 1}.voice`;
    return row(
      `${part + 1}:`,
      { ...paramField(editor, key), text: voiceName(editor, part).padEnd(12), part },
      ` ${editMark(editor, part)}`,
    );
  };
  const rows = [
    valueRow('ASSIGN', paramField(editor, 'operation.layout')),
    row(''),
    ...playingParts(editor.mirror).map(partRow),
    row(`P${editor.part + 1}=${placeText(editor, editor.value(programKey(editor)))}`.padStart(16)),
  ];
  return { title: 'COMBINATION', rows };
}

function operationPage(editor: Editor): Page {
  const rows = [
    row(programField(editor, 'settings.operation')),
    row(`[${recordName('operation', editor.mirror.readImage(SETUP_AT, OPERATION_BYTES)).padEnd(12)}]`),
    row(`ASSIGN  ${editor.text('operation.layout')}`),
    ...playingParts(editor.mirror).map((part) =>
      row(`${part + 1}:${voiceName(editor, part).padEnd(13)}${editMark(editor, part)}`),
    ),
  ];
  return { title: 'OP MEMORY', rows };
}

function multiPage(editor: Editor): Page {
  const area = selectedPlayer(editor);
  const voice = storedRecord(editor.mirror, 'voice', placeOf(editor.mirror, editor.value(`${area}.voice`)));
  const rows = [
    row(''),
    row(programField(editor, `${area}.voice`)),
    row(`[${recordName('voice', voice).padEnd(12)}]`),
    row(''),
    ...paramRows(editor, area, { 'MIDI CH': 'channel', POLY: 'polyphony', LEVEL: 'level' }),
  ];
  return { title: 'MULTI CH', tag: `AREA ${playedArea.value + 1}`, rows };
}

export function playPage(editor: Editor): Page {
  const pages = {
    [Mode.Normal]: normalPage,
    [Mode.Combination]: combinationPage,
    [Mode.Operation]: operationPage,
    [Mode.Multi]: multiPage,
  };
  return pages[editor.value('settings.mode') as Mode](editor);
}

export function writePage(panel: Panel, target: number): Page {
  const { editor } = panel;
  const { mirror } = editor;
  const isNormal = editor.value('settings.mode') === Mode.Normal;
  const part = isNormal ? 0 : editor.part;
  const data = panel.option(
    isNormal ? 'Write from Normal' : 'Write from a combination',
    ['VOICE', 'OPERATION'],
    isNormal ? 0 : 1,
  );
  const kind: SoundKind = data.binding.value === 0 ? 'voice' : 'operation';
  const place = placeOf(mirror, target);
  const draftOf = (): Draft =>
    kind === 'voice' ? { kind, record: editBufferOf(mirror, part), voices: [] } : playingDraft(mirror);
  const write = (): void =>
    editor.transact(`Write the ${kind}`, () => {
      const draft = draftOf();
      const { left } = writeSound(mirror, draft, recordName(kind, draft.record), place);
      if (kind === 'voice') adoptVoice(mirror, part, place);
      if (left.length > 0)
        editor.notify(
          'The bank has no empty slot for every voice of this operation. Write those voices too.',
          'warning',
        );
    });
  const places = PROGRAMS.map((program) => placeText(editor, program));
  const rows = [
    valueRow('DATA', data),
    row(`  ${recordName(kind, draftOf().record)}`),
    row(''),
    valueRow(
      'OVER',
      fieldOf(listBinding('Write over', places, target, (writeTarget) => panel.update({ writeTarget }))),
    ),
    row(`  ${recordName(kind, storedRecord(mirror, kind, place))}`),
    row(''),
    actionRow('WRITE?', () => panel.attempt('WRITE', write)),
  ];
  return { title: 'WRITE', rows };
}

/** Takes the playing operation, with its edits, into Normal or Combination mode. */
export function copyOperation(editor: Editor): void {
  editor.transact('Copy the operation', (mirror) => {
    const setup = mirror.readImage(SETUP_AT, SETUP_BYTES);
    if (playingOperation(mirror)?.bank)
      for (const part of ALL_PARTS) setup[programAt(part)] = SLOT_COUNT + voiceSource(mirror, part).slot;
    mirror.setParam('settings.mode', mirror.getParam('operation.layout') === 0 ? Mode.Normal : Mode.Combination);
    mirror.writeImage(SETUP_AT, setup);
  });
}

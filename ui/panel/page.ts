// A page of the display as rows of text, some of which are fields that the cursor can reach.
import { paramBinding, type Binding } from '../controls/binding';
import type { Editor } from '../model/editor';
import type { Graph } from './display/graphs';
import { COLUMNS, type Screen } from './display/screen';

export interface Field {
  binding: Binding;
  text: string;
  /** What YES does here, in place of a step up. */
  run?(): void;
  /** An envelope's step, from 1, for the SUSTAIN and END keys. */
  step?: { envelope: string; number: number };
  /** The cursor selects this part when it arrives. */
  part?: number;
  /** Set on the letters of a name. */
  isLetter?: boolean;
}

export interface PlacedField extends Field {
  column: number;
}

export interface Row {
  text: string;
  fields: PlacedField[];
}

/** What a function puts on the display. */
export interface Content {
  rows: Row[];
  /** The module or line, shown beside the function's name. */
  subject?: string;
  /** Drawn under the rows. */
  picture?(screen: Screen): void;
  graph?: Graph;
  zooms?: boolean;
  /** What WRITE with YES initialises, and WRITE with a module key copies, where that is more than the fields. */
  keys?: string[];
}

export interface Page extends Content {
  title: string;
  /** At the right of the title. */
  tag?: string;
}

const LABEL_COLUMNS = 10;

export function fieldOf(binding: Binding, width = 0): Field {
  return { binding, text: binding.format(binding.value).padStart(width) };
}

export function paramField(editor: Editor, key: string, width = 0): Field {
  return fieldOf(paramBinding(editor, key), width);
}

export function row(...pieces: (string | Field)[]): Row {
  const built: Row = { text: '', fields: [] };
  for (const piece of pieces) {
    if (typeof piece !== 'string') built.fields.push({ ...piece, column: built.text.length });
    built.text += typeof piece === 'string' ? piece : piece.text;
  }
  return built;
}

export function valueRow(label: string, field: Field): Row {
  return row(`${label.padEnd(Math.min(LABEL_COLUMNS, COLUMNS - 1 - field.text.length))}=`, field);
}

/** A `LABEL =VALUE` row for each label and end of a key. */
export function paramRows(editor: Editor, prefix: string, fields: Record<string, string>): Row[] {
  return Object.entries(fields).map(([label, field]) => valueRow(label, paramField(editor, `${prefix}.${field}`)));
}

export function actionRow(label: string, run: () => void): Row {
  const binding: Binding = {
    name: `${label} Press YES`,
    value: 0,
    min: 0,
    max: 0,
    initial: 0,
    stepped: true,
    format: () => 'YES',
    parse: () => NaN,
    begin: () => ({ set: () => undefined, end: () => undefined }),
  };
  return row(label.padEnd(LABEL_COLUMNS + 1), { binding, text: '(YES)', run });
}

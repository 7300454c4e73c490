// Entering a name letter by letter.
import { NAME_BYTES } from '../../dsp/state/layout';
import { RECORD_BYTES, recordName, withName, type SoundKind } from '../../lib/files/records';
import { setValue } from '../controls/binding';
import type { Editor } from '../model/editor';
import { listBinding } from '../performance/bindings';
import { row, type Content, type Field } from './page';

/** What repeated presses of the keys A to H and 1 to 8 give. */
export const KEY_LETTERS = [
  'ABC',
  'DEF',
  'GHI',
  'JKL',
  'MNO',
  'PQR',
  'STU',
  'VWX',
  'YZ',
  '01',
  '23',
  '45',
  '67',
  '89',
  '.-/',
  ' ',
];
const ALPHABET = [...` ${KEY_LETTERS.join('').trim()}`];

export function nameContent(editor: Editor, kind: SoundKind, at: number): Content {
  const record = (): Uint8Array => editor.mirror.readImage(at, RECORD_BYTES[kind]);
  const letters = (): string[] => [...recordName(kind, record()).padEnd(NAME_BYTES)];
  const fields = letters().map((letter, position): Field => {
    const set = (index: number): void =>
      editor.transact(
        `Name the ${kind}`,
        (mirror) => {
          mirror.writeImage(at, withName(kind, record(), letters().with(position, ALPHABET[index]).join('')));
        },
        { merge: true },
      );
    const texts = ALPHABET.with(0, 'SPACE');
    const binding = listBinding(`Letter ${position + 1}`, texts, Math.max(ALPHABET.indexOf(letter), 0), set);
    const parse = (text: string): number =>
      ALPHABET.includes(text.toUpperCase()) ? ALPHABET.indexOf(text.toUpperCase()) : NaN;
    return { binding: { ...binding, parse }, text: letter, isLetter: true };
  });
  return { rows: [row(''), row(' <', ...fields, '>'), row(''), row('LETTERS ARE ON'), row('KEYS A-H AND 1-8')] };
}

/** False for a character that a name cannot hold. */
export function setLetter({ binding }: Field, character: string): boolean {
  const value = binding.parse(character);
  if (!Number.isNaN(value)) setValue(binding, value);
  return !Number.isNaN(value);
}

export function cycleLetter(field: Field, key: number): void {
  const letters = KEY_LETTERS[key];
  setLetter(field, letters[(letters.indexOf(field.text) + 1) % letters.length]);
}

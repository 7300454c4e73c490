// The head of the 100-byte operation record; its four parts follow (part-fields.ts).
import { Field, FieldList, ordinal } from './field';

const LAYOUTS: StaticArray<string> = ['NORMAL', '1+2', '3+4', '1+2+3+4', '1/3', '1/3+4', '1+2/3', '1+2/3+4', '1/2/3/4'];
const INITIAL_SPLITS: StaticArray<i32> = [52, 68, 84];
const INITIAL_FADES: StaticArray<i32> = [46, 54, 61, 69, 77, 85];

export class KeyRangeFields {
  from: Field;
  to: Field;

  constructor(list: FieldList, at: i32, initialFrom: i32, initialTo: i32) {
    this.from = list.add(0, 'from', 'FROM').keyboardKey(at, initialFrom);
    this.to = list.add(1, 'to', 'TO').keyboardKey(at + 1, initialTo);
  }
}

class OperationFields {
  layout: Field;
  split: Field;
  /** The three splits of 1/2/3/4. */
  splits: Field[] = [];
  crossfades: Field;
  fade: KeyRangeFields;
  /** The three ranges of 1+2+3+4. */
  fades: KeyRangeFields[] = [];

  constructor(list: FieldList) {
    this.layout = list.add(0, 'layout', 'KEY ASSIGN').bits(0).list(LAYOUTS, 1);
    this.split = list.add(10, 'split', 'SPLIT POINT').keyboardKey(16, 59);
    this.crossfades = list.add(20, 'crossfade.on', 'POS CROSSFADE').toggle(15, 1);
    this.fade = new KeyRangeFields(list.section(22, 'crossfade.', 'POS CROSSFADE '), 20, 48, 77);
    for (let i = 0; i < 3; i++) {
      this.splits.push(
        list.add(11 + i, 'split' + ordinal(i), 'SPLIT POINT ' + ordinal(i)).keyboardKey(17 + i, INITIAL_SPLITS[i]),
      );
    }
    for (let i = 0; i < 3; i++) {
      const section = list.section(24 + 2 * i, 'crossfade' + ordinal(i) + '.', 'POS CROSSFADE ' + ordinal(i) + ' ');
      this.fades.push(new KeyRangeFields(section, 22 + 2 * i, INITIAL_FADES[2 * i], INITIAL_FADES[2 * i + 1]));
    }
  }
}

export const operationFieldList = new FieldList([], 0, '', '', 'Combination');
export const OPERATION = new OperationFields(operationFieldList);

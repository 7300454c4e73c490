// The value that a typed text means. Case and spaces do not matter.
import { OUTPUT } from '../base/buffers';
import { REFERENCE_A4_HZ } from '../laws/fixed';
import { SLOT_COUNT } from '../state/layout';
import { FINE_STEPS_PER_SEMITONE } from '../laws/units';
import { writeDisplayText } from './display';
import { Display, Field } from '../fields/field';
import { Param } from './table';

const END = -1;
const SPACE = 0x20;
const PITCH_CLASSES_FROM_A: StaticArray<i32> = [9, 11, 0, 2, 4, 5, 7];

function capital(code: i32): i32 {
  return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
}

/** Reads capitals, and passes over spaces. */
class Reader {
  private start: usize = 0;
  private end: usize = 0;
  at: usize = 0;

  open(text: usize, length: i32): void {
    this.at = this.start = text;
    this.end = text + length;
  }

  rewind(): void {
    this.at = this.start;
  }

  peek(): i32 {
    while (this.at < this.end && load<u8>(this.at) <= <u8>SPACE) this.at++;
    if (this.at == this.end) return END;
    return capital(load<u8>(this.at));
  }

  /** Takes the word if it comes next. */
  take(word: string): bool {
    const before = this.at;
    for (let i = 0; i < word.length; i++) {
      if (this.peek() != capital(word.charCodeAt(i))) {
        this.at = before;
        return false;
      }
      this.at++;
    }
    return true;
  }

  /** Takes one of `count` characters from `first` on, and returns which, or -1. */
  takeOneOf(first: string, count: i32): i32 {
    const index = this.peek() - first.charCodeAt(0);
    if (index < 0 || index >= count) return -1;
    this.at++;
    return index;
  }

  takeNumber(): f64 {
    const negative = this.take('-');
    if (!negative) this.take('+');
    let value: f64 = NaN;
    let divisor = 1.0;
    let inFraction = false;
    while (true) {
      const digit = this.takeOneOf('0', 10);
      if (digit >= 0) {
        value = (isNaN(value) ? 0 : value * 10) + digit;
        if (inFraction) divisor *= 10;
      } else if (!inFraction && (this.take('.') || this.take(','))) inFraction = true;
      else return (negative ? -value : value) / divisor;
    }
  }

  /** Whether what is left here is what is left in the other. */
  restEquals(other: Reader): bool {
    for (; this.peek() == other.peek(); this.at++, other.at++) if (this.peek() == END) return true;
    return false;
  }
}

const typed = new Reader();
const shown = new Reader();

function takeSlot(reader: Reader): f64 {
  const first = reader.take('CARD') ? SLOT_COUNT : 0;
  const letter = reader.takeOneOf('A', 8);
  reader.take('-');
  const digit = reader.takeOneOf('1', 8);
  return letter < 0 || digit < 0 ? NaN : first + 8 * letter + digit;
}

function isShownFor(param: Param, value: i32, nameOnly: bool): bool {
  shown.open(OUTPUT, writeDisplayText(param, value));
  if (nameOnly) takeSlot(shown);
  typed.rewind();
  return shown.peek() != END && typed.restEquals(shown);
}

function findShown(param: Param, nameOnly: bool): f64 {
  for (let value = param.field.min; value <= param.field.max; value++)
    if (isShownFor(param, value, nameOnly)) return value;
  typed.rewind();
  return NaN;
}

function takeKey(): f64 {
  const letter = typed.takeOneOf('A', 7);
  if (letter < 0) return typed.takeNumber();
  const accidental = typed.take('#') ? 1 : typed.take('B') ? -1 : 0;
  return 12 * (typed.takeNumber() + 1) + PITCH_CLASSES_FROM_A[letter] + accidental;
}

function parseProgram(param: Param): f64 {
  const named = findShown(param, true);
  if (!isNaN(named)) return named;
  // Whatever follows a slot is a name, perhaps that of a sound which has since been replaced.
  const slot = takeSlot(typed);
  if (!isNaN(slot)) return slot;
  typed.rewind();
  return wholeText(typed.takeNumber());
}

function wholeText(value: f64): f64 {
  return typed.peek() == END ? value : NaN;
}

function takeNumberIn(unit: string): f64 {
  const value = typed.takeNumber();
  typed.take(unit);
  return wholeText(value);
}

/** A bare number is a position, and one with the knob's unit is what the position means. */
function parseKnob(field: Field): f64 {
  const number = typed.takeNumber();
  if (typed.peek() == END || typed.take('(')) return number;
  const scale = typed.take('K') ? 1000.0 : typed.take('M') ? 0.001 : 1.0;
  return field.unit.length > 0 && typed.take(field.unit) ? wholeText(field.tablePosition(number * scale)) : NaN;
}

function parseQuantity(unit: string): f64 {
  const number = typed.takeNumber();
  const isLarge = unit == 'ms' ? typed.take('S') : unit == 'Hz' && typed.take('K');
  typed.take(unit);
  return wholeText(isLarge ? 1000 * number : number);
}

function parseUnlimited(param: Param): f64 {
  const field = param.field;
  if (field.lowestLabel.length > 0 && isShownFor(param, field.min, false)) return field.min;
  typed.rewind();
  switch (field.display) {
    case Display.List: {
      const value = findShown(param, false);
      return isNaN(value) ? takeNumberIn('') : value;
    }
    case Display.Key:
      return wholeText(takeKey());
    case Display.VoiceProgram:
    case Display.OperationProgram:
      return parseProgram(param);
    case Display.Decibels:
      return typed.take('-INF') ? wholeText(field.min) : takeNumberIn('DB');
    case Display.Knob:
      return parseKnob(field);
    case Display.Quantity:
      return parseQuantity(field.unit);
    case Display.Percent:
      return takeNumberIn('%');
    case Display.MasterTune:
      return 12 * FINE_STEPS_PER_SEMITONE * Math.log2(takeNumberIn('HZ') / REFERENCE_A4_HZ);
    default:
      return takeNumberIn('');
  }
}

/** NaN if the text means nothing for this parameter. */
export function parseDisplayText(param: Param, text: usize, length: i32): f64 {
  typed.open(text, length);
  const value = parseUnlimited(param);
  return isNaN(value) ? NaN : param.field.limit(value);
}

// Scala's scale (.scl) and keyboard mapping (.kbm) files, after huygens-fokker.org/scala/scl_format.html.
import { KEY_COUNT } from '../../dsp/state/layout';
import { InputError } from '../input-error';
import { counted, quoted, splitLines } from '../text';

export interface Scale {
  description: string;
  /** Degrees 1 and up; degree 0 is always 0. The last is the period at which the scale repeats. */
  cents: number[];
}

export interface Mapping {
  /** How many keys the pattern spans; 0 puts the degrees on successive keys. */
  size: number;
  firstKey: number;
  lastKey: number;
  /** The key of the pattern's first entry. */
  middleKey: number;
  referenceKey: number;
  referenceHz: number;
  /** The degree by which each repeat of the pattern is higher. */
  periodDegree: number;
  /** Undefined, or missing at the end, for a silent key. */
  degrees: (number | undefined)[];
}

interface Line {
  number: number;
  text: string;
}

// Far beyond any music, and small enough that no sum of them overflows the tuning table.
const MAX_DEGREES = 100_000;
const MAX_CENTS = 1_000_000;

/** A value may be followed by any remark, but not by what would make it another number. */
const VALUE_END = String.raw`(?![\d./]|,\d|[eE][-+]?\d|\s*\/\s*[-+\d])`;
const INTEGER = new RegExp(String.raw`^[-+]?\d+${VALUE_END}`);
const DECIMAL = new RegExp(String.raw`^[-+]?(?:\d+\.\d*|\.\d+)${VALUE_END}`);
const RATIO = new RegExp(String.raw`^\+?(\d+)(?:\s*\/\s*(\d+))?${VALUE_END}`);

function linesWithoutComments(text: string): Line[] {
  return splitLines(text)
    .map((line, i) => ({ number: i + 1, text: line.trim() }))
    .filter((line) => line.text[0] !== '!');
}

function refuse({ number, text }: Line, expected: string): never {
  const hint = /^[-+]?\d+,\d/.test(text) ? ' Write decimals with a point.' : '';
  throw new InputError(`Line ${number} must be ${expected}, not ${quoted(text)}.${hint}`);
}

function readInteger(line: Line | undefined, what: string, min: number, max: number): number {
  if (!line) throw new InputError(`The file ends before ${what}.`);
  const value = Number(INTEGER.exec(line.text)?.[0]);
  return value >= min && value <= max ? value : refuse(line, `${what}, a whole number from ${min} to ${max}`);
}

function readCents(line: Line): number {
  const ratio = RATIO.exec(line.text);
  const cents = ratio
    ? 1200 * Math.log2(Number(ratio[1]) / Number(ratio[2] ?? 1))
    : Number(DECIMAL.exec(line.text)?.[0]);
  if (!Number.isFinite(cents)) refuse(line, 'cents such as 701.955 or a ratio above zero such as 3/2');
  return Math.abs(cents) <= MAX_CENTS ? cents : refuse(line, `an interval of at most ${MAX_CENTS} cents`);
}

export function parseScale(text: string): Scale {
  // Only the description may be an empty line.
  const [first, ...rest] = linesWithoutComments(text);
  const lines = rest.filter((line) => line.text);
  const hasStrayBlank = first?.text === '' && lines.length > 0 && !/^\d+\s*(?:!|$|\s)/.test(lines[0].text);
  const description = (hasStrayBlank ? lines.shift() : first)?.text ?? '';
  const count = readInteger(lines.shift(), 'the number of notes', 0, MAX_DEGREES);
  if (lines.length < count) {
    throw new InputError(`The scale should have ${counted(count, 'note')}, but has only ${lines.length}.`);
  }
  return { description, cents: lines.slice(0, count).map(readCents) };
}

function readFrequency(line: Line | undefined): number {
  if (!line) throw new InputError('The file ends before the reference frequency.');
  const hz = Number((DECIMAL.exec(line.text) ?? INTEGER.exec(line.text))?.[0]);
  return hz > 0 && Number.isFinite(hz) ? hz : refuse(line, 'the reference frequency, a number above zero');
}

export function parseMapping(text: string): Mapping {
  const lines = linesWithoutComments(text).filter((line) => line.text);
  const key = (what: string): number => readInteger(lines.shift(), what, 0, KEY_COUNT - 1);
  // The middle and reference keys only anchor the pattern, and may lie off the keyboard.
  const anchor = (what: string): number => readInteger(lines.shift(), what, -MAX_DEGREES, MAX_DEGREES);
  const degree = (line: Line | undefined, what: string): number => readInteger(line, what, -MAX_DEGREES, MAX_DEGREES);
  const head = {
    size: readInteger(lines.shift(), 'the size of the map', 0, MAX_DEGREES),
    firstKey: key('the first key to retune'),
    lastKey: key('the last key to retune'),
    middleKey: anchor('the middle key'),
    referenceKey: anchor('the reference key'),
    referenceHz: readFrequency(lines.shift()),
    periodDegree: degree(lines.shift(), 'the degree of the formal octave'),
  };
  if (head.firstKey > head.lastKey) throw new InputError('The first key to retune lies above the last.');
  const entry = (line: Line): number | undefined => (/^x/i.test(line.text) ? undefined : degree(line, 'x or a degree'));
  return { ...head, degrees: lines.slice(0, head.size).map(entry) };
}

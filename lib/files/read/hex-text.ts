// Bytes written out as text. Some spellings can be read in more than one way, so this offers each reading in turn.
import { fromHex } from '../../bytes';
import { splitLines } from '../../text';
import { MAX_FILE_BYTES } from '../limits';

const HEX_WORD = /^(?:0x|x)?([0-9a-f]+)h?$/;
const OFFSET_LINE = /^\s{0,16}(?:0x)?([0-9a-f]{3,8})h?(?::\s*|\s+)(?=[0-9a-f]{2})(.*)$/;
const GAP = String.raw`[^\p{L}\p{N}]{0,8}`;
/** In hexadecimal and in decimal: Casio's ID after F0, or a VZ's whole header without it. */
const STARTS = ['(?:0x|x)?f0h? (?:0x|x)?44', '44 03 00 7', '240 68', '68 3 0 1[12]'];
const MESSAGE_START = new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${STARTS.join('|').replaceAll(' ', GAP)})`, 'u');
const ROW_LENGTHS = [8, 10, 16, 20, 24, 32, 64];
const MOST_REPEATS = 64;

function words(line: string): string[] {
  return line.replace(/(?<=[0-9a-f]{2})(?=0x)|(?<=[0-9a-f]{2}h)(?=[0-9a-f]{2}h)/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The digits of each word, up to the first word that is not a number. */
function leadingNumbers(lineWords: string[]): string[] {
  const end = lineWords.findIndex((word) => !HEX_WORD.test(word));
  return lineWords.slice(0, end < 0 ? undefined : end).map((word) => word.replace(HEX_WORD, '$1'));
}

/** A line's numbers, without a label before them or a remark after them. */
function numbersOf(line: string): string[] {
  const code = line.replace(/^\s*;.*|\/\/.*|#(?![0-9a-f]{2}\b).*/, '');
  const start = code.search(MESSAGE_START);
  if (start >= 0 && leadingNumbers(words(code.slice(0, start))).length < words(code.slice(0, start)).length) {
    return leadingNumbers(words(code.slice(start)));
  }
  // A colon ends a label, unless colons are what separates the bytes.
  const labelEnd = /^[\s:{]*(?:0x|\\x|\$)?[0-9a-f]{1,2}h?(?::|\s*$)/.test(code) ? 0 : code.search(/[:={]/) + 1;
  return leadingNumbers(words(code.slice(labelEnd)));
}

/** The output of xxd, hexdump -C, od or a MIDI monitor: an offset, a row of bytes and perhaps the same row as text. */
function readOffsetRows(lines: string[]): Uint8Array | undefined {
  const rows = lines.flatMap((line, i) => {
    const match = OFFSET_LINE.exec(line);
    return match ? [{ offset: match[1], data: match[2], repeats: lines[i + 1]?.trim() === '*' }] : [];
  });
  if (rows.length < 2) return undefined;
  const rowDigits = (data: string): string => leadingNumbers(words(data.replace(/\|.*/, ''))).join('');
  for (const radix of [16, 10, 8]) {
    const steps = rows.slice(1).map((row, i) => parseInt(row.offset, radix) - parseInt(rows[i].offset, radix));
    const length = ROW_LENGTHS.find((row) => steps.filter((step) => step === row).length > 0.75 * steps.length);
    if (!length) continue;
    // A star stands for rows like the one above it. All of them together add no more than the largest file holds.
    const mostRepeats = Math.min(MOST_REPEATS, 1 + MAX_FILE_BYTES / length / rows.filter((row) => row.repeats).length);
    const repeatCount = (i: number): number =>
      rows[i].repeats && steps[i] > 0 ? Math.min(steps[i] / length, mostRepeats) : 1;
    return fromHex(
      rows
        .map(({ data }, i) =>
          rowDigits(data)
            .slice(0, 2 * length)
            .repeat(repeatCount(i)),
        )
        .join(''),
    );
  }
  return undefined;
}

/** Offers none for a text in which no SysEx message starts. */
export function* hexReadings(given: string): Generator<Uint8Array> {
  // Japanese keyboards can type letters and digits at full width.
  const text = given.replace(/[！-～]+/g, (wide) => wide.normalize('NFKC'));
  if (!/f\s{0,4}0|240/i.test(text)) return;
  const lines = splitLines(text.toLowerCase()).filter(Boolean);
  const rows = readOffsetRows(lines);
  if (rows) yield rows;
  const numbers = lines.flatMap(numbersOf);
  // Each number is a byte or several, and may lack its leading zero.
  yield fromHex(numbers.map((number) => (number.length % 2 ? `0${number}` : number)).join(''));
  // Spaces and line breaks fall anywhere, even within a byte.
  const digits = numbers.join('');
  yield fromHex(digits.slice(Math.max(0, digits.indexOf('f044'))));
  if (numbers.includes('240'))
    yield Uint8Array.from(
      numbers.filter((number) => Number(number) < 256),
      Number,
    );
}

// Text as editors save it, and text made safe to print.
import { hasBytesAt } from './bytes';

const SAMPLE_BYTES = 4096;
const DOS_PADDING = '\x1a\0';

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittleEndian);
    const character = String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
    for (let i = 0; i < character.length; i++) units[length++] = character.charCodeAt(i);
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}

/** The width and byte order of UTF-16 or UTF-32, from the byte-order mark or from where the zeros lie. */
function wideEncoding(bytes: Uint8Array): { width: number; isLittleEndian: boolean } | undefined {
  if (hasBytesAt(bytes, 0, [0xff, 0xfe])) return { width: hasBytesAt(bytes, 2, [0, 0]) ? 4 : 2, isLittleEndian: true };
  if (hasBytesAt(bytes, 0, [0xfe, 0xff])) return { width: 2, isLittleEndian: false };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, at) => (zeros[at & 3] += Number(byte === 0)));
  const pattern = zeros.map((count) => (count > sample.length / 8 ? '0' : 'x')).join('');
  if (pattern === 'x0x0' || pattern === '0x0x') return { width: 2, isLittleEndian: pattern[0] === 'x' };
  if (pattern === 'x000' || pattern === '000x') return { width: 4, isLittleEndian: pattern[0] === 'x' };
  return undefined;
}

function decodeAny(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide?.width === 4) return decodeUtf32(bytes, wide.isLittleEndian);
  if (wide) return new TextDecoder(wide.isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAny(bytes);
  let end = text.length;
  while (end > 0 && DOS_PADDING.includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/^\ufeff+/, '');
}

export function splitLines(text: string): string[] {
  return text.split(/\r{0,2}\n|[\r\u2028\u2029]/);
}

/** Replaces what could move a terminal's cursor or reorder a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '?');
}

/** A piece of the user's text, for a message. */
export function quoted(text: string, maxLength = 40): string {
  return `"${printable(text.slice(0, maxLength))}${text.length > maxLength ? '...' : ''}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

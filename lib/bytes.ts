export function concatBytes(pieces: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export function hasBytesAt(bytes: Uint8Array, at: number, pattern: ArrayLike<number>): boolean {
  for (let i = 0; i < pattern.length; i++) if (bytes[at + i] !== pattern[i]) return false;
  return true;
}

/** The first position of a pattern, or -1. */
export function findBytes(bytes: Uint8Array, pattern: ArrayLike<number>, from = 0): number {
  let at = bytes.indexOf(pattern[0], from);
  while (at >= 0 && !hasBytesAt(bytes, at, pattern)) at = bytes.indexOf(pattern[0], at + 1);
  return at;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && hasBytesAt(a, 0, b);
}

export function asciiBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function toHex(bytes: Uint8Array, separator = ''): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join(separator);
}

/** Takes hexadecimal digits only. A last odd digit is dropped. */
export function fromHex(digits: string): Uint8Array {
  const digit = (at: number): number => (digits.charCodeAt(at) & 15) + (digits.charCodeAt(at) >> 6) * 9;
  return new Uint8Array(digits.length >> 1).map((_, i) => digit(2 * i) * 16 + digit(2 * i + 1));
}

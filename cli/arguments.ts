// Parsers of option values, for commander.
import { InvalidArgumentError } from 'commander';

export function numberBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}

export function integerBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** A MIDI key as a number, or as a name with C4 for 60. */
export function midiKey(text: string): number {
  const name = /^([a-g])([#b]?)(-1|\d)$/.exec(text.toLowerCase());
  const accidental = { '#': 1, b: -1 }[name?.[2] ?? ''] ?? 0;
  const key = name
    ? 'c.d.ef.g.a.b'.indexOf(name[1]) + accidental + 12 * (Number(name[3]) + 1)
    : Number(/^\d+$/.exec(text)?.[0]);
  if (key >= 0 && key <= 127) return key;
  throw new InvalidArgumentError('It must be a key from 0 to 127, or a name such as C4 or F#2.');
}

/** For an option that may be given several times. */
export function each<T>(parse: (text: string) => T): (text: string, earlier: T[] | undefined) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

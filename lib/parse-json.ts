// JSON that a user may have edited: a fault is reported with its line.
import { InputError } from './input-error';
import { printable, splitLines } from './text';

/** V8 gives either the position, or the ten characters on each side of it. -1 if the message has neither. */
function faultPosition(text: string, message: string): number {
  const [, token, isCut, excerpt] = /^Unexpected token '(.)', (\.\.\.)?"(.*)"/s.exec(message) ?? [];
  if (!excerpt) return Number(/at position (\d+)/.exec(message)?.[1] ?? -1);
  return text.indexOf(excerpt) + (isCut ? 10 : excerpt.indexOf(token));
}

function isCutShort(text: string): boolean {
  const [opened, closed] = ['{', '}'].map((brace) => text.split(brace).length);
  return opened > closed && !/\n\}\s*$/.test(text);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = faultPosition(text, message);
    const line = position >= 0 ? ` in line ${splitLines(text.slice(0, position)).length}` : '';
    const cause = isCutShort(text) ? 'the file is cut short' : printable(message.replace(/\s+/g, ' '));
    throw new InputError(`The JSON is broken${line}: ${cause}.`);
  }
}

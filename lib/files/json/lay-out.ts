import { isObject } from './fields';

/** Like JSON.stringify with indents, but a group of plain values, such as an envelope, takes one line. */
export function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close] = isObject(value) ? '{}' : '[]';
  const members = Object.entries(value).map(
    ([name, member]) => (isObject(value) ? `${JSON.stringify(name)}: ` : '') + layOut(member, inner),
  );
  if (Object.values(value).every((member) => typeof member !== 'object' || member === null))
    return open + members.join(', ') + close;
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

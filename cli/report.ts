// Everything but a command's result goes to standard error.
import { printable } from '../lib/text';

export function report(level: 'error' | 'warning' | 'note', message: string): void {
  process.stderr.write(`${level}: ${printable(message)}\n`);
}

export function reportAll(level: 'warning' | 'note', messages: readonly string[], path?: string): void {
  for (const message of messages) report(level, path ? `${path}: ${message}` : message);
}

/** Rows with their columns lined up. */
export function table(rows: readonly string[][]): string {
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, i) => Math.max(most[i] ?? 0, cell.length)), []);
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, i) => cell.padEnd(widths[i]))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

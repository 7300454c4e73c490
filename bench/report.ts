// Prints each figure beside its limit, and remembers those that miss.

let misses = 0;

export function heading(text: string): void {
  console.log(`\n${text}`);
}

export function figure(name: string, value: number, unit: string, limit?: number): void {
  const digits = Math.abs(value) < 2 ? 3 : 1;
  const missed = limit !== undefined && !(value <= limit);
  if (missed) misses++;
  const verdict = limit === undefined ? '' : `${missed ? 'MISSED: ' : ''}at most ${Number(limit.toPrecision(3))}`;
  console.log(`  ${name.padEnd(62)} ${value.toFixed(digits).padStart(8)} ${unit.padEnd(3)} ${verdict}`.trimEnd());
}

/** A time means nothing if there was no sound. */
export function requireSound(what: string, rms: number): void {
  if (!(rms > 1e-5 && rms < 100)) throw new Error(`${what} did not sound properly: its RMS was ${rms}.`);
}

export function missedFigures(): number {
  return misses;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

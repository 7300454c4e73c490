// Small numerical tools.

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
export const decibels = (ratio: number): number => 20 * Math.log10(ratio);
export const indices = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const constantText = (value: number): string =>
  Number.isNaN(value) ? '-' : String(Number(value.toPrecision(4)));

/** `share` is 0 for the least value and 1 for the greatest. NaN if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.round(share * (values.length - 1))] ?? NaN;
}

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** The first of the candidates with the lowest cost. */
export function cheapest<T>(candidates: readonly T[], cost: (candidate: T) => number): T {
  let best = candidates[0];
  let lowest = Infinity;
  for (const candidate of candidates) {
    const value = cost(candidate);
    if (value < lowest) [best, lowest] = [candidate, value];
  }
  return best;
}

/** Where `cost` is lowest: the best of `points` even steps, narrowed down by golden sections. */
export function minimise(cost: (x: number) => number, from: number, to: number, points = 1, rounds = 24): number {
  const step = (to - from) / points;
  const rough =
    points > 1
      ? cheapest(
          indices(points + 1).map((i) => from + i * step),
          cost,
        )
      : from;
  let [low, high] = [Math.max(from, rough - step), Math.min(to, rough + step)];
  const golden = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [high - golden * (high - low), low + golden * (high - low)];
  let [leftCost, rightCost] = [cost(left), cost(right)];
  for (let round = 0; round < rounds; round++) {
    if (leftCost < rightCost) {
      [high, right, rightCost] = [right, left, leftCost];
      leftCost = cost((left = high - golden * (high - low)));
    } else {
      [low, left, leftCost] = [left, right, rightCost];
      rightCost = cost((right = low + golden * (high - low)));
    }
  }
  return (low + high) / 2;
}

/** Straight between the points, whose `xs` do not fall, and level outside them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((point) => point > x);
  if (next <= 0) return ys[next === 0 ? 0 : ys.length - 1];
  return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}

/** The least-squares line. */
export function fitLine(xs: readonly number[], ys: readonly number[]): { slope: number; intercept: number } {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const slope = sum(xs.map((x, i) => (x - meanX) * (ys[i] - meanY))) / sum(xs.map((x) => (x - meanX) ** 2));
  return { slope, intercept: meanY - slope * meanX };
}

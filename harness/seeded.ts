/** Gives a whole number below the limit. */
export type Dice = (limit: number) => number;

/** The same numbers on every run. */
export function seeded(seed: number): Dice {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

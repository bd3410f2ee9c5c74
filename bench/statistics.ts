export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
}

/** By nearest rank; `share` is 0.5 for the median. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

/** Numbers from 0 up to 1 that depend on the seeds alone. */
export function seeded(...seeds: readonly number[]): () => number {
  let counter = seeds.reduce((mixed, seed) => scramble(mixed + seed), 1);
  return () => scramble(counter++) / 2 ** 32;
}

function scramble(value: number): number {
  let bits = value | 0;
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
  return (bits ^ (bits >>> 16)) >>> 0;
}

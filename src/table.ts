/** A lookup that a code from a file cannot lead astray, as `constructor` would a plain object. */
export function table<T>(rows: Readonly<Record<string, T>>): ReadonlyMap<string, T> {
  return new Map(Object.entries(rows));
}

/** The same row for several keys, written with spaces between them. */
export function each<T>(keys: string, row: T): Record<string, T> {
  return Object.fromEntries(keys.split(" ").map((key) => [key, row]));
}

/** A table that leads from each of a pair to the other. */
export function eachOther(...pairs: readonly (readonly [string, string])[]): ReadonlyMap<string, string> {
  return new Map(pairs.flatMap(([first, second]) => [[first, second] as const, [second, first] as const]));
}

/** The first code of a table that has this meaning. */
export function codeFor<T>(codes: ReadonlyMap<string, T>, meaning: T | null | undefined): string | undefined {
  for (const [code, candidate] of codes) if (candidate === meaning) return code;
  return undefined;
}

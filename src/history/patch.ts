// One packed record as a difference from another. To change a 710 costs that field, and two pairs of numbers.

/** A text to write, or the start and the end of a stretch to copy. */
export type Patch = readonly (string | readonly [start: number, end: number])[];

/** Between two fields of a packed record. A value may have it too, which only makes two pieces of that field. */
const BETWEEN_FIELDS = /(?=,\[")/;

/** What makes `wanted` of `known`. */
export function patchFor(known: string, wanted: string): Patch {
  if (known === wanted) return [[0, known.length]];
  const starts = new Map<string, number>();
  let start = 0;
  for (const field of known.split(BETWEEN_FIELDS)) {
    if (!starts.has(field)) starts.set(field, start);
    start += field.length;
  }
  const patch: (string | [number, number])[] = [];
  for (const field of wanted.split(BETWEEN_FIELDS)) {
    const [last, at] = [patch.at(-1), starts.get(field)];
    if (typeof last === "object" && known.startsWith(field, last[1])) last[1] += field.length;
    else patch.push(at === undefined ? field : [at, at + field.length]);
  }
  return patch;
}

export function patched(known: string, patch: Patch): string {
  return patch.map((piece) => (typeof piece === "string" ? piece : known.slice(...piece))).join("");
}

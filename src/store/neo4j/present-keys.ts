// Nearly all of the thousands of keys that an import asks for are not there, and each lookup has its price. A file's ids
// lie close together, and a store has no key at all of many kinds. So a look at the index from one key to another
// mostly rules out all that lie between.
import { type Run, seek } from "./graph-shape.ts";

/** Fewer are looked up before the extra round trip is over. */
const MANY_KEYS = 500;
const KEYS_IN_STRETCH = 250;
/** A stretch with so many entries is given up, and its keys are looked up one by one. */
const CROWDED_STRETCH = 400;
/** A control character may come before an entry's tab, and JavaScript does not sort surrogates as the index does. */
const OF_UNSURE_ORDER = /[^ -\ud7ff]/;

/** Leaves out keys that no node has as its `property`, either alone or as the key of an entry. */
export async function mayBePresent(
  run: Run,
  label: string,
  property: string,
  keys: readonly string[],
): Promise<readonly string[]> {
  if (keys.length < MANY_KEYS) return keys;
  const sorted = keys.filter((key) => !OF_UNSURE_ORDER.test(key)).sort();
  const stretches: string[][] = [];
  for (let at = 0; at < sorted.length; at += KEYS_IN_STRETCH) stretches.push(sorted.slice(at, at + KEYS_IN_STRETCH));
  const entries = await run<string[] | null>(
    `UNWIND $stretches AS stretch WITH COLLECT {
       ${seek("n", label, property, ">= stretch[0]")} AND n.${property} < stretch[1] RETURN n.${property} LIMIT ${CROWDED_STRETCH}
     } AS entries RETURN CASE WHEN size(entries) < ${CROWDED_STRETCH} THEN entries END`,
    // A line feed comes just after the tab of the last key's entries.
    { stretches: stretches.map((stretch) => [stretch[0], `${stretch.at(-1)}\n`]) },
  );
  const absent = stretches.flatMap((stretch, at) => {
    const found = entries[at] && new Set(entries[at].map((entry) => entry.split("\t", 1)[0]));
    return found ? stretch.filter((key) => !found.has(key)) : [];
  });
  const ruledOut = new Set(absent);
  return keys.filter((key) => !ruledOut.has(key));
}

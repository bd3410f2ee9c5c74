// One wording that the catalogue itself shows to stand for several entities.
import { groupBy, uniqueBy } from "../collections.ts";
import { matchKey } from "../headings/match-key.ts";
import { scriptOf } from "../headings/scripts.ts";
import { agencyOf } from "../identifiers/numbers.ts";
import type { NameInUse } from "./model.ts";

/** Its fields give two numbers of one register, or two persons' names in another script, as 王伟 and 王維 are both Wang Wei. */
export function standsForSeveral({ standing, type, heading, variants, identifiers }: NameInUse): boolean {
  if (standing === "record" || identifiers.length + variants.length < 2) return false;
  const registered = identifiers.filter((key) => agencyOf(key) !== "URI");
  const originals = uniqueBy(
    type === "PERSON" ? variants.filter((variant) => scriptOf(variant) !== scriptOf(heading)) : [],
    ({ text }) => matchKey(text),
  );
  return groupBy(registered, agencyOf).size < registered.length || groupBy(originals, scriptOf).size < originals.length;
}

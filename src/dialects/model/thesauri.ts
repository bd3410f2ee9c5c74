import { each, table } from "../../table.ts";
import type { LinkLimits, Mention } from "./model.ts";

/** MARC 21's word for a list that has no code of its own. */
export const OTHER_THESAURUS = "other";

/** The thesauri that MARC 21 has a code for, by 008/11 of an authority record. */
export const CODED_THESAURI = table({
  a: "lcsh",
  b: "cyac",
  c: "mesh",
  d: "nal",
  k: "cash",
  r: "aat",
  s: "sears",
  v: "rvm",
});

/** Codes that mean one file. */
const SYNONYMS = table({
  ...each("naf lcnaf lcna lc", "lcsh"),
  lcshac: "cyac",
  ...each("gnd1 swd rswk", "gnd"),
  ram: "rameau",
});

const LONGEST_CODE = 40;

export function thesaurusNamed(written: string | null): string | undefined {
  const code = written
    ?.toLowerCase()
    .replace(/[.\s]+$|\/[a-z]{3}$/, "")
    .slice(0, LONGEST_CODE);
  return code ? (SYNONYMS.get(code) ?? code) : undefined;
}

/** True unless both say which thesaurus they are of, and differ. */
export function fitsThesaurus(
  { thesaurus: field }: Pick<Mention, "thesaurus">,
  { thesaurus: own }: LinkLimits,
): boolean {
  if (!field || !own || field === own) return true;
  return own === OTHER_THESAURUS && ![...CODED_THESAURI.values()].includes(field);
}

/** Whether the record's heading may stand in this field. */
export function mayStandIn(mention: Mention, limits: LinkLimits): boolean {
  return fitsThesaurus(mention, limits) && !(mention.use && limits.barredUses?.includes(mention.use));
}

/** The lists that take their names from the name file: LCSH, the library's own, and one that the field does not name. */
const LISTS_OF_NAME_FILE = ["lcsh", "local", OTHER_THESAURUS];

/** Whether the field is a subject from a list that has records of its own for names, as `610 27 $aAcme $2fast` is. */
export function isOfOtherThesaurus({ thesaurus }: Pick<Mention, "thesaurus">): boolean {
  return thesaurus !== undefined && !LISTS_OF_NAME_FILE.includes(thesaurus);
}

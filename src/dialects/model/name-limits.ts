// Which of a record's names may draw a field to it by their words alone.

import { unique } from "../../collections.ts";
import { digest } from "../../digest.ts";
import type { Heading } from "../../headings/heading.ts";
import { differInEntry, jurisdictionOf } from "../../headings/jurisdictions.ts";
import { matchKey } from "../../headings/match-key.ts";
import type { AuthorityData, LinkLimits } from "./model.ts";

// The limits are stored as the value of an index key, which must be short.
const MOST_JURISDICTIONS = 5;
const MOST_OTHERS_NAMES = 100;

/** `subsumed` are variants that a note declares to be headings of their own. */
export function limitsOfNames(
  { headings, variants, seeAlso }: Pick<AuthorityData, "headings" | "variants" | "seeAlso">,
  subsumed: readonly Heading[] = [],
): Pick<LinkLimits, "jurisdictions" | "othersNames"> {
  const forms = variants.map(({ heading }) => heading);
  const jurisdictions = unique([...headings, ...forms].flatMap((heading) => jurisdictionOf(heading) ?? []));
  const related = forms.length > 0 ? seeAlso.map(({ heading }) => matchKey(heading.text)) : [];
  const twice = related.length > 0 ? forms.filter(({ text }) => related.includes(matchKey(text))) : [];
  return {
    jurisdictions: jurisdictions.slice(0, MOST_JURISDICTIONS),
    othersNames: [...subsumed, ...twice].slice(0, MOST_OTHERS_NAMES).map(({ text }) => digest(matchKey(text))),
  };
}

/** A 410 that the record also has as a 510 is another entity's name. */
export function isOthersName(text: string, { othersNames = [] }: LinkLimits): boolean {
  return othersNames.length > 0 && othersNames.includes(digest(matchKey(text)));
}

/** Whether a field's heading is in direct order and the record's name under a jurisdiction, or the other way round. */
export function isEnteredOtherwise(heading: Heading, name: string, { jurisdictions = [] }: LinkLimits): boolean {
  return heading.text !== name && differInEntry(heading.text, name, [jurisdictionOf(heading), ...jurisdictions]);
}

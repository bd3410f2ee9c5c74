// `United States Information Agency` and `United States. Information Agency` have the same words. NACO's rules take
// them for two headings, which two bodies may have.
import type { Heading } from "./heading.ts";
import { normalise } from "./match-key.ts";
import { printHeading } from "./print.ts";
import { beginsWithJurisdiction } from "./typed-name.ts";

const END_OF_ELEMENT = /[.,:;)/–—]| -/g;
const LONGEST_JURISDICTION = 200;

/** The words of the jurisdiction that a body is entered under, if it is. Many catalogues do not code that. */
export function jurisdictionOf({ type, parts, indicators }: Heading): string | undefined {
  const unit = type === "CORPORATE_BODY" ? parts.findIndex(({ code }) => code === "b") : -1;
  if (unit < 1 || (indicators?.[1] !== "1" && !beginsWithJurisdiction(parts))) return undefined;
  const words = normalise(printHeading(type, parts.slice(0, unit)));
  return words && words.length <= LONGEST_JURISDICTION ? words : undefined;
}

/** Whether the name begins with the jurisdiction's words, and goes on from them with a mere space. */
function runsOn(jurisdiction: string, text: string): boolean {
  const start = text.slice(0, 2 * LONGEST_JURISDICTION);
  return (
    normalise(start).startsWith(`${jurisdiction} `) &&
    [...start.matchAll(END_OF_ELEMENT)].every(({ index }) => normalise(start.slice(0, index)) !== jurisdiction)
  );
}

/** Whether one of two names is in direct order, where the other is entered under one of the jurisdictions. */
export function differInEntry(a: string, b: string, jurisdictions: readonly (string | undefined)[]): boolean {
  return a !== b && jurisdictions.some((place) => place !== undefined && runsOn(place, a) !== runsOn(place, b));
}

import { groupBy } from "../../collections.ts";
import { countryCode } from "../../dialects/countries.ts";
import { countryNamed } from "../../headings/countries.ts";
import type { Word } from "../../headings/words.ts";
import { type Alignment, align } from "./align.ts";
import { isAcronymOf, isSignificant } from "./verdict.ts";

/** What is known of an entity besides the form that the query met. */
export interface Surroundings {
  readonly countries: readonly string[];
  /** Its other names, and those of the bodies directly above it. */
  readonly names: readonly (readonly Word[])[];
}

/**
 * Marks the query's leftover words that belong to the entity all the same: its acronym or another of its names,
 * its parent, its country and address, or a place that the name already has.
 */
export function explain(
  query: readonly Word[],
  stored: readonly Word[],
  alignment: Alignment,
  around: Surroundings,
): boolean[] {
  const explained = query.map(() => false);
  const leftover = (): Word[] => query.filter((_, i) => !alignment.query[i] && !explained[i]);
  const mark = (words: readonly Word[]): void => {
    for (const word of words) explained[query.indexOf(word)] = true;
  };

  for (const name of around.names) {
    const rest = leftover();
    const needed = name.filter((word) => isSignificant(word) && !word.inQualifier);
    if (!needed.some(({ term }) => rest.some((word) => word.term === term))) continue;
    const pairs = align(rest, needed);
    if (needed.every((_, j) => (pairs.stored[j]?.strength ?? 0) >= 0.9)) mark(rest.filter((_, i) => pairs.query[i]));
  }

  const untouched = (segment: number): boolean =>
    query.every((word, i) => word.segment !== segment || !alignment.query[i] || !isSignificant(word));
  const stretches = [...groupBy(leftover().filter(isSignificant), (word) => word.segment)];
  let located = false;
  for (const [segment, words] of stretches) {
    const written = words.map(({ text }) => text).join(" ");
    const country =
      countryNamed(written) ?? (written.length === 2 && words[0]?.capitals ? countryCode(written) : undefined);
    const repeated = words.every(({ full }) => stored.some((word) => word.full === full && !word.generic));
    const ownCountry = country !== undefined && around.countries.includes(country);
    located ||= ownCountry && untouched(segment) && words.at(-1) === query.at(-1);
    if (ownCountry || isAcronymOf(words, stored) || (untouched(segment) && repeated)) mark(words);
  }

  // What stands between a name and its own country is an address, unless it names a kind of body.
  const nameEnd = query.findLast((_, i) => alignment.query[i])?.segment ?? 0;
  const address = leftover().filter(({ segment, inQualifier }) => segment > nameEnd && !inQualifier);
  if (
    located &&
    address.filter(({ kind }) => kind === "content").length <= 3 &&
    !address.some(({ generic }) => generic) &&
    !stored.some(({ inQualifier }, j) => inQualifier && !alignment.stored[j])
  )
    mark(address);
  return explained;
}

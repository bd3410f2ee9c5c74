import { groupBy } from "../collections.ts";
import { countryCode } from "../dialects/model/countries.ts";
import { countryNamed } from "../headings/countries.ts";
import type { Word } from "../headings/words.ts";
import { isAcronymOf } from "./acronyms.ts";
import { type Alignment, align } from "./align.ts";
import { isSignificant } from "./verdict.ts";

/** Another name of the entity accounts for words only where they are its own, or nearly. */
const LEAST_STRENGTH = 0.9;
/** A street, a town and a region. */
const WORDS_OF_ADDRESS = 3;

/** What is known of an entity besides the form that the query met. */
export interface Surroundings {
  readonly countries: readonly string[];
  /** Its other names, and those of the bodies directly above it. */
  readonly names: readonly (readonly Word[])[];
}

/**
 * Marks the query's leftover words that belong to the entity all the same: its acronym or another of its names,
 * its parent, its country and address, or a place that the name already has. A word in a unit's own name is none of
 * those: the Navy's "Navy Band" need not be its "Band".
 */
export function explain(
  query: readonly Word[],
  stored: readonly Word[],
  alignment: Alignment,
  around: Surroundings,
): boolean[] {
  const explained = query.map(() => false);
  const leftover = (): Word[] => query.filter((_, i) => !alignment.query[i] && !explained[i]);
  const isOfUnit = ({ level, inQualifier }: Word): boolean => level > 0 && !inQualifier;
  const isInside = (word: Word): boolean => {
    const at = query.indexOf(word);
    const meets = (other: Word, i: number): boolean =>
      other.segment === word.segment && alignment.query[i] !== undefined && isSignificant(other);
    return query.findIndex(meets) < at && at < query.findLastIndex(meets);
  };
  const mark = (words: readonly Word[]): void => {
    for (const word of words) explained[query.indexOf(word)] = true;
  };

  for (const name of around.names) {
    const rest = leftover().filter((word) => !isOfUnit(word) && !isInside(word));
    const needed = name.filter((word) => isSignificant(word) && !word.inQualifier);
    if (!needed.some(({ term }) => rest.some((word) => word.term === term))) continue;
    const pairs = align(rest, needed);
    if (needed.every((_, j) => (pairs.stored[j]?.strength ?? 0) >= LEAST_STRENGTH))
      mark(rest.filter((_, i) => pairs.query[i]));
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
    // "Korea University" is no "University" that happens to be in Korea.
    const isAside = untouched(segment) || words.at(-1) === query.findLast(isSignificant);
    const isPlace = (ownCountry && isAside) || (untouched(segment) && repeated);
    if (isAcronymOf(words, stored) || (isPlace && !words.some(isOfUnit))) mark(words);
  }

  // What stands between a name and its own country is an address, unless it names a kind of body.
  const nameEnd = query.findLast((_, i) => alignment.query[i])?.segment ?? 0;
  const address = leftover().filter(({ segment, inQualifier }) => segment > nameEnd && !inQualifier);
  if (
    located &&
    address.filter(({ kind }) => kind === "content").length <= WORDS_OF_ADDRESS &&
    !address.some(({ generic }) => generic) &&
    !stored.some(({ inQualifier }, j) => inQualifier && !alignment.stored[j])
  )
    mark(address);
  return explained;
}

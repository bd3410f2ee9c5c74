import { isCountryCode } from "../../dialects/countries.ts";
import { countryNamed } from "../../headings/countries.ts";
import type { EntityType } from "../../headings/heading.ts";
import type { Reader } from "../reader.ts";
import { type Candidate, resolve } from "./resolve.ts";

const MOST_COUNTRIES = 3;

/** Each country is given by its codes or names. A candidate is a match if it is the one entity meant in all of them. */
export async function resolveInCountries(
  reader: Reader,
  name: string,
  types: readonly EntityType[],
  given: readonly (readonly string[])[],
  first: number,
): Promise<(Candidate & { readonly isMatch: boolean })[]> {
  const known = (text: string): string | undefined => countryNamed(text) ?? (isCountryCode(text) ? text : undefined);
  // One that is not known passes as it is, and finds nothing: a link in spite of it would not be safe.
  const countries = given.flatMap((texts) => texts.map(known).find(Boolean) ?? (texts[0]?.trim() || []));
  const resolutions = await Promise.all(
    (countries.length > 0 ? countries.slice(0, MOST_COUNTRIES) : [null]).map((country) =>
      resolve(reader, name, { first, filter: { types, country } }),
    ),
  );
  const meant = new Set(resolutions.flatMap((resolution) => resolution.meant));
  const candidates = new Map(
    resolutions.flatMap((resolution) => resolution.candidates).map((candidate) => [candidate.authority.id, candidate]),
  );
  return [...candidates.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, first)
    .map((candidate) => ({ ...candidate, isMatch: meant.size === 1 && meant.has(candidate.authority.id) }));
}

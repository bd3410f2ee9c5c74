import { isPresent, only, unique, uniqueBy } from "../../collections.ts";
import { countryCode, isCountryCode, UNKNOWN_COUNTRIES } from "../../dialects/model/countries.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { countryNamed } from "../../headings/countries.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Reader } from "../reader.ts";
import { type Candidate, resolve } from "./resolve.ts";

export interface Found {
  readonly candidates: readonly Candidate[];
  /** The id of the one entity that is meant. */
  readonly match: string | undefined;
}

export interface FoundByName extends Found {
  /** The ids of all that have the name, in any country. */
  readonly namesakes: readonly string[];
  /** Whether an entity may be in one of the countries. */
  fits(view: AuthorityView): boolean;
}

const MOST_COUNTRIES = 3;
/** Namesakes of other countries may come before a record that has none. */
const PASSED_OVER = 20;

/** Each country is given by its codes or names. A record that gives no country, as most of LC's, may be in any. */
export async function resolveInCountries(
  reader: Reader,
  name: string,
  types: readonly EntityType[],
  given: readonly (readonly string[])[],
  first: number,
): Promise<FoundByName> {
  const known = (text: string): string | undefined => countryNamed(text) ?? (isCountryCode(text) ? text : undefined);
  const countries = given.filter((texts) => texts.some((text) => text.trim())).slice(0, MOST_COUNTRIES);
  const anywhere = await resolve(reader, name, {
    first: countries.length > 0 ? Math.max(first, PASSED_OVER) : first,
    filter: { types },
  });
  const codes = countries.map((texts) => texts.map(known).find(Boolean)).filter(isPresent);
  const fits = (view: AuthorityView): boolean =>
    codes.length === 0 ||
    isUnplaced(view) ||
    view.nationality.some(({ country }) => codes.map(countryCode).includes(country));
  const common = { namesakes: anywhere.meant, fits };
  if (countries.length === 0) return { ...common, candidates: anywhere.candidates, match: anywhere.match?.id };

  const located = await Promise.all(
    codes.map((country) => resolve(reader, name, { first, filter: { types, country } })),
  );
  const unplaced = (await reader.views(anywhere.meant)).filter(isUnplaced).map(({ id }) => id);
  const meant = only(unique([...located.flatMap((resolution) => resolution.meant), ...unplaced]));
  // A link in spite of a country that is not known would not be safe.
  const isSure = codes.length > 0 && [...located, anywhere].some(({ match }) => match?.id === meant);
  const all = [
    ...located.flatMap((resolution) => resolution.candidates),
    ...anywhere.candidates.filter(({ authority }) => isUnplaced(authority)),
  ].sort((a, b) => b.score - a.score);
  return {
    ...common,
    candidates: uniqueBy(all, ({ authority }) => authority.id).slice(0, first),
    match: isSure ? meant : undefined,
  };
}

function isUnplaced({ nationality }: AuthorityView): boolean {
  return nationality.every(({ country }) => UNKNOWN_COUNTRIES.includes(country));
}

// What the identifiers beside a name add to its resolution.
import { isPresent, only, uniqueBy } from "../../collections.ts";
import { identifiersOf } from "../../dialects/description.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import { type Identifier, isSameIdentifier, toIdentifier } from "../../dialects/identifiers.ts";
import { identifierIn } from "../../dialects/numbers.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { toFilter } from "../../graph/filter.ts";
import type { EntityType } from "../../headings/heading.ts";
import { unpack } from "../../marc/packed.ts";
import type { Reader } from "../reader.ts";
import { byIdentifier } from "./exact.ts";
import type { Found } from "./in-countries.ts";
import type { Candidate } from "./resolve.ts";

/** Without a scheme, it is whatever leads to a record: an id, a number or an address. */
export interface GivenIdentifier {
  readonly scheme: string | null;
  readonly value: string;
}

export function identifiersOfEntity({ own }: AuthorityView): Identifier[] {
  if (!own || own.record.creationUndone) return [];
  return identifiersOf(DIALECTS[own.record.dialect].editor.description, unpack(own.record.marc));
}

/** A record that has one of them comes first. Nothing is a match where the name and the identifiers disagree. */
export async function withIdentifiers(
  reader: Reader,
  byName: Found,
  given: readonly GivenIdentifier[],
  types: readonly EntityType[],
): Promise<Found> {
  const holders = (await Promise.all(given.map((one) => holdersOf(reader, one, types)))).flat();
  const idOf = ({ authority }: Candidate): string => authority.id;
  const candidates = uniqueBy([...holders, ...byName.candidates], idOf);
  const meant = holders.length === 0 ? byName.match : only(uniqueBy(holders, idOf))?.authority.id;
  const view = meant === undefined || meant !== (byName.match ?? meant) ? null : await reader.view(meant);
  const asked = given.map(({ scheme, value }) => toIdentifier(scheme, value)).filter(isPresent);
  const own = view && holders.length === 0 && asked.length > 0 ? identifiersOfEntity(view) : [];
  const isOther = own.some((one) => one.scheme !== "URI" && asked.some(({ scheme }) => scheme === one.scheme));
  return { candidates, match: isOther ? undefined : view?.id };
}

export async function holdersOf(
  reader: Reader,
  { scheme, value }: GivenIdentifier,
  types: readonly EntityType[],
): Promise<Candidate[]> {
  const identifier = toIdentifier(scheme, value);
  const written = new Set([value, ...(identifier ? [identifier.value, identifierIn(scheme ?? "", value)] : [])]);
  const hits = await Promise.all([...written].map((text) => byIdentifier(reader, text, toFilter({ types }))));
  const found = uniqueBy(hits.flat(), ({ entity }) => entity.id);
  const asWritten = scheme === null ? (hits[0] ?? []).map(({ entity }) => entity.id) : [];
  const candidates = found.map(async ({ entity, score, method }): Promise<Candidate[]> => {
    const authority = await reader.view(entity.id);
    if (!authority) return [];
    // A register's bare number may be another register's too, or a record's id.
    const hasIt = identifier && identifiersOfEntity(authority).some((own) => isSameIdentifier(own, identifier));
    return hasIt || asWritten.includes(entity.id) ? [{ authority, score, method, matchedForm: authority.heading }] : [];
  });
  return (await Promise.all(candidates)).flat();
}

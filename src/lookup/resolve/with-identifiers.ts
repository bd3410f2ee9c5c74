// What the identifiers beside a name add to its resolution.
import { isPresent, only, uniqueBy } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import { identifiersOf } from "../../dialects/model/description.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { toFilter } from "../../graph/filter.ts";
import { isUnestablishedId, localNumber } from "../../graph/ids.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import {
  type Identifier,
  isSameIdentifier,
  ownIdIn,
  recordAddress,
  toIdentifier,
} from "../../identifiers/identifier.ts";
import { identifierIn } from "../../identifiers/numbers.ts";
import { unpack } from "../../marc/packed.ts";
import type { Reader } from "../reader.ts";
import { reachable } from "../traverse.ts";
import { byIdentifier } from "./exact.ts";
import type { Found, FoundByName } from "./in-countries.ts";
import type { Candidate } from "./resolve.ts";

/** Without a scheme, it is whatever leads to a record: an id, a number or an address. */
export interface GivenIdentifier {
  readonly scheme: string | null;
  readonly value: string;
}

export function identifiersOfEntity({ own }: AuthorityView): Identifier[] {
  if (!own || own.record.creationUndone) return [];
  const record = unpack(own.record.marc);
  const all = [recordAddress(record), ...identifiersOf(DIALECTS[own.record.dialect].editor.description, record)];
  return uniqueBy(all.filter(isPresent), ({ scheme, value }) => scheme + value);
}

/** With those of the records that it replaced. */
async function identifiersLeadingTo(reader: Reader, view: AuthorityView): Promise<Identifier[]> {
  return [view, ...(await reachable(reader, view.id, "replaced"))].flatMap(identifiersOfEntity);
}

/** A record that has one of them comes first. Nothing is a match where the name and the identifiers disagree. */
export async function withIdentifiers(
  reader: Reader,
  byName: FoundByName,
  given: readonly GivenIdentifier[],
  types: readonly EntityType[],
): Promise<Found> {
  const holders = (await Promise.all(given.map((one) => holdersOf(reader, one, types)))).flat();
  const idOf = ({ authority }: Candidate): string => authority.id;
  const candidates = uniqueBy([...holders, ...byName.candidates], idOf);
  const meant = holders.length === 0 ? byName.match : only(uniqueBy(holders, idOf))?.authority.id;
  const namesakes = byName.namesakes.filter((id) => !isUnestablishedId(id));
  const isNamed = holders.length === 0 || namesakes.length === 0 || namesakes.includes(meant ?? "");
  const view = meant !== undefined && isNamed ? await reader.view(meant) : null;
  const asked = given.map(({ scheme, value }) => toIdentifier(scheme, value)).filter(isPresent);
  const own = view && asked.length > 0 ? await identifiersLeadingTo(reader, view) : [];
  const contradicts = ({ scheme }: Identifier): boolean =>
    scheme !== "URI" &&
    asked.some((one) => one.scheme === scheme) &&
    !asked.some((one) => one.scheme === scheme && own.some((other) => isSameIdentifier(one, other)));
  return { candidates, match: view && byName.fits(view) && !own.some(contradicts) ? view.id : undefined };
}

function isOwnId({ id, source }: AuthorityView, { scheme, value }: Identifier): boolean {
  return ownIdIn(source, identifierIn(scheme, value)) === localNumber(id, source);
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
    const hasIt =
      identifier &&
      (identifier.scheme === "URI" ||
        isOwnId(authority, identifier) ||
        (await identifiersLeadingTo(reader, authority)).some((own) => isSameIdentifier(own, identifier)));
    return hasIt || asWritten.includes(entity.id) ? [{ authority, score, method, matchedForm: authority.heading }] : [];
  });
  return (await Promise.all(candidates)).flat();
}

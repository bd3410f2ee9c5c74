import { isPresent, unique } from "../../collections.ts";
import type { Filter } from "../../graph/filter.ts";
import { qualify, toIds } from "../../graph/ids.ts";
import { aliasKey, fromAlias, identifiedBy, identifierKey } from "../../graph/postings.ts";
import { ALL_TYPES, NAME_TYPES } from "../../headings/entity-types.ts";
import { matchKey } from "../../headings/match-key.ts";
import { ownIdIn, typedIdentifierKey } from "../../identifiers/identifier.ts";
import { agencyOf } from "../../identifiers/numbers.ts";
import { GRADES } from "../../matching/grades.ts";
import type { Reader } from "../reader.ts";
import type { Hit } from "./hit.ts";
import { leadsTo } from "./leads-to.ts";

/** Puts the name as it was typed before one that differs in case or accents. */
const NORMALIZED_STEP = 0.005;

/** By id, by number in any source, or by an identifier in the record. */
export async function byIdentifier(reader: Reader, text: string, filter: Filter): Promise<Hit[]> {
  const key = typedIdentifierKey(text);
  const spellings = agencyOf(key) ? unique([text, key]) : [text];
  // All that needs no knowledge of the sources is asked for with the state, which saves a round trip.
  const [{ holdings }, carriers, bare] = await Promise.all([
    reader.state(),
    reader.postings([identifierKey(key)]),
    reader.postings(spellings.map(aliasKey)),
    reader.entity(text),
  ]);
  const sources = unique(holdings.flatMap(({ source }) => source ?? []));
  const qualified = [
    ...sources.flatMap((source) => spellings.map((spelling) => qualify(source, spelling))),
    ...[null, ...sources].flatMap((source) => toIds(source, [ownIdIn(source, key)].filter(isPresent))),
  ];
  const [aliases] = await Promise.all([reader.postings(qualified.map(aliasKey)), reader.entities(qualified)]);
  const aliased = [...bare, ...aliases].map((posting) => fromAlias(posting).record);
  const ids = unique([text, ...qualified, ...identifiedBy(key, carriers), ...aliased]);
  // An id says which entity is meant, so a topic is not left out as it is among names.
  const anyType: Filter = NAME_TYPES.every((type) => filter.types.includes(type))
    ? { ...filter, types: ALL_TYPES }
    : filter;
  const entities = ids.map((id) => leadsTo(reader, id, anyType));
  const likeness = { method: "IDENTIFIER", score: GRADES.identifier, grade: "identifier", safe: true } as const;
  return (await Promise.all(entities)).flat().map((entity) => ({ ...likeness, entity, name: null }));
}

export async function byKey(reader: Reader, text: string, filter: Filter): Promise<Hit[]> {
  const hits = (await reader.ownedNames(matchKey(text))).map(async (name) => {
    const exact = name.text === text;
    const likeness = {
      method: exact ? "EXACT" : "NORMALIZED",
      score: GRADES.written - (exact ? 0 : NORMALIZED_STEP),
    } as const;
    const entities = await leadsTo(reader, name.authority, filter);
    return entities.map((entity): Hit => ({ ...likeness, grade: "written", safe: true, entity, name }));
  });
  return (await Promise.all(hits)).flat();
}

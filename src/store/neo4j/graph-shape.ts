import type { RecordKind } from "../../dialects/codes.ts";
import type { EntityType } from "../../headings/heading.ts";

// Cypher takes no parameter for a label, so queries are put together from these constants and nothing else.

export const RECORD_LABELS: Readonly<Record<RecordKind, string>> = {
  AUTHORITY: "AuthorityRecord",
  BIBLIOGRAPHIC: "BibliographicRecord",
};

export const ENTITY_LABELS: Readonly<Record<EntityType, string>> = {
  CORPORATE_BODY: "CorporateBody",
  PERSON: "Person",
  FAMILY: "Family",
  PLACE: "Place",
  OTHER: "OtherAuthority",
};

export const STORE_NODE = "(store:Store {name: 'authority-graph'})";

/** A key and a value in one indexed property, so that one index finds both the pair and all of a key's values. */
export function entry(key: string, value: string): string {
  return `${key}\t${value}`;
}

/** Matches by an indexed property. Without the hint, a plan made while the store was small would scan. */
export function seek(variable: string, label: string, property: string, test: string): string {
  return `MATCH (${variable}:${label}) USING INDEX SEEK ${variable}:${label}(${property}) WHERE ${variable}.${property} ${test}`;
}

/** Runs a query that returns one column, and gives that column. */
export type Run = <Row>(cypher: string, parameters?: Record<string, unknown>) => Promise<Row[]>;

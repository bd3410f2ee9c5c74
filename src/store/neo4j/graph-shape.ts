import type { RecordKind } from "../../dialects/model/codes.ts";
import { ALL_TYPES, ENTITY_KINDS } from "../../headings/entity-types.ts";
import { sizeOf } from "../store.ts";

// Cypher takes no parameter for a label, so queries are put together from these constants and nothing else.

export const RECORD_LABELS: Readonly<Record<RecordKind, string>> = {
  AUTHORITY: "AuthorityRecord",
  BIBLIOGRAPHIC: "BibliographicRecord",
};

export const ENTITY_LABELS = Object.fromEntries(ALL_TYPES.map((type) => [type, ENTITY_KINDS[type].typeName]));

/**
 * The labels of the graph, in the order in which it is cleared, each with a test of `n` that holds for our nodes.
 * Another program may have put nodes with such a label into the database since we took it.
 */
export const OURS = {
  AccessPoint: "n.field IS NOT NULL AND n.tag IS NOT NULL AND n.heading IS NOT NULL",
  Variant: "n.entry CONTAINS '\\t' AND n.text IS NOT NULL",
  Name: "n.entry CONTAINS '\\t' AND n.sortKey IS NOT NULL",
  Posting: "n.entry CONTAINS '\\t'",
  Authority: "n.isMeeting IS NOT NULL AND n.countries IS NOT NULL",
} as const;

/** A name's terms end in one that counts them, such as `_3`, so that the word index can give short names first. */
export function withSize(terms: string): string {
  return `${terms} _${sizeOf(terms)}`;
}

export const LEDGER_LABEL = "AuthorityGraphEntry";
export const FINDING_LABEL = "AuthorityGraphFinding";

export const STORE_NODE = "(store:Store {name: 'authority-graph'})";

/** Cypher has no lock statement: setting a property locks the node until the transaction ends. */
export const LOCK = `MERGE ${STORE_NODE} SET store.lock = true REMOVE store.lock`;

/** A key and a value in one indexed property, so that one index finds both the pair and all of a key's values. */
export function entry(key: string, value: string): string {
  return `${key}\t${value}`;
}

export function logEntry(change: number, kind: RecordKind, id: string): string {
  return entry(`${change}\t${kind}`, id);
}

/** Matches by an indexed property. Without the hint, a plan made while the store was small would scan. */
export function seek(variable: string, label: string, property: string, test: string): string {
  return `MATCH (${variable}:${label}) USING INDEX SEEK ${variable}:${label}(${property}) WHERE ${variable}.${property} ${test}`;
}

/** Runs a query that returns one column, and gives that column. */
export type Run = <Row>(cypher: string, parameters?: Record<string, unknown>) => Promise<Row[]>;

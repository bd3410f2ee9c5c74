// The Cypher that reads the graph, and the rows that it gives.
import type { RecordKind } from "../../dialects/model/codes.ts";
import { type Filter, needsEntity } from "../../graph/filter.ts";
import { EDGE_TYPES, type Edge, type GraphRows, type Posting, type Table } from "../../graph/model.ts";
import {
  type EdgeColumns,
  type EntityColumns,
  type NameColumns,
  type RecordColumns,
  toAccessPoint,
  toEdge,
  toEntity,
  toIndexedName,
} from "../columns.ts";
import type { FindingRow } from "../finding-rows.ts";
import { MOST_TERMS, type WordQuery } from "../store.ts";
import { asText, firstIn, orNull, valuesIn } from "./flat-rows.ts";
import { ENTITY_LABELS, OURS, RECORD_LABELS, STORE_NODE, seek } from "./graph-shape.ts";

// Rows are read from labels and relationships, not from copies of them, so that `verify` sees what Cypher sees.
export const TYPE = Object.entries(ENTITY_LABELS).map(([type, label]) => `WHEN n:${label} THEN '${type}'`);
const ENTITY = `[n.id, CASE ${TYPE.join(" ")} END, n.status, n.source, n.heading, n.countries, n.governmentLevel, n.isMeeting, n.usage]`;
const OWNER = "[(n)-[:SEE|HEADING_OF]->(a) | a][0]";
export const NAME = [
  ...["a.id", "n.role", "n.text", "split(n.entry, '\\t')[0]", orNull("n.shortKey"), orNull("n.kind")],
  ...["n.type", "n.status", orNull("n.source"), "n.sortKey"],
];
export const EDGE = asText("type(r)", "a.id", "b.id", orNull("r.relation"), "r.statements");
export const RECORD =
  "[n.id, n.source, n.authoritySource, n.dialect, n.version, n.revision, n.withdrawn, n.edited, n.marc, left(n.change, 24), n.localEdits]";
// Without the term that counts them.
export const TERMS = "left(n.terms, size(n.terms) - size(split(n.terms, ' ')[-1]) - 1)";
export const CHANGE = "[c.id, c.editor, c.at, c.summary, c.codedSummary, c.authority, c.size, c.inParts]";

export const LOG_ROW = "[toInteger(split(r.entry, '\\t')[0]), r.id, r.steps]";

export const BY_KEY = `CALL (row) {
  ${seek("n", "Name", "entry", "STARTS WITH row + '\\t'")} RETURN n
  UNION ALL ${seek("n", "Name", "shortKey", "= row")} RETURN n
} WITH DISTINCT n MATCH (n)-[:SEE|HEADING_OF]->(a) RETURN ${asText(...NAME)}`;
export const POSTINGS = `${seek("n", "Posting", "entry", "STARTS WITH row + '\\t'")} RETURN n.entry`;
export const ENTITIES = `${seek("n", "Authority", "id", "= row")} AND ${OURS.Authority} RETURN ${ENTITY}`;
export const STATE = `MATCH ${STORE_NODE} RETURN store.json`;

export function recordsById(kind: RecordKind): string {
  return `${seek("n", RECORD_LABELS[kind], "id", "= row")} RETURN ${RECORD}`;
}

// One text for every mixture of reads, so that it is planned once.
export const GATHER = `WITH COLLECT { UNWIND $names AS row ${BY_KEY} } AS names
  WITH names, [name IN names WHERE $owners | ${firstIn("name")}] AS owners
  RETURN [
    COLLECT { ${STATE} }, names, COLLECT { UNWIND $postings AS row ${POSTINGS} },
    COLLECT { UNWIND $entities + owners AS row WITH DISTINCT row ${ENTITIES} },
    COLLECT { UNWIND $authorityRecords + owners AS row WITH DISTINCT row ${recordsById("AUTHORITY")} }]`;
export type GatheredColumns = [(string | null)[], string[], string[], EntityColumns[], RecordColumns[]];

export const FINDING = "[n.position, n.subject, n.id, n.json]";
export type FindingColumns = [string, string, string, string];

export function toFindingRow([position, subject, id, json]: FindingColumns): FindingRow {
  return { position, subject, id, json };
}

export function toPosting(entry: string): Posting {
  const [key = "", value = ""] = entry.split("\t");
  return { key, value };
}

export function parseEdge(text: string): Edge {
  const [type, from, to, relation, statements] = valuesIn(text);
  return toEdge([type, from, to, relation, Number(statements)] as EdgeColumns);
}

export function nameColumns(text: string): NameColumns {
  return valuesIn(text) as NameColumns;
}

// With OR in place of CASE, the planner reads the index twice and sorts.
const FILTER = `CASE WHEN n.status IN $filter.exempt THEN true ELSE
  n.type IN $filter.types AND ($filter.statuses IS NULL OR n.status IN $filter.statuses)
  AND ($filter.source IS NULL OR coalesce(n.source, '') = $filter.source)`;
const ENTITY_FILTER = `AND EXISTS { (n)-[:SEE|HEADING_OF]->(a)
  WHERE ($filter.country IS NULL OR $filter.country IN a.countries)
    AND ($filter.governmentLevel IS NULL OR a.governmentLevel = $filter.governmentLevel)
    AND ($filter.isMeeting IS NULL OR a.isMeeting = $filter.isMeeting) }`;

export function condition(filter: Filter): string {
  return `${FILTER} ${needsEntity(filter) ? ENTITY_FILTER : ""} END`;
}

export function inOrderCypher(backward: boolean, filter: Filter): string {
  return `RETURN [COLLECT { ${STATE} }, COLLECT { ${seek("n", "Name", "sortKey", backward ? "< $key" : "> $key")} AND ${condition(filter)}
    WITH n ORDER BY n.sortKey ${backward ? "DESC" : "ASC"} LIMIT toInteger($limit)
    WITH n, ${OWNER} AS a RETURN ${asText(orNull("a.id"), ...NAME.slice(1), orNull("a.heading"))} }]`;
}

export function feedCypher(kind: RecordKind, editedOnly = false): string {
  return `${seek("n", RECORD_LABELS[kind], "change", "> $after")} ${editedOnly ? "AND n.edited" : ""}
    WITH n ORDER BY n.change LIMIT toInteger($limit) RETURN ${RECORD}`;
}

/** Lucene ranks names that match whole terms by their length, and those that match a prefix not at all. */
export function wordSearches({ clauses }: WordQuery): string[] {
  const search = clauses.map((terms) => `+(${terms.map(quoteTerm).join(" ")})`).join(" ");
  const hasPrefix = clauses.some((terms) => terms.some((term) => term.endsWith("*")));
  return hasPrefix ? Array.from({ length: MOST_TERMS }, (_, index) => `${search} +_${index + 1}`) : [search];
}

/** Lucene reads even a parameter as its query language. */
export function quoteTerm(term: string): string {
  return term.replace(/[^\p{L}\p{N}\p{M}*]|\*(?!$)/gu, "\\$&");
}

export const SCANS: { readonly [T in Table]: { cypher: string; toRow(columns: unknown): GraphRows[T] } } = {
  entities: { cypher: `MATCH (n:Authority) WHERE ${OURS.Authority} RETURN ${ENTITY}`, toRow: toEntity },
  names: {
    cypher: `MATCH (n:Name) WHERE ${OURS.Name} WITH n, ${OWNER} AS a RETURN ${asText(...NAME.map(orNull), orNull(TERMS))}`,
    toRow: (text: string) => toIndexedName(nameColumns(text)),
  },
  edges: {
    cypher: `MATCH (a:Authority)-[r:${EDGE_TYPES.join("|")}]->(b) WHERE r.statements IS NOT NULL RETURN ${EDGE}`,
    toRow: parseEdge,
  },
  postings: { cypher: `MATCH (n:Posting) WHERE ${OURS.Posting} RETURN n.entry`, toRow: toPosting },
  accessPoints: {
    cypher: `MATCH (n:AccessPoint) WHERE ${OURS.AccessPoint} RETURN [
      [(b)-[:HAS_ACCESS_POINT]->(n) | b.id][0], n.field, n.tag, n.heading, [(n)-[:NAMES]->(a) | a.id][0],
      [(n)-[r:HAS_VARIANT]->(v) | {text: v.text, key: split(v.entry, '\\t')[0], linkedBy: r.linkedBy}]]`,
    toRow: toAccessPoint,
  },
};

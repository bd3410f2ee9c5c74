import { compareText, groupBy, uniqueBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model.ts";
import { type Filter, needsEntity } from "../../graph/filter.ts";
import {
  EDGE_TYPES,
  type Edge,
  type EdgeType,
  type Entity,
  type GraphRows,
  type Name,
  type Posting,
  type RecordRef,
  type StoredRecord,
  type Table,
} from "../../graph/model.ts";
import { IDENTITY } from "../../graph/rows.ts";
import {
  type CitingPage,
  type CitingQuery,
  type FiledName,
  type IndexQuery,
  type LoggedRecord,
  type LogHeader,
  type LogQuery,
  parseLogged,
  parseState,
  type StoreReader,
  type StoreState,
  type WordQuery,
} from "../store.ts";
import { ENTITY_LABELS, entry, RECORD_LABELS, type Run, STORE_NODE, seek } from "./graph-shape.ts";

// Rows are read from labels and relationships, not from copies of them, so that `verify` sees what Cypher sees.
const TYPE = Object.entries(ENTITY_LABELS).map(([type, label]) => `WHEN n:${label} THEN '${type}'`);
const ENTITY = `n {.id, type: CASE ${TYPE.join(" ")} END, .status, .source, .heading, .countries, .governmentLevel, .isMeeting, .usage}`;
const NAME = `n {authority: [(n)-[:SEE|HEADING_OF]->(a) | a.id][0], .role, .text, key: split(n.entry, '\\t')[0], .shortKey, .kind, .type, .status, .source, .sortKey, .terms}`;
const EDGE = "{type: type(r), from: a.id, to: b.id, relation: r.relation, statements: r.statements}";
const POSTING = "{key: split(n.entry, '\\t')[0], value: split(n.entry, '\\t')[1]}";
const RECORD =
  "n {kind: $kind, .id, .source, .authoritySource, .dialect, .version, .revision, .withdrawn, .edited, .marc}";

// With OR in place of CASE, the planner reads the index twice and sorts.
const FILTER = `CASE WHEN n.status IN ['DELETED', 'SPLIT'] THEN true ELSE
  n.type IN $filter.types AND ($filter.statuses IS NULL OR n.status IN $filter.statuses)
  AND ($filter.source IS NULL OR coalesce(n.source, '') = $filter.source)`;
const ENTITY_FILTER = `AND EXISTS { (n)-[:SEE|HEADING_OF]->(a)
  WHERE ($filter.country IS NULL OR $filter.country IN a.countries)
    AND ($filter.governmentLevel IS NULL OR a.governmentLevel = $filter.governmentLevel)
    AND ($filter.isMeeting IS NULL OR a.isMeeting = $filter.isMeeting) }`;

function condition(filter: Filter): string {
  return `${FILTER} ${needsEntity(filter) ? ENTITY_FILTER : ""} END`;
}

export function inOrderCypher(backward: boolean, filter: Filter): string {
  return `${seek("n", "Name", "sortKey", backward ? "< $key" : "> $key")} AND ${condition(filter)}
    WITH n ORDER BY n.sortKey ${backward ? "DESC" : "ASC"} LIMIT toInteger($limit) RETURN ${NAME}`;
}

/** Lucene reads even a parameter as its query language. */
function quoteTerm(term: string): string {
  return term.replace(/[^\p{L}\p{N}\p{M}*]|\*(?!$)/gu, "\\$&");
}

export const SCANS: { readonly [T in Table]: { cypher: string; tidy?(row: GraphRows[T]): GraphRows[T] } } = {
  entities: { cypher: `MATCH (n:Authority) RETURN ${ENTITY}` },
  names: { cypher: `MATCH (n:Name) RETURN ${NAME}` },
  edges: { cypher: `MATCH (a:Authority)-[r:${EDGE_TYPES.join("|")}]->(b) RETURN ${EDGE}` },
  postings: { cypher: `MATCH (n:Posting) RETURN ${POSTING}` },
  accessPoints: {
    cypher: `MATCH (n:AccessPoint) RETURN n {
      record: [(b)-[:HAS_ACCESS_POINT]->(n) | b.id][0], .field, .tag, .heading,
      authority: [(n)-[:NAMES]->(a) | a.id][0],
      variants: [(n)-[r:HAS_VARIANT]->(v) | {text: v.text, key: split(v.entry, '\\t')[0], linkedBy: r.linkedBy}]}`,
    tidy: (row) => ({ ...row, variants: row.variants.toSorted((a, b) => compareText(a.text, b.text)) }),
  },
};

export class Neo4jReader implements StoreReader {
  protected readonly run: Run;

  constructor(run: Run) {
    this.run = run;
  }

  async state(): Promise<StoreState> {
    return parseState((await this.run<string | null>(`MATCH ${STORE_NODE} RETURN store.state`))[0]);
  }

  records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    return this.each(ids, `${seek("n", RECORD_LABELS[kind], "id", "= row")} RETURN ${RECORD}`, { kind });
  }

  recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    const page = `${seek("n", RECORD_LABELS[kind], "id", "> $after")} WITH n ORDER BY n.id LIMIT toInteger($limit)`;
    return this.run(`${page} RETURN ${RECORD}`, { kind, after, limit });
  }

  entities(ids: readonly string[]): Promise<Entity[]> {
    return this.each(ids, `${seek("n", "Authority", "id", "= row")} RETURN ${ENTITY}`);
  }

  names(keys: readonly string[]): Promise<Name[]> {
    return this.each(
      keys,
      `CALL (row) {
         ${seek("n", "Name", "entry", "STARTS WITH row + '\\t'")} RETURN n
         UNION ALL ${seek("n", "Name", "shortKey", "= row")} RETURN n
       } WITH DISTINCT n RETURN ${NAME}`,
    );
  }

  termCounts(terms: readonly string[], most: number): Promise<number[]> {
    const count = "CALL db.index.fulltext.queryNodes('name_words', row, {limit: toInteger($most)}) YIELD node";
    return this.each(terms.map(quoteTerm), `CALL (row) { ${count} RETURN count(*) AS total } RETURN total`, { most });
  }

  /** Lucene's own ranking puts the shortest first among names that match the same terms. */
  async namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<FiledName[]> {
    const groups = [...groupBy(queries, ({ limit }) => limit)].map(([limit, group]) =>
      this.each<FiledName>(
        group.map(({ clauses }) => clauses.map((terms) => `+(${terms.map(quoteTerm).join(" ")})`).join(" ")),
        `CALL (row) {
           CALL db.index.fulltext.queryNodes('name_words', row) YIELD node AS n WHERE ${condition(filter)}
           RETURN n LIMIT toInteger($limit)
         } WITH DISTINCT n RETURN ${NAME}`,
        { filter, limit },
      ),
    );
    return uniqueBy((await Promise.all(groups)).flat(), IDENTITY.names);
  }

  namesInOrder({ key, backward, limit }: IndexQuery, filter: Filter): Promise<FiledName[]> {
    return this.run(inOrderCypher(backward, filter), { key, limit, filter });
  }

  postings(keys: readonly string[]): Promise<Posting[]> {
    const prefixes = keys.map((key) => entry(key, ""));
    return this.each(prefixes, `${seek("n", "Posting", "entry", "STARTS WITH row")} RETURN ${POSTING}`);
  }

  edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const start = seek(end === "from" ? "a" : "b", "Authority", "id", "= row");
    return this.each(ids, `${start} MATCH (a)-[r:${type}]->(b) RETURN ${EDGE}`);
  }

  citing(queries: readonly CitingQuery[]): Promise<CitingPage[]> {
    return this.each(
      queries,
      `CALL (row) {
         ${seek("a", "Authority", "id", "IN row.authorities")}
         MATCH (a)<-[:NAMES]-()<-[:HAS_ACCESS_POINT]-(b)
         WITH collect(b.id) AS citing UNWIND citing + row.records AS id
         WITH DISTINCT id ORDER BY id
         RETURN collect(id) AS ids
       } RETURN {ids: [id IN ids WHERE id > row.after][..toInteger(row.limit)], total: size(ids)}`,
    );
  }

  changes({ record, before, limit }: LogQuery): Promise<LogHeader[]> {
    const own = `${seek("r", "ChangedRecord", "id", "= $id")} AND r.kind = $kind MATCH (c)-[:CHANGED]->(r) WHERE c.id < $before`;
    return this.run(
      `${record ? own : seek("c", "Change", "id", "< $before")} WITH c ORDER BY c.id DESC LIMIT toInteger($limit)
       RETURN c {.id, .editor, .at, .summary, .authority}`,
      { kind: record?.kind ?? null, id: record?.id ?? null, before, limit },
    );
  }

  async changedRecords(change: number, record?: RecordRef): Promise<LoggedRecord[]> {
    const rows = await this.run<{ before: string | null; after: string }>(
      `${seek("c", "Change", "id", "= $change")} MATCH (c)-[:CHANGED]->(r) WHERE $id IS NULL OR (r.id = $id AND r.kind = $kind)
       RETURN r {.before, .after}`,
      { kind: record?.kind ?? null, id: record?.id ?? null, change },
    );
    return rows.map(parseLogged);
  }

  /** Runs `cypher` with `row` bound to each of `rows` in turn, in one round trip. */
  protected async each<Row>(rows: readonly unknown[], cypher: string, parameters = {}): Promise<Row[]> {
    return rows.length === 0 ? [] : this.run(`UNWIND $rows AS row ${cypher}`, { ...parameters, rows });
  }
}

import { compareText } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model.ts";
import {
  EDGE_TYPES,
  type Edge,
  type EdgeType,
  type Entity,
  type GraphRows,
  type Name,
  type Posting,
  type StoredRecord,
  type Table,
} from "../../graph/model.ts";
import { type CitingPage, type CitingQuery, parseState, type StoreReader, type StoreState } from "../store.ts";
import { ENTITY_LABELS, entry, RECORD_LABELS, type Run, STORE_NODE, seek } from "./graph-shape.ts";

// Rows are read from labels and relationships, not from copies of them, so that `verify` sees what Cypher sees.
const TYPE = Object.entries(ENTITY_LABELS).map(([type, label]) => `WHEN n:${label} THEN '${type}'`);
const ENTITY = `n {.id, type: CASE ${TYPE.join(" ")} END, .status, .source, .heading, .countries, .governmentLevel, .isMeeting, .usage}`;
const NAME = `n {authority: [(n)-[:SEE|HEADING_OF]->(a) | a.id][0], .role, .text, key: split(n.entry, '\\t')[0], .shortKey, .kind, .type, .status, .source}`;
const EDGE = "{type: type(r), from: a.id, to: b.id, relation: r.relation, statements: r.statements}";
const POSTING = "{key: split(n.entry, '\\t')[0], value: split(n.entry, '\\t')[1]}";
const RECORD = "n {kind: $kind, .id, .source, .authoritySource, .dialect, .version, .marc}";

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
         WITH DISTINCT b.id AS id ORDER BY id
         RETURN collect(id) AS ids
       } RETURN {ids: [id IN ids WHERE id > row.after][..toInteger(row.limit)], total: size(ids)}`,
    );
  }

  /** Runs `cypher` with `row` bound to each of `rows` in turn, in one round trip. */
  protected async each<Row>(rows: readonly unknown[], cypher: string, parameters = {}): Promise<Row[]> {
    return rows.length === 0 ? [] : this.run(`UNWIND $rows AS row ${cypher}`, { ...parameters, rows });
  }
}

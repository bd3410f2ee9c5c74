import { groupBy, uniqueBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/codes.ts";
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
  type EdgeColumns,
  type EntityColumns,
  type NameColumns,
  type RecordColumns,
  toAccessPoint,
  toEdge,
  toEntity,
  toFiledName,
  toIndexedName,
  toListedName,
  toRecord,
} from "../columns.ts";
import {
  type CitingPage,
  type CitingQuery,
  type FiledName,
  type Gathered,
  type IndexQuery,
  type ListedName,
  type LoggedRecord,
  type LogHeader,
  type LogQuery,
  parseLogged,
  parseState,
  type StoreReader,
  type StoreState,
  type Wanted,
  type WordQuery,
} from "../store.ts";
import { ENTITY_LABELS, RECORD_LABELS, type Run, STORE_NODE, seek } from "./graph-shape.ts";

// Rows are read from labels and relationships, not from copies of them, so that `verify` sees what Cypher sees.
const TYPE = Object.entries(ENTITY_LABELS).map(([type, label]) => `WHEN n:${label} THEN '${type}'`);
const ENTITY = `[n.id, CASE ${TYPE.join(" ")} END, n.status, n.source, n.heading, n.countries, n.governmentLevel, n.isMeeting, n.usage]`;
const OWNER = "[(n)-[:SEE|HEADING_OF]->(a) | a][0]";
const NAME =
  "a.id, n.role, n.text, split(n.entry, '\\t')[0], n.shortKey, n.kind, n.type, n.status, n.source, n.sortKey";
const EDGE = "[type(r), a.id, b.id, r.relation, r.statements]";
const RECORD = "[n.id, n.source, n.authoritySource, n.dialect, n.version, n.revision, n.withdrawn, n.edited, n.marc]";

const BY_KEY = `CALL (row) {
  ${seek("n", "Name", "entry", "STARTS WITH row + '\\t'")} RETURN n
  UNION ALL ${seek("n", "Name", "shortKey", "= row")} RETURN n
} WITH DISTINCT n MATCH (n)-[:SEE|HEADING_OF]->(a) RETURN [${NAME}]`;
const POSTINGS = `${seek("n", "Posting", "entry", "STARTS WITH row + '\\t'")} RETURN n.entry`;
const ENTITIES = `${seek("n", "Authority", "id", "= row")} RETURN ${ENTITY}`;
const STATE = `MATCH ${STORE_NODE} RETURN store.state`;

function recordsById(kind: RecordKind): string {
  return `${seek("n", RECORD_LABELS[kind], "id", "= row")} RETURN ${RECORD}`;
}

// One text for every mixture of reads, so that it is planned once.
const GATHER = `WITH COLLECT { UNWIND $names AS row ${BY_KEY} } AS names
  WITH names, [name IN names WHERE $owners | name[0]] AS owners
  RETURN [
    COLLECT { ${STATE} }, names, COLLECT { UNWIND $postings AS row ${POSTINGS} },
    COLLECT { UNWIND $entities + owners AS row WITH DISTINCT row ${ENTITIES} },
    COLLECT { UNWIND $authorityRecords + owners AS row WITH DISTINCT row ${recordsById("AUTHORITY")} }]`;
type GatheredColumns = [(string | null)[], NameColumns[], string[], EntityColumns[], RecordColumns[]];

function toPosting(entry: string): Posting {
  const [key = "", value = ""] = entry.split("\t");
  return { key, value };
}

// With OR in place of CASE, the planner reads the index twice and sorts.
const FILTER = `CASE WHEN n.status IN $filter.exempt THEN true ELSE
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
    WITH n ORDER BY n.sortKey ${backward ? "DESC" : "ASC"} LIMIT toInteger($limit)
    WITH n, ${OWNER} AS a RETURN [${NAME}, a.heading]`;
}

/** Lucene reads even a parameter as its query language. */
function quoteTerm(term: string): string {
  return term.replace(/[^\p{L}\p{N}\p{M}*]|\*(?!$)/gu, "\\$&");
}

export const SCANS: { readonly [T in Table]: { cypher: string; toRow(columns: unknown): GraphRows[T] } } = {
  entities: { cypher: `MATCH (n:Authority) RETURN ${ENTITY}`, toRow: toEntity },
  names: { cypher: `MATCH (n:Name) WITH n, ${OWNER} AS a RETURN [${NAME}, n.terms]`, toRow: toIndexedName },
  edges: { cypher: `MATCH (a:Authority)-[r:${EDGE_TYPES.join("|")}]->(b) RETURN ${EDGE}`, toRow: toEdge },
  postings: { cypher: "MATCH (n:Posting) RETURN n.entry", toRow: toPosting },
  accessPoints: {
    cypher: `MATCH (n:AccessPoint) RETURN [
      [(b)-[:HAS_ACCESS_POINT]->(n) | b.id][0], n.field, n.tag, n.heading, [(n)-[:NAMES]->(a) | a.id][0],
      [(n)-[r:HAS_VARIANT]->(v) | {text: v.text, key: split(v.entry, '\\t')[0], linkedBy: r.linkedBy}]]`,
    toRow: toAccessPoint,
  },
};

export class Neo4jReader implements StoreReader {
  protected readonly run: Run;

  constructor(run: Run) {
    this.run = run;
  }

  async state(): Promise<StoreState> {
    return parseState((await this.run<string | null>(STATE))[0]);
  }

  async records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    return (await this.each<RecordColumns>(ids, recordsById(kind))).map((row) => toRecord(kind, row));
  }

  async recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    const page = `${seek("n", RECORD_LABELS[kind], "id", "> $after")} WITH n ORDER BY n.id LIMIT toInteger($limit)`;
    return (await this.run<RecordColumns>(`${page} RETURN ${RECORD}`, { after, limit })).map((row) =>
      toRecord(kind, row),
    );
  }

  async entities(ids: readonly string[]): Promise<Entity[]> {
    return (await this.each<EntityColumns>(ids, ENTITIES)).map(toEntity);
  }

  async names(keys: readonly string[]): Promise<Name[]> {
    return (await this.each<NameColumns>(keys, BY_KEY)).map(toFiledName);
  }

  async gather(wanted: Wanted): Promise<Gathered> {
    const [row] = await this.run<GatheredColumns>(GATHER, { ...wanted });
    const [[state], names, postings, entities, records] = row as GatheredColumns;
    return {
      state: parseState(state),
      names: names.map(toFiledName),
      postings: postings.map(toPosting),
      entities: entities.map(toEntity),
      authorityRecords: records.map((columns) => toRecord("AUTHORITY", columns)),
    };
  }

  termCounts(terms: readonly string[], most: number): Promise<number[]> {
    const count = "CALL db.index.fulltext.queryNodes('name_words', row, {limit: toInteger($most)}) YIELD node";
    return this.each(terms.map(quoteTerm), `CALL (row) { ${count} RETURN count(*) AS total } RETURN total`, { most });
  }

  /** Lucene's own ranking puts the shortest first among names that match the same terms. */
  async namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<FiledName[]> {
    const groups = [...groupBy(queries, ({ limit }) => limit)].map(([limit, group]) =>
      this.each<NameColumns>(
        group.map(({ clauses }) => clauses.map((terms) => `+(${terms.map(quoteTerm).join(" ")})`).join(" ")),
        `CALL (row) {
           CALL db.index.fulltext.queryNodes('name_words', row) YIELD node AS n WHERE ${condition(filter)}
           RETURN n LIMIT toInteger($limit)
         } WITH DISTINCT n MATCH (n)-[:SEE|HEADING_OF]->(a) RETURN [${NAME}]`,
        { filter, limit },
      ),
    );
    return uniqueBy((await Promise.all(groups)).flat().map(toFiledName), IDENTITY.names);
  }

  async namesInOrder({ key, backward, limit }: IndexQuery, filter: Filter): Promise<ListedName[]> {
    return (await this.run<NameColumns>(inOrderCypher(backward, filter), { key, limit, filter })).map(toListedName);
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    return (await this.each<string>(keys, POSTINGS)).map(toPosting);
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const start = seek(end === "from" ? "a" : "b", "Authority", "id", "= row");
    return (await this.each<EdgeColumns>(ids, `${start} MATCH (a)-[r:${type}]->(b) RETURN ${EDGE}`)).map(toEdge);
  }

  cited(ids: readonly string[]): Promise<string[]> {
    return this.each(ids, `${seek("a", "Authority", "id", "= row")} AND EXISTS { (a)<-[:NAMES]-() } RETURN row`);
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

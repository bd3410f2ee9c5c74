import { groupBy, unique, uniqueBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import type { Filter } from "../../graph/filter.ts";
import type { Edge, EdgeType, Entity, IndexedName, Posting, StoredRecord } from "../../graph/model.ts";
import { IDENTITY } from "../../graph/rows.ts";
import {
  type EntityColumns,
  type RecordColumns,
  toEntity,
  toFiledName,
  toIndexedName,
  toListedName,
  toRecord,
} from "../columns.ts";
import type { FindingRow } from "../finding-rows.ts";
import { boundsOf, type LedgerEntry, type RangeQuery } from "../ledger.ts";
import type { LogRow, LogRowColumns, LogRowQuery } from "../log.ts";
import { type HeaderColumns, type LogHeader, type LogQuery, toHeader, toLogRow } from "../log.ts";
import { parseState, type StoreState } from "../state.ts";
import type {
  AccessPointCount,
  CitingPage,
  CitingQuery,
  FeedQuery,
  FiledName,
  Gathered,
  IndexQuery,
  NamesInOrder,
  StoreReader,
  Wanted,
  WordQuery,
} from "../store.ts";
import { asText, columnsIn, toColumn } from "./flat-rows.ts";
import { entry, FINDING_LABEL, LEDGER_LABEL, logEntry, OURS, RECORD_LABELS, type Run, seek } from "./graph-shape.ts";
import { mayBePresent } from "./present-keys.ts";
import {
  BY_KEY,
  CHANGE,
  condition,
  EDGE,
  ENTITIES,
  FINDING,
  type FindingColumns,
  feedCypher,
  GATHER,
  type GatheredColumns,
  inOrderCypher,
  LOG_ROW,
  NAME,
  nameColumns,
  POSTINGS,
  parseEdge,
  quoteTerm,
  RECORD,
  recordsById,
  STATE,
  TERMS,
  TYPE,
  toFindingRow,
  toPosting,
  wordSearches,
} from "./queries.ts";

export class Neo4jReader implements StoreReader {
  protected readonly run: Run;

  constructor(run: Run) {
    this.run = run;
  }

  async state(): Promise<StoreState> {
    return parseState((await this.run<string | null>(STATE))[0]);
  }

  async records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    const present = await mayBePresent(this.run, RECORD_LABELS[kind], "id", ids);
    return (await this.each<RecordColumns>(present, recordsById(kind))).map((row) => toRecord(kind, row));
  }

  async recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    const page = `${seek("n", RECORD_LABELS[kind], "id", "> $after")} WITH n ORDER BY n.id LIMIT toInteger($limit)`;
    return (await this.run<RecordColumns>(`${page} RETURN ${RECORD}`, { after, limit })).map((row) =>
      toRecord(kind, row),
    );
  }

  async recordsChangedAfter({ kind, changedAt, id, editedOnly, limit }: FeedQuery): Promise<StoredRecord[]> {
    const rows = await this.run<RecordColumns>(feedCypher(kind, editedOnly), { after: entry(changedAt, id), limit });
    return rows.map((row) => toRecord(kind, row));
  }

  async entities(ids: readonly string[]): Promise<Entity[]> {
    const present = await mayBePresent(this.run, "Authority", "id", ids);
    return (await this.each<EntityColumns>(present, ENTITIES)).map(toEntity);
  }

  async names(keys: readonly string[]): Promise<FiledName[]> {
    return (await this.each<string>(keys, BY_KEY)).map(nameColumns).map(toFiledName);
  }

  async gather(wanted: Wanted): Promise<Gathered> {
    const isEmpty = [wanted.names, wanted.postings, wanted.entities, wanted.authorityRecords].every(
      ({ length }) => length === 0,
    );
    if (isEmpty) return { state: await this.state(), names: [], postings: [], entities: [], authorityRecords: [] };
    const [row] = await this.run<GatheredColumns>(GATHER, { ...wanted });
    const [[state], names, postings, entities, records] = row as GatheredColumns;
    return {
      state: parseState(state),
      names: names.map(nameColumns).map(toFiledName),
      postings: postings.map(toPosting),
      entities: entities.map(toEntity),
      authorityRecords: records.map((columns) => toRecord("AUTHORITY", columns)),
    };
  }

  termCounts(terms: readonly string[], most: number): Promise<number[]> {
    const count = "CALL db.index.fulltext.queryNodes('name_words', row, {limit: toInteger($most)}) YIELD node";
    return this.each(terms.map(quoteTerm), `CALL (row) { ${count} RETURN count(*) AS total } RETURN total`, { most });
  }

  async namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<IndexedName[]> {
    const groups = [...groupBy(queries, ({ limit }) => limit)].map(([limit, group]) =>
      this.each<string>(
        group.map(wordSearches),
        `CALL (row) {
           UNWIND row AS search CALL db.index.fulltext.queryNodes('name_words', search) YIELD node AS n WHERE ${condition(filter)}
           RETURN n LIMIT toInteger($limit)
         } WITH DISTINCT n MATCH (n)-[:SEE|HEADING_OF]->(a) RETURN ${asText(...NAME, TERMS)}`,
        { filter, limit },
      ),
    );
    return uniqueBy((await Promise.all(groups)).flat().map(nameColumns).map(toIndexedName), IDENTITY.names);
  }

  async namesInOrder({ key, backward, limit }: IndexQuery, filter: Filter): Promise<NamesInOrder> {
    const [row] = await this.run<[(string | null)[], string[]]>(inOrderCypher(backward, filter), {
      key,
      limit,
      filter,
    });
    const [[state] = [], names = []] = row ?? [];
    return { state: parseState(state), names: names.map(nameColumns).map(toListedName) };
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    const present = await mayBePresent(this.run, "Posting", "entry", keys);
    return (await this.each<string>(present, POSTINGS)).map(toPosting);
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const start = seek(end === "from" ? "a" : "b", "Authority", "id", "= row");
    const [edges = []] = await this.each<string[]>(ids, `${start} MATCH (a)-[r:${type}]->(b) RETURN collect(${EDGE})`);
    return edges.map(parseEdge);
  }

  cited(ids: readonly string[]): Promise<string[]> {
    return this.each(ids, `${seek("a", "Authority", "id", "= row")} AND EXISTS { (a)<-[:NAMES]-() } RETURN row`);
  }

  accessPointCounts(): Promise<AccessPointCount[]> {
    return this.run(`MATCH (n:AccessPoint) WHERE ${OURS.AccessPoint} OPTIONAL MATCH (n)-[:NAMES]->(a)
      WITH a AS n, count(*) AS total WITH CASE ${TYPE.join(" ")} END AS type, n.status AS status, sum(total) AS count
      RETURN {type: type, status: status, count: count}`);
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

  async changes({ record, before, limit }: LogQuery): Promise<LogHeader[]> {
    const own = `${seek("r", "ChangedRecord", "id", "= $id")} AND r.kind = $kind MATCH (c)-[:CHANGED]->(r) WHERE c.id < $before`;
    const rows = await this.run<HeaderColumns>(
      `${record ? own : seek("c", "Change", "id", "< $before")} AND c.inParts IS NOT NULL
       WITH c ORDER BY c.id DESC LIMIT toInteger($limit) RETURN ${CHANGE}`,
      { kind: record?.kind ?? null, id: record?.id ?? null, before, limit },
    );
    return rows.map(toHeader);
  }

  async logRowsAfter({ change, kind, after, limit }: LogRowQuery): Promise<LogRow[]> {
    const rows = await this.run<LogRowColumns>(
      `${seek("r", "ChangedRecord", "entry", "> $after")} AND r.entry < $end
       WITH r ORDER BY r.entry LIMIT toInteger($limit) RETURN ${LOG_ROW}`,
      { after: logEntry(change, kind, after), end: `${change}\t${kind}\n`, limit },
    );
    return rows.map((row) => toLogRow(kind, row));
  }

  async logRows(kind: RecordKind, ids: readonly string[], change?: number): Promise<LogRow[]> {
    const [property, keys] =
      change === undefined ? ["id", ids] : ["entry", ids.map((id) => logEntry(change, kind, id))];
    const cypher = `${seek("r", "ChangedRecord", property, "= row")} AND r.kind = $kind RETURN ${LOG_ROW}`;
    return (await this.each<LogRowColumns>(keys, cypher, { kind })).map((row) => toLogRow(kind, row));
  }

  ledgerEntries(keys: readonly string[]): Promise<LedgerEntry[]> {
    return this.each(keys, `${seek("n", LEDGER_LABEL, "key", "= row")} RETURN n {.key, .value}`);
  }

  ledgerRange(query: RangeQuery): Promise<LedgerEntry[]> {
    return this.run(
      `${seek("n", LEDGER_LABEL, "key", "> $start")} AND n.key < $end
       WITH n ORDER BY n.key LIMIT toInteger($limit) RETURN n {.key, .value}`,
      boundsOf(query),
    );
  }

  async findingRows(by: "subject" | "id", values: readonly string[]): Promise<FindingRow[]> {
    const cypher = `${seek("n", FINDING_LABEL, by, "= row")} RETURN ${FINDING}`;
    return (await this.each<FindingColumns>(unique(values), cypher)).map(toFindingRow);
  }

  async findingRange(query: RangeQuery): Promise<FindingRow[]> {
    const rows = await this.run<FindingColumns>(
      `${seek("n", FINDING_LABEL, "position", "> $start")} AND n.position < $end
       WITH n ORDER BY n.position LIMIT toInteger($limit) RETURN ${FINDING}`,
      boundsOf(query),
    );
    return rows.map(toFindingRow);
  }

  /** Runs `cypher` with `row` bound to each of `rows` in turn, in one round trip. */
  protected async each<Row>(rows: readonly unknown[], cypher: string, parameters = {}): Promise<Row[]> {
    if (rows.length === 0) return [];
    const start = `WITH ${columnsIn("rows")}[0] AS rows UNWIND range(0, toInteger($last)) AS i WITH rows[i % size(rows)] AS row`;
    return this.run(`${start} ${cypher}`, { ...parameters, rows: [toColumn(rows)], last: rows.length - 1 });
  }
}

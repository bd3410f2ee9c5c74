import { setImmediate as pause } from "node:timers/promises";
import { unique } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import { type Filter, needsEntity } from "../../graph/filter.ts";
import type {
  Edge,
  EdgeType,
  Entity,
  GraphRows,
  IndexedName,
  Posting,
  StoredRecord,
  Table,
} from "../../graph/model.ts";
import type { Connection } from "../../io/sqlite-connection.ts";
import {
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
  GraphReader,
  IndexQuery,
  NamesInOrder,
  Wanted,
  WordQuery,
} from "../store.ts";

const LIST = "(SELECT value FROM json_each(?))";

export const RECORD =
  "id, source, authoritySource, dialect, version, revision, creationUndone, edited, marc, changedAt, localEdits";
export const ENTITY = "id, type, status, source, heading, countries, governmentLevel, isMeeting, usage";
export const ACCESS_POINT = "record, field, tag, heading, authority, variants";
export const CHANGE = "id, editor, at, summary, codedSummary, authority, size, inParts";
export const FINDING = "position, subject, id, json";
export const NAME = "authority, role, text, key, shortKey, kind, type, status, source, sortKey";

// Where the values are distinct, a join saves the temporary table that IN would make.
const EACH = "(SELECT value AS wanted FROM json_each(?)) CROSS JOIN";
const RECORDS_BY_ID = `SELECT ${RECORD} FROM ${EACH} records WHERE kind = ? AND id = wanted`;
const ENTITIES_BY_ID = `SELECT ${ENTITY} FROM ${EACH} entities WHERE id = wanted`;
const POSTINGS_BY_KEY = `SELECT key, value FROM ${EACH} postings WHERE key = wanted`;
const NAMES_BY_KEY = `SELECT ${NAME} FROM ${EACH} names WHERE key = wanted
  UNION ALL SELECT ${NAME} FROM ${EACH} names WHERE shortKey = wanted AND key NOT IN ${LIST}`;

const FILTER = `(instr(:exempt, ' ' || status || ' ') OR (
  instr(:types, ' ' || type || ' ') AND (:statuses IS NULL OR instr(:statuses, ' ' || status || ' '))
  AND (:source IS NULL OR ifnull(source, '') = :source)
  AND (NOT :needsEntity OR EXISTS (SELECT 1 FROM entities WHERE entities.id = authority
    AND (:country IS NULL OR instr(countries, json_quote(:country)))
    AND (:governmentLevel IS NULL OR governmentLevel = :governmentLevel)
    AND (:isMeeting IS NULL OR isMeeting = :isMeeting)))))`;

// Here and below, the + keeps SQLite from planning the statement again for each limit that is bound.
export function inOrderSql(backward: boolean): string {
  const [test, order] = backward ? ["<", "DESC"] : [">", "ASC"];
  return `SELECT ${NAME}, (SELECT heading FROM entities WHERE entities.id = authority)
    FROM names WHERE sortKey ${test} :key AND ${FILTER} ORDER BY sortKey ${order} LIMIT +:limit`;
}

export function feedSql(editedOnly = false): string {
  return `SELECT ${RECORD} FROM records ${editedOnly ? "INDEXED BY edited_records WHERE edited AND" : "WHERE"}
    kind = ? AND (changedAt, id) > (?, ?) ORDER BY changedAt, id LIMIT +?`;
}

/** With a space on both sides of each, so that none is found inside another. */
function asWords(values: readonly string[]): string {
  return ` ${values.join(" ")} `;
}

export function filterParameters(filter: Filter): Record<string, unknown> {
  return {
    source: filter.source,
    country: filter.country,
    governmentLevel: filter.governmentLevel,
    types: asWords(filter.types),
    exempt: asWords(filter.exempt),
    statuses: filter.statuses && asWords(filter.statuses),
    isMeeting: filter.isMeeting === null ? null : Number(filter.isMeeting),
    needsEntity: Number(needsEntity(filter)),
  };
}

function distinct(values: readonly string[]): string {
  return JSON.stringify(unique(values));
}

function quoteTerm(term: string): string {
  return `"${term.replace(/["*]/g, "")}"${term.endsWith("*") ? "*" : ""}`;
}

const TABLES: { readonly [T in Table]: { select: string; toRow(columns: unknown): GraphRows[T] } } = {
  entities: { select: `SELECT ${ENTITY} FROM entities`, toRow: toEntity },
  names: { select: `SELECT ${NAME}, terms FROM names`, toRow: toIndexedName },
  edges: {
    select: `SELECT type, "from", "to", nullif(relation, ''), statements FROM edges`,
    toRow: toEdge,
  },
  accessPoints: { select: `SELECT ${ACCESS_POINT} FROM access_points`, toRow: toAccessPoint },
  postings: { select: "SELECT key, value FROM postings", toRow: ([key, value]: [string, string]) => ({ key, value }) },
};

export class SqliteReader implements GraphReader {
  protected readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async state(): Promise<StoreState> {
    return parseState(this.connection.lists<[string]>("SELECT json FROM store_state")[0]?.[0]);
  }

  async records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    if (ids.length === 0) return [];
    return this.connection.lists<RecordColumns>(RECORDS_BY_ID, distinct(ids), kind).map((row) => toRecord(kind, row));
  }

  async recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    return this.connection
      .lists<RecordColumns>(
        `SELECT ${RECORD} FROM records WHERE kind = ? AND id > ? ORDER BY id LIMIT +?`,
        kind,
        after,
        limit,
      )
      .map((row) => toRecord(kind, row));
  }

  async recordsChangedAfter({ kind, changedAt, id, editedOnly, limit }: FeedQuery): Promise<StoredRecord[]> {
    return this.connection
      .lists<RecordColumns>(feedSql(editedOnly), kind, changedAt, id, limit)
      .map((row) => toRecord(kind, row));
  }

  async entities(ids: readonly string[]): Promise<Entity[]> {
    return ids.length === 0 ? [] : this.connection.lists<EntityColumns>(ENTITIES_BY_ID, distinct(ids)).map(toEntity);
  }

  async names(keys: readonly string[]): Promise<FiledName[]> {
    const list = distinct(keys);
    return keys.length === 0 ? [] : this.connection.lists<NameColumns>(NAMES_BY_KEY, list, list, list).map(toFiledName);
  }

  async gather(wanted: Wanted): Promise<Gathered> {
    const names = await this.names(wanted.names);
    const owners = wanted.owners ? names.map(({ authority }) => authority) : [];
    return {
      state: await this.state(),
      names,
      postings: await this.postings(wanted.postings),
      entities: await this.entities([...wanted.entities, ...owners]),
      authorityRecords: await this.records("AUTHORITY", [...wanted.authorityRecords, ...owners]),
    };
  }

  async termCounts(terms: readonly string[], most: number): Promise<number[]> {
    const sql = "SELECT count(*) AS total FROM (SELECT 1 FROM name_words(?) LIMIT +?)";
    return terms.map((term) => this.connection.all<{ total: number }>(sql, quoteTerm(term), most)[0]?.total ?? 0);
  }

  async namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<IndexedName[]> {
    const sql = `SELECT id FROM name_words(:words) CROSS JOIN names ON id = name_words.rowid WHERE ${FILTER} LIMIT +:limit`;
    const parameters = filterParameters(filter);
    const ids = queries.flatMap(({ clauses, limit }) => {
      const words = clauses.map((terms) => `(${terms.map(quoteTerm).join(" OR ")})`).join(" AND ");
      return this.connection.lists<[number]>(sql, Object.assign(parameters, { words, limit })).map(([id]) => id);
    });
    return this.connection
      .lists<NameColumns>(`SELECT ${NAME}, terms FROM names WHERE id IN ${LIST}`, JSON.stringify(ids))
      .map(toIndexedName);
  }

  async namesInOrder({ key, backward, limit }: IndexQuery, filter: Filter): Promise<NamesInOrder> {
    const parameters = Object.assign(filterParameters(filter), { key, limit });
    const names = this.connection.lists<NameColumns>(inOrderSql(backward), parameters).map(toListedName);
    return { state: await this.state(), names };
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    return keys.length === 0
      ? []
      : this.connection.lists(POSTINGS_BY_KEY, JSON.stringify(keys)).map(TABLES.postings.toRow);
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const { select, toRow } = TABLES.edges;
    return this.connection
      .lists(`${select} WHERE type = ? AND "${end}" IN ${LIST}`, type, JSON.stringify(ids))
      .map(toRow);
  }

  async cited(ids: readonly string[]): Promise<string[]> {
    const sql = "SELECT value FROM json_each(?) WHERE EXISTS (SELECT 1 FROM access_points WHERE authority = value)";
    return this.connection.lists<[string]>(sql, JSON.stringify(ids)).map(([id]) => id);
  }

  async accessPointCounts(): Promise<AccessPointCount[]> {
    return this.connection.all(`SELECT type, status, sum(total) AS count
      FROM (SELECT authority, count(*) AS total FROM access_points GROUP BY authority)
      LEFT JOIN entities ON id = authority GROUP BY type, status`);
  }

  async citing(queries: readonly CitingQuery[]): Promise<CitingPage[]> {
    const citing = `(SELECT record FROM access_points WHERE authority IN ${LIST} UNION SELECT value FROM json_each(?))`;
    return queries.map(({ authorities, records, after, limit }) => {
      const lists = [JSON.stringify(authorities), JSON.stringify(records)];
      const page = `SELECT record FROM ${citing} WHERE +record > ? ORDER BY +record LIMIT +?`;
      const [count] = this.connection.all<{ total: number }>(`SELECT count(*) AS total FROM ${citing}`, ...lists);
      const rows = this.connection.all<{ record: string }>(page, ...lists, after, limit);
      return { ids: rows.map(({ record }) => record), total: count?.total ?? 0 };
    });
  }

  async changes({ record, before, limit }: LogQuery): Promise<LogHeader[]> {
    const own = "AND id IN (SELECT change FROM changed_records WHERE kind = :kind AND changed_records.id = :id)";
    const sql = `SELECT ${CHANGE} FROM changes WHERE id < :before ${record ? own : ""} ORDER BY id DESC LIMIT +:limit`;
    return this.connection
      .lists<HeaderColumns>(sql, { kind: record?.kind, id: record?.id, before, limit })
      .map(toHeader);
  }

  async logRowsAfter({ change, kind, after, limit }: LogRowQuery): Promise<LogRow[]> {
    const sql =
      "SELECT change, id, steps FROM changed_records WHERE change = ? AND kind = ? AND id > ? ORDER BY id LIMIT +?";
    return this.connection.lists<LogRowColumns>(sql, change, kind, after, limit).map((row) => toLogRow(kind, row));
  }

  async logRows(kind: RecordKind, ids: readonly string[], change?: number): Promise<LogRow[]> {
    const sql = `SELECT change, id, steps FROM ${EACH} changed_records WHERE kind = ? AND id = wanted`;
    const rows =
      change === undefined
        ? this.connection.lists<LogRowColumns>(sql, distinct(ids), kind)
        : this.connection.lists<LogRowColumns>(`${sql} AND change = ?`, distinct(ids), kind, change);
    return rows.map((row) => toLogRow(kind, row));
  }

  async ledgerEntries(keys: readonly string[]): Promise<LedgerEntry[]> {
    const sql = `SELECT key, value FROM ${EACH} ledger WHERE key = wanted`;
    return keys.length === 0 ? [] : this.connection.all(sql, JSON.stringify(keys));
  }

  async ledgerRange(query: RangeQuery): Promise<LedgerEntry[]> {
    const sql = "SELECT key, value FROM ledger WHERE key > :start AND key < :end ORDER BY key LIMIT +:limit";
    return this.connection.all(sql, boundsOf(query));
  }

  async findingRows(by: "subject" | "id", values: readonly string[]): Promise<FindingRow[]> {
    const sql = `SELECT ${FINDING} FROM ${EACH} findings WHERE ${by} = wanted`;
    return values.length === 0 ? [] : this.connection.all(sql, distinct(values));
  }

  async findingRange(query: RangeQuery): Promise<FindingRow[]> {
    const sql = `SELECT ${FINDING} FROM findings WHERE position > :start AND position < :end ORDER BY position LIMIT +:limit`;
    return this.connection.all(sql, boundsOf(query));
  }

  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { select, toRow } = TABLES[table];
    let count = 0;
    for (const columns of this.connection.each(select)) {
      yield toRow(columns);
      if (++count % 2_000 === 0) await pause();
    }
  }
}

import { setImmediate as pause } from "node:timers/promises";
import type { RecordKind } from "../../dialects/model.ts";
import { type Filter, needsEntity } from "../../graph/filter.ts";
import type {
  AccessPoint,
  Edge,
  EdgeType,
  Entity,
  GraphRows,
  IndexedName,
  Name,
  Posting,
  RecordRef,
  StoredRecord,
  Table,
} from "../../graph/model.ts";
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
import { Connection } from "./connection.ts";

const RECORDS =
  "SELECT kind, id, source, authoritySource, dialect, version, revision, withdrawn, edited, marc FROM records";
const LIST = "(SELECT value FROM json_each(?))";

const NAME = "authority, role, text, key, shortKey, kind, type, status, source, sortKey";

const FILTER = `(status IN ('DELETED', 'SPLIT') OR (
  instr(:types, type) AND (:statuses IS NULL OR instr(:statuses, ' ' || status))
  AND (:source IS NULL OR ifnull(source, '') = :source)
  AND (NOT :needsEntity OR EXISTS (SELECT 1 FROM entities WHERE entities.id = authority
    AND (:country IS NULL OR instr(countries, json_quote(:country)))
    AND (:governmentLevel IS NULL OR governmentLevel = :governmentLevel)
    AND (:isMeeting IS NULL OR isMeeting = :isMeeting)))))`;

// Here and below, the + keeps SQLite from planning the statement again for each limit that is bound.
export function inOrderSql(backward: boolean): string {
  const [test, order] = backward ? ["<", "DESC"] : [">", "ASC"];
  return `SELECT ${NAME} FROM names WHERE sortKey ${test} :key AND ${FILTER} ORDER BY sortKey ${order} LIMIT +:limit`;
}

export function filterParameters(filter: Filter): Record<string, unknown> {
  return {
    ...filter,
    types: filter.types.join(" "),
    statuses: filter.statuses && ` ${filter.statuses.join(" ")}`,
    isMeeting: filter.isMeeting === null ? null : Number(filter.isMeeting),
    needsEntity: Number(needsEntity(filter)),
  };
}

function quoteTerm(term: string): string {
  return `"${term.replace(/["*]/g, "")}"${term.endsWith("*") ? "*" : ""}`;
}

type RecordColumns = Omit<StoredRecord, "withdrawn" | "edited"> & {
  withdrawn: number | boolean;
  edited: number | boolean;
};

function toRecord(columns: RecordColumns): StoredRecord {
  return Object.assign(columns, { withdrawn: columns.withdrawn === 1, edited: columns.edited === 1 });
}

type EntityColumns = Omit<Entity, "countries" | "isMeeting"> & { countries: string; isMeeting: number };
type AccessPointColumns = Omit<AccessPoint, "variants"> & { variants: string };

const TABLES: { readonly [T in Table]: { select: string; toRow(columns: unknown): GraphRows[T] } } = {
  entities: {
    select: "SELECT * FROM entities",
    toRow: (row: EntityColumns) => ({
      ...row,
      countries: JSON.parse(row.countries) as string[],
      isMeeting: row.isMeeting === 1,
    }),
  },
  names: {
    select: `SELECT ${NAME}, terms FROM names`,
    toRow: (row: IndexedName) => row,
  },
  edges: {
    select: `SELECT type, "from", "to", nullif(relation, '') AS relation, statements FROM edges`,
    toRow: (row: Edge) => row,
  },
  accessPoints: {
    select: "SELECT * FROM access_points",
    toRow: (row: AccessPointColumns) => ({ ...row, variants: JSON.parse(row.variants) as AccessPoint["variants"] }),
  },
  postings: { select: "SELECT key, value FROM postings", toRow: (row: Posting) => row },
};

export class SqliteReader implements StoreReader {
  protected readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async state(): Promise<StoreState> {
    return parseState(this.connection.all<{ json: string }>("SELECT json FROM state")[0]?.json);
  }

  async records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    return this.connection
      .all<RecordColumns>(`${RECORDS} WHERE kind = ? AND id IN ${LIST}`, kind, JSON.stringify(ids))
      .map(toRecord);
  }

  async recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    return this.connection
      .all<RecordColumns>(`${RECORDS} WHERE kind = ? AND id > ? ORDER BY id LIMIT +?`, kind, after, limit)
      .map(toRecord);
  }

  async entities(ids: readonly string[]): Promise<Entity[]> {
    return this.select("entities", `id IN ${LIST}`, JSON.stringify(ids));
  }

  async names(keys: readonly string[]): Promise<Name[]> {
    const list = JSON.stringify(keys);
    return [
      ...this.select("names", `key IN ${LIST}`, list),
      ...this.select("names", `shortKey IN ${LIST} AND key NOT IN ${LIST}`, list, list),
    ];
  }

  async termCounts(terms: readonly string[], most: number): Promise<number[]> {
    const sql = "SELECT count(*) AS total FROM (SELECT 1 FROM name_words(?) LIMIT +?)";
    return terms.map((term) => this.connection.all<{ total: number }>(sql, quoteTerm(term), most)[0]?.total ?? 0);
  }

  async namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<FiledName[]> {
    const sql = `SELECT id FROM name_words(:words) CROSS JOIN names ON id = name_words.rowid WHERE ${FILTER} LIMIT +:limit`;
    const parameters = filterParameters(filter);
    const ids = queries.flatMap(({ clauses, limit }) => {
      const words = clauses.map((terms) => `(${terms.map(quoteTerm).join(" OR ")})`).join(" AND ");
      return this.connection.all<{ id: number }>(sql, { ...parameters, words, limit }).map(({ id }) => id);
    });
    return this.connection.all(`SELECT ${NAME} FROM names WHERE id IN ${LIST}`, JSON.stringify(ids));
  }

  async namesInOrder({ key, backward, limit }: IndexQuery, filter: Filter): Promise<FiledName[]> {
    return this.connection.all(inOrderSql(backward), { ...filterParameters(filter), key, limit });
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    return this.select("postings", `key IN ${LIST}`, JSON.stringify(keys));
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    return this.select("edges", `type = ? AND "${end}" IN ${LIST}`, type, JSON.stringify(ids));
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
    const sql = `SELECT * FROM changes WHERE id < :before ${record ? own : ""} ORDER BY id DESC LIMIT +:limit`;
    return this.connection.all(sql, { kind: record?.kind, id: record?.id, before, limit });
  }

  async changedRecords(change: number, record?: RecordRef): Promise<LoggedRecord[]> {
    const sql = `SELECT before, after FROM changed_records WHERE change = :change ${record ? "AND kind = :kind AND id = :id" : ""}`;
    return this.connection
      .all<{ before: string | null; after: string }>(sql, { kind: record?.kind, id: record?.id, change })
      .map(parseLogged);
  }

  /** On a connection of its own, because an open cursor hides later commits from every read that shares it. */
  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { select, toRow } = TABLES[table];
    const { database } = new Connection(this.connection.database.name);
    let count = 0;
    try {
      for (const columns of database.prepare(select).iterate()) {
        yield toRow(columns);
        if (++count % 2_000 === 0) await pause();
      }
    } catch (error) {
      throw this.connection.explain(error);
    } finally {
      database.close();
    }
  }

  private select<T extends Table>(table: T, condition: string, ...parameters: unknown[]): GraphRows[T][] {
    const { select, toRow } = TABLES[table];
    return this.connection.all(`${select} WHERE ${condition}`, ...parameters).map(toRow);
  }
}
